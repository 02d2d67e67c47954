import { type Entry, has, hasAny } from '../../lexicon/entry.js';
import type { Adverb, Clause, Constituent, Coordination, Modifier, Name, Nominal } from '../../rqlf/source.js';
import type { Builder } from '../builder.js';
import { buildClause } from '../clauses/clauses.js';
import { is } from '../phrases/phrase-traits.js';
import { isKatakana } from '../sentences.js';
import { asFirm } from './names.js';
import { buildHead, lexemeOf, nationality, personOf, qualityOf } from './nominals.js';
import { entryOf, lastWord, type Phrase } from '../phrases/phrases.js';
import { chooseSense } from '../clauses/senses.js';
import { entryOfValue, hasModifier, isA, isAnimateValue, isAny, modifiersOf } from '../traits.js';
import { asDistance, asEquipment, asTrait, withAspectsJudged } from './descriptions.js';
import { bareCount, shareCalendar, withTrueHead } from './true-heads.js';
import { nounOf, suppliedEntry } from '../supplied.js';

const DISJUNCTIONS = new Set(['か']);
const CONTRASTS = new Map<string, Coordination['conjunction']>([
  ['だけでなく', 'not-only'],
  ['ではなく', 'instead'],
]);

export function buildAdverb(phrase: Phrase, builder: Builder, clause?: Clause): Adverb {
  const unit = lastWord(phrase);
  const adverbs = phrase.dependents
    .filter(({ kind }) => kind === 'adverb')
    .map((other) => buildAdverb(other, builder, clause));
  return {
    kind: 'adverb',
    ...lexemeOf(unit, builder, chooseSense(unit.entries, { clause })),
    adverbs,
    marks: phrase.marks,
  };
}

function clauseModifier(phrase: Phrase, head: Nominal, builder: Builder): Modifier {
  const clause = buildClause(phrase, builder, head);
  const others = clause.arguments.filter(({ value }) => value.kind !== 'gap');
  const plain =
    clause.type === 'adjective' && others.length === 0 && clause.linked.length === 0 && clause.link === 'relative';
  if (plain && clause.operators.every((operator) => ['not', 'too', 'looks', 'somewhat'].includes(operator))) {
    const { word, entry, romanised, adverbs, operators } = clause;
    return {
      type: 'quality',
      quality: { kind: 'quality', word, entry, romanised, adverbs, operators },
      asClause: clause,
    };
  }
  if (clause.link !== 'relative') return { type: 'content', clause };
  return asEquipment(clause, head, builder.lexicon) ?? { type: 'relative', clause };
}

/** 安くておいしい店 is two adjectives, not one with a clause before it. */
function splitAdjectives(phrase: Phrase): Phrase[] {
  const [first] = phrase.dependents;
  const isAdjective = (candidate: Phrase | undefined): boolean => candidate?.words[0]?.category === 'adjective';
  if (!first?.chain || !isAdjective(phrase) || !isAdjective(first) || first.chain.form !== 'te') return [phrase];
  return [
    ...splitAdjectives({ ...first, chain: { ...first.chain, form: 'attr' } }),
    { ...phrase, dependents: phrase.dependents.slice(1) },
  ];
}

/** 赤の車 is a red car, 木の机 a wooden desk, 女性の医者 a female doctor, and ドイツ人の友達 a German friend. */
function describing(value: Nominal, head: Nominal, { lexicon }: Builder): Modifier | undefined {
  if (value.kind !== 'noun' || head.kind !== 'noun') return undefined;
  const [only] = value.modifiers;
  // 日本式の庭
  if (isA(value, 'manner-of') && value.modifiers.length === 1 && only?.type === 'quality') return only;
  if (only) return undefined;
  const { word } = value;
  const isRole =
    hasAny(head.entry, 'occupation', 'associate') ||
    (has(value.entry, 'national') && has(head.entry, 'person') && !has(head.entry, 'kin'));
  const spellings = [
    ...(has(value.entry, 'colour') && has(head.entry, 'concrete') ? [word, `${word}い`] : []),
    ...(hasAny(head.entry, 'artifact', 'building') ? [`${word}製`] : []),
    ...(isRole && has(value.entry, 'person') ? [`${word.replace(/人$/, '')}的`] : []),
  ];
  const entry = spellings
    .map((spelling) => lexicon.usual(spelling, 'adj'))
    .find((found) => found && (!isRole || has(found, 'nationality')));
  if (entry) return qualityOf({ word: entry.word, entry });
  const describesPerson = has(value.entry, 'person') ? isRole : isAnimateValue(head);
  const attribute = describesPerson ? lexicon.usual(`${word}の`, 'det') : undefined;
  return attribute && has(attribute, 'hidden') ? { type: 'determiner', entry: attribute } : undefined;
}

