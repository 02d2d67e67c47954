import { namesOccasion } from './causes.js';
import { carries, is, isAdjective, isAnimate, isCalled, isQuantity, isTime } from './phrase-traits.js';
import { isAttributive, isTopic, lastWord, OPENS_MATTER, type Phrase } from './phrases.js';

/* Phrases that hang on nothing, though a later one could take them. */

const tellsState = (last: Phrase | undefined): boolean =>
  carries(last, 'progressive', 'progressive-or-plain', 'seems') && !carries(last, 'for-me', 'receive', 'volitional');

/** 田中さん、… at the head of a sentence calls someone. */
function isVocative(phrase: Phrase, index: number, phrases: readonly Phrase[]): boolean {
  if (phrase.kind !== 'nominal' || phrase.role || phrase.join || phrase.marks.length > 0 || phrase.predicative)
    return false;
  if (!phrase.comma || !isAnimate(phrase) || lastWord(phrase).count || index > 1) return false;
  if (phrases[index - 1]?.join || phrases[index - 1]?.kind === 'determiner') return false;
  // 皆様、あちらでお待ちです tells what everyone is doing.
  if (is(phrase, 'quantifier') && tellsState(phrases.at(-1))) return false;
  const next = phrases[index + 1];
  // 森、林の2名
  const isCounted = next?.join === 'の' && isQuantity(phrases[index + 2] ?? next);
  if (next?.kind === 'nominal' && lastWord(next).category === 'name' && (next.comma || next.role === 'と' || isCounted))
    return false;
  return (
    lastWord(phrase).category === 'name' ||
    phrase.words.length > 1 ||
    is(phrase, 'rank', 'parent', 'quantifier', 'form-of-address')
  );
}

/** 遅れてすみません、… : the clause belongs to the formula, not to what follows it. */
function endsBeforeFormula(phrase: Phrase, next: Phrase | undefined): boolean {
  if (phrase.chain?.form !== 'te' && (phrase.kind !== 'nominal' || phrase.role)) return false;
  // 森さんこんにちは
  const greets = isCalled(phrase) && is(next, 'greet', 'farewell');
  return next?.kind === 'aside' && (greets || is(next, 'thank', 'apologise'));
}

const takesNoClause = (phrase: Phrase): boolean =>
  phrase.kind === 'aside'
    ? !is(phrase, 'filler', 'react')
    : !phrase.join && (isTime(phrase) || isQuantity(phrase) || lastWord(phrase).category === 'pronoun');

/** 嬉しい、また会おう: before a comma, a plain predicate may end its sentence rather than describe a noun. */
function endsStatement(phrase: Phrase, before: readonly Phrase[], next: Phrase): boolean {
  if (!phrase.comma || !phrase.chain || !isAttributive(phrase)) return false;
  if (phrase.chain.registers.includes('polite')) return true;
  // な and という never end one, and 安い、静かな宿 has two attributes.
  if (['attr', 'content', 'na'].includes(phrase.chain.form) || (isAdjective(next) && isAttributive(next))) return false;
  const isAlone = before.every(({ kind }) => kind === 'adverb');
  const last = before.findLast(({ kind }) => kind !== 'adverb');
  const isVerdict = isAdjective(phrase) && (isAlone || (!!last && (isTopic(last) || last.marks.includes('も'))));
  return isVerdict || before.length === 0 || takesNoClause(next) || carries(phrase, 'maybe');
}

/** `joined` are the sentence's phrases without its asides, and `index` is the place among them. */
export function standsAlone(index: number, joined: readonly Phrase[], phrases: readonly Phrase[]): boolean {
  const phrase = joined[index] as Phrase;
  const next = phrases[phrases.indexOf(phrase) + 1] as Phrase;
  const callsLast = index === joined.length - 2 && isCalled(joined[index + 1] as Phrase);
  return (
    phrase.role === OPENS_MATTER ||
    endsBeforeFormula(phrase, next) ||
    namesOccasion(phrase, phrases) ||
    isVocative(phrase, index, joined) ||
    (isAttributive(phrase) && phrase.comma && callsLast) ||
    endsStatement(phrase, joined.slice(Math.max(0, index - 4), index), next)
  );
}
