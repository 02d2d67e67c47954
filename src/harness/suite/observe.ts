import { type Discourse, NEW_DISCOURSE } from '../../dialogue/discourse.js';
import { usualSense } from '../../lexicon/lexicon.js';
import { translateTurn } from '../../pipeline/translation.js';
import type { Machinery } from '../../pipeline/utterance.js';
import { printTerm } from '../../rqlf/print.js';
import { compound, isCompound, isList, type Term } from '../../rqlf/term.js';
import type { NounPhraseDecision } from '../../transfer/derivation.js';
import type { Rule } from '../../transfer/engine.js';
import { entryFact } from '../../transfer/entry-facts.js';
import { decisionsIn } from '../../transfer/notes.js';
import { transferQuery } from '../../transfer/transfer.js';
import { groupBy, predicateOf } from '../clauses.js';
import { anonymous, subterms } from '../unify.js';
import { type Case, comparable } from './suite.js';

/** What came of one case. */
export interface Observation {
  /** The translation, or the printed target term. */
  output: string;
  /** The target term of each query that had a solution. */
  terms: Term[];
  nounPhrases: NounPhraseDecision[];
  warnings: string[];
  applied: Rule[];
}

const DEFAULT_FACTS = [compound('speech_act', 'inform'), compound('link', 'main')];

/** Nested lists of items mean the same as flat ones. */
export function flattened(term: Term): Term {
  if (isList(term)) return term.map(flattened).flatMap((item) => (isList(item) ? item : [item]));
  return isCompound(term) ? { ...term, args: term.args.map(flattened) } : term;
}

/** The usual sense of each word in the term. */
function lexiconFacts(term: Term, { lexicon, language }: Machinery): Term[] {
  const words = new Set([...subterms(term)].filter((part) => typeof part === 'string'));
  const senses = [...words].flatMap((word) => [...groupBy(lexicon.named(word), ({ pos }) => pos).values()]);
  return senses.map((entries) => entryFact(usualSense(entries)!, language, true));
}

function observeTransfer(
  { term, facts }: NonNullable<Case['rqlf']>,
  machinery: Machinery,
  trace: boolean,
): Observation {
  const defaults = DEFAULT_FACTS.filter((fact) => !facts.some((stated) => predicateOf(stated) === predicateOf(fact)));
  const query = transferQuery(term, [...facts, ...lexiconFacts(term, machinery), ...defaults]);
  const outcome = machinery.engine.solve({ ...query, trace });
  if (outcome.status !== 'solved') {
    const warnings = [outcome.status === 'failed' ? 'no transfer rule applies' : outcome.message];
    return { output: outcome.status, terms: [], nounPhrases: [], warnings, applied: [] };
  }
  const { answer, notes, applied } = outcome.solutions[0]!;
  const target = anonymous(flattened(answer));
  return {
    output: comparable(printTerm(target)),
    terms: [target],
    nounPhrases: decisionsIn(notes),
    warnings: [],
    applied,
  };
}

/** Runs the cases of one dialogue in order. */
export function observeDialogue(cases: readonly Case[], machinery: Machinery, trace: boolean): Observation[] {
  let discourse: Discourse = NEW_DISCOURSE;
  return cases.map(({ source, speaker, rqlf }) => {
    if (rqlf) return observeTransfer(rqlf, machinery, trace);
    const turn = translateTurn(source, speaker, discourse, machinery, { trace });
    discourse = turn.discourse;
    const { text, nounPhrases, warnings } = turn.translation;
    const steps = turn.sentences.flatMap((sentence) => sentence.steps);
    const terms = steps.flatMap(({ target }) => (target === undefined ? [] : [anonymous(target)]));
    const output = comparable(text);
    return { output, terms, nounPhrases, warnings, applied: steps.flatMap(({ applied }) => applied) };
  });
}
