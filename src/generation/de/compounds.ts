import type { Noun } from '../../rqlf/target.js';
import { capitalise } from '../phrases.js';
import { byLastPart, wordMap } from './grammar.js';
import { parseNoun, weakForm } from './noun-forms.js';

/** Linking sounds that no suffix predicts, by a noun's last part. "-" drops a final e; "=" gives the whole stem. */
const LINKS = wordMap(`arbeit:s geschäft:s kind:er tag:es jahr:es monat:s leben:s liebe:s hilfe:s verkehr:s urlaub:s
  betrieb:s vertrag:s verkauf:s einkauf:s vertrieb:s auftrag:s antrag:s beruf:s staat:s land:es bund:es amt:s ort:s
  mittag:s handel:s krieg:s volk:s unternehmen:s essen:s wissen:s verhalten:s vertrauen:s unterricht:s geburt:s
  hochzeit:s ankunft:s zukunft:s unterkunft:s herkunft:s abfahrt:s ansicht:s aufsicht:s aussicht:s nachricht:en
  eingang:s ausgang:s zugang:s eintritt:s angebot:s gespräch:s bericht:s besuch:s versuch:s erfolg:s bahnhof:s
  einkommen:s verein:s gericht:s recht:s gesetz:es meer:es könig:s geburtstag:s feiertag:s weihnachten:=Weihnachts
  alter:s anfang:s entwurf:s vorstand:s aufenthalt:s gebrauch:s haushalt:s gehalt:s umgang:s ausflug:s gefühl:s glück:s
  teufel:s himmel:s schiff:s gast:=Gäste bild:er ei:er mann:=Männer frau:en freund:es hund:e pferd:e schwein:e
  huhn:=Hühner rind:er person:en zeitschrift:en schule:- sprache:- erde:- farbe:- grenze:- kontrolle:- miete:- ende:-
  adresse:- kirsche:- beere:- wolle:- strafe:- geschichte:=Geschichts studium:=Studien museum:s firma:=Firmen thema:=Themen
  datum:s reise: analyse: energie: kaffee: tee: see: schnee: armee: presse: pflege: abgabe: ausgabe: eingabe: anfrage:
  umfrage: frage: industrie: technologie: chemie: strategie: software: hardware: service: mode: reserve: werbung:=Werbe
  hochland: festland: ausland:s inland:s wesen:s gebühr:en ehe: teilnahme: aufnahme: annahme: nachfrage: vorsorge: garantie: kälte: wärme: hitze: ruhe:
  hygiene: karriere: theorie: fantasie: allergie: therapie: biologie: ökonomie: prognose: diagnose: norden:=Nord süden:=Süd osten:=Ost
  westen:=West kosten: posten: auge:n ohr:en zentrum:s eintrag:s vortrag:s beitrag:s betrag:s stieg:s antritt:s
  bestand:s zustand:s ruhestand:s angriff:s geschmack:s heirat:s vergnügen:s bad:e
  fähre:- aussprache: absprache: rücksprache: harmonie: quarantäne: wäsche: nachnahme: brühe:- lied:er
  lieferung:=Liefer anspruch:s bedarf:s erwerb:s gewicht:s gesicht:s inhalt:s auftritt:s ausdruck:s ertrag:s
  vergleich:s wettbewerb:s verbrauch:s verlauf:s einstieg:s rücktritt:s fortschritt:s abschied:s empfang:s umzug:s
  vorschlag:s zugriff:s begriff:s ursprung:s übergang:s durchschnitt:s widerruf:s überblick:s verband:s vermögen:s
  verfahren:s darlehen:s training:s jubiläum:s frühstück:s vorsicht:s übergabe:
  weitergabe: vergabe: freigabe: übernahme: maßnahme:n suche:- massage: creme: tour:en`);

const LONGEST_WORD = 26;
const KEEPS_E = /(?:(?<!boar)d|g|lad|werb|heb|les|reis|speis|wart|halt)en$/i;
const TAKES_S = /(?:ung|heit|keit|schaft|ion|tät|ling|tum)$/;

/** Projekt and Team give Projektteam; acronyms, names and foreign text keep a hyphen. */
export function compound(modifiers: Noun[], head: string): string {
  return modifiers.reduceRight((rest, modifier) => {
    const hyphenated = !isNative(modifier.lemma) || !(modifier.gender ?? modifier.pluralOnly);
    if (hyphenated) return `${modifier.lemma.trim().replace(/\s+/g, '-')}-${rest}`;
    const first = linkingForm(modifier);
    // 学校 and 給食 both say school.
    if (rest.startsWith(first) && first.length > 3) return rest;
    if (modifier.lemma.endsWith(rest.toLowerCase())) return modifier.lemma;
    return first.length + rest.length > LONGEST_WORD ? `${first}-${rest}` : attach(first, rest);
  }, head);
}

export function attach(first: string, rest: string): string {
  return isNative(rest) ? capitalise(first) + rest.toLowerCase() : `${capitalise(first)}-${rest}`;
}

/** "privat~ Universität" and "Tag der offenen Tür" cannot be part of one word. */
export function fitsCompound(noun: Noun): boolean {
  const { before, after } = parseNoun(noun.lemma);
  return !(noun.gender ?? noun.pluralOnly) || before.length + after.length === 0;
}

function isNative(word: string): boolean {
  return /^\p{Lu}\p{Ll}+$/u.test(word);
}

function linkingForm({ lemma, gender, declension, pluralOnly, mass }: Noun): string {
  // Finanzwesen gives Finanzdaten.
  if (/.{4}wesen$/.test(lemma)) return lemma.slice(0, -'wesen'.length);
  const link = byLastPart(LINKS, lemma);
  if (link === '-') return lemma.slice(0, -1);
  if (link?.startsWith('=')) return replaceLastPart(lemma, link.slice(1));
  if (link !== undefined) return lemma + link;
  if (pluralOnly) return lemma;
  if (mass && gender === 'n' && /(?:[^n]|[rh]n)en$/.test(lemma) && lemma !== 'Eisen') return verbStem(lemma);
  if (/^Name$|name$/.test(lemma)) return `${lemma}ns`;
  if (lemma === 'Herr') return 'Herren';
  if (declension) return weakForm(lemma);
  if (TAKES_S.test(lemma)) return `${lemma}s`;
  if (gender === 'f' && lemma.endsWith('erin')) return `${lemma}nen`;
  return gender === 'f' && lemma.endsWith('e') ? `${lemma}n` : lemma;
}

/** Parken gives Park-, but Lesen gives Lese- and Rechnen Rechen-. */
export function verbStem(infinitive: string): string {
  if (KEEPS_E.test(infinitive)) return infinitive.slice(0, -1);
  return infinitive.replace(/([^aeiouäöülrh]|ch)nen$/, '$1ene').replace(/e?n$|(?<=en)e$/, '');
}

/** Firma gives Firmen-, and so Tochterfirma gives Tochterfirmen-. */
function replaceLastPart(lemma: string, stem: string): string {
  const lower = lemma.toLowerCase();
  const start = [...lower].findIndex((_, index) => LINKS.get(lower.slice(index)) === `=${stem}`);
  return start > 0 ? lemma.slice(0, start) + stem.toLowerCase() : stem;
}
