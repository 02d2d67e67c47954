import type { DataFile } from '../data-files.js';
import { loadLexicon } from '../lexicon/index.js';
import { loadEndings } from './endings/table.js';
import type { Resources } from './resources.js';
import { loadTokenizer, type Tokenizer } from './tokenizer.js';
import { Respeller } from './words/spellings.js';

/** The shipped words and endings under those of the domains, topmost first. */
export async function loadResources(
  domains: readonly { lexicon: DataFile[]; endings: DataFile[] }[] = [],
  given?: Tokenizer,
): Promise<Resources> {
  const lexicon = loadLexicon(domains.flatMap((domain) => domain.lexicon));
  const endings = loadEndings(domains.flatMap((domain) => domain.endings));
  const tokenizer = given ?? (await loadTokenizer());
  return { lexicon, endings, tokenizer, respeller: new Respeller(lexicon, tokenizer) };
}
