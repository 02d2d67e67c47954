import { type Entry, has, hasAny } from '../../lexicon/entry.js';
import type { Lexicon } from '../../lexicon/index.js';
import type { Adverb, Argument, Clause, Modifier } from '../../rqlf/source.js';
import { idiomSpellings, predicateSpellings } from '../phrases/phrase-traits.js';
import { lastWord, type Phrase, startOf } from '../phrases/phrases.js';
import { chooseSense, fittingSense } from './senses.js';
import { argumentOf, isA, modifiersOf } from '../traits.js';
import { adverbOf } from '../supplied.js';

interface Match {
  entries: readonly Entry[];
  argument: Argument;
  particle: string;
  /** The idiom spells out the argument's modifiers too. */
  whole: boolean;
}

function matchArgument(
  argument: Argument,
  phrase: Phrase,
  predicate: Phrase,
  text: string,
  lexicon: Lexicon,
): Match | undefined {
  const swapsCase = predicate.chain?.operators.some((operator) => /^(?:can|passive|want|resultative)/.test(operator));
  const particles = argument.role === '' || argument.role === 'extent' ? ['が', 'を', ''] : [argument.role];
  if (argument.role === 'が' && swapsCase) particles.push('を');
  if (argument.role === 'へ') particles.push('に');
  const spelt = text.slice(startOf(phrase), phrase.words.at(-1)?.end);
  const idioms = predicateSpellings(predicate).map((spelling) => lexicon.idioms(spelling));
  for (const [whole, spellings] of [
    [true, phrase.dependents.length > 0 ? [spelt] : []],
    [false, idiomSpellings(phrase)],
  ] as const) {
    for (const particle of particles) {
      const wanted = spellings.map((spelling) => spelling + particle);
      const entries: Entry[] = [];
      for (const listed of idioms)
        for (const idiom of listed) if (wanted.includes(idiom.argument)) entries.push(idiom.entry);
      if (entries.length > 0) return { entries, argument, particle, whole };
    }
  }
  // 勉強をする is 勉強する.
  if (!predicateSpellings(predicate).some((word) => word === 'する' || word === 'できる')) return undefined;
  if (!particles.includes(predicateSpellings(predicate).includes('する') ? 'を' : 'が')) return undefined;
  const entries = idiomSpellings(phrase)
    .map((spelling) => lexicon.lookup(`${spelling}する`, 'v'))
    .find(({ length }) => length > 0);
  return entries && { entries, argument, particle: 'する', whole: false };
}

/** もっと気をつける, 何の役にも立たない: what seemed to count the noun grades the whole idiom. */
function degreeOf(modifier: Modifier, clause: Clause, lexicon: Lexicon): Adverb | undefined {
  if (modifier.type !== 'determiner' || has(modifier.entry, 'ungraded')) return undefined;
  const senses = has(modifier.entry, 'absorbs')
    ? lexicon.supplied('at-all')
    : lexicon.lookup(modifier.entry.word, 'adv');
  const entry = chooseSense(senses, { clause });
  const grades = hasAny(entry, 'degree', 'amount');
  return entry && grades ? adverbOf(entry) : undefined;
}

/** An idiom can take over a possessor and turn an adjective into an adverb, but loses any other modifier. */
function absorb({ argument, whole, particle, entries }: Match, clause: Clause, lexicon: Lexicon): boolean {
  const all = whole ? [] : modifiersOf(argument.value);
  const degrees = all.flatMap((modifier) => degreeOf(modifier, clause, lexicon) ?? []);
  const modifiers = all.filter((modifier) => !degreeOf(modifier, clause, lexicon));
  if (
    argument.value.kind === 'coordination' ||
    (entries.some(({ en }) => en.startsWith('have ')) && modifiers.some(({ type }) => type === 'quality')) ||
    argument.marks.some((mark) => mark === 'しか' || mark === 'だけ')
  )
    return false;
  const takesClause = entries.some((entry) => hasAny(entry, 'inf', 'ing'));
  if (
    !modifiers.every(
      (modifier) =>
        modifier.type === 'of' ||
        (modifier.type === 'content' && takesClause) ||
        (modifier.type === 'quality' && particle !== 'する'),
    )
  )
    return false;
  clause.adverbs.push(...degrees);
  clause.arguments = clause.arguments.flatMap((other) => {
    if (other !== argument) return [other];
    return modifiers.flatMap((modifier): Argument[] => {
      if (modifier.type === 'quality') return [{ role: 'manner', value: modifier.quality, marks: ['attribute'] }];
      if (modifier.type === 'content')
        return [{ role: 'を', value: { ...modifier.clause, link: 'nominal' }, marks: [] }];
      if (modifier.type !== 'of') return [];
      const role = modifier.role === 'の' && particle === 'する' ? 'を' : modifier.role;
      return [
        {
          role: modifier.value.kind === 'time' ? modifier.role.replace(/^の$/, 'time') : role,
          value: modifier.value,
          postposition: modifier.postposition,
          marks: [],
        },
      ];
    });
  });
  return true;
}

