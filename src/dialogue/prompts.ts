import { asksSoftly, endsInDoubt, opensWith } from '../analysis/closing-words.js';
import { argumentOf, asksWh, entryOfValue, isA } from '../analysis/traits.js';
import { type Entry, has } from '../lexicon/entry.js';
import type { Lexicon } from '../lexicon/index.js';
import type { Argument, Constituent, Sentence } from '../rqlf/source.js';
import type { Discourse } from './discourse.js';
import { hasOperator, lastClause } from '../analysis/forms.js';
import { speakerSide } from './participants.js';
import { speaker, supply } from './referents.js';
import type { SpeechAct } from './speech-acts.js';
import { ownName } from './turns.js';

/* A short turn says what the turn before it calls for: そうですね agrees with a remark, and gains time after a question. */

export const MOST_PROMPT_KINDS = 3;

const spoken = ({ parts }: Sentence): Argument[] => parts.filter(({ role }) => !['symbol', 'vocative'].includes(role));

/** What the other speaker has just done, as the `after:` of a formula names it. */
export const promptIn = ({ prompt }: Discourse): readonly string[] => (prompt?.heard ? prompt.kinds : []);

/** お名前は？ and どこですか want more than a yes or a no. */
function isOpenQuestion(sentence: Sentence): boolean {
  const last = spoken(sentence).at(-1);
  return last !== undefined && (asksWh(last.value) || last.marks.includes('topic'));
}

/** はじめまして, 森と申します, and 森です beside such a greeting. On the telephone a name alone introduces nobody. */
function isIntroduction({ parts }: Sentence): boolean {
  const gives = (value: Constituent): boolean => value.kind === 'clause' && ownName(value) !== undefined;
  const named = parts.find(({ value }) => gives(value))?.value;
  const greets = parts.some(({ value }) => isA(value, 'first-meeting'));
  return (
    greets ||
    (named !== undefined &&
      (has(entryOfValue(named), 'introduces') || parts.some(({ value }) => isA(value, 'asks-goodwill'))))
  );
}

/** はじめまして、森です: "I'm Mori", where a caller says "this is". */
export function introduceSelf(sentence: Sentence, { prompt }: Discourse): void {
  if (!isIntroduction(sentence) && !prompt?.kinds.includes('introduction')) return;
  for (const { value } of sentence.parts)
    if (value.kind === 'clause' && value.type === 'copula' && ownName(value) && !argumentOf(value, 'が'))
      supply(value, 'が', speaker('introduction'));
}

/** The kinds of prompt that a sentence is: its act, finer for a question or a remark, and its formula. */
export function promptKinds(sentence: Sentence, act: SpeechAct): string[] {
  const last = spoken(sentence).at(-1)?.value;
  const formula = last?.kind === 'formula' ? [last.word] : [];
  const clause = last?.kind === 'clause' ? last : undefined;
  const isNegative = clause !== undefined && hasOperator(clause, 'not', 'no-longer');
  if (clause && hasOperator(clause, 'agreement') && ['inform', 'confirm', 'accept', 'reject'].includes(act))
    return ['check'];
  if (isIntroduction(sentence)) return ['introduction'];
  if (act !== 'ask') return clause && ['accept', 'reject'].includes(act) ? ['inform'] : [act, ...formula];
  return [isOpenQuestion(sentence) ? 'open' : isNegative ? 'negative' : 'ask', ...formula];
}

/** A back-channel leaves the other speaker's prompt standing: はい。そうですね。 */
export function rememberPrompt(kinds: string[], discourse: Discourse): Discourse {
  const keeps = discourse.prompt?.heard && ['filler', 'react', 'confirm'].includes(kinds[0] ?? '');
  return keeps ? discourse : { ...discourse, prompt: { kinds } };
}

interface Place {
  after: readonly string[];
  before: Argument | undefined;
  alone: boolean;
  asks: boolean;
  introducing: boolean;
}

function holds(condition: string, place: Place): boolean {
  if (condition.startsWith('!')) return !holds(condition.slice(1), place);
  const [test, wanted = ''] = condition.split(':');
  const names = wanted.split('/');
  const next = place.before?.value;
  if (test === 'after') return names.some((name) => place.after.includes(name));
  if (test === 'before') return next !== undefined && names.some((name) => next.kind === name || isA(next, name));
  if (test === 'introducing') return place.introducing;
  return test === 'alone' ? place.alone : test === 'question' && place.asks;
}

const fitting = (senses: readonly Entry[], place: Place): Entry | undefined =>
  senses.find(({ when }) => when.length > 0 && when.every((condition) => holds(condition, place)));

/** もちろん、何が知りたいの: an adverb before the first comma may answer by itself. */
function detachReply(sentence: Sentence, discourse: Discourse, lexicon: Lexicon): void {
  const [first] = sentence.parts;
  if (first?.value.kind !== 'clause') return;
  const clause = first.value;
  const adverb = clause.adverbs.find((other) => opensWith(sentence, other));
  const place = { after: promptIn(discourse), before: first, alone: false, introducing: false, asks: false };
  const entry = adverb && fitting(lexicon.lookup(adverb.entry?.word ?? '', 'phrase'), place);
  if (!entry) return;
  clause.adverbs = clause.adverbs.filter((other) => other !== adverb);
  sentence.parts.unshift({ role: 'formula', value: { kind: 'formula', word: entry.word, entry }, marks: [] });
}

/** Gives each formula, and each adverb that stands for one, the sense that fits its place in the dialogue. */
export function chooseReplies(sentence: Sentence, discourse: Discourse, lexicon: Lexicon): void {
  detachReply(sentence, discourse, lexicon);
  const parts = spoken(sentence);
  const isTurnWord = ({ value }: Argument): boolean =>
    value.kind === 'formula' ? !value.cause : value.kind === 'adverb' && value.adverbs.length === 0;
  const introducing = isIntroduction(sentence) || (discourse.prompt?.kinds.includes('introduction') ?? false);
  parts.forEach((part, index) => {
    if (!isTurnWord(part)) return;
    const before = parts[index + 1];
    const alone = !before && parts.every(isTurnWord);
    const place = { after: promptIn(discourse), before, alone, introducing, asks: !before && sentence.end === '?' };
    const entry = fitting(lexicon.lookup(entryOfValue(part.value)?.word ?? '', 'phrase'), place);
    if (entry) Object.assign(part, { role: 'formula', value: { kind: 'formula', word: entry.word, entry } });
  });
}

/** どこがいい？ 京都かな: an answer that ends as a question only hedges. */
export function hedgeAnswer(sentence: Sentence, discourse: Discourse): void {
  const clause = lastClause(sentence);
  if (!clause?.question || !promptIn(discourse).includes('open') || asksWh(clause)) return;
  const isSoftAnswer = clause.type === 'copula' && asksSoftly(clause) && !speakerSide(discourse);
  const muses = clause.operators.at(-1) === 'wonder' || endsInDoubt(clause) || isSoftAnswer;
  if (!muses) return;
  // With a verb or a person as subject it is a new question.
  if (clause.type === 'verb' || isA(argumentOf(clause, 'が')?.value ?? clause, 'person')) return;
  clause.operators = [...clause.operators.filter((operator) => operator !== 'wonder'), 'probably'];
  clause.question = false;
  sentence.end = '.';
}
