import type { Language } from '../rqlf/target.js';
import { interned } from '../text/interned.js';
import type { Entry, PartOfSpeech } from './entry.js';
import { Finder } from './finder.js';
import { mayBeAbsorbed, type WordGroup } from './groups.js';
import type { StoredRows } from './stored.js';
import { IDIOMS, NOUN_EQUIVALENTS, predicateStart, SPELLINGS, type Table } from './tables.js';

/** An idiom as found under its predicate: `argument` is the fixed phrase with its particle. */
export interface Idiom {
  argument: string;
  entry: Entry;
}

/** Shipped rows that are read through the index, and the files of each layer in their order. */
export interface Backing {
  rows: StoredRows;
  layers: readonly (readonly string[])[];
}

type SensesOfPart = readonly [PartOfSpeech, readonly Entry[]];

const NONE: readonly never[] = [];

/** A name also hides the noun of its spelling, which protects it from translation. */
const hides = (upper: Entry, lower: Entry): boolean =>
  upper.when.length === 0 && (upper.pos === lower.pos || (upper.pos === 'name' && lower.pos === 'n'));

export class Lexicon {
  private readonly inMemory: readonly Entry[];
  private readonly places = new Map<string, { layer: number; order: number }>();
  private readonly finders = new Map<string, Finder>();
  private readonly spellings: Finder;
  private readonly partsOfSpeech = new Map<readonly Entry[], SensesOfPart[]>();
  private readonly idiomsByPredicate = new Map<string, Idiom[]>();
  private readonly groupsByFlag = new Map<string, WordGroup>();
  private readonly groupsByWord = new Map<string, WordGroup[]>();

  /** A word in an earlier layer (a domain) hides the same word and part of speech in later ones. */
  constructor(
    layers: readonly (readonly Entry[])[],
    groups: readonly WordGroup[] = [],
    private readonly backing?: Backing,
  ) {
    this.inMemory = layers.flat();
    (backing?.layers ?? layers.map((entries) => entries.map(({ file }) => file))).forEach((files, layer) => {
      for (const file of files) if (!this.places.has(file)) this.places.set(file, { layer, order: this.places.size });
    });
    for (const group of groups) {
      if (!this.groupsByFlag.has(group.flag)) this.groupsByFlag.set(group.flag, group);
      for (const word of group.words)
        if (!this.groupsByWord.get(word)?.push(group)) this.groupsByWord.set(word, [group]);
    }
    this.spellings = new Finder(SPELLINGS, this.inMemory, backing?.rows, (entries) =>
      this.visible(this.settled(entries)),
    );
  }

  /** All entries in their order. It reads every file, so translation has no use for it. */
  get entries(): readonly Entry[] {
    return this.settled([...this.inMemory, ...(this.backing?.rows.all() ?? NONE)]);
  }

  /** In order, and with the flags of their groups. */
  private settled(entries: Entry[]): Entry[] {
    for (const entry of entries) {
      for (const spelling of entry.spellings) {
        for (const { flag, pos } of this.groupsByWord.get(spelling) ?? NONE) {
          if ((!pos || entry.pos === pos) && !entry.flags.includes(flag))
            entry.flags = [...entry.flags, interned(flag)];
        }
      }
    }
    const orderOf = ({ file }: Entry): number => this.places.get(file)?.order ?? 0;
    return entries.sort((a, b) => orderOf(a) - orderOf(b) || a.line - b.line);
  }

  /** Of the entries with one spelling, those that no earlier layer hides. */
  private visible(entries: readonly Entry[]): Entry[] {
    const layerOf = ({ file }: Entry): number => this.places.get(file)?.layer ?? 0;
    return entries.filter((lower) => !entries.some((upper) => layerOf(upper) < layerOf(lower) && hides(upper, lower)));
  }

  /** The entries under the keys of a table, hidden ones included. */
  by(table: Table): Finder {
    let finder = this.finders.get(table.name);
    if (!finder) {
      finder = new Finder(table, this.inMemory, this.backing?.rows, (entries) => this.settled(entries));
      this.finders.set(table.name, finder);
    }
    return finder;
  }

  lookup(spelling: string, pos?: PartOfSpeech): readonly Entry[] {
    const entries = this.spellings.find(spelling);
    if (!pos) return entries;
    for (const entry of entries) if (entry.pos !== pos) return entries.filter((other) => other.pos === pos);
    return entries;
  }

  /** A spelling's senses, in the order in which their parts of speech first occur. */
  byPartOfSpeech(spelling: string): readonly SensesOfPart[] {
    const entries = this.spellings.find(spelling);
    let parts = this.partsOfSpeech.get(entries);
    if (!parts) {
      parts = [...new Set(entries.map(({ pos }) => pos))].map((pos) => [pos, this.lookup(spelling, pos)]);
      this.partsOfSpeech.set(entries, parts);
    }
    return parts;
  }

  /** The sense that holds without conditions. */
  usual(spelling: string, pos?: PartOfSpeech): Entry | undefined {
    return usualSense(this.lookup(spelling, pos));
  }

  /** Whether it is in a group whose words analysis may absorb. */
  isGrouped({ spellings }: Entry): boolean {
    return spellings.some((spelling) => this.groupsByWord.get(spelling)?.some(mayBeAbsorbed));
  }

  groupWords(flag: string): string[] {
    return this.groupsByFlag.get(flag)?.words ?? [];
  }

  /** The senses of a group's first word: how the grammar supplies a word that the text only implies. */
  supplied(flag: string): readonly Entry[] {
    const group = this.groupsByFlag.get(flag);
    return group ? this.lookup(group.words[0] ?? '').filter(({ pos }) => !group.pos || pos === group.pos) : NONE;
  }

  /** The senses of a word or an idiom, as rules and groups spell it. */
  named(word: string): readonly Entry[] {
    const idioms = this.idioms(word.split(' ').at(-1) ?? '').map(({ entry }) => entry);
    return [...this.lookup(word), ...idioms.filter(({ spellings }) => spellings.includes(word))];
  }

  idioms(predicate: string): readonly Idiom[] {
    const known = this.idiomsByPredicate.get(predicate);
    const entries = known ? NONE : this.by(IDIOMS).find(predicate);
    if (entries.length === 0) return known ?? NONE;
    const spelt = entries.flatMap((entry) =>
      entry.spellings
        .filter((spelling) => predicateStart(entry, spelling) > 0 && spelling.endsWith(` ${predicate}`))
        .map((spelling) => ({ argument: spelling.slice(0, -predicate.length).replaceAll(' ', ''), entry })),
    );
    const rivalsOf = ({ argument }: Idiom): Entry[] =>
      spelt.flatMap((other) => (other.argument === argument ? other.entry : NONE));
    const idioms = spelt.filter((idiom) => this.visible(rivalsOf(idiom)).includes(idiom.entry));
    this.idiomsByPredicate.set(predicate, idioms);
    return idioms;
  }

  /** The spellings that stand in the text at `start`, shortest first. */
  spellingsAt(text: string, start: number): string[] {
    return this.spellings.keysAt(text, start);
  }

  classPath(spelling: string): readonly string[] {
    return this.usual(spelling)?.classes ?? NONE;
  }

  /** Finds the gender and plural of a noun that a rule names. */
  nounWithEquivalent(language: Language, lemma: string): Entry | undefined {
    return this.by(NOUN_EQUIVALENTS[language]).find(lemma)[0];
  }
}

export function usualSense(entries: readonly Entry[]): Entry | undefined {
  return entries.find(({ when }) => when.length === 0) ?? entries[0];
}
