import { has, type PartOfSpeech } from '../../lexicon/entry.js';
import { PARTICLES } from '../phrases/particles.js';
import { rarity } from './frequencies.js';
import { inflectedUnits } from './predicate-units.js';
import type { Spot } from './spot.js';
import { adjectiveStems, verbStems } from './stems.js';
import { type Unit, UNIT_COST, unitsFrom } from './unit.js';
import { matchAt } from './numbers.js';

/* Words that the lexicon has in kanji and the text in hiragana: かいぎはちゅうしです. */

const HIRAGANA = /[ぁ-ん]{2,9}/y;
/** The ends of dictionary forms, which the text may have inflected. */
const CITATIONS: [string, PartOfSpeech][] = [
  ['', 'n'],
  ['', 'adj'],
  ['い', 'adj'],
  ...['する', ...'るうくぐすつぬぶむ'].map((citation): [string, PartOfSpeech] => [citation, 'v']),
];
const MOST_HOMOPHONES = 2;

function unitsRead(spot: Spot, kana: string, citation: string, pos: PartOfSpeech): Unit[] {
  const { text, start, lexicon, respeller } = spot;
  const reading = kana + citation;
  const words = respeller.soundingAs(reading, pos).filter((word) => word !== reading);
  return words.slice(0, MOST_HOMOPHONES).flatMap((word, rank) => {
    const cost = UNIT_COST + 3 + rarity(word) + rank + (kana.length < 3 ? 4 : 0);
    const entries = lexicon.lookup(word, pos);
    // からではどう holds no wave.
    if (
      pos === 'n' &&
      (PARTICLES.has(kana) || (PARTICLES.has(kana.charAt(0)) && has(lexicon.usual(kana.slice(1)), 'wh')))
    )
      return [];
    if (pos === 'n') return unitsFrom(text, start)('noun', start + kana.length, cost, { word, entries });
    return (pos === 'v' ? verbStems(reading, word) : adjectiveStems(reading))
      .filter((stem) => stem.text === kana)
      .flatMap((stem) => inflectedUnits(spot, { ...stem, word }, entries, cost + stem.penalty));
  });
}

export function soundUnits(spot: Spot): Unit[] {
  const run = matchAt(HIRAGANA, spot.text, spot.start)?.[0] ?? '';
  return [...run].flatMap((_, index) =>
    CITATIONS.filter(([citation]) => index > 0 || citation).flatMap(([citation, pos]) =>
      unitsRead(spot, run.slice(0, index + 1), citation, pos),
    ),
  );
}
