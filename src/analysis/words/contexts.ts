import { join } from 'node:path';
import { type DataFile, readDataFile } from '../../data-files.js';
import { type Entry, has } from '../../lexicon/entry.js';
import { LexiconError } from '../../lexicon/index.js';
import { PACKAGE_ROOT } from '../../package-root.js';
import { matchAt } from './numbers.js';
import type { Unit } from './unit.js';

/** A line of lexicon/splits.txt: between these texts, a reading costs so much more. */
interface Context {
  pattern: RegExp | undefined;
  /** Empty for all. */
  categories: string[];
  /** Tells the senses that are meant. */
  sense: ((entry: Entry) => boolean) | undefined;
  before: RegExp;
  after: RegExp;
  weight: number;
}

/** `-` is any text, and `!` negates. */
function look(direction: '<' | '', cell: string): RegExp {
  if (cell === '-') return /(?:)/y;
  return new RegExp(cell.startsWith('!') ? `(?${direction}!${cell.slice(1)})` : `(?${direction}=${cell})`, 'y');
}

function contextOf([word = '', category = '', before = '', after = '', weight = '']: readonly string[]): Context {
  const [categories = '', flag] = category.split(':');
  if (!/^(?:never|-?[\d.]+)$/.test(weight)) throw new SyntaxError('the fifth cell must be a number or "never"');
  return {
    pattern: word.startsWith('/') ? new RegExp(word.slice(1, -1)) : undefined,
    categories: categories === '*' ? [] : categories.split(','),
    sense: flag ? (entry): boolean => has(entry, flag.replace('!', '')) !== flag.startsWith('!') : undefined,
    before: look('<', before),
    after: look('', after),
    weight: weight === 'never' ? Infinity : Number(weight),
  };
}

export class Contexts {
  /** By word or by link. */
  private readonly byKey = new Map<string, Context[]>();
  /** Those with a pattern. */
  private readonly byCategory = new Map<string, Context[]>();

  constructor({ name: file, text }: DataFile) {
    text.split(/\r?\n/).forEach((row, index) => {
      if (/^(?:#|word\t|\s*$)/.test(row)) return;
      const cells = row.trimEnd().split('\t');
      try {
        const context = contextOf(cells);
        const [table, keys] = context.pattern
          ? [this.byCategory, context.categories]
          : [this.byKey, cells[0]!.split(',')];
        for (const key of keys) table.set(key, [...(table.get(key) ?? []), context]);
      } catch (error) {
        throw new LexiconError([{ file, line: index + 1, message: (error as Error).message }]);
      }
    });
  }

  /** Changes the unit's cost, and takes away senses that cannot be meant. */
  weigh(unit: Unit, text: string): void {
    this.apply(this.byKey.get(unit.word), unit, text);
    this.apply(this.byCategory.get(unit.category), unit, text);
    if (unit.chain?.link) this.apply(this.byKey.get(`>${unit.chain.link}`), unit, text);
  }

  private apply(contexts: readonly Context[] | undefined, unit: Unit, text: string): void {
    if (!contexts) return;
    for (const { pattern, categories, sense, before, after, weight } of contexts) {
      if ((categories.length > 0 && !categories.includes(unit.category)) || pattern?.test(unit.word) === false)
        continue;
      if (!matchAt(before, text, unit.start) || !matchAt(after, text, unit.end) || (sense && !unit.entries.some(sense)))
        continue;
      const others = sense && weight === Infinity ? unit.entries.filter((entry) => !sense(entry)) : [];
      if (others.length > 0) unit.entries = others;
      else unit.cost += weight;
    }
  }
}

let shipped: Contexts | undefined;

export const shippedContexts = (): Contexts =>
  (shipped ??= new Contexts(readDataFile(join(PACKAGE_ROOT, 'lexicon', 'splits.txt'))));
