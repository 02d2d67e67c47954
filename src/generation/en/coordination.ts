import type { Clause } from '../../rqlf/target.js';
import { isFiniteClause } from '../phrases.js';
import { rewritten } from '../rewriting.js';
import { fieldOf } from './adverb-order.js';
import { isSamePhrase } from './agreement.js';
import { questionPhrase, relativePhrase } from './extraction.js';
import { isModal } from './modals.js';
import { REWRITES } from './rewrites.js';
import { splitFirst, words } from './words.js';

/** One clause of a row of equal rank. */
export interface Conjunct {
  clause: Clause;
  /** The comma and conjunction before it. */
  joiner: string;
  /** It leaves out the subject (or "Let's") that the clause before it has. */
  continues: boolean;
  /** It also leaves out the first verb: I will check and call; he is kind and clever. */
  sharesAuxiliary: boolean;
}

const SHARES_SUBJECT = /^(?:and|or|and then)$/;

export function isCommand({ mood }: Clause): boolean {
  return mood === 'imperative' || mood === 'hortative';
}

function sameSubject(earlier: Clause, later: Clause): boolean {
  return (
    !later.subject ||
    (earlier.sharesSubject === true && later.subject.kind === 'pronoun') ||
    isSamePhrase(earlier.subject, later.subject)
  );
}

function takesDo(clause: Clause): boolean {
  const [head] = splitFirst(clause.verb);
  const { negated, perfect, progressive, passive } = clause;
  return head !== 'be' && !isModal(head) && !negated && !perfect && !progressive && !passive;
}

function startsWithAm({ subject, verb, tense = 'present', perfect, progressive, passive }: Clause): boolean {
  const isSpeaker = subject?.kind === 'pronoun' && subject.person === 1 && subject.number === 'singular';
  return (
    isSpeaker && tense === 'present' && !perfect && Boolean(splitFirst(verb)[0] === 'be' || progressive || passive)
  );
}

/** have to, be going to: a second clause can leave out the whole of it. */
export function isSemiModal({ verb, governs, object, tense, perfect, progressive }: Clause): boolean {
  const isSimple = tense !== 'future' && tense !== 'conditional' && !perfect && !progressive;
  return (
    governs?.form === 'to' &&
    (!object || object.kind === 'pronoun') &&
    isSimple &&
    /^(?:have|need|want|would like|be going|plan)$/.test(verb)
  );
}

function continues(earlier: Clause, later: Clause, conjunction: string): boolean {
  if (!isFiniteClause(later)) return sameSubject(earlier, later);
  if (!SHARES_SUBJECT.test(conjunction) || !sameSubject(earlier, later)) return false;
  if ((earlier.mood ?? 'declarative') !== (later.mood ?? 'declarative') || later.preceding?.length) return false;
  if (later.adjuncts?.some((adjunct) => fieldOf(adjunct, false) === 'front')) return false;
  // "and am" is stiff.
  if (later.mood !== 'question') return !startsWithAm(later) || sharesAuxiliary(earlier, later);
  const sharesModal = isModal(later.verb) && later.verb === earlier.verb && !later.negated && !earlier.negated;
  return (
    (sharesModal || (takesDo(earlier) && takesDo(later))) &&
    earlier.tense === later.tense &&
    !questionPhrase(later, true)
  );
}

/** The first word of the verb group, if a second clause can do without it. */
function auxiliary(clause: Clause): string | undefined {
  const { verb, tense = 'present', negated, perfect, progressive, passive, governs, predicative } = clause;
  if (negated || !isFiniteClause(clause) || (clause.mood ?? 'declarative') !== 'declarative') return undefined;
  if (isSemiModal(clause) || (governs && /^(?:can|may|must|should)$/.test(verb) && tense !== 'future'))
    return `${verb} ${tense} ${perfect}`;
  if (isModal(splitFirst(verb)[0])) return undefined;
  if (tense === 'future') return tense;
  if (perfect) return `perfect ${tense}`;
  if (verb === 'be') {
    const kind = predicative?.kind;
    return (kind === 'adjective' || kind === 'noun') && tense !== 'conditional' ? `be ${kind} ${tense}` : undefined;
  }
  return progressive && !passive && !verb.startsWith('be ') && tense !== 'conditional'
    ? `progressive ${tense}`
    : undefined;
}

