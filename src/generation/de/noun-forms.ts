import type { Noun } from '../../rqlf/target.js';
import type { Cell } from './endings.js';
import { isCapitalised, syllableCount, wordSet, wordsOf } from './grammar.js';

/** "privat~ Universität", "Tag der offenen Tür": only the head and words marked ~ inflect. */
export interface NounLemma {
  before: string[];
  head: string;
  after: string[];
}

const MEASURES = wordSet(`Yen Euro Dollar Cent Pfund Yuan Won Franken Prozent Grad Stück Mal Paar Dutzend Kilo Watt Volt
  Hektar Zoll Uhr`);
const METRIC_MEASURES = /^(?:kilo|zenti|milli|mega|giga|tera|quadrat|kubik|us-)*(?:meter|gramm|liter|byte|dollar)$/i;
const GENITIVE_IN_S = wordSet('Stil Typ Schrein Lärm Chef Film Stern Punkt Sturm Strom Trend Stau Gang Start Schirm');
const GENITIVE_IN_NS = /(?:name|gedanke|glaube|wille|buchstabe|friede|funke|same)$/i;

export function parseNoun(lemma: string): NounLemma {
  const words = wordsOf(lemma);
  const found = words.findIndex((word) => isCapitalised(word) && !word.endsWith('~'));
  const index = found >= 0 ? found : Math.max(words.length - 1, 0);
  return { before: words.slice(0, index), head: words[index] ?? '', after: words.slice(index + 1) };
}

/** They stay singular after a numeral: drei Euro, zwei Stück. */
export function isMeasure(noun: Noun): boolean {
  return MEASURES.has(noun.lemma) || METRIC_MEASURES.test(noun.lemma);
}

export function hasPlural(noun: Noun): boolean {
  return noun.plural !== '-';
}

/** `adjectiveEnding` serves nouns that decline as adjectives. */
export function declineHead(noun: Noun, cell: Cell, adjectiveEnding: string): string {
  const { head } = parseNoun(noun.lemma);
  if (noun.declension === 'adjectival') return head.replace(/e[rn]?$/, '') + adjectiveEnding;
  if (cell.gender === 'pl') {
    const plural = pluralOf(noun);
    return cell.case === 'dat' && /(?:e|er|el)$/.test(plural) ? `${plural}n` : plural;
  }
  if (cell.case === 'nom' || cell.gender === 'f') return head;
  if (/^Herz$|herz$/.test(head) && cell.gender === 'n') {
    return head + { acc: '', dat: 'en', gen: 'ens' }[cell.case];
  }
  if (noun.declension === 'weak' || head === 'Herr') {
    return weakForm(head) + (cell.case === 'gen' && GENITIVE_IN_NS.test(head) ? 's' : '');
  }
  return cell.case === 'gen' ? genitive(head, noun.plural) : head;
}

export function weakForm(head: string): string {
  return head + (/(?:e|herr|bauer|nachbar|ungar)$/i.test(head) ? 'n' : 'en');
}

function pluralOf(noun: Noun): string {
  const { head } = parseNoun(noun.lemma);
  if (noun.pluralOnly || !hasPlural(noun)) return head;
  return noun.plural ? parseNoun(noun.plural).head : likelyPlural(head, noun);
}

function likelyPlural(head: string, { gender, declension }: Noun): string {
  if (!gender || /(?:[aiouy]|\p{Lu})$/u.test(head.replace(/(?:ei|au)$/, '')))
    return head.endsWith('s') ? head : `${head}s`;
  if (gender === 'f' && head.endsWith('in')) return `${head}nen`;
  if (head.endsWith('nis')) return `${head}se`;
  if (gender === 'f' || declension === 'weak') return head + (/e[lr]?$/.test(head) ? 'n' : 'en');
  return /(?:e[lnr]?|lein)$/.test(head) ? head : `${head}e`;
}

function genitive(head: string, plural: string | undefined): string {
  if (/(?:nis|bus)$/i.test(head)) return `${head}ses`;
  if (/\p{Lu}$/u.test(head) || (/[^aeo][aiou]s$/.test(head) && syllableCount(head) > 1 && !/(?:gl|g)as$/.test(head))) {
    return head;
  }
  if (/[sßxz]$/.test(head)) return `${head}es`;
  const native = !plural?.endsWith('s') && !GENITIVE_IN_S.has(head) && !/[aeiouy]h?$/.test(head);
  return head + (native && (syllableCount(head) === 1 || /(?:sch|st|zt)$/.test(head)) ? 'es' : 's');
}
