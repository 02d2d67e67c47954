import { everyConstituent } from '../analysis/traits.js';
import type { Sentence } from '../rqlf/source.js';

const POLITE_FORMULA = /です|ます|ません|ました|ください|下さい|でしょう/;

/** Whether an utterance is casual speech (du); undefined if it does not show. */
export function isCasual(sentences: readonly Sentence[]): boolean | undefined {
  if (sentences.some(({ text }) => /(?:^|[、はがをに])(?:君|きみ|お前|おまえ)/.test(text))) return true;
  const values = sentences.flatMap(({ parts }) => parts.flatMap(({ value }) => [...everyConstituent(value)]));
  const clauses = values.filter((value) => value.kind === 'clause');
  if (clauses.some(({ registers }) => registers.some((register) => register !== 'casual'))) return false;
  if (sentences.some(({ text }) => POLITE_FORMULA.test(text))) return false;
  return clauses.length > 0 || sentences.some(({ text }) => /ごめん|うん|おはよう/.test(text)) ? true : undefined;
}
