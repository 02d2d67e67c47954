import type { DataFile } from '../data-files.js';
import type { Adverb, Clause, Language, Phrase } from '../rqlf/target.js';
import { isFiniteClause } from './phrases.js';
import type { Rewrite } from './rewriting.js';
import { onFirstUse, readTable, type TableRow, tableRows } from './tables.js';

/* Reads word-choices.tsv, whose lines change a verb or an adverb for the company it keeps. See docs/generation.md. */

type Condition = (clause: Clause, self?: Adverb) => boolean;

const POSITION = /^(?:connective|sentence|frequency|when|where|goal|manner|degree)$/;

const FEATURES = new Map<string, Condition>([
  ['negated', ({ negated }) => negated === true],
  ['past', ({ tense }) => tense === 'past' || tense === 'preterite'],
  ['perfect', ({ perfect }) => perfect === true],
  ['passive', ({ passive }) => passive !== undefined],
  ['question', ({ mood }) => mood === 'question'],
  ['command', ({ mood }) => mood === 'imperative' || mood === 'hortative'],
  ['finite', isFiniteClause],
  ['object', ({ object }) => object !== undefined],
  ['indirect', ({ indirect }) => indirect !== undefined],
]);

/** Alternatives are separated by `/`, and `*` stands for any letters. */
function pattern(text: string): RegExp {
  const literal = text.replace(/[.+?^${}()|[\]\\]/g, '\\$&');
  return new RegExp(`^(?:${literal.replaceAll('/', '|').replaceAll('*', '(.*)')})$`, 'i');
}

/** The phrase's head word, and the names of what it is. */
function labels(phrase: Phrase | undefined): string[] {
  switch (phrase?.kind) {
    case 'clause':
      return phrase.quoted ? ['<quotation>'] : ['<clause>'];
    case 'noun':
      return [phrase.noun.lemma, ...(phrase.noun.human ? ['<person>'] : [])];
    case 'pronoun':
      return phrase.person < 3 || phrase.number === 'plural' || (phrase.gender ?? 'n') !== 'n' ? ['<person>'] : [''];
    case 'name':
      return [phrase.text, ...(phrase.human ? ['<person>'] : [])];
    case 'word':
    case 'adjective':
      return [phrase.lemma];
    case 'adverb':
      return [phrase.text];
    case 'coordination':
      return phrase.items.flatMap(labels);
    default:
      return phrase ? [''] : [];
  }
}

const adjunctsOf = ({ adjuncts = [], governs }: Clause): Phrase[] => [...adjuncts, ...(governs?.adjuncts ?? [])];

function condition(text: string, source: string): Condition {
  if (text.startsWith('!')) {
    const opposite = condition(text.slice(1), source);
    return (clause, self) => !opposite(clause, self);
  }
  const feature = FEATURES.get(text);
  if (feature) return feature;
  const [, key, sign, value = ''] = /^([^:=]+)([:=])(.+)$/.exec(text.replaceAll('_', ' ')) ?? [];
  const wanted = pattern(value);
  const fits = (phrase: Phrase | undefined): boolean => labels(phrase).some((label) => wanted.test(label));
  if (sign === '=') {
    return ({ adjuncts = [] }) =>
      adjuncts.some(
        (item) => item.kind === 'prepositional' && item.preposition.split('+')[0] === key && fits(item.object),
      );
  }
  if (key === 'verb') return ({ verb }) => wanted.test(verb);
  if (key === 'subject' || key === 'object') return (clause) => fits(clause[key]);
  if (key === 'adverb')
    return (clause, self) => adjunctsOf(clause).some((item) => item !== self && item.kind === 'adverb' && fits(item));
  const known = [...FEATURES.keys(), 'verb:', 'subject:', 'object:', 'adverb:', 'PREPOSITION='].join(', ');
  throw new SyntaxError(`${source}: unknown condition "${text}"; use one of ${known}`);
}

function wordChoice({ cells, source }: TableRow): Rewrite<Clause> {
  const [kind = '', word = '', becomes = '', when = '', position = ''] = cells;
  if (kind !== 'verb' && kind !== 'adverb') throw new SyntaxError(`${source}: "${kind}" is neither verb nor adverb`);
  if (!word || !becomes) throw new SyntaxError(`${source}: give a word and what it becomes; - drops an adverb`);
  if (kind === 'verb' && becomes === '-') throw new SyntaxError(`${source}: a verb cannot be dropped`);
  if (position && !POSITION.test(position)) throw new SyntaxError(`${source}: unknown position "${position}"`);
  const wanted = pattern(word);
  const conditions = when.split(' ').flatMap((text) => (text ? [condition(text, source)] : []));
  const holds: Condition = (clause, self) => conditions.every((test) => test(clause, self));
  const replaced = (text: string): string => becomes.replace('*', () => wanted.exec(text)?.slice(1).join('') ?? '');

  const onVerb = (clause: Clause): Clause =>
    wanted.test(clause.verb) && holds(clause) ? { ...clause, verb: replaced(clause.verb) } : clause;
  const onAdverb = (clause: Clause): Clause => {
    const { adjuncts = [] } = clause;
    const index = adjuncts.findIndex(
      (item) => item.kind === 'adverb' && !item.before && !item.after && wanted.test(item.text) && holds(clause, item),
    );
    const adverb = adjuncts[index];
    if (adverb?.kind !== 'adverb') return clause;
    if (becomes === '-') return { ...clause, adjuncts: adjuncts.toSpliced(index, 1) };
    const placed = position ? { position: position as Adverb['position'], fronted: false } : {};
    return { ...clause, adjuncts: adjuncts.with(index, { ...adverb, text: replaced(adverb.text), ...placed }) };
  };
  return { name: 'word-choice', apply: kind === 'verb' ? onVerb : onAdverb, optional: true, source };
}

export function parseWordChoices(file: DataFile): Rewrite<Clause>[] {
  return tableRows(file).map(wordChoice);
}

export function wordChoices(language: Language): () => Rewrite<Clause>[] {
  return onFirstUse(() => parseWordChoices(readTable(language, 'word-choices.tsv')));
}
