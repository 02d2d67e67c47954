import { type Ending, parseEndings } from '../../analysis/endings/ending.js';
import { CONJUGATIONS, FINAL } from '../../analysis/endings/forms.js';
import type { DataFile } from '../../data-files.js';
import type { Problem } from '../../rqlf/read.js';
import { placeOf } from '../clauses.js';

/** The forms that stems start in, besides the conjugations. */
const STEM_FORMS = /^(?:v5.|verbal|o|noun)$/;

const nameOf = (effect: string): string => effect.replace(/^[>!]/, '');

function looseForms(endings: readonly Ending[]): Problem[] {
  const reached = new Set([...FINAL, ...CONJUGATIONS.keys(), ...endings.map(({ next }) => next)]);
  const followed = new Set([...FINAL, 'v5', 'd', ...endings.flatMap(({ after }) => after)]);
  return endings.flatMap(({ after, next, file, line }) =>
    [
      ...after.filter((form) => form === 'v5' || (!reached.has(form) && !STEM_FORMS.test(form))),
      ...(followed.has(next) ? [] : [next]),
    ].map((form) => ({
      file,
      line,
      cause: `no predicate passes through "${form}"`,
      mend: 'use a form from docs/endings.md',
    })),
  );
}

/** An operator or link that only one line gives and no rule names is most likely misspelt. */
function idleEffects(endings: readonly Ending[], known: ReadonlySet<string>): Problem[] {
  const uses = new Map<string, number>();
  for (const name of endings.flatMap(({ effects }) => effects.map(nameOf))) uses.set(name, (uses.get(name) ?? 0) + 1);
  return endings.flatMap(({ effects, file, line }) =>
    effects
      .map(nameOf)
      .filter((name) => /^[a-z]/.test(name) && uses.get(name) === 1 && !known.has(name))
      .map((name) => ({
        file,
        line,
        cause: `no rule translates "${name}"`,
        mend: 'mend its spelling, or write a rule',
      })),
  );
}

/** A line is a duplicate when earlier lines lead all its spellings from the same forms to the same form. */
function duplicates(endings: readonly Ending[]): Problem[] {
  const first = new Map<string, Ending>();
  return endings.flatMap((ending) => {
    const { after, texts, next, effects, file, line } = ending;
    const kind = [
      next,
      effects.find((effect) => effect[0] === '>'),
      effects.some((effect) => effect[0] === '!'),
    ].join();
    const keys = after.flatMap((form) => texts.map((text) => `${form} ${text} ${kind}`));
    const earlier = keys.map((key) => first.get(key));
    for (const key of keys) if (!first.has(key)) first.set(key, ending);
    if (!earlier[0] || earlier.includes(undefined)) return [];
    return [{ file, line, cause: `duplicate of ${placeOf(earlier[0])}, so it is never chosen`, mend: 'remove one' }];
  });
}

/** Checks the layers of endings, topmost first and the shipped one last, against the rules that translate them. */
export function checkEndings(layers: readonly (readonly DataFile[])[], rules: readonly DataFile[]): Problem[] {
  const parsed = layers.map((files) => files.map(parseEndings));
  const malformed = parsed
    .flat()
    .flatMap(({ problems }) => problems)
    .map(({ file, line, message }) => {
      const [cause = '', mend = ''] = message.split('; ');
      return { file, line, cause, mend };
    });
  const endings = parsed.map((files) => files.flatMap((file) => file.endings));
  // Analysis itself consumes some of the shipped operators.
  const shipped = endings.at(-1)?.flatMap(({ effects }) => effects.map(nameOf)) ?? [];
  const known = new Set([...shipped, ...rules.flatMap(({ text }) => text.match(/[a-z][\w-]*/g) ?? [])]);
  const all = endings.flat();
  return [...malformed, ...looseForms(all), ...idleEffects(all, known), ...endings.flatMap(duplicates)];
}
