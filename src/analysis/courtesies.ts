import { type Entry, has } from '../lexicon/entry.js';
import type { Lexicon } from '../lexicon/index.js';
import type { Argument, Clause, Constituent, Formula, Noun, Sentence } from '../rqlf/source.js';
import { suppliedEntry } from './supplied.js';
import { isA } from './traits.js';

/* Thanks, apologies and congratulations with what they are for. The words are in lexicon/groups/courtesies.tsv. */

const FAVOURS = ['for-me', 'receive'];

/** It does not say what it is for. */
export const isBareCourtesy = (entry: Entry | undefined): boolean =>
  ['bare-thanks', 'bare-apology', 'congratulates', 'obliged'].some((flag) => has(entry, flag));

/** One thanks for what is the hearer's, or else for what both know: ご連絡ありがとう, お花をありがとう. */
function settleNoun(noun: Noun, formula: Formula): void {
  const isBare = noun.modifiers.every(({ type }) => type === 'quality');
  const isHearers = !isA(formula, 'apologise') && (!isA(noun, 'concrete') || (noun.honorific && isA(noun, 'message')));
  if (isBare && isHearers && !isA(noun, 'present'))
    noun.modifiers.push({ type: 'of', role: 'の', value: { kind: 'person', person: 2, number: 'singular' } });
  else noun.asked = { definiteness: 'def' };
}

function settleClause(clause: Clause, formula: Formula): void {
  clause.adverbs = clause.adverbs.filter((adverb) => !isA(adverb, 'idle-in-courtesy'));
  // The formula puts its cause in the past, unless it goes on.
  if (clause.link === 'without' && !clause.operators.includes('not')) clause.operators.push('not');
  if (['nominal', 'without'].includes(clause.link)) clause.link = 'te';
  clause.operators = clause.operators.filter((operator) => operator !== 'past');
  for (const earlier of clause.linked) {
    const isDeed = ['te', 'then'].includes(earlier.link) && earlier.type === 'verb' && isA(formula, 'thank');
    if (isDeed && !earlier.operators.includes('progressive')) earlier.operators.push('past');
  }
  const goesOn = isA(formula, 'thank') && clause.adverbs.some((adverb) => isA(adverb, 'habitually'));
  if (goesOn && !clause.operators.includes('progressive')) clause.operators.push('progressive');
}

const isFavour = (cause: Constituent): boolean =>
  cause.kind === 'clause'
    ? has(cause.entry, 'receives') ||
      has(cause.entry, 'is-granted') ||
      cause.registers.includes('honorific') ||
      cause.operators.some((operator) => FAVOURS.includes(operator))
    : cause.kind === 'noun' && cause.honorific === true && !isA(cause, 'speakers-request');

/** With a cause, 恐縮です thanks for a favour and apologises for anything else; 来てもらって悪いね thanks too. */
function plainerGroup(formula: Formula, cause: Constituent): string | undefined {
  if (isA(formula, 'obliged')) return isFavour(cause) ? 'bare-thanks' : 'bare-apology';
  const isHelp = cause.kind === 'clause' && cause.operators.some((operator) => FAVOURS.includes(operator));
  return isA(formula, 'thanks-with-cause') || (isHelp && isA(formula, 'bare-apology')) ? 'bare-thanks' : undefined;
}

/** Gives a formula its cause. */
export function giveCause(formula: Formula, cause: Constituent, lexicon: Lexicon): void {
  const group = plainerGroup(formula, cause);
  const plain = group && suppliedEntry(group, lexicon);
  if (plain) Object.assign(formula, { word: plain.word, entry: plain });
  if (cause.kind === 'noun') settleNoun(cause, formula);
  if (cause.kind === 'clause') settleClause(cause, formula);
  formula.cause = cause;
}

/** 昨日はありがとう thanks for the day, and 昨日はお花をありがとう for the flowers of that day. */
function takeOccasion(formula: Formula, { value, marks }: Argument): boolean {
  const isWhen = value.kind === 'time' || (value.kind === 'adverb' && isA(value, 'occasion'));
  const isCourtesy = isA(formula, 'thank') || isA(formula, 'apologise');
  if (!isWhen || !isCourtesy || /(?:が|けど)$/.test(formula.word)) return false;
  const { cause } = formula;
  if (!cause && isA(formula, 'obliged')) return false;
  if (!cause && (marks.includes('topic') || value.kind === 'adverb')) formula.cause = value;
  else if (cause?.kind === 'clause' && value.kind === 'adverb') cause.adverbs.unshift(value);
  else if (cause?.kind === 'clause') cause.arguments.unshift({ role: 'time', value, marks: [] });
  else if (cause?.kind === 'noun')
    cause.modifiers.push(value.kind === 'time' ? { type: 'of', role: 'の', value } : { type: 'adverb', adverb: value });
  else return false;
  return true;
}

/** 先日は大変ご迷惑をおかけしました: a formula that names its cause has room for the day, and not for a degree too. */
const onlyStresses = ({ value }: Argument, formula: Formula): boolean =>
  value.kind === 'adverb' &&
  isA(value, 'degree') &&
  (isA(formula, 'thank') || isA(formula, 'apologise')) &&
  !isBareCourtesy(formula.entry) &&
  !isA(formula, 'takes-clause');

/** Joins to each formula the words before it that have no clause to stand in. */
export function withCourtesiesJoined(parts: readonly Argument[]): Argument[] {
  const kept: Argument[] = [];
  for (const part of parts) {
    const { value: formula } = part;
    if (formula.kind === 'formula' && !isA(formula, 'filler') && !isA(formula, 'react')) {
      const isJoined = (before: Argument): boolean =>
        isA(before.value, 'idle-in-courtesy') ||
        isA(before.value, 'idle-before-formula') ||
        (kept.length > 1 && isA(kept.at(-2)!.value, 'time') && onlyStresses(before, formula)) ||
        takeOccasion(formula, before);
      while (kept.length > 0 && isJoined(kept.at(-1)!)) kept.pop();
    }
    kept.push(part);
  }
  return kept;
}

const APPEALS = /^(?:request|ask-favour|ask-leave|appreciate|want-other|want-politely)/;

const appeals = ({ value }: Argument): boolean =>
  value.kind === 'clause'
    ? value.question || value.operators.some((operator) => APPEALS.test(operator))
    : value.kind === 'formula' && (isA(value, 'request') || isA(value, 'ask'));

/** 恐れ入ります。もう一度お願いします: where it opens an utterance that asks for something, it begs pardon. */
export function settleOpeningCourtesy(sentences: readonly Sentence[], lexicon: Lexicon): void {
  const [first, ...rest] = sentences.slice(0, 3).flatMap(({ parts }) => parts);
  const formula = first?.value;
  if (formula?.kind !== 'formula' || formula.cause || !isA(formula, 'obliged') || !rest.some(appeals)) return;
  const entry = suppliedEntry('begs-pardon', lexicon);
  if (entry) Object.assign(formula, { word: entry.word, entry });
}
