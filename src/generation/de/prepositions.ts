import type { Clause, Coordination, Nominal, NounPhrase, Phrase, Prepositional } from '../../rqlf/target.js';
import { isFiniteClause, isRelative } from '../phrases.js';
import { asFinite } from './clause-chain.js';
import { dependentClause, embeddedClause } from './dependent-clause.js';
import { type Context, wordMap, wordSet } from './grammar.js';
import { modifiersOf, showsGenitive } from './noun-phrase.js';
import { enumerate, realise } from './phrase.js';
import { canContract, contract, parsePreposition, type Preposition, pronominalAdverb } from './preposition-table.js';
import { join } from './punctuation.js';
import { timeAfter, timeWhen } from './time.js';

type PlainObject = Exclude<Prepositional['object'], Clause>;

/** Before a clause they give way to a conjunction. */
const CONJUNCTIONS = wordMap(`nach:nachdem vor:bevor bis:bis seit:seit während:während wegen:weil aufgrund:weil
  trotz:obwohl bei:wenn when:wenn wie:wie`);
const INFINITIVE_CONJUNCTIONS = wordSet('ohne statt anstatt außer als');
/** Where no genitive can be shown they take the dative; the others take von. */
const DATIVE_FALLBACK = wordSet('wegen trotz während statt anstatt dank laut mangels einschließlich inklusive');
/** They measure the object, whereas nur and auch focus the whole phrase and precede the preposition. */
const APPROXIMATORS = wordSet('etwa ungefähr fast rund circa knapp mindestens höchstens genau');
const TAKES_AN = /(?:tag|morgen|abend|ende|anfang|termin|datum|weihnachten|ostern|silvester|neujahr)$/i;
const FEASTS = wordSet('Weihnachten Ostern Pfingsten Silvester Neujahr Halloween');
const TAKES_ZU = /(?:zeit|zeitpunkt|beginn)$/i;
const TAKES_BEI = /(?:treffen|essen|ung|ankunft|abfahrt|gelegenheit|besuch|mal)$/i;

export function prepositional(phrase: Prepositional, context: Context): string {
  const { object } = phrase;
  if (object.kind === 'clause') return join(...correlateAndClause(phrase, object, context));
  if (object.kind === 'coordination' && distributes(phrase.preposition, object)) {
    const items = object.items.map((item) =>
      item.kind === 'prepositional'
        ? realise(item, 'nom', context)
        : prepositional({ ...phrase, object: item }, context),
    );
    // "am 1. oder 3. April", "nächsten Montag oder Dienstag".
    const shared = !object.before && object.items.every(isPlainDay);
    const spoken = items.map((item, index) => (shared && index > 0 ? item.replace(/^am /, '') : item));
    return join(object.before, enumerate(spoken, object.conjunction), object.after);
  }
  if (object.before && !APPROXIMATORS.has(object.before)) {
    return join(object.before, prepositional({ ...phrase, object: { ...object, before: undefined } }, context));
  }
  if (phrase.preposition === 'of') return attribute(object, context);
  const preposition = phrase.preposition === 'when' ? whenPreposition(object) : phrase.preposition;
  const parsed = parsePreposition(preposition, phrase.position === 'goal');
  const locates = /^(?:an|in|um|)$/.test(parsed.before) && !parsed.after && phrase.position !== 'complement';
  if (object.kind === 'time' && (locates || phrase.preposition === 'when')) {
    return join(object.before, timeWhen(object.time), modifiersOf(object, context), object.after);
  }
  return govern(parsed, object, context);
}

/** A genitive attribute, or von where no genitive can be shown. */
export function attribute(object: PlainObject, context: Context): string {
  if (isNominal(object) && showsGenitive(object)) return realise(object, 'gen', context);
  return prepositional({ kind: 'prepositional', preposition: 'von+dat', object, position: 'complement' }, context);
}

