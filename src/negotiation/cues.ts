import type { Language } from '../rqlf/target.js';
import { compound } from '../rqlf/term.js';
import type { Engine } from '../transfer/engine.js';
import { UserError } from '../user-error.js';

/** `before` and `after` are matched against the text on that side of a time. */
export type CueKind = Language | 'ja' | 'before' | 'after';

/** Gives the names of the cues that a text shows. */
export type CueFinder = (kind: CueKind, text: string) => string[];

const finders = new WeakMap<Engine, CueFinder>();

function compile(name: string, pattern: string): RegExp {
  try {
    return new RegExp(pattern, 'i');
  } catch {
    throw new UserError(`cue_pattern for ${name}: "${pattern}" is not a regular expression`);
  }
}

function load(engine: Engine): CueFinder {
  const row = ['Kind', 'Name', 'Pattern'].map((variable) => ({ variable }));
  const all = { variable: 'All' };
  const outcome = engine.solve({
    goal: compound('findall', row, compound('cue_pattern', ...row), all),
    template: all,
    facts: [],
  });
  const rows = (outcome.status === 'solved' ? outcome.solutions[0]?.answer : []) as [CueKind, string, string][];
  const compiled = new Map<CueKind, [string, RegExp][]>();
  return (kind, text) => {
    const cues =
      compiled.get(kind) ??
      rows
        .filter(([other]) => other === kind)
        .map(([, name, pattern]): [string, RegExp] => [name, compile(name, pattern)]);
    compiled.set(kind, cues);
    return [...new Set(cues.filter(([, pattern]) => pattern.test(text)).map(([name]) => name))];
  };
}

/** The `cue_pattern/3` facts of the shipped rules and the domains. */
export function cueFinder(engine: Engine): CueFinder {
  const finder = finders.get(engine) ?? load(engine);
  finders.set(engine, finder);
  return finder;
}
