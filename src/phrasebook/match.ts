import { isA, isAnimateValue, isNominalValue, modifiersOf } from '../analysis/traits.js';
import { type Entry, has } from '../lexicon/entry.js';
import type { Argument, Clause, Constituent, Count, Lexeme, Modifier, Nominal, Time } from '../rqlf/source.js';
import { dependentsOf, isCoreRole, withDependents } from './dependents.js';
import type { Slot } from './notation.js';
import { isNuance, type Pattern, respectOf, slotAt } from './pattern.js';
import { numberKey } from './stand-ins.js';

/* Unifies a pattern with a piece of a sentence. Each function yields every way to do so. */

export interface Match {
  slots: Readonly<Record<string, Argument>>;
  numbers: Readonly<Record<string, string>>;
  /** The fixed nouns in the order of the pattern, each with the modifiers and marks that the pattern does not spell. */
  nouns: readonly Argument[];
  /** What the pattern leaves over of its head: a clause's dependents and operators, or a noun's modifiers. */
  dependents: readonly Argument[];
  operators: readonly string[];
  modifiers: readonly Modifier[];
  marks: readonly string[];
}

type Matches = Iterable<Match>;

const NOTHING: Match = { slots: {}, numbers: {}, nouns: [], dependents: [], operators: [], modifiers: [], marks: [] };
const SAME_LINKS = [
  ['if', 'when', 'whenever'],
  ['te', 'then'],
  ['relative', 'content'],
];
const SAME_ROLES = [
  ['に', 'へ', 'time'],
  ['と', 'quote'],
];
/** Marks that a fixed word may bear without a change in the translation. */
const IDLE_MARKS = ['topic', 'は', 'も', 'also', 'など', 'inner'];

const inOneGroup = (groups: readonly string[][], a: string, b: string): boolean =>
  a === b || groups.some((group) => group.includes(a) && group.includes(b));

const sameEntry = (wanted: Entry | undefined, found: Entry | undefined): boolean =>
  wanted?.word === found?.word || (wanted !== undefined && (found?.spellings.includes(wanted.word) ?? false));

/** The 時間 of 2時間 is not the noun in 会議の時間. */
const countsUnlike = (wanted: Lexeme, found: Lexeme): boolean =>
  wanted.entry?.pos === 'n' && found.entry?.pos === 'counter';

/** It has ている, as an operator or in a sense that stands for that form. */
const lasts = (value: Lexeme & Partial<Pick<Clause, 'operators'>>): boolean =>
  (value.entry?.when.includes('ている') ?? false) || (value.operators?.includes('progressive') ?? false);

const sameWord = (wanted: Lexeme, found: Lexeme): boolean =>
  (wanted.word === found.word || (found.entry?.spellings.includes(wanted.word) ?? false)) &&
  (!wanted.entry?.when.includes('ている') || lasts(found));

/** In a relative clause, the noun's place and the "anyone" that it offers something to are not spelt. */
const isGap = ({ value, marks }: Argument): boolean => value.kind === 'gap' || marks.includes('anyone');

const ownsAsGap = (part: Modifier): boolean => part.type === 'of' && part.value.kind === 'gap';

function isOfClass(value: Constituent, name: string): boolean {
  if (name === 'count') return modifiersOf(value).some(({ type }) => type === 'count');
  if (name === 'name' || name === 'text') return value.kind === name;
  if (name === 'pronoun') return value.kind === 'person' || ('entry' in value && value.entry?.pos === 'pron');
  if (value.kind === 'time') return name === 'clock' ? value.time.hour !== undefined : isA(value, name);
  if (value.kind !== 'clause') return isA(value, name);
  const { entry, type, operators } = value;
  return [type, ...operators, ...(entry ? [...entry.classes, ...entry.flags, ...entry.spellings] : [])].includes(name);
}

function fills(slot: Slot, value: Constituent): boolean {
  const fitsKind = {
    noun: isNominalValue(value),
    time: isNominalValue(value) && isA(value, 'time'),
    clause: value.kind === 'clause' && (!slot.name.startsWith('V') || value.type === 'verb'),
    adjective: value.kind === 'quality',
    number: false,
  }[slot.kind];
  return (
    fitsKind &&
    (slot.wanted.length === 0 || slot.wanted.some((name) => isOfClass(value, name))) &&
    !slot.refused.some((name) => isOfClass(value, name))
  );
}

/** Where a run of operators stands in another list, or -1. */
const indexOfRun = (run: readonly string[], operators: readonly string[]): number =>
  operators.findLastIndex((_, at) => run.every((operator, offset) => operators[at + offset] === operator));

