import { modifiersOf } from '../../analysis/traits.js';
import { type Entry, has } from '../../lexicon/entry.js';
import { isGrammarFile, type Lexicon } from '../../lexicon/index.js';
import type { Argument, Clause, Constituent, Modifier, Noun, Person } from '../../rqlf/source.js';
import type { Language } from '../../rqlf/target.js';
import { compound, type Term } from '../../rqlf/term.js';
import type { Line } from '../lines.js';
import type { Match } from '../match.js';
import { LineError } from '../notation.js';
import { CASES, GRAMMARS } from './grammar.js';
import { isPlace, type Place, type Token } from './tokens.js';

/* What fills the places of a target side. */

/** One use of a line. */
export interface Use {
  line: Line;
  match: Match;
  /** The word by which the line's rule knows the piece. */
  word: string;
  language: Language;
  lexicon: Lexicon;
}

const PERSONS: Record<string, Pick<Person, 'person' | 'number'>> = {
  speaker: { person: 1, number: 'singular' },
  hearer: { person: 2, number: 'singular' },
  we: { person: 1, number: 'plural' },
  they: { person: 3, number: 'plural' },
  it: { person: 3, number: 'singular' },
};
const OWNERS: Record<string, string> = { my: 'speaker', your: 'hearer', our: 'we', their: 'they', its: 'it' };
const DEFINITENESS = ['def', 'indef', 'bare'] as const;
const FORMS: Record<string, string> = { to: 'to', inf: 'bare', ing: 'gerund' };

export const DOERS = Object.keys(PERSONS);
export const NOUN_OPTIONS = [
  ...CASES,
  ...DEFINITENESS,
  ...Object.keys(OWNERS),
  'own',
  'pl',
  'sg',
  'mass',
  'when',
  'loc',
  'goal',
];
export const CLAUSE_OPTIONS = [...Object.keys(FORMS), 'relative'];

export const personCalled = (name: string): Person => ({ kind: 'person', ...PERSONS[name.toLowerCase()]! });

/** A flag of the line, for this language or both. */
export const hasFlag = ({ line, language }: Use, flag: string): boolean =>
  line.flags.includes(flag) || line.flags.includes(`${language}:${flag}`);

/** Whom the line names as the subject that the Japanese leaves out. */
export function doerOf(use: Use): Person | undefined {
  const name = DOERS.find((doer) => hasFlag(use, doer));
  return name === undefined ? undefined : personCalled(name);
}

/** An entry for a word that only the line knows. */
export function entryFor({ line, word }: Use, fields: Partial<Entry>): Entry {
  const blank = { en: '', de: '', count: '', gender: '', plural: '', enFrame: '', deFrame: '', plain: '' };
  const place = { file: line.file, line: line.line };
  return { word, spellings: [word], pos: 'v', classes: [], when: [], flags: [], ...blank, ...place, ...fields };
}

/** A German compound has the gender and plural of its last part. */
function germanForms(lemma: string, lexicon: Lexicon): Partial<Entry> | undefined {
  const head = /\p{Lu}\S*/u.exec(lemma)?.[0] ?? '';
  for (let at = 0; at <= Math.max(0, head.length - 3); at++) {
    const known = lexicon.nounWithEquivalent('de', head.charAt(at).toUpperCase() + head.slice(at + 1));
    if (!known) continue;
    const rest = head.charAt(at) === head.charAt(at).toUpperCase() ? known.plural : known.plural.toLowerCase();
    const flags = known.flags.filter((flag) => ['weak', 'adjectival', 'de:count'].includes(flag));
    return {
      gender: known.gender,
      plural: known.plural === '-' ? '-' : head.slice(0, at) + rest,
      count: known.count,
      flags,
    };
  }
  return undefined;
}

