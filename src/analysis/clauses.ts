import { type Entry, has } from '../lexicon/entry.js';
import { usualSense } from '../lexicon/lexicon.js';
import type { Argument, Clause, Nominal } from '../rqlf/source.js';
import { buildArgument, landFloatingQuantifiers } from './arguments.js';
import type { Builder } from './builder.js';
import { takeIdiom } from './idioms.js';
import { lexemeOf } from './nominals.js';
import { buildAdverb } from './noun-phrases.js';
import { normaliseOperators } from './operators.js';
import { isAdverbialAdjective } from './phrase-traits.js';
import { lastWord, type Phrase } from './phrases.js';
import { placeGap } from './relatives.js';
import { reshape } from './reshape.js';
import { assignRoles, settleFreeTopic } from './roles.js';
import { chooseSense, settleSense } from './senses.js';
import { asksWh, everyConstituent } from './traits.js';

const ARGUMENT_LINKS = new Set(['nominal', 'question', 'quote', 'how']);
const TRAILING_LINKS = new Set(['but', 'because', 'and', 'although']);
const TYPES = new Map<string, Clause['type']>([['verb', 'verb'], ['adjective', 'adjective']]);

function linkOf(phrase: Phrase, modified: Nominal | undefined): string {
  const link = phrase.chain?.link;
  if (modified) return link && link !== 'relative' ? 'content' : 'relative';
  if (!phrase.head) return 'main';
  return link ?? (phrase.chain?.form === 'te' ? 'te' : 'then');
}

/** How a sentence ends says what its operators do not: 連絡して。 asks, and 行くって。 reports. */
function closingOperators({ chain, head }: Phrase, text: string): string[] {
  if (head || !chain) return [];
  const bareTe = chain.form === 'te' || (chain.form === 'ending' && /[てで][よね]+$/.test(text) && !chain.operators.includes('hearsay'));
  if (bareTe && !chain.registers.includes('polite')) return ['request'];
  if (chain.link === 'quote') return ['hearsay'];
  return chain.link === 'when' || chain.link === 'if' ? ['why-not'] : [];
}

function emptyClause(phrase: Phrase, builder: Builder, modified: Nominal | undefined): Clause {
  const unit = lastWord(phrase);
  const link = linkOf(phrase, modified);
  const type = TYPES.get(unit.category) ?? 'copula';
  const main = link === 'main';
  const text = builder.sentence.text.slice(0, phrase.end);
  const asked = (phrase.chain?.question ?? false) || (main && builder.asks);
  const closing = type === 'verb' || phrase.chain?.link === 'quote' ? closingOperators(phrase, text) : [];
  const trailsOff = main && TRAILING_LINKS.has(phrase.chain?.link ?? '');
  const { operators, question } = normaliseOperators([...(phrase.chain?.operators ?? []), ...closing], asked, trailsOff);
  return {
    kind: 'clause', type, ...(type === 'copula' ? { word: 'だ' } : lexemeOf(unit, builder)), operators, question, link,
    registers: [...(phrase.chain?.registers ?? [])], arguments: [], adverbs: [], linked: [], text,
  };
}

/** Pronouns and determiners change with negation and questions: 誰も, 何か. */
function settlePronouns(clause: Clause, builder: Builder): void {
  for (const { value } of clause.arguments) {
    if (value.kind === 'noun' && value.entry?.pos === 'pron') {
      value.entry = chooseSense(builder.lexicon.lookup(value.word, 'pron'), { clause }) ?? value.entry;
    }
  }
}

function addDependents(clause: Clause, phrase: Phrase, builder: Builder, phrases: Map<Argument, Phrase>): void {
  for (const dependent of phrase.dependents) {
    const adverbial = isAdverbialAdjective(dependent);
    if (dependent.kind === 'adverb' && !dependent.predicative && !dependent.role) {
      clause.adverbs.push(buildAdverb(dependent, builder, clause));
    } else if (dependent.kind === 'predicate' && !adverbial && !dependent.predicative && !ARGUMENT_LINKS.has(dependent.chain?.link ?? '')) {
      clause.linked.push(buildClause(dependent, builder));
    } else {
      // 私より速く走る: what an adverb compares with belongs to the clause.
      if (adverbial) addDependents(clause, { ...dependent, dependents: dependent.dependents.filter(({ kind }) => kind !== 'adverb') }, builder, phrases);
      const argument = buildArgument(dependent, builder, clause);
      clause.arguments.push(argument);
      phrases.set(argument, dependent);
    }
  }
}

/** The clause that a predicate heads; `modified` is the noun that it hangs on, if any. */
export function buildClause(phrase: Phrase, builder: Builder, modified?: Nominal): Clause {
  const { lexicon, sentence } = builder;
  const clause = emptyClause(phrase, builder, modified);
  const phrases = new Map<Argument, Phrase>();
  addDependents(clause, phrase, builder, phrases);
  landFloatingQuantifiers(clause, builder);
  const own = lastWord(phrase).entries;
  const idiom = takeIdiom(clause, phrase, phrases, sentence.text, lexicon);
  for (const register of ['humble', 'honorific'] as const) if (idiom && has(usualSense(own), register)) clause.registers.push(register);
  const entries = reshape(clause, idiom ?? own, lexicon);
  if (entries[0]) clause.type = entries[0].pos === 'adj' ? 'adjective' : 'verb';
  const plain = (entry: Entry): readonly Entry[] => (entry.plain ? lexicon.lookup(entry.plain, entry.pos).filter((other) => !other.plain) : [entry]);
  const usual = usualSense(entries.filter((entry) => entry === usualSense(entries)).flatMap(plain));
  const senses = entries.flatMap(plain);
  assignRoles(clause, senses, usual);
  if (modified && clause.link === 'relative') placeGap(clause, modified, senses, usual);
  settleSense(clause, entries, lexicon);
  if (clause.entry) delete clause.romanised;
  settleFreeTopic(clause);
  settlePronouns(clause, builder);
  if (clause.link === 'main' && !clause.question && asksWh(clause) && !isConcessive(clause)) clause.question = true;
  return clause;
}

/** In 何をしても and どんな人でも the question word asks nothing. */
function isConcessive(clause: Clause): boolean {
  return [...everyConstituent(clause)].some((value) =>
    value.kind === 'clause' && (value.link === 'even-if' || value.arguments.some(({ marks }) => marks.includes('でも') || marks.includes('も'))));
}
