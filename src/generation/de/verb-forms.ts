import { type Agreement, wordMap, wordSet } from './grammar.js';
import { MODALS, type PrincipalParts, STRONG_VERBS, WEAK_LOOKALIKES, WEAK_WHEN_TRANSITIVE } from './strong-verbs.js';

export type SimpleTense = 'present' | 'preterite' | 'subjunctive';

/** A verb without its separable prefix. */
export interface Verb extends PrincipalParts {
  infinitive: string;
}

const INSEPARABLE = /^(?:be|ge|er|ver|zer|ent|emp|miss|über|unter|um|durch|wider|wieder|hinter|voll)/;
/** What follows a true prefix can begin a word: be-suchen, but not be-ssern or be-ten. */
const SYLLABLE =
  /^(?:sch[lmnrw]?|s[kpt][lr]?|pf[lr]?|[bfgkp][lr]|[dtw]r|thr?|[gk]n|ch|qu|zw|[b-df-hj-np-tvwz])?[aeiouäöü]/;
const PREFIX_LOOKALIKES =
  wordSet(`beichten beizen beugen beulen beuten beuteln bechern geigen geizen geistern geifern geißeln entern
  schmieren zieren stieren gieren`);
const UNSTRESSED_FIRST = wordSet('prophezeien offenbaren interviewen posaunen trompeten recyceln schmarotzen promoten');

const SUBJUNCTIVES = wordMap(`sein:wäre haben:hätte werden:würde können:könnte müssen:müsste dürfen:dürfte
  sollen:sollte wollen:wollte mögen:möchte möchten:möchte wissen:wüsste geben:gäbe gehen:ginge`);
const PRESENT_OF_SEIN = ['bin', 'bist', 'ist', 'sind', 'seid', 'sind'];
const IMPERATIVES = wordMap('sein:sei werden:werde wissen:wisse');

/** Of a verb without a separable prefix. */
export function principalParts(infinitive: string): PrincipalParts {
  if (infinitive === 'möchten') return { present: 'möchte', preterite: 'wollte', participle: 'gewollt' };
  return strongParts(infinitive) ?? weakParts(infinitive);
}

export function verbOf(infinitive: string, transitive = false): Verb {
  const weak = transitive && WEAK_WHEN_TRANSITIVE.has(infinitive);
  return { infinitive, ...(weak ? weakParts(infinitive) : principalParts(infinitive)) };
}

export function finiteForm(verb: Verb, tense: SimpleTense, subject: Agreement): string {
  const cell = cellOf(subject);
  if (tense === 'preterite') return withPastEnding(verb.preterite, cell);
  if (tense === 'subjunctive' || verb.infinitive === 'möchten') {
    return withPastEnding(SUBJUNCTIVES.get(verb.infinitive) ?? verb.preterite, cell);
  }
  return presentForm(verb, cell);
}

export function imperativeForm(verb: Verb, hearer: Agreement): string {
  const { infinitive, present } = verb;
  if (hearer.formal || hearer.person !== 2) return infinitive === 'sein' ? 'seien' : infinitive;
  if (hearer.number === 'plural') return finiteForm(verb, 'present', hearer);
  const irregular = IMPERATIVES.get(infinitive);
  if (irregular) return irregular;
  const stem = stemOf(infinitive);
  const raisesVowel = !present.startsWith(stem) && /i(?:e?[^aeiouäöü]+)$/.test(present);
  if (raisesVowel) return stem.endsWith('t') ? present : present.slice(0, -1);
  const long =
    needsE(stem) || /(?:[^e]ig|el|er)$/.test(stem.replace(/ie[lr]$/, '')) || /(?:.{4}ier|[^a]sch)$/.test(stem);
  return long ? firstPerson(infinitive) : stem;
}

/** 0 to 5: ich, du, er, wir, ihr, sie. */
function cellOf({ person, number, formal }: Agreement): number {
  return person === 2 && formal ? 5 : person - 1 + (number === 'plural' ? 3 : 0);
}

function presentForm({ infinitive, present }: Verb, cell: number): string {
  if (infinitive === 'sein') return PRESENT_OF_SEIN[cell] ?? present;
  const stem = stemOf(infinitive);
  const endingless = MODALS.has(infinitive) || /^(?:wissen|bedürfen|vermögen)$/.test(infinitive);
  if (cell === 0) return endingless ? present : firstPerson(infinitive);
  if (cell === 2) return present;
  if (cell === 4) return stem + (needsE(stem) ? 'et' : 't');
  if (cell !== 1) return infinitive;
  if (infinitive === 'werden') return 'wirst';
  if (endingless) return present + (/[sß]$/.test(present) ? 't' : 'st');
  if (/[sßxz]$/.test(stem) || present.endsWith('st')) return present;
  // hält and tritt have merged the ending with their stem.
  const merged = stem.endsWith('t') && present !== `${stem}et`;
  return `${merged ? present : present.slice(0, -1)}st`;
}

function withPastEnding(form: string, cell: number): string {
  if (cell === 0 || cell === 2) return form;
  if (cell === 1) return form + (/[sßzdt]$/.test(form) ? 'est' : 'st');
  if (cell === 4) return form + (/[dt]$/.test(form) ? 'et' : 't');
  return form + (form.endsWith('e') ? 'n' : 'en');
}

function firstPerson(infinitive: string): string {
  return infinitive.endsWith('eln') ? `${infinitive.slice(0, -3)}le` : `${stemOf(infinitive)}e`;
}

function stemOf(infinitive: string): string {
  return infinitive.replace(/e?n$/, '');
}

/** arbeitet, atmet, rechnet; but lernt, wohnt, kommt. */
function needsE(stem: string): boolean {
  return /(?:[dt]|(?:[^aeiouäöülrhmn]|ch)[mn]|mn)$/.test(stem);
}

function strongParts(infinitive: string): PrincipalParts | undefined {
  const listed = STRONG_VERBS.get(infinitive);
  if (listed || WEAK_LOOKALIKES.has(infinitive)) return listed;
  const prefix = INSEPARABLE.exec(infinitive)?.[0];
  if (!prefix) return undefined;
  const rest = infinitive.slice(prefix.length);
  const base = strongParts(rest);
  if (!base) return undefined;
  const hasGe = base.participle.startsWith('ge') && (!rest.startsWith('ge') || /^ge(?:b|h|lt)en$/.test(rest));
  return {
    present: prefix + base.present,
    preterite: prefix + base.preterite,
    participle: prefix + base.participle.slice(hasGe ? 2 : 0),
  };
}

function weakParts(infinitive: string): PrincipalParts {
  const stem = stemOf(infinitive);
  const present = stem + (needsE(stem) ? 'et' : 't');
  return { present, preterite: `${present}e`, participle: takesGe(infinitive) ? `ge${present}` : present };
}

function takesGe(infinitive: string): boolean {
  if (PREFIX_LOOKALIKES.has(infinitive)) return true;
  if (infinitive.endsWith('ieren') || UNSTRESSED_FIRST.has(infinitive)) return false;
  const prefix = INSEPARABLE.exec(infinitive)?.[0];
  return !prefix || !SYLLABLE.test(stemOf(infinitive).slice(prefix.length));
}
