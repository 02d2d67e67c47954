import type { Token } from '../analysis/tokenizer.js';
import { lastSentence, lemmaOf, type TenseInput, textOf } from './input.js';

const ENDING_CHARACTERS = 8;
const FINAL_MORPHEMES = 4;
const FIRST_PERSON = /^(?:私|わたし|わたくし|僕|ぼく|俺|おれ|我々|われわれ|私たち|私達)$/;
const SECOND_PERSON = /^(?:あなた|貴方|君|きみ|お前|おまえ|あんた)$/;
/** Politeness and sentence particles say little about tense, and leaving them out lets endings share evidence. */
const STYLE = /^(?:ます|です|だ|よ|ね|わ|の|ん|さ|ぞ)$/;

/** FNV-1a. A model stores these numbers, not the text of its features. */
function hash(kind: string, first = '', second = ''): number {
  let value = 0x811c9dc5;
  for (const text of [kind, first, second]) {
    for (let index = 0; index < text.length; index++) value = Math.imul(value ^ text.charCodeAt(index), 0x01000193);
    value = Math.imul(value, 0x01000193);
  }
  return value >>> 0;
}

function isContentWord({ pos, pos_detail_1: detail }: Token): boolean {
  return (pos === '動詞' || pos === '形容詞' || pos === '名詞') && detail !== '非自立' && detail !== '接尾';
}

/** The last predicate; a verbal noun counts as one with its する. */
function mainWord(words: readonly Token[]): { index: number; lemma: string; pos: string } {
  const index = words.findLastIndex(isContentWord);
  const [before, token] = [words[index - 1], words[index]];
  if (!token) return { index, lemma: '', pos: '' };
  const noun = before?.pos_detail_1 === 'サ変接続' && lemmaOf(token) === 'する' ? before.surface_form : '';
  return { index, lemma: noun + lemmaOf(token), pos: token.pos };
}

function subjectPerson(words: readonly Token[], classOf: TenseInput['classOf']): string {
  const marked = (particle: string): number =>
    words.findIndex((token, index) => token.surface_form === particle && words[index - 1]?.pos === '名詞');
  const marker = marked('は') < 0 ? marked('が') : marked('は');
  const noun = words[marker - (/^(?:たち|達|ら)$/.test(words[marker - 1]?.surface_form ?? '') ? 2 : 1)];
  if (!noun) return 'none';
  const text = noun.surface_form;
  if (FIRST_PERSON.test(text)) return 'first';
  if (SECOND_PERSON.test(text)) return 'second';
  return text.startsWith('彼') || noun.pos_detail_2 === '人名' || classOf(text).includes('person') ? 'third' : 'thing';
}

const INFLECTS = /^(?:動詞|形容詞|助動詞)$/;
/** With these beside the shape, a potential verb tells more: 読める, 読めない. */
const VOICE_OR_SHAPE = /^(?:た|いる|てる|う|か|ない|ぬ|れる|られる|しまう)$/;

/** How the sentence is built before its last predicate, and what that predicate is made of. */
function buildFeatures(
  words: readonly Token[],
  main: ReturnType<typeof mainWord>,
  { shape, ending, tail }: { shape: string; ending: string; tail: readonly string[] },
  classOf: TenseInput['classOf'],
): number[] {
  const lemmas = words.map(lemmaOf);
  const before = words.slice(0, Math.max(0, main.index));
  const particles = before.filter(({ pos }) => pos === '助詞');
  const verbs = words.filter((token) => token.pos === '動詞' && isContentWord(token));
  const mayBePotential = /[えけげせてねべめれ]る$/.test(main.lemma);
  const found = [
    hash('length', String(Math.min(8, words.length >> 1)), shape),
    hash('verbs', String(verbs.length), shape),
    hash('two first', lemmas.slice(0, 2).join(' '), shape),
    hash('particles', textOf(particles.slice(-3)), shape),
    hash('case of main', particles.at(-1)?.surface_form, main.lemma),
    hash('potential', mayBePotential ? main.lemma.slice(-2) : '', tail.filter((l) => VOICE_OR_SHAPE.test(l)).join('')),
    ...(main.lemma.match(/[一-龠]/g) ?? []).map((kanji) => hash('kanji', kanji, shape)),
    ...particles.map((token) => hash('particle', token.surface_form + token.pos_detail_1, ending)),
  ];
  before.forEach((token, index) => {
    const kind = isContentWord(token) || token.pos === '副詞' ? classOf(lemmaOf(token)).at(-1) : undefined;
    if (kind) found.push(hash('class phrase', kind + lemmas[index + 1], shape));
  });
  // 行くつもりだ, 見たことがある, 着いたら話す: the predicate before the last one.
  const earlier = before.slice(0, -1).findLastIndex(({ pos }) => INFLECTS.test(pos));
  if (earlier < 0) return found;
  return [
    ...found,
    hash('earlier', lemmas.slice(earlier, earlier + 2).join(' '), shape),
    hash('earlier form', `${words[earlier]?.conjugated_form}${lemmas[earlier + 1]}`, main.lemma + shape),
    hash('earlier ending', lemmas.slice(earlier, earlier + 3).join(' '), ending),
  ];
}

