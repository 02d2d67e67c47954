import { type Entry, has } from '../lexicon/entry.js';
import { usualSense } from '../lexicon/lexicon.js';
import type { Argument, Clause, Nominal } from '../rqlf/source.js';
import { buildArgument, landFloatingQuantifiers } from './arguments.js';
import type { Builder } from './builder.js';
import { withoutCleft } from './clefts.js';
import { markCounterfactual } from './counterfactuals.js';
import { takeIdiom } from './idioms.js';
import { lexemeOf } from './nominals.js';
import { buildAdverb } from './noun-phrases.js';
import { normaliseOperators } from './operators.js';
import { isAdverbialAdjective } from './phrase-traits.js';
import { entryOf, isTopic, lastWord, type Phrase } from './phrases.js';
import { regroup } from './regroup.js';
import { placeGap } from './relatives.js';
import { reshape } from './reshape.js';
import { assignRoles, settleFreeTopic } from './roles.js';
import { fittingSense, settleSense } from './senses.js';
import { argumentOf, asksWh, everyConstituent } from './traits.js';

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
  const willed = !chain.operators.some((operator) => /^(?:can|want|softened|passive|completely|not$)/.test(operator)) || /ないで[よね]*$/.test(text);
  if (bareTe && willed && !chain.registers.includes('polite') && !/(?:思っ|なく)て$/.test(text)) return ['request'];
  // 行かないと。 leaves out いけない.
  if (chain.operators.at(-1) === 'not' && (chain.link === 'if' || chain.link === 'whenever' || chain.alsoCondition)) return ['or-else'];
  if (chain.link === 'quote') return ['hearsay'];
  if (chain.link === 'so-that') return ['imperative'];
  return chain.link === 'when' || chain.link === 'if' ? [chain.operators.includes('can') ? 'good-if' : 'why-not'] : [];
}

function emptyClause(phrase: Phrase, builder: Builder, modified: Nominal | undefined): Clause {
  const unit = lastWord(phrase);
  const link = linkOf(phrase, modified);
  const type = TYPES.get(unit.category) ?? 'copula';
  const main = link === 'main';
  const text = builder.sentence.text.slice(0, phrase.end);
  const asked = (phrase.chain?.question ?? false) || (main && builder.asks && !/^(?:but|because)$/.test(phrase.chain?.link ?? ''));
  const closing = (type === 'verb' || phrase.chain?.link === 'quote') && builder.last ? closingOperators(phrase, text) : [];
  const trailsOff = main && TRAILING_LINKS.has(phrase.chain?.link ?? '');
  if (phrase.chain?.operators.at(-1) === 'almost' && !main) phrase.chain.operators.splice(-1, 1, 'looks');
  // 〜んだよね tells of oneself and asks for no assent.
  const confides = !asked && /ん(?:だ|です)よね$/.test(text);
  const written = (phrase.chain?.operators ?? []).filter((operator) => !confides || operator !== 'agreement');
  // 寝坊しちゃって、… has happened.
  if (written.at(-1) === 'completely' && link === 'te' && phrase.head?.chain?.operators.every((operator) => operator === 'explained' || operator === 'progressive')) written.push('past');
  const { operators, question } = normaliseOperators([...written, ...closing], asked, trailsOff);
  return {
    kind: 'clause', type, ...(type === 'copula' ? { word: 'だ' } : lexemeOf(unit, builder)), operators, question, link,
    registers: [...(phrase.chain?.registers ?? [])], arguments: [], adverbs: [], linked: [], text,
  };
}

/** Pronouns change with negation and questions (誰も, 何か), and some nouns with their predicate. */
function settleNouns(clause: Clause, builder: Builder): void {
  for (const { value } of clause.arguments) {
    if (value.kind !== 'noun' || (value.entry?.pos !== 'pron' && value.entry?.pos !== 'n')) continue;
    const senses = builder.lexicon.lookup(value.word, value.entry.pos).filter(({ when }) => when.length > 0);
    value.entry = fittingSense(senses, { clause }) ?? value.entry;
  }
}

/** ありませんか, できませんか: the negation only makes the question polite. */
function softenNegativeQuestion(clause: Clause, { chain }: Phrase): void {
  const { operators, entry } = clause;
  if (!clause.question || clause.link !== 'main' && operators[0] !== 'can' || operators.at(operators.at(-1) === 'wonder' ? -2 : -1) !== 'not' || chain?.operators.includes('explained')) return;
  if (clause.arguments.some(({ marks }) => marks.includes('しか')) || clause.adverbs.some((adverb) => has(adverb.entry, 'still'))) return;
  const available = has(entry, 'existential') || (has(entry, 'schedule') && has(entry, 'state')) || entry?.word === '知る';
  if (operators[0] === 'can') clause.operators = ['can', 'tentative'];
  else if (available && operators.length === 1) clause.operators = [];
}

const isPersonalPronoun = (phrase: Phrase): boolean => ['first', 'second', 'third'].some((person) => has(entryOf(phrase), person));

/** What たら and て mean shows in the clause before them. */
function settleLink(clause: Clause): void {
  const { link, operators } = clause;
  // 行けたら, なかったら: only an event that is sure to come is "when".
  if (link === 'when' && (operators.includes('can') || operators.includes('not'))) clause.link = 'if';
  // 確認したくて電話した is "I called to check".
  if (link === 'te' && operators.join() === 'want') Object.assign(clause, { link: 'for', operators: [] });
}

