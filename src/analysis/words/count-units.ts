import { has } from '../../lexicon/entry.js';
import type { Lexicon } from '../../lexicon/index.js';
import type { Count } from '../../rqlf/source.js';
import { type CountMatch, matchCounts } from './counts.js';
import { matchFraction } from './count-fractions.js';
import { madeEntry } from './made-entry.js';
import { matchAt, NUMBER } from './numbers.js';
import { impliedParticle } from './time-units.js';
import { type Unit, UNIT_COST } from './unit.js';

/* Counts as units, weighed against the words that are spelt like them. */

const NOT_MINUTES = /(?:に|だ|な|です|では|じゃ|あ[りるっ]|ござ|過ぎ|すぎ|でしょう|気|注意|理解|承知)/y;
/** 十分 is "enough", unless the words around it measure time. */
const AFTER_MINUTES =
  /[間後前程毎早遅待経延休]|以[内上]|ほど|[くぐ]らい|だけ|しか|おき|ごと|かか|た[っつ]|で|の|も|は|を|と(?!思|言)|ずつ/y;
const BEFORE_MINUTES = /(?<=徒歩|歩いて|から|まで|残り|時間|[車スー]で)/y;
const ALSO_A_WORD = /^(?:.*(?<![\d一二三四五六七八九十])半分.*|[一1]番|一行|八百|一方|一部|もう[一1][度回])$/;
/** 何日に asks for a date, 何日かかる for a number of days. */
const WHICH_DATE =
  /(?<=の)何曜日?|何(?:月何日(?!間)|月(?!曜)|[日年](?=[にのがを]|で[すし]|から|まで|頃|ごろ|なら|だ(?!け)|$))/y;
const PREFIX = /([¥$€])(?=\d)|(?:今日?|本日|いま)から(?=[\d一二三四五六七八九十])/y;
const LIMITED_TOTAL = new RegExp(`(?:合?計|平均)(?=${NUMBER}[^ぁ-ん、]{0,3}(?:以[上下]|未満|(?<=円)以内))`, 'y');
/** Before a negation, "all" would read as "not all". */
const ALL = /(?:とも|共)に?(?![だなう働]|.*(?:な[いくか]|ません))/y;
const ZERO_LED = /0\d+(?![\d.,:/-])/y;
const CURRENCIES = new Map([
  ['¥', '円'],
  ['$', 'ドル'],
  ['€', 'ユーロ'],
]);
const PHONE_NUMBER =
  /0\d{1,4}(?:[のー ]\d{2,4}){1,2}(?!\d)|0\d{3,14}(?![\d.])|\d{1,4}(?:-\d{1,4}){2,3}(?!\d)|\d{3}-\d{4}(?!\d)/y;

function isAWord(text: string, start: number, end: number, lexicon: Lexicon): boolean {
  const written = text.slice(start, end);
  if (written === '十分')
    return (
      !!matchAt(NOT_MINUTES, text, end) || !(matchAt(AFTER_MINUTES, text, end) ?? matchAt(BEFORE_MINUTES, text, start))
    );
  if (written === '一度')
    return !/[にだきし]/.test(text.charAt(end)) && !/[日週月年間]に?$/.test(text.slice(Math.max(0, start - 2), start));
  // 数字 is no "few characters".
  return (
    ALSO_A_WORD.test(written) ||
    (/^[数一][字品食列駅票巻元段]/.test(written) && lexicon.lookup(written, 'n').length > 0)
  );
}

function countUnit(text: string, start: number, { end, count }: CountMatch, cost: number): Unit {
  return { category: 'count', start, end, word: text.slice(start, end), entries: [], cost, count };
}

/** Of 2泊3日 one half is enough: a trip lasts three days, and a room is booked for two nights. */
function stay(text: string, nights: Unit, lexicon: Lexicon): Unit[] {
  const days = matchCounts(text, nights.end, lexicon).findLast(({ count }) => count.counter?.word === '日');
  if (!days) return [];
  if (text[days.end] !== 'の' && !/旅|行[かきくっ]|出張/.test(text.slice(days.end)))
    return [{ ...nights, end: days.end }];
  const end = days.end + Number(/^で[^すし]/.test(text.slice(days.end, days.end + 2)));
  return [{ ...nights, end, count: days.count }];
}

const SMALLER_UNITS = new Map([
  ['年', 'か月'],
  ['時間', '分'],
  ['分', '秒'],
]);

