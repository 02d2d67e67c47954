import { carries, filled, is, isCopula, takes } from '../phrase-traits.js';
import { entryOf, isTopic, lastWord, type Phrase } from '../phrases.js';
import type { Candidate } from './candidates.js';
import { likeness, sharedClasses } from './nouns.js';

/* The named features of a candidate: the grammar's cues, and the shapes of the two phrases and their surroundings. */

/** A phrase's choice of head. The phrases after it already have theirs. */
export interface Choice {
  phrases: readonly Phrase[];
  index: number;
  candidates: readonly Candidate[];
}

const SHORT = 7;

/** Talk and writing weigh the features differently. A short sentence counts as talk. */
export const isTalk = (phrases: readonly Phrase[]): boolean =>
  phrases.some(
    (phrase) =>
      is(phrase, 'first', 'second') ||
      (phrase.chain !== undefined &&
        (phrase.chain.registers.some((register) => register === 'polite' || register === 'casual') ||
          phrase.chain.form === 'ending')),
  ) ||
  phrases.length <= SHORT ||
  ['te', 'volitional', 'command', 'link'].includes(phrases.at(-1)?.chain?.form ?? '') ||
  carries(phrases.at(-1), 'request', 'want');

/** How a phrase ends: `noun:には,` or `predicate:because`. */
function shapeOf(phrase: Phrase | undefined): string {
  if (!phrase) return 'none';
  const { kind, chain, role = '', join = '', marks, comma, predicative } = phrase;
  const form =
    chain && (chain.link ?? (['te', 'i', 'ku', 'adverbial', 'na'].includes(chain.form) ? chain.form : 'finite'));
  return `${form ?? kind}:${role}${join}${marks.join('')}${predicative ? '=' : ''}${comma ? ',' : ''}`;
}

const classOf = (phrase: Phrase): string =>
  entryOf(phrase)?.classes.at(-1) ?? lastWord(phrase).nameType ?? lastWord(phrase).category;
const textOf = ({ words }: Phrase): string => words.map(({ word }) => word).join('');
const scriptOf = (text: string): string =>
  /\d/.test(text) ? 'digits' : /[ァ-ー]$/.test(text) ? 'katakana' : /\w$/.test(text) ? 'latin' : 'kanji';
const band = (count: number, ...limits: number[]): number => limits.filter((limit) => count >= limit).length;

/** How parallel two phrases are, in their own words and in those before them. */
function parallels(a: Phrase, b: Phrase, beforeA: Phrase | undefined, beforeB: Phrase | undefined): string[] {
  const [first, second] = [textOf(a), textOf(b)];
  const facts = {
    ending: first.at(-1) === second.at(-1),
    start: first[0] === second[0],
    characters: [...first].some((character) => character > 'ー' && second.includes(character)),
    category: lastWord(a).category === lastWord(b).category,
    unknown: !entryOf(a) && !entryOf(b),
    compounds: a.words.length > 1 && b.words.length > 1,
    length: Math.abs(first.length - second.length) < 2,
    before: shapeOf(beforeA) === shapeOf(beforeB),
    'word-before': !!beforeA && !!beforeB && textOf(beforeA).at(-1) === textOf(beforeB).at(-1),
  };
  return [
    ...Object.entries(facts).flatMap(([name, holds]) => (holds ? [name] : [])),
    `classes ${sharedClasses(a, b)}`,
    `scripts ${scriptOf(first)} ${scriptOf(second)}`,
  ];
}

