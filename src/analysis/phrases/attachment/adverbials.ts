import { has } from '../../../lexicon/entry.js';
import {
  canQuote,
  isAdjective,
  filled,
  isAdverbialAdjective,
  modifiesNoun,
  isQuantity,
  isVerb,
} from '../phrase-traits.js';
import { entryOf, isTopic, lastWord, type Phrase } from '../phrases.js';
import { isEmbedded, isPlainAttribute, isQuoted, linkOf, NEVER, STRONG, WEAK } from './standing.js';

export function adverbOn(dependent: Phrase, head: Phrase): number {
  const entry = entryOf(dependent);
  const degree = has(entry, 'degree') || has(entry, 'amount') || has(entry, 'quantifier');
  if (head.kind === 'nominal')
    return has(entry, 'degree') && isQuantity(head) && dependent.end === head.start ? 0.5 : NEVER;
  if (head.kind === 'adverb')
    return degree && dependent.end === head.start && !has(entryOf(head), 'wh') && !has(entryOf(head), 'sentence')
      ? 0.5
      : NEVER;
  if (head.kind !== 'predicate') return NEVER;
  if (isAdverbialAdjective(head) || isPlainAttribute(head)) return degree && !dependent.comma ? 0.5 : -7;
  if (has(entry, 'frequency') && isEmbedded(head) && has(entryOf(head), 'existential') && !head.head?.predicative)
    return -3;
  if (has(entry, 'frequency') && linkOf(head) === 'errand') return -3;
  const wantsNegation = lastWord(dependent).entries.some(({ when }) => when.includes('negative'));
  if (wantsNegation && head.chain?.operators.includes('not')) return 1.5;
  const wide = dependent.comma || isTopic(dependent) || has(entry, 'sentence') || has(entry, 'wh');
  return wide && (isEmbedded(head) || WEAK.has(linkOf(head))) && !has(entry, 'wh') ? -3 : 0;
}

export function clauseOn(dependent: Phrase, head: Phrase): number {
  const link = linkOf(dependent);
  if (isAdverbialAdjective(head)) return link === 'than' || link === 'so-much' ? 0 : -9;
  if (link === 'quote') return canQuote(head) ? 2 : isVerb(head) ? 0 : -3;
  if (isPlainAttribute(head))
    return isAdjective(dependent) && !link ? 0.5 : link === 'than' || link === 'so-much' ? 0 : -7;
  if (STRONG.has(link)) {
    if (isEmbedded(head) || WEAK.has(linkOf(head))) return -6;
    if (isQuoted(head)) return link === 'because' && !dependent.chain?.registers.includes('polite') ? 0 : -3;
    return head.head && !STRONG.has(linkOf(head)) && linkOf(head) ? -2 : link === 'but' && head.head ? -1.5 : 0;
  }
  // 録画を見て、質問があれば送って: the first request is not part of the condition.
  const isAside = ['if', 'when'].includes(linkOf(head)) && head.dependents.some(({ role }) => role === 'が');
  if (dependent.comma && !link && isAside && isVerb(dependent) && has(entryOf(dependent), 'tr')) return -3;
  if (dependent.comma && (isEmbedded(head) || WEAK.has(linkOf(head)) || (isQuoted(head) && !link))) return -3;
  // 身をかがめて床に落ちたペンを拾う: the pen did not bend down.
  const isActor = isVerb(dependent) && !has(entryOf(dependent), 'thing') && !filled(dependent, 'が');
  if (!link && isActor && modifiesNoun(head) && has(entryOf(head), 'thing')) return -3;
  return isEmbedded(head) && link && !WEAK.has(link) ? -0.8 : 0;
}
