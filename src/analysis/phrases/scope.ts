import { type Entry, has } from '../../lexicon/entry.js';
import type { Lexicon } from '../../lexicon/index.js';
import { type Candidate, candidatesOf } from './attachment/candidates.js';
import { priorOf } from './attachment/cues.js';
import { sharedClasses } from './attachment/nouns.js';
import { relationOf } from './attachment/relations.js';
import { isEmbedded } from './attachment/standing.js';
import { is } from './phrase-traits.js';
import { lastWord, type Phrase } from './phrases.js';

/*
 * The parser hangs a phrase that bears on several clauses or nouns on the last of them, as the treebanks do. German
 * and English say it with the first.
 */

const isItemOf = (item: Phrase, list: Phrase): boolean =>
  ['conjunct', 'and', 'list', 'range'].includes(relationOf(item, list) ?? '');

/** この皿とコップ: the first item takes the modifier. */
function firstItem(list: Phrase, original: Phrase): Phrase {
  const [item] = list.dependents;
  return item && item.start > original.start && isItemOf(item, list) ? firstItem(item, original) : list;
}

/** 彼は朝起きて、走る: the first clause that can have the topic takes it. */
function firstClause(topic: Phrase, candidates: readonly Candidate[]): Phrase | undefined {
  const reach = candidates.slice(0, candidates.findIndex(({ head }) => head === topic.head) + 1);
  const sharing = reach.filter(({ cues, head }) => priorOf(cues) > 0 || head === topic.head);
  return sharing.sort((a, b) => b.prior - a.prior)[0]?.head;
}

function addPostposition(phrase: Phrase, postpositions: readonly Entry[]): void {
  Object.assign(phrase, { role: postpositions[0]?.word, postpositions, join: 'の', marks: [] });
}

const isCount = (phrase: Phrase): boolean => lastWord(phrase).category === 'count';

/** 大人2名、子供1名の3名 */
const isBreakdown = (list: Phrase, total: Phrase): boolean =>
  list.join === 'の' &&
  !list.role &&
  isCount(total) &&
  isCount(list) &&
  list.dependents.some((item) => isCount(item) && isItemOf(item, list));

/** 寺など古い建物 is "old buildings such as temples". */
const exemplifies = ({ role, marks, kind }: Phrase): boolean => kind === 'nominal' && !role && marks.join() === 'など';

const isNominal = ({ kind }: Phrase): boolean => kind === 'nominal';
const isCore = ({ kind, role, predicative }: Phrase): boolean =>
  kind === 'nominal' && !predicative && ['が', 'を', undefined].includes(role);

/** 他に駅に近い宿はありますか asks for another inn, and not for another station. */
function giveToNoun(adverb: Phrase, next: Phrase | undefined, lexicon: Lexicon): void {
  const unit = lastWord(adverb);
  const entries = lexicon.lookup(unit.word, 'det').filter((entry) => has(entry, 'finds-noun'));
  if (entries.length === 0) return;
  const above: Phrase[] = [];
  for (let phrase = next; phrase; phrase = phrase.head) above.push(phrase);
  const inMain = above.find((phrase) => isCore(phrase) && !!phrase.head && !isEmbedded(phrase.head));
  const noun = inMain ?? (next?.kind === 'nominal' && !adverb.comma ? above.findLast(isNominal) : undefined);
  if (noun)
    Object.assign(adverb, { kind: 'determiner', words: [{ ...unit, category: 'determiner', entries }], head: noun });
}

/** A copy of the phrases, in the same order, as the clause builder wants them. */
export function narrowScopes(phrases: readonly Phrase[], lexicon: Lexicon): Phrase[] {
  const copies = new Map(phrases.map((phrase): [Phrase, Phrase] => [phrase, { ...phrase, dependents: [] }]));
  const ranges: Phrase[] = [];
  let next: Phrase | undefined;
  for (const [phrase, copy] of [...copies].reverse()) {
    if (copy.kind === 'aside') continue;
    const head = phrase.head && copies.get(phrase.head);
    const relation = head && head.start >= copy.end ? relationOf(phrase, phrase.head!) : undefined;
    copy.head = head;
    if (relation === 'topic') copy.head = firstClause(copy, candidatesOf(copy, next, lexicon)) ?? head;
    if (relation === 'modifier') copy.head = firstItem(head!, copy);
    // 右から三番目の本 is the third book from the right.
    if (relation === 'way' && head?.join === 'の' && lastWord(head).count?.numeral.ordinal)
      copy.head = head.head ?? head;
    if (copy.kind === 'adverb') giveToNoun(copy, next, lexicon);
    if (relation === 'range' && !head!.join) ranges.push(copy);
    // 駅を中心に is "in the centre of the station".
    if (relation === 'object') Object.assign(copy, { role: undefined, join: 'の' });
    const isGeneral = relation === 'modifier' && (sharedClasses(copy, head!) > 0 || is(head, 'light'));
    if (exemplifies(copy) && (relation === 'example' || isGeneral))
      addPostposition(copy, lexicon.supplied('gives-example'));
    if (head && isBreakdown(phrase, head)) addPostposition(copy, lexicon.supplied('gives-parts'));
    copy.head?.dependents.unshift(copy);
    next = copy;
  }
  // Both ends of a range are arguments of the clause.
  for (const from of ranges) {
    const to = from.head as Phrase;
    to.dependents.splice(to.dependents.indexOf(from), 1);
    from.head = to.head;
    to.head?.dependents.splice(to.head.dependents.indexOf(to), 0, from);
  }
  return [...copies.values()];
}
