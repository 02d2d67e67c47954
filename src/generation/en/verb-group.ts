import type { Clause } from '../../rqlf/target.js';
import type { Agreement } from './agreement.js';
import { isModal } from './modals.js';
import { type VerbForm, verbForm } from './verb-forms.js';
import { splitFirst } from './words.js';

/** The verbs of one clause, inflected. */
export interface VerbGroup {
  /** The first auxiliary, modal or form of "be": it inverts, takes "not" and is followed by adverbs. */
  operator?: string | undefined;
  rest: string[];
}

function finiteForm(verb: string, past: boolean, { person, plural }: Agreement): string {
  if (verb !== 'be') return verbForm(verb, past ? 'past' : person === 3 && !plural ? 'third' : 'base');
  if (plural || person === 2) return past ? 'were' : 'are';
  return past ? 'was' : person === 1 ? 'am' : 'is';
}

/** Each verb with the form that it demands of the next. */
function chain({ verb, form, perfect, progressive, passive }: Clause): [string, VerbForm][] {
  const [head] = splitFirst(verb);
  const links: [string, VerbForm][] = [];
  if (perfect) links.push(['have', 'participle']);
  if (progressive && head !== 'be' && form !== 'gerund') links.push(['be', 'ing']);
  if (passive && head !== 'be') links.push(['be', 'participle']);
  return [...links, [head, 'base']];
}

/** "lie" is "lay, lain" where something says how or where, and otherwise "lied". */
function tellsLies({ verb, adjuncts }: Clause): boolean {
  return (
    verb === 'lie' && !adjuncts?.some((adjunct) => 'position' in adjunct && /^(?:where|goal)$/.test(adjunct.position))
  );
}

function mainForm(clause: Clause, verb: string, form: VerbForm): string {
  return verb === 'lie' && (form === 'past' || form === 'participle') && tellsLies(clause)
    ? 'lied'
    : verbForm(verb, form);
}

function inflect(clause: Clause, first: VerbForm): string[] {
  const links = chain(clause);
  return links.map(([verb], index) => mainForm(clause, verb, links[index - 1]?.[1] ?? first));
}

export function nonFiniteGroup(clause: Clause): VerbGroup {
  const verbs = inflect(clause, clause.form === 'gerund' ? 'ing' : 'base');
  return verbs.length > 1 ? { operator: verbs[0], rest: verbs.slice(1) } : { rest: verbs };
}

/** With `needsOperator`, "do" steps in where there is no other. */
export function finiteGroup(clause: Clause, subject: Agreement, needsOperator: boolean): VerbGroup {
  const { verb, tense } = clause;
  if (isModal(verb)) return { operator: splitFirst(verb)[0], rest: [] };
  const verbs = inflect(clause, 'base');
  if (tense === 'future') return { operator: 'will', rest: verbs };
  if (tense === 'conditional') return { operator: 'would', rest: verbs };
  const past = tense === 'past' || tense === 'preterite';
  const [first = '', ...rest] = verbs;
  if (rest.length > 0 || first === 'be') return { operator: finiteForm(first, past, subject), rest };
  if (needsOperator) return { operator: finiteForm('do', past, subject), rest: verbs };
  return { rest: [past ? mainForm(clause, first, 'past') : finiteForm(first, past, subject)] };
}
