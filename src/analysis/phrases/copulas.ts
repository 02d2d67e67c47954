import { has } from '../../lexicon/entry.js';
import type { Lexicon } from '../../lexicon/index.js';
import type { Chain } from '../words/chain.js';
import { entryOf, isAttributive, isTopic, lastWord, openPhrase, type Phrase } from './phrases.js';
import type { Unit } from '../words/unit.js';

/* Where a copula makes a predicate, where it is left out, and where it only marks a topic. */

/** 来週でしたら without a subject of its own only raises a topic. */
function raisesTopic({ chain }: Unit, phrases: readonly Phrase[], lexicon: Lexicon): boolean {
  if (chain?.operators.length !== 0) return false;
  const conditional =
    ['if', 'when', 'whenever'].includes(chain.link ?? '') ||
    (chain.alsoCondition === true && chain.registers.includes('polite'));
  // 雨だったら is a clause: "if it rains".
  const happens = lexicon.lookup(`${lastWord(phrases.at(-1) as Phrase).word}だ`, 'v').length > 0;
  return conditional && !happens && phrases.at(-2)?.role !== 'が';
}

export function opensMatter(phrases: readonly Phrase[], { chain }: Unit): boolean {
  const matter = phrases.at(-1);
  if (
    chain?.link !== 'but' ||
    chain.operators.some((operator) => operator !== 'explained') ||
    matter?.kind !== 'nominal'
  )
    return false;
  const since = phrases.findLastIndex((phrase) => phrase.kind === 'predicate' && !isAttributive(phrase));
  const hasSubject = phrases.slice(since + 1, -1).some((phrase) => isTopic(phrase) || phrase.marks.includes('も'));
  const entry = entryOf(matter);
  // 15日ですが、… and 4名ですが、… answer a question.
  const { count, time } = lastWord(matter);
  const isSpan = lastWord(matter).word === '予定' && phrases.at(-2)?.words.at(-1)?.count !== undefined;
  const isAnswer = isSpan || count !== undefined || (time?.day ?? time?.hour) !== undefined;
  const person =
    lastWord(matter).category === 'name' ||
    has(entry, 'person') ||
    matter.words.some(({ category }) => category === 'title');
  return (
    !hasSubject &&
    !person &&
    !isAnswer &&
    phrases.at(-2)?.role !== 'が' &&
    entry?.pos !== 'adj' &&
    (!matter.role || matter.role === 'について')
  );
}

export function addCopula(phrases: Phrase[], unit: Unit, lexicon: Lexicon): void {
  const complement = phrases.at(-1);
  if (complement && raisesTopic(unit, phrases, lexicon)) {
    complement.marks.push('なら');
    complement.end = unit.end;
    return;
  }
  if (complement && complement.kind !== 'aside') {
    complement.predicative = true;
    if (complement.join === 'の') complement.marks.push('elliptic');
    delete complement.join;
  }
  phrases.push(openPhrase('predicate', unit));
}

/** 資料はどこ？ has a subject, so its last noun is a predicate. */
export function supplyCopula(phrases: Phrase[], lexicon: Lexicon): void {
  const index = phrases.findLastIndex(({ kind }) => kind !== 'aside');
  const last = phrases[index];
  if (!last || (last.kind !== 'nominal' && !has(entryOf(last), 'wh')) || isTopic(last) || last.marks.includes('も'))
    return;
  if (last.role && !['から', 'まで'].includes(last.role) && !has(last.postpositions?.[0], 'relational')) return;
  const since = phrases.findLastIndex(
    (phrase) => phrase.chain?.link !== 'nominal' && phrase.kind === 'predicate' && !isAttributive(phrase),
  );
  const isMarked = (phrase: Phrase): boolean => isTopic(phrase) || phrase.role === 'が' || phrase.marks.includes('も');
  const subject = phrases.slice(since + 1, index).findLastIndex(isMarked) + since + 1;
  // 駅まで10分。
  const measures =
    !last.role &&
    lastWord(last).category === 'count' &&
    index - 1 > since &&
    phrases[index - 1]?.role !== undefined &&
    !phrases[index - 1]?.join &&
    !['を', 'に'].includes(phrases[index - 1]?.role ?? '');
  const proposes =
    has(entryOf(last), 'wh') &&
    index > 0 &&
    (last.kind === 'adverb'
      ? has(entryOf(last), 'manner')
      : !last.role && phrases[index - 1]?.kind === 'nominal' && !phrases[index - 1]?.join);
  if (
    (!proposes && !measures && subject <= since) ||
    (phrases[subject]?.role === 'が' && phrases.slice(subject, index).some(isAttributive))
  )
    return;
  const chain: Chain = { end: last.end, form: 'finite', operators: [], registers: [], question: false, steps: 0 };
  const rest = phrases.splice(index + 1);
  addCopula(
    phrases,
    { category: 'copula', start: last.end, end: last.end, word: 'だ', entries: [], cost: 0, chain },
    lexicon,
  );
  phrases.push(...rest);
}