/** After "called", a name is only cited. */
const withoutArticle = (name: Nominal): Nominal =>
  name.kind === 'name' && name.entry
    ? { ...name, entry: { ...name.entry, flags: name.entry.flags.filter((flag) => !flag.endsWith(':the')) } }
    : name;

function modifierOf(phrase: Phrase, head: Nominal, builder: Builder): Modifier[] {
  if (phrase.kind === 'adverb') return [{ type: 'adverb', adverb: buildAdverb(phrase, builder) }];
  if (phrase.kind === 'determiner') {
    const entry = entryOf(phrase);
    const owner = entry && personOf(entry);
    return owner ? [{ type: 'of', role: 'の', value: owner }] : entry ? [{ type: 'determiner', entry }] : [];
  }
  if (phrase.kind === 'predicate') return splitAdjectives(phrase).map((part) => clauseModifier(part, head, builder));
  const ofPerson = head.kind === 'name' && head.type === 'person' && phrase.dependents.length === 0;
  const value = (ofPerson && asFirm(phrase.words, builder)) || buildNominal(phrase, builder);
  // 自由という概念 is the idea of freedom.
  const isInstance =
    value.kind === 'noun' &&
    value.entry !== undefined &&
    has(entryOfValue(head), 'abstract') &&
    !isAny(head, 'light', 'cites');
  // 青葉という店
  const isNamed = phrase.join === 'という' && isA(head, 'concrete') && !isA(head, 'stand-in') && !isAnimateValue(head);
  const called = isNamed ? suppliedEntry('called', builder.lexicon) : undefined;
  if (called && (value.kind === 'name' || value.kind === 'text'))
    return [{ type: 'of', role: called.word, postposition: called, value: withoutArticle(value) }];
  if (phrase.join === 'という') return [isInstance ? { type: 'of', role: 'の', value } : { type: 'apposition', value }];
  const description =
    !phrase.role && (asTrait(value, head, builder.lexicon) ?? asDistance(value, head, builder.lexicon));
  if (description) return [description];
  const counted = bareCount(value);
  const counter = counted?.count.counter;
  // 4名の予約 is one reservation, for four.
  const isParty =
    has(counter, 'person') &&
    !counted?.count.numeral.ordinal &&
    head.kind === 'noun' &&
    head.entry !== undefined &&
    !has(head.entry, 'poss') &&
    !isAnimateValue(head);
  // 二人の名前
  if (
    counted &&
    has(counter, 'person') &&
    counted.count.numeral.value === 2 &&
    has(entryOfValue(head), 'poss') &&
    !isAnimateValue(head)
  ) {
    if (head.kind === 'noun' && has(head.entry, 'information')) head.plural = true;
    return [{ type: 'of', role: 'の', value: { kind: 'person', person: 3, number: 'plural' } }];
  }
  const counts =
    !counter ||
    (has(counter, 'classifier') && !isParty) ||
    counted?.count.numeral.ordinal ||
    (has(counter, 'measure') && !has(counter, 'price'));
  if (counted && counts && !phrase.role && !has(counter, 'ordinal')) return [counted];
  const party = counted && isParty && !phrase.role && suppliedEntry('meant-for', builder.lexicon);
  if (party) return [{ type: 'of', role: party.word, postposition: party, value }];
  const determiner = !phrase.role && value.kind === 'noun' && has(value.entry, 'quantifier') && !isAnimateValue(value);
  const entry = determiner ? builder.lexicon.usual(lastWord(phrase).word, 'det') : undefined;
  if (entry) return [{ type: 'determiner', entry }];
  const adjective = phrase.role ? undefined : (nationality(value, head, builder) ?? describing(value, head, builder));
  if (adjective) return [adjective];
  // 月曜から水曜までの研修: both ends belong to the noun.
  const [start] = phrase.role === 'まで' ? modifiersOf(value) : [];
  if (start?.type === 'of' && start.role === 'から')
    return [...modifiersOf(value).splice(0, 1), { type: 'of', role: 'まで', value }];
  // これと同じ色 is the same colour as this.
  if (phrase.role === 'と' && !phrase.join) return [{ type: 'of', role: 'like', value }];
  const postposition = phrase.postpositions && chooseSense(phrase.postpositions, { object: value });
  return [{ type: 'of', role: phrase.role ?? 'の', ...(postposition && { postposition }), value }];
}

