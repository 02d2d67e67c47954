import type { Place } from '../analysis/nouns/cues.js';
import { entryOfValue } from '../analysis/traits.js';
import type { Constituent, Modifier, Noun } from '../rqlf/source.js';

/* The words and classes around a noun. No rule asks for them, so they go to the model only and keep the terms small. */

const classOf = (value: Constituent): string => entryOfValue(value)?.classes.at(-1) ?? value.kind;

function modifierNames(modifier: Modifier): string[] {
  if (modifier.type === 'quality') return [`adjective_class:${classOf(modifier.quality)}`];
  if ('clause' in modifier) {
    const gap = modifier.clause.arguments.find(({ value }) => value.kind === 'gap');
    return [`gap:${gap?.role ?? ''}`, `clause_word:${modifier.clause.word}`];
  }
  if (!('value' in modifier)) return [];
  const { type, value } = modifier;
  return [`${type}_class:${classOf(value)}`, ...('word' in value ? [`${type}_word:${value.word}`] : [])];
}

export function neighbourNames(noun: Noun, { clause, argument }: Place): string[] {
  const own = noun.modifiers.flatMap(modifierNames);
  if (!clause || !argument) return own;
  const others = clause.arguments.filter((other) => other !== argument && !other.marks.includes('guessed'));
  return [
    ...own,
    `link:${clause.link}`,
    `frame:${argument.role}${clause.entry?.en ?? clause.word}`,
    ...others.map(({ role, value }) => `beside:${role}${classOf(value)}`),
  ];
}
