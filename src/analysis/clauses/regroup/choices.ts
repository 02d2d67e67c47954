import { has, hasAny } from '../../../lexicon/entry.js';
import type { Lexicon } from '../../../lexicon/index.js';
import type { Argument, Clause, Constituent, Modifier, Nominal } from '../../../rqlf/source.js';
import { suppliedEntry, suppliedNoun } from '../../supplied.js';
import {
  argumentOf,
  hasModifier,
  isA,
  isAnimateValue,
  isNominalValue,
  modifiersOf,
  replaceArgument,
} from '../../traits.js';
import { isMeasure, OPEN } from '../roles.js';

/* What is looked for or asked for, and the terms that go with it. */

/** In 海沿いがいい and 朝食付きを探す the phrase describes a thing that goes unnamed. */
export function asSomething({ role, postposition, value }: Argument, lexicon: Lexicon): Argument | undefined {
  const isWay = modifiersOf(value).some((part) => part.type === 'adverb' || part.type === 'of');
  const describes = hasAny(postposition, 'where', 'equipped', 'unequipped') || (has(postposition, 'within') && isWay);
  if (!describes || !isNominalValue(value)) return undefined;
  return {
    role: 'を',
    value: suppliedNoun('unnamed', lexicon, [{ type: 'of', role, postposition, value }]),
    marks: [],
  };
}

const isKindOnOffer = (value: Constituent): boolean =>
  (isA(value, 'bookable') || (isA(value, 'stand-in') && modifiersOf(value).length > 0)) &&
  !modifiersOf(value).some((part) => part.type === 'compound' && part.value.kind === 'name');

/** The よろしく of よろしくお願いします, which may have been read as a form of いい. */
function dropPleasantry(clause: Clause): void {
  clause.adverbs = clause.adverbs.filter(({ entry }) => !has(entry, 'kindly'));
  clause.arguments = clause.arguments.filter(({ role, value }) => role !== 'manner' || !isA(value, 'approves'));
}

/** 静かな旅館で探す, 夕食は和食でお願いします: で marks the choice, and no place. */
export function readChoiceAsObject(clause: Clause, lexicon: Lexicon): void {
  const countsRooms = clause.arguments.some(({ role, value }) => role === OPEN && isA(value, 'counts-rooms'));
  if (!has(clause.entry, 'picks') || argumentOf(clause, 'を') || countsRooms) return;
  if (has(clause.entry, 'begs') && argumentOf(clause, 'で')) dropPleasantry(clause);
  const written = clause.arguments.findLast(({ role, marks, value }) =>
    role === 'で' ? isKindOnOffer(value) : marks.includes('で') || marks.includes('を'),
  );
  const choice = written?.role === 'で' ? { ...written, role: 'を' } : written && asSomething(written, lexicon);
  if (!written || !choice) return;
  replaceArgument(clause, written, choice);
  for (const topic of clause.arguments) {
    const isThing = topic.value.kind === 'noun' && !isAnimateValue(topic.value) && !isA(topic.value, 'time');
    if (topic.role === OPEN && topic.marks.includes('topic') && isThing) topic.role = 'concerning';
  }
}

const isParty = (value: Constituent): boolean =>
  value.kind === 'coordination'
    ? value.items.every(isParty)
    : modifiersOf(value).some((part) => part.type === 'count' && has(part.count.counter, 'person'));

/** 大人2名でお探しします: the party is whom it is for. */
export function readPartyAsBeneficiary(clause: Clause, lexicon: Lexicon): void {
  const postposition = has(clause.entry, 'searches') && suppliedEntry('meant-for', lexicon);
  const party = clause.arguments.find(({ role, value }) => role === 'で' && isParty(value));
  const isService = clause.registers.includes('humble') || isA(argumentOf(clause, 'を')?.value ?? clause, 'bookable');
  if (postposition && party && isService) Object.assign(party, { role: postposition.word, postposition });
}

/** 1人1泊8000円で探す, 3人で4万円に抑える: what a price is for follows that price. */
export function foldRates(clause: Clause, lexicon: Lexicon): void {
  const price = clause.arguments.find(({ role, value }) => isMeasure(value) && isA(value, 'price') && role !== OPEN);
  const meantFor = suppliedEntry('meant-for', lexicon);
  if (price?.value.kind !== 'noun' || !meantFor) return;
  const terms: Modifier[] = [];
  for (const part of clause.arguments.slice(0, clause.arguments.indexOf(price)).reverse()) {
    const isFor = part.role === 'で' && isParty(part.value) && !has(clause.entry, 'consume');
    const postposition = isFor ? meantFor : has(part.postposition, 'rate') ? part.postposition : undefined;
    if (!postposition || !isNominalValue(part.value)) break;
    terms.unshift({ type: 'of', role: postposition.word, postposition, value: part.value });
    replaceArgument(clause, part);
  }
  price.value.modifiers.push(...terms);
}

/** ツインを2部屋でお願いします, 和室を1室希望: the count of rooms is the chosen room's. */
export function foldRoomCount(clause: Clause): void {
  const at = clause.arguments.findIndex(({ value }) => isA(value, 'counts-rooms') && modifiersOf(value).length === 1);
  const [room, count] = at < 1 ? [] : clause.arguments.slice(at - 1);
  if (!count || room?.role !== 'を' || room.value.kind !== 'noun' || !isA(room.value, 'bookable')) return;
  room.value.modifiers.push(...modifiersOf(count.value));
  clause.arguments.splice(at - 1, 2, { ...count, role: count.role === OPEN ? 'を' : count.role, value: room.value });
}

/** 和室を1部屋、洋室を2部屋探す: two counted objects are one list. */
export function mergeCountedObjects(clause: Clause): void {
  const isCounted = (value: Constituent): value is Nominal => value.kind === 'noun' && hasModifier(value, 'count');
  const [first, ...others] = clause.arguments.filter(({ role }) => role === 'を');
  const items = [first, ...others].map((part) => part?.value ?? clause);
  if (!first || others.length === 0 || !items.every(isCounted)) return;
  first.value = { kind: 'coordination', conjunction: 'and', items };
  clause.arguments = clause.arguments.filter((part) => !others.includes(part));
}

/** 5日から3泊、宿を探しています: the search has not gone on since the 5th; the stay is what it is for. */
export function foldStay(clause: Clause, lexicon: Lexicon): void {
  const postposition = has(clause.entry, 'searches') && suppliedEntry('meant-for', lexicon);
  const nights = clause.arguments.find(
    ({ role, value }) => role !== 'を' && isA(value, 'booked-amount') && isA(value, 'period') && isMeasure(value),
  );
  if (!postposition || nights?.value.kind !== 'noun') return;
  const start = clause.arguments.find(({ role, value }) => ['から', 'に'].includes(role) && value.kind === 'time');
  if (start?.value.kind === 'time') {
    nights.value.modifiers.push({ type: 'of', role: start.role === 'に' ? 'time' : start.role, value: start.value });
    replaceArgument(clause, start);
  }
  const stay: Modifier = { type: 'of', role: postposition.word, postposition, value: nights.value };
  const sought = argumentOf(clause, 'を')?.value;
  if (sought?.kind === 'noun') sought.modifiers.push(stay);
  else if (sought) return;
  replaceArgument(
    clause,
    nights,
    ...(sought ? [] : [{ role: 'を', value: suppliedNoun('unnamed', lexicon, [stay]), marks: [] }]),
  );
}
