import type { Analysis } from '../analysis/index.js';
import { everyConstituent } from '../analysis/traits.js';
import type { Lexicon } from '../lexicon/index.js';
import type { Clause } from '../rqlf/source.js';
import { type Category, loadTenseModel, type Prior, rankCategories, tokensUpTo } from '../tense/index.js';
import { contextOf } from '../transfer/context.js';

/** The categories that are open to a clause of the analysed sentence, the likeliest first. */
export type TenseRanker = (clause: Clause, analysis: Analysis) => readonly Category[];

/** Modality is marked in the Japanese and translated by rule, so the rules are only told about these. */
const TENSES = new Set<Category>([
  'present',
  'past',
  'present-progressive',
  'past-progressive',
  'present-perfect',
  'past-perfect',
  'present-perfect-progressive',
  'will',
]);

/**
 * A human translator often turns ている into an adjective (is proud of), which counts as a simple tense. The lexicon
 * keeps the verb, so the simple tenses must win clearly.
 */
const ONGOING: Prior = { present: -1.5, past: -1.5 };

/** 確認して連絡します: a clause with one of these links has no tense of its own. */
const isChained = ({ link }: Clause): boolean => link === 'te' || link === 'then';
const INDEPENDENT = new Set(['main', 'but', 'because', 'and', 'quote']);

const governors = new WeakMap<Analysis, Map<Clause, Clause>>();

/** Each linked clause with the clause that it hangs on. */
function governorsIn(analysis: Analysis): Map<Clause, Clause> {
  const known = governors.get(analysis);
  if (known) return known;
  const clauses = analysis.sentence.parts
    .flatMap(({ value }) => everyConstituent(value))
    .filter((value) => value.kind === 'clause');
  const found = new Map(clauses.flatMap((head) => head.linked.map((clause) => [clause, head] as const)));
  governors.set(analysis, found);
  return found;
}

function endOfChain(clause: Clause, analysis: Analysis): Clause {
  const head = isChained(clause) ? governorsIn(analysis).get(clause) : undefined;
  return head ? endOfChain(head, analysis) : clause;
}

const chainOf = (head: Clause): Clause[] => [head, ...head.linked.filter(isChained).flatMap(chainOf)];

/** The clauses of a chain are in the future together or not at all, and a rule sees only one of them. */
function chainStaysPresent(head: Clause, ranked: readonly Category[]): boolean {
  const chain = chainOf(head);
  if (chain.length === 1) return false;
  const isHabit =
    ranked.indexOf('present') < ranked.indexOf('will') &&
    chain.some((clause) => contextOf(clause, undefined).includes('frequency_adverb'));
  return isHabit || head.operators.includes('progressive') || !INDEPENDENT.has(head.link);
}

/** `path` is a file from `tam train`; the shipped model unless given. */
export function loadTenseRanker(lexicon: Lexicon, path?: string): TenseRanker {
  const model = loadTenseModel(path);
  // A user's file is unpacked at once, so that damage shows before any output.
  if (path !== undefined) void model.weights;
  const classOf = (lemma: string): readonly string[] => lexicon.classPath(lemma);
  const rank = (head: Clause, analysis: Analysis): readonly Category[] => {
    const input = { tokens: tokensUpTo(head.text.length, analysis.tokens), classOf, asks: head.question };
    const ranked = rankCategories(model, input, head.operators.includes('progressive') ? ONGOING : {});
    const futureIsOpen = !chainStaysPresent(head, ranked);
    return ranked.filter((category) => TENSES.has(category) && (futureIsOpen || category !== 'will'));
  };
  // The clauses of a chain share the ranking of its end.
  const rankings = new WeakMap<Clause, readonly Category[]>();
  return (clause, analysis) => {
    const head = endOfChain(clause, analysis);
    if (!rankings.has(head)) rankings.set(head, rank(head, analysis));
    return rankings.get(head)!;
  };
}
