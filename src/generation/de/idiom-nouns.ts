import { byLastPart, wordsOf } from './grammar.js';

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
