import { hasAny } from '../../../lexicon/entry.js';
import { matchAt } from '../numbers.js';
import { romaniseName } from '../romanise.js';
import type { Spot } from '../spot.js';
import { type Unit, UNIT_COST, unitsFrom } from '../unit.js';

const GIVEN_NAME = /[一-鿿々]{2,3}?(?=さん|様|さま|氏|と申)/y;

const SURNAME = /(?<![一-鿿々おご御])[一-鿿][一-鿿々](?=さん|様|さま|氏|と申)/y;

/** 三居さん: before a title, two kanji that are no word together are one family name. */
export function surnameUnits({ sentence, text, start, lexicon }: Spot): Unit[] {
  const written = sentence.at(start)?.end === start + 1 ? matchAt(SURNAME, text, start)?.[0] : undefined;
  if (!written) return [];
  const isTrade = lexicon.lookup(text.charAt(start + 1), 'n').some((entry) => hasAny(entry, 'suffix', 'agent'));
  if (isTrade || lexicon.lookup(written).length > 0) return [];
  const latin = romaniseName(sentence.reading(start, start + 2));
  return [unitsFrom(text, start)('name', start + 2, UNIT_COST + 6, { nameType: 'person', latin })];
}

/** After a family name and before a title, kanji that the tokenizer cuts up are one given name. */
export function givenNameUnits({ sentence, text, start }: Spot): Unit[] {
  const first = sentence.at(start);
  if (first?.end !== start + 1) return [];
  const follows = [2, 3].some((length) => {
    const family = sentence.at(start - length);
    return family?.end === start && family.token.pos_detail_3 === '姓';
  });
  const end = start + ((follows && matchAt(GIVEN_NAME, text, start)?.[0].length) || 0);
  if (end === start) return [];
  const latin = romaniseName(sentence.reading(start, end));
  return [unitsFrom(text, start)('name', end, UNIT_COST + 4, { nameType: 'person', latin })];
}
