import type { Clause, NounPhrase, Phrase } from '../../../rqlf/target.js';
import { isEs } from '../clause-chain.js';

/* Words of amount that Japanese puts beside the verb, and German in the phrase that they measure. */

type Adjunct = NonNullable<Clause['adjuncts']>[number];

const isAdverb = (item: Phrase, pattern: RegExp): boolean =>
  item.kind === 'adverb' && !item.before && !item.after && pattern.test(item.text);

/** "viele Fahrer", "so viel Geld", "zu viele Fehler". */
export function withAmountInObject(clause: Clause): Clause {
  const { object, adjuncts = [] } = clause;
  // The amount is the object: "Er erwartet zu viel".
  if (isEs(object) && adjuncts.some((item) => isAdverb(item, /^zu viel$/))) return { ...clause, object: undefined };
  if (object?.kind !== 'noun' || object.definiteness === 'def' || object.numeral || object.possessor) return clause;
  const graded = object.determiner === 'viel' || object.determiner === 'wenig';
  if (!graded && (object.determiner || object.number !== 'plural')) return clause;
  const amount = adjuncts.find((item) => isAdverb(item, graded ? /^so(?: sehr)?$/ : /^(?:zu |so )?viel$/));
  if (amount?.kind !== 'adverb') return clause;
  const determiner = graded ? `so ${object.determiner}` : amount.text;
  return { ...clause, object: { ...object, determiner }, adjuncts: adjuncts.filter((item) => item !== amount) };
}

/** "fast jeden Tag", "fast immer". */
export function withAlmostBeforeAlways(clause: Clause): Clause {
  const { adjuncts = [] } = clause;
  const almost = adjuncts.find((item) => isAdverb(item, /^fast$/));
  const always = adjuncts.find((item) => isRecurring(item) || isAdverb(item, /^(?:immer|nie|überall)$/));
  if (!almost || !always) return clause;
  const joined = adjuncts.flatMap((item): Adjunct[] =>
    item === almost ? [] : [item === always ? { ...item, before: 'fast' } : item],
  );
  return { ...clause, adjuncts: joined };
}

export function isRecurring(item: Phrase): boolean {
  return item.kind === 'prepositional' && item.object.kind === 'time' && item.object.time.every !== undefined;
}

/** What one likes to do is done to many: "Sie malt gern Bilder". */
export function withHabitInPlural(clause: Clause): Clause {
  const { object, adjuncts = [] } = clause;
  const likes = adjuncts.some(
    (item) => isAdverb(item, /^(?:sehr )?gern$/) && 'position' in item && item.position === 'manner',
  );
  if (!likes || clause.tense === 'conditional' || object?.kind !== 'noun' || !isOneOfMany(object)) return clause;
  return { ...clause, object: { ...object, number: 'plural' } };
}

function isOneOfMany({ definiteness, determiner, numeral, noun }: NounPhrase): boolean {
  return definiteness === 'indef' && !determiner && !numeral && !noun.mass && /\p{L}/u.test(noun.plural ?? '');
}
