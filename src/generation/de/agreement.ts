import type { Coordination, NounPhrase, Phrase } from '../../rqlf/target.js';
import { type Agreement, type Context, THIRD_PLURAL, THIRD_SINGULAR } from './grammar.js';
import { nameAgreement } from './names.js';
import { hasPlural } from './noun-forms.js';
import { isOne } from './numerals.js';
import { wordAgreement } from './words.js';

const PLURAL_DETERMINERS = /^(?:beid|mehrer|ein paar)$/;

export function agreementOf(phrase: Phrase, context: Context): Agreement {
  switch (phrase.kind) {
    case 'noun':
      return nounAgreement(phrase);
    case 'name':
      return nameAgreement(phrase);
    case 'word':
      return wordAgreement(phrase);
    case 'pronoun':
      if (phrase.use === 'independent') return THIRD_SINGULAR;
      return phrase.use === 'relative' ? (context.antecedent ?? phrase) : phrase;
    case 'coordination':
      return coordinationAgreement(phrase, context);
    default:
      return THIRD_SINGULAR;
  }
}

export function nounAgreement(phrase: NounPhrase): Agreement {
  return { person: 3, number: isPlural(phrase) ? 'plural' : 'singular', gender: phrase.noun.gender ?? 'n' };
}

function isPlural({ noun, number, numeral, determiner }: NounPhrase): boolean {
  if (noun.pluralOnly) return true;
  if (numeral && !numeral.ordinal) return !isOne(numeral);
  return hasPlural(noun) && (number === 'plural' || PLURAL_DETERMINERS.test(determiner ?? ''));
}

/** "du und ich" is wir, "du und er" is ihr; after oder the nearest item decides. */
function coordinationAgreement({ items, conjunction }: Coordination, context: Context): Agreement {
  const agreements = items.map((item) => agreementOf(item, context));
  if (items.length < 2 || /oder|sondern|bis/.test(conjunction)) return agreements.at(-1) ?? THIRD_SINGULAR;
  const lowest = agreements.reduce((a, b) => (b.person < a.person ? b : a), THIRD_PLURAL);
  return { person: lowest.person, number: 'plural', formal: lowest.formal };
}
