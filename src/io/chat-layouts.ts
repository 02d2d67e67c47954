import { isName } from './labels.js';
import { endsSentence } from './line-ends.js';
import { CHATWORK } from './markup.js';
import { isDayLine, TIME } from './timestamps.js';

/** How a program heads each message when a chat is saved or copied. */
export interface ChatLayout {
  /** With the groups `stamp` and `speaker`. The message starts after the match, or on the next line. */
  headers: RegExp[];
  /** A schedule can look the same, so the speaker must read as a name. */
  isLoose?: boolean;
  /** A message of several lines stands in quotation marks, as in CSV. */
  quotes?: boolean;
  /** Only a space ends the name, which may hold one too. */
  spaced?: boolean;
  /** The name may stand on a line of its own above the time. */
  stacks?: boolean;
}

export interface ChatHeader {
  label: string;
  stamp: string;
  speaker: string;
}

const STAMP = `(?<stamp>(?:\\d{1,2}月\\d{1,2}日 ?)?${TIME})`;
const COLON = '\\s*[:：](?:\\s+|$)';
const NAME = '(?<speaker>[^\\s\\d[][^\\t。、？！:：]{0,60}?)';
const patterns = (...sources: string[]): RegExp[] => sources.map((source) => new RegExp(`^${source}`));

const ZOOM: ChatLayout = {
  headers: patterns(
    `${STAMP}\\s+(?:From|Von|開始|送信者|差出人):?\\s+(?<speaker>.{1,80}?)(?:\\s+(?:[Tt]o|an|に|終了|宛先:?)\\s.{1,80}?)?${COLON}`,
    `${STAMP}\\s+(?<speaker>.{1,80}?) から .{1,80}?${COLON}`,
    `From (?<speaker>.{1,80}?) to .{1,80}?\\s${STAMP}\\s*$`,
    `(?<speaker>.{1,80}?) から .{1,80}? [へに]:?\\s+${STAMP}\\s*$`,
  ),
};
/** LINE on a phone, and the chat of a Zoom recording. */
const TABBED: ChatLayout = { headers: patterns(`${STAMP}\\t(?<speaker>[^\\t]*?):?\\t`), quotes: true };
/** LINE on a computer. */
const SPACED: ChatLayout = {
  headers: patterns(`${STAMP} (?<speaker>[^\\s:：。、]{1,30}) (?=\\S)(?![:：]|[はがをにでとのへも] )`),
  isLoose: true,
  spaced: true,
};
/** Slack, Teams, Google Meet, Discord and Chatwork as copied from the window, and Zoom's captions. */
const ABOVE: ChatLayout = {
  headers: patterns(
    `${NAME}(?:\\s+[—-])?\\s+(?:(?:今日|昨日|Today at|Yesterday at) )?\\[?${STAMP}\\]?\\s*$`,
    `\\[${STAMP}\\] ${NAME}\\s*$`,
    `\\[(?<speaker>[^\\]]{1,60})\\] ${STAMP}\\s*$`,
  ),
  isLoose: true,
  stacks: true,
};
const LAYOUTS = [ZOOM, TABBED, ABOVE, SPACED];

export const BARE_TIME = new RegExp(`^(?<indent>\\s*)\\[?${STAMP}\\]?\\s*$`);
const TITLE = /^\[LINE\] ?\S/;
/** What follows a time in a schedule: a day, a place or an event. */
const SCHEDULED =
  /^(?:[今明昨本毎来][日朝夜週]|午[前後]|.曜日?)$|.[駅室店館港発着頃]$|会議|受付|休憩|昼食|開[場会演]|解散/;

export const isSpeaker = (name: string): boolean =>
  name.length <= 60 && /\p{L}/u.test(name) && isName(name) && !SCHEDULED.test(name) && !endsSentence(name);

export function readHeader(content: string, { headers, isLoose }: ChatLayout): ChatHeader | undefined {
  for (const header of headers) {
    const match = header.exec(content);
    const { stamp = '', speaker = '' } = match?.groups ?? {};
    if (match && (!isLoose || isSpeaker(speaker))) return { label: match[0], stamp, speaker };
  }
  return undefined;
}

/** The layout that a line gives away. */
export function layoutShownBy(content: string): ChatLayout | undefined {
  const layout = LAYOUTS.find((candidate) => readHeader(content, candidate));
  return layout ?? (CHATWORK.test(content) || BARE_TIME.test(content) ? ABOVE : undefined);
}

/** Whether a text that starts with these lines is a saved chat. A plain dialogue may mention a time too. */
export function isChat(lines: readonly string[]): boolean {
  const filled = lines.filter((line) => line.trim());
  if (TITLE.test(filled[0] ?? '') || filled.some((line) => CHATWORK.test(line) || readHeader(line, ZOOM))) return true;
  const start = filled.findIndex((line) => !isDayLine(line) && !/^#\S+$/.test(line));
  const [first = '', second = ''] = filled.slice(start);
  if (readHeader(first, TABBED)) return true;
  const spaced = readHeader(first, SPACED);
  if (spaced) return start > 0 || /^\d\d:\d\d \S+ [^:：\t]*[ぁ-ん]{2}/.test(first);
  if (BARE_TIME.test(second)) return isSpeaker(first) && filled.length > start + 2;
  const headers = filled.filter((line) => readHeader(line, ABOVE));
  return headers[0] === first && !headers.includes(second) && (headers.length > 1 || /\s\s|\[/.test(first));
}

const NOTICES = [
  TITLE,
  /^(?:保存日時|Saved on)[:：]/,
  /^\[?(?:スタンプ|写真|画像|動画|ファイル|アルバム|ノート|位置情報|連絡先|ボイスメッセージ|プレゼント|投票)(?:\].*)?$/,
  /^\[(?:Sticker|Photo|Video|File|Album|Voice message)\]|^(?:Stickers|Photos|Videos)$/,
  /^☎|^通話時間 ?\d|^不在着信$|メッセージの送信を取り消しました。?$/,
  /^(?:Reacted to|Replying to|Removed a .* reaction from) ["“]|^["“「].*["”」] ?に.*(?:リアクション|反応|返信)(?:しました|しています|中)?$/,
  /^\d+ ?(?:件の返信|repl(?:y|ies))|^(?:最終返信|Last reply)|スレッドを表示する$|^#\S+$/,
];

/** What the program wrote itself: a title, a sticker, a call, a reaction. */
export const isNotice = (text: string): boolean => NOTICES.some((notice) => notice.test(text));

/** In `09:15 山田 花子 はい`, whether the word after the speaker is the rest of the name. */
export function continuesName(speaker: string, rest: string, sample: readonly string[]): string | undefined {
  const [taken, word = ''] = /^(\S{1,20}) (?=\S)/.exec(rest) ?? [];
  if (!taken || !isSpeaker(word) || /[、。]/.test(word)) return undefined;
  const theirs = sample.flatMap((line) => {
    const header = readHeader(line, SPACED);
    return header?.speaker === speaker ? [line.slice(header.label.length)] : [];
  });
  const share = theirs.filter((text) => text.startsWith(taken)).length;
  if (share > 1 && share === theirs.length) return taken;
  // Two members of a family share the first word, but then neither writes without a second.
  const isShort = /^(?:\p{sc=Han}{1,3} [\p{sc=Han}ぁ-ん]{1,3}|[A-Z][a-z]+ [A-Z][a-z]+)$/u.test(`${speaker} ${word}`);
  return isShort && theirs.every((text) => text.includes(' ')) ? taken : undefined;
}
