import type { Language } from '../../rqlf/target.js';
import { UserError } from '../../user-error.js';

/** `before` and `after` are matched against the text on that side of a time. */
export type CueKind = Language | 'ja' | 'before' | 'after';

export type CuePattern = [kind: CueKind, name: string, pattern: string];

/** Gives the names of the cues that a text shows. */
export type CueFinder = (kind: CueKind, text: string) => string[];

function compile(name: string, pattern: string): RegExp {
  try {
    return new RegExp(pattern, 'i');
  } catch {
    throw new UserError(`cue_pattern for ${name}: "${pattern}" is not a regular expression`);
  }
}

/** Most dialogues name no time, so the patterns are loaded at their first use. */
export function cueFinder(load: () => readonly CuePattern[]): CueFinder {
  let patterns: readonly CuePattern[] | undefined;
  const compiled = new Map<CueKind, [string, RegExp][]>();
  return (kind, text) => {
    const cues =
      compiled.get(kind) ??
      (patterns ??= load())
        .filter(([other]) => other === kind)
        .map(([, name, pattern]): [string, RegExp] => [name, compile(name, pattern)]);
    compiled.set(kind, cues);
    return [...new Set(cues.filter(([, pattern]) => pattern.test(text)).map(([name]) => name))];
  };
}
