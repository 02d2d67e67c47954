import { actionNoun, agentNoun, capacityNoun, qualityNoun } from '../../lexicon/derivation.js';
import { type Entry, has, hasAny } from '../../lexicon/entry.js';
import { usualSense } from '../../lexicon/lexicon.js';
import type { Count, Lexeme, Modifier, Name, Nominal, Noun, Person } from '../../rqlf/source.js';
import type { Builder } from '../builder.js';
import { latinLoanwords } from '../words/names/latin.js';
import { romanise } from '../words/romanise.js';
import type { Unit } from '../words/unit.js';
import { suppliedNoun } from '../supplied.js';
import { asName, isPersonalName, isPlaceName, nameOf, withProperName } from './names.js';

/* The head of a noun phrase: one word, or a compound. */

export function lexemeOf(unit: Unit, { sentence, lexicon }: Builder, entry = usualSense(unit.entries)): Lexeme {
  if (entry) return { word: entry.word, entry };
  const inflects = unit.chain !== undefined && unit.word.length > 0;
  const reading = inflects
    ? sentence.readingOf(unit.word.replace(/(?<=..)する$/, ''))
    : sentence.reading(unit.start, unit.end);
  // Most unknown words in katakana are names.
  return {
    word: unit.word,
    romanised: !inflects && /^[ァ-ヺー・]+$/.test(unit.word) ? latinLoanwords(unit.word, lexicon) : romanise(reading),
  };
}

export function personOf(entry: Entry): Person | undefined {
  const person = has(entry, 'first')
    ? 1
    : has(entry, 'second')
      ? 2
      : hasAny(entry, 'third', 'reflexive')
        ? 3
        : undefined;
  if (!person) return undefined;
  const sex = has(entry, 'male') ? 'male' : has(entry, 'female') ? 'female' : undefined;
  return {
    kind: 'person',
    person,
    number: has(entry, 'pl') ? 'plural' : 'singular',
    ...(sex && { sex }),
    ...(has(entry, 'reflexive') && { reflexive: true }),
  };
}

function countedNoun(count: Count): Nominal {
  const { counter } = count;
  const modifiers: Modifier[] = [{ type: 'count', count }];
  // 20世紀 and 1990年代 name a time, and measure nothing.
  const entry = counter?.classes.at(-1) === 'time' ? { ...counter, pos: 'n' as const } : counter;
  return entry ? { kind: 'noun', word: entry.word, entry, modifiers } : { kind: 'noun', word: '', modifiers };
}

const asNoun = (entry: Entry | undefined): Entry | undefined =>
  entry?.pos === 'v' ? actionNoun(entry) : entry?.pos === 'adj' ? qualityNoun(entry) : entry;

function single(unit: Unit, builder: Builder): Nominal {
  if (unit.time) return { kind: 'time', time: unit.time, modifiers: [] };
  if (unit.count) return countedNoun(unit.count);
  if (unit.category === 'text' || unit.category === 'quotation') {
    return {
      kind: 'text',
      text: unit.word,
      ...(unit.category === 'quotation' && { quotation: 'speech' as const }),
      modifiers: [],
    };
  }
  if (unit.category === 'name') return nameOf([unit], undefined, builder);
  const lexeme = lexemeOf(unit, builder, asNoun(usualSense(unit.entries)));
  const person = lexeme.entry?.pos === 'pron' ? personOf(lexeme.entry) : undefined;
  const honorific = /^[おご御]/.test(unit.word) && !/^[おご御]/.test(lexeme.word);
  // The rules warn of a guess, under the spelling in the text.
  if (unit.guessed && lexeme.entry) {
    const word = builder.sentence.text.slice(unit.start - Number(!builder.sentence.isBoundary(unit.start)), unit.end);
    return {
      kind: 'noun',
      word,
      entry: { ...lexeme.entry, word, flags: [...lexeme.entry.flags, 'guessed'] },
      modifiers: [],
    };
  }
  return person ?? { kind: 'noun', ...lexeme, modifiers: [], ...(honorific && { honorific }) };
}

