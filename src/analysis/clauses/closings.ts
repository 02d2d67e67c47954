import { has } from '../../lexicon/entry.js';
import { entryOf, type Phrase } from '../phrases/phrases.js';

/** How a sentence ends says what its operators do not: 連絡して。 asks, and 行くって。 reports. */
export function closingOperators({ chain, head, words, dependents }: Phrase, text: string): string[] {
  if (head || !chain) return [];
  const bareTe =
    chain.form === 'te' ||
    (chain.form === 'ending' && /[てで][よね]+$/.test(text) && !chain.operators.includes('hearsay'));
  const willed =
    !chain.operators.some((operator) => /^(?:can|want|softened|passive|completely|not$)/.test(operator)) ||
    /ないで[よね]*$/.test(text);
  if (bareTe && willed && !chain.registers.includes('polite') && !/(?:思っ|なく)て$/.test(text)) return ['request'];
  // 急用が入りまして。 and 電話がありまして。 tell what has happened.
  const reportsEvent = dependents.some(
    (other) => other.role === 'が' && ['tidings', 'incident'].some((name) => has(entryOf(other), name)),
  );
  const happened =
    chain.operators.every((operator) => /^(?:completely|passive)/.test(operator)) &&
    (!has(words[0]?.entries[0], 'state') || reportsEvent);
  if (chain.form === 'te' && happened) return ['past'];
  // 行かないと。 leaves out いけない.
  if (chain.operators.at(-1) === 'not' && (chain.link === 'if' || chain.link === 'whenever' || chain.alsoCondition))
    return ['or-else'];
  if (chain.link === 'quote') return ['hearsay'];
  if (chain.link === 'so-that') return ['imperative'];
  return chain.link === 'when' || chain.link === 'if' ? [chain.operators.includes('can') ? 'good-if' : 'why-not'] : [];
}
