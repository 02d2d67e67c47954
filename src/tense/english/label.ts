import { PREPOSITIONS, wordSet } from '../../generation/en/words.js';
import type { Category } from '../categories.js';
import { chainCategory } from './verb-chain.js';
import {
  DETERMINERS,
  englishWords,
  hidesTense,
  isAdverb,
  isParticiple,
  isPast,
  MODALS,
  OPERATORS,
  QUESTION_WORDS,
  SUBJECT_PRONOUNS,
  SUBORDINATORS,
} from './vocabulary.js';

type Verbs = ReadonlySet<string>;

const OPENERS = wordSet('and but so yes no oh well please today tomorrow yesterday tonight maybe perhaps');
const ONE_WORD_SUBJECTS = wordSet('this that these those everyone everybody someone something nobody nothing');
const LONGEST_SUBJECT = 7;

/** Finds the main clause, or nothing where the Japanese ending might belong to another. */
function mainClause(sentence: string): string[] | undefined {
  let words = englishWords(sentence);
  while (/^[.?!]$/.test(words.at(-1) ?? '')) words.pop();
  if (words.some((word) => /^[;:.?!"“]$/.test(word))) return undefined;
  const [first = '', second = ''] = words;
  const comma = words.indexOf(',');
  const introduces = SUBORDINATORS.has(first) || PREPOSITIONS.has(first) || first.endsWith('ing') || comma === 1;
  if (introduces && comma > 0) words = words.slice(comma + 1);
  else if (introduces && !(first === 'when' && OPERATORS.has(second))) return undefined;
  const joinsClause = (word: string, index: number): boolean =>
    index > 0 &&
    /^(?:and|but|so|or)$/.test(word) &&
    (words[index - 1] === ',' || word === 'but' || (index > 2 && SUBJECT_PRONOUNS.has(words[index + 1] ?? '')));
  if (words.some(joinsClause)) return undefined;
  return words.slice(
    Math.max(
      0,
      words.findIndex((word) => !OPENERS.has(word) && !isAdverb(word)),
    ),
  );
}

function isThirdPerson(word: string, verbs: Verbs): boolean {
  const stems = [word.slice(0, -1), word.slice(0, -2), `${word.slice(0, -3)}y`];
  return word.endsWith('s') && stems.some((stem) => verbs.has(stem));
}

/** Where the verb stands after a subject that is a noun phrase. A relative clause in the way ends the search. */
function verbAfterNoun(words: readonly string[], verbs: Verbs): number | undefined {
  for (let index = 1; index < Math.min(words.length, LONGEST_SUBJECT + 1); index++) {
    const [previous = '', word = ''] = [words[index - 1], words[index]];
    if (word === ',' || word === 'that' || QUESTION_WORDS.has(word) || SUBJECT_PRONOUNS.has(word)) return undefined;
    const opensPhrase = DETERMINERS.has(previous) || PREPOSITIONS.has(previous) || previous.endsWith("'s");
    if (opensPhrase && !(index === 1 && ONE_WORD_SUBJECTS.has(previous) && OPERATORS.has(word))) continue;
    if (OPERATORS.has(word)) return index;
    const looksFinite = isPast(word) || isThirdPerson(word, verbs) || (previous.endsWith('s') && verbs.has(word));
    // With an auxiliary or a past still to come, this may be a noun or a participle.
    const rivals = words.slice(index + 1).some((later) => OPERATORS.has(later) || (!isPast(word) && isPast(later)));
    if (looksFinite && !rivals) return index;
    if (isPast(word)) return undefined;
  }
  return undefined;
}

function statement(words: readonly string[], verbs: Verbs): Category | undefined {
  const [first = ''] = words;
  if (SUBJECT_PRONOUNS.has(first) && words[1] !== 'and') {
    // After he or she, a form without -s can only be a past: she put.
    const verb = words.slice(1).find((word) => !isAdverb(word)) ?? '';
    return /^(?:he|she|it)$/.test(first) && hidesTense(verb) ? 'past' : chainCategory(words.slice(1), verbs);
  }
  const index = verbAfterNoun(words, verbs);
  return index === undefined ? undefined : chainCategory(words.slice(index), verbs);
}

function question(words: readonly string[], verbs: Verbs): Category | undefined {
  const [first = '', second = ''] = words;
  if (/^(?:who|what)$/.test(first) && isPast(second) && !OPERATORS.has(second)) return 'past';
  const index = words.findIndex((word) => OPERATORS.has(word));
  const operator = words[index];
  if (!operator || index > 4 || words.slice(0, index).some((word) => SUBJECT_PRONOUNS.has(word))) return undefined;
  const rest = words.slice(index + 1).filter((word) => word !== 'not');
  if (SUBJECT_PRONOUNS.has(rest[0] ?? '')) return chainCategory([operator, ...rest.slice(1)], verbs);
  // The subject is a noun phrase of unknown length: go on from the first word that can continue the verb chain.
  const continuation = rest
    .slice(0, 4)
    .findIndex(
      (word, at) =>
        !DETERMINERS.has(rest[at - 1] ?? '') &&
        (word.endsWith('ing') || isParticiple(word) || word === 'have' || word === 'able'),
    );
  return chainCategory([operator, ...(continuation < 0 ? [] : rest.slice(continuation))], verbs);
}

function isImperative(words: readonly string[], verbs: Verbs): boolean {
  const [first = '', second = ''] = words;
  if (first === 'do' && second === 'not') return true;
  // "Work is hard" and "Time passed" open with a noun.
  return (
    verbs.has(first) &&
    !MODALS.has(first) &&
    first !== 'thank' &&
    !OPERATORS.has(second) &&
    second !== 'of' &&
    !(isPast(second) && !verbs.has(second) && first !== 'be' && first !== 'get') &&
    !isThirdPerson(second, verbs)
  );
}

/**
 * The category of an English sentence's main verb, or nothing where it cannot be told safely.
 * `verbs` comes from `learnVerbs`.
 */
export function labelEnglish(sentence: string, verbs: Verbs): Category | undefined {
  const words = mainClause(sentence);
  const first = words?.[0];
  if (!words || !first) return undefined;
  if (first === 'let') return 'let';
  const inverted = OPERATORS.has(first) || QUESTION_WORDS.has(first);
  if (inverted && /\?\s*$/.test(sentence)) return question(words, verbs);
  if (/^please\b/i.test(sentence) || isImperative(words, verbs)) return 'imperative';
  return inverted ? undefined : statement(words, verbs);
}

const JOINERS = wordSet(', ? that and but so or');
const PLAIN_OPENERS = new Set([...SUBJECT_PRONOUNS, ...wordSet('please let do')]);

/** A statement or request of one clause, whose verb is found without guessing where a noun phrase ends. */
export function isPlainSentence(sentence: string): boolean {
  const words = englishWords(sentence);
  const joins = (word: string): boolean => JOINERS.has(word) || SUBORDINATORS.has(word) || QUESTION_WORDS.has(word);
  return PLAIN_OPENERS.has(words[0] ?? '') && !words.some(joins);
}
