import { readHeading } from '../text/headings.js';
import { BRACKETED_TIME, TIME } from './timestamps.js';

export interface Labelled {
  /** What stood before the utterance, to be written back: a timestamp, the speaker, a colon. */
  label: string;
  speaker: string | undefined;
  text: string;
}

const TIMESTAMP = new RegExp(`^(?:(${BRACKETED_TIME})\\s*|${TIME}\\s+(?:- )?)`);

const SPACE = '[ \\u3000\\u00a0]';
const WORD = '[^\\s:：。、，,｡､?？!！「」『』｢｣"“]{1,30}';
const NAME = `(${WORD}(?:,?${SPACE}${WORD}){0,9}?)(?:${SPACE}?${BRACKETED_TIME}|${SPACE}${TIME})?`;
const BEFORE_COLON = new RegExp(`^${NAME}(?:${SPACE}?[:：]|${SPACE}*\\t)\\s*`);
const BEFORE_QUOTATION = new RegExp(`^${NAME}${SPACE}?[「｢](.*)[」｣]$`);

/** Particles and verb endings show that words are part of a sentence. Kana names such as まこと have neither. */
const SENTENCE =
  /を|です|でした|ます$|ました|ません|ください|とおり|通り$|は$|(?:[^ぁ-ん]|さん|くん|ちゃん)(?:[はがにでも]|から|って)(?![ぁ-ん])/;
const LEADS_INTO_QUOTATION =
  /[^ぁ-ん]は|(?:[^ぁ-ん][とのへやたるい]|[・…]|[がて]|いう|[こそあ]の|^(?:でも|また|じゃあ?|はい|ただ|つまり|だから|しかし|いつも))$/;

/** One spelling for a speaker, so that Ａ and A are the same person. */
export const speakerName = (name: string): string => name.normalize('NFKC').replace(/\s+/g, ' ').trim();

const KANA_ENDING = /[ぁ-ん]$/;

/** Meeting programs show long names, with a company or a second spelling. Spaced-out speech is as long, but has kana. */
export function isName(words: string): boolean {
  const name = speakerName(words);
  const parts = name.split(' ');
  if (parts.length > 4 && parts.filter((part) => KANA_ENDING.test(part)).length > 1) return false;
  return !SENTENCE.test(name) && !readHeading(name);
}

/** The colon belongs to a clock time, a ratio, a URL or a path. 話者1:10時 has a label all the same. */
function colonIsText(label: string, rest: string): boolean {
  const [before, after] = [label.normalize('NFKC'), rest.slice(0, 8).normalize('NFKC')];
  // Chatwork's [To:123] and Slack's :smile: are markup.
  if (/[[<][^\]>]*:$/.test(before) || (/:$/.test(label) && /^[a-z+-][\w+-]*:/.test(rest))) return true;
  if (/\d:$/.test(before) && /^\d/.test(after)) return !/^\d+[時月日]/.test(after);
  if (/(?:^|\D)\d{1,2} : $/.test(before) && /^\d\d(?![時月日\d])/.test(after)) return true;
  return /[A-Za-z]:$/.test(before) && (/^(?:\/\/|\\)/.test(after) || /(?:mailto|tel):$/.test(before));
}

function isBalanced(quoted: string): boolean {
  let depth = 0;
  for (const [mark] of quoted.matchAll(/[「」｢｣]/g)) {
    depth += '「｢'.includes(mark) ? 1 : -1;
    if (depth < 0) return false;
  }
  return depth === 0;
}

function splitSpeaker(content: string): Labelled | undefined {
  const [label, name = ''] = BEFORE_COLON.exec(content) ?? [];
  if (label !== undefined) {
    const text = content.slice(label.length);
    if (!isName(name) || colonIsText(label, text)) return undefined;
    return { label: label.endsWith(':') && text ? `${label} ` : label, speaker: speakerName(name), text };
  }
  const [whole, quoter = '', text = ''] = BEFORE_QUOTATION.exec(content) ?? [];
  const speaker = speakerName(quoter);
  if (!whole || !isName(speaker) || LEADS_INTO_QUOTATION.test(speaker) || !isBalanced(text)) return undefined;
  return { label: `${content.slice(0, -text.length - 2).trimEnd()}: `, speaker, text: text.trim() };
}

/** Separates `A: …`, `田中：…`, `田中<tab>…` and `田中「…」`, also after a chat timestamp. */
export function splitLabel(line: string): Labelled {
  const content = line.trim();
  const [stamp = '', bracketed] = TIMESTAMP.exec(content) ?? [];
  const rest = content.slice(stamp.length);
  const labelled = splitSpeaker(rest);
  if (labelled) return { ...labelled, label: stamp + labelled.label };
  // A bare time with no speaker after it is more likely the start of the sentence.
  if (bracketed || stamp.includes('\t')) return { label: stamp, speaker: undefined, text: rest };
  return { label: '', speaker: undefined, text: content };
}
