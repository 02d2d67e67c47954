import type { Adverb, Clause, Nominal, Phrase, Prepositional } from '../../rqlf/target.js';
import { isFiniteClause } from '../phrases.js';
import { isAttitude } from './adverb-order.js';
import { type Chain, isEs, type Link } from './clause-chain.js';
import { type Agreement, type Case, type Context, wordSet } from './grammar.js';
import { reflexivePronoun } from './pronouns.js';
import { fixedWords, hasFixedNoun } from './verb-lemma.js';

/** The middle field, from left to right. */
export const SLOTS = [
  'subject-pronoun',
  'es',
  'accusative-pronoun',
  'dative-pronoun',
  'subject',
  'demonstrative',
  'connective',
  'please',
  'definite-dative',
  'known-object',
  'wish',
  'when',
  'attitude',
  'definite-object',
  'here',
  'sentence',
  'cause',
  'frequency',
  'duration',
  'indefinite-subject',
  'negation',
  'scoped',
  'manner',
  'where',
  'indefinite-dative',
  'amount',
  'indefinite-object',
  'degree',
  'noun-predicate',
  'complement',
  'goal',
  'predicate-negation',
  'predicate-degree',
  'predicate',
  'fixed',
  'after-predicate',
] as const;

export type Slot = (typeof SLOTS)[number];

export type Role = 'subject' | 'object' | 'indirect' | 'predicative' | 'adjunct' | 'fixed' | 'particle';

export interface Constituent {
  phrase: Exclude<Phrase, Clause>;
  role: Role;
  case: Case;
  slot: Slot;
  link: Link;
}

const DEFINITE_DETERMINERS = wordSet('dies jen jed all beid derselbe');
const DEFINITE_WORDS = new Set([...wordSet('das dies alles alle beide beides jeder dieser jener'), 'so etwas']);
const HERE = wordSet('hier dort da');
/** With them a place is the point of the clause, and follows nicht. */
const LOCATIVE_VERBS = wordSet('sein bleiben wohnen leben liegen stehen sitzen befinden arbeiten halten');
/** Negation takes scope over them: "nicht immer", "nicht sofort". */
const SCOPED = wordSet('immer oft häufig unbedingt sofort gleich früh spät lange rechtzeitig gern gerne');

const AMOUNTS = /^(?:etwas|ein bisschen|ein wenig|viel|zu viel|genug|mehr|höchstens|mindestens|wenigstens|kaum)$/;
const CAUSES = /^(?:wegen|aufgrund|trotz|dank|laut|außer)\b/;

/** Everything of the chain that stands in the middle field unless it is fronted. Clauses are left to the caller. */
export function constituentsOf(chain: Chain, subject: Nominal | undefined, context: Context): Constituent[] {
  const constituents = chain.flatMap((link) => [...argumentsOf(link), ...adjunctsOf(link), ...lemmaPartsOf(link)]);
  if (subject) {
    const alone = !constituents.some(({ role, slot }) => role === 'object' && slot !== 'indefinite-object');
    const late = alone && !isDefinite(subject);
    const slot = isWeak(subject) ? 'subject-pronoun' : late ? 'indefinite-subject' : 'subject';
    constituents.unshift({ phrase: subject, role: 'subject', case: 'nom', slot, link: chain[0] });
  }
  return constituents.filter(({ phrase }) => phrase !== context.moved);
}

export function particle(text: string, slot: Slot, link: Link): Constituent {
  return { phrase: { kind: 'verbatim', text }, role: 'particle', case: 'nom', slot, link };
}

/** The first phrase that passes the test in an infinitive outside the cluster: "Was hast du vor zu tun?" */
export function inExtraposedInfinitive(
  clause: Clause | Nominal | undefined,
  test: (phrase: Phrase) => boolean,
): Pick<Constituent, 'phrase' | 'case'> | undefined {
  if (clause?.kind !== 'clause' || clause.conjunction || (clause.form !== undefined && isFiniteClause(clause)))
    return undefined;
  const candidates: [Phrase | undefined, Case][] = [
    [clause.object, 'acc'],
    [clause.indirect, 'dat'],
    [clause.predicative, 'nom'],
    ...(clause.adjuncts ?? []).map((adjunct): [Phrase, Case] => [adjunct, 'nom']),
  ];
  for (const [phrase, grammaticalCase] of candidates) {
    if (phrase && phrase.kind !== 'clause' && test(phrase)) return { phrase, case: grammaticalCase };
  }
  return inExtraposedInfinitive(clause.governs, test);
}

