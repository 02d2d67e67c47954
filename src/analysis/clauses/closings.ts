import { has, hasAny } from '../../lexicon/entry.js';
import { is } from '../phrases/phrase-traits.js';
import type { Phrase } from '../phrases/phrases.js';

/** The same after an adjective or a noun, which asks for nothing: 安いなら。, 遅くなって。 */
export function closingOfState(phrase: Phrase, text: string, asks: boolean): string[] {
  const { chain, head } = phrase;
  if (head || !chain) return [];
  if (chain.link === 'quote') return closingOperators(phrase, text, asks);
  if (chain.link === 'instead') return ['not'];
  if (chain.link === 'so-that' && text.endsWith('ますように')) return ['hope'];
  if (chain.form === 'te' && chain.operators.includes('become')) return ['past'];
  return chain.link === 'if' && (phrase.comma || !chain.operators.includes('not')) ? ['provided'] : [];
}

/** How a sentence ends says what its operators do not: 連絡して。 asks, and 行くって。 reports. */
export function closingOperators(
  { chain, head, words, dependents, comma }: Phrase,
  text: string,
  asks: boolean,
): string[] {
  if (head || !chain) return [];
  const bareTe =
    chain.form === 'te' ||
    (chain.form === 'ending' && /[てで][よね]+$/.test(text) && !chain.operators.includes('hearsay'));
  const willed =
    !chain.operators.some((operator) => /^(?:can|want|softened|passive|completely|not$)/.test(operator)) ||
    /ないで[よね]*$/.test(text);
  const entry = words[0]?.entries[0];
  // 疲れていて。 tells how things are; 待っていて。 asks.
  const describes = !/[よね]$/.test(text) && chain.operators.at(-1) === 'progressive' && !has(entry, 'stays-so');
  // 色々あってね。
  const isThere = has(entry, 'existential') && has(entry, 'thing');
  if (
    bareTe &&
    willed &&
    !describes &&
    !isThere &&
    !chain.registers.includes('polite') &&
    !/(?:思っ|なく)て$/.test(text)
  )
    return ['request'];
  // 急用が入りまして。 and 電話がありまして。 tell what has happened.
  const reportsEvent = dependents.some((other) => other.role === 'が' && is(other, 'tidings', 'incident'));
  const happened =
    chain.operators.every((operator) => /^(?:completely|passive)/.test(operator)) &&
    (!hasAny(entry, 'state', 'existential') || reportsEvent || chain.operators.includes('completely'));
  if (chain.form === 'te' && happened) return ['past'];
  if (text.endsWith('なければ') && has(entry, 'existential')) return ['provided'];
  // 行かないと。 leaves out いけない.
  if (chain.operators.at(-1) === 'not' && (chain.link === 'if' || chain.link === 'whenever' || chain.alsoCondition))
    return ['or-else'];
  // 高いかと。 leaves out 思う.
  if (chain.link === 'quote') return [/(?:か|か?な[あぁー]?)(?:と|って)$/.test(text) ? 'opine' : 'hearsay'];
  // 治りますように。 prays.
  const prays = text.endsWith('ますように') && !chain.registers.includes('honorific') && !/されますよ/.test(text);
  if (chain.link === 'so-that') return [prays ? 'hope' : 'imperative'];
  if (chain.link === 'without' && /ず(?:に?ね|に)$/.test(text)) return ['request'];
  if (chain.link !== 'when' && chain.link !== 'if') return [];
  if (chain.operators.includes('can') && !comma) return ['good-if'];
  // 休んだら？ suggests; 時間があれば。 and 休むなら。 name a condition.
  const isAct = !hasAny(entry, 'thing', 'existential') && (asks || !has(entry, 'state'));
  const suggests =
    isAct && !comma && /(?:[ただ]ら|[てで]は|[^れあ]ば|[^あ]れば)$/.test(text) && !chain.operators.includes('want');
  return [suggests ? 'why-not' : 'provided'];
}