/** 来週はですね、…: a copula with ね after a particle only holds the floor. */
export function isInterjected({ category, chain }: Unit, before: Phrase | undefined, next: Unit | undefined): boolean {
  const marked =
    before !== undefined &&
    (before.marks.includes('は') ||
      ['が', 'を', 'に', 'で'].includes(before.role ?? '') ||
      before.chain?.form === 'te');
  return category === 'copula' && chain?.operators.join() === 'agreement' && next?.category === 'comma' && marked;
}

const marksSubject = (phrase: Phrase): boolean =>
  phrase.kind === 'nominal' &&
  (phrase.role === 'が' || (!phrase.role && (isTopic(phrase) || phrase.marks.includes('も'))));

/** 兄は医者で、弟は学生だ: between two subjects, で is the copula. */
export function restoreCopulas(phrases: Phrase[]): void {
  for (let index = phrases.length - 2, next = phrases.length; index > 0; index--) {
    const phrase = phrases[index] as Phrase;
    if (phrase.kind === 'predicate' && !isAttributive(phrase)) next = index;
    const isOrigin = phrase.role === '出身' && phrase.marks.join() === 'で';
    // 初日は9時から、二日目は10時からです: the last copula serves both.
    const last = Math.min(next, phrases.length - 1);
    const isGapped =
      phrase.comma &&
      phrase.marks.length === 0 &&
      phrases[last]?.words[0]?.category === 'copula' &&
      phrases[last - 1]?.role === phrase.role &&
      (phrase.role === 'から' || phrase.role === 'まで');
    const keepsRole = isOrigin || isGapped;
    if ((!keepsRole && (phrase.role !== 'で' || phrase.marks.length > 0)) || phrase.join || phrase.kind !== 'nominal')
      continue;
    const before = phrases.slice(Math.max(0, index - 6), index);
    const subject = before
      .slice(before.findLastIndex((other) => other.kind === 'predicate' && !isAttributive(other)) + 1)
      .findLast(marksSubject);
    const after = phrases.slice(index + 1, Math.min(next, index + 7)).find(marksSubject);
    const parallel =
      after &&
      subject &&
      ((isTopic(after) && isTopic(subject)) || (phrase.comma && (isTopic(after) || subject.role === 'が')));
    if (
      !parallel ||
      (has(entryOf(phrase), 'place') &&
        !phrase.comma &&
        !(has(entryOf(after), 'person') || lastWord(after).category === 'name'))
    )
      continue;
    const chain: Chain = { end: phrase.end, form: 'te', operators: [], registers: [], question: false, steps: 0 };
    const copula = openPhrase('predicate', {
      category: 'copula',
      start: phrase.end - 1,
      end: phrase.end,
      word: 'だ',
      entries: [],
      cost: 0,
      chain,
    });
    phrases.splice(index + 1, 0, { ...copula, comma: phrase.comma });
    Object.assign(phrase, { role: keepsRole ? phrase.role : undefined, marks: [], predicative: true, comma: false });
    next = index + 1;
  }
}
