import type { Clause, Phrase } from '../../rqlf/target.js';

/** A particle only repeats a phrase with one of these prepositions. */
const REPEATS = new Map([
  ['herein', /^(?:in|unter|auf|hinter|zwischen)\+acc$/],
  ['hinein', /^(?:in|unter|auf|hinter|zwischen)\+acc$/],
  ['heraus', /^aus\+dat$/],
  ['hinaus', /^aus\+dat$/],
  ['herunter', /^von\+dat$/],
  ['herum', /^(?:zu|nach)\+dat$/],
]);
/** Without its particle the verb keeps its sense. */
const PLAIN_VERBS = /^(?:kommen|gehen|nehmen|fallen|springen|ziehen|laufen|fließen|steigen|holen|werfen|führen)$/;
const VEHICLE = /(?:auto|wagen|zug|bahn|bus|taxi|rad|schiff|boot|fähre|aufzug|shinkansen)$/i;
const AIRCRAFT = /(?:flugzeug|hubschrauber)$/i;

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
  return said && PLAIN_VERBS.test(verb) ? { ...clause, verb } : clause;
}

/** gehen is on foot: "mit dem Auto nach Hause fahren". */
export function withVerbOfVehicle(clause: Clause): Clause {
  if (!/^(?:nach Hause |zur \p{L}+ |(?:zurück|hin|los|weg)\|)?gehen$|^fahren$/u.test(clause.verb)) return clause;
  const means = clause.adjuncts?.map(meansOf) ?? [];
  const verb = means.some((noun) => AIRCRAFT.test(noun))
    ? 'fliegen'
    : means.some((noun) => VEHICLE.test(noun)) && 'fahren';
  return verb ? { ...clause, verb: clause.verb.replace(/gehen$|fahren$/, verb) } : clause;
}

function meansOf(item: Phrase): string {
  const means = item.kind === 'prepositional' && item.preposition === 'mit+dat' && item.object;
  return means && means.kind === 'noun' && !/anzug$/i.test(means.noun.lemma) ? means.noun.lemma : '';
}
