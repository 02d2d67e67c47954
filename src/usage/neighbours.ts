import type { Place } from '../analysis/nouns/cues.js';
import { entryOfValue } from '../analysis/traits.js';
import type { Clause, Constituent, Modifier, Noun } from '../rqlf/source.js';
import { expectedOwner } from './owner.js';

/* The words and classes around a noun. No rule asks for them, so they go to the model only and keep the terms small. */

const classOf = (value: Constituent): string => entryOfValue(value)?.classes.at(-1) ?? value.kind;

function modifierNames(modifier: Modifier): string[] {
  if (modifier.type === 'quality') return [`adjective_class:${classOf(modifier.quality)}`];
  if ('clause' in modifier) {
    const { arguments: parts, word, type, operators } = modifier.clause;
    const gap = parts.find(({ value }) => value.kind === 'gap');
    return [`gap:${gap?.role ?? ''}`, `clause_word:${word}`, `clause_form:${gap?.role ?? ''}${type}${operators.join()}`];
  }
  if (!('value' in modifier)) return [];
  const { type, value } = modifier;
  const own = [`${type}_class:${classOf(value)}`, ...('word' in value ? [`${type}_word:${value.word}`] : [])];
  if (modifier.type !== 'of') return own;
  const inner = 'modifiers' in value ? (value.modifiers ?? []) : [];
  return [...own, `of_role:${modifier.role}`, ...inner.map((each) => `of_has:${each.type}`)];
}

function clauseNames(noun: Noun, clause: Clause): string[] {
  return [`link:${clause.link}`, `owner:${expectedOwner(noun, clause)}`];
}

/** A noun under another shares much with it: 会議の資料を配る. */
function namesAbove(noun: Noun, { head, modifier, place }: NonNullable<Place['under']>): string[] {
  const { clause, argument } = place;
  return [
    `under:${modifier.type === 'of' ? modifier.role : modifier.type}`,
    `above:${head?.entry?.en ?? ''}`,
    ...(argument ? [`above_role:${argument.role}${argument.marks.includes('topic') ? 'は' : ''}`] : []),
    ...(clause ? [`above_form:${clause.type}${clause.operators.includes('past') ? 'た' : ''}`] : []),
    ...(clause ? clauseNames(noun, clause) : []),
  ];
}

export function neighbourNames(noun: Noun, { clause, argument, under }: Place): string[] {
  const own = [...noun.modifiers.flatMap(modifierNames), ...(under ? namesAbove(noun, under) : [])];
  if (!clause || !argument) return own;
  const others = clause.arguments.filter((other) => other !== argument && !other.marks.includes('guessed'));
  return [
    ...own,
    ...clauseNames(noun, clause),
    `frame:${argument.role}${clause.entry?.en ?? clause.word}`,
    `form:${argument.role}${clause.type}${clause.operators.join()}`,
    ...(clause.tones ?? []).map((tone) => `tone:${tone}`),
    ...others.map(({ role, value }) => `beside:${role}${classOf(value)}`),
  ];
}
