import type { Word } from '../../rqlf/target.js';
import { capitalise } from '../phrases.js';
import { attributive } from './adjectives.js';
import { adjectiveEnding, type Cell, definiteArticle, derWordEnding } from './endings.js';
import { type Antecedent, type Case, genderOrPlural, wordSet, wordsOf } from './grammar.js';
import { demonstrative } from './pronouns.js';
import { join } from './punctuation.js';

/* Pronouns other than the personal ones. */

const PARADIGMS = new Map<string, Record<Case, string>>([
  ['wer', { nom: 'wer', acc: 'wen', dat: 'wem', gen: 'wessen' }],
  ['irgendwer', { nom: 'irgendwer', acc: 'irgendwen', dat: 'irgendwem', gen: 'irgendjemandes' }],
  ['man', { nom: 'man', acc: 'einen', dat: 'einem', gen: 'eines' }],
  ['es', { nom: 'es', acc: 'es', dat: 'dem', gen: 'dessen' }],
  ['dies', { nom: 'dies', acc: 'dies', dat: 'diesem', gen: 'dessen' }],
]);
const SOMEBODY = /^(?:irgendje|je|nie)mand$/;
const DER_WORD = /^((?:irgend)?(?:welch|ein)|all|beid|jed|kein|dies|jen|viel|wenig|einig|mehrer|manch|ander)e[rs]?$/;
/** Adjectives inside a lemma: "etwas anderes", "das Gleiche", "die meisten". */
const INNER_ADJECTIVE = /^(ander|gleich|meist|übrig|viel)e[ns]?$/i;
const TAKE_WAS = wordSet('das dies es etwas irgendetwas nichts alles was vieles einiges manches viel wenig');
const PLURALS = wordSet('alle beide viele wenige einige mehrere manche andere irgendwelche die');

export function wordAgreement(word: Word): Antecedent {
  const first = wordsOf(word.lemma)[0] ?? '';
  if (TAKE_WAS.has(first) && word.number !== 'plural') {
    return { person: 3, number: 'singular', gender: 'n', indefinite: true };
  }
  const cited = first.endsWith('e') ? 'f' : first.endsWith('s') ? 'n' : 'm';
  const number = word.number ?? (isPlural(word.lemma) ? 'plural' : 'singular');
  return { person: 3, number, gender: word.gender ?? cited };
}

/** The word with its adjectives: "etwas Kaltes", "alles Gute", "jemand Neues". */
export function declineWord(word: Word, grammaticalCase: Case): string {
  const [first = '', ...rest] = wordsOf(word.lemma);
  const cell: Cell = { gender: genderOrPlural(wordAgreement(word)), case: grammaticalCase };
  const weak = /^(?:all|jed|dies|jen|welch|beid)e|^d(?:er|ie|as)$/.test(first);
  const adjectiveCell: Cell = SOMEBODY.test(first) || first === 'wer' ? { ...cell, gender: 'n' } : cell;
  const ending = adjectiveEnding(weak ? 'weak' : 'strong', adjectiveCell);
  const adjectives = (word.adjectives ?? []).map((adjective) => nominalised(attributive(adjective, ending)));
  const inner = rest.map((part) => part.replace(INNER_ADJECTIVE, `$1${ending}`));
  const isArticle = /^d(?:er|ie|as)$/.test(first) && INNER_ADJECTIVE.test(rest[0] ?? '');
  return join(isArticle ? definiteArticle(cell) : declineFirst(first, cell), ...inner, ...adjectives);
}

export function wordHasGenitive(word: Word): boolean {
  return /^(?:alle|beide|viele|einige|mehrere|andere)$/.test(word.lemma);
}

/** "die meisten" and "wie viele", but not "die andere Seite". */
function isPlural(lemma: string): boolean {
  return wordsOf(lemma).some((part) => PLURALS.has(part)) && !/^(?:die \S+e|das|der)\b/.test(lemma);
}

function declineFirst(word: string, cell: Cell): string {
  const listed = PARADIGMS.get(word);
  if (listed) return listed[cell.case];
  if (word === 'das') return demonstrative({ gender: 'n', case: cell.case });
  if (word === 'der' || word === 'die') return demonstrative(cell);
  if (SOMEBODY.test(word)) return cell.case === 'nom' ? word : word + derWordEnding({ gender: 'm', case: cell.case });
  const stem = DER_WORD.exec(word)?.[1];
  return stem ? stem + derWordEnding(cell) : word;
}

function nominalised(adjective: string): string {
  return adjective.replace(/\S+$/, (last) => (last.startsWith('ander') ? last : capitalise(last)));
}
