import type { Lexicon } from '../../lexicon/index.js';
import { printTerm } from '../../rqlf/print.js';
import type { Problem } from '../../rqlf/read.js';
import { isCompound, isList, isVariable, type Term } from '../../rqlf/term.js';
import type { Rule } from '../../transfer/engine.js';
import { goalsIn } from '../../transfer/sandbox.js';
import { predicateOf, sourceOf } from '../clauses.js';
import { subterms } from '../unify.js';

type Objection = Pick<Problem, 'cause' | 'mend'>;

/** Where a term names a Japanese word, and the parts of speech that such a word has. */
const WORD_PLACES = new Map<string, [position: number, pos: string[]]>([
  ['np/2', [1, ['n', 'counter']]],
  ['np/4', [1, ['n', 'counter']]],
  ['pronoun/2', [0, ['pron']]],
  ['verb/1', [0, ['v']]],
  ['adjective/1', [0, ['adj']]],
  ['quality/2', [0, ['adj']]],
  ['adverb/2', [0, ['adv', 'conj']]],
  ['unique/1', [0, ['n']]],
  ['several/1', [0, ['n']]],
]);

function unmatchableWord(term: Term, lexicon: Lexicon): Objection[] {
  const [position, classes = []] = WORD_PLACES.get(predicateOf(term)) ?? [];
  const word = isCompound(term) && position !== undefined ? term.args[position] : undefined;
  if (typeof word !== 'string') return [];
  const senses = lexicon.lookup(word.normalize('NFKC'));
  if (senses.length === 0 && /^[a-z]+\d?$/.test(word))
    return [{ cause: `${word} is no Japanese word`, mend: 'write it in Japanese script, in quotes' }];
  const fitting = senses.filter(({ pos }) => classes.includes(pos));
  if (fitting[0] && !fitting.some((entry) => entry.word === word)) {
    return [{ cause: `rules know '${word}' by its first spelling`, mend: `write '${fitting[0].word}'` }];
  }
  const pronoun = fitting.length === 0 && classes.includes('n') && senses.find(({ pos }) => pos === 'pron');
  if (!pronoun) return [];
  return [
    {
      cause: `'${word}' is a pronoun, so no noun phrase has it as its head`,
      mend: `match pronoun('${pronoun.word}', Modifiers)`,
    },
  ];
}

/** Analysis leaves a source qterm open, so a value in it is bound rather than tested. */
function boundQterm(term: Term): Objection[] {
  const [qterm, word] = isCompound(term, 'np') ? term.args : [];
  if (qterm === undefined || isVariable(qterm)) return [];
  if (!isCompound(qterm, 'qterm') || qterm.args.length !== 4)
    return [{ cause: `no source qterm is ${printTerm(qterm)}`, mend: 'write _ in its place' }];
  if (qterm.args.slice(1).every(isVariable)) return [];
  const matched = typeof word === 'string' ? `every '${word}'` : 'every noun';
  return [
    {
      cause: `the source's qterm is unbound, so ${printTerm(qterm)} matches ${matched}`,
      mend: "write _ there and test the modifiers, as in np(_, Word, [determiner('この')|Rest], Cues)",
    },
  ];
}

function shapeOf(source: Term): string {
  return isList(source) || isCompound(source, '.') ? 'a list' : predicateOf(source) || printTerm(source);
}

/** The sources that rules ask to have transferred, which may have shapes of their own making. */
function requestedSources(rules: readonly Rule[]): Term[] {
  return rules
    .flatMap(({ body }) => goalsIn(body))
    .flatMap((goal) => [sourceOf(goal)].filter((term) => term !== undefined));
}

function unknownShape(source: Term, shapes: ReadonlySet<string>): Objection[] {
  if (isVariable(source) || shapes.has(shapeOf(source))) return [];
  const meant = isCompound(source) ? [...shapes].filter((shape) => shape.startsWith(`${source.functor}/`)) : [];
  const mend =
    meant.length > 0 ? `use ${meant.join(' or ')}` : "match a term such as np(_, '会社') or pronoun('皆', [])";
  const shape = typeof source === 'string' ? 'a bare word' : shapeOf(source);
  return [{ cause: `no source term is ${shape}, so this rule never applies`, mend: `${mend}; see docs/rqlf.md` }];
}

/** Heads that are well-formed Prolog, but that match nothing or everything. `general` shows the shapes that exist. */
export function faultyHeads(rules: readonly Rule[], general: readonly Rule[], lexicon: Lexicon): Problem[] {
  const sources = [...general.map(({ head }) => sourceOf(head)), ...requestedSources(rules)];
  const shapes = new Set(sources.filter((source) => source !== undefined).map(shapeOf));
  return rules.flatMap(({ head, file, line }) => {
    const source = sourceOf(head);
    const parts = source === undefined ? [head] : [...subterms(source)];
    const objections = parts.flatMap((term) => unmatchableWord(term, lexicon));
    if (source !== undefined) objections.push(...unknownShape(source, shapes), ...parts.flatMap(boundQterm));
    if (source === undefined && predicateOf(head) === 'transfer/1' && isCompound(head) && isCompound(head.args[0])) {
      objections.push({ cause: 'this transfer rule has no arrow', mend: 'write transfer(Source ==> Target)' });
    }
    return objections.map((objection) => ({ file, line, ...objection }));
  });
}
