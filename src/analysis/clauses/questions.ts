import { has } from '../../lexicon/entry.js';
import type { Clause } from '../../rqlf/source.js';
import { hasAdverb } from '../forms.js';
import type { Phrase } from '../phrases/phrases.js';
import { asksWh, everyConstituent } from '../traits.js';

/* Whether a clause asks, beyond what its ending shows. */

/** ありませんか, できませんか: the negation only makes the question polite. */
function softenNegativeQuestion(clause: Clause, { chain }: Phrase): void {
  const { operators, entry } = clause;
  if (
    !clause.question ||
    (clause.link !== 'main' && operators[0] !== 'can') ||
    operators.at(operators.at(-1) === 'wonder' ? -2 : -1) !== 'not' ||
    chain?.operators.includes('explained')
  )
    return;
  if (clause.arguments.some(({ marks }) => marks.includes('しか')) || hasAdverb(clause, 'still')) return;
  const available = has(entry, 'existential') || (has(entry, 'schedule') && has(entry, 'state')) || has(entry, 'knows');
  if (operators[0] === 'can') clause.operators = ['can', 'tentative'];
  else if (available && operators.length === 1) clause.operators = [];
}

const OPEN_CHOICES = ['even-if', 'depending', 'depends'];

/** In 何をしても and どんな人でも the question word asks nothing. */
function isConcessive(clause: Clause): boolean {
  return [...everyConstituent(clause)].some(
    (value) =>
      value.kind === 'clause' &&
      ([value.link, ...value.operators].some((name) => OPEN_CHOICES.includes(name)) ||
        value.arguments.some(({ marks }) => marks.includes('でも') || marks.includes('も'))),
  );
}

/** 3時ですね reads an arrangement back. */
function readsBack({ type, operators, arguments: parts }: Clause): boolean {
  const named = parts.some(({ value }) => value.kind === 'time' || value.kind === 'name');
  return type === 'copula' && operators.at(-1) === 'agreement' && named && parts.every(({ role }) => role !== 'が');
}

/** よね looks for assent, unless the speaker tells of a wish or confides something. */
function seeksAssent({ text, operators }: Clause): boolean {
  const wills = operators.some((operator) => /^(?:want|volitional|request|imperative)/.test(operator));
  return /(?<!んだ|んです)よね$/.test(text) && !wills;
}

export function settleQuestion(clause: Clause, phrase: Phrase): void {
  if (clause.link === 'main' && (readsBack(clause) || seeksAssent(clause))) clause.question = true;
  softenNegativeQuestion(clause, phrase);
}

/** A question word asks even without か. */
export function markWhQuestion(clause: Clause): void {
  if (clause.link === 'main' && !clause.question && asksWh(clause) && !isConcessive(clause)) clause.question = true;
  // 何があったのだろう asks nobody.
  if (clause.link === 'main' && asksWh(clause) && clause.operators.at(-1) === 'probably') {
    clause.operators.splice(-1, 1, ...(clause.registers.includes('polite') ? [] : ['wonder']));
  }
}
