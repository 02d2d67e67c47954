import { type CueFinder, cueFinder, type CuePattern } from '../analysis/talk/cues.js';
import { compound } from '../rqlf/term.js';
import type { Engine } from '../transfer/engine.js';

const finders = new WeakMap<Engine, CueFinder>();

function cuePatterns(engine: Engine): CuePattern[] {
  const row = ['Kind', 'Name', 'Pattern'].map((variable) => ({ variable }));
  const all = { variable: 'All' };
  const outcome = engine.solve({
    goal: compound('findall', row, compound('cue_pattern', ...row), all),
    template: all,
    facts: [],
  });
  return (outcome.status === 'solved' ? outcome.solutions[0]?.answer : []) as CuePattern[];
}

/** The `cue_pattern/3` facts of the shipped rules and the domains, for analysis to look for. */
export function cuesOfRules(engine: Engine): CueFinder {
  const finder = finders.get(engine) ?? cueFinder(() => cuePatterns(engine));
  finders.set(engine, finder);
  return finder;
}
