import type { Lexicon } from '../../../lexicon/index.js';
import type { Analysis } from '../../index.js';
import { bestOf } from '../attachment/candidates.js';
import { featuresOf, isTalk } from '../attachment/features.js';
import { PRIOR_SHARE } from '../attachment/model.js';
import { parse } from '../dependencies.js';
import type { Phrase } from '../phrases.js';
import type { Tree } from './treebank.js';

/** One choice of head, with the treebank's answer. Several candidates are right if they lie in one bunsetsu. */
export interface Example {
  talk: boolean;
  candidates: { features: string[]; prior: number; right: boolean }[];
}

const names = new Map<string, string>();

/** Millions of features share a few names, and one copy of each saves most of the memory. */
const shared = (name: string): string => names.get(name) ?? (names.set(name, name), name);

/** Parses a sentence along the treebank's tree, and notes each choice on the way. */
export function examplesOf({ chunks, heads }: Tree, analyses: readonly Analysis[], lexicon: Lexicon): Example[] {
  const text = chunks.join('');
  const owners = chunks.flatMap((chunk, index) => Array<number>(chunk.length).fill(index));
  const examples: Example[] = [];
  for (const { sentence, phrases } of analyses) {
    const offset = text.indexOf(sentence.text);
    if (offset < 0) continue;
    const last = ({ end }: Phrase): number => owners[offset + end - 1] ?? -1;
    const first = (phrase: Phrase): number => Math.min(owners[offset + phrase.start] ?? Infinity, last(phrase));
    const loose = phrases.map((phrase): Phrase => ({ ...phrase, head: undefined, dependents: [] }));
    parse(loose, lexicon, (choice) => {
      const own = last(choice.phrases[choice.index] as Phrase);
      const isInner = first(choice.phrases[choice.index + 1] as Phrase) === own;
      const wanted = isInner ? own : (heads[own] ?? -1);
      const right = choice.candidates.filter(({ head }) => first(head) <= wanted && wanted <= last(head));
      if (right.length > 0 && right.length < choice.candidates.length) {
        const talk = isTalk(choice.phrases);
        const features = featuresOf(choice);
        const candidates = choice.candidates.map((candidate, place) => ({
          features: features[place]!.map(shared),
          prior: PRIOR_SHARE * candidate.prior,
          right: right.includes(candidate),
        }));
        examples.push({ talk, candidates });
      }
      return bestOf(right) ?? bestOf(choice.candidates);
    });
  }
  return examples;
}