/** "darauf" and ", dass …,", which a verb may separate. */
export function correlateAndClause(phrase: Prepositional, clause: Clause, context: Context): [string, string] {
  const { before, after, case: governed } = parsePreposition(phrase.preposition);
  const embedded = (): string => embeddedClause(clause, context, 'dass');
  if (before === '' || before === 'of') return [after, embedded()];
  if (INFINITIVE_CONJUNCTIONS.has(before)) {
    const conjunction = isFiniteClause(clause) ? `${before} ${clause.conjunction ?? 'dass'}` : before;
    return [after, dependentClause({ ...clause, conjunction }, context)];
  }
  const correlate = pronominalAdverb('da', before);
  const conjunction = phrase.position === 'complement' && correlate ? undefined : CONJUNCTIONS.get(before);
  if (conjunction) return [after, dependentClause({ ...asFinite(clause), conjunction }, context)];
  if (correlate) return [join(correlate, after), embedded()];
  return [join(before, governed === 'gen' ? 'dessen' : governed === 'dat' ? 'dem' : 'das', after), embedded()];
}

function govern(preposition: Preposition, object: PlainObject, context: Context): string {
  const { before, after } = preposition;
  if (object.kind === 'time') {
    const time = timeAfter(preposition, object.time);
    return join(object.before, time, after, modifiersOf(object, context), object.after);
  }
  const base = proFormOf(object, context);
  const adverb = base && after === '' ? pronominalAdverb(base, before) : undefined;
  if (adverb) return join(object.before, adverb, object.after);
  const fused = after === '' && fusedWith(before, object);
  if (fused) return join(object.before, fused, object.after);
  if (isAdverbial(object) && /^(?:an|auf|bei|in|mit|zu)$/.test(before))
    return join(realise(object, 'nom', context), after);
  const adjusted = adjust(preposition, object);
  const articleless =
    object.kind === 'noun' &&
    (/^(?:pro|per)$/.test(before) || isPlainFeast(object) || (before === 'ohne' && isPlainIndefinite(object)));
  const spoken = articleless ? { ...object, definiteness: 'bare' as const } : withActArticle(object, before);
  const text = realise(spoken, adjusted.case, context);
  const contracts = object.kind === 'name' || (object.kind === 'noun' && !object.clauses?.some(isRelativeClause));
  return join(contracts ? contract(adjusted.before, text) : join(adjusted.before, text), after);
}

/** It tells its own place or time: irgendwo, davor. */
function isAdverbial(object: PlainObject): boolean {
  return object.kind === 'adverb' ? !object.wh : object.kind === 'word' && /^n?irgendwo$/.test(object.lemma);
}

/** "an Weihnachten". */
function isPlainFeast({ noun, adjectives, modifiers, possessor }: NounPhrase): boolean {
  return FEASTS.has(noun.lemma) && !adjectives?.length && !modifiers?.length && !possessor;
}

function isPlainIndefinite({ definiteness, adjectives, clauses }: NounPhrase): boolean {
  return definiteness === 'indef' && !adjectives?.length && !clauses?.length;
}

/** An infinitive as a noun merges with its article: beim Kochen, gut im Rechnen. */
function withActArticle(object: PlainObject, preposition: string): PlainObject {
  if (object.kind !== 'noun' || !canContract(preposition) || object.determiner || object.adjectives?.length)
    return object;
  const { lemma, gender, mass } = object.noun;
  const act = mass && gender === 'n' && /(?:en|[lr]n)$/.test(lemma) && !object.possessor;
  return act && !preposition.endsWith('von') ? { ...object, definiteness: 'def' } : object;
}

/** miteinander; woher, dorthin. */
function fusedWith(preposition: string, object: PlainObject): string | undefined {
  const plain =
    object.kind === 'word' && !object.adjectives?.length && !object.modifiers?.length && !object.clauses?.length;
  const word = plain ? object.lemma : object.kind === 'adverb' ? object.text : '';
  if (word === 'einander') return /^\p{Ll}+$/u.test(preposition) ? preposition + word : undefined;
  if (!/^(?:(?:n?irgend)?wo|dort|hier|überall)$/.test(word)) return undefined;
  if (preposition === 'nach' || preposition === 'zu') return word === 'hier' ? 'hierher' : `${word}hin`;
  if (preposition === 'aus' || preposition === 'von') return word.endsWith('wo') ? `${word}her` : `von ${word}`;
  return /^(?:in|mit|um)$/.test(preposition) ? word : undefined;
}

