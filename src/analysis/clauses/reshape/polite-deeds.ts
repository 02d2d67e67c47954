import { has } from '../../../lexicon/entry.js';
import type { Argument, Clause } from '../../../rqlf/source.js';
import { argumentOf, isA, modifiersOf, replaceArgument } from '../../traits.js';
import { OPEN } from '../roles.js';
import { objectsOf, verbOf } from './action-nouns.js';
import type { Reshaping } from './reshaping.js';

/* Letters wrap a verb in a noun with お or ご, and a verb of saying or receiving. */

function politeNoun(clause: Clause): Argument | undefined {
  const noun = argumentOf(clause, 'を') ?? clause.arguments.findLast(({ role }) => role === OPEN);
  return noun?.value.kind === 'noun' && noun.value.honorific ? noun : undefined;
}

/** 新製品のご案内を申し上げます is 新製品をご案内します. */
export const sayingAsDeed: Reshaping = (clause, { is, senses, lexicon }) => {
  const noun = is('says') && has(senses[0], 'humble') ? politeNoun(clause) : undefined;
  const entries = noun && !isA(noun.value, 'said-aloud') ? verbOf(noun, lexicon) : undefined;
  if (!noun || !entries) return undefined;
  replaceArgument(clause, noun, ...objectsOf(noun));
  clause.registers.push('humble');
  return entries;
};

/** ご注文をいただいた商品 is ご注文いただいた商品: the noun is what the hearer did to it. */
export const receivingAsDeed: Reshaping = (clause, { is, lexicon }) => {
  const noun = is('receives') && clause.link === 'relative' ? politeNoun(clause) : undefined;
  const isDeed = noun && isA(noun.value, 'hearers-deed') && modifiersOf(noun.value).length === 0;
  const entries = isDeed ? verbOf(noun, lexicon) : undefined;
  if (!noun || !entries) return undefined;
  replaceArgument(clause, noun);
  const source = argumentOf(clause, 'から') ?? argumentOf(clause, 'より');
  if (source && isA(source.value, 'agent')) source.role = 'が';
  clause.operators = ['receive', ...clause.operators.map((name) => (name === 'progressive' ? 'past' : name))];
  clause.registers.push('honorific');
  return entries;
};
