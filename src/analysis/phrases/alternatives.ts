import { hasAny } from '../../lexicon/entry.js';
import { carries, is, isCopula, isVerb } from './phrase-traits.js';
import { isAttributive, lastWord, type Phrase } from './phrases.js';

/* A clause with か is an embedded question only if something asks it. Else it is one option, or a question of its own. */

const isBareQuestion = (phrase: Phrase | undefined): boolean =>
  phrase?.chain?.link === 'question' &&
  !phrase.role &&
  !phrase.join &&
  phrase.marks.length === 0 &&
  !phrase.predicative;

/** Most adjectives and nouns can judge a question: 間に合うか心配だ. */
const embedsQuestion = (predicate: Phrase): boolean =>
  !isVerb(predicate) ||
  lastWord(predicate).entries.some((entry) => hasAny(entry, 'think', 'perceive', 'emotion', 'takes-question'));

const endsClause = (phrase: Phrase, index: number, among: readonly Phrase[]): boolean =>
  phrase.kind === 'predicate' && (!isAttributive(phrase) || among[index + 1] === undefined);

const isOpen = (phrase: Phrase): boolean =>
  is(phrase, 'wh') || lastWord(phrase).count?.vague === 'which' || /どうか$|否か$/.test(phrase.written ?? '');

const isAction = (phrase: Phrase): boolean =>
  isVerb(phrase) && !is(phrase, 'existential', 'potential', 'thing') && !carries(phrase, 'past', 'can', 'progressive');

/** The phrases from the clause before up to this one. */
function clauseUpTo(phrases: readonly Phrase[], index: number): Phrase[] {
  const start = phrases.slice(0, index).findLastIndex((other) => other.kind === 'predicate' && !isAttributive(other));
  return phrases.slice(start + 1, index + 1);
}

const REACH = 12;

/** どこがいいか、ご希望はありますか: the rest has its own subject, or picks one of the options. */
function isOwnQuestion(later: readonly Phrase[], predicate: Phrase): boolean {
  if (is(later[0], 'picks-item')) return true;
  const before = later.slice(0, later.indexOf(predicate));
  const hasSubject = before.some(
    (other) => other.kind === 'nominal' && !is(other, 'person') && (other.role === 'が' || other.marks.includes('は')),
  );
  return !!predicate.chain?.question && (is(predicate, 'existential') || (hasSubject && !isCopula(predicate)));
}

export function settleAlternatives(phrases: Phrase[]): void {
  phrases.forEach((phrase, index) => {
    if (!phrase.chain || !isBareQuestion(phrase)) return;
    const skipsOr = Number(is(phrases[index + 1], 'offers-option'));
    const later = phrases.slice(index + 1 + skipsOr, index + 1 + REACH);
    const predicates = later.filter(endsClause);
    const [next] = predicates;
    // 買うか買わないか only asks whether.
    if (!next || (later[0] === next && lastWord(next).word === lastWord(phrase).word)) return;
    const asksOpenly = [phrase, next].some((end) => clauseUpTo(phrases, phrases.indexOf(end)).some(isOpen));
    const isPaired = next.chain?.link === 'question' || (skipsOr > 0 && !!next.chain?.question);
    if (!asksOpenly && (isPaired || (isAction(phrase) && !predicates.some(embedsQuestion)))) {
      phrase.chain = { ...phrase.chain, form: 'link', link: 'or', question: false };
      phrase.end = phrases.splice(index + 1, skipsOr)[0]?.end ?? phrase.end;
    } else if (next.chain?.link === 'question') {
      // いつ来るか、どこに泊まるか教えて
      phrase.chain = { ...phrase.chain, form: 'te', link: undefined };
    } else if (phrase.comma && isOwnQuestion(later, next)) {
      phrase.chain = { ...phrase.chain, form: 'ending', link: undefined };
    }
  });
}
