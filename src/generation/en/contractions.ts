import type { Clause } from '../../rqlf/target.js';
import { splitFirst, wordMap, words } from './words.js';

/** Only those that even formal speech prefers. */
const WITH_SUBJECT = wordMap("I_am:I'm I_will:I'll I_have:I've it_is:it's that_is:that's");

const WITH_NOT = wordMap(`
  do:don't does:doesn't did:didn't can:can't will:won't could:couldn't is:isn't are:aren't was:wasn't were:weren't
  have:haven't has:hasn't had:hadn't would:wouldn't should:shouldn't`);
const WITH_NOT_BEFORE_SUBJECT = wordMap("am:aren't must:mustn't");

/** The operator with "not" in one word, if English has one. */
export function withNot(operator: string, inverted: boolean): string | undefined {
  return WITH_NOT.get(operator) ?? (inverted ? WITH_NOT_BEFORE_SUBJECT.get(operator) : undefined);
}

/** I'll, it's. A verb that nothing follows keeps its stress: I know what it is. */
export function subjectWithVerbs(clause: Clause, subject: string, verbs: string, isFollowed: boolean): string {
  const [operator, rest] = splitFirst(verbs.replace(/^(is|are)n't/, '$1 not'));
  if (clause.verb === 'had better' && /^(?:I|we|you)$/.test(subject)) return `${subject}'d ${rest}`;
  const contracts = (rest !== '' || isFollowed) && (operator !== 'have' || clause.perfect === true);
  const contraction = contracts ? WITH_SUBJECT.get(`${subject} ${operator}`) : undefined;
  return contraction ? words(contraction, rest) : words(subject, verbs);
}
