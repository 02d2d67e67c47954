import { type Entry, has } from '../../../lexicon/entry.js';
import type { Lexicon } from '../../../lexicon/index.js';
import { usualSense } from '../../../lexicon/lexicon.js';
import type { Clause } from '../../../rqlf/source.js';
import {
  actionNounAsAbility,
  actionNounAsCourtesy,
  actionNounAsErrand,
  actionNounAsEvent,
  actionNounAsPassive,
  actionNounAsRequest,
  actionNounAsRuling,
} from './action-nouns.js';
import {
  adjectiveAsResult,
  clauseAsComplement,
  nounAsOccupation,
  optionAsSubject,
  qualityNounAsAdjective,
  verdictAsLiking,
  weatherAsVerb,
  placeAsWhereabouts,
} from './complements.js';
import { amountAsExistence, existenceAsQuantifier, nothingAsSuperlative, placingAsExistence } from './existence.js';
import { receivingAsGiving } from './favours.js';
import {
  countAsExistence,
  decisionAsChoice,
  suggestionAsProposal,
  decisionAsOccupation,
  unchangedAsStill,
  onlyOptionAsCopula,
} from './arrangements.js';
import { becomingAsCopula, dropForecast, dropPlan } from './polite-copulas.js';
import { receivingAsDeed, sayingAsDeed } from './polite-deeds.js';
import { topicAsReported, wishAsRequest } from './reports.js';
import { conditionAsWish, decisionAsWish, hopeAsWish, orderAsWish, verdictAsWish, wishNounAsVerb } from './wishes.js';

const RESHAPINGS = [
  receivingAsGiving,
  receivingAsDeed,
  sayingAsDeed,
  topicAsReported,
  wishAsRequest,
  countAsExistence,
  decisionAsWish,
  orderAsWish,
  decisionAsChoice,
  onlyOptionAsCopula,
  unchangedAsStill,
  decisionAsOccupation,
  actionNounAsRuling,
  optionAsSubject,
  verdictAsLiking,
  verdictAsWish,
  conditionAsWish,
  wishNounAsVerb,
  hopeAsWish,
  weatherAsVerb,
  nounAsOccupation,
  placeAsWhereabouts,
  actionNounAsRequest,
  nothingAsSuperlative,
  existenceAsQuantifier,
  amountAsExistence,
  clauseAsComplement,
  suggestionAsProposal,
  actionNounAsAbility,
  placingAsExistence,
  actionNounAsErrand,
  actionNounAsPassive,
  actionNounAsEvent,
  actionNounAsCourtesy,
  adjectiveAsResult,
  qualityNounAsAdjective,
];

/** The senses of the clause's real predicate. The first construction that names one decides. */
export function reshape(clause: Clause, entries: readonly Entry[], lexicon: Lexicon): readonly Entry[] {
  const usual = usualSense(entries);
  const written = usual?.plain || (usual?.word ?? clause.word);
  const word = written === 'なる' && becomingAsCopula(clause, lexicon) ? 'だ' : written;
  const senses = word === written ? entries : [];
  if (word === 'だ') {
    dropPlan(clause, lexicon);
    dropForecast(clause);
  }
  const is = (flag: string): boolean => lexicon.lookup(word).some((entry) => has(entry, flag));
  for (const reshaping of RESHAPINGS) {
    const real = reshaping(clause, { word, is, senses, lexicon });
    if (real) return real;
  }
  return senses;
}
