import { type Entry, governs, has } from '../../lexicon/entry.js';
import type { Lexicon } from '../../lexicon/index.js';
import { entryOf, isAttributive, isTopic, lastWord, type Phrase } from './phrases.js';

/* What the parser and the clause builder ask about a phrase. */

export function isAnimate(phrase: Phrase): boolean {
  const word = lastWord(phrase);
  if (phrase.words.some(({ category }) => category === 'title') || word.nameType === 'person') return true;
  const entry = word.count ? (word.count.counter ?? undefined) : entryOf(phrase);
  return has(entry, 'agent') || has(entry, 'animal') || (word.category === 'name' && !entry && !word.nameType);
}

export const isTime = (phrase: Phrase): boolean => phrase.kind === 'nominal' && lastWord(phrase).category === 'time';

/** A count or quantifier with no noun of its own. */
export function isQuantity(phrase: Phrase): boolean {
  const [word] = phrase.words;
  return phrase.words.length === 1 && (word?.category === 'count' || has(word?.entries[0], 'quantifier'));
}

export const isCopula = (phrase: Phrase): boolean => phrase.words[0]?.category === 'copula';

export const isAdjective = (phrase: Phrase): boolean => phrase.words[0]?.category === 'adjective';

export const isVerb = (phrase: Phrase): boolean => phrase.words[0]?.category === 'verb';

/** 早く, 静かに: an adjective in the service of a verb. */
export function isAdverbialAdjective(phrase: Phrase): boolean {
  const { chain, comma } = phrase;
  return (
    isAdjective(phrase) &&
    (chain?.form === 'adverbial' || (chain?.form === 'ku' && !comma && !chain.operators.includes('not')))
  );
}

/** An honorific has no frame of its own, and most stand for a verb with an object. */
const isTransitive = (entry: Entry): boolean =>
  entry.plain ? entry.pos === 'v' && !has(entry, 'no-object') : has(entry, 'tr');

/** Whether any sense of the predicate names the particle in a frame. */
export function takes(predicate: Phrase, particle: string): boolean {
  const { entries } = lastWord(predicate);
  if (particle === 'を' && predicate.chain?.operators.includes('causative')) return true;
  return entries.some((entry) => governs(entry, particle) || (particle === 'を' && isTransitive(entry)));
}

export function filled(predicate: Phrase, role: string): boolean {
  return predicate.dependents.some((phrase) => phrase.role === role && !phrase.join && !phrase.predicative);
}

/** A topic that could be the subject, as against 明日は or 東京では. */
export function isSubjectTopic(phrase: Phrase): boolean {
  return (
    (isTopic(phrase) || phrase.marks.includes('も')) && !phrase.role && !isTime(phrase) && phrase.kind !== 'adverb'
  );
}

/** It modifies the noun that it hangs on. */
export function modifiesNoun(phrase: Phrase): boolean {
  return phrase.head?.kind === 'nominal' && isAttributive(phrase);
}

export function canQuote(predicate: Phrase): boolean {
  return lastWord(predicate).entries.some(
    (entry) => has(entry, 'speech') || has(entry, 'think') || entry.when.includes('quote'),
  );
}

/** The spellings under which a noun could be the fixed argument of an idiom. */
export function idiomSpellings(phrase: Phrase): string[] {
  const words = phrase.words.filter(({ category }) => category !== 'prefix');
  const written = words.map(({ word }) => word).join('');
  const others = words.length === 1 ? (entryOf(phrase)?.spellings ?? []) : [];
  return [phrase.words.map(({ word }) => word).join(''), written, written.replace(/^[おご]/, ''), ...others];
}

export function predicateSpellings(predicate: Phrase): string[] {
  const { word, entries } = lastWord(predicate);
  const plain = entries.at(-1)?.plain;
  return [...new Set([word, ...(entries[0]?.spellings ?? []), ...(plain ? [plain] : [])])];
}

export function formsIdiom(noun: Phrase, particle: string, predicate: Phrase, lexicon: Lexicon): boolean {
  if (noun.kind !== 'nominal') return false;
  if (noun.patternHeads?.includes(entryOf(predicate)?.word ?? '')) return true;
  const wanted = idiomSpellings(noun).map((spelling) => spelling + particle);
  return predicateSpellings(predicate).some((spelling) =>
    lexicon.idioms(spelling).some(({ argument }) => wanted.includes(argument)),
  );
}

/** 田中さん、…: someone is called. */
export const isCalled = (root: Phrase): boolean => isBare(root) && isAnimate(root);

/** Whether its usual sense has any of these flags or classes. */
export function is(phrase: Phrase | undefined, ...properties: string[]): boolean {
  const entry = phrase && entryOf(phrase);
  return properties.some((property) => has(entry, property));
}

/** Whether its endings hold any of these operators. */
export const carries = (phrase: Phrase | undefined, ...operators: string[]): boolean =>
  phrase?.chain?.operators.some((operator) => operators.includes(operator)) ?? false;

/** A noun phrase without any particle. */
export const isBare = ({ kind, role, join, marks }: Phrase): boolean =>
  kind === 'nominal' && !role && !join && marks.length === 0;
