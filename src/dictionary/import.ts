import { isUtf8 } from 'node:buffer';
import { existsSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import type { Language } from '../rqlf/target.js';
import { decodeText } from '../text/decode.js';
import { UserError } from '../user-error.js';
import type { Article } from './article.js';
import { chooseEquivalents } from './build.js';
import { readEdict } from './edict.js';
import { englishChooser } from './english.js';
import { readFreeDict } from './freedict.js';
import { germanChooser } from './german.js';
import { printIndex } from './index-file.js';

export interface BuiltIndex {
  language: Language;
  source: string;
  words: number;
  content: string;
}

const DICTD_ENDING = /\.(?:index|dict|dict\.dz)$/;
const FORMATS = [
  { language: 'en', source: 'EDICT', chooser: englishChooser },
  { language: 'de', source: 'FreeDict', chooser: germanChooser },
] as const;

function readUnpacked(path: string): Buffer {
  const bytes = readFileSync(path);
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  try {
    return gunzipSync(bytes);
  } catch {
    throw new UserError(`cannot unpack ${path}: it is damaged or cut short`);
  }
}

function edictArticles(path: string): Article[] {
  const bytes = readUnpacked(path);
  // The published file is EUC-JP, with some characters that a strict decoder refuses.
  const isPublished = !isUtf8(bytes) && bytes.subarray(0, 4).equals(Buffer.of(0xa1, 0xa1, 0xa1, 0xa9));
  return readEdict(isPublished ? new TextDecoder('euc-jp').decode(bytes) : decodeText(bytes, path));
}

function freeDictArticles(path: string): Article[] {
  const base = path.replace(DICTD_ENDING, '');
  const packed = `${base}.dict.dz`;
  const content = readUnpacked(path.endsWith('.index') ? (existsSync(packed) ? packed : `${base}.dict`) : path);
  const title = /Japanese[-–]\s?(\w+) FreeDict/.exec(content.toString('utf8', 0, 1000))?.[1];
  if (title && title !== 'German')
    throw new UserError(`${path} is FreeDict's Japanese-${title}, not its Japanese-German`);
  return readFreeDict(readFileSync(`${base}.index`, 'utf8'), content);
}

/** Reads EDICT files and FreeDict's dictd files, and makes one index for each language among them. */
export function buildIndexes(paths: readonly string[]): BuiltIndex[] {
  const files = paths.map((path) => {
    const language: Language = DICTD_ENDING.test(path) ? 'de' : 'en';
    const articles = (language === 'de' ? freeDictArticles(path) : edictArticles(path)).filter(
      ({ classes }) => classes.length > 0,
    );
    if (articles.length > 0) return { language, articles };
    throw new UserError(
      `${path} has no entries that can be read; give an EDICT file, or FreeDict's jpn-deu .dict.dz file`,
    );
  });
  return FORMATS.flatMap(({ language, source, chooser }) => {
    const articles = files.filter((file) => file.language === language).flatMap((file) => file.articles);
    if (articles.length === 0) return [];
    const equivalents = chooseEquivalents(articles, chooser(articles));
    return [{ language, source, words: equivalents.size, content: printIndex(source, equivalents) }];
  });
}
