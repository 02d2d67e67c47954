import type { Description, TimeMention } from '../../calendar/mention.js';
import type { PlainText } from '../../text/plain-text.js';
import type { CueFinder, CueKind } from './cues.js';

/** A time expression as it was typed, with the cues on either side of it. */
export interface CuedTime {
  text: string;
  time: Description;
  cues: string[];
}

/** About a clause: the part of an utterance that makes one move. */
export interface Stretch {
  /** As it was typed. */
  text: string;
  cues: string[];
  times: CuedTime[];
  endsSentence: boolean;
  /** Which of the analysed sentences it ends, if any. */
  sentence?: number;
}

/** How one language is cut and read. */
export interface Cutting {
  language: CueKind;
  /** Matches where a stretch ends, and with its first group where a sentence does. A time is @ to it. */
  boundary: RegExp;
  cuesOf: CueFinder;
  /** The texts of the analysed sentences. */
  sentences?: readonly string[];
}

const CUE_REACH = 30;

function cued({ start, end, time }: TimeMention, { text, typed }: PlainText, cuesOf: CueFinder): CuedTime {
  const before = cuesOf('before', text.slice(Math.max(0, start - CUE_REACH), start));
  return { text: typed(start, end), time, cues: [...before, ...cuesOf('after', text.slice(end, end + CUE_REACH))] };
}

function sentenceEndedBy(stretch: string, sentences: readonly string[]): number | undefined {
  const tail = stretch.replace(/[。!?…\s]+$/, '').slice(-8);
  const index = tail ? sentences.findIndex((sentence) => sentence.endsWith(tail)) : -1;
  return index < 0 ? undefined : index;
}

/** Cuts by the look of the text and not by its parse, which long, hasty lines defeat. */
export function stretchesOf(plain: PlainText, mentions: readonly TimeMention[], cutting: Cutting): Stretch[] {
  const { language, boundary, cuesOf, sentences = [] } = cutting;
  let covered = plain.text;
  for (const { start, end } of mentions)
    covered = covered.slice(0, start) + '@'.repeat(end - start) + covered.slice(end);
  const cuts = [...covered.matchAll(boundary)].map((match) => ({
    end: match.index + match[0].length,
    endsSentence: match[1] !== undefined,
  }));
  return [...cuts, { end: plain.text.length, endsSentence: true }].flatMap(({ end, endsSentence }, index) => {
    const start = cuts[index - 1]?.end ?? 0;
    const masked = covered.slice(start, end).replace(/@+/g, '@').trim();
    if (!masked) return [];
    const inside = mentions.filter((mention) => mention.start >= start && mention.start < end);
    return {
      text: plain.typed(start, end).trim(),
      cues: cuesOf(language, masked),
      times: inside.map((mention) => cued(mention, plain, cuesOf)),
      endsSentence,
      sentence: endsSentence ? sentenceEndedBy(plain.text.slice(start, end), sentences) : undefined,
    };
  });
}
