import type { Result } from './judge.js';

/** An output that has become ideal replaces an old accepted one too, or a relapse would pass. */
export function needsAccepting({ verdict, testCase, language, output }: Result): boolean {
  const { accepted } = testCase.expected[language];
  return verdict === 'changed' || verdict === 'new' || (accepted !== undefined && accepted.text !== output);
}

/** The suite's text with these outputs as the accepted ones. No other line changes. */
export function withAccepted(text: string, results: readonly Result[]): string {
  const lines = text.split('\n').map((line) => [line]);
  for (const { testCase, language, output } of results) {
    const { accepted } = testCase.expected[language];
    const field = `${language} accepted: ${output}`;
    if (!accepted) {
      lines[testCase.lastLine - 1]!.push(`  ${field}`);
      continue;
    }
    const [first, ...continued] = lines.slice(accepted.line - 1, accepted.lastLine) as [string[], ...string[][]];
    first[0] = first[0]!.replace(/\S.*/s, () => field);
    for (const line of continued) if (!line[0]!.trimStart().startsWith('#')) line.shift();
  }
  return lines.flat().join('\n');
}
