import { has } from '../../lexicon/entry.js';
import type { Lexicon } from '../../lexicon/index.js';
import { is, isCopula } from './phrase-traits.js';
import { lastWord, openPhrase, type Phrase } from './phrases.js';

/*
 * The particulars of a booking come in any order, with labels, with で or with no particle at all:
 * 日付は5日で、3名、駅から港までです. Each gets the one role that says what it is, and the labels go.
 */

type Kind = 'time' | 'amount' | 'origin' | 'goal';

interface Detail {
  kind: Kind;
  value: Phrase;
  /** Its label and the words that only join it to the next one. */
  idle: Phrase[];
}

export const DETAIL = 'detail';
const PLAIN_ROLES = [undefined, 'で', 'に'];
const ROUTE_ROLES = new Map<string | undefined, Kind>([
  ['から', 'origin'],
  ['発', 'origin'],
  ['まで', 'goal'],
  ['着', 'goal'],
]);

const isOnly = (phrase: Phrase, ...marks: string[]): boolean => phrase.marks.every((mark) => marks.includes(mark));
const isOneWord = ({ words }: Phrase): boolean => words.filter(({ category }) => category !== 'prefix').length === 1;
const isTeForm = ({ chain }: Phrase): boolean =>
  (chain?.form === 'te' || chain?.form === 'i') && chain.operators.length === 0;
const isPlace = (phrase: Phrase): boolean =>
  phrase.kind === 'nominal' &&
  (is(phrase, 'place', 'organisation') || ['name', 'text'].includes(lastWord(phrase).category));

/** Whether a phrase adds nothing to the detail before it: で, 出発, を出発して. */
const onlyJoins = (phrase: Phrase): boolean =>
  phrase.kind === 'predicate'
    ? isTeForm(phrase) && (isCopula(phrase) || is(phrase, 'sets-off'))
    : is(phrase, 'sets-off') &&
      isOneWord(phrase) &&
      !phrase.join &&
      PLAIN_ROLES.includes(phrase.role) &&
      isOnly(phrase);

function kindOf(value: Phrase, before: Phrase | undefined, next: Phrase | undefined): Kind | undefined {
  const { time, count } = lastWord(value);
  if (value.kind !== 'nominal' || !isOnly(value, 'で')) return undefined;
  if (time) return [...PLAIN_ROLES, 'から', '発'].includes(value.role) ? 'time' : undefined;
  if (count) {
    const isAlone = value.words.length === 1 && !count.numeral.ordinal && !count.vague;
    return isAlone && has(count.counter, 'booked-amount') && PLAIN_ROLES.includes(value.role) ? 'amount' : undefined;
  }
  if (isLabel(before) && is(before, 'origin-label')) return 'origin';
  if (isLabel(before) && is(before, 'goal-label')) return 'goal';
  if (!isPlace(value)) return undefined;
  // 駅から港です
  if (before?.role === 'から' && isPlace(before) && (value.role === 'で' || (value.predicative && !value.role)))
    return 'goal';
  return value.role === 'を' && is(next, 'sets-off') ? 'origin' : ROUTE_ROLES.get(value.role);
}

const isLabel = (phrase: Phrase | undefined): boolean =>
  phrase?.kind === 'nominal' &&
  is(phrase, 'detail-label', 'origin-label', 'goal-label') &&
  !phrase.join &&
  (phrase.role ?? 'が') === 'が' &&
  isOnly(phrase, 'は');

const modifies = (phrase: Phrase | undefined): boolean =>
  phrase?.kind === 'determiner' || (phrase?.join === 'の' && !lastWord(phrase).time);

/** The details that stand in a row before a position, and where the row starts. */
function detailsBefore(phrases: readonly Phrase[], position: number): [Detail[], number] {
  const details: Detail[] = [];
  let start = position;
  for (;;) {
    let at = start - 1;
    while (at >= 0 && onlyJoins(phrases[at]!)) at--;
    const value = phrases[at];
    if (!value || (value.join && value.join !== 'の')) break;
    let first = at;
    while (modifies(phrases[first - 1])) first--;
    const label = phrases[first - 1];
    const labels = label && isLabel(label) ? [label] : [];
    const kind = kindOf(value, label, phrases[at + 1]);
    if (!kind || (first < at && (kind === 'time' || kind === 'amount'))) break;
    details.unshift({ kind, value, idle: [...labels, ...phrases.slice(at + 1, start)] });
    start = first - labels.length;
  }
  return [details, start];
}

function giveRole({ kind, value }: Detail, lexicon: Lexicon): void {
  const postpositions = kind === 'amount' ? lexicon.supplied('booked-for') : undefined;
  const roles = {
    time: value.role === 'から' ? 'から' : 'に',
    amount: postpositions?.[0]?.word,
    origin: 'から',
    goal: 'まで',
  };
  Object.assign(value, {
    role: roles[kind],
    postpositions,
    marks: [],
    join: undefined,
    predicative: false,
    comma: false,
  });
}

