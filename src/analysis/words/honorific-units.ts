import { type Entry, has } from '../../lexicon/entry.js';
import { type Chain, readChains } from './chain.js';
import { chainPenalty, inflectedUnits, sensesOf, STEM_ENDINGS } from './predicate-units.js';
import type { Spot } from './spot.js';
import { type Stem, stemsAt, verbStems } from './stems.js';
import { type Unit, UNIT_COST, UNKNOWN_COST } from './unit.js';

/* お待ちする, ご連絡ください, お考えでしょうか: a verb's stem inside an honorific frame. */

const PREFIX = /^[おご御]/;
/** A case particle that only a verb can govern, perhaps with an adverb after it. */
const GOVERNED = /(?:[をにでとへ]|から|まで|どう|どのように|いかが|もう|すでに|まだ)$|を[^、てでたるの]{1,6}$/;

/** With the copula, the frame competes with the noun: ご予定です is seldom "you are planning". */
function copulaCost({ text, start, lexicon }: Spot, stem: Stem, end: number, entries: readonly Entry[]): number {
  const before = text.slice(Math.max(0, start - 7), start);
  const isNoun = stem.form === 'verbal' || lexicon.lookup(text.slice(start, end), 'n').length > 0;
  if (before.endsWith('を')) return 0;
  if (/[のなたる]$/.test(before)) return isNoun ? 25 : 8;
  if (GOVERNED.test(before) && text[end] !== 'の') return stem.form === 'verbal' ? 7 : 0;
  return isNoun && !(has(entries[0], 'honorific-state') && text[end] !== 'の') ? 25 : 7;
}

/** ご利用できます: what only a customer does is never said humbly. */
function withRegister(chain: Chain, entries: readonly Entry[]): Chain {
  if (chain.operators[0] !== 'can' || !has(entries[0], 'customer-does')) return chain;
  return { ...chain, registers: chain.registers.map((register) => (register === 'humble' ? 'honorific' : register)) };
}

/** `stem` has the prefix in its text. */
function framed(spot: Spot, stem: Stem, entries: readonly Entry[], cost: number): Unit[] {
  const { text, start, lexicon, endings } = spot;
  const ending = STEM_ENDINGS.get(stem.form);
  if (ending === undefined || !text.startsWith(stem.text + ending, start)) return [];
  const end = start + stem.text.length + ending.length;
  // お得になる is "become cheap".
  const isAdjective = /[にでなだ]/.test(text.charAt(end)) && lexicon.lookup(text.slice(start, end), 'adj').length > 0;
  // 車でのご来店になります: only a noun can follow での.
  if (/(?:で|へ|から)の$/.test(text.slice(Math.max(0, start - 3), start)) && text.startsWith('にな', end)) return [];
  return readChains(endings, text, end, 'o')
    .filter(({ steps, form, operators }) => steps > 0 && !(form === 'te' && operators[0] === 'progressive-or-plain'))
    .map((chain) => {
      const rival = isAdjective
        ? 15
        : chain.operators[0] === 'progressive-or-plain'
          ? copulaCost(spot, stem, end, entries)
          : 0;
      const total = cost + stem.penalty + rival + chainPenalty(text, chain);
      return {
        category: 'verb',
        start,
        end: chain.end,
        word: stem.word,
        entries,
        chain: withRegister(chain, entries),
        cost: total,
      };
    });
}

const DICTIONARY_ENDINGS = new Map(
  [...STEM_ENDINGS].flatMap(([form, ending]) => (form.startsWith('v5') ? [[ending, form.charAt(2)]] : [])),
);

/** The verb that the tokenizer finds after the prefix, also where it takes its stem for a noun. */
function unlistedStems({ sentence, start }: Spot): Stem[] {
  const token = sentence.at(start + 1)?.token;
  if (!token || !/[一-鿿]/.test(token.surface_form)) return [];
  const { pos, pos_detail_1: kind, basic_form: base, surface_form: written } = token;
  if (pos === '動詞') return verbStems(base);
  if (kind === 'サ変接続' && !/[ぁ-ん]$/.test(written)) return verbStems(`${written}する`);
  const last = written.slice(-1);
  return /[ぁ-ん]/.test(last)
    ? verbStems(DICTIONARY_ENDINGS.has(last) ? written.slice(0, -1) + DICTIONARY_ENDINGS.get(last) : `${written}る`)
    : [];
}

export function honorificUnits(spot: Spot): Unit[] {
  const { text, start, lexicon } = spot;
  const prefix = text.charAt(start);
  if (!PREFIX.test(prefix)) return [];
  const prefixed = (stem: Stem): Stem => ({ ...stem, text: prefix + stem.text });
  const listed = stemsAt(text, start, lexicon).filter((stem) => stem.form === 'verbal' && PREFIX.test(stem.text));
  return [
    ...listed.flatMap((stem) => framed(spot, stem, sensesOf(stem, lexicon), UNIT_COST + 1)),
    ...stemsAt(text, start + 1, lexicon).flatMap((stem) => {
      const entries = sensesOf(stem, lexicon);
      // お願いする is a word of its own, and no form of the 願う that stands for it.
      if (listed.some(({ word }) => word === entries[0]?.plain)) return [];
      const isVerb = stem.category === 'verb';
      // お忙しい; and お探しして, from which a し is often left out.
      const polite = { ...prefixed(stem), effects: [isVerb ? '+humble' : '+honorific'] };
      const inflects = /[^ぁ-ん]/.test(stem.text) && (!isVerb || stem.form === 'v5す');
      const inflected = inflects ? inflectedUnits(spot, polite, entries, UNIT_COST + (isVerb ? 12 : 2)) : [];
      return isVerb
        ? [
            ...framed(spot, prefixed(stem), entries, UNIT_COST),
            ...inflected.filter(({ chain }) => (chain?.steps ?? 0) > 1),
          ]
        : inflected;
    }),
    ...unlistedStems(spot).flatMap((stem) => framed(spot, prefixed(stem), [], UNKNOWN_COST)),
  ];
}
