import { has } from '../../../lexicon/entry.js';
import { argumentOf, isAnimateValue, isSpeaker, replaceArgument } from '../../traits.js';
import { OPEN } from '../roles.js';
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

/** 部長は退職なさると伺いました: a humble verb is the speaker's, so the topic is that of what was heard. */
export const topicAsReported: Reshaping = (clause, { senses }) => {
  const quote = argumentOf(clause, 'quote')?.value;
  const topic = clause.arguments.find(({ role, marks }) => role === OPEN && marks.includes('topic'));
  const isHumble = senses.some((sense) => has(sense, 'humble') && has(sense, 'takes-in'));
  if (!isHumble || quote?.kind !== 'clause' || !topic || argumentOf(quote, 'が')) return undefined;
  if (isSpeaker(topic.value) || !isAnimateValue(topic.value)) return undefined;
  replaceArgument(clause, topic);
  quote.arguments.unshift({ ...topic, role: 'が' });
  return undefined;
};
