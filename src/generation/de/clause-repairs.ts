import type { Adverb, Clause, Phrase, Prepositional, Pronoun } from '../../rqlf/target.js';
import { isFiniteClause, samePronoun } from '../phrases.js';
import { withAlmostBeforeAlways, withAmountInObject, withHabitInPlural } from './amounts.js';
import { isEs } from './clause-chain.js';
import { withFeminineRoles } from './feminine.js';
import { wordSet } from './grammar.js';
import { withAdjectiveOnNoun } from './idiom-nouns.js';
import { withDirection, withDirectionOnce, withVerbOfVehicle } from './motion.js';
import { affirmedAfterOhne, emphasisWithNegation, negationOutOfVerb, notEveryone } from './negation-scope.js';
import { withProportion } from './proportion.js';
import { MODALS } from './strong-verbs.js';

const SPEAKER: Pronoun = { kind: 'pronoun', person: 1, number: 'singular' };
const EFFORTS = wordSet('leicht einfach schwer schwierig gefährlich anstrengend mühsam');
const MANNERS = wordSet('weinen lachen lächeln singen tanzen pfeifen zittern schreien summen seufzen nicken stehen');

const REPAIRS = [
  withAdjectiveOnNoun,
  negationOutOfVerb,
  oneModal,
  oneLassen,
  withFeminineRoles,
  helpSomeone,
  notEveryone,
  emphasisWithNegation,
  affirmedAfterOhne,
  pointingSubject,
  withoutEchoedPronoun,
  withCaseForSurplus,
  wissenOfFacts,
  causedState,
  withParticiple,
  taskAsInfinitive,
  withDirection,
  withDirectionOnce,
  withVerbOfVehicle,
  withAmountInObject,
  withAlmostBeforeAlways,
  withHabitInPlural,
  withProportion,
  inOneTense,
];

/** What is right word by word, but not German as a whole. */
export function repaired(clause: Clause): Clause {
  return REPAIRS.reduce((result, repair) => repair(result), clause);
}

/** "müsste gehen müssen" is "müsste gehen", and a modal has no imperative. */
function oneModal(clause: Clause): Clause {
  const { verb, governs, mood } = clause;
  if (!MODALS.has(verb)) return clause;
  if (mood === 'imperative') return { ...clause, mood: 'declarative' };
  if (governs?.verb !== verb || !governs.governs || governs.negated || governs.perfect) return clause;
  return { ...clause, governs: governs.governs, adjuncts: [...(clause.adjuncts ?? []), ...(governs.adjuncts ?? [])] };
}

/** "sich die Haare schneiden lassen" has its lassen already. */
function oneLassen(clause: Clause): Clause {
  const { verb, object, governs, adjuncts = [] } = clause;
  if (verb !== 'lassen' || object || !governs?.verb.endsWith(' lassen')) return clause;
  const inner = { ...governs, form: undefined, adjuncts: [...adjuncts, ...(governs.adjuncts ?? [])] };
  return { ...inner, ...clause, verb: inner.verb, adjuncts: inner.adjuncts, governs: undefined };
}

/** "Er hilft mir, den Koffer zu tragen", where Japanese helps the carrying. */
function helpSomeone(clause: Clause): Clause {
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

/** "Das bin ich", "Das sind meine Bücher". */
function pointingSubject(clause: Clause): Clause {
  const { subject, predicative } = clause;
  const they = subject?.kind === 'pronoun' && subject.person === 3 && subject.number === 'plural' && !subject.use;
  const things = predicative?.kind === 'noun' && predicative.possessor && !predicative.noun.human;
  const points = (they && things) || (predicative?.kind === 'pronoun' && !predicative.use && isEs(subject));
  if (!points || clause.verb !== 'sein') return clause;
  return { ...clause, subject: { kind: 'word', lemma: 'das' } };
}

/** A second pronoun for one slot, which arrives without a preposition, only repeats who is meant. */
function withoutEchoedPronoun(clause: Clause): Clause {
  const echoes = (item: Phrase): boolean => {
    if (item.kind !== 'prepositional' || item.preposition !== '' || item.object.kind !== 'pronoun') return false;
    const echo = item.object;
    const said = [clause.subject, clause.object, clause.indirect];
    return said.some(
      (other) => samePronoun(other, echo) || (other?.kind === 'pronoun' && other.person === 1 && echo.person === 1),
    );
  };
  return clause.adjuncts?.some(echoes)
    ? { ...clause, adjuncts: clause.adjuncts.filter((item) => !echoes(item)) }
    : clause;
}

/** A person beside a clause is the accusative object ("bat mich, zu warten"), and any other spare pronoun a dative. */
function withCaseForSurplus(clause: Clause): Clause {
  if (clause.verb === 'haben' && samePronoun(clause.subject, clause.indirect))
    return { ...clause, indirect: undefined };
  const adjuncts = clause.adjuncts?.map((item) => {
    if (item.kind !== 'prepositional' || item.preposition !== '') return item;
    const personal = item.object.kind === 'pronoun';
    if (clause.object?.kind === 'clause' && (personal || item.object.kind === 'noun' || item.object.kind === 'name')) {
      return { ...item, preposition: '+acc', position: 'sentence' as const };
    }
    return personal ? { ...item, preposition: '+dat', position: 'sentence' as const } : item;
  });
  return { ...clause, adjuncts };
}

/** One kennt things and people, but weiß facts. */
function wissenOfFacts(clause: Clause): Clause {
  const { verb, object } = clause;
  const fact = object?.kind === 'clause' || (object?.kind === 'word' && /^(?:nichts|etwas|alles)$/.test(object.lemma));
  return verb === 'kennen' && fact ? { ...clause, verb: 'wissen' } : clause;
}

/** "macht mich traurig", not "lässt mich traurig sein". */
function causedState(clause: Clause): Clause {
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
function taskAsInfinitive(clause: Clause): Clause {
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
function withParticiple(clause: Clause): Clause {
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
function inOneTense(clause: Clause): Clause {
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
