import { has } from '../lexicon/entry.js';
import type { Lexicon } from '../lexicon/index.js';
import {
  canQuote, filled, formsIdiom, isAdjective, isAdverbialAdjective, isAnimate, isCopula, isQuantity, isSubjectTopic, isTime,
  isVerb, modifiesNoun, takes,
} from './phrase-traits.js';
import { entryOf, isAttributive, isTopic, lastWord, type Phrase } from './phrases.js';

/*
 * How well a phrase hangs on a later one. Zero is neutral, and the parser takes one point for each nearer candidate
 * that it passes over.
 */

export const NEVER = -Infinity;

/** Links whose clause is a statement of its own, and links whose clause shares the main clause's subject. */
const STRONG = new Set(['but', 'because', 'and', 'although', 'whereas']);
const WEAK = new Set(['by', 'simultaneously', 'errand', 'purpose', 'without', 'for', 'so-that', 'than', 'so-much', 'instead', 'as', 'how']);

const linkOf = (phrase: Phrase): string => phrase.chain?.link ?? '';
const isEmbedded = (phrase: Phrase): boolean =>
  modifiesNoun(phrase) || (phrase.head !== undefined && ['nominal', 'question', 'how'].includes(linkOf(phrase)));
const isQuoted = (phrase: Phrase): boolean => linkOf(phrase) === 'quote' && phrase.head !== undefined;
const isPlainAttribute = (phrase: Phrase): boolean =>
  isAdjective(phrase) && modifiesNoun(phrase) && phrase.dependents.every(({ kind }) => kind === 'adverb');
const hasOwnTopic = (phrase: Phrase): boolean => phrase.dependents.some((other) => isSubjectTopic(other) && isTopic(other));
const hasAnimateSubject = (phrase: Phrase): boolean =>
  phrase.dependents.some((other) => (other.role === 'が' || isSubjectTopic(other)) && isAnimate(other));

function similarity(a: Phrase, b: Phrase): number {
  if (isTime(a) || isTime(b)) return isTime(a) && isTime(b) ? 3 : -3;
  if (isAnimate(a) !== isAnimate(b)) return -2;
  const [first, second] = [entryOf(a)?.classes ?? [], entryOf(b)?.classes ?? []];
  return isAnimate(a) ? 2 : Math.min(2, 0.6 * first.filter((name, depth) => depth > 0 && name === second[depth]).length);
}

/** 昨日届いた東京の資料: a clause passes over a place, a count or a day that only modifies the next noun. */
function isWeakHead(head: Phrase): boolean {
  const named = head.words.some(({ category }) => category === 'name');
  return head.join === 'の' && named && (!isAnimate(head) || head.role !== undefined);
}

function onNoun(dependent: Phrase, head: Phrase): number {
  if (dependent.join && dependent.join !== 'の' && dependent.join !== 'という') return 1 + similarity(dependent, head);
  if (!head.join || head.join !== 'の') return 0;
  // In A の B の C, a B that is a number, a time or a name seldom takes the modifier itself.
  const { category } = lastWord(head);
  const personal = category === 'pronoun' || category === 'name';
  if (isQuantity(head)) return dependent.join === 'の' && !isAnimate(dependent) ? -0.5 : -2;
  if (isTime(head)) return isTime(dependent) ? 0 : -2;
  if (personal) return dependent.join === 'の' && category === 'name' ? 0 : -3;
  if (dependent.comma) return -1.5;
  const bareCategory = has(entryOf(head), 'material') || has(entryOf(head), 'language') || has(entryOf(head), 'colour');
  return bareCategory ? -1.5 : 0;
}

/** 彼の書いた本, 背の高い人: の marks the subject of a relative clause. */
function genitiveSubject(dependent: Phrase, head: Phrase, lexicon: Lexicon): number {
  if (dependent.role || dependent.comma || head.start > dependent.end + 6 || filled(head, 'が') || isCopula(head)) return NEVER;
  if (!modifiesNoun(head) && !['nominal', 'at-time', 'while', 'as', 'so-that', 'as-long-as'].includes(linkOf(head))) return NEVER;
  if (formsIdiom(dependent, 'が', head, lexicon)) return 3;
  if (isTime(dependent) || isQuantity(dependent)) return NEVER;
  if (isVerb(head)) return isAnimate(dependent) || has(entryOf(head), 'exist') ? 1 : head.dependents.length === 0 ? -0.5 : NEVER;
  const partOrProperty = has(entryOf(dependent), 'body') || has(entryOf(dependent), 'attribute');
  return partOrProperty || (takes(head, 'が') && (isAnimate(dependent) || (head.head !== undefined && isAnimate(head.head)))) ? 1 : NEVER;
}

