import type { Lexicon } from '../../../lexicon/index.js';
import type { Clause } from '../../../rqlf/source.js';
import {
  foldRates,
  foldRoomCount,
  foldStay,
  mergeCountedObjects,
  readChoiceAsObject,
  readPartyAsBeneficiary,
} from './choices.js';
import { completeStandard, restoreTopic } from './comparisons.js';
import { markMaximum, readDayAsDate, readMoWithCount, readPageAsLabel, readSettledDate } from './counts.js';
import { foldReminder, lowerRaisedObject, restoreQuotedCopula } from './embedded.js';
import {
  mergeAlternatives,
  mergeBoth,
  mergeCorrelatives,
  mergeOptions,
  promoteParty,
  readRequestedValue,
} from './lists.js';
import { markMinimum, promoteActingSide, readAddressee, readFormalFrom, readMatter } from './particles.js';
import {
  anchorDuration,
  foldStartOfPeriod,
  foldDelay,
  foldSufficientTime,
  markElapsedTime,
  markRate,
  mergeAmountOfTime,
  splitAskedTime,
  splitRange,
  splitSpan,
} from './times.js';

/* Pairs of arguments that both targets say as one, and single ones that they say as two. */

export function regroup(clause: Clause, lexicon: Lexicon): void {
  splitAskedTime(clause);
  readDayAsDate(clause);
  readSettledDate(clause);
  readPageAsLabel(clause);
  completeStandard(clause);
  restoreTopic(clause);
  markMaximum(clause);
  foldDelay(clause, lexicon);
  foldSufficientTime(clause);
  mergeOptions(clause);
  mergeCorrelatives(clause);
  mergeBoth(clause);
  promoteParty(clause);
  foldRates(clause, lexicon);
  foldRoomCount(clause);
  mergeCountedObjects(clause);
  readChoiceAsObject(clause, lexicon);
  foldStay(clause, lexicon);
  readPartyAsBeneficiary(clause, lexicon);
  readRequestedValue(clause, lexicon);
  foldReminder(clause);
  restoreQuotedCopula(clause);
  lowerRaisedObject(clause);
  markElapsedTime(clause);
  markMinimum(clause);
  readFormalFrom(clause);
  promoteActingSide(clause);
  readMatter(clause, lexicon);
  readAddressee(clause, lexicon);
  foldStartOfPeriod(clause, lexicon);
  anchorDuration(clause);
  markRate(clause, lexicon);
  splitSpan(clause);
  splitRange(clause, lexicon);
  mergeAlternatives(clause);
  mergeAmountOfTime(clause);
  readMoWithCount(clause);
}
