import type { Clause } from '../../rqlf/target.js';
import { isFiniteClause } from '../phrases.js';
import { splitFirst, wordMap } from './words.js';

const REMOTE_FORMS = wordMap('can:could may:might will:would shall:should');
/** What stands in for a modal where it has no form. */
const PARAPHRASES = wordMap(`
  can:be_able could:be_able may:be_allowed might:be_likely must:have should:have ought:have had_better:have
  will:be_going shall:be_going would:be_going would_rather:prefer`);
const NEGATIVE_EQUIVALENT = /^(?:(can)(?:not|'t| not)|(?:do not|don't|not)(?= ))\s*/;

export function isModal(verb: string): boolean {
  return PARAPHRASES.has(verb);
}

/** "can see" becomes "can" over a clause with "see" and the arguments. */
function splitOffModal(clause: Clause, modal: string, verb: string): Clause {
  const { subject, object, indirect, predicative, governs, ...outer } = clause;
  const inner: Clause = { kind: 'clause', form: 'bare', verb, subject, object, indirect, predicative, governs };
  return { ...outer, verb: modal, subject, governs: inner };
}

function isBare({ negated, object, indirect, predicative, governs, coordinated, preceding }: Clause): boolean {
  return !negated && !(object ?? indirect ?? predicative ?? governs ?? coordinated?.[0] ?? preceding?.[0]);
}

function needsParaphrase(clause: Clause): boolean {
  const { verb, tense = 'present', perfect, mood } = clause;
  if (!isFiniteClause(clause) || mood === 'imperative' || mood === 'hortative') return true;
  if (verb === 'must') return tense !== 'present' || perfect === true;
  return verb === 'can' && (tense === 'future' || (perfect === true && tense !== 'conditional'));
}

function resolveModal(clause: Clause): Clause {
  const { verb, tense, negated, progressive, passive, governs } = clause;
  const simple = { ...clause, progressive: false, passive: undefined };
  const inner = governs && {
    ...governs,
    progressive: governs.progressive ?? progressive,
    passive: governs.passive ?? passive,
  };
  if (needsParaphrase(clause)) {
    const paraphrase = verb === 'must' && negated ? 'be allowed' : (PARAPHRASES.get(verb) ?? verb);
    return { ...simple, verb: inner ? paraphrase : `${paraphrase} to`, governs: inner && { ...inner, form: 'to' } };
  }
  const past = tense === 'past' || tense === 'preterite';
  // Modals without a past form put it on the infinitive: should have gone.
  const perfect = clause.perfect || (past && /^(?:should|might|ought|had better)$/.test(verb));
  const remote = past || tense === 'conditional' ? REMOTE_FORMS.get(verb) : undefined;
  const form = verb === 'ought' ? 'to' : 'bare';
  return {
    ...simple,
    verb: past && verb === 'had better' ? 'should' : (remote ?? verb),
    tense: 'present',
    perfect: false,
    governs: inner && { ...inner, form, perfect: inner.perfect || perfect },
  };
}

/** Rewrites defective verbs, so that what is left is a finite modal in the present or a verb with all its forms. */
export function withRegularVerb(clause: Clause): Clause {
  const { verb, tense } = clause;
  const negative = NEGATIVE_EQUIVALENT.exec(verb);
  if (negative) {
    const positive = `${negative[1] ?? ''} ${verb.slice(negative[0].length)}`.trim();
    return withRegularVerb({ ...clause, verb: positive, negated: !clause.negated });
  }
  if (
    verb === 'be going' &&
    clause.governs &&
    /^go\b/.test(clause.governs.verb) &&
    clause.governs.adjuncts?.length &&
    isBare(clause.governs)
  ) {
    // "going to go to" says it twice.
    const { verb: going, adjuncts, following } = clause.governs;
    return {
      ...clause,
      verb: going,
      progressive: true,
      governs: undefined,
      adjuncts: [...(clause.adjuncts ?? []), ...adjuncts],
      following: [...(following ?? []), ...(clause.following ?? [])],
    };
  }
  const isPlainAbility =
    isFiniteClause(clause) &&
    !clause.perfect &&
    (tense === undefined || tense === 'present' || (tense === 'past' && clause.negated));
  if (verb.startsWith('be able to ') && isPlainAbility && clause.mood !== 'imperative' && clause.mood !== 'hortative')
    return withRegularVerb({ ...clause, verb: verb.replace('be able to', 'can') });
  if (verb === 'used') return { ...clause, verb: 'use', tense: 'past', perfect: false, progressive: false };
  if (verb === 'would like') {
    const past = tense === 'past' || tense === 'preterite';
    return { ...clause, verb: 'like', tense: 'conditional', perfect: clause.perfect || past, progressive: false };
  }
  if (isModal(verb)) return resolveModal(clause);
  const [first, rest] = splitFirst(verb);
  return isModal(first) ? resolveModal(splitOffModal(clause, first, rest.replace(/^to /, ''))) : clause;
}
