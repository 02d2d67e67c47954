import type { PartOfSpeech } from '../../lexicon/entry.js';
import type { Lexicon } from '../../lexicon/index.js';
import { matchAt } from './numbers.js';
import { inflectedUnits } from './predicate-units.js';
import type { Resources } from '../resources.js';
import type { Spot } from './spot.js';
import { adjectiveStems, verbStems } from './stems.js';
import type { Token } from '../tokenizer.js';
import { type Unit, UNIT_COST, UNKNOWN_COST, unitsFrom } from './unit.js';

const KATAKANA = /[ァ-ヺ][ァ-ヺー]*/y;
const NAME_TYPES = new Map<string, Unit['nameType']>([
  ['人名', 'person'],
  ['地域', 'place'],
]);

/** Looks a word up by its other spellings, then in the user's dictionary. */
export function lookFurther(
  word: string,
  pos: PartOfSpeech,
  { respeller, dictionary }: Resources,
): Pick<Unit, 'entries' | 'guessed'> {
  const respelt = respeller.find(word, pos);
  const listed = respelt.entries.length === 0 || respelt.guessed ? (dictionary?.lookup(word, pos) ?? []) : [];
  return listed.length > 0 ? { entries: listed } : respelt;
}

/** The tokenizer runs hiragana that it does not know together, particles and all. */
const glueCost = ({ reading, surface_form: text }: Token): number =>
  !reading && /^[ぁ-ん]{5,}$/.test(text) ? 5 * text.length : 0;

function nameUnit(token: Token, start: number, end: number): Unit {
  const nameType = NAME_TYPES.get(token.pos_detail_2) ?? (token.pos_detail_2 === '組織' ? 'organisation' : 'place');
  // The tokenizer takes many unknown words, and some plain kana, for names.
  const doubtful = !token.reading || !/[\u4e00-\u9fff]/.test(token.surface_form);
  const cost = doubtful ? UNKNOWN_COST - 1 + glueCost(token) : UNIT_COST + 4;
  return { category: 'name', start, end, word: token.surface_form, entries: [], nameType, cost };
}

/** The tokenizer has 気に入る as one word, the lexicon as a noun with its verb. */
function isIdiom(word: string, lexicon: Lexicon): boolean {
  const [, argument, predicate = ''] = /^(.+?[がにを])(.+)$/.exec(word) ?? [];
  return lexicon.idioms(predicate).some((idiom) => idiom.argument === argument);
}

/** Falls back on the tokenizer, so that a path leads through every sentence. */
export function unknownUnits(spot: Spot): Unit[] {
  const { sentence, text, start, lexicon } = spot;
  const unit = unitsFrom(text, start);
  const units = [unit('stray', start + ((text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1), 2 * UNKNOWN_COST)];
  const katakana = /[ァ-ヺー]/.test(text.charAt(start - 1)) ? null : matchAt(KATAKANA, text, start);
  if (katakana) units.push(unit('noun', start + katakana[0].length, UNKNOWN_COST));
  const placed = sentence.at(start);
  if (!placed || !/[\u3005\u3041-\u30ff\u3400-\u9fff]/.test(placed.token.surface_form)) return units;
  const { token, end } = placed;
  const base = token.basic_form === '*' ? token.surface_form : token.basic_form;
  if (token.pos === '名詞' ? /^[こそあ]の[\u4e00-\u9fff]/.test(base) : isIdiom(base, lexicon)) return units;
  const inflected = (stems: ReturnType<typeof verbStems>): void => {
    for (const stem of stems.filter((candidate) => text.startsWith(candidate.text, start))) {
      units.push(...inflectedUnits(spot, stem, [], UNKNOWN_COST + stem.penalty));
    }
  };
  if (token.pos === '動詞') inflected(verbStems(base));
  else if (token.pos === '形容詞' || token.pos_detail_1 === '形容動詞語幹') inflected(adjectiveStems(base));
  else if (token.pos_detail_1 === 'サ変接続') inflected(verbStems(`${base}する`));
  if (token.pos_detail_1 === '固有名詞') units.push(nameUnit(token, start, end));
  else if (token.pos === '名詞' || token.pos === '接頭詞')
    units.push(unit('noun', end, UNKNOWN_COST + glueCost(token)));
  else if (token.pos !== '動詞' && token.pos !== '形容詞') {
    // The tokenizer's long particles, such as によります, are a particle and a verb.
    const penalty = token.pos === '副詞' ? 0 : token.pos_detail_2 === '連語' ? UNKNOWN_COST : 10;
    units.push(unit(token.pos === '副詞' ? 'adverb' : 'stray', end, UNKNOWN_COST + penalty));
  }
  return units;
}
