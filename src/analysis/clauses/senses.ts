import { type Entry, has } from '../../lexicon/entry.js';
import type { Lexicon } from '../../lexicon/index.js';
import { usualSense } from '../../lexicon/lexicon.js';
import type { Argument, Clause, Constituent } from '../../rqlf/source.js';
import { isMeasure } from './roles.js';
import { recordChoice } from './sense-choices.js';
import { isA, modifiersOf } from '../traits.js';

/** What the `when` column is tested against. */
export interface Setting {
  clause?: Clause;
  /** The noun that a postposition follows. */
  object?: Constituent;
  /** The noun whose sense is chosen, with its role once that is known. */
  own?: Pick<Argument, 'value'> & Partial<Argument>;
}

const CLAUSE_LINKS = new Set(['nominal', 'question', 'so-that']);

/** The adjectives, determiners and predicates of relative clauses before a noun. */
const descriptionsOf = (noun: Constituent): Constituent[] =>
  modifiersOf(noun).flatMap((modifier): Constituent[] => {
    const { entry } =
      'clause' in modifier
        ? modifier.clause
        : 'quality' in modifier
          ? modifier.quality
          : { entry: undefined, ...modifier };
    return entry ? [{ kind: 'quality', word: entry.word, entry, adverbs: [], operators: [] }] : [];
  });

const firstPartsOf = (noun: Constituent): Constituent[] =>
  modifiersOf(noun).flatMap((modifier) =>
    modifier.type === 'compound' || modifier.type === 'apposition' ? [modifier.value] : [],
  );

function valuesIn(role: string, { clause, object, own }: Setting): Constituent[] {
  if (role === 'described') return own ? descriptionsOf(own.value) : [];
  if (role === 'compound') return own ? firstPartsOf(own.value) : [];
  if (role === 'の' && object) return [object];
  const roles = role === 'に' ? ['に', 'へ'] : role === 'を' ? ['を', 'extent'] : [role];
  const topical = (marks: readonly string[]): boolean => role === 'は' && marks.includes('topic');
  return (clause?.arguments ?? [])
    .filter((argument) => (roles.includes(argument.role) && !isA(argument.value, 'times')) || topical(argument.marks))
    .map(({ value }) => value);
}

const conditionParts = new Map<string, { role: string; wanted?: string[] }>();

/** `を:food/drink`, split once. */
function partsOf(condition: string): { role: string; wanted?: string[] } {
  if (!conditionParts.has(condition)) {
    const [role = '', wanted] = condition.split(':');
    conditionParts.set(condition, { role, wanted: wanted?.split('/') });
  }
  return conditionParts.get(condition)!;
}

function holds(condition: string, setting: Setting): boolean {
  if (condition.startsWith('!')) return !holds(condition.slice(1), setting);
  const { clause, object } = setting;
  const operators = clause?.operators ?? [];
  switch (condition) {
    case 'ている':
      return operators[0] === 'progressive';
    case 'ておく':
      return /[てで]お[いかきくけこ][ぁ-ん]*(?:下さい)?$/.test(clause?.text ?? '');
    case 'passive':
      return operators[0] === 'passive';
    case 'past':
      return operators.includes('past') || operators.includes('experience');
    case 'nonpast':
      return (
        clause !== undefined &&
        clause.type === 'verb' &&
        !['past', 'progressive', 'experience'].some((name) => operators.includes(name))
      );
    case 'negative':
      return operators.includes('not') || operators.includes('must-not') || operators.includes('no-longer');
    case 'question':
      return clause?.question ?? false;
    case 'honorific':
      return clause?.registers.some((register) => register === 'honorific' || register === 'polite') ?? false;
    case 'respectful':
      return clause?.registers.some((register) => register === 'honorific' || register === 'humble') ?? false;
    case 'request':
      return operators.some((operator) => /^(?:request|ask-favour|appreciate|want-other)/.test(operator));
    case 'favour':
      return operators[0] === 'for-me';
    case 'can':
      return operators[0] === 'can' || operators[0] === 'passive-or-can';
    case 'asked':
      return valuesIn('quote', setting).some((value) => value.kind === 'clause' && value.question);
    case 'option':
      return clause?.arguments.some(({ marks }) => marks.includes('option')) ?? false;
    case 'clause':
      return [...(clause?.arguments.map(({ value }) => value) ?? []), ...(clause?.linked ?? [])].some(
        (value) => value.kind === 'clause' && CLAUSE_LINKS.has(value.link),
      );
  }
  const { role, wanted } = partsOf(condition);
  if (role === 'with')
    return wanted?.some((name) => has(clause?.entry, name) || clause?.entry?.spellings.includes(name)) ?? false;
  if (role === 'as') return wanted?.includes(setting.own?.role ?? '') ?? false;
  if (object && wanted === undefined && !setting.own) return isA(object, role);
  const values = valuesIn(role, setting);
  // An amount stands in for an object only where the sense names its class.
  if (wanted === undefined)
    return values.some(
      (value) => role !== 'を' || !isMeasure(value) || clause?.arguments.some((other) => other.role === 'を'),
    );
  return values.some((value) => wanted.some((property) => isA(value, property)));
}

