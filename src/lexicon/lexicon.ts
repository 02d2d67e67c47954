import type { Language } from '../rqlf/target.js';
import type { Entry, PartOfSpeech } from './entry.js';
import type { WordGroup } from './groups.js';
import { PrefixIndex } from './prefixes.js';

/** An idiom as found under its predicate: `argument` is the fixed phrase with its particle. */
export interface Idiom {
  argument: string;
  entry: Entry;
}

const NONE: readonly never[] = [];

function file<Value>(index: Map<string, Value[]>, key: string, value: Value): void {
  const values = index.get(key);
  if (values) values.push(value);
  else index.set(key, [value]);
}

export class Lexicon {
  readonly entries: readonly Entry[];
  private readonly bySpelling = new Map<string, Entry[]>();
  private readonly idiomsByPredicate = new Map<string, Idiom[]>();
  private readonly groupsByFlag = new Map<string, WordGroup>();
  private prefixes?: PrefixIndex;
  private readonly nounsByEquivalent = new Map<Language, Map<string, Entry[]>>();

  /** A word in an earlier layer (a domain) hides the same word and part of speech in later ones. */
  constructor(layers: readonly (readonly Entry[])[], groups: readonly WordGroup[] = []) {
    this.entries = layers.flat();
    const hidden = new Map<string, string[]>();
    layers.forEach((layer, depth) => {
      for (const entry of layer) {
        for (const spelling of entry.spellings) {
          if (!hidden.get(spelling)?.includes(entry.pos)) this.add(spelling, entry);
        }
      }
      if (depth === layers.length - 1) return;
      for (const entry of layer.filter(({ when }) => when.length === 0)) {
        // A name also hides the noun of its spelling, which protects it from translation.
        const kinds = entry.pos === 'name' ? ['name', 'n'] : [entry.pos];
        for (const spelling of entry.spellings) for (const kind of kinds) file(hidden, spelling, kind);
      }
    });
    for (const group of groups) if (!this.groupsByFlag.has(group.flag)) this.groupsByFlag.set(group.flag, group);
    for (const { flag, pos, words } of groups) {
      for (const entry of words.flatMap((word) => this.lookup(word))) {
        if ((!pos || entry.pos === pos) && !entry.flags.includes(flag)) entry.flags = [...entry.flags, flag];
      }
    }
  }

  private add(spelling: string, entry: Entry): void {
    const gap = entry.pos === 'v' || entry.pos === 'adj' ? spelling.lastIndexOf(' ') : -1;
    if (gap > 0) {
      const argument = spelling.slice(0, gap).replaceAll(' ', '');
      file(this.idiomsByPredicate, spelling.slice(gap + 1), { argument, entry });
      return;
    }
    file(this.bySpelling, spelling, entry);
  }

  lookup(spelling: string, pos?: PartOfSpeech): readonly Entry[] {
    const entries = this.bySpelling.get(spelling) ?? NONE;
    if (!pos) return entries;
    for (const entry of entries) if (entry.pos !== pos) return entries.filter((other) => other.pos === pos);
    return entries;
  }

  /** The sense that holds without conditions. */
  usual(spelling: string, pos?: PartOfSpeech): Entry | undefined {
    return usualSense(this.lookup(spelling, pos));
  }

  groupWords(flag: string): string[] {
    return this.groupsByFlag.get(flag)?.words ?? [];
  }

  /** The senses of a group's first word: how the grammar supplies a word that the text only implies. */
  supplied(flag: string): readonly Entry[] {
    const group = this.groupsByFlag.get(flag);
    return group ? this.lookup(group.words[0] ?? '').filter(({ pos }) => !group.pos || pos === group.pos) : NONE;
  }

  idioms(predicate: string): readonly Idiom[] {
    return this.idiomsByPredicate.get(predicate) ?? NONE;
  }

  /** The spellings that stand in the text at `start`, shortest first. */
  spellingsAt(text: string, start: number): string[] {
    return (this.prefixes ??= new PrefixIndex(this.bySpelling.keys())).at(text, start);
  }

  classPath(spelling: string): readonly string[] {
    return this.usual(spelling)?.classes ?? NONE;
  }

  /** Finds the gender and plural of a noun that a rule names. */
  nounWithEquivalent(language: Language, lemma: string): Entry | undefined {
    let index = this.nounsByEquivalent.get(language);
    if (!index) {
      this.nounsByEquivalent.set(language, (index = new Map()));
      for (const entry of this.entries) {
        if (entry.pos === 'n' || entry.pos === 'counter') file(index, entry[language], entry);
      }
    }
    return index.get(lemma)?.[0];
  }
}

export function usualSense(entries: readonly Entry[]): Entry | undefined {
  return entries.find(({ when }) => when.length === 0) ?? entries[0];
}
