import { has } from '../../lexicon/entry.js';
import type { Lexicon } from '../../lexicon/index.js';
import { isCondition } from '../forms.js';
import type { Chain } from '../words/chain.js';
import { is, isAdverbialAdjective, isAnimate, isCopula, isTime } from './phrase-traits.js';
import { entryOf, isAttributive, isTopic, lastWord, openPhrase, type Phrase } from './phrases.js';
import type { Unit } from '../words/unit.js';

/* Where a copula makes a predicate, where it is left out, and where it only marks a topic. */

const COPULA = { category: 'copula', word: 'だ', entries: [], cost: 0 } as const;

const isTimeAlone = (phrases: readonly Phrase[]): boolean =>
  lastWord(phrases.at(-1) as Phrase).category === 'time' && !phrases.slice(-3, -1).some(isTopic);

/** 来週でしたら without a subject of its own only raises a topic. */
function raisesTopic({ chain }: Unit, phrases: readonly Phrase[], lexicon: Lexicon): boolean {
  if (chain?.operators.length !== 0) return false;
  const conditional =
    isCondition(chain.link) ||
    (chain.alsoCondition === true && (chain.registers.includes('polite') || isTimeAlone(phrases)));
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
  const isSpan = is(matter, 'planned-span') && phrases.at(-2)?.words.at(-1)?.count !== undefined;
  const isAnswer = isSpan || count !== undefined || (time?.day ?? time?.hour) !== undefined;
  const person =
    lastWord(matter).category === 'name' ||
    has(entry, 'person') ||
    matter.words.some(({ category }) => category === 'title');
  // そろそろ夕方ですが, 定番ですが: these state something of their own.
  const isRemark =
    is(matter, 'remark', 'weather', 'season') || phrases.at(-2)?.kind === 'adverb' || time?.dayPart !== undefined;
  return (
    !hasSubject &&
    !isRemark &&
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

/** 港とは、船が泊まる場所: a topic or a first description, with no finished clause since, waits for a noun. */
function endsDefinition(before: readonly Phrase[], last: Phrase): boolean {
  const isFinished = (phrase: Phrase): boolean =>
    phrase.chain !== undefined && (phrase.chain.form === 'ending' || phrase.chain.registers.includes('polite'));
  const opens = (phrase: Phrase): boolean =>
    (isTopic(phrase) && !phrase.role) ||
    (isCopula(phrase) && phrase.comma && ['te', 'i'].includes(phrase.chain?.form ?? ''));
  const isAfterthought =
    before.at(-1)?.comma && before.at(-1)?.kind === 'predicate' && (isTime(last) || isAnimate(last));
  return !last.role && !isAfterthought && before.some(opens) && !before.some(isFinished);
}

/** 資料はどこ？ has a subject, so its last noun is a predicate. */
export function supplyCopula(phrases: Phrase[], lexicon: Lexicon): void {
  const index = phrases.findLastIndex(({ kind }) => kind !== 'aside');
  const last = phrases[index];
  if (!last || (last.kind !== 'nominal' && !is(last, 'wh')) || isTopic(last) || last.marks.includes('も')) return;
  // 今日も一日よろしく: the formula is the predicate.
  if (!last.comma && lastWord(phrases[index + 1] ?? last).category === 'formula') return;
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
    is(last, 'wh') &&
    index > 0 &&
    (last.kind === 'adverb'
      ? is(last, 'manner')
      : !last.role &&
        !phrases[index - 1]?.join &&
        (phrases[index - 1]?.kind === 'nominal' || !!phrases[index - 1]?.chain?.link));
  const isStated =
    subject > since && !(phrases[subject]?.role === 'が' && phrases.slice(subject, index).some(isAttributive));
  if (!proposes && !measures && !isStated && !endsDefinition(phrases.slice(0, index), last)) return;
  const chain: Chain = { end: last.end, form: 'finite', operators: [], registers: [], question: false, steps: 0 };
  const rest = phrases.splice(index + 1);
  addCopula(phrases, { ...COPULA, start: last.end, end: last.end, chain }, lexicon);
  phrases.push(...rest);
}

/** 音を小さく。 asks to make it so, and in 事故なんてかわいそうに。 the adjective is the predicate. */
export function finishAdverbial(phrases: Phrase[], lexicon: Lexicon): void {
  const last = phrases.at(-1);
  if (!last?.chain || !isAdverbialAdjective(last) || is(last, 'approves')) return;
  const clause = phrases.slice(
    phrases.findLastIndex((other) => other !== last && other.chain && !isAttributive(other)) + 1,
    -1,
  );
  const entries = lexicon.lookup('する', 'v');
  if (clause.some(({ role }) => role === 'を') && entries[0]) {
    const verb = addedPredicate(last.end, last.end);
    verb.chain!.operators.push('request');
    phrases.push({ ...verb, words: [{ ...lastWord(verb), category: 'verb', word: entries[0].word, entries }] });
  } else if (phrases.slice(0, -1).some(({ kind }) => kind === 'nominal' || kind === 'predicate')) {
    last.chain = { ...last.chain, form: 'finite' };
  }
}

/** 来週はですね、…, これさ、…: after a particle, a pronoun or an adverb, a copula with ね or さ only holds the floor. */
export function isInterjected(
  { category, chain, start, end }: Unit,
  before: Phrase | undefined,
  next: Unit | undefined,
): boolean {
  const marked =
    before !== undefined &&
    (before.marks.includes('は') ||
      ['が', 'を', 'に', 'で'].includes(before.role ?? '') ||
      before.chain?.form === 'te');
  const isFragment =
    before &&
    end === start + 1 &&
    chain?.form === 'ending' &&
    (before.kind === 'adverb' || (lastWord(before).category === 'pronoun' && !is(before, 'wh')));
  return (
    category === 'copula' &&
    next?.category === 'comma' &&
    (isFragment || (marked && chain?.operators.join() === 'agreement'))
  );
}

/** What a predicate that is said again keeps of its endings. The last clause gives it tense and mood. */
const INNER_OPERATORS = /^(?:not|can|passive|causative|progressive)/;

/** A te-form that the text only implies: of the given predicate, or else of the copula. */
export function addedPredicate(start: number, end: number, like?: Phrase): Phrase {
  const operators = like?.chain?.operators.filter((operator) => INNER_OPERATORS.test(operator)) ?? [];
  const chain: Chain = { end, form: 'te', operators, registers: [], question: false, steps: 0 };
  return openPhrase('predicate', { ...(like ? lastWord(like) : COPULA), start, end, chain });
}