function topicOn(dependent: Phrase, head: Phrase, lexicon: Lexicon): number {
  // Nobody else is the subject of "let's" or "please".
  const appeals = head.chain?.operators.some((operator) => /^(?:volitional|request|imperative)$/.test(operator));
  if (!head.head) return appeals && isSubjectTopic(dependent) && has(entryOf(dependent), 'third') ? -4 : 0;
  if (dependent.afterTopic && isSubjectTopic(dependent) && isQuoted(head)) return 1;
  if (isEmbedded(head) || isAdverbialAdjective(head) || WEAK.has(linkOf(head))) return -9;
  // A topic does not stay in a clause that only leads up to a quoted or embedded one.
  if (!linkOf(head) && (isEmbedded(head.head) || (isQuoted(head.head) && isAnimate(dependent)))) return -9;
  if (linkOf(head) === 'also') return -3;
  if (isQuoted(head)) {
    // 彼は来ると思う is what I think about him; 彼は来ると言った is what he said.
    const { chain } = head.head;
    const ownThought = has(entryOf(head.head), 'think') && chain?.operators.every((operator) => operator !== 'past' && operator !== 'progressive');
    const hearer = has(entryOf(dependent), 'second') && chain?.question;
    if (has(entryOf(dependent), 'second') && !hearer && has(entryOf(head.head), 'think') && !head.head.head) return 1;
    if (has(entryOf(dependent), 'first') || hearer || hasOwnTopic(head)) return -9;
    return !isAnimate(dependent) || ownThought ? 1 : -9;
  }
  if (hasOwnTopic(head) && isSubjectTopic(dependent) && !isAnimate(dependent)) return -3;
  if (STRONG.has(linkOf(head)) && linkOf(head) !== 'because') return 1;
  if (!isSubjectTopic(dependent)) return linkOf(head) === 'because' || !linkOf(head) ? 0.5 : dependent.comma ? -4 : -1.5;
  if (hasOwnTopic(head.head)) return 1;
  const hasSubject = head.dependents.some((other) => other.role === 'が' && !formsIdiom(other, 'が', head, lexicon));
  if (hasSubject && (hasAnimateSubject(head) || !has(entryOf(head), 'existential'))) return linkOf(head) === 'because' && !isAnimate(dependent) ? 0.5 : -9;
  if (!linkOf(head)) return 0.5;
  if (linkOf(head) === 'because') return isAnimate(dependent) && !isVerb(head) && dependent.comma ? -2 : 0.5;
  return isAnimate(dependent) && isVerb(head) && !has(entryOf(head), 'thing') ? -0.5 : -9;
}

