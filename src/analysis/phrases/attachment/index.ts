import { has } from '../../../lexicon/entry.js';
import type { Lexicon } from '../../../lexicon/index.js';
import { formsIdiom, isAdverbialAdjective, isAnimate, isCopula, isQuantity } from '../phrase-traits.js';
import { entryOf, isAttributive, isTopic, type Phrase } from '../phrases.js';
import { adverbOn, clauseOn } from './adverbials.js';
import { argumentOn, genitiveSubject } from './arguments.js';
import { coordination, isListed, isWeakHead, onNoun, similarity } from './nouns.js';
import { linkOf, NEVER } from './standing.js';
import { topicOn } from './topics.js';

/*
 * How well a phrase hangs on a later one. Zero is neutral, and the parser takes one point for each nearer candidate
 * that it passes over.
 */

export function attachment(dependent: Phrase, head: Phrase, lexicon: Lexicon): number {
  if (dependent.predicative) return isCopula(head) ? 0 : NEVER;
  const nominalised = ['nominal', 'question', 'how'].includes(linkOf(dependent));
  if (dependent.kind === 'determiner' || dependent.join || (isAttributive(dependent) && !dependent.role)) {
    if (head.kind === 'nominal') return onNoun(dependent, head) - (dependent.chain && isWeakHead(head) ? 2 : 0);
    if (dependent.join === 'の' && linkOf(head) === 'how') return 0;
    if (dependent.join === 'の' && head.kind === 'predicate') return genitiveSubject(dependent, head, lexicon);
    // ある特別な…: a determiner may find no noun, and a finite verb before a comma is a sentence of its own.
    return NEVER;
  }
  if (dependent.kind === 'adverb' || (isAdverbialAdjective(dependent) && head.kind === 'predicate'))
    return adverbOn(dependent, head);
  if (head.kind === 'nominal' && dependent.kind === 'nominal') {
    if (dependent.role === 'から' && head.role === 'まで' && head.join) return 2;
    if (dependent.role === 'と' && !dependent.postpositions && dependent.marks.length === 0) {
      // 事件と関係がある: the noun is part of an idiom that takes と.
      return head.role &&
        head.head &&
        formsIdiom(head, head.role, head.head, lexicon) &&
        similarity(dependent, head) < 1.5
        ? NEVER
        : coordination(dependent, head);
    }
    const listed = dependent.comma && !dependent.role && dependent.marks.length === 0 && !head.predicative;
    return listed && isListed(dependent, head) ? 1 + Math.min(0, similarity(dependent, head) - 1) : NEVER;
  }
  if (head.kind === 'determiner' || head.kind === 'adverb') return NEVER;
  if (head.kind !== 'predicate') return NEVER;
  if (dependent.kind === 'predicate' && !nominalised) return isFinal(dependent) ? NEVER : clauseOn(dependent, head);
  if (
    isTopic(dependent) ||
    (dependent.marks.includes('も') &&
      !dependent.role &&
      !isQuantity(dependent) &&
      isAnimate(dependent) &&
      !has(entryOf(dependent), 'wh'))
  ) {
    const idiom = !dependent.role && dependent.end === head.start && formsIdiom(dependent, 'が', head, lexicon);
    return idiom ? 5 : topicOn(dependent, head, lexicon);
  }
  return argumentOn(dependent, head, lexicon);
}

/** It ends a sentence, though more follows after a comma. */
function isFinal({ chain }: Phrase): boolean {
  return !['te', 'i', 'ku', 'adverbial', 'link', 'bare'].includes(chain?.form ?? '');
}
