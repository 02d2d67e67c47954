import type { RawSentence } from './sentences.js';
import type { Token, Tokenizer } from './tokenizer.js';
import { TokenisedText } from './words/tokens.js';

/* Sentences that end with a space, or with nothing at all. */

/** These never stand before a noun. */
const CLOSED =
  /(?:です|でした|でしょう|ましょう|ませんでした|ください|下さい|なさい)$|(?:す|した|せん|しょう|さい)(?:ね|よ|よね)ー*$/;
/** Very polite speech also puts these before a noun: 先日いただきました資料. */
const POLITE = /(?:ます|ました|ません)$/;
/** Of those in ます and ません, only these do so before a common noun. */
const MAY_MODIFY =
  /(?:(?:ござい|おり|いただき|頂き|ください|下さい|いたし|致し|上げ|あり|でき|出来|なり|れ|け)ます|(?<!かしこまり|[わ分]かり|助かり)ました)$/;
const POLITE_QUESTION = /(?:です|ます|した|せん|しょう)かね?ー*$/;
/** Spares most sentences a second run of the tokenizer. */
const MAY_END = /(?:[でま]す|[でま]した|ません|しょう|さい)[かねよー]*(?![かねよーがのとしっけ、]|でし|$)/;

/** Whether a word leans on what precedes it. */
const isBound = ({ pos, pos_detail_1: kind, surface_form: text }: Token): boolean =>
  /^助/.test(pos) ||
  /非自立|接尾|特殊/.test(kind) ||
  !/^[\w\u3005\u3041-\u30fa\u3400-\u9fff]/.test(text) ||
  /^(?:どうか|なら|だけ|けど|けれど|が)/.test(text);

/** Whether no clause can modify a phrase that starts with this word. */
const opens = ({ pos, pos_detail_1: kind }: Token): boolean =>
  /副詞|接続詞|感動詞|連体詞/.test(pos) || /副詞可能|代名詞/.test(kind);

function endsAt(sentence: TokenisedText, position: number, last: Token, next: Token): boolean {
  const before = sentence.text.slice(Math.max(0, position - 10), position);
  const isSpaced = sentence.gaps.includes(position);
  const isFinal = last.pos_detail_1.includes('終助詞') || /^ー+$/.test(last.surface_form);
  const isInflected = /^(?:基本形|命令)/.test(last.conjugated_form);
  if (isBound(next) && !(isSpaced && !/^[ぁ-ん]{1,3}$|^\W$/.test(next.surface_form))) return false;
  if (last.pos === '感動詞') return POLITE.test(before) || (isSpaced && last.surface_form.length > 3);
  if (!isFinal && !isInflected) return false;
  if (CLOSED.test(before)) return true;
  // 来られますか確認します embeds its question.
  if (POLITE_QUESTION.test(before)) return isSpaced || opens(next);
  const second = sentence.at(position + next.surface_form.length)?.token;
  const startsClause = opens(next) || next.pos === '動詞' || next.pos === '形容詞' || second?.basic_form === 'する';
  // 担当します森です introduces the speaker.
  const modifies = MAY_MODIFY.test(before) || next.pos_detail_2 === '人名' || second?.basic_form === 'です';
  if (POLITE.test(before)) return isSpaced || startsClause || next.pos_detail_1 === '数' || !modifies;
  return isSpaced && (isFinal || last.surface_form === 'だ' || opens(next));
}

/** Where further sentences start inside a stretch without punctuation. */
export function unmarkedEnds({ text, gaps }: RawSentence, tokenizer: Tokenizer): number[] {
  if (!MAY_END.test(text) && !gaps.some((gap) => /[ぁ-んー]/.test(text.charAt(gap - 1)))) return [];
  const sentence = new TokenisedText(text, tokenizer, gaps);
  const cuts: number[] = [];
  let position = 0;
  let depth = 0;
  sentence.tokens.forEach((token, index) => {
    const last = sentence.tokens[index - 1];
    if (last && depth <= 0 && endsAt(sentence, position, last, token)) cuts.push(position);
    for (const character of token.surface_form)
      depth += Number('「『“('.includes(character)) - Number('」』”)'.includes(character));
    position += token.surface_form.length;
  });
  return cuts;
}
