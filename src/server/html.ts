import { hasJapanese } from '../analysis/sentences.js';
import { NEW_DISCOURSE } from '../dialogue/discourse.js';
import { translateTurn } from '../pipeline/translation.js';
import type { Machinery } from '../pipeline/utterance.js';
import { type Part, runsIn } from './html-runs.js';
import { refuseIfTooLong, withSpacesOf } from './lines.js';

type Translate = (text: string) => string;

/** An outermost inline element, and the text in it. */
interface Inline {
  open: string;
  text: string;
  close: string;
}

const ARTICLE = /^(?:the|an?|de[rnms]|die|das|ein(?:e[mnrs]?)?) /i;
const MOST_INLINES = 20;

const escapeText = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
const sourceOf = (parts: readonly Part[]): string => parts.map(({ source }) => source).join('');
const textOf = (parts: readonly Part[]): string => parts.map(({ text }) => text).join('');
const needsTranslation = ({ kind, text }: Part): boolean => kind === 'text' && hasJapanese(text.normalize('NFKC'));

/** Nothing, if the markup is more than tags around single pieces of text. */
function inlinesOf(parts: readonly Part[]): Inline[] | undefined {
  const inlines: Inline[] = [];
  for (let at = 0; at < parts.length; at++) {
    if (parts[at]?.kind === 'text') continue;
    const start = at;
    while (parts[at]?.kind === 'open') at++;
    const depth = at - start;
    const content = parts[at];
    const closing = parts.slice(at + 1, at + 1 + depth);
    const isClosed = depth > 0 && closing.filter(({ kind }) => kind === 'close').length === depth;
    if (!isClosed || !content?.text.trim() || (content.kind === 'fixed' && hasJapanese(content.text))) return undefined;
    inlines.push({ open: sourceOf(parts.slice(start, at)), text: content.text, close: sourceOf(closing) });
    at += depth;
  }
  return inlines.length > MOST_INLINES ? undefined : inlines;
}

/** Puts each element around the words that translate its text. Nothing, if those cannot be found. */
function withInlines(translation: string, inlines: readonly Inline[], alone: Translate): string | undefined {
  const placed: (Inline & { start: number; end: number })[] = [];
  for (const inline of inlines) {
    const words = alone(inline.text)
      .replace(ARTICLE, '')
      .replace(/[.!?]$/, '');
    const pattern = new RegExp(
      `(?<!\\p{L})${words.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')}\\p{L}{0,2}(?!\\p{L})`,
      'giu',
    );
    const spans = [...translation.matchAll(pattern)].map(({ index, 0: found }) => ({
      start: index,
      end: index + found.length,
    }));
    const free = spans.find(({ start, end }) => placed.every((other) => end <= other.start || start >= other.end));
    if (!words || !free) return undefined;
    placed.push({ ...inline, ...free });
  }
  let position = 0;
  const upTo = (end: number): string => escapeText(translation.slice(position, (position = end)));
  placed.sort((one, other) => one.start - other.start);
  return placed.map(({ open, close, start, end }) => upTo(start) + open + upTo(end) + close).join('') + upTo(Infinity);
}

/** The last resort keeps every tag where it stands. */
function partByPart(parts: readonly Part[], translate: Translate): string {
  const lastText = parts.findLastIndex(({ text }) => text.trim());
  return parts
    .map((part, at) => {
      if (!needsTranslation(part)) return part.source;
      return withSpacesOf(part.text, escapeText(translate(part.text)) + (at < lastText ? ' ' : ''));
    })
    .join('');
}

/** Translates the text of a document or fragment as one dialogue, and keeps its markup. */
export function translateHtml(html: string, machinery: Machinery): string {
  const runs = runsIn(html);
  let discourse = NEW_DISCOURSE;
  const next: Translate = (text) => {
    // A line break in the source is no break in the sentence.
    const sentence = text.trim().replace(/[ \t]*[\r\n]\s*/g, ' ');
    refuseIfTooLong(sentence, 'a paragraph of q');
    const turn = translateTurn(sentence, '', discourse, machinery);
    discourse = turn.discourse;
    // Headings, buttons and cells have no full stop, and get none.
    return /[。｡．.]$/.test(sentence) ? turn.translation.text : turn.translation.text.replace(/(?<!\.m)\.$/, '');
  };
  const alone: Translate = (text) => translateTurn(text.trim(), '', NEW_DISCOURSE, machinery).translation.text;
  const translateRun = (parts: Part[]): string => {
    if (!parts.some(needsTranslation)) return sourceOf(parts);
    const before = discourse;
    const inlines = parts.filter(({ text }) => text.trim()).length > 1 ? inlinesOf(parts) : undefined;
    const whole = inlines && withInlines(next(textOf(parts)), inlines, alone);
    if (whole) return withSpacesOf(textOf(parts), whole);
    discourse = before;
    return partByPart(parts, next);
  };
  return runs.map((run) => (typeof run === 'string' ? run : translateRun(run))).join('');
}
