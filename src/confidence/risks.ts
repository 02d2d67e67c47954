import { READ_KINDS, FINDERS } from '../analysis/items/index.js';
import type { Analysis } from '../analysis/index.js';
import { risksOf } from '../analysis/risks.js';
import { everyConstituent, isA, modifiersOf } from '../analysis/traits.js';
import type { LineUse } from '../phrasebook/fold.js';
import type { Clause, Constituent } from '../rqlf/source.js';

/** Each thing that can go wrong in a sentence, and how a warning names it. Those without a name only add up. */
export const RISKS = {
  derived: 'the noun made from the adjective in',
  topic: 'the role of the topic',
  split: 'the reading of',
  copula: 'the subject and complement of',
  'light-verb': 'the sense of',
  compound: 'the compound that ends in',
  gap: 'the role of the noun after',
  subject: 'the omitted subject of',
  speaker: 'the omitted subject of',
  content: 'the link to the noun after',
  object: 'the omitted object of',
  particle: 'the particle after',
  nested: 'the scope of',
  'unread-pair': 'the phrase',
  'unread-genitive': 'the phrase',
  'unread-compound': 'the compound',
  'unread-ending': 'the ending',
  'remembered-subject': 'the omitted subject of',
  'omitted-thing': 'what is meant with',
  'loose-link': 'the link after',
  'romanised-name': 'the name',
  fragment: 'the role of',
  casual: '',
  noun: '',
  'abstract-noun': '',
  verb: '',
  'vague-verb': '',
  'bare-verb': '',
  honorific: '',
  ending: '',
  argument: '',
  adjective: '',
  equation: '',
  adverb: '',
  coordination: '',
  'linked-clause': '',
  'relative-clause': '',
  'inner-clause': '',
  pattern: '',
  'unknown-word': '',
  'other-warning': '',
} as const;

export type RiskName = keyof typeof RISKS;

export interface Risk {
  kind: RiskName;
  /** The Japanese words concerned. */
  words: string;
}

const CLAUSE_TYPES = { verb: 'verb', adjective: 'adjective', copula: 'equation' } as const;
const ARGUMENT_LINKS = ['nominal', 'question', 'quote', 'how', 'content'];

/** Classes of verbs that mostly have one sense. */
const CLEAR_VERBS = ['schedule', 'motion', 'consume', 'acquire', 'collect', 'create', 'speech'];
const PLAIN_OPERATORS = ['past', 'not'];
/** A verb with more phrases than this often has one in the wrong role. */
const EASY_PHRASES = 2;

/** The risks of a predicate that no pattern translates. */
function predicateKinds(clause: Clause): (RiskName | false)[] {
  const { type, registers } = clause;
  const said = clause.arguments.filter(({ value }) => value.kind !== 'person' || !value.guessed);
  return [
    CLAUSE_TYPES[type],
    type === 'verb' && !CLEAR_VERBS.some((name) => isA(clause, name)) && 'vague-verb',
    type === 'verb' && said.length === 0 && 'bare-verb',
    registers.some((register) => register === 'honorific' || register === 'humble') && 'honorific',
    ...said.slice(EASY_PHRASES).map(() => 'argument' as const),
  ];
}

function clauseKinds(clause: Clause, isPattern: boolean): RiskName[] {
  const { link, registers, operators, arguments: parts } = clause;
  const guesses = parts.flatMap(({ value }) => (value.kind === 'person' && value.guessed ? [value] : []));
  const linkKind =
    link === 'relative' ? 'relative-clause' : ARGUMENT_LINKS.includes(link) ? 'inner-clause' : 'linked-clause';
  const kinds: (RiskName | false)[] = [
    ...(isPattern ? [] : predicateKinds(clause)),
    ...operators.map((operator) => !PLAIN_OPERATORS.includes(operator) && ('ending' as const)),
    link !== 'main' && linkKind,
    (link === 'te' || link === 'then') && 'loose-link',
    link === 'main' && registers.every((register) => register === 'casual') && 'casual',
    guesses.some(({ guessed }) => guessed === 'discourse') && 'remembered-subject',
    guesses.some(({ person, sex }) => person === 3 && !sex) && 'omitted-thing',
  ];
  return kinds.filter((kind) => kind !== false);
}

function kindsOf(value: Constituent, isPattern: boolean): RiskName[] {
  if (value.kind === 'clause') return clauseKinds(value, isPattern);
  if (value.kind === 'name') return value.entry ? [] : ['romanised-name'];
  if (value.kind === 'noun') {
    if (value.entry?.pos === 'counter' && modifiersOf(value).some(({ type }) => type === 'count')) return [];
    return ['concrete', 'time', 'meeting'].some((name) => isA(value, name)) ? ['noun'] : ['abstract-noun'];
  }
  if (value.kind === 'quality') return ['adjective'];
  return value.kind === 'adverb' || value.kind === 'coordination' ? [value.kind] : [];
}

/** Pairs, compounds and endings that nobody has checked, outside the patterns that were used. */
function unreadItems(analysis: Analysis, uses: readonly LineUse[], read: ReadonlySet<string>): Risk[] {
  const covered = new Set(uses.flatMap(({ pattern }) => READ_KINDS.flatMap((kind) => FINDERS[kind](pattern.analysis))));
  const fixed = uses.flatMap(({ pattern }) => pattern.keys);
  const isCovered = (item: string): boolean =>
    covered.has(item) || fixed.includes(item.slice(item.lastIndexOf(' ') + 1));
  return READ_KINDS.flatMap((kind) =>
    FINDERS[kind](analysis)
      .filter((item) => !read.has(`${kind}\t${item}`) && !isCovered(item))
      .map((item): Risk => ({ kind: `unread-${kind}`, words: item })),
  );
}

/** The risks of a sentence whose patterns are folded and whose omitted arguments are supplied. */
export function risksIn(
  analysis: Analysis,
  uses: readonly LineUse[],
  warnings: readonly string[],
  read: ReadonlySet<string>,
): Risk[] {
  const { sentence, phrases } = analysis;
  const wordOf = (value: Constituent): string => ('word' in value ? value.word : sentence.text);
  const values = sentence.parts.flatMap(({ value }) => everyConstituent(value));
  const loose = sentence.parts.filter(
    ({ role, value }) =>
      !['clause', 'formula', 'pattern'].includes(value.kind) && !['symbol', 'connective', 'vocative'].includes(role),
  );
  return [
    ...risksOf(sentence, phrases),
    ...unreadItems(analysis, uses, read),
    ...values.flatMap((value) =>
      kindsOf(
        value,
        uses.some(({ word }) => word === wordOf(value)),
      ).map((kind) => ({ kind, words: wordOf(value) })),
    ),
    ...loose.map(({ value }): Risk => ({ kind: 'fragment', words: wordOf(value) })),
    ...uses.map(({ word }): Risk => ({ kind: 'pattern', words: word })),
    ...warnings.map((words): Risk => ({
      kind: words.startsWith('unknown word') ? 'unknown-word' : 'other-warning',
      words,
    })),
  ];
}
