import { createRequire } from 'node:module';
import type * as Chrono from 'chrono-node';
import type { Language } from '../rqlf/target.js';
import type { DayPart } from '../rqlf/time.js';
import type { Moment } from './dates.js';
import { type Description, namesClock, namesDay, type TimeMention } from './mention.js';

/* The partner's German or English. chrono-node finds the dates; they are resolved as the Japanese ones are. */

const COMMON_WORDS: Record<Language, RegExp> = {
  de: /[äöüß]|\b(?:ich|wir|sie|ja|nein|nicht|der|die|das|den|ist|um|uhr|und|oder|bitte|danke|passt|geht|leider|gern|gerne|gut|dann|bis|mir|wie|es|morgen|heute|einverstanden|perfekt|prima|genau|abgemacht|klar|ordnung|\w+tag|mittwoch)\b/gi,
  en: /\b(?:i|we|you|yes|no|not|the|is|at|on|and|or|please|thanks|thank|works|sorry|good|fine|then|how|it|that|sure|ok|okay|great|perfect|see|tomorrow|agreed|\w+day)\b/gi,
};

/** Undefined for text that shows neither language. */
export function partnerLanguage(text: string): Language | undefined {
  const [de = 0, en = 0] = [COMMON_WORDS.de, COMMON_WORDS.en].map((words) => text.match(words)?.length ?? 0);
  return de > en ? 'de' : en > 0 || /\d ?[ap]\.?m\b/i.test(text) ? 'en' : undefined;
}

const NUMBERS = [
  'an? one eine[nr]? eins',
  'two zwei',
  'three drei',
  'four vier',
  'five fünf',
  'six sechs',
  'seven sieben',
  'eight acht',
  'nine neun',
  'ten zehn',
  'eleven elf',
  'twelve zwölf',
].map((words) => words.replaceAll(' ', '|'));
const NUMBER = `\\d{1,3}|${NUMBERS.join('|')}`;
const valueOf = (word = ''): number =>
  Number(word) || NUMBERS.findIndex((words) => new RegExp(`^(?:${words})$`, 'i').test(word)) + 1;

const AMOUNT = `(half an|eine halbe|${NUMBER}) (minute|hour|stunde|day|tag|week|woche)[sne]{0,2}`;

function shifted([written, count, unit = '']: RegExpExecArray, text: string): Description {
  const amount =
    (/half|halbe/i.test(count ?? '') ? 0.5 : valueOf(count)) *
    (/earlier|forward|früher|\bvor/i.test(text + written) ? -1 : 1);
  const shift = /^[hsm]/i.test(unit)
    ? { minutes: amount * (/^m/i.test(unit) ? 1 : 60) }
    : { days: amount * (/^w/i.test(unit) ? 7 : 1) };
  return { shift, anchored: true };
}

/** What chrono-node does not read, or not against the dialogue. The first three win over its results. */
const OWN: [RegExp, (match: RegExpExecArray, text: string) => Description][] = [
  [
    new RegExp(
      `\\b${AMOUNT} (?:later|earlier|später|früher|nach hinten|nach vorne?|vor(?=verl|zieh)|(?=verschieben))`,
      'gi',
    ),
    shifted,
  ],
  [new RegExp(`(?<=\\b(?:push|move|bring|postpone|delay|shift)\\b.{1,30})\\b${AMOUNT}`, 'gi'), shifted],
  [new RegExp(`\\bhalb (${NUMBER})\\b`, 'gi'), ([, hour]) => ({ hour: valueOf(hour) - 1 || 12, minute: 30 })],
  [/\bthe (\d\d?)(?:st|nd|rd|th)\b|\b(?:am|de[rmn]) (\d\d?)\.(?!\d)/gi, ([, en, de]) => ({ day: Number(en ?? de) })],
  [/\b(\d\d?)\.(\d\d?)\.(?!\d)/g, ([, day, month]) => ({ day: Number(day), month: Number(month) })],
  [
    new RegExp(
      `\\b(?:at|um|gegen|make it|how about|what about) (?!an?\\b|eine)(${NUMBER})(?::(\\d\\d))?(?=[?!,]|\\.(?!\\d)|$| (?:o'clock|Uhr|then|instead))`,
      'gi',
    ),
    ([, hour, minute]) => ({ hour: valueOf(hour), minute: Number(minute ?? 0) }),
  ],
  [/\b(?:same time|(?:gleichen?|selben?) (?:Uhr)?zeit)\b/gi, () => ({ sameClock: true })],
  [/\b(?:that day|an dem Tag)\b/gi, () => ({ sameDay: 'named' })],
];
const OVERRIDING = 3;
const DAY_PARTS: [RegExp, DayPart][] = [
  [/afternoon|nachmittag/i, 'afternoon'],
  [/morning|vormittag|morgens|früh/i, 'forenoon'],
  [/evening|night|abend/i, 'evening'],
];
const COUNTED_FROM_NOW =
  /\b(?:to(?:day|morrow|night)|yesterday|this (?:morning|afternoon|evening)|in \w+ \w+|ago|heute|gestern|vor \w+ \w+)\b|(?:über|\b)morgen\b/i;