const firm = (operators: readonly string[]): string[] => operators.filter((operator) => !isNuance(operator));

/** 何時になったの is read as 何時ですか, but its line is not for that. All wishes for a thing are one, though. */
function keepsWording(wanted: Clause, found: Clause): boolean {
  const regrets = ({ tones }: Clause): boolean => tones?.includes('regrets') ?? false;
  if (regrets(wanted) && !regrets(found)) return false;
  return !wanted.support || wanted.support === found.support || has(wanted.entry, 'prefers');
}

class Matcher {
  constructor(private readonly pattern: Pattern) {}

  private slot(value: Constituent): Slot | undefined {
    return slotAt(value, this.pattern.slots);
  }

  /** Gives each wanted item one of the found ones, and yields those left over. */
  private *assign<Item extends Argument | Modifier>(
    wanted: readonly Item[],
    found: readonly Item[],
    match: Match,
    pair: (wanted: Item, found: Item, match: Match) => Matches,
  ): Iterable<[Match, Item[]]> {
    const [first, ...others] = wanted;
    if (!first) return yield [match, [...found]];
    // Japanese keeps what belongs to the head nearest to it.
    for (let at = found.length - 1; at >= 0; at--) {
      for (const next of pair(first, found[at]!, match)) yield* this.assign(others, found.toSpliced(at, 1), next, pair);
    }
    if ('value' in first && this.slot(first.value)?.optional) yield* this.assign(others, found, match, pair);
  }

  private roleFits(wanted: Argument, found: Argument): boolean {
    if (wanted.postposition || found.postposition) return sameEntry(wanted.postposition, found.postposition);
    if (inOneGroup(SAME_ROLES, wanted.role, found.role)) return true;
    const slot = this.slot(wanted.value);
    const isOpen = (role: string): boolean => isCoreRole(role) || role === 'extent' || role === 'time';
    if (!isOpen(wanted.role) || !isOpen(found.role)) return false;
    if (!slot || slot.wanted.length > 0 || slot.kind === 'time') return true;
    const areTopics = [wanted, found].every(({ marks }) => marks.includes('topic'));
    const isWhen = areTopics ? found.value.kind === 'time' : isA(found.value, 'time');
    // Analysis only guesses the role of a topic, but a person or a time is rarely the thing that a slot is for.
    const guessed = [wanted, found].some(({ marks }) => marks.includes('topic') || marks.includes('も'));
    return guessed && !isAnimateValue(found.value) && !isWhen && found.role !== 'extent';
  }

  *argument(wanted: Argument, found: Argument, match: Match, isRoot = false): Matches {
    const spelt = wanted.marks.filter((mark) => mark !== 'topic' && mark !== 'は' && mark !== 'inner');
    if (!this.roleFits(wanted, found) || !spelt.every((mark) => found.marks.includes(mark))) return;
    const marks = found.marks.filter((mark) => !spelt.includes(mark));
    if (isRoot) return yield* this.value(wanted.value, found.value, { ...match, marks }, [], true);
    if (this.slot(wanted.value) || marks.every((mark) => IDLE_MARKS.includes(mark)))
      yield* this.value(wanted.value, found.value, match, marks);
  }

  *value(wanted: Constituent, found: Constituent, match: Match, marks: string[] = [], isRoot = false): Matches {
    if (wanted.kind === 'clause') {
      if (found.kind === 'clause') yield* this.clause(wanted, found, match, isRoot);
      return;
    }
    const slot = this.slot(wanted);
    if (slot && !fills(slot, found)) return;
    for (const headed of slot ? [match] : this.head(wanted, found, match)) {
      for (const [next, left] of this.modifiers(modifiersOf(wanted), modifiersOf(found), headed)) {
        const modifiers = this.pattern.kind === 'noun' && !isRoot ? left.filter((part) => !ownsAsGap(part)) : left;
        const filler = { role: '', value: 'modifiers' in found ? { ...found, modifiers } : found, marks };
        if (slot) yield { ...next, slots: { ...next.slots, [slot.name]: filler } };
        else if (isRoot && this.pattern.kind === 'noun') yield { ...next, modifiers };
        else if (found.kind === 'noun') yield { ...next, nouns: [...next.nouns, filler] };
        else if (modifiers.length === 0) yield next;
      }
    }
  }

