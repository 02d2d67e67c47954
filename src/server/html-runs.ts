import { Parser } from 'htmlparser2';
import { hasJapanese } from '../analysis/sentences.js';

/** A piece of running text, as `source` has it. A `fixed` one is text that must stay as it is. */
export interface Part {
  kind: 'text' | 'fixed' | 'open' | 'close';
  text: string;
  source: string;
}

/** Text and inline tags between two block boundaries, or else other markup. */
export type Run = Part[] | string;

export const sourceOf = (parts: readonly Part[]): string => parts.map(({ source }) => source).join('');
export const textOf = (parts: readonly Part[]): string => parts.map(({ text }) => text).join('');
export const needsTranslation = ({ kind, text }: Part): boolean =>
  kind === 'text' && hasJapanese(text.normalize('NFKC'));

/** A line break in the source is no break in the sentence. */
export const sentenceOf = (text: string): string => text.trim().replace(/[ \t]*[\r\n]\s*/g, ' ');

export function withSpacesOf(original: string, text: string): string {
  return (
    original.slice(0, original.length - original.trimStart().length) + text + original.slice(original.trimEnd().length)
  );
}

const names = (list: string): Set<string> => new Set(list.split(/\s+/));
const INLINE = names(`a abbr b bdi cite code data del dfn em font i ins kbd mark q s samp small span strong sub sup
  time u var`);
const UNTRANSLATED = names('script style code kbd samp var textarea svg math');
/** Furigana mean nothing beside a translation, so only the words under them count. */
const RUBY = names('ruby rb rt rp');

function isUntranslated(name: string, attributes: Record<string, string>): boolean {
  return UNTRANSLATED.has(name) || attributes.translate === 'no' || /\bnotranslate\b/.test(attributes.class ?? '');
}

/** Cuts a document or fragment into runs whose sources, joined, are the input again. */
export function runsIn(html: string): Run[] {
  const runs: Run[] = [];
  const open: { fixed: boolean; isReading: boolean }[] = [];
  let position = 0;
  const take = (): string => html.slice(position, (position = Math.max(position, parser.endIndex + 1)));
  const add = (part: Part): void => {
    const run = runs.at(-1);
    if (!Array.isArray(run)) return void runs.push([part]);
    const last = run.at(-1);
    if (last?.kind !== part.kind || part.kind === 'open' || part.kind === 'close') return void run.push(part);
    last.text += part.text;
    last.source += part.source;
  };
  const addText = (text: string, source: string): void =>
    add({ kind: open.at(-1)?.fixed ? 'fixed' : 'text', text: open.at(-1)?.isReading ? '' : text, source });
  const addTag = (kind: 'open' | 'close', name: string, implied: boolean): void => {
    const source = implied ? '' : take();
    if (RUBY.has(name)) addText('', source);
    else if (INLINE.has(name)) add({ kind, text: '', source });
    else runs.push(source);
  };
  const parser: Parser = new Parser({
    onopentag(name, attributes, implied) {
      open.push({ fixed: open.at(-1)?.fixed || isUntranslated(name, attributes), isReading: /^r[tp]$/.test(name) });
      addTag('open', name, implied);
    },
    onclosetag(name, implied) {
      addTag('close', name, implied);
      open.pop();
    },
    ontext: (text) => addText(text, take()),
    oncomment: () => runs.push(take()),
    onprocessinginstruction: () => runs.push(take()),
  });
  parser.end(html);
  return [...runs, html.slice(position)];
}