/** 連れて参る is 連れてくる: a verb with くる or いく may be a word of its own. */
function withDirection(clause: Clause, { written = '' }: Phrase, { lexicon }: Builder): readonly Entry[] | undefined {
  const direction = /^(.+?[てで])(?:(参|まい|来|く[るれ]|き[たてま]|こ[なよらい])|行|い[くかきけこっ])/.exec(written);
  const entries = direction ? lexicon.lookup(direction[1] + (direction[2] ? 'くる' : 'いく'), 'v') : [];
  if (entries.length === 0 || written.startsWith(`${direction?.[1]}くれ`)) return undefined;
  clause.operators = clause.operators.filter((operator) => operator !== 'hither' && operator !== 'onward');
  return entries;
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
      // 何も知らない彼は… : a pronoun takes no relative clause, so that becomes a clause of its own.
      const [description, ...others] = dependent.dependents;
      if (description?.chain && others.length === 0 && isTopic(dependent) && isPersonalPronoun(dependent)) {
        clause.linked.push(buildClause({ ...description, chain: { ...description.chain, form: 'te' }, head: phrase }, builder));
        dependent.dependents = [];
      }
      if (adverbial) addDependents(clause, { ...dependent, dependents: dependent.dependents.filter(({ kind }) => kind !== 'adverb') }, builder, phrases);
      const argument = buildArgument(dependent, builder, clause);
      clause.arguments.push(argument);
      phrases.set(argument, dependent);
    }
  }
}

/** The clause that a predicate heads; `modified` is the noun that it hangs on, if any. */
export function buildClause(written: Phrase, builder: Builder, modified?: Nominal): Clause {
  const phrase = withoutCleft(written);
  const { lexicon, sentence } = builder;
  const clause = emptyClause(phrase, builder, modified);
  const phrases = new Map<Argument, Phrase>();
  addDependents(clause, phrase, builder, phrases);
  landFloatingQuantifiers(clause, builder);
  regroup(clause, lexicon);
  const own = withDirection(clause, phrase, builder) ?? lastWord(phrase).entries;
  const idiom = takeIdiom(clause, phrase, phrases, sentence.text, lexicon);
  for (const register of ['humble', 'honorific'] as const) if (idiom && has(usualSense(own), register)) clause.registers.push(register);
  const entries = reshape(clause, idiom ?? own, lexicon);
  if (entries[0]) clause.type = entries[0].pos === 'adj' ? 'adjective' : 'verb';
  const plain = (entry: Entry): readonly Entry[] => (entry.plain ? lexicon.lookup(entry.plain, entry.pos).filter((other) => !other.plain) : [entry]);
  const usual = usualSense(entries.filter((entry) => entry === usualSense(entries)).flatMap(plain));
  const senses = entries.flatMap(plain);
  // 参加される方: before the polite word for a person, される is respect.
  if (modified?.kind === 'noun' && modified.word === '方' && /^passive/.test(clause.operators[0] ?? '') && !argumentOf(clause, 'に')) clause.operators.shift();
  assignRoles(clause, senses, usual);
  if (modified && clause.link === 'relative') placeGap(clause, modified, senses, usual);
  settleSense(clause, entries, lexicon);
  if (clause.entry) delete clause.romanised;
  settleFreeTopic(clause);
  // 3時ですね reads an arrangement back.
  const readsBack = clause.type === 'copula' && clause.operators.at(-1) === 'agreement' && clause.arguments.every(({ role }) => role !== 'が') && clause.arguments.some(({ value }) => value.kind === 'time' || value.kind === 'name');
  if (clause.link === 'main' && readsBack) clause.question = true;
  // よね always looks for assent.
  if (clause.link === 'main' && /よね$/.test(clause.text) && !/んだよね$|んですよね$/.test(clause.text) && !clause.operators.some((operator) => /^(?:want|volitional|request|imperative)/.test(operator))) clause.question = true;
  softenNegativeQuestion(clause, phrase);
  settleLink(clause);
  markCounterfactual(clause);
  // 行けなくなりました tells how things stand now.
  if (/can,no-longer,past$/.test(clause.operators.join()) && (clause.registers.length > 0 || argumentOf(clause, 'time'))) clause.operators.pop();
  // 日が沈もうとしている: things do not try.
  if (has(clause.entry, 'thing') && clause.operators[0] === 'attempt') clause.operators.splice(0, clause.operators[1] === 'progressive' ? 2 : 1, 'about-to');
  if (clause.operators.includes('let-me')) clause.arguments = clause.arguments.filter(({ role, value }) => role !== 'に' || value.kind !== 'person' || value.person !== 1);
  if (has(clause.entry, 'thing') && clause.operators[0] === 'mutually') clause.operators.shift();
  // 予報によると… already says whose word it is.
  if (argumentOf(clause, 'によると')) clause.operators = clause.operators.filter((operator) => operator !== 'hearsay');
  settleNouns(clause, builder);
  if (clause.link === 'main' && !clause.question && asksWh(clause) && !isConcessive(clause)) clause.question = true;
  return clause;
}

/** In 何をしても and どんな人でも the question word asks nothing. */
function isConcessive(clause: Clause): boolean {
  return [...everyConstituent(clause)].some((value) =>
    value.kind === 'clause' && (value.link === 'even-if' || value.arguments.some(({ marks }) => marks.includes('でも') || marks.includes('も'))));
}
