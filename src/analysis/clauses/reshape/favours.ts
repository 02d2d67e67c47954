import { has } from '../../../lexicon/entry.js';
import { OPEN } from '../roles.js';
import { argumentOf, isA, isAnimateValue } from '../../traits.js';
import type { Reshaping } from './reshaping.js';

/** 彼に手伝ってもらう is 彼が手伝ってくれる, seen from the one who gains. */
export const receivingAsGiving: Reshaping = (clause, { word, senses: [sense] }) => {
  if (
    !clause.operators.some(
      (operator) => operator === 'receive' || operator === 'appreciate' || operator.startsWith('want-other'),
    )
  )
    return undefined;
  // 来ていただければ: in a condition or the past, "can" is only polite.
  const able = clause.operators.indexOf('receive') + 1;
  if (clause.link === 'relative' && clause.operators.join() === 'receive,can') {
    // お選びいただけるプラン is one that the hearer can choose.
    Object.assign(clause, { operators: ['can'], registers: ['honorific'] });
    return undefined;
  }
  // ご利用いただけません, ご利用いただけますので: a statement still tells what is possible.
  const isStated =
    ['main', 'because', 'but'].includes(clause.link) &&
    clause.operators.slice(able + 1).every((operator) => /^(?:not|agreement|probably|maybe)$/.test(operator));
  if (able > 0 && clause.operators[able] === 'can' && !isStated) clause.operators.splice(able, 1);
  const doer = clause.arguments.find(({ role, value }) => (role === 'に' || role === 'から') && isAnimateValue(value));
  const gainer = clause.arguments.find(({ role, value }) => (role === 'が' || role === OPEN) && isAnimateValue(value));
  const served = sense?.enFrame.includes('の=')
    ? 'の'
    : has(sense, 'tr') && !argumentOf(clause, 'を') && !argumentOf(clause, 'quote')
      ? 'を'
      : 'beneficiary';
  // 20名までご参加いただけます, 担当者だけ来てもらう
  const isPicked = gainer?.marks.includes('だけ') && !has(sense, 'tr');
  if (gainer && !doer && (isPicked || isA(gainer.value, 'classifier'))) return void (gainer.role = 'が');
  if (gainer) gainer.role = doer && clause.operators.includes('receive') ? served : 'beneficiary';
  // 先生に見てもらいなさい asks the hearer to have it done.
  if (doer && /^receive,(?:imperative|request|volitional|had-better|should)/.test(clause.operators.join())) {
    clause.operators[0] = 'causative';
    if (gainer) gainer.role = 'が';
    return undefined;
  }
  if (doer) doer.role = 'が';
  // 髪を切ってもらった: with no one named, it is something one has done.
  const told =
    clause.operators[0] === 'receive' &&
    !clause.question &&
    (clause.link === 'main' || clause.operators.includes('past')) &&
    !/いただ|頂|もらえたこと/.test(clause.text.slice(-12));
  // 送ってもらったメール is the one that the hearer sent.
  const isFromHearer = clause.link === 'relative' && has(clause.entry, 'conveys');
  // 営業を担当してもらいます sets the hearer a task.
  const isTask = has(sense, 'assigned') && !gainer && !clause.operators.includes('past');
  if (!doer && told && !isFromHearer && !isTask) {
    clause.operators[0] = argumentOf(clause, 'を') || word.includes('を ') ? 'have-done' : 'passive';
    if (gainer) gainer.role = 'が';
  }
  return undefined;
};