function described(parts: Chrono.ParsedComponents, written: string): Description {
  const certain = (field: Chrono.Component): number | undefined =>
    parts.isCertain(field) ? (parts.get(field) ?? undefined) : undefined;
  const [weekday, day, hour] = [certain('weekday'), certain('day'), certain('hour')];
  const offset = /after next|übernächst/i.test(written)
    ? 2
    : /\bnext\b|nächst/i.test(written)
      ? 1
      : /\bthis\b|\bdiese/i.test(written)
        ? 0
        : undefined;
  const isWeek = offset !== undefined && (weekday !== undefined || /week\b|woche\b/i.test(written));
  const dayPart = certain('meridiem') === undefined ? DAY_PARTS.find(([words]) => words.test(written))?.[1] : undefined;
  const year = COUNTED_FROM_NOW.test(written) ? (parts.get('year') ?? undefined) : certain('year');
  const isCounted = COUNTED_FROM_NOW.test(written) && weekday === undefined;
  const isDated =
    day !== undefined && (weekday === undefined || /\d(?:st|nd|rd|th|\.)|[a-z]{3} \d|\d [a-z]{3}/i.test(written));
  const time: Description = {
    ...(isWeek && !(isDated && weekday !== undefined)
      ? { relative: { unit: 'week', offset } }
      : (isDated || isCounted) && { year, month: parts.get('month') ?? undefined, day: parts.get('day') ?? undefined }),
    ...(weekday !== undefined && { weekday: weekday || 7 }),
    ...(dayPart && { dayPart }),
    ...(hour !== undefined && {
      hour,
      minute: parts.get('minute') ?? 0,
      exact: /\d ?[ap]\.?m|\b0\d[:.]/i.test(written),
    }),
  };
  return /\b(?:noon|mittags?)\b/i.test(written) && hour === undefined ? { ...time, hour: 12 } : time;
}

function chronoTimes(text: string, language: Language, now: Moment): TimeMention[] {
  const { casual } = createRequire(import.meta.url)(`chrono-node/${language}`) as typeof Chrono.en;
  const reference = new Date(now.year, now.month - 1, now.day, now.hour, now.minute);
  return casual
    .parse(text, reference)
    .filter(
      ({ index, text: written }) =>
        !/^(?:for|für|now|jetzt)\b/i.test(written) && !/(?:good|guten) $/i.test(text.slice(0, index)),
    )
    .map(({ index, text: written, start, end }) => ({
      start: index,
      end: index + written.length,
      time: {
        ...described(start, written),
        ...(end && { until: described(end, written), loose: /between|zwischen/i.test(text) }),
      },
    }))
    .filter(({ time }) => namesDay(time) || namesClock(time));
}

export function partnerTimes(text: string, language: Language, now: Moment): TimeMention[] {
  const own = OWN.map(([pattern, read]) =>
    [...text.matchAll(pattern)].map((match) => ({
      start: match.index,
      end: match.index + match[0].length,
      time: read(match, text),
    })),
  );
  const found: TimeMention[] = [];
  for (const mention of [
    ...own.slice(0, OVERRIDING).flat(),
    ...chronoTimes(text, language, now),
    ...own.slice(OVERRIDING).flat(),
  ]) {
    if (found.every(({ start, end }) => mention.end <= start || mention.start >= end)) found.push(mention);
  }
  const whole: TimeMention[] = [];
  for (const mention of found.sort((one, other) => one.start - other.start)) {
    const first = whole.at(-1);
    const touches = first && /^,? ?(?:at |um |on |am |the |zur )?$/i.test(text.slice(first.end, mention.start));
    if (touches && Object.keys(mention.time).every((field) => !(field in first.time))) {
      Object.assign(first, { end: mention.end, time: { ...first.time, ...mention.time } });
    } else whole.push(mention);
  }
  return whole;
}