/**
 * What the `best` method weighs, each as a hash. A model ignores the features that it was not trained with, so kinds
 * may be added, but none may change: stored models would lose them.
 */
export function features({ tokens, classOf, asks: isQuestion = false }: TenseInput): number[] {
  const { words, asks } = lastSentence(tokens);
  const text = textOf(words);
  const main = mainWord(words);
  const tail = words
    .slice(main.index + 1)
    .map(lemmaOf)
    .filter((lemma) => !STYLE.test(lemma));
  const ending = tail.join(' ') || (words.at(-1)?.conjugated_form ?? '');
  // The broad shape of the ending, for clues that are too rare to be learned with each one.
  const shape = main.pos + tail.filter((lemma) => /^(?:た|いる|てる|う|か)$/.test(lemma)).join('');
  const person = subjectPerson(words, classOf);
  const found = [
    hash('bias'),
    hash('asks', String(asks || isQuestion), shape),
    hash('ending', ending, main.pos),
    hash('person', person, ending),
    hash('person shape', person, shape),
    hash('main', main.lemma),
    hash('main ending', main.lemma, ending),
    hash('main shape', main.lemma, shape),
    hash('class', classOf(main.lemma).at(-1), shape),
    hash('conjugation', words[main.index]?.conjugated_type, ending),
    hash('main sound', main.lemma.slice(-2), shape),
    hash('idiom', textOf(words.slice(Math.max(0, main.index - 2), Math.max(0, main.index))), main.lemma + shape),
    hash('opening', words[0]?.surface_form, ending),
    hash('style', textOf(words.slice(main.index + 1)), person),
    hash('case', words.findLast((token, index) => index < main.index && token.pos === '助詞')?.surface_form, ending),
    ...classOf(main.lemma).map((name) => hash('class ending', name, ending)),
    ...buildFeatures(words, main, { shape, ending, tail }, classOf),
  ];
  for (let length = 1; length <= Math.min(ENDING_CHARACTERS, text.length); length++) {
    found.push(hash('characters', text.slice(-length)));
  }
  let final = '';
  for (const token of words.slice(-FINAL_MORPHEMES).reverse()) {
    final += isContentWord(token) ? token.pos + token.conjugated_form : lemmaOf(token);
    found.push(hash('morphemes', final));
  }
  for (const lemma of tail) found.push(hash('auxiliary', lemma));
  // Adverbs and times (もう, 昨日, 明日) are among these, and so are まで, から and たら.
  words.slice(0, Math.max(0, main.index)).forEach((token, index) => {
    const lemma = token.pos_detail_1 === '数' ? '0' : lemmaOf(token);
    found.push(hash('word', lemma), hash('word shape', lemma, shape));
    if (token.pos === '副詞' || token.pos_detail_1 === '副詞可能') found.push(hash('adverb', lemma, ending));
    if (token.pos === '助詞') found.push(hash('phrase', words[index - 1]?.surface_form + lemma, shape));
  });
  return [...new Set(found)];
}