function offering(entries: readonly Entry[], { lexicon }: Builder): Modifier[] {
  const postposition = suppliedEntry('offering', lexicon);
  const items = entries.map((entry): Nominal => nounOf(entry));
  const value: Nominal | undefined = items.length > 1 ? { kind: 'coordination', conjunction: 'and', items } : items[0];
  return postposition && value ? [{ type: 'of', role: postposition.word, postposition, value }] : [];
}

const isConjunct = (phrase: Phrase): boolean =>
  phrase.kind === 'nominal' &&
  (phrase.join ? phrase.join !== 'の' && phrase.join !== 'という' : phrase.role === 'と' || !phrase.role);

/** 3時以降か金曜: a conjunct has no role of its own to hold its postposition. */
function withPostposition(value: Nominal, { postpositions }: Phrase): Nominal {
  const affix = postpositions?.[0]?.word;
  return affix && value.kind === 'time'
    ? { ...value, modifiers: [...value.modifiers, { type: 'affix', affix }] }
    : value;
}

/** 山田商事の甲野です: the tokenizer knows many family names only as places. */
const isMemberOf = ({ type, entry }: Name, owner: Constituent | undefined): boolean =>
  type === 'place' && !entry && owner?.kind === 'name' && isA(owner, 'organisation');

export function buildNominal(phrase: Phrase, builder: Builder): Nominal {
  let head = buildHead(phrase.words, builder);
  const same = phrase.dependents.some((other) => is(other, 'same'));
  const conjuncts = phrase.dependents.filter((other) => isConjunct(other) && !(same && other.role === 'と'));
  const modifiers = withAspectsJudged(phrase)
    .filter((other) => !conjuncts.includes(other))
    .flatMap((other) => modifierOf(other, head, builder));
  if (modifiers.length > 0 && head.kind === 'person') head = { ...head, modifiers };
  else if ('modifiers' in head) head.modifiers?.unshift(...modifiers);
  const owner = modifiers.findLast((modifier) => modifier.type === 'of');
  if (head.kind === 'name' && phrase.predicative && isMemberOf(head, owner?.value)) head.type = 'person';
  if (
    modifiersOf(head).length > 0 &&
    head.kind === 'noun' &&
    head.entry?.pos === 'n' &&
    lastWord(phrase).entries.includes(head.entry) &&
    !has(head.entry, 'compound-head')
  ) {
    head.entry = chooseSense(lastWord(phrase).entries, { object: owner?.value, own: { value: head } }) ?? head.entry;
  }
  if (phrase.offers && head.kind === 'noun') head.modifiers.push(...offering(phrase.offers, builder));
  const bracket = phrase.words.at(-1)?.bracket;
  if (
    bracket &&
    (head.kind === 'noun' || head.kind === 'name') &&
    head.entry?.pos !== 'pron' &&
    !hasModifier(head, 'apposition')
  )
    head.modifiers.push({
      type: 'apposition',
      value: { kind: 'text', text: bracket, quotation: 'parenthesis', modifiers: [] },
    });
  head = withTrueHead(head, phrase.postpositions !== undefined, builder);
  if (phrase.marks.includes('elliptic')) {
    const entry = builder.lexicon.usual('の', 'n');
    head = { kind: 'noun', word: 'の', entry, modifiers: [{ type: 'of', role: 'の', value: head }] };
  }
  if (conjuncts.length === 0) return head;
  // ジョン・スミス
  const [given] = conjuncts;
  if (
    given &&
    conjuncts.length === 1 &&
    builder.sentence.text[given.end - 1] === '・' &&
    isKatakana(lastWord(given).word)
  ) {
    const first = buildNominal(given, builder);
    if (first.kind === 'name' && 'word' in head)
      return { ...first, rest: [...first.rest, head], title: head.kind === 'name' ? head.title : undefined };
  }
  const built = conjuncts.map((other) => withPostposition(buildNominal(other, builder), other));
  const items = [...built.flatMap((item) => (item.kind === 'coordination' ? item.items : [item])), head];
  shareCalendar(items);
  // お名前と部屋番号: both are the hearer's.
  if (items[0]?.kind === 'noun' && items[0].honorific)
    for (const item of items) if (item.kind === 'noun') item.honorific = true;
  const either =
    conjuncts.some(({ join }) => DISJUNCTIONS.has(join ?? '')) ||
    built.some((item) => isA(item, 'coordination') && item.kind === 'coordination' && item.conjunction === 'or');
  const contrast = CONTRASTS.get(conjuncts.at(-1)?.join ?? '');
  const open = conjuncts.some(({ join }) => join === 'や');
  return { kind: 'coordination', conjunction: contrast ?? (either ? 'or' : 'and'), items, ...(open && { open }) };
}
