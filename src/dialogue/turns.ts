import { hasOperator } from '../analysis/forms.js';
import type { Analysis } from '../analysis/index.js';
import { politenessOf } from '../analysis/politeness.js';
import { argumentOf, entryOfValue, everyConstituent, isA, isAny } from '../analysis/traits.js';
import { has, hasAny } from '../lexicon/entry.js';
import type { Clause, Constituent, Name } from '../rqlf/source.js';
import { addressedName } from './address.js';
import { type Discourse, MOST_SPEAKERS, nextTurn, type Voice } from './discourse.js';

/* What an utterance shows of its speaker. The words are in lexicon/groups/dialogue.tsv. */

export const STRONGEST_LEANING = 5;

const WISHES = ['want', 'want-politely', 'want-other', 'want-other-politely', 'request', 'ask-favour', 'intend'];

/** 予約する, or 予約を with any verb. */
const isAboutOrder = ({ entry, arguments: parts }: Clause): boolean =>
  has(entry, 'order') || parts.some(({ value }) => isA(value, 'order'));

function leaningOfClause(clause: Clause): number {
  const { entry, registers, question, link } = clause;
  const topic = argumentOf(clause, 'が')?.value;
  if (topic && isA(topic, 'house-news') && !question && link === 'main' && registers.length > 0) return 1;
  if (!isAboutOrder(clause)) return has(entry, 'staff-talk') && !hasOperator(clause, ...WISHES) ? 1 : 0;
  if (registers.includes('honorific') && !hasOperator(clause, 'ask-favour')) return 0;
  const wishes = hasOperator(clause, ...WISHES) || has(entry, 'begs');
  const isHearers = clause.arguments.some(({ value }) => value.kind === 'noun' && value.honorific);
  if (wishes || (question && hasOperator(clause, 'can'))) return isHearers ? 0 : -1;
  // 予約が取れました: the outcome of an order is the clerk's to report.
  const isOutcome = hasOperator(clause, 'can') || hasAny(entry, 'outcome', 'staff-talk');
  return isOutcome && link === 'main' && !question && registers.length > 0 && hasOperator(clause, 'past', 'not')
    ? 1
    : 0;
}

function leaningOf(value: Constituent): number {
  if (value.kind === 'clause') return leaningOfClause(value);
  if (value.kind === 'noun' && value.honorific && isAny(value, 'order', 'patronage')) return 1;
  return Number(has(entryOfValue(value), 'staff-talk'));
}

/** 森と申します, 森です */
export function ownName(clause: Clause): Name | undefined {
  const states = clause.type === 'copula' || has(clause.entry, 'introduces');
  if (!states || clause.link !== 'main' || clause.question || clause.operators.length > 0) return undefined;
  const subject = argumentOf(clause, 'が')?.value;
  if (subject && !(subject.kind === 'person' && subject.person === 1)) return undefined;
  const name = clause.arguments.find(({ role }) => ['predicate', 'と', 'quote'].includes(role))?.value;
  return name?.kind === 'name' && name.type === 'person' && !name.title ? name : undefined;
}

/** Starts the next utterance, and notes how its speaker talks. */
export function takeTurn(discourse: Discourse, speaker: string, analyses: readonly Analysis[]): Discourse {
  const { voices = [], casualSpeakers } = discourse;
  const values = analyses.flatMap(({ sentence }) => sentence.parts.flatMap(({ value }) => everyConstituent(value)));
  // Lines without a label may be anyone's, so nothing is kept from one to the next.
  const known = speaker === '' ? undefined : voices.find(({ name }) => name === speaker);
  const leaning = values.reduce((sum, value) => sum + leaningOf(value), known?.leaning ?? 0);
  const politeness = politenessOf(analyses);
  const polite = politeness === 'polite' || (known?.polite === true && politeness !== 'familiar');
  const introduced = values.flatMap((value) => (value.kind === 'clause' && ownName(value)) || [])[0]?.word;
  const [last] = voices;
  const called = known?.called ?? introduced ?? (last?.name === speaker ? undefined : last?.calls);
  const calls =
    analyses.flatMap(({ sentence }) => addressedName(sentence) ?? []).at(-1) ??
    (last === known ? known?.calls : undefined);
  const voice: Voice = {
    name: speaker,
    leaning: Math.max(-STRONGEST_LEANING, Math.min(STRONGEST_LEANING, leaning)),
    ...(polite && { polite }),
    ...(called && { called }),
    ...(calls && { calls }),
  };
  const others = casualSpeakers.filter((other) => other !== speaker);
  const isCasual = !polite && (politeness !== undefined || others.length < casualSpeakers.length);
  return {
    ...nextTurn(discourse, speaker),
    casualSpeakers: isCasual ? [speaker, ...others].slice(0, MOST_SPEAKERS) : others,
    voices: [voice, ...voices.filter(({ name }) => name !== speaker && name !== '')].slice(0, MOST_SPEAKERS),
  };
}
