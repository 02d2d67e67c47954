import { argumentOf, replaceArgument } from '../../traits.js';
import type { Reshaping } from './reshaping.js';

const TELLING = /^(?:言う|頼む|お願いする|(?:連絡|電話|メール|依頼|要望)が (?:ある|来る|入る))$/;

/** 来てほしいと言われた is "I was asked to come". */
export const wishAsRequest: Reshaping = (clause, word, lexicon) => {
  const quote = argumentOf(clause, 'quote')?.value;
  const wish = quote?.kind === 'clause' ? quote.operators.findIndex((operator) => /^want-other/.test(operator)) : -1;
  if (quote?.kind !== 'clause' || wish < 0 || !TELLING.test(word)) return undefined;
  quote.operators.splice(wish, 1, 'request');
  const isPassive = clause.operators[0] === 'passive';
  const asker = argumentOf(clause, 'から') ?? (isPassive ? argumentOf(clause, 'に') : undefined);
  if (asker) {
    if (isPassive) clause.operators.shift();
    const asked = clause.arguments.find(({ role }) => role === '' || role === 'が');
    if (asked) replaceArgument(clause, asked);
    asker.role = 'が';
    const value = asked?.value ?? { kind: 'person', person: 1, number: word === '言う' ? 'singular' : 'plural' };
    clause.arguments.push({ role: 'に', value, marks: [] });
  } else if (word.includes(' ')) {
    clause.operators.unshift('passive');
  }
  return lexicon.lookup('頼む', 'v');
};
