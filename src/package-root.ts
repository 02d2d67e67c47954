import { fileURLToPath } from 'node:url';

/** The folder that holds lexicon/, transfer-rules/ and domains/; the same from src/ and dist/. */
export const PACKAGE_ROOT: string = fileURLToPath(new URL('..', import.meta.url));
