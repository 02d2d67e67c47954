import { type Inline, withInlines } from '../text/inlines.js';
import { decodeReferences, escapeMarkup, REFERENCE } from '../text/references.js';
import { framed, type Origin, type Piece, type Utterance } from './document.js';
import { endsSentence, isPunctuated } from './line-ends.js';

/* The markup that chats and web forms leave in a message: HTML, Markdown, and the tags of Slack and Chatwork. */

const BLOCK_TAG = /<\/?(?:br|p|div|li|[uo]l|h[1-6r]|table|t[rdh]|blockquote|img)(?:\s[^<>]*|\/)?>/;
const ADDRESSEE = /\[(?:To:\d+|(?:rp|返信) aid=[^\]]*)\] ?(?:[^[\n。、]{0,40}?(?:さん|様)|[^[\nぁ-ん]{1,40}(?=\n|$))?/;
const CHATWORK_TAG =
  /\[code\][^]*?\[\/code\]|\[\/?(?:qt|引用|info|title|code|hr|toall|task|download)\]|\[(?:qtmeta|引用|task|preview) [^\]]*\]|\[(?:picon|piconname|pname|download|dtext):[^\]]*\]/;
export const CHATWORK = new RegExp(`${ADDRESSEE.source}|${CHATWORK_TAG.source}`);
const BREAK = new RegExp(`(${BLOCK_TAG.source}|${CHATWORK.source}|\`\`\`[^]*?\`\`\`|\\n)`, 'i');

const ASIDE = /\s|&(?:nbsp|#160|#xa0);|<[@#!][^<>]{1,80}>|<https?:[^<>]*>|:[a-z+-][\w+-]{0,40}:/.source;
const LEADING = new RegExp(`^(?:${ASIDE}|@[^\\s、。]{1,40}(?=\\s))+`);
const TRAILING = new RegExp(`(?:${ASIDE}|[(（](?:編集済み|edited)[)）]){1,20}$`);
/** In a plain dialogue these belong to the utterance, whose translation keeps them. */
const TYPED = /^(?:\s|@[^\s、。]+(?!\S)|:[\w+-]+:)*$/;
const PAIR = /(<(\w+)(?: [^<>]*)?>)([^]+?)(<\/\2>)|(\*\*?|__|~~|`)([^*_~`]*[ぁ-鿿][^*_~`]*)\5/g;
const OPENS = /^(?:<[a-z]\w*(?: [^<>]*)?>|\*\*|__){1,4}/;
const CLOSES = /(?:<\/\w+>|\*\*|__){1,4}$/;
const MOST_INLINES = 20;
const MAY_HAVE_MARKUP = /[<&[*_~`:@(（\n]/;
/** Longer text is refused whole, and its markup does not matter. */
const LONGEST = 20_000;

/** The text without its paired markup, and what each pair stood around. */
function withoutPairs(content: string, inlines: Inline[]): string {
  return content.replace(PAIR, (...[, tag, , tagged, endTag, mark, marked]: string[]) => {
    const inner: Inline[] = [];
    const words = withoutPairs(tagged ?? marked ?? '', inner);
    const [open = '', close = ''] = tag ? [tag, endTag] : [mark, mark];
    const [only] = inner;
    if (only?.words === words)
      inlines.push({ open: open + only.open, words, close: only.close + close }, ...inner.slice(1));
    else inlines.push({ open, words, close }, ...inner);
    return words;
  });
}

function utteranceOf(content: string, origin: Origin): Utterance {
  const pairs: Inline[] = [];
  const bare = withoutPairs(content, pairs);
  const escape = REFERENCE.test(content) ? escapeMarkup : (text: string): string => text;
  const around = pairs.filter(({ words }) => words === bare);
  const inside = pairs.filter(({ words }) => words !== bare);
  const wrap = (text: string, inlines: readonly Inline[]): string =>
    inlines.reduceRight((inner, { open, close }) => open + inner + close, text);
  return {
    kind: 'utterance',
    ...origin,
    text: decodeReferences(bare),
    marked: inside.slice(0, MOST_INLINES).map(({ words }) => decodeReferences(words)),
    render(translation, marked = []) {
      const inlines = inside.map((inline, at) => ({ ...inline, words: marked[at] ?? '' }));
      // Where the words cannot be found, the markup goes around the sentence, so that no link is lost.
      const distinct = inside.filter(({ open }, at) => inside.findIndex((other) => other.open === open) === at);
      return wrap(withInlines(translation, inlines, escape) ?? wrap(escape(translation), distinct), around);
    },
  };
}

/** Text and breaks in turn. A line break inside a sentence is no break. */
function splitAtBreaks(content: string): string[] {
  const parts = content.split(BREAK);
  const joined = parts.slice(0, 1);
  for (let at = 1; at < parts.length; at += 2) {
    const [before = '', mark = '', after = ''] = [joined.at(-1), parts[at], parts[at + 1]];
    const runsOn = mark === '\n' && before.trim() && after.trim() && !endsSentence(before.replace(TRAILING, ''), after);
    if (runsOn) joined[joined.length - 1] = before + mark + after;
    else joined.push(mark, after);
  }
  return joined;
}

/** The text of a part, and what stands before it. A pair that spans a break leaves one half at each edge. */
function textIn(part: string, isPlain: boolean): [leading: string, text: string] {
  const isMarkup = (edge: string): boolean => !isPlain || !TYPED.test(edge);
  const edge = LEADING.exec(part)?.[0] ?? '';
  const leading = isMarkup(edge) ? edge : edge.replace(/\S[^]*/, '');
  const text = part.slice(leading.length).replace(TRAILING, (end) => (isMarkup(end) ? '' : end.trimEnd()));
  const unpaired = withoutPairs(text, []);
  const halfIn = (edge: RegExp): string => {
    const half = edge.exec(unpaired)?.[0] ?? '';
    return edge.exec(text)?.[0] === half ? half : '';
  };
  const [opening, closing] = [halfIn(OPENS), halfIn(CLOSES)];
  return [leading + opening, text.slice(opening.length, text.length - closing.length)];
}

const withoutStop = (output: string): string => output.replace(/(?<!\.m|\.)\.$/, '');

/** The utterances of a message or cell. Their output, joined, is its translation with the markup in place. */
export function readMarkedUp(content: string, origin: Origin, isPlain = false): Piece[] {
  if (content.length > LONGEST || !MAY_HAVE_MARKUP.test(content)) {
    return [{ kind: 'utterance', ...origin, text: content, render: (translation) => translation }];
  }
  const utterances: Piece[] = [];
  let { line } = origin;
  let markup = '';
  splitAtBreaks(content).forEach((part, at) => {
    const [leading, text] = at % 2 ? [part, ''] : textIn(part, isPlain);
    markup += leading;
    if (text) {
      const isTitle = markup.endsWith('[title]') && !isPunctuated(text);
      utterances.push(
        ...framed([utteranceOf(text, { ...origin, line })], markup, '', isTitle ? withoutStop : undefined),
      );
      markup = part.slice(leading.length + text.length);
    }
    line += part.split('\n').length - 1;
  });
  return framed(utterances, '', markup);
}
