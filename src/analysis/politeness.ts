import { has } from '../lexicon/entry.js';
import type { Clause } from '../rqlf/source.js';
import type { Analysis } from './index.js';
import { entryOf } from './phrases/phrases.js';
import { everyConstituent, isA } from './traits.js';

/** `plain` forms are also those of lists and of thinking aloud; `familiar` speech turns to the hearer. */
export type Politeness = 'polite' | 'plain' | 'familiar';

const POLITE_ENDING = /です|ます|ません|ました|ください|下さい|でしょう/;
const PLAIN_COURTESY = /(?:ごめん|ありがとう?|サンキュー)[ねな]*$|[^す][ねよ]$/;

const turnsToHearer = ({ link, question, operators }: Clause): boolean =>
  link === 'main' &&
  ((question && !operators.includes('wonder')) || operators.includes('imperative') || operators.includes('request'));

/** 何度もごめんね: a formula that has a polite form, and is said without it. */
function endsInPlainCourtesy({ sentence: { parts, text } }: Analysis): boolean {
  const last = parts.at(-1);
  return last?.role === 'formula' && (isA(last.value, 'plain-apology') || PLAIN_COURTESY.test(text));
}

/** How politely an utterance speaks; undefined if it does not show. */
export function politenessOf(analyses: readonly Analysis[]): Politeness | undefined {
  const casual = analyses.flatMap(({ phrases }) => phrases.map(entryOf)).filter((entry) => has(entry, 'casual'));
  if (casual.some((entry) => entry?.pos === 'pron')) return 'familiar';
  const clauses = analyses
    .flatMap(({ sentence }) => sentence.parts.flatMap(({ value }) => everyConstituent(value)))
    .filter((value) => value.kind === 'clause');
  if (clauses.some(({ registers }) => registers.some((register) => register !== 'casual'))) return 'polite';
  if (analyses.some(({ sentence }) => POLITE_ENDING.test(sentence.text))) return 'polite';
  if (clauses.some(turnsToHearer) || analyses.some(endsInPlainCourtesy)) return 'familiar';
  return casual.length > 0 || clauses.length > 0 ? 'plain' : undefined;
}