/** A named word says more than a class, and a class more than a bare particle. */
function weight(condition: string, setting: Setting): number {
  if (condition === 'passive' || condition === 'ておく') return 4;
  if (condition.startsWith('!')) return 0.5;
  const { role, wanted } = partsOf(condition);
  if (wanted === undefined) return condition === 'ている' ? 2.5 : /^[a-z]/.test(condition) ? 1.5 : 1;
  const words = wanted.filter((property) => !/^[a-z]/.test(property));
  return valuesIn(role, setting).some((value) => words.some((word) => isA(value, word))) ? 3 : 2;
}

/** Of the senses whose conditions hold, the one that says most; the earlier one on a tie. */
export function fittingSense(entries: readonly Entry[], setting: Setting): Entry | undefined {
  let best: Entry | undefined;
  let most = -1;
  const unmet = entries.map(({ when }) => when.find((condition) => !holds(condition, setting)));
  for (const [at, entry] of entries.entries()) {
    if (unmet[at] !== undefined) continue;
    const said = entry.when.reduce((sum, condition) => sum + weight(condition, setting), 0);
    if (said > most) [best, most] = [entry, said];
  }
  recordChoice(setting.clause ?? setting.object ?? setting.own?.value, {
    senses: entries,
    unmet,
    chosen: best ?? usualSense(entries),
  });
  return best;
}

export function chooseSense(entries: readonly Entry[], setting: Setting): Entry | undefined {
  return fittingSense(entries, setting) ?? usualSense(entries);
}

/** Chooses the predicate's sense, and reduces an honorific to the plain verb while its register keeps who is meant. */
export function settleSense(clause: Clause, entries: readonly Entry[], lexicon: Lexicon): void {
  let entry = chooseSense(entries, { clause });
  // 必要な書類: alone before its noun, an adjective stays one if it can.
  const isAttribute =
    clause.type === 'adjective' && clause.arguments.length === 1 && clause.arguments[0]?.value.kind === 'gap';
  if (isAttribute && entry?.en.startsWith('v:')) entry = usualSense(entries);
  for (const register of ['humble', 'honorific', 'polite'] as const)
    if (has(entry, register)) clause.registers.push(register);
  if (entry?.plain) {
    if (has(entry, 'potential')) clause.operators.unshift('can');
    entry = chooseSense(
      lexicon.lookup(entry.plain, entry.pos).filter(({ plain }) => !plain),
      { clause },
    );
  } else if (has(entry, 'potential')) {
    clause.operators.unshift('can');
  }
  if (entry) adoptSense(clause, entry);
}

/** Takes away the endings that the sense says itself. */
export function adoptSense(clause: Clause, entry: Entry): void {
  clause.entry = entry;
  clause.word = entry.word;
  if (entry.when.includes('ている') && clause.operators[0] === 'progressive') clause.operators.shift();
  const negation = has(entry, 'absorbs') ? clause.operators.indexOf('not') : -1;
  if (negation >= 0) clause.operators.splice(negation, 1);
  if (entry.when.includes('passive') && clause.operators[0] === 'passive') clause.operators.shift();
}