  private *head(wanted: Exclude<Constituent, Clause>, found: Constituent, match: Match): Matches {
    if (wanted.kind !== found.kind) return;
    if ('word' in wanted && (!sameWord(wanted, found as Lexeme) || countsUnlike(wanted, found as Lexeme))) return;
    // The kinds are the same.
    const same = <Value>(_: Value): Value => found as Value;
    switch (wanted.kind) {
      case 'noun': {
        const { value: root } = this.pattern.root;
        const needsPrefix = wanted.honorific && !(root.kind === 'clause' && respectOf(root));
        if (!needsPrefix || same(wanted).honorific) yield match;
        return;
      }
      case 'person':
        if (wanted.person === same(wanted).person && wanted.number === same(wanted).number) yield match;
        return;
      case 'text':
        if (wanted.text === same(wanted).text) yield match;
        return;
      case 'time':
        return yield* this.time(wanted, same(wanted), match);
      case 'coordination':
        if (wanted.conjunction === same(wanted).conjunction) yield* this.each(wanted.items, same(wanted).items, match);
        return;
      case 'quality':
        if (wanted.operators.join() !== same(wanted).operators.join()) return;
        return yield* this.each(wanted.adverbs, same(wanted).adverbs, match);
      case 'adverb':
        return yield* this.each(wanted.adverbs, same(wanted).adverbs, match);
      case 'formula': {
        const { cause } = same(wanted);
        return yield* this.each(wanted.cause ? [wanted.cause] : [], cause ? [cause] : [], match);
      }
      default:
        yield match;
    }
  }

  private *each(wanted: readonly Constituent[], found: readonly Constituent[], match: Match): Matches {
    if (wanted.length !== found.length) return;
    if (!wanted[0]) return yield match;
    for (const next of this.value(wanted[0], found[0]!, match)) yield* this.each(wanted.slice(1), found.slice(1), next);
  }

  private number(wanted: unknown, found: unknown, match: Match, count?: Count): Match | undefined {
    const slot = typeof found === 'number' ? this.pattern.slots.get(numberKey(wanted as number)) : undefined;
    if (!slot) return JSON.stringify(wanted) === JSON.stringify(found) ? match : undefined;
    const digits = [found, count?.numeral.upTo].filter((number) => number !== undefined).join('–');
    const isCode = !count?.counter && Number.isInteger(found);
    return { ...match, numbers: { ...match.numbers, [slot.name]: (isCode ? '#' : '') + digits } };
  }

  private *time({ time: wanted }: Time, { time: found }: Time, match: Match): Matches {
    const fields = [...new Set([...Object.keys(wanted), ...Object.keys(found)])] as (keyof Time['time'])[];
    const all = fields.reduce<Match | undefined>(
      (next, field) => next && this.number(wanted[field], found[field], next),
      match,
    );
    if (all) yield all;
  }

  private *count(wanted: Count, found: Count, match: Match): Matches {
    const alike =
      sameEntry(wanted.counter, found.counter) &&
      wanted.vague === found.vague &&
      wanted.bound === found.bound &&
      Boolean(wanted.numeral.ordinal) === Boolean(found.numeral.ordinal);
    const next = alike && this.number(wanted.numeral.value, found.numeral.value, match, found);
    if (next && (next !== match || wanted.numeral.upTo === found.numeral.upTo)) yield next;
  }

  private *modifiers(wanted: readonly Modifier[], found: Modifier[], match: Match): Iterable<[Match, Modifier[]]> {
    const pair = (one: Modifier, other: Modifier, next: Match): Matches => this.modifier(one, other, next);
    const [first] = wanted;
    const opensCompound = first?.type === 'compound' && this.slot(first.value);
    yield* this.assign(wanted, opensCompound ? withFirstPartWhole(found, wanted.length) : found, match, pair);
  }

  private *modifier(wanted: Modifier, found: Modifier, match: Match): Matches {
    if (wanted.type === 'of' && found.type === 'of') {
      const fits = wanted.postposition
        ? sameEntry(wanted.postposition, found.postposition)
        : wanted.role === found.role;
      if (fits) yield* this.value(wanted.value, found.value, match);
    } else if (wanted.type === 'of' && found.type === 'compound') {
      if (wanted.role === 'の') yield* this.value(wanted.value, found.value, match);
    } else if ('clause' in wanted) {
      if ('clause' in found) yield* this.clause(wanted.clause, found.clause, match, false);
      else if (found.type === 'quality' && found.asClause)
        yield* this.clause(wanted.clause, found.asClause, match, false);
    } else if (wanted.type === found.type) {
      const same = <Value>(_: Value): Value => found as Value;
      if ('value' in wanted) yield* this.value(wanted.value, same(wanted).value, match);
      else if ('quality' in wanted) yield* this.value(wanted.quality, same(wanted).quality, match);
      else if ('adverb' in wanted) yield* this.value(wanted.adverb, same(wanted).adverb, match);
      else if ('count' in wanted) yield* this.count(wanted.count, same(wanted).count, match);
      else if ('entry' in wanted ? sameEntry(wanted.entry, same(wanted).entry) : wanted.affix === same(wanted).affix)
        yield match;
    }
  }

