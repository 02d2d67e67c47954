import { analyse } from '../../src/analysis/index.js';
import { loadMachinery } from '../../src/pipeline/machinery.js';
import type { Language } from '../../src/rqlf/target.js';
import { createTranslator } from '../../src/translator.js';

const machinery = await loadMachinery({ to: 'en' });
const translators = { en: await createTranslator({ to: 'en' }), de: await createTranslator({ to: 'de' }) };

export const phrasesOf = (source: string) => analyse(source, machinery).flatMap(({ phrases }) => phrases);

export const wordsOf = (source: string) => phrasesOf(source).flatMap(({ words }) => words);

export const translate = (to: Language, source: string) => translators[to].translate(source);

/** Both translations, for tests that look for a few words in each. */
export const both = (source: string) => ({ en: translate('en', source).text, de: translate('de', source).text });
