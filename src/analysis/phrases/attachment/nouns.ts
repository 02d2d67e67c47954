import { has } from '../../../lexicon/entry.js';
import { isAnimate, isQuantity, isTime, isVerb } from '../phrase-traits.js';
import { entryOf, lastWord, type Phrase } from '../phrases.js';
import { NEVER } from './standing.js';

/* What hangs on a noun: its modifiers and its fellows in a list. */

const isOrganisation = (phrase: Phrase): boolean => has(entryOf(phrase), 'organisation');

export function similarity(a: Phrase, b: Phrase): number {
  if (isTime(a) || isTime(b)) return isTime(a) && isTime(b) ? 3 : -3;
  if (isAnimate(a) !== isAnimate(b)) return -2;
  if (isAnimate(a) && isOrganisation(a) !== isOrganisation(b)) return 0.5;
  const [first, second] = [entryOf(a)?.classes ?? [], entryOf(b)?.classes ?? []];
  return isAnimate(a)
    ? 2
    : Math.min(2, 0.6 * first.filter((name, depth) => depth > 0 && name === second[depth]).length);
}

/** 昨日届いた東京の資料: a clause passes over a place, a count or a day that only modifies the next noun. */
export function isWeakHead(head: Phrase): boolean {
  const named = head.words.some(({ category }) => category === 'name');
  return head.join === 'の' && named && (!isAnimate(head) || head.role !== undefined);
}

export function onNoun(dependent: Phrase, head: Phrase): number {
  // 葉巻を吸っている背の高い男: the clause passes over the subject of the next one.
  if (dependent.chain && head.join === 'の' && head.head?.kind === 'predicate') return -4;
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

/** A bare noun before a comma starts a list, unless it is a person addressed or a day before its hour. */
export function isListed(dependent: Phrase, head: Phrase): boolean {
  const like = similarity(dependent, head);
  const listGoesOn =
    (head.comma && !head.role && head.marks.length === 0) ||
    head.marks.includes('など') ||
    ['や', 'および'].includes(head.join ?? '');
  if (like < 0 || (like <= 1 && !listGoesOn) || isQuantity(dependent)) return false;
  if (listGoesOn && !isTime(dependent) && lastWord(dependent).category !== 'pronoun') return true;
  if (isTime(dependent)) return Object.keys(lastWord(dependent).time ?? {}).at(-1)! in (lastWord(head).time ?? {});
  return (
    lastWord(head).category !== 'pronoun' &&
    lastWord(dependent).category === lastWord(head).category &&
    (!isAnimate(dependent) || head.comma || head.role === 'と' || head.join !== undefined || dependent.start > 0)
  );
}

/** と joins like things; otherwise it means "with". */
export function coordination(dependent: Phrase, head: Phrase): number {
  const like = similarity(dependent, head);
  if (head.dependents.some((other) => other.kind === 'determiner' && entryOf(other)?.word === '同じ'))
    return head.join ? -1 : 3;
  if (isQuantity(head) && !isQuantity(dependent)) return NEVER;
  if (head.dependents.some((other) => other.kind === 'predicate' && isVerb(other))) return like - 3;
  return like < 0 && isAnimate(dependent) ? -3 : like + 0.7 - (head.join === 'の' && like < 1 ? 1.2 : 0);
}
