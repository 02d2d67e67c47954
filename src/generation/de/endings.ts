import type { Case, GenderOrPlural } from './grammar.js';

/** Adjectives are weak after der, mixed after ein, kein and mein, and strong on their own. */
export type Declension = 'strong' | 'weak' | 'mixed';

/** One cell of a paradigm. */
export interface Cell {
  gender: GenderOrPlural;
  case: Case;
}

type Paradigm = Record<Case, Record<GenderOrPlural, string>>;

const DER_WORD: Paradigm = {
  nom: { m: 'er', f: 'e', n: 'es', pl: 'e' },
  acc: { m: 'en', f: 'e', n: 'es', pl: 'e' },
  dat: { m: 'em', f: 'er', n: 'em', pl: 'en' },
  gen: { m: 'es', f: 'er', n: 'es', pl: 'er' },
};

const ARTICLE: Paradigm = {
  nom: { m: 'der', f: 'die', n: 'das', pl: 'die' },
  acc: { m: 'den', f: 'die', n: 'das', pl: 'die' },
  dat: { m: 'dem', f: 'der', n: 'dem', pl: 'den' },
  gen: { m: 'des', f: 'der', n: 'des', pl: 'der' },
};

export function definiteArticle(cell: Cell): string {
  return ARTICLE[cell.case][cell.gender];
}

export function derWordEnding(cell: Cell): string {
  return DER_WORD[cell.case][cell.gender];
}

export function einWordEnding(cell: Cell): string {
  const neuter = cell.gender === 'n' && (cell.case === 'nom' || cell.case === 'acc');
  return neuter || (cell.gender === 'm' && cell.case === 'nom') ? '' : derWordEnding(cell);
}

export function adjectiveEnding(declension: Declension, cell: Cell): string {
  if (declension === 'strong' || (declension === 'mixed' && einWordEnding(cell) === '')) {
    return cell.case === 'gen' && derWordEnding(cell) === 'es' ? 'en' : derWordEnding(cell);
  }
  const likeNominative = cell.case === 'nom' || (cell.case === 'acc' && cell.gender !== 'm');
  return likeNominative && cell.gender !== 'pl' ? 'e' : 'en';
}
