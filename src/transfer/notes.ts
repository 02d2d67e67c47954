import { isCompound, type Term } from '../rqlf/term.js';
import type { NounPhraseDecision } from './derivation.js';
import { Items, text } from './items.js';

function decision(args: readonly Term[]): NounPhraseDecision {
  const [word, head, reference, definiteness, number, details] = args;
  const outcome = (term: Term | undefined): [string, string] =>
    isCompound(term) ? [text(term.args[0]) ?? '', text(term.args[1]) ?? ''] : ['', ''];
  const [referenceValue, referenceReason] = outcome(reference);
  const [definitenessValue, definitenessReason] = outcome(definiteness);
  const [numberValue, numberReason] = outcome(number);
  const items = new Items(details);
  const scores = items.every('score').map(([category, sum]) => [text(category) ?? '', Number(sum)] as const);
  const owner = items.first('possessor');
  const determiner = items.atom('determiner');
  return {
    source: text(word) ?? '',
    target: text(isCompound(head) ? head.args[0] : head) ?? '',
    reference: referenceValue,
    definiteness: definitenessValue,
    number: numberValue,
    ...(determiner && { determiner }),
    ...(isCompound(owner) && { possessive: owner.args.flatMap((part) => text(part) ?? []).join(' ') }),
    ...(items.has('uncertain') && { uncertain: true }),
    reasons: { reference: referenceReason, definiteness: definitenessReason, number: numberReason },
    ...(scores.length > 0 && { scores: Object.fromEntries(scores) }),
  };
}

/** Reads `noun_phrase(Word, Noun, Reference-Why, Definiteness-Why, Number-Why, Details)` notes. */
export function decisionsIn(notes: readonly Term[]): NounPhraseDecision[] {
  return new Items(notes).every('noun_phrase').map(decision);
}
