import { type Entry, has } from '../lexicon/entry.js';
import { usualSense } from '../lexicon/lexicon.js';
import type { Count, Lexeme, Modifier, Name, Nominal, Noun, Person } from '../rqlf/source.js';
import type { Builder } from './builder.js';
import { romanise, romaniseName } from './romanise.js';
import type { Unit } from './unit.js';

/* The head of a noun phrase: one word, or a compound. */

export function lexemeOf(unit: Unit, { sentence }: Builder, entry = usualSense(unit.entries)): Lexeme {
  if (entry) return { word: entry.word, entry };
  const inflects = unit.chain !== undefined && unit.word.length > 0;
  const reading = inflects ? sentence.readingOf(unit.word) : sentence.reading(unit.start, unit.end);
  return { word: unit.word, romanised: romanise(reading) };
}

export function personOf(entry: Entry): Person | undefined {
  const person = has(entry, 'first') ? 1 : has(entry, 'second') ? 2 : has(entry, 'third') || has(entry, 'reflexive') ? 3 : undefined;
  if (!person) return undefined;
  const sex = has(entry, 'male') ? 'male' : has(entry, 'female') ? 'female' : undefined;
  return { kind: 'person', person, number: has(entry, 'pl') ? 'plural' : 'singular', ...(sex && { sex }), ...(has(entry, 'reflexive') && { reflexive: true }) };
}

export function countedNoun(count: Count): Nominal {
  const { counter } = count;
  const modifiers: Modifier[] = [{ type: 'count', count }];
  return counter ? { kind: 'noun', word: counter.word, entry: counter, modifiers } : { kind: 'noun', word: '', modifiers };
}

function single(unit: Unit, builder: Builder): Nominal {
  if (unit.time) return { kind: 'time', time: unit.time, modifiers: [] };
  if (unit.count) return countedNoun(unit.count);
  if (unit.category === 'text' || unit.category === 'quotation') {
    return { kind: 'text', text: unit.word, ...(unit.category === 'quotation' && { quotation: 'speech' as const }), modifiers: [] };
  }
  if (unit.category === 'name') return nameOf([unit], undefined, builder);
  const lexeme = lexemeOf(unit, builder);
  const person = lexeme.entry?.pos === 'pron' ? personOf(lexeme.entry) : undefined;
  const honorific = /^[おご御]/.test(unit.word) && !/^[おご御]/.test(lexeme.word);
  return person ?? { kind: 'noun', ...lexeme, modifiers: unit.affix ? [{ type: 'affix', affix: unit.affix }] : [], ...(honorific && { honorific }) };
}

function nameOf(units: readonly Unit[], title: Entry | undefined, builder: Builder): Name {
  const [first, ...rest] = units.map((unit): Lexeme => {
    const entry = unit.category === 'name' ? usualSense(unit.entries) : undefined;
    if (entry) return { word: entry.word, entry };
    const romanised = unit.category === 'text' ? unit.word : romaniseName(builder.sentence.reading(unit.start, unit.end));
    return { word: unit.word, romanised };
  }) as [Lexeme, ...Lexeme[]];
  const last = units.at(-1);
  const known = usualSense(last?.entries ?? []);
  const byEntry = has(known, 'person') ? 'person' : has(known, 'organisation') ? 'organisation' : known && 'place';
  const type = title && !has(known, 'organisation') ? 'person' : (byEntry ?? last?.nameType ?? 'person');
  return { kind: 'name', ...first, type, rest, ...(title && type === 'person' && { title }), modifiers: [] };
}

const isPersonalName = (unit: Unit): boolean =>
  unit.category === 'name' && (unit.nameType === 'person' || has(unit.entries[0], 'person'));

/** 森さん, 佐藤部長, 青葉電機: a compound that is a name as a whole. */
function asName(units: readonly Unit[], builder: Builder): Name | undefined {
  const last = units.at(-1) as Unit;
  const before = units.slice(0, -1);
  const entry = usualSense(last.entries);
  if (units.every(({ category }) => category === 'name')) return nameOf(units, undefined, builder);
  if (before.length === 0) return undefined;
  if (last.category === 'title') {
    const named = before.at(-1) as Unit;
    const common = named.category !== 'name' && (has(usualSense(named.entries), 'agent') || has(usualSense(named.entries), 'building'));
    // Foreigners are called by their given names, which take no title.
    const given = has(entry, 'suffix') && before.every(({ word }) => /^[ァ-ヺー]+$/.test(word));
    return common ? undefined : { ...nameOf(before, given ? undefined : entry, builder), ...(given && { type: 'person' as const }) };
  }
  if (has(entry, 'rank') && before.every((unit) => isPersonalName(unit) || unit.category === 'name' && unit.entries.length === 0)) {
    return nameOf(before, entry, builder);
  }
  if (before[0]?.category === 'name' && (last.entries.length === 0 || has(entry, 'firm')) && last.category === 'noun') {
    return { ...nameOf(units, undefined, builder), type: 'organisation' };
  }
  return undefined;
}

