import type { Clause } from '../../rqlf/target.js';
import type { Agreement } from './agreement.js';
import { isModal } from './modals.js';
import { type VerbForm, verbForm } from './verb-forms.js';
import { splitFirst, wordMap, wordSet } from './words.js';

/** The verbs of one clause, inflected. */
export interface VerbGroup {
  /** The first auxiliary, modal or form of "be": it inverts, takes "not" and is followed by adverbs. */
  operator?: string | undefined;
  rest: string[];
}

const CONTRACTIONS = wordMap(`
  do:don't does:doesn't did:didn't can:can't will:won't could:couldn't am:aren't is:isn't are:aren't was:wasn't
  were:weren't have:haven't has:hasn't had:hadn't would:wouldn't should:shouldn't must:mustn't`);
const ALWAYS_CONTRACTED = wordSet('do does did can will could');

/** The operator with "not" in one word. Statements contract only the commonest. */
export function contracted(operator: string, inverted: boolean): string | undefined {
  return inverted || ALWAYS_CONTRACTED.has(operator) ? CONTRACTIONS.get(operator) : undefined;
}

function finiteForm(verb: string, past: boolean, { person, plural }: Agreement): string {
  if (verb !== 'be') return verbForm(verb, past ? 'past' : person === 3 && !plural ? 'third' : 'base');
  if (plural || person === 2) return past ? 'were' : 'are';
  return past ? 'was' : person === 1 ? 'am' : 'is';
}

/** Each verb with the form that it demands of the next. */
function chain({ verb, perfect, progressive, passive }: Clause): [string, VerbForm][] {
  const [head] = splitFirst(verb);
  const links: [string, VerbForm][] = [];
  if (perfect) links.push(['have', 'participle']);
  if (progressive && head !== 'be') links.push(['be', 'ing']);
  if (passive && head !== 'be') links.push(['be', 'participle']);
  return [...links, [head, 'base']];
}

function inflect(links: [string, VerbForm][], first: VerbForm): string[] {
  return links.map(([verb], index) => verbForm(verb, links[index - 1]?.[1] ?? first));
}

export function nonFiniteGroup(clause: Clause): VerbGroup {
  const verbs = inflect(chain(clause), clause.form === 'gerund' ? 'ing' : 'base');
  return verbs.length > 1 ? { operator: verbs[0], rest: verbs.slice(1) } : { rest: verbs };
}

/** With `needsOperator`, "do" steps in where there is no other. */
export function finiteGroup(clause: Clause, subject: Agreement, needsOperator: boolean): VerbGroup {
  const { verb, tense } = clause;
  if (isModal(verb)) return { operator: splitFirst(verb)[0], rest: [] };
  const links = chain(clause);
  const verbs = inflect(links, 'base');
  if (tense === 'future') return { operator: 'will', rest: verbs };
  if (tense === 'conditional') return { operator: 'would', rest: verbs };
  const past = tense === 'past' || tense === 'preterite';
  const [first = '', ...rest] = verbs;
  if (rest.length > 0 || first === 'be') return { operator: finiteForm(first, past, subject), rest };
  if (needsOperator) return { operator: finiteForm('do', past, subject), rest: verbs };
  return { rest: [finiteForm(first, past, subject)] };
}
