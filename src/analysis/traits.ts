import { type Entry, has } from '../lexicon/entry.js';
import type { Argument, Clause, Constituent, Modifier, Nominal } from '../rqlf/source.js';

/* What can be asked of an analysed constituent. */

export function entryOfValue(value: Constituent): Entry | undefined {
  if (value.kind === 'coordination') return value.items[0] && entryOfValue(value.items[0]);
  return 'entry' in value ? value.entry : undefined;
}

/** Whether it is of this class, has this flag, or is this word. */
export function isA(value: Constituent, property: string): boolean {
  switch (value.kind) {
    case 'coordination':
      return property === 'coordination' || value.items.some((item) => isA(item, property));
    case 'person':
      return value.sex === undefined && value.person === 3 && (value.number === 'singular' || value.antecedent)
        ? has(value.antecedent, property) || (value.antecedent?.spellings.includes(property) ?? false)
        : ['person', 'agent', 'concrete', 'entity'].includes(property);
    case 'time':
      return ['time', 'abstract', 'entity', ...(value.time.hour === undefined ? ['day'] : [])].includes(property);
    case 'name':
      if (value.type === 'person') return ['person', 'agent', 'concrete', 'entity'].includes(property);
      return (
        has(value.entry, property) ||
        property === value.type ||
        property === 'concrete' ||
        (property === 'agent' && value.type === 'organisation')
      );
    case 'adverb':
      return (
        has(value.entry, property) ||
        (property === 'time' && has(value.entry, 'when')) ||
        (value.entry?.spellings.includes(property) ?? false)
      );
    case 'text':
      return false;
    case 'clause':
      return property === 'abstract';
    default:
      return has(value.entry, property) || (value.entry?.spellings.includes(property) ?? false);
  }
}

export const isAny = (value: Constituent, ...properties: string[]): boolean =>
  properties.some((property) => isA(value, property));

export function isAnimateValue(value: Constituent): boolean {
  return value.kind === 'gap' ? value.animate : isA(value, 'agent') || isA(value, 'animal');
}

export function argumentOf(clause: Clause, role: string): Argument | undefined {
  return clause.arguments.find((argument) => argument.role === role);
}

export function modifiersOf(value: Constituent): Modifier[] {
  return ('modifiers' in value && value.modifiers) || [];
}

export const hasModifier = (value: Constituent, ...types: Modifier['type'][]): boolean =>
  modifiersOf(value).some(({ type }) => types.includes(type));

export function isNominalValue(value: Constituent): value is Nominal {
  return !['clause', 'quality', 'adverb', 'formula'].includes(value.kind);
}

/** The constituents directly inside one. */
export function childrenOf(value: Constituent): Constituent[] {
  if (value.kind === 'clause')
    return [...value.linked, ...value.arguments.map((argument) => argument.value), ...value.adverbs];
  if (value.kind === 'coordination') return value.items;
  if (value.kind === 'pattern') return value.parts.map((part) => part.value);
  if (value.kind === 'quality' || value.kind === 'adverb') return value.adverbs;
  if (value.kind === 'formula') return value.cause ? [value.cause] : [];
  const children: Constituent[] = [];
  for (const modifier of modifiersOf(value)) {
    if ('clause' in modifier) children.push(modifier.clause);
    else if ('value' in modifier) children.push(modifier.value);
    else if ('adverb' in modifier) children.push(modifier.adverb);
    else if ('quality' in modifier) children.push(modifier.quality);
  }
  return children;
}

export function everyConstituent(value: Constituent, found: Constituent[] = []): Constituent[] {
  found.push(value);
  for (const child of childrenOf(value)) everyConstituent(child, found);
  return found;
}

/** Whether it holds a question word, short of a question embedded in it. */
export function asksWh(value: Constituent): boolean {
  if (has(entryOfValue(value), 'wh')) return true;
  const asks = (modifier: Modifier): boolean =>
    (modifier.type === 'determiner' && has(modifier.entry, 'wh')) ||
    (modifier.type === 'count' && modifier.count.vague === 'which');
  return (
    modifiersOf(value).some(asks) ||
    childrenOf(value).some((child) => !(child.kind === 'clause' && child.question) && asksWh(child))
  );
}

/** Puts any number of arguments, or none, in the place of one. */
export function replaceArgument(clause: Clause, old: Argument, ...fresh: Argument[]): void {
  clause.arguments = clause.arguments.flatMap((other) => (other === old ? fresh : [other]));
}

export const isSpeaker = (value: Constituent): boolean => value.kind === 'person' && value.person === 1;

/** A plain clause that the Japanese only implies; without an entry, that of the copula. */
export function clauseOf(entry: Entry | undefined, link: string, parts: Argument[]): Clause {
  const plain = { operators: [], registers: [], question: false, adverbs: [], linked: [], text: '' };
  return {
    kind: 'clause',
    type: entry ? 'verb' : 'copula',
    word: entry?.word ?? 'だ',
    entry,
    link,
    arguments: parts,
    ...plain,
  };
}
