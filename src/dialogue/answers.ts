import { has } from '../lexicon/entry.js';
import type { Lexicon } from '../lexicon/index.js';
import type { Clause, Sentence } from '../rqlf/source.js';
import type { Discourse } from './discourse.js';

const YES = /^(?:はい|ええ|うん)$/;
const NO = /^(?:いいえ|いえ|いや|ううん)$/;

const lastClause = ({ parts }: Sentence): Clause | undefined =>
  parts.map(({ value }) => value).findLast((value) => value.kind === 'clause');

const isNegative = (clause: Clause): boolean =>
  clause.operators.includes('not') || clause.operators.includes('no-longer');

/**
 * はい and いいえ agree or disagree with the question as it was put, where yes and no follow the answer. After a negative
 * question they change places: 来ませんか。はい、行きません is "No, I won't", and いいえ、行きます is "Yes" (doch).
 */
export function settleAnswer(sentence: Sentence, { askedNegatively }: Discourse, lexicon: Lexicon): void {
  const opening = sentence.parts[0]?.value;
  const answer = lastClause(sentence);
  if (!askedNegatively || opening?.kind !== 'formula' || !answer || answer.question) return;
  const negative = isNegative(answer) && !has(answer.entry, 'accepts');
  const word =
    YES.test(opening.word) && negative
      ? 'はい(否定)'
      : NO.test(opening.word) && !isNegative(answer)
        ? 'いいえ(肯定)'
        : undefined;
  const entry = word && lexicon.usual(word, 'phrase');
  if (entry) Object.assign(opening, { word: entry.word, entry });
}

/** Notes whether the sentence is a negative question, as far as its translation keeps the negation. */
export function rememberQuestion(sentence: Sentence, discourse: Discourse): Discourse {
  const clause = lastClause(sentence);
  const { askedNegatively, ...rest } = discourse;
  if (!clause) return askedNegatively ? discourse : rest;
  const asks = clause.question || clause.operators.includes('agreement');
  return asks && isNegative(clause) ? { ...rest, askedNegatively: true } : rest;
}
