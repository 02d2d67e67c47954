import type { NounPhrase } from '../../../rqlf/target.js';
import { wordList } from '../../tables.js';
import { nounLemma } from '../derived-nouns.js';

const ACTS = wordList('en', 'act-as-gerund');

/** "the sending of the documents" is "sending the documents". */
export function withObjectAfterGerund(phrase: NounPhrase): NounPhrase {
  const { noun, modifiers: [first, ...others] = [] } = phrase;
  const isAct = noun.derived === 'verb' ? /^\w+ing\b/.test(nounLemma(noun)) : ACTS.has(noun.lemma);
  const isPlain = !(phrase.determiner ?? phrase.possessor ?? phrase.adjectives?.[0] ?? phrase.compound?.[0]);
  if (!isAct || !isPlain || first?.kind !== 'prepositional' || first.preposition !== 'of') return phrase;
  return { ...phrase, definiteness: 'bare', modifiers: [{ ...first, preposition: '' }, ...others] };
}
