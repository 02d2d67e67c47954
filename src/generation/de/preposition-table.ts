import { type Case, wordMap, wordSet, wordsOf } from './grammar.js';

/** A preposition equivalent such as "von _ aus+dat", taken apart. */
export interface Preposition {
  before: string;
  after: string;
  case: Case;
}

const CASES = new Map<string, Case>([
  ...wordsOf('bis durch für gegen ohne um pro per entlang').map((word) => [word, 'acc'] as const),
  ...wordsOf('ab aus außer bei gegenüber gemäß laut mit nach seit von zu').map((word) => [word, 'dat'] as const),
  ...wordsOf('anstatt aufgrund außerhalb innerhalb statt trotz während wegen').map((word) => [word, 'gen'] as const),
]);

const TWO_WAY = wordSet('an auf hinter in neben über unter vor zwischen');
const JOIN_DA = wordSet('an auf aus bei durch für gegen hinter in mit nach neben über um unter von vor zu zwischen');
const IRREGULAR_PRO_FORMS = wordMap(`da+wegen:deswegen da+trotz:trotzdem da+während:währenddessen da+seit:seitdem
  da+statt:stattdessen da+anstatt:stattdessen wo+wegen:weswegen`);
const CONTRACTIONS = wordMap(`an+dem:am an+das:ans in+dem:im in+das:ins zu+dem:zum zu+der:zur von+dem:vom
  bei+dem:beim`);

/** `twoWay` is the case for an, auf, in and their like. Any other word gives the nominative. */
export function governedCase(word: string, twoWay: Case): Case {
  return TWO_WAY.has(word) ? twoWay : (CASES.get(word) ?? 'nom');
}

export function isPreposition(word: string): boolean {
  return CASES.has(word) || TWO_WAY.has(word) || /^(?:am|im|[ai]ns|aufs|ums|zu[mr]|vom|beim)$/.test(word);
}

export function parsePreposition(equivalent: string, direction = false): Preposition {
  const marked = /\+(nom|acc|dat|gen)\b/.exec(equivalent);
  const [before = '', after = ''] = equivalent
    .replace(marked?.[0] ?? '', '')
    .split('_')
    .map((part) => part.trim());
  const word = wordsOf(before).at(-1) ?? after;
  return { before, after, case: (marked?.[1] as Case | undefined) ?? governedCase(word, direction ? 'acc' : 'dat') };
}

/** darauf, womit, "im Vergleich dazu". */
export function pronominalAdverb(base: 'da' | 'wo', preposition: string): string | undefined {
  if (preposition === 'bis' || preposition === 'bis zu') return base === 'da' ? 'bis dahin' : 'bis wohin';
  const words = wordsOf(preposition);
  const last = words.pop() ?? '';
  const regular = JOIN_DA.has(last) ? base + (/^[aiuü]/.test(last) ? 'r' : '') + last : undefined;
  const adverb = regular ?? IRREGULAR_PRO_FORMS.get(`${base}+${last}`);
  return adverb && [...words, adverb].join(' ');
}

/** Joins a preposition to a phrase, merging it with the definite article where German does: am, zur, im selben. */
export function contract(preposition: string, phrase: string): string {
  const words = wordsOf(preposition);
  const article = /^(de[mr]|das)(?: |(?=selbe))/.exec(phrase);
  const merged = article && CONTRACTIONS.get(`${words.at(-1)}+${article[1]}`);
  return (merged ? [...words.slice(0, -1), merged, phrase.slice(article[0].length)] : [...words, phrase]).join(' ');
}

export function canContract(preposition: string): boolean {
  return /(?:^| )(?:an|in|zu|von|bei)$/.test(preposition);
}