function sharesAuxiliary(earlier: Clause, later: Clause): boolean {
  const shared = auxiliary(later);
  if (
    shared === undefined ||
    shared !== auxiliary(earlier) ||
    (later.governs && !isSamePhrase(earlier.object, later.object))
  )
    return false;
  const written = rewritten(later, REWRITES.clause);
  // An adverb would stand before a verb that is no operator.
  const isBlocked = isSemiModal(later) && written.adjuncts?.some((adjunct) => fieldOf(adjunct, false) === 'middle');
  const first = rewritten(earlier, REWRITES.clause);
  return !isBlocked && !written.negated && !first.negated && (!isSemiModal(later) || first.verb === written.verb);
}

/** A plan covers the steps that lead up to it: I am going to leave Osaka and head for Tokyo. */
function underIntention(earlier: Clause, last: Clause): Clause {
  const isPlan = last.governs && !last.negated && !last.tense && /^(?:be going|plan|can)$/.test(last.verb);
  if (!isPlan || earlier.tense !== 'future' || !takesDo(earlier) || earlier.governs) return earlier;
  const { subject, sharesSubject, coordinated, preceding, ...step } = earlier;
  const governs = { ...step, tense: undefined, form: last.governs?.form };
  return { kind: 'clause', verb: last.verb, subject, sharesSubject, coordinated, preceding, governs };
}

/** An earlier clause shares the form of the last, and its mood where both are said of one subject. */
function inherit(given: Clause, conjunction: string, last: Clause): Clause {
  const alike = !given.mood && SHARES_SUBJECT.test(conjunction) && (!given.subject || sameSubject(given, last));
  const earlier = alike ? underIntention(given, last) : given;
  const mood = alike && (isCommand(last) || !questionPhrase(last, true)) ? last.mood : earlier.mood;
  // What is done first is no less in the future, or in the past.
  const tense =
    alike &&
    (last.tense === 'future' || last.tense === 'past') &&
    !earlier.tense &&
    takesDo(earlier) &&
    !earlier.governs
      ? last.tense
      : earlier.tense;
  const please = earlier.please || (last.please && mood === last.mood);
  const verb = alike && earlier.verb === 'want' && last.verb === 'would like' ? last.verb : earlier.verb;
  const subject =
    !isFiniteClause(last) && !last.subject && earlier.subject?.kind === 'pronoun' && !earlier.subject.use
      ? undefined
      : earlier.subject;
  return { ...earlier, verb, subject, mood, tense, form: last.form ?? earlier.form, please };
}

/** Some boys play tennis, and others play soccer. */
function asOthers(clause: Clause, before: Clause | undefined): Clause {
  const [one, other] = [before?.subject, clause.subject];
  if (one?.kind !== 'noun' || other?.kind !== 'noun' || one.noun.lemma !== other.noun.lemma) return clause;
  if (one.determiner !== 'some' || other.determiner !== 'some') return clause;
  return { ...clause, subject: { kind: 'word', lemma: 'others', number: 'plural' } };
}

function flatten(clause: Clause, conjunction: string): { clause: Clause; conjunction: string }[] {
  const earlier = (clause.coordinated ?? []).flatMap((item) =>
    flatten(inherit(item.clause, item.conjunction, clause), item.conjunction),
  );
  return [...earlier, { clause: asOthers(clause, earlier.at(-1)?.clause), conjunction }];
}

export function conjuncts(last: Clause): Conjunct[] {
  const row = flatten(last, '');
  let subject: Clause['subject'];
  const goOn = row.map(({ clause }, index) => {
    const before = row[index - 1];
    return before !== undefined && continues(before.clause, clause, before.conjunction);
  });
  const listed = (index: number): boolean => goOn[index] === true && row[index - 1]?.conjunction === 'and';
  const stated = (index: number): boolean => row[index - 1]?.conjunction === 'and' && !goOn[index];
  return row.map(({ clause }, index) => {
    const before = row[index - 1];
    const goesOn = before !== undefined && goOn[index] === true;
    // The verb agrees with the subject that was said: everyone comes and goes.
    subject = goesOn ? (subject ?? clause.subject) : clause.subject;
    // Three or more make a list: get up, eat, and leave.
    const isInner =
      (listed(index) && listed(index + 1)) || (stated(index) && stated(index + 1) && clause.subject?.kind === 'noun');
    const describesToo = before?.conjunction === 'and' && [before.clause, clause].every(relativePhrase);
    const comma =
      before &&
      ((!goesOn && !describesToo) || before.conjunction === '' || isInner || (listed(index) && listed(index - 1))) &&
      ',';
    return {
      clause: goesOn ? { ...clause, subject, please: clause.please && !before.clause.please } : clause,
      joiner: words(comma, !isInner && before?.conjunction),
      continues: goesOn,
      sharesAuxiliary: goesOn && sharesAuxiliary(before.clause, clause),
    };
  });
}