/** Two lone times are a range or a choice, and one end of a route may belong to the verb. */
function isBooking(details: readonly Detail[]): boolean {
  const count = (kind: Kind): number => details.filter((detail) => detail.kind === kind).length;
  const labelled = details.filter(({ idle }) => isLabel(idle[0])).length;
  return count('origin') === count('goal') && count('goal') < 2 && (count('time') < details.length || labelled > 1);
}

function asList(phrases: Phrase[], start: number, predicate: Phrase, lexicon: Lexicon): boolean {
  const before = phrases[start - 1];
  const entries = lexicon.supplied('lists-details');
  const { chain } = predicate;
  const isPlain = chain?.operators.every((operator) => ['explained', 'softened', 'undertake'].includes(operator));
  if (!isPlain || chain?.question || !entries[0] || (before && before.kind !== 'aside' && !before.chain?.link))
    return false;
  if (!isCopula(predicate)) return true;
  predicate.words = [{ ...lastWord(predicate), category: 'verb', word: entries[0].word, entries }];
  if (chain?.form === 'te') predicate.chain = { ...chain, form: 'finite' };
  return true;
}

/** What is asked for is a booking, and what is booked for a route is a ride. */
function impliedNouns(
  details: readonly Detail[],
  noun: Phrase | undefined,
  predicate: Phrase,
  lexicon: Lexicon,
): Phrase[] {
  const { start } = noun ?? predicate;
  const supplied = (group: string, link: Partial<Phrase>): Phrase[] =>
    lexicon
      .supplied(group)
      .slice(0, 1)
      .map((entry) => ({
        ...openPhrase('nominal', { category: 'noun', start, end: start, word: entry.word, entries: [entry], cost: 0 }),
        ...link,
      }));
  const booking = !noun && is(predicate, 'requests-value') ? supplied('reservation', { role: 'を' }) : [];
  const head = noun ?? booking[0] ?? predicate;
  const isRide = details.some(({ kind }) => kind === 'goal') && is(head, 'reservation');
  return [...(isRide ? supplied('ride', head === predicate ? { role: 'を' } : { join: 'の' }) : []), ...booking];
}

/** 3名で利用したい asks for a table or a room. */
function askToBook(predicate: Phrase, details: readonly Detail[], lexicon: Lexicon): void {
  const entries = lexicon.supplied('to-book');
  const wishes = predicate.chain?.operators.some((operator) => operator.startsWith('want'));
  if (wishes && entries[0] && is(predicate, 'means-booking') && details.length > 1)
    predicate.words = [{ ...lastWord(predicate), word: entries[0].word, entries }];
}

const hasObject = (before: readonly Phrase[]): boolean =>
  before
    .slice(before.findLastIndex(({ chain }) => chain?.link) + 1)
    .some((phrase) => phrase.role === 'を' || (!phrase.role && !phrase.join && is(phrase, 'reservation')));

function settleAt(phrases: Phrase[], index: number, lexicon: Lexicon): void {
  const predicate = phrases[index]!;
  const noun = phrases[index - 1];
  const isNamed = noun?.kind === 'nominal' && is(noun, 'booked') && isOneWord(noun);
  const [details, start] = detailsBefore(phrases, index - Number(isNamed));
  if (details.length === 0 || !isBooking(details)) return;
  const isLight = isCopula(predicate) || (!isNamed && is(predicate, 'requests-value'));
  const isList = isLight && details.length > Number(isCopula(predicate)) && asList(phrases, start, predicate, lexicon);
  if (!isList && !isNamed && hasObject(phrases.slice(0, start))) return;
  if (!isList && (isCopula(predicate) || !(isNamed || is(predicate, 'takes-details')))) return;
  // ホテルを2泊で予約をお願いします has one object too many.
  const venue = phrases[start - 1];
  if (noun?.role === 'を' && isNamed && venue?.role === 'を') venue.role = 'で';
  if (!isNamed) askToBook(predicate, details, lexicon);
  for (const detail of details) giveRole(detail, lexicon);
  if (isList) details[0]!.value.marks.push(DETAIL);
  else
    phrases.splice(
      index - Number(isNamed),
      0,
      ...impliedNouns(details, isNamed ? noun : undefined, predicate, lexicon),
    );
  const idle = [...details.flatMap((detail) => detail.idle), ...(isList && isNamed ? [noun] : [])];
  predicate.covers = idle;
  phrases.splice(0, phrases.length, ...phrases.filter((phrase) => !idle.includes(phrase)));
}

export function settleDetails(phrases: Phrase[], lexicon: Lexicon): void {
  const last = phrases.at(-1);
  for (const predicate of phrases.filter(
    (phrase) => phrase.kind === 'predicate' && (phrase === last || !onlyJoins(phrase)),
  ))
    if (phrases.includes(predicate)) settleAt(phrases, phrases.indexOf(predicate), lexicon);
}
