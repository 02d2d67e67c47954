import { has } from '../../../lexicon/entry.js';
import { argumentOf, replaceArgument } from '../../traits.js';
import type { Reshaping } from './reshaping.js';

/** 来てほしいと言われた is "I was asked to come". */
export const wishAsRequest: Reshaping = (clause, { word, is, lexicon }) => {
  const quote = argumentOf(clause, 'quote')?.value;
  const wish = quote?.kind === 'clause' ? quote.operators.findIndex((operator) => /^want-other/.test(operator)) : -1;
  if (quote?.kind !== 'clause' || wish < 0) return undefined;
  const isNews = word.includes('が ') && has(lexicon.usual(word.split('が ')[0] ?? '', 'n'), 'tidings');
  if (!isNews && !is('tells')) return undefined;
  quote.operators.splice(wish, 1, 'request');
  const isPassive = clause.operators[0] === 'passive';
  const asker = argumentOf(clause, 'から') ?? (isPassive ? argumentOf(clause, 'に') : undefined);
  if (asker) {
    if (isPassive) clause.operators.shift();
    const asked = clause.arguments.find(({ role }) => role === '' || role === 'が');
    if (asked) replaceArgument(clause, asked);
    asker.role = 'が';
    const value = asked?.value ?? { kind: 'person', person: 1, number: isNews ? 'plural' : 'singular' };
    clause.arguments.push({ role: 'に', value, marks: [] });
  } else if (isNews) {
    clause.operators.unshift('passive');
  }
  return lexicon.supplied('asks-favour');
};
