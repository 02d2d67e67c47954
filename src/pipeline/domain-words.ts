import { resolve, sep } from 'node:path';
import { isJapaneseWord } from '../analysis/sentences.js';
import { entryOfValue, everyConstituent } from '../analysis/traits.js';
import { PACKAGE_ROOT } from '../package-root.js';
import type { Folded } from '../phrasebook/fold.js';
import type { Language } from '../rqlf/target.js';
import { isCompound, isList, type Term } from '../rqlf/term.js';
import type { Step } from '../transfer/derivation.js';
import type { Domain } from '../transfer/domains.js';
import type { Rule } from '../transfer/engine.js';

/** Whether a domain chose this target word for the sentence, so that generation must keep it. */
export type DomainChoice = (word: string, folded: Folded, steps: readonly Step[]) => boolean;

function atomsOf(term: Term): string[] {
  if (typeof term === 'string') return [term];
  return isList(term) ? term.flatMap(atomsOf) : isCompound(term) ? term.args.flatMap(atomsOf) : [];
}

/**
 * A domain chooses a word by an entry or a phrasebook line that the sentence uses, or by a rule that names it. Only a
 * traced query tells which rules applied, so a rule counts if it names a Japanese word of the sentence, or none.
 */
export function domainChoice(domains: readonly Domain[], rules: readonly Rule[], language: Language): DomainChoice {
  const folders = domains.map(({ folder }) => resolve(folder) + sep);
  const inDomain = (file: string): boolean =>
    folders.some((folder) => resolve(file).startsWith(folder) || resolve(PACKAGE_ROOT, file).startsWith(folder));
  let ruleAtoms: string[][] | undefined;

  return (word, { sentence, uses }, steps) => {
    if (uses.some(({ line, rule }) => inDomain(line.file) && atomsOf([rule.head, rule.body]).includes(word)))
      return true;
    const entries = sentence.parts
      .flatMap(({ value }) => everyConstituent(value))
      .flatMap((value) => entryOfValue(value) ?? []);
    if (entries.some((entry) => entry[language].replace(/^v:/, '') === word && inDomain(entry.file))) return true;
    ruleAtoms ??= rules
      .filter(({ file, line }) => line > 0 && inDomain(file))
      .map(({ head, body }) => atomsOf([head, body]));
    const said = new Set(steps.flatMap(({ source }) => atomsOf(source)));
    return ruleAtoms.some((atoms) => {
      if (!atoms.includes(word)) return false;
      // One kana is a particle, which nearly every sentence has.
      const japanese = atoms.filter(isJapaneseWord);
      return japanese.length === 0 || japanese.some((atom) => said.has(atom));
    });
  };
}
