import { createTranslator, type TranslatorOptions } from '../../src/index.js';

/** Both languages on one engine. */
export async function bothLanguages(engine: TranslatorOptions['engine'] = 'swi') {
  return { de: await createTranslator({ to: 'de', engine }), en: await createTranslator({ to: 'en', engine }) };
}

export const SEEDED = { seed: 1, numRuns: 60 };
