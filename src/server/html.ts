import { hasJapanese } from '../analysis/sentences.js';
import { type Discourse, NEW_DISCOURSE } from '../dialogue/discourse.js';
import { translateTurn } from '../pipeline/translation.js';
import type { Machinery } from '../pipeline/utterance.js';
import { type Inline, withInlines } from '../text/inlines.js';
import { escapeMarkup } from '../text/references.js';
import { needsTranslation, type Part, sentenceOf, sourceOf, textOf, withSpacesOf } from './html-runs.js';

type Translate = (text: string) => string;

const MOST_INLINES = 20;

/** The outermost inline elements. Nothing, if the markup is more than tags around single pieces of text. */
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
    inlines.push({ open: sourceOf(parts.slice(start, at)), words: content.text, close: sourceOf(closing) });
    at += depth;
  }
  return inlines.length > MOST_INLINES ? undefined : inlines;
}

/** The last resort keeps every tag where it stands. */
function partByPart(parts: readonly Part[], translate: Translate): string {
  const lastText = parts.findLastIndex(({ text }) => text.trim());
  return parts
    .map((part, at) => {
      if (!needsTranslation(part)) return part.source;
      return withSpacesOf(part.text, escapeMarkup(translate(part.text)) + (at < lastText ? ' ' : ''));
    })
    .join('');
}

/** Translates the text between two block boundaries, and keeps its markup. */
export function translateParagraph(
  parts: readonly Part[],
  before: Discourse,
  machinery: Machinery,
): { html: string; discourse: Discourse } {
  let discourse = before;
  const next: Translate = (text) => {
    const sentence = sentenceOf(text);
    const turn = translateTurn(sentence, '', discourse, machinery);
    discourse = turn.discourse;
    // Headings, buttons and cells have no full stop, and get none.
    return /[。｡．.]$/.test(sentence) ? turn.translation.text : turn.translation.text.replace(/(?<!\.m)\.$/, '');
  };
  const alone = (inline: Inline): Inline => ({
    ...inline,
    words: translateTurn(inline.words.trim(), '', NEW_DISCOURSE, machinery).translation.text,
  });
  const inlines = parts.filter(({ text }) => text.trim()).length > 1 ? inlinesOf(parts) : undefined;
  const whole = inlines && withInlines(next(textOf(parts)), inlines.map(alone), escapeMarkup);
  if (whole) return { html: withSpacesOf(textOf(parts), whole), discourse };
  discourse = before;
  const html = partByPart(parts, next);
  return { html, discourse };
}
