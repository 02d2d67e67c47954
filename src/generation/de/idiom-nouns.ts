import type { Clause } from '../../rqlf/target.js';
import { attributive, placeOf } from './adjectives.js';
import { byLastPart, isCapitalised, wordMap, wordsOf } from './grammar.js';
import { isPreposition } from './preposition-table.js';

/* A noun inside a verb equivalent ("Zeit haben") comes without its gender, which kein needs. */
const NOUNS_BY_KEIN = {
  keinen: `abschied abstand alarm alkohol anklang anlass anspruch anstoß anteil appetit ärger atem ausdruck ausschlag
    beifall bescheid besuch betrieb bezug blödsinn dank dienst druck durchfall durst eindruck einfluss einhalt
    einspruch erfolg ersatz feierabend frieden gebrauch gefallen geschlechtsverkehr gewinn glauben halt handel hunger
    husten kaffee kontakt kopf krach kredit krieg kummer kurs lärm mord müll mut nutzen platz protest rabatt rat raum
    respekt schaden schluckauf schluss schnupfen schritt schutz schwung sex sinn spaß sport stau streit stress tee
    trost umgang umsatz unfug unsinn unterricht unterschlupf urlaub verdacht verlust vorrang wert widerspruch
    widerstand wind zugang zugriff zutritt zweifel`,
  keine: `absicht acht aussicht einsicht angst antwort arbeit aufsicht auskunft ausschau diät eifersucht fahrt flucht furcht geduld gefahr gewalt
    gymnastik inventur jagd kenntnis kraft kritik lust macht musik nachricht nachsicht not post rast rücksicht scham
    scheu schuld sehnsucht vernunft vorsicht wahl zeit zuflucht eier fotos witze bilder`,
  kein: `abendessen asyl aufsehen beileid blut ende essen feuer fieber frühstück gas gefühl gehör geld gewicht glück
    heimweh interesse leid licht mitleid mittagessen obdach pech recht risiko talent theater unrecht verständnis
    vertrauen wasser wort yoga`,
};

const KEIN_BY_NOUN = new Map(
  Object.entries(NOUNS_BY_KEIN).flatMap(([kein, nouns]) => wordsOf(nouns).map((noun) => [noun, kein] as const)),
);

/** Feminine suffixes and plurals take the same form. */
const FEMININE_OR_PLURAL = /(?:ung|heit|keit|schaft|ion|tät|ik|ur|ei|enz|anz|e|en|eln|ern)$/;

/** None where the gender is unknown, so that the clause falls back on nicht. */
export function accusativeKein(noun: string): string | undefined {
  return byLastPart(KEIN_BY_NOUN, noun) ?? (FEMININE_OR_PLURAL.test(noun) ? 'keine' : undefined);
}

const ENDING_AFTER = wordMap('ein:es eine:e einen:en einem:en einer:en das:e den:en dem:en');
const ENDING_LIKE = wordMap('kein:es keine:e keinen:en');

/** "heiß ein Bad nehmen" is "ein heißes Bad nehmen". */
export function withAdjectiveOnNoun(clause: Clause): Clause {
  const quality = clause.adjuncts?.find((adjunct) => adjunct.kind === 'adjective' && adjunct.attribute);
  if (quality?.kind !== 'adjective' || placeOf(quality) !== 'before') return clause;
  const words = wordsOf(clause.verb);
  const at = words.findIndex(isCapitalised);
  if (at < 0) return clause;
  const [article = '', noun = ''] = [words[at - 1], words[at]];
  const isBare = !words.some(isPreposition) && (at === 0 || article.startsWith('sich'));
  const ending = isBare ? ENDING_LIKE.get(accusativeKein(noun) ?? '') : ENDING_AFTER.get(article);
  if (!ending) return clause;
  const verb = words.toSpliced(at, 0, attributive(quality, ending)).join(' ');
  return { ...clause, verb, adjuncts: clause.adjuncts?.filter((adjunct) => adjunct !== quality) };
}
