import { type Entry, has } from '../../lexicon/entry.js';
import type { Lexicon } from '../../lexicon/index.js';
import type { Count } from '../../rqlf/source.js';
import { matchAt, NUMBER, numberValue } from './numbers.js';

export interface CountMatch {
  end: number;
  count: Count;
}

const NATIVE = new Map([
  ['ひと', 1],
  ['ふた', 2],
  ['みっ', 3],
  ['よっ', 4],
  ['いつ', 5],
  ['むっ', 6],
  ['なな', 7],
  ['やっ', 8],
] as const);
const NATIVE_COUNT = /(ひと|ふた|みっ|よっ|いつ|むっ|なな|やっ)(つ)|(ひと|ふた)(り)/y;
/** 一月 is January, unless it measures. */
const NATIVE_MONTHS = /(?:ひと|ふた)月|[一二]月(?=ぶり|ほど|かか|以上|足らず|あまり)/y;
const LEAD =
  /(?<![\w度℃C)])-(?=[\d.]+(?:度|°))|零下|氷点下|マイナス|約|およそ|あと|もう(?![\d一二三四五六七八九十]+[^ぁ-ん]{1,3}(?:[もは]?(?:過ぎ|すぎ|経|た[っちつ])|にな[りるっ]|前|以上|(?<=[年月])(?:です|だ|か|も)))|最大|最低|少なくとも|わずか|たったの?|ほんの|計|合計|平均|ここ|過去|この先|今後|向こう|最初の|初めの|はじめの|最後の|次の(?=\d+(?:分|時間|日間|週間|.月))|小(?=[一1]時間)|(?:[週月年]|[1一]日)に?(?=[\d一二三四五]+[回度]の)/y;
/** These frame a stretch of time, and nothing else. */
const FRAMES = /^(?:ここ|過去|この先|今後|向こう|.*の(?<!たったの|ほんの))$/;
const BELOW_ZERO = /零下|氷点下|マイナス|-/;
const FRACTION = new RegExp(`(${NUMBER})分の(${NUMBER})`, 'y');
const TENTHS = /割(?:([1-9一二三四五六七八九])分)?(引き?|増し)?(?![りるれっ])/y;
const NUMERAL = new RegExp(
  `(第)?(?:(何|数|幾)([十百千]?[万億]?)|(半)|([一二三四五1-5])[、,]?([二三四五六])(?![十百千万〇一二三四五六七八九]|半期)|` +
    `([1-8])[、,]([2-9](?!\\d)[十百千]?[万億]?)|(${NUMBER})(?:[~-](${NUMBER}))?)`,
  'y',
);
/** Before に, から tells of a change, and before まで the rules say the range. */
const FROM = `から(?=${NUMBER}[^ぁ-ん、\\d]{1,3}(?:[のでをがは、]|[くぐ]らい|ほど|かか|$))`;
const RANGE_END = new RegExp(`(?:[~-]|${FROM})(${NUMBER})`, 'y');
const ORDINAL = /番?目|番め/y;
const BOUND = /ぐらい|くらい|位(?!置)|ほど|程度|程|前後|以上|以下|未満|近く|余り|あまり|ばかり|強|弱|足らず|ずつ/y;
const LATEST_DECADE = 2999;
const LONGEST_COUNTER = 8;

function readNumeral(match: RegExpExecArray): Count | undefined {
  const [, ordinal, vague, magnitude, half, kanjiLow, kanjiHigh, digitLow, digitHigh, number, upTo] = match;
  if (vague) {
    const value = magnitude ? numberValue(magnitude.replace(/^[万億]/, '一$&')) : 1;
    return { numeral: { value }, vague: vague === '数' || magnitude ? 'several' : 'which' };
  }
  if (half) return { numeral: { value: 0.5 } };
  const low = kanjiLow ?? digitLow;
  const high = kanjiHigh ?? digitHigh ?? upTo;
  const written = numberValue(low ?? number ?? '');
  // The first number of 2~3万 shares the magnitude of the second.
  const scale = numberValue(`1${/(?<=\d)[十百千]?[万億]?$/.exec(high ?? '')?.[0] ?? ''}`);
  const value =
    high && /^[\d.]+$/.test(low ?? number ?? '') && written * scale < numberValue(high) ? written * scale : written;
  if (low && numberValue(high ?? '') !== value + scale) return undefined;
  return { numeral: { value, ...(high && { upTo: numberValue(high) }), ...(ordinal && { ordinal: true }) } };
}

/** Adds what may follow the counter: 半, an ordinal suffix, a bound. */
function withSuffixes(text: string, position: number, count: Count): CountMatch {
  let end = position;
  let { numeral, vague, bound } = count;
  if (text[end] === '半' && has(count.counter, 'period') && !vague) {
    numeral = { ...numeral, value: numeral.value + 0.5 };
    end += 1;
  }
  // 5千円~8千円 repeats its counter.
  const upper =
    count.counter && !has(count.counter, 'decade') && !numeral.upTo && !vague ? matchAt(RANGE_END, text, end) : null;
  const repeated =
    upper && count.counter?.spellings.find((spelling) => text.startsWith(spelling, end + upper[0].length));
  if (upper && repeated && numberValue(upper[1] ?? '') > numeral.value) {
    numeral = { ...numeral, upTo: numberValue(upper[1] ?? '') };
    end += upper[0].length + repeated.length;
  }
  const ordinal = !has(count.counter, 'decade') && matchAt(ORDINAL, text, end);
  if (ordinal) {
    numeral = { ...numeral, ordinal: true };
    end += ordinal[0].length;
  }
  if (vague === 'which' && /^(?:も|か(?![らかけ]))/.test(text.slice(end, end + 2))) {
    vague = text[end] === 'も' ? 'many' : 'several';
    end += 1;
  } else if (vague === 'several' && numeral.value > 1 && text[end] === 'も') {
    end += 1;
  }
  const trailing = matchAt(BOUND, text, end);
  if (trailing) {
    // 約100人以上: the limit says more.
    bound = bound && !/^(?:約|およそ)$/.test(bound) ? bound : trailing[0];
    end += trailing[0].length;
  } else if (
    (text.startsWith('以内', end) && has(count.counter, 'price')) ||
    (bound === '最大' && text.startsWith('まで', end))
  ) {
    bound ??= '最大';
    end += 2;
  }
  return { end, count: { ...count, numeral, ...(vague && { vague }), ...(bound && { bound }) } };
}

