import { has } from '../../lexicon/entry.js';
import type { Argument, Clause } from '../../rqlf/source.js';
import { compound, type Term } from '../../rqlf/term.js';
import { dependentsOf, isCoreRole, withDependents } from '../dependents.js';
import { type ClauseForm, clauseFormOf } from './clause-form.js';
import { embeddedTerm, embeddingOf } from './clause-slots.js';
import { GRAMMARS, TAKES_SEIN } from './grammar.js';
import { modifiersAsDependents, refitted } from './leftovers.js';
import { doerOf, entryFor, fillersOf, fixedNouns, hasFlag, isPreposition, personCalled } from './places.js';
import { slotClause, slotTerm, type Use } from './places.js';
import { PARTS, RuleBuilder, TARGET } from './rule.js';
import { type Built, Wording } from './text.js';
import { isPlace, joined, type Place, type Token, wordOf } from './tokens.js';

/* Target sides that are clauses: a verb with a frame, which the generators inflect and order. */

export const VERB_FLAGS = [
  'state',
  'sein',
  'result',
  'thing',
  'personal',
  'accepts',
  'refuses',
  'offer',
  'joint',
  'whereabouts',
];

/** German shows by its capital that a verb brings its own noun, which leaves no room for an object in either target. */
const HOLDS_NOUN = /(?:^|[ []|~ )\p{Lu}\p{Ll}/u;

const OPERATORS = { variable: 'Operators' };

/** Sorts the words and places after the subject into the verb's own words, its frame and finished items. */
class Valency {
  readonly lemma: string[] = [];
  readonly frame: Term[] = [];
  readonly items: Term[] = [];
  readonly parts: Argument[] = [];
  readonly builder = new RuleBuilder();
  /** A place for an object stayed empty, so the dialogue is to supply one. */
  lacksObject = false;
  /** The clause of a slot that shares the subject. */
  controlled?: Clause;
  private pending: string[] = [];
  private isPastObjects = false;

  constructor(
    private readonly use: Use,
    private readonly form: ClauseForm,
    fillers: ReadonlyMap<Place, Argument>,
  ) {
    form.rest.forEach((token, at) => {
      const filler = isPlace(token) ? fillers.get(token) : undefined;
      if (!isPlace(token)) this.pending.push(wordOf(token));
      else if (filler?.value.kind === 'clause') this.clause(token, filler, filler.value);
      else this.phrase(token, filler, form.rest[at + 1]);
    });
    this.keepWords();
  }

  get verb(): string {
    const { verb } = this.form;
    const words = this.lemma.at(-1) === '_' ? this.lemma.slice(0, -1) : this.lemma;
    return joined(this.use.language === 'en' ? [verb, ...words] : [...words, verb]);
  }

  has(role: string): boolean {
    return this.parts.some((part) => part.role === role);
  }

  private keepWords(): void {
    const words = this.pending.splice(0).filter((word) => word !== ',');
    if (!this.isPastObjects) this.lemma.push(...words);
    else if (words.length > 0) this.items.push(compound('adv', joined(words), 'manner', []));
  }

  /** German takes all words from the first preposition on: in der Nähe von. */
  private takePreposition({ options }: Place): string {
    const { language } = this.use;
    const { pending } = this;
    if (!isPreposition(pending.at(-1) ?? '', language) && !options.includes('gen')) return '';
    const start = language === 'de' ? pending.findIndex((word) => isPreposition(word, language)) : pending.length - 1;
    return start < 0 ? '' : joined(pending.splice(start));
  }

  private bareSlot({ options }: Place, next: Token | undefined): string | undefined {
    const isLinked = GRAMMARS[this.use.language].linkingVerbs.test(this.form.verb);
    if (options.some((option) => ['when', 'loc', 'goal', 'gen'].includes(option))) return undefined;
    if (this.use.language === 'de') return options.includes('dat') ? 'iobj' : options.includes('acc') ? 'obj' : 'pred';
    if (this.has('を') || this.isPastObjects) return undefined;
    const precedesObject =
      isPlace(next) && !next.options.some((option) => /^(?:when|loc|goal|inf|ing|to)$/.test(option));
    if (precedesObject && !this.has('に')) return 'iobj';
    return isLinked && this.lemma.length === 0 ? 'pred' : 'obj';
  }

  private phrase(place: Place, filler: Argument | undefined, next: Token | undefined): void {
    const { language } = this.use;
    const preposition = this.takePreposition(place);
    this.keepWords();
    const isQuality = filler?.value.kind === 'quality';
    const slot = preposition ? undefined : isQuality ? 'pred' : this.bareSlot(place, next);
    if (slot === 'obj' && language === 'en') this.lemma.push('_');
    this.isPastObjects ||= !slot && language === 'en';
    this.lacksObject ||= slot === 'obj' && !filler;
    if (!filler) return;
    // Under their usual roles, objects get the cues and rules that they would have without the line.
    const role = slot === 'obj' ? 'を' : slot === 'pred' ? 'predicate' : filler.role;
    this.parts.push({ ...filler, role });
    if (role === filler.role) this.frame.push(compound('=', role, slot ?? slotTerm(place, preposition, language)));
  }

  private clause(place: Place, filler: Argument, clause: Clause): void {
    const { language } = this.use;
    const embedding = embeddingOf(place, clause, this.pending, language);
    this.pending.length -= embedding.opening;
    const { form, isAdverbial } = embedding;
    const preposition = form === 'gerund' ? this.takePreposition(place) : '';
    this.keepWords();
    const value = slotClause(this.use, clause, place, embedding.link);
    if (form && !isAdverbial) this.controlled = value;
    this.parts.push({ ...filler, value });
    const index = this.builder.clause(filler);
    const embedded = embeddedTerm(index, embedding);
    if (preposition) this.items.push(compound('pp', preposition, embedded, 'complement'));
    else if (isAdverbial || (!form && this.has('を'))) this.items.push(compound('following', embedded));
    else if (form) this.items.push(compound('governs', form, compound('embedded', index, [])));
    else this.items.push(compound('object', embedded));
  }
}

/** `{S:can} (probably)`: the line adds operators and adverbs to the clause of its slot, and no verb. */
function modifiedClause(use: Use, tokens: readonly Token[], found: Clause): Built<Clause> | undefined {
  const [place, ...others] = tokens.filter(({ kind }) => kind !== 'adverb');
  const inner = isPlace(place) && others.length === 0 ? use.match.slots[place.name]?.value : undefined;
  if (!isPlace(place) || inner?.kind !== 'clause') return undefined;
  const adverbs = tokens.flatMap((token, at) =>
    token.kind === 'adverb' ? [compound('adv', token.text, at < tokens.indexOf(place) ? 'sentence' : 'when', [])] : [],
  );
  const { value, rule } = new Wording(use).built(adverbs);
  const own = slotClause(use, inner, place, found.link);
  const added = use.match.dependents.map((part) =>
    isCoreRole(part.role) && own.arguments.some(({ role }) => role === part.role) ? { ...part, role: 'は' } : part,
  );
  const whole: Clause = {
    ...own,
    operators: [...own.operators, ...use.match.operators],
    registers: [...new Set([...own.registers, ...found.registers])],
    question: found.question,
  };
  const dependents = [...added, ...dependentsOf(own), { role: 'pattern', value, marks: [] }];
  return { value: withDependents(whole, dependents), rule };
}

/** Without a word from the line, the subject is a thing if that of the Japanese would be. */
function isSaidOfThings({ type, entry }: Clause): boolean {
  return type === 'verb'
    ? has(entry, 'thing') && !has(entry, 'existential')
    : !has(entry, 'personal') && !has(entry, 'emotion');
}

function operatorsOf(form: ClauseForm, { operators }: Use['match']): string[] {
  const outer = operators.map((operator) => (operator === 'become' ? 'come-to' : operator));
  const cancels = form.operators.at(-1) === 'not' && outer[0] === 'not';
  // "would like to" is no more wanted for a たい after it.
  const wanted = form.operators.filter((operator) => !operator.startsWith('want') || !outer[0]?.startsWith('want'));
  // Its past is "wanted to": "would have liked to" says that nothing came of it.
  const own = wanted.map((operator) => (operator === 'want-politely' && outer.includes('past') ? 'want' : operator));
  return cancels ? [...own.slice(0, -1), ...outer.slice(1)] : [...own, ...outer];
}

export function clause(use: Use, tokens: readonly Token[], found: Clause): Built<Clause> | undefined {
  const loosened = modifiersAsDependents(fixedNouns(use, tokens)[1], true);
  if (!loosened) return undefined;
  const modified = loosened.length === 0 ? modifiedClause(use, tokens, found) : undefined;
  if (modified) return modified;
  const { language, word, line } = use;
  const form = clauseFormOf(tokens, language);
  const fillers = fillersOf(use, tokens);
  const valency = new Valency(use, form, fillers);
  const { subject } = form;
  const named = typeof subject === 'object' && subject.kind !== 'person' ? fillers.get(subject) : undefined;
  const isDummy = typeof subject === 'string';
  const beside = [...use.match.dependents, ...loosened];
  const hasObject = valency.has('を') || (!valency.controlled && HOLDS_NOUN.test(line.de));
  if (hasObject && beside.some(({ role, marks }) => role === 'を' && marks.length === 0)) return undefined;
  // 私は行く予定だ: the subject of an infinitive is that of the verb above it.
  const raised = named || isDummy ? undefined : valency.controlled?.arguments.find(({ role }) => role === 'が');
  if (raised) valency.controlled!.arguments = valency.controlled!.arguments.filter((part) => part !== raised);
  const person = typeof subject === 'object' && subject.kind === 'person' ? personCalled(subject.name) : undefined;
  const isTaken = Boolean(named) || isDummy;
  const subjectPlace = isTaken ? 'taken' : person || hasFlag(use, 'personal') ? 'person' : 'any';
  const namesSpeaker = /:my\b|SPEAKER/.test(line[language]);
  const fitted = refitted([...(raised ? [raised] : []), ...beside], { hasObject, subjectPlace, namesSpeaker });
  // "would like" has no past.
  const isPastWish = valency.verb === 'would like' && use.match.operators.includes('past');
  const verb = isPastWish ? 'want' : valency.verb;
  const flags = [
    ...VERB_FLAGS.filter((flag) => hasFlag(use, flag)),
    ...(GRAMMARS[language].states.test(verb) ? ['state'] : []),
    ...(language === 'de' && TAKES_SEIN.test(verb) && !valency.has('を') ? ['sein'] : []),
    ...(valency.lacksObject ? ['tr', 'obj'] : []),
    ...(!person && !valency.controlled && !hasFlag(use, 'personal') && isSaidOfThings(found) ? ['thing'] : []),
  ];
  const dummy = isDummy ? 'it' : '';
  const entry = entryFor(use, {
    en: verb,
    de: verb,
    flags,
    enFrame: dummy,
    deFrame: dummy,
    classes: found.entry?.classes ?? [],
  });
  const items = [
    ...(isDummy
      ? [
          compound(
            'subject',
            /^(?:it|es)$/.test(subject) ? compound('pronoun', 3, 'singular', []) : compound('word', subject, []),
          ),
        ]
      : []),
    ...form.adverbs.map((text) => compound('adv', text, 'sentence', [])),
    ...valency.items,
  ];
  const { builder, frame } = valency;
  builder.add('pattern_clause', verb, frame, [...flags, ...entry.classes], items, OPERATORS, builder.rest, TARGET);
  const head: Clause = {
    ...found,
    type: 'verb',
    word,
    entry,
    romanised: undefined,
    operators: operatorsOf(form, use.match),
  };
  const doer = person ?? (named ? undefined : doerOf(use));
  return {
    value: withDependents({ ...head, doer }, [
      ...(named ? [{ ...named, role: 'が' }] : []),
      ...fitted,
      ...valency.parts,
    ]),
    rule: builder.rule(compound('clause', compound('verb', word), OPERATORS, PARTS), TARGET, line),
  };
}