/** 1時間20分 is one hour and twenty minutes. */
function twoUnits(text: string, large: Unit, lexicon: Lexicon): Unit[] {
  const smaller = SMALLER_UNITS.get(large.count?.counter?.word ?? '');
  const counter = smaller && lexicon.usual(smaller, 'counter');
  const rest = counter && matchCounts(text, large.end, lexicon).findLast(({ count }) => count.counter === counter);
  if (!rest || !large.count) return [];
  const { bound = large.count.bound, ...small } = rest.count;
  const count = { ...large.count, ...(bound && { bound }) };
  const whole = { ...large, end: rest.end, cost: large.cost - 2 };
  if (smaller === '分' && small.numeral.value === 30)
    return [{ ...whole, count: { ...count, numeral: { value: count.numeral.value + 0.5 } } }];
  const second = countUnit(text, large.end, { end: rest.end, count: small }, 0);
  return [{ ...whole, parts: [{ ...large, count }, impliedParticle('および', large.end), second] }];
}

/** A price, or a further unit before it: 1人1泊8000円. */
function startsPrice(text: string, start: number, lexicon: Lexicon, mayRepeat = true): boolean {
  return matchCounts(text, start + Number(text[start] === 'お'), lexicon).some(
    ({ count, end }) =>
      has(count.counter, 'price') ||
      count.bound === 'ずつ' ||
      (isBare(count) && /[千万](?:[のでだ、]|[くぐ]らい|以[内下]|$)/y.test(text.slice(end - 1))) ||
      (mayRepeat && count.numeral.value === 1 && !isBare(count) && startsPrice(text, end, lexicon, false)),
  );
}

/** Before a price, 1人, 1泊 and 月 mean "per". */
function rate(text: string, one: Unit, lexicon: Lexicon): Unit[] {
  const end = one.end + Number(text[one.end] === 'に' && one.category === 'noun');
  if (!startsPrice(text, end, lexicon)) return [];
  const per: Unit = {
    category: 'postposition',
    start: one.end,
    end,
    word: 'につき',
    entries: lexicon.lookup('につき', 'postp'),
    cost: 0,
  };
  return [{ ...one, end, cost: one.cost - 1, parts: [one, per] }];
}

/** 3人とも is "all three". Of two, the rules say "both". */
function allOf(text: string, counted: Unit, lexicon: Lexicon): Unit[] {
  const { start, end, count } = counted;
  const suffix = (count?.numeral.value ?? 0) > 2 && has(count?.counter, 'classifier') && matchAt(ALL, text, end)?.[0];
  if (!suffix) return [];
  const entries = lexicon.supplied('all-of-count');
  const all: Unit = { category: 'determiner', start, end: start, word: entries[0]?.word ?? '', entries, cost: 0 };
  return [{ ...counted, end: end + suffix.length, parts: [all, { ...counted, end: end + suffix.length }] }];
}

/** 5時間以上8時間未満 gives both limits. */
function twoLimits(text: string, lower: Unit, lexicon: Lexicon): Unit[] {
  if (lower.count?.bound !== '以上') return [];
  const start = lower.end + Number(text[lower.end] === '、');
  const upper = matchCounts(text, start, lexicon).findLast(({ count }) => /以下|未満|最大/.test(count.bound ?? ''));
  if (!upper) return [];
  const parts = [lower, impliedParticle('および', lower.end), countUnit(text, start, upper, 0)];
  return [{ ...lower, end: upper.end, parts }];
}

function whichDate(text: string, start: number, lexicon: Lexicon): Unit[] {
  const word = matchAt(WHICH_DATE, text, start)?.[0];
  if (!word || /^でも/.test(text.slice(start + word.length))) return [];
  const end = start + word.length;
  const noun = word.includes('曜') ? '日' : word.length > 2 ? '日付' : word.charAt(1);
  const entries = lexicon.lookup(noun, 'n').filter((entry) => has(entry, 'time'));
  const head: Unit = { category: 'noun', start: start + 1, end, word: noun, entries, cost: UNIT_COST - 3 };
  const which: Unit = {
    category: 'determiner',
    start,
    end: start + 1,
    word: '何の',
    entries: lexicon.lookup('何の', 'det'),
    cost: 0,
  };
  return [{ ...head, start, parts: [which, head] }];
}

