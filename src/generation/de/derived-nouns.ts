import type { Noun } from '../../rqlf/target.js';
import { capitalise } from '../phrases.js';
import { verbStem } from './compounds.js';
import { isCapitalised, wordMap, wordSet, wordsOf } from './grammar.js';
import { parseVerb } from './verb-lemma.js';

/** Verbs whose noun in -ung names the act. Most with an inseparable prefix or in -igen and -ieren have one too. */
const TAKE_UNG = wordSet(`ändern prüfen planen melden leiten liefern lösen öffnen ordnen rechnen sammeln senden sichern
  steigern steuern stören teilen trennen üben wandern warnen werben zahlen senken heilen retten fördern fordern kürzen
  nutzen führen bilden gründen klären schätzen messen impfen anmelden abmelden einladen vorstellen vorbereiten
  einstellen herstellen darstellen ausstellen durchführen einführen einrichten anwenden auswerten umsetzen mitteilen
  abholen abstimmen zustimmen ablehnen aufzeichnen ausbilden abrechnen`);
const PREFIXED = /^(?:be|er|ver|ent|zer|über|unter|wieder)\p{Ll}{5,}$|(?:igen|ieren)$/u;
const WITHOUT_UNG = wordSet(`beginnen bekommen benehmen besuchen bestehen betreten bereuen berichten beweisen erhalten
  erkennen erlauben erleben erscheinen erwachen erreichen vergessen verlassen verlieren verstehen versuchen verkaufen
  vertrauen verbieten vergleichen verschwinden versprechen verzichten verbringen verdienen verpassen entstehen entkommen
  übernehmen überleben unternehmen unterschreiben unterrichten studieren telefonieren passieren spazieren probieren
  diskutieren funktionieren fotografieren kopieren frieren reparieren trainieren zeigen steigen schweigen einsteigen`);
const OPENS_PHRASE = /^(?:a[mn]|auf|aus|beim?|durch|für|i[mn]|ins|mit|nach|ohne|um|unter|vo[mnr]|zu[mr]?)$/;
/** What these become after a particle or a fixed word: Abgabe, Fertigstellung. */
const ACTS = wordMap(`nehmen:nahme geben:gabe stellen:stellung setzen:setzung legen:legung führen:führung
  schließen:schließung teilen:teilung leiten:leitung senden:sendung zahlen:zahlung`);
const QUALITIES = wordMap(`groß:Größe hoch:Höhe lang:Länge breit:Breite tief:Tiefe stark:Stärke schwach:Schwäche
  warm:Wärme kalt:Kälte heiß:Hitze nah:Nähe weit:Weite hart:Härte scharf:Schärfe kurz:Kürze gut:Güte schwer:Schwere
  still:Stille ruhig:Ruhe dick:Dicke eng:Enge leer:Leere frisch:Frische streng:Strenge süß:Süße treu:Treue jung:Jugend
  arm:Armut wütend:Wut traurig:Trauer schnell:Schnelligkeit hell:Helligkeit müde:Müdigkeit leicht:Leichtigkeit
  genau:Genauigkeit neu:Neuheit fest:Festigkeit feucht:Feuchtigkeit sauber:Sauberkeit tapfer:Tapferkeit
  effizient:Effizienz elegant:Eleganz`);

/** The noun for a verb or adjective: die Änderung, das Ausdrucken, die Freundlichkeit. */
export function derivedNoun(noun: Noun): Noun {
  if (!noun.derived) return noun;
  return { mass: noun.mass, plural: '-', ...(noun.derived === 'verb' ? ofVerb(noun.lemma) : ofAdjective(noun.lemma)) };
}

/** As the first part of a compound a verb is its stem: Parkkosten. */
export function derivedPart(part: Noun): Noun {
  const noun = derivedNoun(part);
  if (part.derived !== 'verb' || noun.gender !== 'n' || !noun.lemma.endsWith('n')) return noun;
  return { ...noun, lemma: verbStem(noun.lemma) };
}

function ofVerb(equivalent: string): Noun {
  const { infinitive, particle, fixed } = parseVerb(equivalent);
  const last = fixed.at(-1) ?? '';
  if (last === 'Ende') return { lemma: last, gender: 'n' };
  if (infinitive === 'sein' && last !== '' && !isCapitalised(last)) return ofAdjective(last);
  const verb = particle + infinitive;
  const act = ACTS.get(infinitive);
  // "in Betrieb nehmen" gives Inbetriebnahme.
  const start = (fixed.length > 1 && fixed[0]?.includes('~') ? last : fixed.join('')).toLowerCase() + particle;
  if (act && start) return { lemma: capitalise(start + act), gender: 'f' };
  // "zum Vergleich trinken" gives "das Trinken zum Vergleich".
  if (fixed.length > 1 && OPENS_PHRASE.test(fixed[0] ?? '') && !/^(?:sein|haben)$/.test(infinitive))
    return { lemma: [capitalise(verb), ...fixed].join(' '), gender: 'n' };
  const takesUng = TAKE_UNG.has(verb) || (PREFIXED.test(verb) && !lacksUng(verb));
  if (last === '' && takesUng) {
    const lemma = `${capitalise(verb.replace(/eln$/, 'l').replace(/e?n$/, ''))}ung`;
    return { lemma, gender: 'f', plural: `${lemma}en` };
  }
  return { lemma: capitalise(start.replaceAll('~', '') + infinitive), gender: 'n' };
}

function lacksUng(verb: string): boolean {
  return WITHOUT_UNG.has(verb) || WITHOUT_UNG.has(verb.replace(/^(?:ab|an|auf|aus|ein|um|vor|zurück)/, ''));
}

function ofAdjective(equivalent: string): Noun {
  const word = wordsOf(equivalent).at(-1) ?? '';
  if (word.includes('|') || /^(?:sein|haben|mögen|brauchen|wollen|lieben|hassen)$/.test(word))
    return ofVerb(equivalent);
  if (isCapitalised(word)) return { lemma: word, gender: 'f' };
  // These have no noun of their own: das Praktische.
  if (/(?:isch|end)$/.test(word)) return { lemma: `${capitalise(word)}e`, gender: 'n', declension: 'adjectival' };
  return { lemma: QUALITIES.get(word) ?? capitalise(withQualitySuffix(word)), gender: 'f' };
}

function withQualitySuffix(word: string): string {
  if (/(?:ig|lich|bar|sam)$/.test(word)) return `${word}keit`;
  if (/(?:los|haft)$/.test(word)) return `${word}igkeit`;
  if (/(?:iv|al|il|är|ibel|abel)$/.test(word)) return `${word.replace(/bel$/, 'bil').replace(/är$/, 'ar')}ität`;
  if (/.{3}ell$/.test(word)) return word.replace(/ell$/, 'alität');
  if (/.{3}[ae]nt$/.test(word)) return word.replace(/t$/, 'z');
  return `${word.replace(/e$/, '')}heit`;
}
