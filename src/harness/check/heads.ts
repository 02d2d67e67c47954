import type { Lexicon } from '../../lexicon/index.js';
import type { Problem } from '../../rqlf/read.js';
import { isCompound, type Term } from '../../rqlf/term.js';
import type { Rule } from '../../transfer/engine.js';
import { predicateOf, sourceOf } from '../clauses.js';
import { subterms } from '../unify.js';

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

function unmatchableWord(term: Term, lexicon: Lexicon): Pick<Problem, 'cause' | 'mend'>[] {
  const [position, classes = []] = WORD_PLACES.get(predicateOf(term)) ?? [];
  const word = isCompound(term) && position !== undefined ? term.args[position] : undefined;
  if (typeof word !== 'string') return [];
  const senses = lexicon.lookup(word.normalize('NFKC'));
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

/** Heads that are well-formed Prolog, but that no analysis can match. `general` shows the shapes that exist. */
export function unmatchableHeads(rules: readonly Rule[], general: readonly Rule[], lexicon: Lexicon): Problem[] {
  const shapes = [...new Set(general.map(({ head }) => predicateOf(sourceOf(head) ?? [])))];
  return rules.flatMap(({ head, file, line }) => {
    const source = sourceOf(head);
    const objections = (source ? [...subterms(source)] : [head]).flatMap((term) => unmatchableWord(term, lexicon));
    const meant = isCompound(source) ? shapes.filter((shape) => shape.startsWith(`${source.functor}/`)) : [];
    if (source && meant.length > 0 && !meant.includes(predicateOf(source))) {
      objections.push({
        cause: `no source term is ${predicateOf(source)}`,
        mend: `use ${meant.join(' or ')}; see docs/rqlf.md`,
      });
    }
    if (source === undefined && predicateOf(head) === 'transfer/1' && isCompound(head) && isCompound(head.args[0])) {
      objections.push({ cause: 'this transfer rule has no arrow', mend: 'write transfer(Source ==> Target)' });
    }
    return objections.map((objection) => ({ file, line, ...objection }));
  });
}
