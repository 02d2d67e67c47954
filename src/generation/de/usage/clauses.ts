import type { Adverb, Clause, Prepositional, Pronoun } from '../../../rqlf/target.js';
import { isFiniteClause } from '../../phrases.js';
import { wordList } from '../../tables.js';
import { MODALS } from '../strong-verbs.js';

const SPEAKER: Pronoun = { kind: 'pronoun', person: 1, number: 'singular' };
const EFFORTS = wordList('de', 'efforts');
const MANNERS = wordList('de', 'manners');

/** "müsste gehen müssen" is "müsste gehen", and a modal has no imperative. */
export function oneModal(clause: Clause): Clause {
  const { verb, governs, mood } = clause;
  if (!MODALS.has(verb)) return clause;
  if (mood === 'imperative') return { ...clause, mood: 'declarative' };
  if (governs?.verb !== verb || !governs.governs || governs.negated || governs.perfect) return clause;
  return { ...clause, governs: governs.governs, adjuncts: [...(clause.adjuncts ?? []), ...(governs.adjuncts ?? [])] };
}

/** One wish covers all that is wished for: "Ich möchte, dass du es liest und antwortest". */
export function oneWish(clause: Clause): Clause {
  const { verb, object } = clause;
  if (object?.kind !== 'clause' || !object.coordinated) return clause;
  const coordinated = object.coordinated.map((earlier) => {
    const { verb: wish, object: wished, preceding } = earlier.clause;
    if (wish !== verb || wished?.kind !== 'clause') return earlier;
    return { ...earlier, clause: { ...wished, preceding: wished.preceding ?? preceding } };
  });
  return { ...clause, object: { ...object, coordinated } };
}

/** "sich die Haare schneiden lassen" has its lassen already. */
export function oneLassen(clause: Clause): Clause {
  const { verb, object, governs, adjuncts = [] } = clause;
  if (verb !== 'lassen' || !governs?.verb.endsWith(' lassen')) return clause;
  if (object) return { ...clause, governs: { ...governs, verb: governs.verb.replace(/ lassen$/, '') } };
  const inner = { ...governs, form: undefined, adjuncts: [...adjuncts, ...(governs.adjuncts ?? [])] };
  return { ...inner, ...clause, verb: inner.verb, adjuncts: inner.adjuncts, governs: undefined };
}

/** "Er hilft mir, den Koffer zu tragen", where Japanese helps the carrying. */
export function helpSomeone(clause: Clause): Clause {
  if (clause.verb !== 'helfen' || clause.indirect) return clause;
  const task = clause.adjuncts?.find(
    (item): item is Prepositional => 'object' in item && item.object.kind === 'clause',
  );
  if (task?.object.kind !== 'clause') return clause;
  const doer = isFiniteClause(task.object) ? task.object.subject : undefined;
  const asked = clause.subject?.kind === 'pronoun' && clause.subject.person === 2;
  const indirect = doer?.kind === 'clause' ? undefined : (doer ?? (asked ? SPEAKER : undefined));
  if (!indirect) return clause;
  const object: Clause = { ...task.object, form: 'to', conjunction: undefined, subject: indirect };
  return { ...clause, indirect, object, adjuncts: clause.adjuncts?.filter((item) => item !== task) };
}

/** "macht mich traurig", not "lässt mich traurig sein". */
export function causedState(clause: Clause): Clause {
  const { verb, object, governs } = clause;
  const state = verb === 'lassen' && object && /^(\p{Ll}+) (?:sein|werden)$/u.exec(governs?.verb ?? '')?.[1];
  if (!state || !governs || governs.object || governs.negated) return clause;
  const adjuncts = [...(clause.adjuncts ?? []), ...(governs.adjuncts ?? [])];
  return {
    ...governs,
    ...clause,
    form: clause.form,
    auxiliarySein: false,
    verb: `${state} machen`,
    adjuncts,
    governs: undefined,
  };
}

/** "Es ist leicht für dich, das zu lösen": a task is no fact. */
export function taskAsInfinitive(clause: Clause): Clause {
  const { subject, predicative, adjuncts = [] } = clause;
  if (subject?.kind !== 'clause' || subject.conjunction !== 'dass' || subject.tense || subject.governs) return clause;
  if (predicative?.kind !== 'adjective' || !EFFORTS.has(predicative.lemma)) return clause;
  const doer = subject.subject;
  if (!doer || !(doer.kind === 'pronoun' || doer.kind === 'name' || (doer.kind === 'noun' && doer.noun.human)))
    return clause;
  const whom: Prepositional = { kind: 'prepositional', preposition: 'für+acc', object: doer, position: 'sentence' };
  return { ...clause, subject: { ...subject, form: 'to', conjunction: undefined }, adjuncts: [...adjuncts, whom] };
}

/** "Sie ging weinend", where nothing but the verb is said of what she did meanwhile. */
export function withParticiple(clause: Clause): Clause {
  const meanwhile = clause.following?.find(({ conjunction, verb, subject, ...rest }) => {
    const alone = Object.entries(rest).every(
      ([key, value]) => /^(?:kind|tense|auxiliarySein)$/.test(key) || !value?.toString(),
    );
    return conjunction === 'während' && MANNERS.has(verb) && subject?.kind === 'pronoun' && alone;
  });
  if (!meanwhile) return clause;
  const participle: Adverb = { kind: 'adverb', text: `${meanwhile.verb}d`, position: 'manner' };
  const following = clause.following?.filter((item) => item !== meanwhile);
  return { ...clause, following, adjuncts: [...(clause.adjuncts ?? []), participle] };
}

/** als takes the preterite, and clauses joined by und share their past tense. */
export function inOneTense(clause: Clause): Clause {
  const { tense, perfect, coordinated } = clause;
  if (clause.conjunction === 'als' && tense === 'past' && !perfect) return { ...clause, tense: 'preterite' };
  if (!coordinated || perfect || (tense !== 'past' && tense !== 'preterite') || /(?:sein|haben)$/.test(clause.verb))
    return clause;
  const members = coordinated.map((member) => {
    const past = member.clause.tense === 'past' || member.clause.tense === 'preterite';
    return past && member.conjunction === 'und' ? { ...member, clause: { ...member.clause, tense } } : member;
  });
  return { ...clause, coordinated: members };
}

const WHEN_WISHED = wordList('de', 'when-wished');

/** "Ich möchte die Adresse wissen": one does not wish to kennen a thing. */
export function withWishedVerb(clause: Clause): Clause {
  const { verb, governs } = clause;
  const wished = /^(?:möchten|wollen)$/.test(verb) && governs && WHEN_WISHED.get(governs.verb);
  return wished && governs.object?.kind === 'noun' && !governs.object.noun.human
    ? { ...clause, governs: { ...governs, verb: wished } }
    : clause;
}
