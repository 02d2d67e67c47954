import type { Clause } from '../../../rqlf/target.js';
import { isRelative } from '../../phrases.js';
import { wordList } from '../../tables.js';

/** A particle only repeats a phrase with one of these prepositions. */
const REPEATS = new Map([
  ['herein', /^(?:in|unter|auf|hinter|zwischen)\+acc$/],
  ['hinein', /^(?:in|unter|auf|hinter|zwischen)\+acc$/],
  ['heraus', /^aus\+dat$/],
  ['hinaus', /^aus\+dat$/],
  ['herunter', /^von\+dat$/],
  ['herum', /^(?:zu|nach)\+dat$/],
]);
const PLAIN_VERBS = wordList('de', 'plain-without-particle');

/** One sits down to a place: "setzte sich zwischen sie". */
export function withDirection(clause: Clause): Clause {
  if (!/^sich (?:hin\|)?(?:setzen|legen|stellen)$/.test(clause.verb)) return clause;
  const adjuncts = clause.adjuncts?.map((item) =>
    item.kind === 'prepositional' &&
    item.position === 'where' &&
    /^(?:auf|neben|zwischen|hinter|vor|unter)\+dat$/.test(item.preposition)
      ? { ...item, preposition: item.preposition.replace('+dat', '+acc'), position: 'goal' as const }
      : item,
  );
  return { ...clause, adjuncts };
}

/** "aus der Kiste nehmen", not "aus der Kiste herausnehmen". */
export function withDirectionOnce(clause: Clause): Clause {
  const [particle = '', verb = ''] = clause.verb.split('|');
  const repeats = REPEATS.get(particle);
  const said = clause.adjuncts?.some((item) => item.kind === 'prepositional' && repeats?.test(item.preposition));
  return said && PLAIN_VERBS.has(verb) ? { ...clause, verb } : clause;
}

const REACHING = wordList('de', 'reaching');

/** "ein Hotel, von dem aus man zum Strand gehen kann": what has a goal does not happen in the hotel. */
export function withPlaceAsStart(clause: Clause): Clause {
  const { adjuncts = [], verb } = clause;
  const at = adjuncts.findIndex(
    (item) => item.kind === 'prepositional' && item.position === 'where' && isRelative(item.object),
  );
  const place = adjuncts[at];
  const hasGoal = adjuncts.some((item) => item.kind === 'prepositional' && item.position === 'goal');
  if (place?.kind !== 'prepositional' || !(REACHING.has(verb) || (hasGoal && clause.auxiliarySein))) return clause;
  return { ...clause, adjuncts: adjuncts.with(at, { ...place, preposition: 'von _ aus+dat' }) };
}
