import { type Agreement, type Case, isCapitalised, wordsOf } from './grammar.js';
import { accusativeKein } from './idiom-nouns.js';
import { governedCase, isPreposition } from './preposition-table.js';
import { possessive, reflexivePronoun } from './pronouns.js';

/** A verb equivalent such as "sich+dat Zeit nehmen" or "teil|nehmen", taken apart. */
export interface VerbLemma {
  infinitive: string;
  /** The separable prefix, or "". */
  particle: string;
  reflexive?: Case;
  /** The empty object of "es eilig haben". */
  es: boolean;
  /** The remaining words, which close the middle field. */
  fixed: string[];
}

const REFLEXIVE = /^sich(?:\+(dat|acc))?$/;

export function parseVerb(equivalent: string): VerbLemma {
  const fixed = wordsOf(equivalent);
  const parts = (fixed.pop() ?? 'sein').split('|');
  const lemma: VerbLemma = { infinitive: parts.pop() ?? '', particle: parts.join(''), es: false, fixed };
  while (fixed[0] === 'es' || REFLEXIVE.test(fixed[0] ?? '')) {
    const word = fixed.shift();
    if (word === 'es') lemma.es = true;
    else lemma.reflexive = word === 'sich+dat' ? 'dat' : 'acc';
  }
  return lemma;
}

/** The fixed words, with "sein~ Bestes" and "mit sich" agreeing with the subject. */
export function fixedWords({ fixed }: VerbLemma, subject: Agreement): string {
  const words = fixed.map((word, index) => {
    if (word.includes('|')) return word.replaceAll('|', '');
    if (word.startsWith('sein~')) return possessive(subject, word.slice('sein~'.length));
    const reflexive = REFLEXIVE.exec(word);
    if (!reflexive) return word;
    return reflexivePronoun(subject, (reflexive[1] as Case | undefined) ?? governedCase(fixed[index - 1] ?? '', 'acc'));
  });
  return words.join(' ');
}

/** Whether the fixed words are a noun phrase ("Angst haben"), which a prepositional complement follows. */
export function hasFixedNoun({ fixed }: VerbLemma): boolean {
  return isCapitalised(fixed.at(-1) ?? '') && !fixed.some(isPreposition);
}

/** The fixed words with kein, where they are an indefinite noun phrase. */
export function withKein(words: string, infinitive: string): string | undefined {
  if (/^ein(?:e[mnr]?)? (?!wenig|bisschen|paar)/.test(words)) return `k${words}`;
  if (/^etwas\b/.test(words)) return words.replace('etwas', 'nichts');
  const [first = '', second = ''] = wordsOf(words);
  if (isCapitalised(first)) {
    // The noun names the activity in "nicht Auto fahren", "nicht Klavier spielen", "nicht Schlange stehen".
    const kein = /^(?:fahren|spielen|laufen|stehen|sein|werden)$/.test(infinitive) ? undefined : accusativeKein(first);
    return kein && `${kein} ${words}`;
  }
  const determined = /^(?:die|den|das|[mdsk]eine|ihre|unsere|eure|alle|viele|jede|diese)/i;
  if (!isCapitalised(second) || determined.test(first) || isPreposition(first)) return undefined;
  // An adjective shows the gender: "gute Laune haben", "großen Wert legen".
  const ending = /e[ns]?$/.exec(first)?.[0];
  return ending && `kein${ending === 'es' ? '' : ending} ${words}`;
}
