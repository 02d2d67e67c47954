import { asksWh } from '../../analysis/traits.js';
import type { Argument, Patterned } from '../../rqlf/source.js';
import type { Language } from '../../rqlf/target.js';
import { compound, type Term } from '../../rqlf/term.js';
import type { Rule } from '../../transfer/engine.js';
import { isCoreRole } from '../dependents.js';
import { embeddedTerm, embeddingOf } from './clause-slots.js';
import { CASES, GERMAN_PRONOUNS, GRAMMARS } from './grammar.js';
import { modifiersAsDependents } from './leftovers.js';
import { entryFor, fillersOf, fixedNouns, hasFlag, isPreposition, slotClause, slotTerm, type Use } from './places.js';
import { PARTS, RuleBuilder } from './rule.js';
import { isPlace, joined, type Place, type Token, wordOf } from './tokens.js';

/* Target sides that are finished text around their places: set phrases, adverbials and labels. */

export interface Built<Value> {
  value: Value;
  rule: Rule;
}

export const POSITIONS = ['connective', 'sentence', 'frequency', 'when', 'where', 'goal', 'manner', 'degree'];

/** "sorry to trouble you, but" stands before its sentence, and is no part of it. */
export function isLeadIn(tokens: readonly Token[], language: Language): boolean {
  const words = tokens.map(wordOf);
  // A German subordinate clause takes the place before the verb.
  const isSubordinate = language === 'de' && GRAMMARS.de.conjunctions.has(words[0] ?? '') && words.at(-1) === ',';
  return !isSubordinate && /^(?:[,:.!]|but|aber)$/.test(words.at(-1) ?? '');
}

/** Text in which `{0}` marks the first of its phrases. */
export class Wording {
  readonly words: string[] = [];
  readonly phrases: Term[] = [];
  readonly parts: Argument[] = [];
  readonly builder = new RuleBuilder();

  constructor(private readonly use: Use) {}

  private mark(phrase: Term): void {
    this.words.push(`{${this.phrases.push(phrase) - 1}}`);
  }

  add(tokens: readonly Token[], fillers: ReadonlyMap<Place, Argument>, rest?: Term): this {
    for (const token of tokens) {
      if (isPlace(token)) this.place(token, fillers.get(token));
      else if (token.kind !== 'rest') this.words.push(token.kind === 'adverb' ? `(${token.text})` : token.text);
      else if (rest) this.mark(rest);
    }
    return this;
  }

  private place(place: Place, filler: Argument | undefined): void {
    const { language } = this.use;
    if (filler?.value.kind === 'clause') {
      const embedding = embeddingOf(place, filler.value, this.words, language);
      const link = embedding.opening === 0 && !embedding.form && embedding.link === 'quote' ? 'and' : embedding.link;
      this.words.length -= embedding.opening;
      this.parts.push({ ...filler, value: slotClause(this.use, filler.value, place, link) });
      return this.mark(embeddedTerm(this.builder.clause(filler), embedding));
    }
    const preposition = isPreposition(this.words.at(-1) ?? '', language) ? joined(this.words.splice(-1)) : '';
    if (!filler) return;
    const isInflected = place.options.some((option) => CASES.has(option) || ['when', 'loc', 'goal'].includes(option));
    const isObject = language === 'en' && this.words.length > 0;
    const isPlain = !preposition && (place.options.includes('nom') || !(isInflected || isObject));
    this.parts.push(filler);
    this.mark(this.builder.phrase(filler, isPlain ? 'plain' : slotTerm(place, preposition, language)));
  }

  get term(): Term {
    return compound('text', joined(this.words), this.phrases.length > 0 ? [compound('slots', this.phrases)] : []);
  }

  /** It stands in this position of a clause, or after a noun. */
  adjunct(position: string): Term {
    return this.phrases.length > 0
      ? compound('pp', '', this.term, position)
      : compound('adv', joined(this.words), position, []);
  }

  built(target: Term, others: readonly Argument[] = [], classes: readonly string[] = []): Built<Patterned> {
    const { word, line } = this.use;
    const entry = entryFor(this.use, {
      pos: 'phrase',
      classes,
      flags: hasFlag(this.use, 'request') ? ['request'] : [],
    });
    return {
      value: { kind: 'pattern', word, entry, parts: [...this.parts, ...others] },
      rule: this.builder.rule(compound('pattern', word, PARTS), target, line),
    };
  }
}

const REST = { variable: 'Rest' };

/** Where German puts an adverb: at …, or after the finite verb and the pronouns that follow it. */
export function middleField(tokens: readonly Token[]): number | undefined {
  const marked = tokens.findIndex(({ kind }) => kind === 'rest');
  if (marked >= 0) return marked;
  const comma = tokens.findIndex((token) => wordOf(token) === ',');
  const pronouns = tokens.slice(0, comma < 0 ? undefined : comma).map((token) => GERMAN_PRONOUNS.has(wordOf(token)));
  const first = pronouns.indexOf(true, 1);
  if (pronouns[0] && first !== 2) return pronouns.length > 1 ? 2 : undefined;
  return first < 0 ? undefined : [...pronouns, false].indexOf(false, first);
}

