import type { CueFinder } from '../analysis/talk/cues.js';
import { LIST_ITEM, type Talk } from '../analysis/talk/index.js';
import { stretchesOf } from '../analysis/talk/stretches.js';
import type { Language } from '../rqlf/target.js';
import { plainText } from '../text/plain-text.js';
import { momentOf } from './dates.js';
import { partnerTimes } from './partner.js';

const BOUNDARY =
  /([!?\n]+|(?<![ap]\.m|Mr|Ms|Dr)\.(?= |$)|(?<=@)(?= [A-Z][a-z]* ))|[;–—]| - |,? (?=(?:but|aber|sondern|so|because|weil)\b)|,(?! ?(?:@|or\b|oder\b|and\b|und\b))/g;
const HEADS = /\b(\d{1,3}) (?:people|persons|guests|of us|Personen|Gäste|Leute)/i;

/** Reads a German or English turn as analysis reads a Japanese one. */
export function partnerTalk(typed: string, language: Language, now: string, cuesOf: CueFinder): Talk {
  const plain = plainText(typed);
  const mentions = partnerTimes(plain.text, language, momentOf(now));
  return {
    people: Number(HEADS.exec(plain.text)?.[1]),
    occasions: [],
    isListItem: LIST_ITEM.test(plain.text),
    namesTime: mentions.length > 0,
    stretches: () => stretchesOf(plain, mentions, { language, boundary: BOUNDARY, cuesOf }),
  };
}
