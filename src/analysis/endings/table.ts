import { join } from 'node:path';
import { type DataFile, filesIn, readDataFile } from '../../data-files.js';
import { LexiconError } from '../../lexicon/index.js';
import { PACKAGE_ROOT } from '../../package-root.js';
import { type Ending, parseEndings } from './ending.js';
import { ALSO, CONJUGATIONS, FINAL } from './forms.js';
import { GODAN } from './godan.js';

/** One spelling of an ending, without what inflection replaces. */
export interface Step {
  text: string;
  next: string;
  effects: readonly string[];
  /** 0 for the topmost domain. */
  layer: number;
}

const NONE: readonly never[] = [];
/** After 読ん and 泳い, the form `d`, the endings of `t` are voiced. */
const VOICED = new Map(Object.entries({ て: 'で', た: 'だ', ち: 'じ', と: 'ど' }));

function stepOf(text: string, { next, effects }: Ending, layer: number): Step {
  const cited = CONJUGATIONS.get(next);
  return {
    text: cited ? text.replace(cited, '') : text,
    next: next === 'v5' ? next + text.at(-1) : next,
    effects,
    layer,
  };
}

/** The endings by the form that they follow, then by their first character. */
export class EndingTable {
  private readonly steps = new Map<string, Map<string, Step[]>>();
  private readonly followers = new Map<string, Set<string>>();

  /** An ending in an earlier layer (a domain) hides the same spelling after the same form in later ones. */
  constructor(layers: readonly (readonly Ending[])[]) {
    layers.forEach((endings, layer) => endings.forEach((ending) => this.add(ending, layer)));
  }

  private add(ending: Ending, layer: number): void {
    const forms = new Set(ending.after);
    for (const [form, also] of ALSO) if (also.some((other) => ending.after.includes(other))) forms.add(form);
    for (const text of ending.texts) {
      const step = stepOf(text, ending, layer);
      for (const form of forms) this.file(form, step);
      const voiced = forms.has('t') && VOICED.get(step.text.charAt(0));
      if (voiced) this.file('d', { ...step, text: voiced + step.text.slice(1) });
    }
  }

  private file(form: string, step: Step): void {
    let byInitial = this.steps.get(form);
    if (!byInitial) this.steps.set(form, (byInitial = new Map()));
    const rivals = byInitial.get(step.text.charAt(0));
    const hides = ({ layer, text }: Step): boolean => layer < step.layer && text === step.text && text !== '';
    if (!rivals) byInitial.set(step.text.charAt(0), [step]);
    else if (rivals[0]?.layer === step.layer || !rivals.some(hides)) rivals.push(step);
  }

  /** The endings of a form that start with this character; with '', the empty ones. */
  after(form: string, initial: string): readonly Step[] {
    return this.steps.get(form)?.get(initial) ?? NONE;
  }

  /** Whether a predicate can end in this form or go on with this character, looking through empty endings. */
  admits(form: string, character: string): boolean {
    let followers = this.followers.get(form);
    if (!followers) {
      this.followers.set(form, (followers = new Set()));
      const reached = new Set([form]);
      for (const current of reached) {
        if (FINAL.has(current)) followers.add('');
        for (const initial of this.steps.get(current)?.keys() ?? NONE) if (initial) followers.add(initial);
        for (const { next } of this.after(current, '')) reached.add(next);
      }
    }
    return followers.has(character) || followers.has('');
  }
}

export const shippedEndingFiles = (): DataFile[] => [
  GODAN,
  ...filesIn(join(PACKAGE_ROOT, 'endings'), '.tsv').map(readDataFile),
];

/** Loads the shipped endings under those of the given domains, of which the first wins. */
export function loadEndings(domainFiles: readonly DataFile[] = []): EndingTable {
  const read = (file: DataFile): Ending[] => {
    const { endings, problems } = parseEndings(file);
    if (problems.length > 0) throw new LexiconError(problems);
    return endings;
  };
  return new EndingTable([...domainFiles.map(read), shippedEndingFiles().flatMap(read)]);
}
