import { existsSync, readFileSync } from 'node:fs';
import type { Dictionary } from '../analysis/resources.js';
import type { Entry, PartOfSpeech } from '../lexicon/entry.js';
import { loadHierarchy } from '../lexicon/index.js';
import type { Language } from '../rqlf/target.js';
import { UserError } from '../user-error.js';
import { IndexFile, indexPath } from './index-file.js';

/** The dictionaries have no semantic classes, but these endings name people. */
const PERSON = /.[者員師士人]$/;
const CLASSES: Partial<Record<PartOfSpeech, string>> = { n: 'entity', v: 'action', adj: 'quality', adv: 'manner' };

/** Opens what `dictionary import` wrote. There is nothing to consult if only the other language was imported. */
export function openDictionary(folder: string, language: Language): Dictionary | undefined {
  const path = indexPath(folder, language);
  if (!existsSync(path)) {
    if (existsSync(indexPath(folder, language === 'de' ? 'en' : 'de'))) return undefined;
    throw new UserError(`${folder} holds no dictionary; make one with "tsuyaku dictionary import --output ${folder}"`);
  }
  const index = new IndexFile(readFileSync(path), path);
  const hierarchy = loadHierarchy();
  const german = language === 'de';
  const lookup = (word: string, pos: PartOfSpeech): Entry[] => {
    const found = index.find(word, pos);
    // A な-adjective before だ looks like a noun to the tokenizer.
    if (!found) return pos === 'n' && !word.endsWith('い') ? lookup(word, 'adj') : [];
    const { text, form, frame, flags } = found;
    return [
      {
        word,
        spellings: [word],
        pos,
        classes: hierarchy.get(pos === 'n' && PERSON.test(word) ? 'person' : (CLASSES[pos] ?? '')) ?? [],
        en: text,
        de: text,
        count: german ? '' : form,
        gender: german ? form : '',
        plural: '',
        enFrame: german ? '' : frame,
        deFrame: german ? frame : '',
        when: [],
        flags: [...flags, 'imported'],
        plain: '',
        file: index.source,
        line: 0,
      },
    ];
  };
  return { lookup };
}
