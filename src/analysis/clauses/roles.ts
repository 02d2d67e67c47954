import { type Entry, frameSlots, governs, has } from '../../lexicon/entry.js';
import type { Clause, Constituent } from '../../rqlf/source.js';
import { isKatakana } from '../sentences.js';

/** The role of a phrase whose particle is hidden by は or も, or dropped. */
export const OPEN = '';

export const WANTS_AGENT = new Set([
  'want',
  'want-politely',
  'volitional',
  'request',
  'imperative',
  'ask-favour',
  'ask-leave',
  'intend',
  'must-not',
  'for-me',
]);

/** 好き, 分かる: が marks the object, and は the one who feels. */
export function takesExperiencer(entry: Entry | undefined): boolean {
  return frameSlots(entry?.enFrame ?? '').some(
    ([particle, realisation]) => particle === 'が' && realisation !== 'subj',
  );
}

export function isTransitive(clause: Clause, entries: readonly Entry[]): boolean {
  if (clause.operators[0] === 'passive') return false;
  return clause.operators.includes('causative') || entries.some((entry) => has(entry, 'tr') || governs(entry, 'を'));
}

export const isMeasure = (value: Constituent): boolean =>
  value.kind === 'coordination'
    ? value.items.every(isMeasure)
    : value.kind === 'noun' && value.entry?.pos === 'counter' && !has(value.entry, 'classifier');

/** An unknown name in katakana with no title is a brand or a dish as often as a person. */
export const mayBeProduct = (value: Constituent): boolean =>
  value.kind === 'name' && !value.entry && !value.title && isKatakana(value.word);

export const isHumble = (clause: Clause, entries: readonly Entry[]): boolean =>
  (clause.registers.includes('humble') &&
    !clause.operators.includes('progressive') &&
    !clause.entry?.when.includes('ている')) ||
  has(clause.entry, 'humble') ||
  entries.some((entry) => has(entry, 'humble'));

/** Its form shows that a person acts, so that a thing cannot be its subject. */
export function needsAgent(clause: Clause): boolean {
  if (
    clause.type !== 'verb' ||
    has(clause.entry, 'thing') ||
    clause.operators[0] === 'passive' ||
    clause.operators[0] === 'resultative'
  )
    return false;
  const willed = clause.operators.some(
    (operator) => WANTS_AGENT.has(operator) || /^(?:want|appreciate|receive|let-me|decide|can$)/.test(operator),
  );
  return (
    willed ||
    clause.registers.includes('honorific') ||
    (isHumble(clause, []) && !has(clause.entry, 'existential')) ||
    (clause.registers.includes('polite') && has(clause.entry, 'acquire'))
  );
}
