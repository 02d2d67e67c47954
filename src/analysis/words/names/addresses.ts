import { matchAt, numberValue } from '../numbers.js';
import type { Spot } from '../spot.js';
import { type Unit, UNIT_COST } from '../unit.js';
import { latinName } from './latin.js';
import { nameUnit } from './name-unit.js';
import { isClue } from './tables.js';

const PLACE = '[\\u4e00-\\u9fff々ヶケノァ-ヺー]';
const DIGITS = '[\\d一二三四五六七八九十]{1,4}';
const AREAS = new RegExp(
  `(東京都|北海道|京都府|大阪府|${PLACE}{2,3}県)?((?:${PLACE}{1,4}?|[ぁ-ん]{3,4})[市郡](?![立内民場役街]))?(${PLACE}{1,5}?区(?![立内民役域間画]))?`,
  'y',
);
/** Sapporo numbers its streets, and Kyoto gives directions. No particle but の stands in a district. */
const DISTRICT = `(?:(?!から|まで|で[すご]|[はがをにで](?![ぁ-ん])|になり)[\\u4e00-\\u9fff々ぁ-んァ-ヺヶー]|\\d{1,2}(?=条))`;
const LOT = `${DIGITS}丁目(?:[南北]?(?:\\d{1,4}(?:番地?|-|ー|の(?=\\d))?){1,3})?号?|\\d{1,4}(?:(?:[-ー]|番地?|の)\\d{1,4}){1,3}号?|\\d{1,4}番地?`;
/** A bare number is a lot only where no counter follows it. */
const STREET = new RegExp(`(${DISTRICT}{0,24}?)(${LOT}|(?<=[^\\dぁ-ん])\\d{1,4}(?![\\d条:/.,~]))`, 'y');
const CLOSES = '(?=[、(]|$|で[すしご]|で(?![ぁ-ん])|で[おご]|[とに]なり|となっ|に(?:あ|ござ)|から|まで)';
const BUILDING = new RegExp(`[^、(はがをにでと].{0,50}?${CLOSES}`, 'y');
const END = new RegExp(CLOSES, 'y');
const BARE_DISTRICT = new RegExp(`${PLACE}{1,10}${CLOSES}`, 'y');
const FLOOR = /(?:(B|地下)?(\d{1,2})[F階])$/;
const POSTCODE = /〒? ?(\d{3}-\d{4}) ?/y;
const MAY_BE_ADDRESS = /[市区郡]|丁目|番地/;

/** The areas from the smallest to the largest. */
function areasOf(spot: Spot, [, prefecture = '', city = '', ward = '']: RegExpExecArray): string[] {
  const read = (offset: number, { length }: string, cut: number): string =>
    length ? latinName({ ...spot, start: spot.start + offset }, spot.start + offset + length - cut) : '';
  return [
    ward && `${read(prefecture.length + city.length, ward, 1)}-ku`,
    read(prefecture.length, city, 1),
    read(0, prefecture, Number(!prefecture.endsWith('道'))),
  ].filter((area, index, all) => area && area !== all[index - 1]);
}

export const WARD = '区';

/** 札幌 南区 is Minami-ku, Sapporo. */
export function wardName(spot: Spot, end: number): string {
  const joint = spot.sentence.gaps.findLast((gap) => gap > spot.start && gap < end - 1) ?? spot.start;
  return [`${latinName({ ...spot, start: joint }, end - 1)}-ku`, latinName(spot, joint)].filter(Boolean).join(', ');
}

function buildingAt(spot: Spot): { end: number; latin: string } {
  const { text, start, sentence } = spot;
  const follows = sentence.gaps.includes(start) || /[ ァ-ヺA-Z]/.test(text.charAt(start));
  const rest = matchAt(BUILDING, text, start)?.[0] ?? '';
  const written = follows || FLOOR.test(rest) ? rest : '';
  const [floor = '', below, level] = FLOOR.exec(written) ?? [];
  const name = latinName(spot, start + written.length - floor.length).trim();
  return { end: start + written.length, latin: `${name} ${floor && `${below ? 'B' : ''}${level}F`}`.trim() };
}

/** 東京都港区芝3丁目2番1号 is written the other way round in Latin letters: 3-2-1 Shiba, Minato-ku, Tokyo. */
function plainAddress(spot: Spot): Unit[] {
  const { sentence, text, start } = spot;
  const token = sentence.at(start)?.token;
  if (!token || !MAY_BE_ADDRESS.test(text.slice(start, start + 12))) return [];
  const areas = matchAt(AREAS, text, start)!;
  const [written, prefecture, city, ward] = areas;
  const isProper = token.pos_detail_1 === '固有名詞' || ward === written;
  if (!isProper || isClue(ward?.slice(-2) ?? '', 'describes')) return [];
  const district = { ...spot, start: start + written.length };
  const [street = '', name = '', lot = ''] = matchAt(STREET, text, district.start) ?? [];
  const numbers = lot.match(new RegExp(DIGITS, 'g'))?.map(numberValue) ?? [];
  const end = district.start + street.length;
  const levels = [prefecture, city, ward].filter(Boolean).length;
  const isLot =
    /丁目|番地/.test(lot) ||
    (levels > 0 && name !== '' && (numbers.length > 1 || matchAt(END, text, end) || sentence.gaps.includes(end)));
  if (isLot && (levels > 0 || /^[^ぁ-ん]{1,6}$/.test(name))) {
    const place = latinName(district, district.start + name.length);
    const block =
      numbers.length === 1 && lot.includes('丁目') ? `${place} ${numbers[0]}-chome` : `${numbers.join('-')} ${place}`;
    const building = buildingAt({ ...spot, start: end });
    const latin = [building.latin, block.trim(), ...areasOf(spot, areas)].filter(Boolean).join(', ');
    return levels > 0 || !building.latin ? [nameUnit(spot, building.end, 'region', latin, UNIT_COST - 2)] : [];
  }
  if (!ward || levels < 2) return [];
  const rest = prefecture ? (matchAt(BARE_DISTRICT, text, district.start)?.[0].length ?? 0) : 0;
  const latin = [latinName(district, district.start + rest), ...areasOf(spot, areas)].filter(Boolean).join(', ');
  return [nameUnit(spot, district.start + rest, 'region', latin)];
}

/** A postcode before the address comes after it. */
export function addressUnits(spot: Spot): Unit[] {
  const [written, code] = matchAt(POSTCODE, spot.text, spot.start) ?? [];
  if (!written) return plainAddress(spot);
  return plainAddress({ ...spot, start: spot.start + written.length }).map(({ end, latin, cost }) =>
    nameUnit(spot, end, 'region', `${latin} ${code}`, cost),
  );
}
