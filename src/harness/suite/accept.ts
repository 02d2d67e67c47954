import type { Result } from './judge.js';

export function isIdeal({ verdict, testCase, language }: Result): boolean {
  return verdict === 'ideal' && testCase.expected[language].ideals.length > 0;
}

/** An output that has become ideal does away with the old accepted one, or a relapse would go unnoticed. */
export function needsAccepting(result: Result): boolean {
  const { accepted } = result.testCase.expected[result.language];
  return accepted ? accepted.text !== result.output : !isIdeal(result);
}

/** The suite's text with these outputs as the accepted ones, unless they are ideal. No other line changes. */
export function withAccepted(text: string, results: readonly Result[]): string {
  const lines = text.split('\n').map((line) => [line]);
  for (const result of results) {
    const { testCase, language, output } = result;
    const { accepted } = testCase.expected[language];
    const field = `${language} accepted: ${output}`;
    if (!accepted) {
      lines[testCase.lastLine - 1]!.push(`  ${field}`);
      continue;
    }
    const [first, ...continued] = lines.slice(accepted.line - 1, accepted.lastLine) as [string[], ...string[][]];
    if (isIdeal(result)) first.shift();
    else first[0] = first[0]!.replace(/\S.*/s, () => field);
    for (const line of continued) if (!line[0]!.trimStart().startsWith('#')) line.shift();
  }
  return lines.flat().join('\n');
}