/** 馬鹿にする, きれいにする: the fixed part may be read as an adjective or an adverb. */
function takeAdverbialIdiom(
  clause: Clause,
  predicate: Phrase,
  text: string,
  lexicon: Lexicon,
): readonly Entry[] | undefined {
  const phrase = predicate.dependents.at(-1);
  const isAdverb = phrase?.kind === 'adverb' && !phrase.role && !phrase.predicative;
  const isAdjective = phrase?.kind === 'predicate' && clause.arguments.at(-1)?.value.kind === 'quality';
  if (!phrase || phrase.dependents.length > 0 || (!isAdverb && !isAdjective)) return undefined;
  const entries = predicateSpellings(predicate)
    .flatMap((spelling) => lexicon.idioms(spelling))
    .filter((idiom) => idiom.argument === text.slice(phrase.start, phrase.end))
    .map(({ entry }) => entry);
  if (!fittingSense(entries, { clause })) return undefined;
  (isAdverb ? clause.adverbs : clause.arguments).pop();
  return entries;
}

/** Finds an idiom among the predicate's arguments, takes its fixed part out of the clause, and returns its senses. */
export function takeIdiom(
  clause: Clause,
  predicate: Phrase,
  phrases: ReadonlyMap<Argument, Phrase>,
  text: string,
  lexicon: Lexicon,
): readonly Entry[] | undefined {
  const adverbial = takeAdverbialIdiom(clause, predicate, text, lexicon);
  if (adverbial) return adverbial;
  for (const argument of clause.arguments.toReversed()) {
    const phrase = phrases.get(argument);
    if (phrase?.kind !== 'nominal' || phrase.postpositions || argument.marks.includes('amount')) continue;
    // 会議は午後にする sets a time, and 食事はどうする asks what to do. Neither is 会議をする or 食事をする.
    if (
      predicateSpellings(predicate).includes('する') &&
      argument.role === '' &&
      (isA(argumentOf(clause, 'に')?.value ?? clause, 'time') ||
        clause.adverbs.some((adverb) => isA(adverb, 'wh') && isA(adverb, 'manner')))
    )
      continue;
    const match = matchArgument(argument, phrase, predicate, text, lexicon);
    if (!match || (match.entries.every(({ when }) => when.length > 0) && !fittingSense(match.entries, { clause })))
      continue;
    // 晩ご飯、何が食べたい has its object already.
    const isWanted = clause.operators.some((operator) => /^(?:want|can)/.test(operator));
    const hasObject = clause.arguments.some(
      ({ role, value }) => role === 'を' || (isA(value, 'asks-what') && (role === '' || (role === 'が' && isWanted))),
    );
    if (argument.role === '' && match.particle === 'を' && hasObject) continue;
    // 店は開いている is not 店を開く: the verb has a sense with this noun as its subject.
    const asSubject = { ...clause, arguments: [{ ...argument, role: 'が' }] };
    const describes = fittingSense(lastWord(predicate).entries, { clause: asSubject })?.when.some((condition) =>
      condition.startsWith('が:'),
    );
    if (argument.role === '' && match.particle === 'を' && describes) continue;
    const possessed =
      !match.whole &&
      modifiersOf(argument.value).some(
        (modifier) => modifier.type === 'of' && modifier.role === 'の' && modifier.value.kind !== 'time',
      );
    const takesPossessor =
      (match.particle === 'する' && match.entries.some((entry) => has(entry, 'tr') || entry.enFrame !== '')) ||
      match.particle === 'が' ||
      match.entries.some(({ enFrame }) => enFrame.includes('の='));
    // 大学の授業がある: only a person can become the idiom's subject.
    const byThing =
      match.particle === 'が' &&
      !match.entries.some(({ enFrame }) => enFrame.includes('の=')) &&
      modifiersOf(argument.value).some(
        (modifier) =>
          modifier.type === 'of' &&
          (isA(modifier.value, 'organisation') || (isA(modifier.value, 'activity') && !has(match.entries[0], 'thing'))),
      );
    // あなたの報告をする: the report is yours, and is not about you.
    const isOwn =
      match.particle === 'する' &&
      !has(match.entries[0], 'social') &&
      modifiersOf(argument.value).some((modifier) => modifier.type === 'of' && modifier.value.kind === 'person');
    if ((possessed && (!takesPossessor || byThing || isOwn)) || !absorb(match, clause, lexicon)) continue;
    if (match.particle === 'する' && predicateSpellings(predicate).includes('できる')) clause.operators.unshift('can');
    const possessor = clause.arguments.find(({ role }) => role === 'の');
    if (possessor && !match.entries.some(({ enFrame }) => enFrame.includes('の='))) possessor.role = '';
    if (argument.value.kind === 'noun' && argument.value.honorific && match.particle === 'が')
      clause.registers.push('honorific');
    return match.entries;
  }
  return undefined;
}
