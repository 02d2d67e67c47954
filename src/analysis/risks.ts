import { governs, has } from '../lexicon/entry.js';
import type { Argument, Clause, Constituent, Sentence } from '../rqlf/source.js';
import { isAttributive, type Phrase } from './phrases/phrases.js';
import { takesExperiencer } from './clauses/roles.js';
import { argumentOf, everyConstituent, isA, isAnimateValue, modifiersOf } from './traits.js';
import { UNIT_COST } from './words/unit.js';

/** A guess that analysis had to make, of a kind that is often wrong. */
export interface Risk {
  kind: RiskKind;
  /** The Japanese words concerned. */
  words: string;
}

export type RiskKind =
  | 'split'
  | 'particle'
  | 'topic'
  | 'derived-noun'
  | 'compound'
  | 'genitives'
  | 'content'
  | 'gap'
  | 'nested'
  | 'chain'
  | 'loose'
  | 'subject'
  | 'voice'
  | 'light-verb'
  | 'nominalised'
  | 'polysemy'
  | 'copula'
  | 'focus';

/** The classes of noun with which a particle has a meaning of its own. */
const PLAIN_USES = new Map([
  ['に', ['place', 'time', 'person', 'organisation', 'event']],
  [
    'で',
    [
      'place',
      'time',
      'vehicle',
      'language',
      'tool',
      'machine',
      'message',
      'event',
      'organisation',
      'illness',
      'price',
      'person',
    ],
  ],
  ['と', ['agent', 'animal']],
  ['へ', ['place', 'organisation', 'event', 'person']],
]);

const wordOf = (value: Constituent): string => ('word' in value ? value.word : '');

function argumentRisks({ role, value, marks }: Argument, clause: Clause): Risk[] {
  const { entry } = clause;
  const at = (kind: RiskKind, particle = role): Risk[] => [{ kind, words: wordOf(value) + particle }];
  if (marks.includes('guessed')) return [];
  if (value.kind === 'gap')
    return ['が', 'を', 'time', 'reason'].includes(role) || governs(entry, role)
      ? []
      : [{ kind: 'gap', words: clause.word }];
  if (value.kind === 'clause')
    return value.link === 'nominal' && !has(entry, 'inf') && !has(entry, 'ing') ? at('nominalised', '') : [];
  const plain = PLAIN_USES.get(role);
  if (plain && !governs(entry, role) && !plain.some((name) => isA(value, name))) return at('particle');
  const slotless = role === 'は' && !takesExperiencer(entry) && !governs(entry, 'は') && !has(entry, 'existential');
  if (slotless || role === 'concerning') return at('topic', 'は');
  if (
    role === 'を' &&
    clause.type === 'verb' &&
    !has(entry, 'tr') &&
    !governs(entry, 'を') &&
    !has(entry, 'motion') &&
    !takesExperiencer(entry) &&
    !clause.operators.includes('causative')
  )
    return at('particle');
  if (
    role === 'が' &&
    value.kind === 'noun' &&
    value.entry?.pos === 'n' &&
    clause.type === 'verb' &&
    !isAnimateValue(value) &&
    !has(entry, 'thing') &&
    !takesExperiencer(entry) &&
    !/passive|resultative/.test(clause.operators[0] ?? '')
  )
    return at('subject');
  return marks.some((mark) => ['でも', 'さえ', 'など', 'ばかり', 'ほど', 'くらい', 'というのは'].includes(mark))
    ? at('focus', '')
    : [];
}

function clauseRisks(clause: Clause): Risk[] {
  const risks = clause.arguments.flatMap((argument) => argumentRisks(argument, clause));
  const add = (kind: RiskKind): number => risks.push({ kind, words: clause.word });
  if (clause.link === 'content') add('content');
  if (/^(?:causative|receive|resultative|have-done)$/.test(clause.operators[0] ?? '')) add('voice');
  if (clause.entry?.when.length === 0 && ['する', 'なる', 'できる', 'やる'].includes(clause.word)) add('light-verb');
  const complement = clause.type === 'copula' ? argumentOf(clause, 'predicate')?.value : undefined;
  const subject = argumentOf(clause, 'が')?.value;
  if (
    complement?.kind === 'noun' &&
    subject &&
    complement.entry?.pos === 'n' &&
    isAnimateValue(subject) !== isAnimateValue(complement)
  )
    add('copula');
  const inner = [...clause.linked, ...clause.arguments.map(({ value }) => value)].filter(
    ({ kind }) => kind === 'clause',
  );
  if (clause.link !== 'main' && inner.length > 0) add('nested');
  if (clause.link === 'te' || clause.link === 'then') add('chain');
  return risks;
}

function nounRisks(value: Constituent): Risk[] {
  if (value.kind !== 'noun') return [];
  const kinds: RiskKind[] = value.modifiers
    .filter(({ type }) => type === 'compound' || type === 'affix')
    .map(() => 'compound');
  if (value.entry?.pos === 'v' || value.entry?.pos === 'adj') kinds.push('derived-noun');
  for (const modifier of value.modifiers) {
    if (modifier.type === 'of' && modifier.value.kind === 'noun' && !isAnimateValue(modifier.value))
      kinds.push('genitives');
    if (modifier.type === 'of' && modifiersOf(modifier.value).some(({ type }) => type === 'relative'))
      kinds.push('nested');
  }
  return kinds.map((kind) => ({ kind, words: value.word }));
}

function phraseRisks(phrase: Phrase, isLast: boolean): Risk[] {
  const kinds: RiskKind[] = [];
  for (const { cost, category, entries, word } of phrase.words) {
    if (cost > UNIT_COST + 3.5 && entries.length > 0 && category !== 'formula') kinds.push('split');
    if (
      category === 'verb' &&
      entries.length > 4 &&
      /^[ぁ-ん]+$/.test(word) &&
      !/^(?:する|なる|ある|いる|できる|やる)$/.test(word)
    )
      kinds.push('polysemy');
  }
  if (!phrase.head && !isLast && phrase.kind !== 'aside' && !(phrase.kind === 'predicate' && !isAttributive(phrase)))
    kinds.push('loose');
  return kinds.map((kind) => ({ kind, words: phrase.written ?? '' }));
}

export function risksOf(sentence: Sentence, phrases: readonly Phrase[]): Risk[] {
  const values = sentence.parts.flatMap(({ value }) => [...everyConstituent(value)]);
  const last = phrases.findLast(({ kind }) => kind !== 'aside');
  return [
    ...phrases.flatMap((phrase) => phraseRisks(phrase, phrase === last)),
    ...values.flatMap((value) => (value.kind === 'clause' ? clauseRisks(value) : nounRisks(value))),
  ];
}
