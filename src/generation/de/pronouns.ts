import type { Pronoun } from '../../rqlf/target.js';
import { type Cell, definiteArticle, derWordEnding } from './endings.js';
import { type Agreement, type Antecedent, type Case, type Context, genderOrPlural } from './grammar.js';

type Forms = Record<Case | 'possessive', string>;

function forms(nom: string, acc: string, dat: string, gen: string, possessive: string): Forms {
  return { nom, acc, dat, gen, possessive };
}

const FIRST = {
  singular: forms('ich', 'mich', 'mir', 'meiner', 'mein'),
  plural: forms('wir', 'uns', 'uns', 'unser', 'unser'),
};
const SECOND = {
  singular: forms('du', 'dich', 'dir', 'deiner', 'dein'),
  plural: forms('ihr', 'euch', 'euch', 'euer', 'euer'),
};
const FORMAL = forms('Sie', 'Sie', 'Ihnen', 'Ihrer', 'Ihr');
const THIRD = {
  m: forms('er', 'ihn', 'ihm', 'seiner', 'sein'),
  f: forms('sie', 'sie', 'ihr', 'ihrer', 'ihr'),
  n: forms('es', 'es', 'ihm', 'seiner', 'sein'),
  pl: forms('sie', 'sie', 'ihnen', 'ihrer', 'ihr'),
};

export function pronoun(phrase: Pronoun, grammaticalCase: Case, context: Context): string {
  switch (phrase.use) {
    case 'relative':
      return relativePronoun(context.antecedent ?? phrase, grammaticalCase);
    case 'reflexive':
      return grammaticalCase === 'nom' ? 'selbst' : reflexivePronoun(phrase, grammaticalCase);
    case 'independent': {
      const { number, gender } = context.controller ?? { number: 'singular' };
      return possessive(phrase, derWordEnding({ gender: genderOrPlural({ number, gender }), case: grammaticalCase }));
    }
    default:
      return formsOf(phrase)[grammaticalCase];
  }
}

export function reflexivePronoun(subject: Agreement, grammaticalCase: Case): string {
  if (subject.person === 3 || (subject.person === 2 && subject.formal)) return 'sich';
  return formsOf(subject)[grammaticalCase === 'dat' ? 'dat' : 'acc'];
}

export function possessive(owner: Agreement, ending: string): string {
  const stem = formsOf(owner).possessive;
  return (stem === 'euer' && ending ? 'eur' : stem) + ending;
}

export function relativePronoun(antecedent: Antecedent, grammaticalCase: Case): string {
  if (antecedent.indefinite && (grammaticalCase === 'nom' || grammaticalCase === 'acc')) return 'was';
  return demonstrative({ gender: genderOrPlural(antecedent), case: grammaticalCase });
}

/** der, die, das standing alone. */
export function demonstrative(cell: Cell): string {
  if (cell.case === 'gen') return cell.gender === 'f' || cell.gender === 'pl' ? 'deren' : 'dessen';
  return cell.case === 'dat' && cell.gender === 'pl' ? 'denen' : definiteArticle(cell);
}

function formsOf(agreement: Agreement): Forms {
  if (agreement.person === 1) return FIRST[agreement.number];
  if (agreement.person === 2) return agreement.formal ? FORMAL : SECOND[agreement.number];
  return THIRD[genderOrPlural(agreement)];
}
