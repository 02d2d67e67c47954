import { matchAt, numberValue } from './numbers.js';
import { romaniseName } from './romanise.js';
import type { TokenisedText } from './tokens.js';
import { type Unit, UNIT_COST } from './unit.js';

const PLACE = '[\\u4e00-\\u9fff々ヶケノァ-ヺー]';
const DIGITS = '[\\d一二三四五六七八九十]{1,4}';
const LOT = `${DIGITS}丁目(?:\\d{1,4}(?:番地?|-|の)?){0,2}(?:\\d{1,4})?号?|\\d{1,4}(?:-\\d{1,4}){1,3}|\\d{1,4}番地\\d{0,4}`;
const ADDRESS = new RegExp(
  `(東京都|北海道|京都府|大阪府|${PLACE}{2,3}県)?(${PLACE}{1,4}?[市郡])?(${PLACE}{1,4}?区)?(${PLACE}{0,6}?)(${LOT})`,
  'y',
);
const HAS_LOT = /丁目|番地|\d-\d/;

/** 東京都港区芝3丁目2番1号 is written the other way round in Latin letters: 3-2-1 Shiba, Minato-ku, Tokyo. */
export function addressUnits(sentence: TokenisedText, start: number): Unit[] {
  const { text } = sentence;
  if (sentence.at(start)?.token.pos_detail_1 !== '固有名詞' && !/^.{1,3}[区市]/.test(text.slice(start, start + 4)))
    return [];
  const match = HAS_LOT.test(text) ? matchAt(ADDRESS, text, start) : null;
  const [word = '', prefecture = '', city = '', ward = '', district = '', lot = ''] = match ?? [];
  if (!match || (!prefecture && !city && !ward && !/丁目|番地/.test(lot))) return [];
  const read = (name: string): string => romaniseName(sentence.readingOf(name));
  const numbers = lot.match(new RegExp(DIGITS, 'g'))?.map(numberValue) ?? [];
  const block =
    numbers.length === 1 && lot.includes('丁目')
      ? `${read(district)} ${numbers[0]}-chome`
      : `${numbers.join('-')} ${read(district)}`;
  const areas = [
    ward && read(ward).replace(/ku$/, '-ku'),
    read(city.slice(0, -1)),
    read(prefecture.replace(/[都府県]$/, '')),
  ];
  const latin = [block.trim(), ...areas].filter(Boolean).join(', ');
  return [
    { category: 'name', start, end: start + word.length, word, entries: [], nameType: 'place', latin, cost: UNIT_COST },
  ];
}