function argumentOn(dependent: Phrase, head: Phrase, lexicon: Lexicon): number {
  const role = dependent.role ?? '';
  if (formsIdiom(dependent, role || 'が', head, lexicon) && (role || dependent.end + 3 >= head.start)) return 5;
  let score = dependent.comma && (isEmbedded(head) || WEAK.has(linkOf(head))) ? -3 : 0;
  const governed = role !== '' && takes(head, role);
  if (isAdverbialAdjective(head)) return role === 'より' || (governed && role !== 'が') || dependent.marks.includes('ほど') ? 0.5 : -9;
  if (isPlainAttribute(head)) {
    const property = role === 'が' && (has(entryOf(dependent), 'body') || has(entryOf(dependent), 'attribute'));
    const superlative = role === 'で' && head.dependents.some((other) => has(entryOf(other), 'superlative'));
    if (!governed && !property && !superlative && role !== 'より' && !dependent.marks.includes('ほど')) score -= role === 'が' ? 2.5 : 7;
  }
  if (role === 'を') {
    if (filled(head, 'を')) score -= 6;
    if (!isVerb(head)) score -= 6;
    else if (!governed && !has(entryOf(head), 'motion')) score -= 1.5;
  } else if (role === 'が') {
    if (filled(head, 'が')) score -= takes(head, 'が') ? 0 : 5;
    if (hasOwnTopic(head) && isEmbedded(head)) score -= 2;
    // 彼が行きたいと言った, 会社が売ることを決めた: the one who wants or decides is the subject of both.
    const wills = head.chain?.operators.some((operator) => /^(?:want$|volitional|imperative|request)/.test(operator));
    const controls = isQuoted(head) ? wills : linkOf(head) === 'nominal' && head.role === 'を' && head.head && has(entryOf(head.head), 'inf');
    if (controls && !dependent.afterTopic && isAnimate(dependent) && head.head && !hasAnimateSubject(head.head)) score -= 3;
    // 母が歌いながら来た: a clause of manner has no subject of its own.
    if (linkOf(head) === 'simultaneously' || (head.chain?.form === 'te' && head.head && linkOf(head.head) === 'simultaneously')) score -= 2;
    // 彼が新しいことを始める
    if (isAdjective(head) && linkOf(head) === 'nominal' && isAnimate(dependent) && !governed && !has(entryOf(head), 'personal') && head.head && isVerb(head.head) && !canQuote(head.head)) score -= 3;
    if (WEAK.has(linkOf(head)) && linkOf(head) !== 'so-that' && linkOf(head) !== 'for') score -= 3;
    // In 彼が駅へ行く道を… the noun may be the subject's own object; with を filled, the noun is the subject.
    const saidOfThings = governed || has(entryOf(head), 'thing') || !isVerb(head);
    if (modifiesNoun(head) && head.head && isAnimate(head.head) && !saidOfThings && (filled(head, 'を') || !takes(head, 'を'))) score -= 2.5;
  } else if (role) {
    if (filled(head, role) && !isTime(dependent) && role !== 'に') score -= 2;
    if (governed) score += 0.6;
    if (!isVerb(head) && !governed && (role === 'へ' || (role === 'に' && isEmbedded(head)))) score -= 2;
    // 彼に来るように言う: the person is told, and does not belong to what is told.
    if (role === 'に' && isAnimate(dependent) && (linkOf(head) === 'so-that' || isQuoted(head)) && head.head && has(entryOf(head.head), 'speech') && entryOf(head)?.word !== 'なる' && !filled(head.head, 'に')) score -= governed ? 1.5 : 4;
    if (linkOf(head) === 'errand' && (role === 'へ' || role === 'に' || role === 'まで') && !isAnimate(dependent)) score -= 3;
  }
  // 誰も looks for the negation that goes with it.
  if (lastWord(dependent).entries.some((entry) => has(entry, 'absorbs'))) score += head.chain?.operators.includes('not') ? 1.5 : head.head ? -3 : 0;
  // これが昨日買った本です: the pronoun is the subject of the copula.
  if (role === 'が' && lastWord(dependent).category === 'pronoun' && !isAnimate(dependent) && modifiesNoun(head) && head.head?.predicative) score -= 4;
  // 何か飲むものがある, どなたか分かる方: the indefinite goes with the noun, not into its clause.
  if (!role && has(entryOf(dependent), 'indefinite') && modifiesNoun(head)) score -= 3;
  return score + timeOn(dependent, head);
}

/** 明日 does not belong to a past relative clause. */
function timeOn(dependent: Phrase, head: Phrase): number {
  const offset = lastWord(dependent).time?.relative?.offset ?? 0;
  const past = head.chain?.operators.includes('past') ?? false;
  if (isQuoted(head) && dependent.comma && isTime(dependent) && head.head?.chain?.operators.includes('past') && offset <= 0) return -3;
  if (!isEmbedded(head)) return isTime(dependent) && WEAK.has(linkOf(head)) ? -2 : 0;
  return (offset > 0 && past) || (offset < 0 && !past) ? -5 : 0;
}

function adverbOn(dependent: Phrase, head: Phrase): number {
  const entry = entryOf(dependent);
  const degree = has(entry, 'degree') || has(entry, 'amount') || has(entry, 'quantifier');
  if (head.kind === 'nominal') return has(entry, 'degree') && isQuantity(head) && dependent.end === head.start ? 0.5 : NEVER;
  if (head.kind === 'adverb') return degree && dependent.end === head.start && !has(entryOf(head), 'wh') && !has(entryOf(head), 'sentence') ? 0.5 : NEVER;
  if (head.kind !== 'predicate') return NEVER;
  if (isAdverbialAdjective(head) || isPlainAttribute(head)) return degree && !dependent.comma ? 0.5 : -7;
  const wantsNegation = lastWord(dependent).entries.some(({ when }) => when.includes('negative'));
  if (wantsNegation && head.chain?.operators.includes('not')) return 1.5;
  const wide = dependent.comma || isTopic(dependent) || has(entry, 'sentence') || has(entry, 'wh');
  return wide && (isEmbedded(head) || WEAK.has(linkOf(head))) && !has(entry, 'wh') ? -3 : 0;
}