  /** Splits a clause's operators into those that belong to a clause slot and those that follow the pattern's. */
  private operators(wanted: Clause, found: Clause, isOpen: boolean): [string[], string[]] | undefined {
    const [run, all] = isOpen ? [wanted.operators, found.operators] : [firm(wanted.operators), firm(found.operators)];
    const last = run.length === 0 ? all.length : indexOfRun(run, all);
    const at = this.slot(wanted) ? last : run.every((operator, index) => all[index] === operator) ? 0 : -1;
    const after = all.slice(at + run.length);
    // Another voice moves the slots to other particles.
    const revoiced = ['passive', 'causative', 'resultative'].includes(after[0] ?? '');
    return at < 0 || revoiced || (!isOpen && after.length > 0) ? undefined : [all.slice(0, at), after];
  }

  /** In {X}ですね the ね is all that the pattern says. */
  private readsBack({ type, operators, arguments: parts }: Clause): boolean {
    return type === 'copula' && operators.includes('agreement') && parts.every(({ value }) => this.slot(value));
  }

  private *clause(wanted: Clause, found: Clause, match: Match, isRoot: boolean): Matches {
    const slot = this.slot(wanted);
    const { kind } = this.pattern;
    const isOpen = isRoot && kind === 'clause';
    if (slot ? !fills(slot, found) : !sameWord(wanted, found)) return;
    if (!slot && !keepsWording(wanted, found)) return;
    if (this.readsBack(wanted) && !found.operators.includes('agreement')) return;
    if (isOpen ? wanted.question && !found.question : wanted.question !== found.question) return;
    if (!(isOpen || (isRoot && kind === 'sentence') || inOneGroup(SAME_LINKS, wanted.link, found.link))) return;
    const respect = respectOf(wanted);
    // Whose wish it is shows in nothing else.
    if (has(wanted.entry, 'prefers') && respect !== respectOf(found)) return;
    const split = !respect || found.registers.includes(respect) ? this.operators(wanted, found, isOpen) : undefined;
    if (!split) return;
    const [inner, operators] = split;
    const spelt = dependentsOf(wanted).filter((part) => !isGap(part));
    const pair = (one: Argument, other: Argument, next: Match): Matches => this.argument(one, other, next);
    for (const [next, rest] of this.assign(spelt, dependentsOf(found), match, pair)) {
      const outer = isRoot && kind !== 'adverbial' ? rest.filter((part) => !slot || standsOutside(part)) : [];
      const own = rest.filter((part) => !outer.includes(part));
      const whole = isRoot ? { ...next, operators, dependents: outer } : next;
      if (slot) {
        const value = withDependents({ ...found, operators: inner }, own);
        yield { ...whole, slots: { ...whole.slots, [slot.name]: { role: '', value, marks: [] } } };
      } else if (own.every(isGap)) {
        yield whole;
      }
    }
  }
}

/** An ending has no hold on the connective and the reasons before its clause. */
const standsOutside = ({ value, role }: Argument): boolean =>
  value.kind === 'clause'
    ? role === 'linked' && ['but', 'because', 'and', 'although'].includes(value.link)
    : value.kind === 'adverb' && value.entry?.pos === 'conj';

/** In 海の見える部屋希望, all that stands before the first part of the compound belongs to that part. */
function withFirstPartWhole(modifiers: Modifier[], spelt: number): Modifier[] {
  const at = modifiers.length - spelt;
  const part = modifiers[at];
  if (at < 1 || part?.type !== 'compound' || !('modifiers' in part.value)) return modifiers;
  const value = { ...part.value, modifiers: [...modifiers.slice(0, at), ...modifiersOf(part.value)] } as Nominal;
  return [{ ...part, value }, ...modifiers.slice(at + 1)];
}

/** The ways in which a pattern matches a part of a sentence. */
export function matches(pattern: Pattern, part: Argument): Matches {
  const matcher = new Matcher(pattern);
  const { root, kind } = pattern;
  const isPlaced = kind === 'adverbial' || (kind === 'sentence' && root.value.kind !== 'clause');
  return isPlaced
    ? matcher.argument(root, part, NOTHING, true)
    : matcher.value(root.value, part.value, NOTHING, [], true);
}