/** 2.3人 is typed for 2、3人, since nobody counts tenths of a person. */
function withCounter(count: Count, counter: Entry): Count {
  const [whole = 0, tenths] = String(count.numeral.value).split('.').map(Number);
  const isRange = whole > 0 && tenths === whole + 1 && has(counter, 'counts-wholes');
  return { ...count, counter, ...(isRange && { numeral: { value: whole, upTo: tenths } }) };
}

/** 8千円台 is 8,000 to 9,000 yen. */
function inPriceRange(end: number, count: Count, counter: Entry | undefined): CountMatch {
  const { value } = count.numeral;
  const numeral = { value, upTo: value + 10 ** (/0*$/.exec(String(value))?.[0].length ?? 0) };
  return { end, count: { ...count, numeral, counter } };
}

/** 3割 is 30 percent. */
function asPercent(count: Count, [, hundredths = '0', change = '']: RegExpExecArray, lexicon: Lexicon): Count {
  const { value, upTo } = count.numeral;
  const numeral = { value: value * 10 + numberValue(hundredths), ...(upTo && { upTo: upTo * 10 }) };
  return { ...count, numeral, counter: lexicon.usual(`%${change}`, 'counter') };
}

/** Every reading of a numeral that starts here: with each counter that follows, and alone. */
export function matchCounts(text: string, start: number, lexicon: Lexicon): CountMatch[] {
  const lead = matchAt(LEAD, text, start)?.[0] ?? '';
  const position = start + lead.length;
  const bound = lead ? { bound: lead === '小' ? '約' : lead.replace(/^[1一](?=日)|(?<=[週月年日])に$/g, '') } : {};
  const native = matchAt(NATIVE_COUNT, text, position);
  if (native) {
    const value = NATIVE.get((native[1] ?? native[3]) as 'ひと') ?? 1;
    const counter = lexicon.usual(native[2] ? 'つ' : '人', 'counter');
    return [withSuffixes(text, position + native[0].length, { numeral: { value }, counter, ...bound })];
  }
  const months = matchAt(NATIVE_MONTHS, text, position);
  if (months)
    return [
      withSuffixes(text, position + months[0].length, {
        numeral: { value: /ふた|二/.test(months[0]) ? 2 : 1 },
        counter: lexicon.usual('か月', 'counter'),
        ...bound,
      }),
    ];
  const match = matchAt(NUMERAL, text, position);
  if (!match) return [];
  const [fraction, denominator = '', numerator = ''] = matchAt(FRACTION, text, position) ?? [];
  const part = fraction && lexicon.usual(`${numberValue(denominator)}分の`, 'counter');
  if (part)
    return [
      withSuffixes(text, position + fraction.length, {
        numeral: { value: numberValue(numerator) },
        counter: part,
        ...bound,
      }),
    ];
  const read = readNumeral(match);
  // 1、3 is a list and no range: read its first number alone.
  const unsigned = read ?? { numeral: { value: numberValue(match[5] ?? match[7] ?? '') } };
  const count: Count = BELOW_ZERO.test(lead)
    ? { numeral: { value: -unsigned.numeral.value } }
    : { ...unsigned, ...bound };
  const end = read ? position + match[0].length : position + 1;
  const standsAlone = !match[4] && (!count.vague || count.numeral.value > 1);
  const matches = standsAlone ? [withSuffixes(text, end, count)] : [];
  const counterStart = text[end] === ' ' ? end + 1 : end;
  for (let length = 1; length <= LONGEST_COUNTER && counterStart + length <= text.length; length++) {
    const counter = lexicon.usual(text.slice(counterStart, counterStart + length), 'counter');
    // 20万位 is no rank.
    if (counter && matchAt(BOUND, text, counterStart) && /[千万億]$/.test(match[0])) continue;
    // Nobody is in their ten-thousands: 2万代 is meant as 2万円台.
    if (has(counter, 'decade') && count.numeral.value > LATEST_DECADE)
      matches.push(inPriceRange(counterStart + length, count, lexicon.usual('円', 'counter')));
    else if (has(counter, 'price') && text[counterStart + length] === '台')
      matches.push(inPriceRange(counterStart + length + 1, count, counter));
    else if (counter) matches.push(withSuffixes(text, counterStart + length, withCounter(count, counter)));
  }
  const tenths = count.vague ? null : matchAt(TENTHS, text, end);
  if (tenths) matches.push(withSuffixes(text, end + tenths[0].length, asPercent(count, tenths, lexicon)));
  return FRAMES.test(lead) ? matches.filter((found) => has(found.count.counter, 'period')) : matches;
}