/** Some prepositions need the help of a second: "bis zum Bahnhof", "in der Nähe von Tokio". */
function adjust(preposition: Preposition, object: PlainObject): Preposition {
  const { before } = preposition;
  const hasArticle = object.kind === 'noun' && object.definiteness !== 'bare' && !object.numeral;
  if (before === 'an' && preposition.case === 'dat' && object.kind === 'noun' && /nacht$/i.test(object.noun.lemma))
    return { ...preposition, before: 'in' };
  if (before === 'bis' && hasArticle) return { ...preposition, before: 'bis zu', case: 'dat' };
  if (before === 'in Richtung' && object.kind === 'name' && !object.article) return { ...preposition, case: 'nom' };
  if (before === 'bis zu' && (object.kind === 'adverb' || (object.kind === 'word' && object.lemma === 'wann')))
    return { ...preposition, before: 'bis' };
  if (preposition.case !== 'gen' || before === '' || (isNominal(object) && showsGenitive(object))) return preposition;
  return { ...preposition, before: DATIVE_FALLBACK.has(before) ? before : `${before} von`, case: 'dat' };
}

/** Things are da- and wo- after a preposition: damit, worüber. */
function proFormOf(object: PlainObject, context: Context): 'da' | 'wo' | undefined {
  if (object.kind === 'pronoun') {
    if (object.use === 'relative') return context.antecedent?.indefinite ? 'wo' : undefined;
    const thing = object.person === 3 && object.number === 'singular' && (object.gender ?? 'n') === 'n';
    return thing && !object.use ? 'da' : undefined;
  }
  if (object.kind !== 'word' || object.adjectives?.length || object.modifiers?.length || object.clauses?.length) {
    return undefined;
  }
  return object.lemma === 'was' ? 'wo' : /^(?:das|dies|es)$/.test(object.lemma) ? 'da' : undefined;
}

/** Each item gets its own preposition where the two would merge or adapt: "am Montag oder nächste Woche". */
function distributes(preposition: string, { items, before }: Coordination): boolean {
  const word = parsePreposition(preposition).before;
  if (word === 'zwischen' || items.length === 0) return false;
  if (word === 'when' || before !== undefined || items.some((item) => item.kind === 'time')) return true;
  return canContract(word) && items.some((item) => item.kind === 'noun' && item.definiteness === 'def');
}

function isPlainDay(item: Phrase): boolean {
  return item.kind === 'time' && (item.time.weekday ?? item.time.day) !== undefined && item.time.hour === undefined;
}

function whenPreposition(object: PlainObject): string {
  if (object.kind === 'word')
    return object.lemma.endsWith(' Uhr') ? 'um+acc' : TAKES_AN.test(object.lemma) ? 'an+dat' : '';
  if (object.kind !== 'noun') return object.kind === 'name' || object.kind === 'pronoun' ? 'an+dat' : '';
  const { lemma } = object.noun;
  if (object.determiner === 'jed') return '+acc';
  if (/^(?:Mitternacht|Uhr|Uhrzeit)$/.test(lemma)) return 'um+acc';
  if (TAKES_AN.test(lemma)) return 'an+dat';
  return TAKES_ZU.test(lemma) ? 'zu+dat' : TAKES_BEI.test(lemma) ? 'bei+dat' : 'in+dat';
}

function isRelativeClause(clause: Clause): boolean {
  return isFiniteClause(clause) ? clause.conjunction === undefined : isRelative(clause);
}

function isNominal(object: PlainObject): object is Nominal {
  return object.kind !== 'adjective' && object.kind !== 'adverb';
}