/** 合計3万円以下: a count has one bound, so the word before it becomes an adverb. */
function limitedTotal(text: string, start: number, lexicon: Lexicon): Unit[] {
  const word = matchAt(LIMITED_TOTAL, text, start)?.[0];
  const entries = word ? lexicon.lookup(`${word.replace(/^計/, '合計')}で`, 'adv') : [];
  return word && entries.length > 0
    ? [{ category: 'adverb', start, end: start + word.length, word, entries, cost: 0 }]
    : [];
}

/** Counts that start with something else than their numeral: ¥500, and 今から2日後, where the starting point is idle. */
function prefixed(text: string, start: number, lexicon: Lexicon): Unit[] {
  const [prefix, sign] = matchAt(PREFIX, text, start) ?? [];
  if (!prefix) return [];
  const counter = sign && lexicon.usual(CURRENCIES.get(sign) ?? '', 'counter');
  return matchCounts(text, start + prefix.length, lexicon)
    .filter(({ count, end }) => (counter ? isBare(count) || count.counter === counter : text[end] === '後'))
    .map(({ end, count }) =>
      countUnit(text, start, { end, count: counter ? { ...count, counter } : count }, UNIT_COST - 4),
    );
}

/** 007 and 012号室 keep their zeros. */
function zeroLed(text: string, start: number, matches: readonly CountMatch[]): Unit[] {
  const digits = matchAt(ZERO_LED, text, start)?.[0];
  const { end = start, count } = matches.at(-1) ?? {};
  if (!digits || !count) return [];
  const unit = { start, end, word: text.slice(start, end), cost: UNIT_COST - 2 };
  if (!count.counter) return [{ ...unit, category: 'text', entries: [] }];
  const { classes, en, de, gender } = count.counter;
  const entry = madeEntry(unit.word, { pos: 'name', classes, en: `${en} ${digits}`, de: `${de} ${digits}`, gender });
  return has(count.counter, 'label') ? [{ ...unit, category: 'name', entries: [entry] }] : [];
}

function fraction(text: string, start: number, lexicon: Lexicon): Unit[] {
  const match = matchFraction(text, start, lexicon);
  return match ? [countUnit(text, start, match, UNIT_COST - 8)] : [];
}

const isBare = ({ counter }: Count): boolean => counter === undefined;

export function countUnits(text: string, start: number, lexicon: Lexicon, startsTime: boolean): Unit[] {
  if (!startsTime && /[\d〇一二三四五六七八九十百千]/.test(text.charAt(start - 1))) return [];
  // 〇〇 is a blank.
  if (matchAt(/〇+(?![〇一二三四五六七八九])/y, text, start)) return [];
  const total = limitedTotal(text, start, lexicon);
  if (total.length > 0) return total;
  const matches = matchCounts(text, start, lexicon);
  if ('週月年'.includes(text.charAt(start))) {
    const word = text.charAt(start);
    const entries = lexicon.lookup(word, 'n').filter((entry) => has(entry, 'time'));
    if (matches.length === 0)
      return rate(text, { category: 'noun', start, end: start + 1, word, entries, cost: UNIT_COST }, lexicon);
  }
  if (matches.length === 0 && text[start] !== '何') return prefixed(text, start, lexicon);
  const units = matches.flatMap((match) => {
    const penalty = isAWord(text, start, match.end, lexicon)
      ? 20
      : !isBare(match.count)
        ? -1
        : startsTime
          ? 18
          : matches.length > 1
            ? 10
            : 3;
    const unit = countUnit(text, start, match, UNIT_COST + penalty);
    const isOne = match.count.numeral.value === 1 && !isBare(match.count) && !match.count.vague;
    return [
      unit,
      ...(unit.word.endsWith('泊') ? stay(text, unit, lexicon) : []),
      ...allOf(text, unit, lexicon),
      ...twoLimits(text, unit, lexicon),
      ...twoUnits(text, unit, lexicon),
      ...(isOne ? rate(text, unit, lexicon) : []),
    ];
  });
  const code = matchAt(PHONE_NUMBER, text, start)?.[0];
  if (code)
    units.push({
      category: 'text',
      start,
      end: start + code.length,
      word: code.replace(/\D/g, '-'),
      entries: [],
      cost: UNIT_COST,
    });
  return [
    ...units,
    ...zeroLed(text, start, matches),
    ...fraction(text, start, lexicon),
    ...whichDate(text, start, lexicon),
  ];
}
