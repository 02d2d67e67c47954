import { governs, has } from '../lexicon/entry.js';
import type { Argument, Clause, Constituent, Sentence } from '../rqlf/source.js';
import { takesExperiencer } from './clauses/roles.js';
import type { Phrase } from './phrases/phrases.js';
import { argumentOf, everyConstituent, isA, isAnimateValue, modifiersOf } from './traits.js';
import { UNIT_COST } from './words/unit.js';

export type RiskKind =
  | 'split'
  | 'derived'
  | 'particle'
  | 'topic'
  | 'compound'
  | 'content'
  | 'gap'
  | 'nested'
  | 'light-verb'
  | 'copula'
  | 'subject'
  | 'object'
  | 'speaker';

/** A guess that analysis had to make, of a kind that is often wrong. */
export interface Risk {
  kind: RiskKind;
  /** The Japanese words concerned. */
  words: string;
}

/** The classes of noun with which a particle has a meaning of its own. */
const PLAIN_USES = new Map([
  ['に', 'place time person organisation event'.split(' ')],
  ['で', 'place time vehicle language tool machine message event organisation illness price person'.split(' ')],
  ['と', ['agent', 'animal']],
  ['へ', ['place', 'organisation', 'event', 'person']],
]);

/** What a word costs beyond the usual where the tokenizer reads it otherwise. */
const DISPUTED = 3.5;

function guessRisk({ role, value }: Argument, clause: Clause): RiskKind | undefined {
  if (value.kind !== 'person' || value.guessed !== 'default') return undefined;
  // In polite talk the defaults seldom fail.
  if (clause.link !== 'main' || clause.registers.some((register) => register !== 'casual')) return undefined;
  if (role !== 'が' && role !== 'は') return 'object';
  if (value.person === 1) return 'speaker';
  // With a time beside it, "it" needs no referent.
  return value.person === 3 && !clause.arguments.some((other) => isA(other.value, 'time')) ? 'subject' : undefined;
}

function argumentRisk(argument: Argument, clause: Clause): RiskKind | undefined {
  const { role, value, marks } = argument;
  const { entry } = clause;
  if (marks.includes('guessed')) return guessRisk(argument, clause);
  if (governs(entry, role) || value.kind === 'clause') return undefined;
  if (value.kind === 'gap')
    return ['が', 'を', 'time', 'reason'].includes(role) || isA(value, 'place') ? undefined : 'gap';
  if (PLAIN_USES.get(role)?.every((name) => !isA(value, name))) return 'particle';
  const isLoose = role === 'は' && !takesExperiencer(entry) && !has(entry, 'existential');
  return isLoose || role === 'concerning' ? 'topic' : undefined;
}

/** "Her popularity is a singer": a person and a thing are seldom the same. */
function equatesUnlike(clause: Clause): boolean {
  const complement = clause.type === 'copula' ? argumentOf(clause, 'predicate')?.value : undefined;
  const subject = argumentOf(clause, 'が')?.value;
  if (complement?.kind !== 'noun' || complement.entry?.pos !== 'n' || !subject || isA(subject, 'locative'))
    return false;
  return isAnimateValue(subject) !== isAnimateValue(complement);
}

function clauseRisks(clause: Clause): Risk[] {
  const embeds = clause.linked.length > 0 || clause.arguments.some(({ value }) => value.kind === 'clause');
  const own: (RiskKind | false)[] = [
    clause.link === 'content' && 'content',
    clause.entry?.when.length === 0 &&
      has(clause.entry, 'light-verb') &&
      clause.arguments.some(isNamedThing) &&
      !clause.arguments.some(({ role, value }) => role === 'に' && isA(value, 'occupation')) &&
      'light-verb',
    equatesUnlike(clause) && 'copula',
    clause.link !== 'main' && embeds && 'nested',
  ];
  return [
    ...own.flatMap((kind) => (kind ? [{ kind, words: clause.word }] : [])),
    ...clause.arguments.flatMap((argument) => {
      const kind = argumentRisk(argument, clause);
      return kind ? [{ kind, words: 'word' in argument.value ? argument.value.word : clause.word }] : [];
    }),
  ];
}

const isNamedThing = ({ value }: Argument): boolean => value.kind === 'noun' && value.entry?.pos !== 'pron';

function nounRisks(value: Constituent): Risk[] {
  if (value.kind !== 'noun') return [];
  const parts = modifiersOf(value).filter(
    (part) => (part.type === 'compound' && part.value.kind !== 'name') || part.type === 'affix',
  );
  return parts.map(() => ({ kind: 'compound', words: value.word }));
}

function wordRisks({ words, written = '' }: Phrase): Risk[] {
  const disputed = words.filter(
    ({ cost, category, entries, chain }) =>
      cost > UNIT_COST + DISPUTED + (chain ? chain.steps / 4 + 1 : 0) &&
      entries.length > 0 &&
      category !== 'formula' &&
      !chain?.registers.includes('polite'),
  );
  return disputed.map(({ category, entries }) => ({
    kind: category === 'noun' && entries[0]?.pos === 'adj' ? 'derived' : 'split',
    words: written,
  }));
}

export function risksOf(sentence: Sentence, phrases: readonly Phrase[]): Risk[] {
  const values = sentence.parts.flatMap(({ value }) => everyConstituent(value));
  return [
    ...phrases.flatMap(wordRisks),
    ...values.flatMap((value) => (value.kind === 'clause' ? clauseRisks(value) : nounRisks(value))),
  ];
}
