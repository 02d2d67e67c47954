import { createRequire } from 'node:module';
import type * as Entities from 'entities/decode';

export const REFERENCE = /&(?:#\d+|#x[\da-f]+|[a-z][a-z\d]*);/i;

/** Decodes HTML's character references. Few texts have any, so their table is loaded only then. */
export function decodeReferences(text: string): string {
  if (!REFERENCE.test(text)) return text;
  return (createRequire(import.meta.url)('entities/decode') as typeof Entities).decodeHTMLStrict(text);
}

export const escapeMarkup = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
