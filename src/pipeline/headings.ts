import { findHeadings } from '../analysis/headings.js';
import { NEW_DISCOURSE } from '../dialogue/discourse.js';
import type { Heading } from '../text/headings.js';
import { deriveUtterance, type Machinery } from './utterance.js';

/** A German adjective takes its ending from the article, which must then stay. */
const ARTICLE = /^(?:The|An?|(?:Der|Die|Das|Eine?)(?= \p{Lu})) (.)/u;

export interface Headed {
  /** The translated heading with its colon, or nothing. */
  heading: string;
  body: string;
  warnings: string[];
}

/** Translates the heading of a line, if it has one. A heading takes no article. */
export function splitHeading(source: string, machinery: Machinery): Headed {
  const found = findHeadings(source, machinery.lexicon);
  if (!found) return { heading: '', body: source, warnings: [] };
  const { headings, body } = found;
  const parts = headings.map((heading) => translateHeading(heading, machinery));
  const heading = `${parts.map(({ text }) => text).join('/')}:${body && ' '}`;
  return { heading, body, warnings: parts.flatMap(({ warnings }) => warnings) };
}

function translateHeading(heading: Heading, machinery: Machinery): { text: string; warnings: string[] } {
  const listed = heading.equivalents?.[machinery.language];
  const derived = listed ? undefined : deriveUtterance(heading.words, '', NEW_DISCOURSE, machinery);
  const words = listed ?? derived?.text.replace(/\.$/, '').replace(ARTICLE, (_, first: string) => first.toUpperCase());
  return {
    text: `${heading.before.replace(/^[・･] ?/, '• ')}${words}${heading.after.replace(/^\d/, ' $&')}`,
    warnings: derived?.sentences.flatMap(({ warnings }) => warnings) ?? [],
  };
}
