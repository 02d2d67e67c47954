import { parseNoun } from '../generation/de/noun-forms.js';
import { plural } from '../generation/en/noun-forms.js';
import type { Guess, Translation } from '../pipeline/translation.js';
import type { Machinery } from '../pipeline/utterance.js';
import type { Language } from '../rqlf/target.js';

/** A span of the translation: a noun phrase, doubtful words, or both. */
export interface Highlight {
  start: number;
  end: number;
  nounPhrase?: number;
  doubt?: string;
}

interface Word {
  text: string;
  start: number;
  end: number;
  /** Only a space lies between it and the word before. */
  joined: boolean;
}

const DETERMINERS: Record<Language, RegExp> = {
  en: /^(?:the|an?|this|that|these|those|my|your|his|her|its|our|their|no|some|any|which|every|each)$/,
  de: /^(?:de[rnms]|die|das|(?:[kmds]?ein|ihr|unser|eue?r|dies|je[dn]|welch)(?:e[mnrs]?)?|(?:[ai]|vo|bei)m|zu[mr]|[ai]ns)$/,
};
const MOST_ADJECTIVES = 2;

const PRONOUNS: Record<Language, Record<Guess['role'], Record<Guess['referent'], string>>> = {
  en: {
    subject: { speaker: 'i', hearer: 'you', both: 'we', person: 'he she they', thing: 'it they' },
    object: { speaker: 'me', hearer: 'you', both: 'us', person: 'him her them', thing: 'it them' },
  },
  de: {
    subject: { speaker: 'ich', hearer: 'sie du', both: 'wir', person: 'er sie', thing: 'es er sie' },
    object: {
      speaker: 'mich mir',
      hearer: 'sie ihnen dich dir',
      both: 'uns',
      person: 'ihn ihm sie ihr',
      thing: 'es ihn sie',
    },
  },
};

const fold = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

function wordsIn(text: string): Word[] {
  return [...text.matchAll(/[\p{L}\p{N}]+(?:-[\p{L}\p{N}]+)*/gu)].map(({ 0: word, index: start }) => ({
    text: fold(word),
    start,
    end: start + word.length,
    joined: /[\p{L}\p{N}] $/u.test(text.slice(Math.max(start - 2, 0), start)),
  }));
}

/** Tests for a word being a form of the noun's head, the surest first. */
function formsOf(lemma: string, { language, lexicon }: Machinery): ((word: string) => boolean)[] {
  const german = language === 'de';
  const head = german
    ? parseNoun(lemma).head
    : (lemma
        .split(/ (?:of|for|in|to) /)[0]
        ?.split(' ')
        .at(-1) ?? '');
  const many = german ? lexicon.nounWithEquivalent('de', lemma)?.plural : plural(head);
  const endings = german ? ['', 'e', 'n', 'en', 's', 'es', 'r', 'ns'] : [''];
  const forms = [head, many || head].flatMap((stem) => endings.map((ending) => fold(stem) + ending));
  return [
    (word) => forms.includes(word),
    (word) => german && head.length > 2 && forms.some((form) => word.endsWith(form)),
  ];
}

/**
 * The generators return plain text, so the words are found again by their forms. A noun phrase that cannot be found
 * has no span.
 */
export function highlightsOf({ text, nounPhrases, guesses, warnings }: Translation, machinery: Machinery): Highlight[] {
  const { language } = machinery;
  const words = wordsIn(text);
  const owners = new Map<Word, Highlight>();
  const free = (test: (word: string) => boolean): Word | undefined =>
    words.find((word) => !owners.has(word) && test(word.text));
  const claim = (word: Word | undefined, mark: Pick<Highlight, 'nounPhrase' | 'doubt'>): void => {
    if (word) owners.set(word, Object.assign(owners.get(word) ?? { start: word.start, end: word.end }, mark));
  };

  nounPhrases.forEach(({ target, uncertain, possessive }, nounPhrase) => {
    const doubt = `The Japanese does not say ${possessive ? 'whose it is' : 'which or how many'}.`;
    claim(formsOf(target, machinery).map(free).find(Boolean), { nounPhrase, ...(uncertain && { doubt }) });
  });
  for (const warning of warnings) {
    const rendering = /^(?:unknown|dictionary) word: .* \(([^,()]+)[^()]*\)$/.exec(warning)?.[1] ?? '';
    const stem = fold(rendering)
      .split(' ')
      .reduce((longest, word) => (word.length > longest.length ? word : longest))
      .replace(/e?n?$/, '');
    if (stem.length > 1)
      claim(
        words.find((word) => (stem.length > 3 ? word.text.includes(stem) : word.text.startsWith(stem))),
        { doubt: warning },
      );
  }
  for (const { role, of, referent } of guesses) {
    const pronouns = PRONOUNS[language][role][referent].split(' ');
    claim(
      free((word) => pronouns.includes(word)),
      { doubt: `The Japanese leaves out the ${role} of ${of}.` },
    );
  }

  // A noun phrase reaches back to its determiner, and at least over the words of its lemma.
  words.forEach((word, head) => {
    const highlight = owners.get(word);
    const decision = nounPhrases[highlight?.nounPhrase ?? -1];
    if (!highlight || !decision) return;
    const lemma = fold(decision.target).split(' ');
    const determined =
      decision.definiteness === 'def' || (decision.definiteness === 'indef' && decision.number === 'singular');
    for (let at = head - 1; at >= head - lemma.length - MOST_ADJECTIVES; at--) {
      const earlier = words[at];
      if (!earlier || !words[at + 1]?.joined || owners.has(earlier)) break;
      const isDeterminer = determined && DETERMINERS[language].test(earlier.text);
      const isNumeral = at === head - 1 && decision.reasons.number === 'numeral';
      if (isDeterminer || isNumeral || lemma.includes(earlier.text)) highlight.start = earlier.start;
      if (isDeterminer) break;
    }
  });
  return [...owners.values()].sort((one, other) => one.start - other.start);
}
