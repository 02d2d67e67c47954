import { createTranslator } from '../../src/index.js';
import { workspace } from '../harness/workspace.js';

/** The text of a phrasebook file; cells are separated by " ; ". */
export const book = (...lines: string[]) =>
  ['ja ; en ; de ; example ; flags', ...lines].map((line) => `${line.replaceAll(' ; ', '\t')}\n`).join('');

/** Translates into English and German with a domain that holds these lines. */
export async function withLines(lines: string[], files: Record<string, string> = {}, engine: 'tau' | 'swi' = 'tau') {
  const domains = [workspace({ 'phrasebook.tsv': book(...lines), ...files })];
  const translators = await Promise.all((['en', 'de'] as const).map((to) => createTranslator({ to, domains, engine })));
  return (source: string) => translators.map((translator) => translator.translate(source).text);
}
