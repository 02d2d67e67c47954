import { withVowelSuffix } from './verb-forms.js';
import { PREPOSITIONS, splitFirst, wordMap, wordSet } from './words.js';

const IRREGULAR_COMPARISON = wordMap(`
  good:better/best well:better/best bad:worse/worst badly:worse/worst ill:worse/worst many:more/most much:more/most
  a_lot:more/most very_much:more/most little:less/least far:farther/farthest far_away:farther_away/farthest_away
  shy:shyer/shyest sly:slyer/slyest well-known:better-known/best-known`);

const TAKES_ER = wordSet('clever early gentle humble narrow quiet shallow simple');
const TAKES_MORE = wordSet('fake fun just like real right worth wrong');

const IRREGULAR_ADVERBS = wordMap(`
  good:well skilled:skillfully true:truly due:duly whole:wholly full:fully dull:dully public:publicly shy:shyly
  sly:slyly difficult:with_difficulty friendly:in_a_friendly_way lively:in_a_lively_way many:a_lot few:little`);

const FLAT_ADVERBS = wordSet(`
  alike alone best better big early enough far fast fine hard high late less little long low more most much near okay OK
  often right small soon straight tall well worse wrong young`);

/** Any other adjective in -er is a comparative already. */
const POSITIVE_IN_ER = wordSet(
  'bitter clever eager improper meager proper queer sheer sinister slender sober somber super tender',
);

function takesEr(word: string): boolean {
  if (TAKES_ER.has(word)) return true;
  if (TAKES_MORE.has(word) || /[ -]|[^e]ed$|^[A-Z]/.test(word)) return false;
  const syllables = word.replace(/(?<![^aeiou]l)e$/, '').match(/[aeiouy]+/g)?.length ?? 0;
  return syllables === 1 || (/[^aeiou]y$/.test(word) && syllables <= (word.startsWith('un') ? 3 : 2));
}

/** Whether a preposition or infinitive follows the adjective: full of life, easy to use. */
export function hasComplement(lemma: string): boolean {
  return lemma.includes(' ') && lemma.split(' ').some((word) => PREPOSITIONS.has(word));
}

export function compared(lemma: string, degree: 'comparative' | 'superlative', isDerivedAdverb = false): string {
  const comparative = degree === 'comparative';
  const irregular = IRREGULAR_COMPARISON.get(lemma)?.split('/')[comparative ? 0 : 1];
  if (irregular) return irregular;
  if (/^(?:better|best|worse|worst|more|most|less|least)\b/.test(lemma)) return lemma;
  if (comparative && lemma.endsWith('er') && !POSITIVE_IN_ER.has(lemma) && !/[ -]/.test(lemma)) return lemma;
  const [first, rest] = splitFirst(lemma);
  if (hasComplement(lemma) && !PREPOSITIONS.has(first)) return `${compared(first, degree)} ${rest}`;
  if (!isDerivedAdverb && takesEr(lemma)) return withVowelSuffix(lemma, comparative ? 'er' : 'est');
  return `${comparative ? 'more' : 'most'} ${lemma}`;
}

export function adverbOf(lemma: string): string {
  const irregular = IRREGULAR_ADVERBS.get(lemma);
  if (irregular) return irregular;
  if (FLAT_ADVERBS.has(lemma) || /[ -]|ly$|[^a-z]$/.test(lemma)) return lemma;
  if (/[^aeiou]le$/.test(lemma)) return `${lemma.slice(0, -1)}y`;
  if (/[^aeiou]y$/.test(lemma)) return `${lemma.slice(0, -1)}ily`;
  return lemma.endsWith('ic') ? `${lemma}ally` : `${lemma}ly`;
}
