import type { Equivalent } from './article.js';

const INFINITIVE = /^(?:\p{Ll}{2,}(?:en|ern|eln)|\p{Ll}*(?:sein|tun))$/u;
const PLACEHOLDER = /^(?:etw|jmd[mn]?|jdn|jdm|jm|jn)\.?$|^(?:etwas|jemande[mn]|…)$/;
const PREPOSITIONS = new Map(
  Object.entries({
    an: 'an+dat',
    auf: 'auf+acc',
    aus: 'aus',
    bei: 'bei',
    für: 'für',
    gegen: 'gegen',
    in: 'in+acc',
    mit: 'mit',
    nach: 'nach',
    über: 'über+acc',
    um: 'um',
    von: 'von',
    vor: 'vor+dat',
    zu: 'zu',
  }).map(([word, governed]) => [
    word,
    governed.includes('+') ? governed : `${word}+${/^(?:für|gegen|um)$/.test(word) ? 'acc' : 'dat'}`,
  ]),
);

/** Longest first. Über-, unter- and wider- are more often inseparable. */
const PREFIXES = `auseinander gegenüber zusammen entgegen herunter hinunter vorüber heraus herein herauf herbei hervor
  herüber hinaus hinein hinauf hinüber zurecht zurück voraus vorbei weiter nieder herab heran herum hinab hinzu dahin
  davon empor umher voran durch fest fort frei heim hoch nach teil auf aus bei dar ein her hin los mit vor weg ab an um
  zu`.split(/\s+/);
const ONSET =
  /^(?:sch[lmnrw]?|s[pt]r?|pf[lr]?|[bfgkp][lr]|[dt]r|[gk]n|qu|zw|[bdfghjklmnprstwvz])[aeiouäöü]+[^aeiouäöü]+e/;
const MOVES =
  /(?:gehen|kommen|fallen|fahren|laufen|steigen|fliegen|sinken|springen|kriechen|wachsen|sterben|werden|sein)$/;

/** `verbs` tells ab-arbeiten from abonnieren. */
function withSeparablePrefix(infinitive: string, verbs: ReadonlySet<string>): string {
  const prefix = PREFIXES.find((candidate) => {
    const rest = infinitive.slice(candidate.length);
    if (!infinitive.startsWith(candidate) || (rest.length < 5 && rest !== 'tun')) return false;
    return verbs.has(rest) || (ONSET.test(rest) && !rest.endsWith('ieren'));
  });
  return prefix ? `${prefix}|${infinitive.slice(prefix.length)}` : infinitive;
}

export const isInfinitive = (word: string): boolean => INFINITIVE.test(word);

/** Reads "etw. zurückverfolgen", "sich gewöhnen an …" or "in Ordnung bringen". */
export function germanVerb(gloss: string, transitive: boolean, verbs: ReadonlySet<string>): Equivalent | undefined {
  const written = gloss.replace(/\b[mfn]:/g, '').split(' ');
  const governs = written.findIndex((word, at) => PREPOSITIONS.has(word) && PLACEHOLDER.test(written[at + 1] ?? '…'));
  const words = written.filter((word, at) => at !== governs && !PLACEHOLDER.test(word));
  const infinitive = words.pop() ?? '';
  if (!isInfinitive(infinitive) || words.length > 4 || !words.every((word) => /^\p{L}+$/u.test(word))) return undefined;
  const slot = PREPOSITIONS.get(written[governs] ?? '') ?? (/\bj(?:md|d)?m\b/.test(gloss) ? 'dat' : undefined);
  return {
    text: [...words, withSeparablePrefix(infinitive, verbs)].join(' '),
    frame: slot && `${transitive ? 'を' : 'に'}=${slot}`,
    flags: !transitive && words[0] !== 'sich' && MOVES.test(infinitive) ? ['sein'] : [],
  };
}
