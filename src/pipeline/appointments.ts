import { type Discourse, NEW_DISCOURSE } from '../dialogue/discourse.js';
import { type Appointments, checkedZones, reportOf, type ZoneOptions } from '../negotiation/report.js';
import { translateTurn } from './translation.js';
import type { Machinery } from './utterance.js';

/** What a dialogue has agreed so far, in the machinery's language. */
export function appointmentsOf({ agenda }: Discourse, machinery: Machinery, zones: ZoneOptions = {}): Appointments {
  const translate = (text: string): string => translateTurn(text, '', NEW_DISCOURSE, machinery).translation.text;
  return reportOf(agenda, machinery.language, checkedZones(zones), translate);
}