function premodifier(unit: Unit, head: Nominal, builder: Builder): Modifier {
  if (unit.count && (!has(unit.count.counter, 'price') || unit.count.bound || head.kind !== 'noun'))
    return { type: 'count', count: unit.count };
  if (unit.entries[0]?.pos === 'adj' && builder.sentence.text[unit.end - 1] !== 'さ')
    return qualityOf(lexemeOf(unit, builder));
  const start = builder.lexicon.lookup(unit.word, 'det').find((entry) => has(entry, 'compound-start'));
  if (start) return { type: 'determiner', entry: start };
  const value = single(unit, builder);
  return nationality(value, head, builder) ?? { type: 'compound', value };
}

/** Several names before a noun are one name, or a place in another: 京都府宇治市. */
function premodifiers(units: readonly Unit[], head: Nominal, builder: Builder): Modifier[] {
  const areNames = units.length > 1 && units.every(({ category }) => category === 'name');
  if (!areNames) return units.map((unit) => premodifier(unit, head, builder));
  if (!units.every(isPlaceName)) return [{ type: 'compound', value: nameOf(units, undefined, builder) }];
  const region = asName(units.slice(0, -1), builder) as Name;
  return [
    { type: 'of', role: 'の', value: region },
    { type: 'compound', value: nameOf(units.slice(-1), undefined, builder) },
  ];
}

export const qualityOf = (lexeme: Lexeme): Modifier => ({
  type: 'quality',
  quality: { kind: 'quality', ...lexeme, adverbs: [], operators: [] },
});

/** A country is where these are, or what they measure or show. */
const KEEPS_COUNTRY = ['place', 'attribute', 'event', 'time', 'kin', 'associate', 'document', 'story', 'state'];

function nationalAdjective(country: Nominal, { lexicon }: Builder): Modifier | undefined {
  const isPlain = country.kind === 'name' && country.modifiers.length === 0 && country.rest.length === 0;
  const entry = isPlain ? lexicon.usual(`${country.word}的`, 'adj') : undefined;
  return entry && has(entry, 'nationality') ? qualityOf({ word: entry.word, entry }) : undefined;
}

/** スペイン料理, 日本の車: before most nouns a country is an adjective. */
export function nationality(country: Nominal, head: Nominal, builder: Builder): Modifier | undefined {
  if (head.kind !== 'noun' || head.entry?.pos !== 'n' || has(head.entry, 'light')) return undefined;
  return hasAny(head.entry, ...KEEPS_COUNTRY) ? undefined : nationalAdjective(country, builder);
}

/** 推進者, 実現性, 正確性: a suffix that makes a noun of a verb or an adjective. */
function withDerivedHead(units: readonly Unit[], { lexicon, sentence }: Builder): Unit[] {
  const [base, suffix] = units.slice(-2);
  const is = (flag: string): boolean => suffix?.entries.some((entry) => has(entry, flag)) ?? false;
  if (base?.category !== 'noun' || !suffix || !(is('doer-suffix') || is('quality-suffix'))) return [...units];
  const written = sentence.text.slice(base.start, base.end);
  const verb = lexicon.usual(`${written}する`, 'v');
  const adjective = is('quality-suffix') ? lexicon.usual(written, 'adj') : undefined;
  const entry = adjective
    ? qualityNoun(adjective)
    : verb && !verb.plain
      ? (is('doer-suffix') ? agentNoun : capacityNoun)(verb)
      : undefined;
  return entry ? [...units.slice(0, -2), { ...base, end: suffix.end, entries: [entry] }] : [...units];
}

function withAffix(value: Nominal, affix: string, builder: Builder): Nominal {
  const { lexicon } = builder;
  // 田中さんたち is Tanaka and the others.
  if (affix === 'plural' && value.kind === 'name')
    return { kind: 'coordination', conjunction: 'and', items: [value, suppliedNoun('the-others', lexicon)] };
  if (affix === '化') return suppliedNoun('turning-into', lexicon, [{ type: 'compound', value }]);
  if (affix === '式' || affix === '風')
    return suppliedNoun('manner-of', lexicon, [nationalAdjective(value, builder) ?? { type: 'compound', value }]);
  if (affix === 'plural' && value.kind === 'person') return { ...value, number: 'plural' };
  if (affix === 'plural' && value.kind === 'noun') return { ...value, plural: true };
  if ('modifiers' in value) value.modifiers?.push({ type: 'affix', affix });
  return value;
}

