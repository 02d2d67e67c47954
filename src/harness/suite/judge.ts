import { printTerm } from '../../rqlf/print.js';
import { readTerm } from '../../rqlf/read.js';
import type { Language } from '../../rqlf/target.js';
import type { NounPhraseDecision } from '../../transfer/derivation.js';
import { subsumes } from '../unify.js';
import { flattened, type Observation } from './observe.js';
import type { Case, ExpectedQterm } from './suite.js';

/**
 * `ideal`: it is one of the ideal outputs, or only qterms are asked for. `accepted`: it is the last accepted one,
 * and the case has no ideal. `known`: it is the last accepted one, but falls short of the ideals.
 * `changed`: it is neither ideal nor accepted. `new`: nothing is expected yet.
 */
export type Verdict = 'ideal' | 'accepted' | 'known' | 'changed' | 'new';

export interface Result {
  file: string;
  dialogue: string;
  testCase: Case;
  language: Language;
  output: string;
  verdict: Verdict;
  /** Failures that accepting cannot mend: wrong qterms, and engines that disagree. */
  faults: string[];
  warnings: string[];
}

export function passed({ verdict, faults }: Result): boolean {
  return faults.length === 0 && (verdict === 'ideal' || verdict === 'accepted');
}

export function isKnownFailure({ verdict, faults }: Result): boolean {
  return faults.length === 0 && verdict === 'known';
}

/** Whether the result fails the run. */
export function failed(result: Result): boolean {
  return !passed(result) && !isKnownFailure(result);
}

/** The verdict on an output that is accepted, and is no ideal. */
export function verdictOnAccepted({ expected }: Case, language: Language): Verdict {
  return expected[language].ideals.length > 0 ? 'known' : 'accepted';
}

export function verdictOn(testCase: Case, language: Language, { output, terms }: Observation): Verdict {
  const { expected, rqlf } = testCase;
  const { ideals, accepted, qterms } = expected[language];
  const matches = (ideal: string): boolean =>
    rqlf ? terms.some((target) => subsumes(flattened(readTerm(ideal)), target)) : ideal === output;
  if (ideals.some(matches)) return 'ideal';
  if (accepted?.text === output) return verdictOnAccepted(testCase, language);
  if (accepted || ideals.length > 0) return 'changed';
  return qterms.length > 0 ? 'ideal' : 'new';
}

/** Several expectations of one noun are held against its noun phrases in order. */
export function qtermFaults(expected: readonly ExpectedQterm[], decisions: readonly NounPhraseDecision[]): string[] {
  const waiting = [...decisions];
  return expected.flatMap(({ noun, features, reason }) => {
    const wanted = `qterm of ${noun}: expected ${[...features, ...(reason ? ['by', reason] : [])].join(' ')}`;
    const at = waiting.findIndex(({ source }) => source === noun);
    if (at < 0)
      return [`${wanted}, but the noun phrases are: ${decisions.map(({ source }) => source).join(', ') || 'none'}`];
    const { reference, definiteness, number, reasons } = waiting.splice(at, 1)[0]!;
    const agrees = features.every((feature) => [reference, definiteness, number].includes(feature));
    if (agrees && (!reason || Object.values(reasons).includes(reason))) return [];
    const got = Object.entries({ reference, definiteness, number }).map(
      ([name, value]) => `${value} by ${reasons[name as keyof typeof reasons]}`,
    );
    return [`${wanted}, but got ${got.join(', ')}`];
  });
}

export function engineFaults(tau: Observation, swi: Observation): string[] {
  const views: [string, (observation: Observation) => string][] = [
    ['output', ({ output }) => output],
    ['target RQLF', ({ terms }) => printTerm(terms)],
    ['noun phrases', ({ nounPhrases }) => JSON.stringify(nounPhrases)],
    ['warnings', ({ warnings }) => warnings.join('; ')],
  ];
  const [name, view] = views.find(([, show]) => show(tau) !== show(swi)) ?? [];
  return view ? [`the engines differ in their ${name}`, `tau: ${view(tau)}`, `swi: ${view(swi)}`] : [];
}
