import type { Adverb, Clause, Phrase } from '../../rqlf/target.js';
import { isRecurring } from './amounts.js';
import { wordsOf } from './grammar.js';
import { betweenCommas } from './punctuation.js';
import { withRanges } from './time-ranges.js';

type Adjunct = NonNullable<Clause['adjuncts']>[number];

/** A word adds nothing beside one that matches. Japanese says many of these twice, by an adverb and by an ending. */
const IMPLIED_BY = new Map([
  [
    'wohl',
    /^(?:auf jeden Fall|bestimmt|sicher|sicherlich|wahrscheinlich|vielleicht|vermutlich|voraussichtlich|jeden Moment)$/,
  ],
  ['vielleicht', /^(?:möglicherweise|eventuell)$/],
  ['jetzt', /^gerade$/],
  ['gerade jetzt', /^gerade$/],
  ['einmal', /^(?:schon einmal|noch nie|mal)$/],
  ['mal', /^(?:noch einmal|schon (?:ein)?mal|kurz)$/],
  ['schon', /^(?:schon einmal|bereits)$/],
  ['früher', /^noch nie$/],
  ['immer', /^(?:jeden|jede|jedes) |^(?:täglich|möglichst|normalerweise)$/],
  ['inzwischen', /^(?:danach|endlich|allmählich|plötzlich|jetzt|bald|schließlich|in letzter Zeit|später)$/],
  ['miteinander', /einander$/],
  ['wieder', /. wieder$/],
  ['da', /^zusammen$/],
  ['fast', /^beinahe$/],
  ['schon einmal', /^(?:mehrmals|oft|(?:zwei|drei|vier|fünf)mal)$/],
  ['unbedingt', /^auf jeden Fall$/],
  ['also', /^(?:dann|deshalb|daher)$/],
]);

/** Settles the small words of a clause among themselves. */
export function withIdiomaticAdjuncts(original: Clause): Clause {
  const clause = withoutSoftener(withAlsoAfterVerb(original));
  if (!clause.adjuncts?.length) return clause;
  const adjuncts = withRanges(clause.adjuncts).filter(
    (adjunct, index, all) => !isRedundant(adjunct, index, all, clause),
  );
  return { ...clause, adjuncts: adjuncts.map(setOff) };
}

/** "Ich komme auch" rather than "Auch ich komme". */
function withAlsoAfterVerb(clause: Clause): Clause {
  const { subject, adjuncts = [] } = clause;
  if (subject?.kind !== 'pronoun' || subject.before !== 'auch' || clause.form === 'bare' || clause.form === 'to')
    return clause;
  const also: Adverb = { kind: 'adverb', text: 'auch', position: 'sentence' };
  return { ...clause, subject: { ...subject, before: undefined }, adjuncts: [...adjuncts, also] };
}

/** ちょっと only softens a refusal. */
function withoutSoftener(clause: Clause): Clause {
  if (!clause.negated) return clause;
  const plain = ({ adjuncts, ...rest }: Clause): Clause => ({
    ...rest,
    adjuncts: adjuncts?.filter((item) => textOf(item) !== 'ein bisschen'),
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
  if (text === 'immer' && all.some((other) => isRecurring(other) || textOf(other) === 'unbedingt')) return true;
  if (text === 'nur' && [clause.object, clause.predicative].some(isRestricted)) return true;
  const implying = IMPLIED_BY.get(text);
  return (
    implying !== undefined &&
    [...all, ...(clause.governs?.adjuncts ?? [])].some((other) => other !== adjunct && implying.test(textOf(other)))
  );
}

function isRestricted(phrase: Phrase | undefined): boolean {
  if (!phrase || phrase.kind === 'clause') return false;
  return phrase.before === 'nur' || (phrase.kind === 'noun' && phrase.numeral?.qualifier === 'nur');
}

function textOf(adjunct: Adjunct): string {
  return adjunct.kind === 'adverb' ? adjunct.text : '';
}

/** An adverb that is a clause ("wenn es recht ist") stands between commas. */
function setOff(adjunct: Adjunct): Adjunct {
  if (adjunct.kind !== 'adverb' || !/^(?:wenn|falls|soweit) /.test(adjunct.text)) return adjunct;
  return wordsOf(adjunct.text).length > 2 ? { ...adjunct, text: betweenCommas(adjunct.text) } : adjunct;
}