/** In `danke, dass Sie sich kümmern`, nothing may follow the last verb. */
function subordinateMiddleField(tokens: readonly Token[]): number | undefined {
  const words = tokens.map(wordOf);
  const { complementisers, conjunctions } = GRAMMARS.de;
  const opening = words.findIndex(
    (word, at) => words[at - 1] === ',' && (complementisers.has(word) || conjunctions.has(word)),
  );
  const at = words.findIndex((word, index) => index > opening && !GERMAN_PRONOUNS.has(word));
  return opening < 0 || at <= opening + 1 ? undefined : at;
}

/** A set phrase. What else its clause holds goes to the place of …, or to the German middle field, or to the end. */
export function setPhrase(use: Use, written: readonly Token[], all: readonly Argument[]): Built<Patterned> | undefined {
  const beside = all.filter(({ marks }) => !marks.includes('guessed'));
  const loosened = modifiersAsDependents(fixedNouns(use, written)[1], false);
  if (!loosened || beside.some(({ role }) => isCoreRole(role) || role === 'predicate' || role === 'quote'))
    return undefined;
  const others = [...loosened, ...beside];
  // Finished text cannot put a question word first.
  if (others.some(({ value }) => asksWh(value))) return undefined;
  const end = written.length - Number(/^[.?!]$/.test(wordOf(written.at(-1))));
  const at = (use.language === 'de' ? (middleField(written) ?? subordinateMiddleField(written)) : undefined) ?? end;
  const tokens = written.some(({ kind }) => kind === 'rest') ? written : written.toSpliced(at, 0, { kind: 'rest' });
  const wording = new Wording(use).add(tokens, fillersOf(use, tokens), others.length > 0 ? REST : undefined);
  if (others.length > 0) wording.builder.add('parts', wording.builder.rest, [], [], REST);
  return wording.built(wording.term, others);
}

/** `when {S}`, `um {V:to}`, `{S}, but`: the line is a link between two clauses. */
function clauseLink(use: Use, tokens: readonly Token[], fillers: Map<Place, Argument>): Built<Patterned> | undefined {
  const [[place, filler] = [], ...others] = fillers;
  if (!place || filler?.value.kind !== 'clause' || others.length > 0) return undefined;
  const at = tokens.indexOf(place);
  const [before, after] = [tokens.slice(0, at).map(wordOf), tokens.slice(at + 1).map(wordOf)];
  const coordinator = joined(after.filter((word) => word !== ','));
  if (after.length > 0 && (before.length > 0 || !GRAMMARS[use.language].coordinators.has(after.at(-1)!)))
    return undefined;
  const { form, link } = embeddingOf(place, filler.value, before, use.language);
  const isMarked = form === 'to' && before.at(-1) === GRAMMARS[use.language].infinitiveMarker;
  const conjunction = joined(isMarked ? before.slice(0, -1) : before);
  const wording = new Wording(use);
  const isCoordinate = !conjunction && !form;
  wording.parts.push({
    ...filler,
    value: slotClause(use, filler.value, place, isCoordinate ? 'and' : link === 'quote' ? 'if' : link),
  });
  const index = wording.builder.clause(filler);
  if (isCoordinate) return wording.built(compound('coordinated', compound('embedded', index, []), coordinator));
  const side = hasFlag(use, 'after') || (form && !hasFlag(use, 'before')) ? 'following' : 'preceding';
  return wording.built(compound(side, embeddedTerm(index, { conjunction, form })));
}

/** A dependent of any clause. `opens` if the Japanese sets it before the clause, as a topic or a clause of its own. */
export function adverbial(use: Use, tokens: readonly Token[], opens: boolean): Built<Patterned> | undefined {
  if (fixedNouns(use, tokens)[1].some(({ value }) => 'modifiers' in value && value.modifiers?.length)) return undefined;
  const fillers = fillersOf(use, tokens);
  const link = clauseLink(use, tokens, fillers);
  if (link) return link;
  const wording = new Wording(use).add(tokens, fillers);
  const named = POSITIONS.find((position) => hasFlag(use, position));
  if (wording.words.join('') === '-') return wording.built([]);
  if (!named && wordOf(tokens.at(-1)) === ',') return wording.built(compound('fronted', wording.adjunct('sentence')));
  if (named || !opens) return wording.built(wording.adjunct(named ?? 'manner'));
  return wording.built(
    wording.phrases.length > 0 ? compound('fronted', wording.adjunct('sentence')) : wording.adjunct('connective'),
  );
}
