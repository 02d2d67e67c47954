import type { Nominal, NounPhrase } from '../../rqlf/target.js';
import {
  adjectiveEnding,
  type Cell,
  type Declension,
  definiteArticle,
  derWordEnding,
  einWordEnding,
} from './endings.js';
import { type Context, wordSet, wordsOf } from './grammar.js';
import { nameAsPossessor } from './names.js';
import { isOne } from './numerals.js';
import { possessive, relativePronoun } from './pronouns.js';
import { join } from './punctuation.js';

export interface Determiner {
  text: string;
  /** Of the adjectives that follow. */
  declension: Declension;
}

const NONE: Determiner = { text: '', declension: 'strong' };
const DER_WORDS = wordSet('dies jen welch jed all beid manch solch irgendwelch sämtlich jeglich');
/** They decline like adjectives and leave the next one strong. */
const QUANTIFIERS = wordSet('viel wenig einig mehrer etlich ander verschieden zahlreich weiter');
const EIN_WORDS = wordSet('ein kein irgendein mein unser');

export function determinerOf(phrase: NounPhrase, cell: Cell, context: Context): Determiner {
  const { determiner, possessor, numeral, noun, definiteness } = phrase;
  if (possessor && possessorPrecedes(phrase)) {
    const owner = possessorDeterminer(possessor, cell, context);
    if (determiner === 'all')
      return { ...owner, text: join(cell.gender === 'pl' ? `all${derWordEnding(cell)}` : 'all', owner.text) };
    return determiner
      ? { ...owner, text: join(owner.text, determiner + adjectiveEnding(owner.declension, cell)) }
      : owner;
  }
  if (determiner) return declineDeterminer(determiner, cell, noun.mass === true);
  if (definiteness === 'def') return { text: definiteArticle(cell), declension: 'weak' };
  if (numeral && !numeral.ordinal) return isOne(numeral) ? { text: '', declension: 'mixed' } : NONE;
  if (definiteness === 'bare' || noun.mass || cell.gender === 'pl') return NONE;
  return { text: `ein${einWordEnding(cell)}`, declension: 'mixed' };
}

/** "mein Freund" and "Toms Freund", against "ein Freund von mir" and "der Freund des Lehrers". */
export function possessorPrecedes({ possessor, determiner, definiteness, noun }: NounPhrase): boolean {
  if (!possessor) return false;
  const personal = possessor.kind === 'pronoun';
  if (determiner !== undefined) return personal && (determiner === 'all' || determiner === 'beid');
  if (personal && possessor.use === 'relative') return true;
  if (possessor.kind === 'word') return possessor.lemma === 'wer' || possessor.lemma === 'man';
  if (definiteness === 'indef' && !noun.mass) return false;
  if (possessor.kind !== 'name') return personal;
  const { article, adjectives, modifiers, apposition, clauses, title } = possessor;
  // "Ito-sans" is hard to read.
  return !(
    /^-.|~/.test(title ?? '') ||
    article ||
    apposition ||
    adjectives?.length ||
    modifiers?.length ||
    clauses?.length
  );
}

function possessorDeterminer(possessor: Nominal, cell: Cell, context: Context): Determiner {
  const focused = (text: string, declension: Declension): Determiner => ({
    text: join(possessor.before, text, possessor.after),
    declension,
  });
  if (possessor.kind === 'name') return focused(nameAsPossessor(possessor), 'strong');
  if (possessor.kind === 'word' && possessor.lemma === 'wer') return focused('wessen', 'strong');
  if (possessor.kind !== 'pronoun') return focused(`sein${einWordEnding(cell)}`, 'mixed');
  if (possessor.use === 'relative') return focused(relativePronoun(context.antecedent ?? possessor, 'gen'), 'strong');
  return focused(possessive(possessor, einWordEnding(cell)), 'mixed');
}

/** The last word inflects: "wie viel", "was für ein", "fast all". */
function declineDeterminer(determiner: string, cell: Cell, mass: boolean): Determiner {
  const words = wordsOf(determiner);
  const last = (words.pop() ?? '').replace(/^(viel|irgendwelch)e$/, '$1');
  const plural = cell.gender === 'pl';
  const ending = (text: string, declension: Declension): Determiner => ({ text: join(...words, text), declension });
  const weak = adjectiveEnding('weak', cell);
  if (last === 'derselbe') return ending(`${definiteArticle(cell)}selb${weak}`, 'weak');
  if (determiner === 'die meisten') return { text: `${definiteArticle(cell)} meist${weak}`, declension: 'weak' };
  if (determiner === 'ein wenig' && !mass && plural) return { text: 'ein paar', declension: 'strong' };
  if (last === 'ein' && (plural || mass)) {
    return determiner === 'so ein' ? declineDeterminer('solch', cell, mass) : ending('', 'strong');
  }
  if (last === 'irgendwelch' && !plural && !mass) return ending(`irgendein${einWordEnding(cell)}`, 'mixed');
  if (last === 'irgendein' && plural) return ending(`irgendwelch${derWordEnding(cell)}`, 'weak');
  if (EIN_WORDS.has(last)) return ending(last + einWordEnding(cell), 'mixed');
  if (last === 'jed' && plural) return ending(`all${derWordEnding(cell)}`, 'weak');
  if (last === 'all' && !plural) return ending(`${definiteArticle(cell)} ganz${weak}`, 'weak');
  if (DER_WORDS.has(last)) return ending(last + derWordEnding(cell), 'weak');
  if (last === 'ander' && !plural && !mass) {
    return ending(`ein${einWordEnding(cell)} ander${adjectiveEnding('mixed', cell)}`, 'mixed');
  }
  const endingless = !QUANTIFIERS.has(last) || (!plural && (last === 'viel' || last === 'wenig'));
  return ending(endingless ? last : last + adjectiveEnding('strong', cell), 'strong');
}

/** Whether the determiner shows the case, as a genitive needs. */
export function determinerInflects(determiner: string, cell: Cell, mass: boolean): boolean {
  const [nominative, dative] = (['nom', 'dat'] as const).map((grammaticalCase) =>
    declineDeterminer(determiner, { ...cell, case: grammaticalCase }, mass),
  );
  return nominative?.text !== dative?.text;
}