/** `[lemma]` or `[Lemma,gender,plural]`, with the class of the Japanese noun that it stands for. */
export function nounEntry(use: Use, { name, options }: Place, word: string, source?: Entry): Entry {
  const [lemma = '', gender, plural = '-'] = name.split(',').map((part) => part.trim());
  const { language, lexicon } = use;
  const english = { count: lexicon.nounWithEquivalent('en', lemma)?.count ?? 'c' };
  const forms = language === 'en' ? english : gender ? { gender, plural } : germanForms(lemma, lexicon);
  if (!forms)
    throw new LineError(
      `the gender of ${lemma} is unknown; write [${lemma},m,Plural] with m, f, n or pl, and - for no plural`,
    );
  const classes = (lexicon.nounWithEquivalent(language, lemma) ?? source)?.classes ?? [];
  const mass = options.includes('mass') && { count: 'u' };
  return entryFor(use, { word, spellings: [word], pos: 'n', classes, en: lemma, de: lemma, ...forms, ...mass });
}

/** The discourse knows a noun by its Japanese word. One that the rules treat in ways of their own gets a new one. */
export function wordFor(japanese: Constituent | undefined, { name }: Place): string {
  const entry = japanese?.kind === 'noun' ? japanese.entry : undefined;
  const isPlain = entry?.pos === 'n' && !isGrammarFile(entry.file) && !has(entry, 'light') && !has(entry, 'time');
  return isPlain ? entry.word : `${entry?.word ?? ''}[${name.split(',')[0]}]`;
}

/** `:own` is read as 自分の, which takes its person from the subject. */
function ownerIn(options: readonly string[]): Person | undefined {
  if (options.includes('own')) return { kind: 'person', person: 3, number: 'singular', reflexive: true };
  const name = options.map((option) => OWNERS[option]).find(Boolean);
  return name === undefined ? undefined : personCalled(name);
}

/** A noun with the article, number and owner that the line asks for, where the Japanese states none. */
export function withOptions(value: Constituent, options: readonly string[]): Constituent {
  if (value.kind === 'coordination')
    return { ...value, items: value.items.map((item) => withOptions(item, options) as Noun) };
  if (value.kind !== 'noun' || value.entry?.pos === 'pron' || options.length === 0) return value;
  const isCounted = value.modifiers.some(({ type }) => type === 'count');
  const isSettled = (modifier: Modifier): boolean =>
    modifier.type === 'determiner' || (modifier.type === 'of' && ['person', 'name'].includes(modifier.value.kind));
  const isOpen = !isCounted && !value.modifiers.some(isSettled);
  const owner = isOpen ? ownerIn(options) : undefined;
  const definiteness = isOpen ? DEFINITENESS.find((option) => options.includes(option)) : undefined;
  const number = isCounted
    ? undefined
    : options.includes('pl')
      ? 'plural'
      : options.includes('sg')
        ? 'singular'
        : undefined;
  const modifiers: Modifier[] = owner ? [{ type: 'of', role: 'の', value: owner }] : [];
  // A line further out has asked first.
  const asked = { definiteness: value.asked?.definiteness ?? definiteness, number: value.asked?.number ?? number };
  return { ...value, asked, modifiers: [...modifiers, ...value.modifiers] };
}

export const formOf = ({ options }: Place): string | undefined => options.map((option) => FORMS[option]).find(Boolean);

/** The clause of a slot, cut loose from the Japanese construction around it. */
export function slotClause(use: Use, clause: Clause, { options }: Place, link: string): Clause {
  const keepsGap = options.includes('relative');
  const added = options.filter((option) => !CLAUSE_OPTIONS.includes(option));
  const denies = added[0] === 'not' && clause.operators.at(-1) === 'not';
  return {
    ...clause,
    link: keepsGap ? 'relative' : link,
    question: clause.link === 'question' && link === 'question',
    operators: denies ? [...clause.operators.slice(0, -1), ...added.slice(1)] : [...clause.operators, ...added],
    arguments: clause.arguments.filter(({ value }) => keepsGap || value.kind !== 'gap'),
    doer: doerOf(use) ?? clause.doer,
  };
}

