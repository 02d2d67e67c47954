import { DOUBLING_VERBS, IRREGULAR_VERBS, REGULAR_VERBS, VERB_PREFIX } from './irregular-verbs.js';

export type VerbForm = 'base' | 'third' | 'past' | 'participle' | 'ing';

const SHORT_SYLLABLE = /^(?:[^aeiou]*|s?qu)[aeiou][^aeiouwxy]$/;
const CONSONANT_Y = /[^aeiou]y$/;

/** The prefix and the irregular verb that follows it. */
function irregularBase(verb: string): [string, string] | undefined {
  if (IRREGULAR_VERBS.has(verb)) return ['', verb];
  if (REGULAR_VERBS.has(verb)) return undefined;
  for (let cut = 2; cut < verb.length - 1; cut++) {
    const [prefix, base] = [verb.slice(0, cut), verb.slice(cut)];
    if (IRREGULAR_VERBS.has(base) && VERB_PREFIX.test(prefix.replace(/^mis(?=.)/, ''))) return [prefix, base];
  }
  return undefined;
}

/** Adds -ed, -er or -est with the usual changes of spelling: stopped, nicer, happiest. */
export function withVowelSuffix(word: string, suffix: 'ed' | 'er' | 'est'): string {
  if (word.endsWith('e')) return word + suffix.slice(1);
  return (CONSONANT_Y.test(word) ? `${word.slice(0, -1)}i` : closed(word)) + suffix;
}

/** Adds -s as verbs and nouns do: washes, cities. */
export function withS(word: string): string {
  if (/quiz$/.test(word)) return `${word}zes`;
  if (/(?:[sxz]|[cs]h)$/.test(word)) return `${word}es`;
  return CONSONANT_Y.test(word) ? `${word.slice(0, -1)}ies` : `${word}s`;
}

function closed(word: string): string {
  if (/[aeiou].*ic$/.test(word)) return `${word}k`;
  const doubles = SHORT_SYLLABLE.test(irregularBase(word)?.[1] ?? word) || DOUBLING_VERBS.has(word);
  return doubles ? word + word.slice(-1) : word;
}

function ingForm(verb: string): string {
  if (verb.endsWith('ie')) return `${verb.slice(0, -2)}ying`;
  if (verb !== 'be' && /[^eoy]e$/.test(verb)) return `${verb.slice(0, -1)}ing`;
  return `${closed(verb)}ing`;
}

function thirdPerson(verb: string): string {
  if (verb === 'be') return 'is';
  if (verb === 'have') return 'has';
  return /(?:do|go|echo|veto)$/.test(verb) ? `${verb}es` : withS(verb);
}

export function verbForm(verb: string, form: VerbForm): string {
  if (form === 'base' || verb === '') return verb;
  const hyphen = verb.lastIndexOf('-') + 1;
  if (hyphen > 0) return verb.slice(0, hyphen) + verbForm(verb.slice(hyphen), form);
  if (form === 'third') return thirdPerson(verb);
  if (form === 'ing') return ingForm(verb);
  const irregular = irregularBase(verb);
  if (!irregular) return withVowelSuffix(verb, 'ed');
  const [past, participle = past] = (IRREGULAR_VERBS.get(irregular[1]) ?? '').split('/');
  return irregular[0] + (form === 'past' ? past : participle);
}
