import type { Entry } from '../../../lexicon/entry.js';
import type { Lexicon } from '../../../lexicon/index.js';
import { usualSense } from '../../../lexicon/lexicon.js';
import type { Clause } from '../../../rqlf/source.js';
import {
  actionNounAsAbility,
  actionNounAsErrand,
  actionNounAsEvent,
  actionNounAsPassive,
  actionNounAsRequest,
} from './action-nouns.js';
import {
  adjectiveAsResult,
  clauseAsComplement,
  nounAsOccupation,
  optionAsSubject,
  originAsSource,
} from './complements.js';
import { amountAsExistence, existenceAsQuantifier, placingAsExistence } from './existence.js';
import { receivingAsGiving } from './favours.js';

const RESHAPINGS = [
  receivingAsGiving,
  optionAsSubject,
  nounAsOccupation,
  actionNounAsRequest,
  amountAsExistence,
  clauseAsComplement,
  originAsSource,
  existenceAsQuantifier,
  actionNounAsAbility,
  placingAsExistence,
  actionNounAsErrand,
  actionNounAsPassive,
  actionNounAsEvent,
  adjectiveAsResult,
];

/** The senses of the clause's real predicate. The first construction that names one decides. */
export function reshape(clause: Clause, entries: readonly Entry[], lexicon: Lexicon): readonly Entry[] {
  const usual = usualSense(entries);
  const word = usual?.plain || (usual?.word ?? clause.word);
  for (const reshaping of RESHAPINGS) {
    const real = reshaping(clause, word, lexicon, entries);
    if (real) return real;
  }
  return entries;
}