export function isDefinite(phrase: Phrase): boolean {
  if (phrase.kind === 'word') return DEFINITE_WORDS.has(phrase.lemma);
  if (phrase.kind === 'coordination') return phrase.items.every(isDefinite);
  if (phrase.kind !== 'noun') return true;
  if (phrase.determiner) return DEFINITE_DETERMINERS.has(phrase.determiner);
  return phrase.definiteness === 'def' || (phrase.possessor !== undefined && phrase.definiteness === 'bare');
}

/** An unstressed pronoun, which moves to the start of the middle field. */
function isWeak(phrase: Phrase): boolean {
  if (phrase.kind === 'clause' || phrase.before) return false;
  if (phrase.kind === 'word') return phrase.lemma === 'man' || phrase.lemma === 'es';
  return phrase.kind === 'pronoun' && phrase.use !== 'independent';
}

function argumentsOf(link: Link): Constituent[] {
  const { object, indirect, predicative } = link.clause;
  const constituents: Constituent[] = [];
  if (indirect) {
    const slot = isWeak(indirect) ? 'dative-pronoun' : isDefinite(indirect) ? 'definite-dative' : 'indefinite-dative';
    constituents.push({ phrase: indirect, role: 'indirect', case: 'dat', slot, link });
  }
  if (object && object.kind !== 'clause') {
    constituents.push({ phrase: object, role: 'object', case: 'acc', slot: objectSlot(object, link.clause), link });
  }
  if (predicative && predicative.kind !== 'clause') {
    const nominal = predicative.kind === 'noun' || predicative.kind === 'word' || predicative.kind === 'name';
    const slot = isEs(predicative) ? 'es' : nominal ? 'noun-predicate' : 'predicate';
    // "Ich nenne ihn einen Freund".
    const ofObject = object !== undefined && object.kind !== 'clause';
    constituents.push({ phrase: predicative, role: 'predicative', case: ofObject ? 'acc' : 'nom', slot, link });
  }
  return constituents;
}

function objectSlot(object: Nominal, clause: Clause): Slot {
  if (isWeak(object)) return isEs(object) ? 'es' : 'accusative-pronoun';
  // The object of lassen acts in the infinitive, and precedes all of it.
  if (clause.governs?.form === 'bare') return 'subject';
  if (object.before || !isDefinite(object)) return clause.predicative ? 'definite-object' : 'indefinite-object';
  if (object.kind === 'word' && /^(?:das|dies)$/.test(object.lemma)) return 'demonstrative';
  return object.kind === 'name' || (object.kind === 'noun' && object.determiner === 'dies')
    ? 'known-object'
    : 'definite-object';
}

function adjunctsOf(link: Link): Constituent[] {
  return (link.clause.adjuncts ?? []).map((phrase) => ({
    phrase,
    role: 'adjunct',
    case: 'nom',
    slot: adjunctSlot(phrase, link),
    link,
  }));
}

function adjunctSlot(phrase: Phrase | undefined, link: Link): Slot {
  if (phrase?.kind === 'coordination') return adjunctSlot(phrase.items[0], link);
  if (phrase?.kind === 'adverb') return adverbSlot(phrase, link);
  if (phrase?.kind === 'prepositional') return prepositionalSlot(phrase, link);
  return phrase?.kind === 'time' ? 'when' : 'manner';
}

function adverbSlot({ text, position }: Adverb, { clause, lemma }: Link): Slot {
  if (position === 'sentence' && text === 'gern') return 'wish';
  // "Er kommt oft nicht", against "nicht oft".
  if (text === 'oft' && position === 'sentence') return position;
  if (text === 'ehrlich gesagt') return 'connective';
  if (text === 'unbedingt' && clause.negated && clause.mood !== 'imperative') return 'scoped';
  if (text === 'wirklich' && !hasAdjectivePredicate({ clause, lemma })) return 'attitude';
  if (position === 'sentence' && isAttitude(text)) return 'attitude';
  if (SCOPED.has(text.replace(/^(?:so|sehr|zu) /, ''))) return 'scoped';
  if (position === 'when' && /^(?:schon|bereits|noch|bald)$/.test(text)) return 'sentence';
  if (text === 'so' && position === 'manner' && clause.predicative?.kind === 'adjective') return 'predicate-degree';
  // "viel schneller laufen".
  if (position === 'degree' && /^(?:viel|etwas|ein bisschen)$/.test(text) && hasComparativeAdverb(clause))
    return 'scoped';
  const predicated = clause.predicative !== undefined || lemma.fixed.length > 0;
  if (HERE.has(text) && position === 'where' && (predicated || !LOCATIVE_VERBS.has(lemma.infinitive))) return 'here';
  if (position !== 'degree') return position;
  if (lemma.fixed.join(' ') === 'zu spät') return 'scoped';
  if (hasAdjectivePredicate({ clause, lemma })) return 'predicate-degree';
  return AMOUNTS.test(text) ? 'amount' : position;
}

