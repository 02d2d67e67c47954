/* The forms that a predicate passes through. docs/endings.md gives an example of each. */

/** The further forms that a form counts as. `finite` can end a sentence, and `attr` can modify a noun. */
export const ALSO: ReadonlyMap<string, readonly string[]> = new Map([
  ['u', ['finite', 'attr']],
  ['ta', ['finite', 'attr']],
  ['ai', ['finite', 'attr']],
  ['nai', ['ai', 'finite', 'attr']],
  ['plain', ['finite', 'attr']],
  ['masu', ['finite', 'attr']],
  ['na', ['noun']],
  ['auxnoun', ['noun']],
  ['closed', ['finite']],
]);

/** Forms in which a phrase can end. */
export const FINAL: ReadonlySet<string> = new Set([
  ...ALSO.keys(),
  ...'finite attr te de kute i ku adverbial link link-closed content nominal'.split(' '),
  ...'command prohibition volitional ending last final'.split(' '),
]);

/** Each conjugation, with the end of its dictionary form, which inflection replaces. */
export const CONJUGATIONS: ReadonlyMap<string, RegExp> = new Map([
  ['v1', /る$/],
  ['v5', /[うくぐすつぬぶむる]$/],
  ['iku', /く$/],
  ['aru', /る$/],
  ['adj', /い$/],
  ['negadj', /い$/],
  ['suru', /する$/],
  ['kuru', /[く来]る$/],
]);

/** Whether a chain in this form counts as `finite` or `attr`. */
export function countsAs(form: string, other: string): boolean {
  return form === other || (ALSO.get(form)?.includes(other) ?? false);
}