/** A count or quantifier after a noun counts it: 資料2部, 学生全員. A bare number or letter labels it: 会議室A. */
function withTrailing(value: Nominal, unit: Unit, builder: Builder): Nominal | undefined {
  if (value.kind === 'person' || !('modifiers' in value))
    return value.kind === 'person' && unit.category !== 'text'
      ? { ...value, ...(unit.count ? { count: unit.count } : { all: true }) }
      : undefined;
  const determiner = unit.category === 'pronoun' ? builder.lexicon.usual(unit.word, 'det') : undefined;
  if (determiner) value.modifiers.push({ type: 'determiner', entry: determiner });
  else if (unit.count?.counter && has(unit.count.counter, 'classifier') === has(unit.count.counter, 'measure'))
    return undefined;
  else if (unit.count?.counter) value.modifiers.push({ type: 'count', count: unit.count });
  else value.modifiers.push({ type: 'apposition', value: single(unit, builder) });
  return value;
}

/** 息子さん is the hearer's son. */
const withHonorific = (value: Nominal): Nominal =>
  value.kind === 'noun' && has(value.entry, 'kin') ? { ...value, honorific: true } : value;

export function buildHead(words: readonly Unit[], builder: Builder): Nominal {
  const units = withProperName(
    withDerivedHead(
      words.filter(({ category }) => category !== 'prefix'),
      builder,
    ),
  );
  const last = units.at(-1);
  if (!last) return single({ ...(words[0] as Unit), category: 'noun' }, builder);
  const before = words.filter(({ start }) => start < last.start);
  const style =
    last.category === 'affix' && /^[式風]$/.test(last.word) && before.length === 1
      ? builder.lexicon.usual((before[0] as Unit).word, 'adj')
      : undefined;
  if (style) return suppliedNoun('manner-of', builder.lexicon, [qualityOf({ word: style.word, entry: style })]);
  if (units.length > 1) {
    if (last.category === 'affix' && last.entries.length === 0)
      return withAffix(buildHead(before, builder), last.word, builder);
    const trails =
      last.category === 'count' ||
      last.category === 'pronoun' ||
      (last.category === 'text' && /^(?:.{1,3}|\d+\.[\d.]+)$/.test(last.word));
    const counted = trails ? withTrailing(buildHead(before, builder), last, builder) : undefined;
    if (counted) return counted;
  }
  const name = asName(units, builder);
  if (name) return name;
  if (last.category === 'title' && units.length > 1) return withHonorific(buildHead(before, builder));
  // 気象衛星ノア, 営業部田中: a name after a noun is in apposition to it.
  if (last.category === 'name' && units.length > 1 && units.at(-2)?.category !== 'name') {
    const described = buildHead(before, builder);
    if (described.kind === 'noun')
      return {
        ...described,
        modifiers: [...described.modifiers, { type: 'apposition', value: single(last, builder) }],
      };
  }
  // 小川営業部長: a name before a post of several words.
  if (
    units.length > 2 &&
    isPersonalName(units[0] as Unit) &&
    units[1]?.category === 'noun' &&
    has(usualSense(last.entries), 'rank')
  ) {
    const post = buildHead(units.slice(1), builder);
    if (post.kind === 'noun')
      return {
        ...post,
        modifiers: [...post.modifiers, { type: 'apposition', value: single(units[0] as Unit, builder) }],
      };
  }
  const asSuffix = units.length > 1 ? last.entries.filter((entry) => has(entry, 'compound-head')) : [];
  const head = single(asSuffix.length > 0 ? { ...last, entries: asSuffix } : last, builder);
  // A社, B案: a letter labels its noun.
  if (units.length === 2 && /^[A-Z]$/.test(units[0]?.word ?? '') && head.kind === 'noun') {
    return { ...head, modifiers: [{ type: 'apposition', value: single(units[0] as Unit, builder) }] };
  }
  if (head.kind !== 'person' && 'modifiers' in head) {
    const parts = units
      .slice(0, -1)
      .filter(({ category, entries }) => category !== 'title' && (category !== 'affix' || entries.length > 0));
    head.modifiers.unshift(...premodifiers(parts, head, builder));
  }
  if (words[0]?.category === 'prefix' && head.kind === 'noun') (head as Noun).honorific = true;
  return head;
}
