import type { Entry } from '../../lexicon/entry.js';

/** The entry that a word put together from the text would have in the lexicon. */
export const madeEntry = (word: string, columns: Partial<Entry> & Pick<Entry, 'pos'>): Entry => ({
  word,
  spellings: [word],
  classes: [],
  en: '',
  de: '',
  count: '',
  gender: '',
  plural: '',
  enFrame: '',
  deFrame: '',
  when: [],
  flags: [],
  plain: '',
  file: 'lexicon/names/clues.txt',
  line: 1,
  ...columns,
});
