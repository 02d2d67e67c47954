import { type Entry, has, hasAny } from '../../lexicon/entry.js';
import type { Lexicon } from '../../lexicon/index.js';
import type { Analysis } from '../index.js';
import { carries, is } from '../phrases/phrase-traits.js';
import { isTopic, lastWord, type Phrase } from '../phrases/phrases.js';
import { partyAndStay } from './party.js';

/* Where, what for, how many and how long. The words are in lexicon/groups/negotiation/. */

export interface Occasion {
  wording: string;
  /** 会議がある, 会議中: it stands as a reason against a time would. */
  mayExcuse: boolean;
}

export interface Particulars {
  people?: number;
  nights?: number;
  place?: string;
  occasions: Occasion[];
}

const LONGEST_WORDING = 60;

function headCount(counts: readonly number[], text: string, lexicon: Lexicon): number | undefined {
  if (counts.length < 2) return counts[0];
  const names = (flag: string): boolean =>
    lexicon.groupWords(flag).some((word) => lexicon.lookup(word)[0]?.spellings.some((one) => text.includes(one)));
  if (names('in-total')) return Math.max(...counts);
  return names('adults') && names('minors') ? counts.reduce((sum, one) => sum + one) : counts.at(-1);
}

/** The first of the の-phrases before a noun, short of a time; or else the noun. */
function firstOf(phrase: Phrase, phrases: readonly Phrase[]): number {
  const belongs = (other?: Phrase): boolean =>
    other?.join === 'の' &&
    other.words.every(
      ({ category, entries }) => !['time', 'count', 'pronoun'].includes(category) && !has(entries[0], 'time'),
    );
  let first = phrases.indexOf(phrase);
  while (belongs(phrases[first - 1])) first--;
  return first;
}

function wording(phrase: Phrase, { phrases, sentence }: Analysis): string {
  const start = phrases[firstOf(phrase, phrases)]?.words.find(({ category }) => category !== 'time')?.start;
  return sentence.text.slice(start, phrase.words.at(-1)?.end).slice(0, LONGEST_WORDING);
}

const proposesMeeting = (phrase: Phrase): boolean =>
  carries(phrase, 'volitional') ||
  phrase.words.some(({ entries }) => entries.some((entry) => hasAny(entry, 'meets-there', 'asks-how')));

function isMeetingPlace(phrase: Phrase, { phrases, sentence }: Analysis): boolean {
  const word = lastWord(phrase);
  if (phrase.kind !== 'nominal' || phrase.join || phrase.afterWh || word.category === 'pronoun') return false;
  if (is(phrase, 'wh', 'meeting-place')) return false;
  const label = phrases[firstOf(phrase, phrases) - 1];
  if (label && is(label, 'meeting-place') && isTopic(label) && !label.role) return true;
  const isPlace = is(phrase, 'place', 'company') || word.nameType === 'place';
  if (!isPlace || !/^(?:で(?![すしはも])|に(?![はも]))/.test(sentence.text.slice(word.end))) return false;
  const isLast = /^で?[ね。!]*$/.test(sentence.text.slice(phrase.end));
  return isLast || phrases.slice(phrases.indexOf(phrase) + 1).some(proposesMeeting);
}

function placeIn(analysis: Analysis): string | undefined {
  const { phrases } = analysis;
  // A journey has two places, and neither is where people meet.
  if (phrases.some((phrase) => phrase.role === 'から' && lastWord(phrase).category !== 'time')) return undefined;
  const place = phrases.findLast((phrase) => isMeetingPlace(phrase, analysis));
  return place && wording(place, analysis);
}

const isOccasion = (entry: Entry): boolean => hasAny(entry, 'meeting', 'occasion') && !has(entry, 'mere-engagement');

function occasionsIn(analysis: Analysis, lexicon: Lexicon): Occasion[] {
  const { text } = analysis.sentence;
  const others = lexicon.groupWords('another-one').flatMap((word) => lexicon.usual(word, 'det')?.spellings ?? []);
  return analysis.phrases
    .filter((phrase) => phrase.kind === 'nominal' && lastWord(phrase).entries.some(isOccasion))
    .filter(({ start }) => !others.some((word) => text.endsWith(word, start)))
    .map((phrase) => ({
      wording: wording(phrase, analysis),
      mayExcuse: /^(?:[がでも]|なので|中|だ)/.test(text.slice(phrase.words.at(-1)?.end)),
    }));
}

export function particularsOf(text: string, analyses: readonly Analysis[], lexicon: Lexicon): Particulars {
  const { heads, nights } = partyAndStay(text, lexicon);
  return {
    people: headCount(heads, text, lexicon),
    nights: nights.at(-1),
    place: analyses.map(placeIn).findLast(Boolean),
    occasions: analyses.flatMap((analysis) => occasionsIn(analysis, lexicon)),
  };
}
