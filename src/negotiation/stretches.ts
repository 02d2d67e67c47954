import type { TimeMention } from '../calendar/mention.js';

/** About a clause: the part of an utterance that makes one move. */
export interface Stretch {
  start: number;
  end: number;
  /** With each time replaced by @, so that cues can speak of its place. */
  masked: string;
  mentions: TimeMention[];
  endsSentence: boolean;
}

/* Cut by the look of the text and not by its parse, which long, hasty lines defeat. */

const SENTENCE_END = '[。!?\\n]+|(?:…+|\\.\\.+)。?';
const JAPANESE = new RegExp(
  `(${SENTENCE_END}|(?<=です|ます|ません|した|[だるい][よねわ]|すぎw*|[w笑]|\\p{Extended_Pictographic}) )|` +
    '(?<=(?:[すんいるだた]|せん)(?:が|けど|けれども?|ので|から|し(?=、))|なので|(?:ため|ければ|なくて|ではなく|じゃなく|まして))(?!れど|[もて]|です)、?|' +
    '(?<=[^@\\d](?:[てく]|[理事中在張議杯席室Gメ]で|おり|ず)|です|ます|ません|はい|ええ|いえ|うん|いや|[^@][ねよ]|OK|了解|ごめん|無理|ちょっと)、',
  'gu',
);
const PARTNER =
  /([!?\n]+|(?<![ap]\.m|Mr|Ms|Dr)\.(?= |$)|(?<=@)(?= [A-Z][a-z]* ))|[;–—]| - |,? (?=(?:but|aber|sondern|so|because|weil)\b)|,(?! ?(?:@|or\b|oder\b|and\b|und\b))/g;

export function stretchesOf(text: string, mentions: readonly TimeMention[], isJapanese: boolean): Stretch[] {
  let covered = text;
  for (const { start, end } of mentions)
    covered = covered.slice(0, start) + '@'.repeat(end - start) + covered.slice(end);
  const cuts = [...covered.matchAll(isJapanese ? JAPANESE : PARTNER)].map((match) => ({
    end: match.index + match[0].length,
    endsSentence: match[1] !== undefined,
  }));
  let start = 0;
  return [...cuts, { end: text.length, endsSentence: true }].flatMap(({ end, endsSentence }) => {
    const from = start;
    start = end;
    const masked = covered.slice(from, end).replace(/@+/g, '@').trim();
    const inside = mentions.filter((mention) => mention.start >= from && mention.start < end);
    return masked ? [{ start: from, end, masked, mentions: inside, endsSentence }] : [];
  });
}