function clauseOn(dependent: Phrase, head: Phrase): number {
  const link = linkOf(dependent);
  if (isAdverbialAdjective(head)) return link === 'than' || link === 'so-much' ? 0 : -9;
  if (link === 'quote') return canQuote(head) ? 2 : isVerb(head) ? 0 : -3;
  if (isPlainAttribute(head)) return isAdjective(dependent) && !link ? 0.5 : link === 'than' || link === 'so-much' ? 0 : -7;
  if (STRONG.has(link)) {
    if (isEmbedded(head) || WEAK.has(linkOf(head))) return -6;
    if (isQuoted(head)) return link === 'because' && !dependent.chain?.registers.includes('polite') ? 0 : -3;
    return head.head && !STRONG.has(linkOf(head)) && linkOf(head) ? -2 : link === 'but' && head.head ? -1.5 : 0;
  }
  if (dependent.comma && (isEmbedded(head) || WEAK.has(linkOf(head)) || (isQuoted(head) && !link))) return -3;
  return isEmbedded(head) && link && !WEAK.has(link) ? -0.8 : 0;
}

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
  if (dependent.kind === 'adverb' || (isAdverbialAdjective(dependent) && head.kind === 'predicate')) return adverbOn(dependent, head);
  if (head.kind === 'nominal' && dependent.kind === 'nominal') {
    if (dependent.role === 'から' && head.role === 'まで' && head.join) return 2;
    if (dependent.role === 'と' && !dependent.postpositions && dependent.marks.length === 0) {
      // 事件と関係がある: the noun is part of an idiom that takes と.
      return head.role && head.head && formsIdiom(head, head.role, head.head, lexicon) && similarity(dependent, head) < 1.5 ? NEVER : coordination(dependent, head);
    }
    const listed = dependent.comma && !dependent.role && dependent.marks.length === 0 && !head.predicative;
    return listed && isListed(dependent, head) ? 1 + Math.min(0, similarity(dependent, head) - 1) : NEVER;
  }
  if (head.kind === 'determiner' || head.kind === 'adverb') return NEVER;
  if (head.kind !== 'predicate') return NEVER;
  if (dependent.kind === 'predicate' && !nominalised) return isFinal(dependent) ? NEVER : clauseOn(dependent, head);
  if (isTopic(dependent) || (dependent.marks.includes('も') && !dependent.role && !isQuantity(dependent) && isAnimate(dependent) && !has(entryOf(dependent), 'wh'))) {
    const idiom = !dependent.role && dependent.end === head.start && formsIdiom(dependent, 'が', head, lexicon);
    return idiom ? 5 : topicOn(dependent, head, lexicon);
  }
  return argumentOn(dependent, head, lexicon);
}

/** A bare noun before a comma starts a list, unless it is a person addressed or a day before its hour. */
function isListed(dependent: Phrase, head: Phrase): boolean {
  const like = similarity(dependent, head);
  const listGoesOn = (head.comma && !head.role && head.marks.length === 0) || head.marks.includes('など') || ['や', 'および'].includes(head.join ?? '');
  if (like < 0 || (like <= 1 && !listGoesOn) || isQuantity(dependent)) return false;
  if (listGoesOn && !isTime(dependent) && lastWord(dependent).category !== 'pronoun') return true;
  if (isTime(dependent)) return Object.keys(lastWord(dependent).time ?? {}).at(-1) === Object.keys(lastWord(head).time ?? {}).at(-1);
  return lastWord(head).category !== 'pronoun' && lastWord(dependent).category === lastWord(head).category && (!isAnimate(dependent) || head.comma || head.role === 'と' || head.join !== undefined || dependent.start > 0);
}

/** と joins like things; otherwise it means "with". */
function coordination(dependent: Phrase, head: Phrase): number {
  const like = similarity(dependent, head);
  if (head.dependents.some((other) => other.kind === 'determiner' && entryOf(other)?.word === '同じ')) return head.join ? -1 : 3;
  if (isQuantity(head) && !isQuantity(dependent)) return NEVER;
  if (head.dependents.some((other) => other.kind === 'predicate' && isVerb(other))) return like - 3;
  return like < 0 && isAnimate(dependent) ? -3 : like + 0.7 - (head.join === 'の' && like < 1 ? 1.2 : 0);
}

/** It ends a sentence, though more follows after a comma. */
function isFinal({ chain }: Phrase): boolean {
  return !['te', 'i', 'ku', 'adverbial', 'link', 'bare'].includes(chain?.form ?? '');
}
