import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../package-root.js';
import type { Spot } from './spot.js';
import type { Unit } from './unit.js';

/* How common words are. models/README.md tells where the counts come from. */

const MODEL = join(PACKAGE_ROOT, 'models', 'words.model');

let bands: Map<string, number> | undefined;

const RAREST = 3;

/** From 0 for the commonest words to 3 for those that are not listed. */
export function rarity(word: string): number {
  if (!bands) {
    bands = new Map();
    for (const [band, line] of readFileSync(MODEL, 'utf8').split('\n').entries())
      for (const listed of line.split(' ')) bands.set(listed, band);
  }
  return bands.get(word) ?? bands.get(word.replace(/する$/, '')) ?? RAREST;
}

const WEIGHED = new Set(['noun', 'verb', 'adjective']);
const LONGEST_WEIGHED = 4;
/** What each step of rarity costs: where the tokenizer has the word too, where it has not, and that in hiragana. */
const [TIE, DISPUTED, DISPUTED_KANA] = [0.05, 1, 4.5];

/**
 * Any stretch of kana spells some rare word, so a short rare word needs the tokenizer's support. That keeps a large
 * lexicon from spoiling common sentences.
 */
export function rarityCost({ category, word, entries, end, chain }: Unit, { sentence, text, start }: Spot): number {
  if (!WEIGHED.has(category) || entries.length === 0 || word.length > LONGEST_WEIGHED) return 0;
  // お待ちする and ご予約 are as common as their words.
  const offset = Number(
    /[おご御]/.test(text.charAt(start)) &&
      sentence.at(start)?.end === start + 1 &&
      sentence.at(start)?.token.pos === '接頭詞',
  );
  const bare = offset && word.startsWith(text.charAt(start)) ? word.slice(1) : word;
  const { basic_form: base, surface_form: surface } = sentence.at(start + offset)?.token ?? {};
  const agrees = base === bare || surface === bare || `${surface}する` === bare;
  const isKana = /^[ぁ-ん]+$/.test(word);
  const isCompound =
    !isKana && sentence.isBoundary(start) && (chain ? /[すせ]る$|[てで][^]{2}$/.test(word) : sentence.isBoundary(end));
  return rarity(bare) * (agrees ? TIE : isCompound ? 0 : isKana ? DISPUTED_KANA : DISPUTED);
}
