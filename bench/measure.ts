import { spawnSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';

/** What one whole process used: seconds, and megabytes of peak resident memory. */
export interface Cost {
  wall: number;
  cpu: number;
  memory: number;
}

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.max(0, Math.ceil(share * values.length) - 1)]!;
}

function measure(probe: string, args: readonly string[]): Cost {
  const start = performance.now();
  const { status, stderr, output, error } = spawnSync(
    process.execPath,
    ['--import', pathToFileURL(probe).href, ...args],
    {
      stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
      encoding: 'utf8',
      maxBuffer: Infinity,
    },
  );
  const wall = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`node ${args.join(' ')} failed: ${error?.message ?? stderr.trim()}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(output[3]!) as NodeJS.ResourceUsage;
  return { wall, cpu: (userCPUTime + systemCPUTime) / 1e6, memory: maxRSS / 1024 };
}

function medianCost(costs: readonly Cost[]): Cost {
  const median = (kind: keyof Cost): number =>
    percentile(
      costs.map((cost) => cost[kind]),
      0.5,
    );
  return { wall: median('wall'), cpu: median('cpu'), memory: median('memory') };
}

/** Runs the commands in turns, so that a change in the machine's load meets all alike. Gives the medians. */
export function sideBySide(probe: string, commands: readonly (readonly string[])[], rounds: number): Cost[] {
  const results = Array.from({ length: rounds }, () => commands.map((args) => measure(probe, args)));
  return commands.map((_, at) => medianCost(results.map((round) => round[at]!)));
}
