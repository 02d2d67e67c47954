import type { Analysis } from '../analysis/index.js';
import { entryOf, lastWord, type Phrase } from '../analysis/phrases/phrases.js';
import { NUMBER, numberValue } from '../analysis/words/numbers.js';
import { type Entry, has } from '../lexicon/entry.js';
import type { Agenda, Details } from './agenda.js';

const HEADS = new RegExp(`(?<![\\d第])(${NUMBER})(?:名(?!前)|人(?![前目部用気]|[当あ]たり))`, 'g');
const PARTNER_HEADS = /\b(\d{1,3}) (?:people|persons|guests|of us|Personen|Gäste|Leute)/i;
/** 一人5千円 and 10名まで入れます count nobody who comes. */
const NOT_A_PARTY = /^様?(?:[、で]?\d+(?:,\d+)?[千万]?円|\d+泊\d|まで|以上|につき|ずつ)/;
const NIGHTS = new RegExp(`(${NUMBER})泊(?![あ当]たり|目|[、で]?\\d+(?:,\\d+)?[千万]?円|ではな|じゃな)`, 'g');
const MOST_NIGHTS = 366;
const MOST_PEOPLE = 100_000;
const LONGEST_DETAIL = 60;
const MEETS_THERE =
  /待ち|集合|会[いおう]|伺|お越し|来て|いらし|行[いな]|開催|ましょう|しよう|どう|いかが|お願い|予約|^で?[ね。!]*$/;

function headCount(text: string): number | undefined {
  const counts = [...text.matchAll(HEADS)]
    .filter((match) => !NOT_A_PARTY.test(text.slice(match.index + match[0].length)))
    .map(([, number = '']) => numberValue(number));
  const isItemised =
    /大人/.test(text) && /子[供ど]|小人|幼児|[小中]学生/.test(text) && !/計|全部で|合わせて/.test(text);
  const count = isItemised
    ? counts.reduce((sum, one) => sum + one, 0)
    : /計|全部で|合わせて/.test(text)
      ? Math.max(...counts)
      : counts.at(-1);
  const people = count ?? Number(PARTNER_HEADS.exec(text)?.[1]);
  return Number.isInteger(people) && people > 0 && people < MOST_PEOPLE ? people : undefined;
}

/** The noun with the の-phrases before it, short of a time. */
function wording(phrase: Phrase, { phrases, sentence }: Analysis): string {
  let first = phrases.indexOf(phrase);
  const belongs = (other?: Phrase): boolean =>
    other?.join === 'の' &&
    other.words.every(
      ({ category, entries }) => !['time', 'count', 'pronoun'].includes(category) && !has(entries[0], 'time'),
    );
  while (belongs(phrases[first - 1])) first--;
  const start = phrases[first]?.words.find(({ category }) => category !== 'time')?.start;
  return sentence.text.slice(start, phrase.words.at(-1)?.end).slice(0, LONGEST_DETAIL);
}

function placeIn(analysis: Analysis): string | undefined {
  const { phrases, sentence } = analysis;
  // A journey has two places, and neither is where people meet.
  if (phrases.some((phrase) => phrase.role === 'から' && lastWord(phrase).category !== 'time')) return undefined;
  const place = phrases.findLast((phrase) => {
    const [entry, word] = [entryOf(phrase), lastWord(phrase)];
    if (phrase.kind !== 'nominal' || has(entry, 'wh') || word.category === 'pronoun' || phrase.afterWh) return false;
    if (phrase.join || word.word === '場所' || word.word === '会場') return false;
    if (/(?:場所|会場)は、?$/.test(sentence.text.slice(0, sentence.text.indexOf(wording(phrase, analysis)))))
      return true;
    const isPlace = has(entry, 'place') || has(entry, 'company') || word.nameType === 'place';
    return (
      isPlace &&
      /^(?:で(?![すしはも])|に(?![はも]))/.test(sentence.text.slice(word.end)) &&
      MEETS_THERE.test(sentence.text.slice(phrase.end))
    );
  });
  return place && wording(place, analysis);
}

const isOccasion = (entry: Entry): boolean =>
  (has(entry, 'meeting') || has(entry, 'occasion')) && !has(entry, 'mere-engagement');

/** Once a time is on the table, 会議があります gives a reason against it. */
function purposeIn(analysis: Analysis, hasSlots: boolean): string | undefined {
  const purpose = analysis.phrases.find((phrase) => {
    const isExcuse =
      hasSlots && /^(?:[がでも]|なので|中|だ)/.test(analysis.sentence.text.slice(phrase.words.at(-1)?.end));
    const isOther = /(?:別|他|ほか|前)の$/.test(analysis.sentence.text.slice(0, phrase.start));
    return phrase.kind === 'nominal' && !isExcuse && !isOther && lastWord(phrase).entries.some(isOccasion);
  });
  return purpose && wording(purpose, analysis);
}

/** The first purpose stands; a later place or head count replaces an earlier one. */
export function withDetails({ details, slots }: Agenda, text: string, analyses: readonly Analysis[]): Details {
  const people = headCount(text) ?? details.people;
  const place = analyses.map(placeIn).findLast(Boolean) ?? details.place;
  const purpose = details.purpose ?? analyses.map((analysis) => purposeIn(analysis, slots.length > 0)).find(Boolean);
  const stay = numberValue([...text.matchAll(NIGHTS)].at(-1)?.[1] ?? '0');
  const nights = Number.isInteger(stay) && stay > 0 && stay <= MOST_NIGHTS ? stay : details.nights;
  return { ...(nights && { nights }), ...(place && { place }), ...(purpose && { purpose }), ...(people && { people }) };
}
