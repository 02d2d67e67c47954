import { diffWordsWithSpace } from 'diff';
import pc from 'picocolors';
import { chrf } from '../eval/metrics.js';
import { counted, section } from '../layout.js';
import { failed, isKnownFailure, passed, type Result } from './judge.js';

const row = (label: string, text: string): string => `${label.padEnd(10)}${text}`;

/** The old text and the new, each with the words that the other lacks in colour. */
function difference(label: string, old: string, now: string, colour: boolean): string[] {
  const { red, green, underline } = pc.createColors(colour);
  const changes = diffWordsWithSpace(old, now);
  const side = (own: 'added' | 'removed', paint: (text: string) => string): string =>
    changes
      .map((change) =>
        change[own] ? paint(underline(change.value)) : change.added || change.removed ? '' : change.value,
      )
      .join('');
  return [row(label, side('removed', red)), row('now', side('added', green))];
}

/** What a reader needs to see of one result. */
export function resultDetails(
  { testCase, language, output, verdict, faults, warnings }: Result,
  colour: boolean,
): string[] {
  const { ideals, accepted } = testCase.expected[language];
  const likeness = (reference: string): number => chrf([{ output, reference }]);
  const [ideal] = ideals.toSorted((one, other) => likeness(other) - likeness(one));
  const compared =
    accepted && accepted.text !== output
      ? [...(ideal ? [row('ideal', ideal)] : []), ...difference('accepted', accepted.text, output, colour)]
      : ideal && verdict !== 'ideal'
        ? difference('ideal', ideal, output, colour)
        : [row('now', output)];
  return [...compared, ...faults, ...warnings.map((warning) => row('warning', warning))];
}

export function failureKind({ verdict, faults }: Result): string {
  return faults.length > 0 ? 'failed' : verdict;
}

export function resultText(result: Result, colour: boolean): string {
  const { bold, red, yellow } = pc.createColors(colour);
  const { file, testCase, language } = result;
  const kind = isKnownFailure(result) ? yellow('known failure') : red(passed(result) ? 'new' : failureKind(result));
  return section(
    `${bold(`${file}:${testCase.line}`)} ${language} ${kind}: ${testCase.source}`,
    resultDetails(result, colour),
  ).join('\n');
}

export function summaryText(results: readonly Result[], colour: boolean): string {
  const { green, red } = pc.createColors(colour);
  const countsOf = (kinds: readonly string[]): string[] =>
    kinds.flatMap((kind) => {
      const count = results.filter((result) => failureKind(result) === kind).length;
      return count > 0 ? [`${count} ${kind}`] : [];
    });
  const passes = countsOf(['ideal', 'accepted']).join(', ');
  const known = results.filter(isKnownFailure).length;
  const parts = [
    `${results.filter(passed).length} of ${counted(results.length, 'case')} passed${passes && ` (${passes})`}`,
    ...(known > 0 ? [counted(known, 'known failure')] : []),
    ...countsOf(['changed', 'new', 'failed']),
  ];
  return (results.some(failed) ? red : green)(parts.join('; '));
}