function hasComparativeAdverb({ adjuncts = [] }: Clause): boolean {
  return adjuncts.some((adjunct) => adjunct.kind === 'adjective' && adjunct.degree === 'comparative');
}

function prepositionalSlot({ preposition, object, position }: Prepositional, link: Link): Slot {
  const { clause, lemma } = link;
  if (CAUSES.test(preposition)) return 'cause';
  if (preposition.startsWith('pro')) return 'manner';
  // "Ich bin stolz auf ihn", "Sie hat Freunde in Bonn".
  const closes = object.kind !== 'clause' && object.kind !== 'word' && !/^(?:als|wie|_|$)/.test(preposition);
  if (
    position === 'complement' &&
    closes &&
    hasAdjectivePredicate(link) &&
    !preposition.startsWith('mit') &&
    !endsInParticiple(link)
  ) {
    return 'after-predicate';
  }
  if (position === 'where' && lemma.infinitive === 'haben' && lemma.fixed.length === 0) return 'complement';
  // "einen Raum für zwei Stunden reservieren".
  if (position === 'when' && preposition.startsWith('für') && object.kind === 'noun') return 'complement';
  if (position !== 'when') return position;
  if (preposition.startsWith('auf')) return 'goal';
  // "die Unterlagen bis Freitag schicken".
  if (preposition.startsWith('bis') && !clause.adjuncts?.some(startsSpan)) return 'cause';
  if (object.kind !== 'time') return /^(?:\+acc|seit|_ lang)/.test(preposition) ? 'duration' : 'when';
  // "nicht jeden Tag".
  if (clause.negated && object.time.every) return 'scoped';
  // "immer um 7 Uhr".
  const habitual = clause.adjuncts?.some((adjunct) => adjunct.kind === 'adverb' && adjunct.position === 'frequency');
  const { hour, weekday, day, relative, every } = object.time;
  return habitual && hour !== undefined && !(weekday ?? day ?? relative ?? every) ? 'manner' : 'when';
}

/** It stands where a verb would: "an die Arbeit gewöhnt sein". */
function endsInParticiple({ clause, lemma }: Link): boolean {
  const word = clause.predicative?.kind === 'adjective' ? clause.predicative.lemma : (lemma.fixed.at(-1) ?? '');
  return /^(?:\p{Ll}*ge|ent|ver)\p{Ll}{3,}(?:t|en)$/u.test(word) && word !== 'verrückt';
}

function startsSpan(adjunct: Phrase): boolean {
  return adjunct.kind === 'prepositional' && /^(?:von|ab|seit)\+/.test(adjunct.preposition);
}

export function hasAdjectivePredicate({ clause, lemma }: Pick<Link, 'clause' | 'lemma'>): boolean {
  if (clause.predicative) return clause.predicative.kind === 'adjective';
  return lemma.infinitive === 'sein' && lemma.fixed.length > 0 && !hasFixedNoun(lemma);
}

function lemmaPartsOf(link: Link): Constituent[] {
  const { lemma, clause, subject } = link;
  const parts: Constituent[] = [];
  if (clause.please) parts.push(particle('bitte', 'please', link));
  if (lemma.es) parts.push(particle('es', 'es', link));
  if (lemma.reflexive && !clause.passive) parts.push(reflexive(subject, lemma.reflexive, link));
  if (lemma.fixed.length > 0) {
    const text = fixedWords(lemma, subject);
    const adverbial =
      text === 'gut'
        ? /^(?:verstehen|kommen)$/.test(lemma.infinitive)
        : /^(?:gerne?|zu Fuß|zu spät|rechtzeitig)$/.test(text) && !/^(?:haben|sein)$/.test(lemma.infinitive);
    // "das Licht nicht ausmachen", against "nicht die Wahrheit sagen".
    const ordinary = lemma.particle !== '' && /^d(?:en|ie|as) /.test(text);
    const nounSlot = ordinary ? 'definite-object' : 'noun-predicate';
    const slot = adverbial ? 'scoped' : hasFixedNoun(lemma) || text === 'etwas' ? nounSlot : 'fixed';
    parts.push({ ...particle(text, slot, link), role: 'fixed' });
  }
  return parts;
}

function reflexive(subject: Agreement, grammaticalCase: Case, link: Link): Constituent {
  const slot = grammaticalCase === 'dat' ? 'dative-pronoun' : 'accusative-pronoun';
  return particle(reflexivePronoun(subject, grammaticalCase), slot, link);
}
