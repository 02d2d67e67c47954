import { asksWh } from '../../analysis/traits.js';
import type { Clause } from '../../rqlf/source.js';
import type { Language } from '../../rqlf/target.js';
import { compound, type Term } from '../../rqlf/term.js';
import { GRAMMARS } from './grammar.js';
import { formOf } from './places.js';
import { joined, type Place } from './tokens.js';

/** How the clause of a slot stands in the target. */
export interface Embedding {
  /** How many of the words before the slot open its clause. */
  opening: number;
  /** The link under which it is transferred. */
  link: string;
  conjunction: string;
  form?: string;
  isAdverbial: boolean;
}

const GERMAN_INFINITIVE_OPENERS = ['um', 'ohne', 'statt', 'anstatt'];

export function embeddingOf(place: Place, clause: Clause, before: readonly string[], language: Language): Embedding {
  const { complementisers, conjunctions, infinitiveMarker } = GRAMMARS[language];
  const isMarked = before.at(-1) === infinitiveMarker && formOf(place) !== 'gerund';
  const form = isMarked ? 'to' : formOf(place);
  const word = before.at(isMarked ? -2 : -1) ?? '';
  const last = word.split('_').at(-1) ?? '';
  const opens = form
    ? language === 'de' && GERMAN_INFINITIVE_OPENERS.includes(word)
    : complementisers.has(last) || conjunctions.has(last);
  const asks = clause.link === 'question' && (!opens || /^(?:whether|if|ob)$/.test(last));
  const whole = before.join('_').split('_').slice(-3).join('_');
  const link = form ? 'nominal' : asks ? 'question' : (conjunctions.get(whole) ?? conjunctions.get(last) ?? 'quote');
  const isAdverbial = opens && !asks && !complementisers.has(word);
  // A question word takes the place of "whether".
  const conjunction = opens && !(asks && asksWh(clause)) ? joined([word]) : '';
  return { opening: Number(isMarked) + Number(opens), link, conjunction, form, isAdverbial };
}

export function embeddedTerm(index: Term, { conjunction, form }: Pick<Embedding, 'conjunction' | 'form'>): Term {
  return compound('embedded', index, [
    ...(conjunction ? [compound('conjunction', conjunction)] : []),
    ...(form ? [compound('form', form), 'no_subject'] : [compound('mood', 'declarative')]),
  ]);
}