/** For each candidate, its features. */
export function featuresOf({ phrases, index, candidates }: Choice): string[][] {
  const dependent = phrases[index] as Phrase;
  const [own, word, sort] = [shapeOf(dependent), lastWord(dependent).word, classOf(dependent)];
  const category = lastWord(dependent).category;
  const before = shapeOf(phrases[index - 1]);
  const mostAlike = Math.max(...candidates.map(({ head }) => likeness(dependent, head)));
  return candidates.map(({ head, relation, cues, passed }, place) => {
    const at = phrases.indexOf(head, index);
    const between = phrases.slice(index + 1, at);
    const shape = head.head ? shapeOf(head) : 'root';
    const kind = `${relation}${dependent.comma ? ',' : ''}`;
    const rank = `${Math.min(passed, 3)}${place === candidates.length - 1 ? '$' : ''}`;
    const commas = band(between.filter(({ comma }) => comma).length, 1, 2);
    const distance = band(between.length, 1, 2, 3, 5, 9);
    // A copula has no meaning but its complement's.
    const headWord = lastWord(isCopula(head) ? (phrases[at - 1] as Phrase) : head).word;
    const headCategory = lastWord(head).category;
    const above = head.head && `${shapeOf(head.head)}${head.head.head ? '' : '$'}`;
    const setting = [
      `head ${shape}`,
      `rank ${rank}`,
      `distance ${distance}`,
      `head-rank ${shape} ${Math.min(passed, 1)}`,
      `head-above ${shape} ${above}`,
      `head-category ${headCategory} ${shape}`,
      `head-word ${headWord}`,
      `head-class ${classOf(head)}`,
      `commas ${commas} ${head.comma} ${!head.head}`,
      `topic-between ${between.some(isTopic)} ${!head.head}`,
      `before ${before} ${Math.min(passed, 1)} ${!head.head}`,
      `passes ${shapeOf(candidates[place - 1]?.head)}`,
      `next ${shapeOf(phrases[index + 1])} ${Math.min(passed, 1)}`,
      `categories ${category} ${headCategory} ${rank}`,
      ...new Set(
        head.head?.dependents
          .filter((other) => other !== head)
          .map((other) => `above-beside ${shape} ${shapeOf(other)}`),
      ),
      ...new Set(head.dependents.map((other) => `beside ${shapeOf(other)}`)),
    ];
    const isParallel = head.kind === dependent.kind && relation !== 'argument';
    return [
      ...cues.map(([name]) => name),
      ...setting.flatMap((fact) => [`${kind} ${fact}`, `${own} ${fact}`]),
      `${own} relation ${relation} ${dependent.role ? takes(head, dependent.role) : ''}`,
      `${relation} above-likeness ${shape} ${head.head && sharedClasses(head, head.head)}`,
      `${relation} head-before ${shape} ${shapeOf(between.at(-1))} ${Math.min(passed, 1)}`,
      `${relation} passes-head ${shapeOf(candidates[place - 1]?.head)} ${shape}`,
      `${relation} head-endings ${head.chain?.operators.join('+')} ${dependent.role ?? ''}`,
      `${relation} head-frame ${dependent.role ?? own} ${takes(head, 'を')} ${takes(head, 'に')} ${filled(head, 'を')}`,
      `${relation} head-script ${scriptOf(textOf(head))} ${head.words.length > 1} ${headCategory} ${shape}`,
      `${own} before-head ${before} ${shape}`,
      `${own} word-rank ${word} ${Math.min(passed, 2)}`,
      `${kind} word-head ${word} ${shape}`,
      `${own} class-rank ${sort} ${rank}`,
      `${own} classes ${sort} ${classOf(head)}`,
      `${own} class-word ${sort} ${headWord}`,
      `${relation} head-word-shape ${headWord} ${shape}`,
      `${relation} head-ending ${textOf(head).at(-1)} ${head.join ?? ''}`,
      `${kind} above-word ${shape} ${head.head && lastWord(head.head).word}`,
      ...(place > 0 ? [`${kind} passes-word ${lastWord(candidates[place - 1]!.head).word}`] : []),
      ...(isParallel
        ? [
            ...parallels(dependent, head, phrases[index - 1], between.at(-1)),
            `most-alike ${likeness(dependent, head) === mostAlike}`,
          ]
        : []
      ).map((fact) => `${kind} parallel ${fact}`),
    ];
  });
}
