import type { Adverb, Clause, Phrase } from '../../../rqlf/target.js';
import { wordList } from '../../tables.js';
import { isRecurring } from './amounts.js';
import { wordsOf } from '../grammar.js';
import { betweenCommas } from '../punctuation.js';
import { withRanges } from '../time-ranges.js';

type Adjunct = NonNullable<Clause['adjuncts']>[number];

const SOFTENERS = wordList('de', 'softeners');

/** "von 14 bis 15 Uhr". */
export function withRangesJoined(clause: Clause): Clause {
  return clause.adjuncts?.length ? { ...clause, adjuncts: withRanges(clause.adjuncts) } : clause;
}

/** Japanese says many things twice, by an adverb and by an ending. */
export function withoutRepeats(clause: Clause): Clause {
  const adjuncts = clause.adjuncts?.filter((adjunct, index, all) => !isRedundant(adjunct, index, all, clause));
  return { ...clause, adjuncts };
}

/** An adverb that is a clause ("wenn es recht ist") stands between commas. */
export function withClausesSetOff(clause: Clause): Clause {
  return { ...clause, adjuncts: clause.adjuncts?.map(setOff) };
}

/** "Ich komme auch" rather than "Auch ich komme". */
export function withAlsoAfterVerb(clause: Clause): Clause {
  const { subject, adjuncts = [] } = clause;
  if (subject?.kind !== 'pronoun' || subject.before !== 'auch' || clause.form === 'bare' || clause.form === 'to')
    return clause;
  const also: Adverb = { kind: 'adverb', text: 'auch', position: 'sentence' };
  return { ...clause, subject: { ...subject, before: undefined }, adjuncts: [...adjuncts, also] };
}

/** ちょっと only softens a refusal. */
export function withoutSoftener(clause: Clause): Clause {
  if (!clause.negated) return clause;
  const plain = ({ adjuncts, ...rest }: Clause): Clause => ({
    ...rest,
    adjuncts: adjuncts?.filter((item) => !SOFTENERS.has(textOf(item))),
  });
  return { ...plain(clause), governs: clause.governs && plain(clause.governs) };
}

function isRedundant(adjunct: Adjunct, index: number, all: Adjunct[], clause: Clause): boolean {
  if (adjunct.kind !== 'adverb' || adjunct.before || adjunct.after) return false;
  const { text } = adjunct;
  if ([clause.object, clause.indirect].some((item) => item?.kind === 'word' && item.lemma === text)) return true;
  if ([...all.slice(0, index), ...(clause.governs?.adjuncts ?? [])].some((other) => textOf(other) === text))
    return true;
  if (clause.verb.includes(`${text}|`) || clause.verb.startsWith(`${text} `)) return true;
  if (text === 'immer' && all.some(isRecurring)) return true;
  return text === 'nur' && [clause.object, clause.predicative].some(isRestricted);
}

function isRestricted(phrase: Phrase | undefined): boolean {
  if (!phrase || phrase.kind === 'clause') return false;
  return phrase.before === 'nur' || (phrase.kind === 'noun' && phrase.numeral?.qualifier === 'nur');
}

function textOf(adjunct: Adjunct): string {
  return adjunct.kind === 'adverb' ? adjunct.text : '';
}

function setOff(adjunct: Adjunct): Adjunct {
  if (adjunct.kind !== 'adverb' || !/^(?:wenn|falls|soweit) /.test(adjunct.text)) return adjunct;
  return wordsOf(adjunct.text).length > 2 ? { ...adjunct, text: betweenCommas(adjunct.text) } : adjunct;
}

/** "Ich möchte gern gehen und mich ausruhen": a shared modal brings its adverb once. */
export function withSharedAdverbOnce(clause: Clause): Clause {
  const earlier = clause.coordinated?.at(-1);
  if (earlier?.conjunction !== 'und' || earlier.clause.verb !== clause.verb || !clause.governs) return clause;
  const said = new Set(earlier.clause.adjuncts?.map(textOf));
  return { ...clause, adjuncts: clause.adjuncts?.filter((item) => item.kind !== 'adverb' || !said.has(item.text)) };
}

const NEEDS_GRADE = wordList('de', 'needs-grade');

/** "möglichst" needs a word to grade; alone it is "nach Möglichkeit". */
export function withUtmostAlone(clause: Clause): Clause {
  const { adjuncts = [], predicative, negated, verb } = clause;
  const at = adjuncts.findIndex((item) => NEEDS_GRADE.has(textOf(item)));
  const isGraded = adjuncts.some((item, index) => index > at && item.kind !== 'prepositional');
  if (at < 0 || isGraded || predicative || negated || verb.includes(' ')) return clause;
  const text = NEEDS_GRADE.get(textOf(adjuncts[at]!))!;
  return { ...clause, adjuncts: adjuncts.with(at, { kind: 'adverb', text, position: 'sentence' }) };
}
