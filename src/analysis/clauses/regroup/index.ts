import type { Lexicon } from '../../../lexicon/index.js';
import type { Clause } from '../../../rqlf/source.js';
import { foldReminder, lowerRaisedObject } from './embedded.js';
import { mergeAlternatives, mergeCorrelatives } from './lists.js';
import { markMinimum, promoteActingSide, readFormalFrom } from './particles.js';
import {
  anchorDuration,
  foldDelay,
  markElapsedTime,
  markRate,
  mergeAmountOfTime,
  splitAskedTime,
  splitRange,
} from './times.js';

/* Pairs of arguments that both targets say as one, and single ones that they say as two. */

export function regroup(clause: Clause, lexicon: Lexicon): void {
  splitAskedTime(clause);
  foldDelay(clause, lexicon);
  mergeCorrelatives(clause);
  foldReminder(clause);
  lowerRaisedObject(clause);
  markElapsedTime(clause);
  markMinimum(clause);
  promoteActingSide(clause);
  readFormalFrom(clause);
  anchorDuration(clause);
  markRate(clause, lexicon);
  splitRange(clause, lexicon);
  mergeAlternatives(clause);
  mergeAmountOfTime(clause);
}