/** 青葉電機の田中: a compound before a person's name names the firm, unless its head is a department or a post. */
export function asFirm(units: readonly Unit[], builder: Builder): Name | undefined {
  const entry = usualSense(units.at(-1)?.entries ?? []);
  const describes = has(entry, 'agent') || has(entry, 'place') || has(entry, 'suffix');
  if (units.length < 2 || (describes && !has(entry, 'firm')) || units.some(({ category }) => category !== 'noun' && category !== 'name')) return undefined;
  const whole = { ...(units[0] as Unit), end: (units.at(-2) as Unit).end, category: 'noun' as const };
  return { ...nameOf([whole, units.at(-1) as Unit], undefined, builder), type: 'organisation' };
}

function premodifier(unit: Unit, builder: Builder): Modifier {
  if (unit.count) return { type: 'count', count: unit.count };
  if (unit.entries[0]?.pos === 'adj' && !unit.affix) {
    return { type: 'quality', quality: { kind: 'quality', ...lexemeOf(unit, builder), adverbs: [], operators: [] } };
  }
  return { type: 'compound', value: single(unit, builder) };
}

function withAffix(value: Nominal, affix: string): Nominal {
  if (affix === 'plural' && value.kind === 'person') return { ...value, number: 'plural' };
  if (affix === 'plural' && value.kind === 'noun') return { ...value, plural: true };
  if ('modifiers' in value) value.modifiers?.push({ type: 'affix', affix });
  return value;
}

/** A count or quantifier after a noun counts it: 資料2部, 学生全員. A bare number or letter labels it: 会議室A. */
function withTrailing(value: Nominal, unit: Unit, builder: Builder): Nominal | undefined {
  if (value.kind === 'person' || !('modifiers' in value)) return value.kind === 'person' && unit.category !== 'text' ? { ...value, ...(unit.count ? { count: unit.count } : { all: true }) } : undefined;
  const determiner = unit.category === 'pronoun' ? builder.lexicon.usual(unit.word, 'det') : undefined;
  if (determiner) value.modifiers.push({ type: 'determiner', entry: determiner });
  else if (unit.count?.counter && has(unit.count.counter, 'classifier') === has(unit.count.counter, 'measure')) return undefined;
  else if (unit.count?.counter) value.modifiers.push({ type: 'count', count: unit.count });
  else value.modifiers.push({ type: 'apposition', value: single(unit, builder) });
  return value;
}

/** 息子さん is the hearer's son. */
const withHonorific = (value: Nominal): Nominal => (value.kind === 'noun' && has(value.entry, 'kin') ? { ...value, honorific: true } : value);

export function buildHead(words: readonly Unit[], builder: Builder): Nominal {
  const units = words.filter(({ category }) => category !== 'prefix');
  const last = units.at(-1);
  if (!last) return single({ ...(words[0] as Unit), category: 'noun' }, builder);
  const before = words.slice(0, words.lastIndexOf(last));
  if (units.length > 1) {
    if (last.category === 'affix' && last.entries.length === 0) return withAffix(buildHead(before, builder), last.word);
    const trails = last.category === 'count' || last.category === 'pronoun' || (last.category === 'text' && last.word.length < 4);
    const counted = trails ? withTrailing(buildHead(before, builder), last, builder) : undefined;
    if (counted) return counted;
  }
  const name = asName(units, builder);
  if (name) return name;
  if (last.category === 'title' && units.length > 1) return withHonorific(buildHead(before, builder));
  // 気象衛星ノア, 営業部田中: a name after a noun is in apposition to it.
  if (last.category === 'name' && units.length > 1 && units.at(-2)?.category !== 'name') {
    const described = buildHead(before, builder);
    if (described.kind === 'noun') return { ...described, modifiers: [...described.modifiers, { type: 'apposition', value: single(last, builder) }] };
  }
  const head = single(last, builder);
  // A社, B案: a letter labels its noun.
  if (units.length === 2 && /^[A-Z]$/.test(units[0]?.word ?? '') && head.kind === 'noun') {
    return { ...head, modifiers: [{ type: 'apposition', value: single(units[0] as Unit, builder) }] };
  }
  if (head.kind !== 'person' && 'modifiers' in head) {
    const parts = units.slice(0, -1).filter(({ category, entries }) => category !== 'title' && (category !== 'affix' || entries.length > 0));
    head.modifiers.unshift(...parts.map((unit) => premodifier(unit, builder)));
  }
  if (words[0]?.category === 'prefix' && head.kind === 'noun') (head as Noun).honorific = true;
  return head;
}