/** What the fixed nouns leave over: those that a noun in brackets takes up, and the others. */
export function fixedNouns({ match }: Use, tokens: readonly Token[]): [taken: Map<Token, Argument>, left: Argument[]] {
  const brackets = tokens.filter(({ kind }) => kind === 'noun');
  const shared = Math.min(brackets.length, match.nouns.length);
  const taken = match.nouns.slice(match.nouns.length - shared).map((noun, at) => [brackets[at]!, noun] as const);
  return [new Map(taken), match.nouns.slice(0, match.nouns.length - shared)];
}

const takesAdjective = (value: Constituent): boolean =>
  value.kind === 'coordination'
    ? value.items.every(takesAdjective)
    : value.kind === 'noun' && value.entry?.pos !== 'pron';

/** A line does not apply where it would put an adjective before a pronoun, a name or a date. */
export const takeTheirAdjectives = ({ slots }: Match, tokens: readonly Token[]): boolean =>
  tokens
    .filter(isPlace)
    .every(({ name, adjectives }) => !adjectives || !slots[name] || takesAdjective(slots[name].value));

function described(use: Use, value: Constituent, adjectives: readonly string[]): Constituent {
  if (value.kind === 'coordination')
    return { ...value, items: value.items.map((item) => described(use, item, adjectives) as Noun) };
  if (value.kind !== 'noun' || adjectives.length === 0) return value;
  const added = adjectives.map((lemma): Modifier => {
    const word = `${lemma}~`;
    const entry = entryFor(use, { word, spellings: [word], pos: 'adj', en: lemma, de: lemma });
    return { type: 'quality', quality: { kind: 'quality', word, entry, adverbs: [], operators: [] } };
  });
  return { ...value, modifiers: [...added, ...value.modifiers] };
}

/** The phrase for each place, under a role of its own; none for an optional slot that stayed empty. */
export function fillersOf(use: Use, tokens: readonly Token[]): Map<Place, Argument> {
  const [taken] = fixedNouns(use, tokens);
  const fillers = new Map<Place, Argument>();
  for (const [at, place] of tokens.filter(isPlace).entries()) {
    const role = place.kind === 'slot' ? place.name : `${place.kind}${at + 1}`;
    const source = place.kind === 'slot' ? use.match.slots[place.name] : taken.get(place);
    const marks = source?.marks.filter((mark) => mark !== 'topic') ?? [];
    const dressed = (value: Constituent): Constituent =>
      withOptions(described(use, value, place.adjectives ?? []), place.options);
    if (place.kind === 'person') fillers.set(place, { role, value: personCalled(place.name), marks });
    else if (place.kind === 'noun') {
      const japanese = source?.value as Noun | undefined;
      const word = wordFor(japanese, place);
      const entry = nounEntry(use, place, word, japanese?.entry);
      const noun: Noun = { ...japanese, kind: 'noun', word, entry, modifiers: japanese ? modifiersOf(japanese) : [] };
      fillers.set(place, { role, value: dressed(noun), marks });
    } else if (source) fillers.set(place, { role, value: dressed(source.value), marks });
  }
  return fillers;
}

/** The slot of a frame for a place after this preposition, which may be empty. */
export function slotTerm({ options }: Place, preposition: string, language: Language, position = 'complement'): Term {
  const relation = ['loc', 'goal'].find((option) => options.includes(option));
  if (relation) return relation;
  if (options.includes('when')) return compound('prep', 'when', 'when');
  const governed = language === 'de' ? options.find((option) => CASES.has(option)) : undefined;
  return compound('prep', preposition + (governed ? `+${governed}` : ''), position);
}

export const isPreposition = (word: string, language: Language): boolean =>
  GRAMMARS[language].prepositions.has(word.split('_').at(-1) ?? '');
