import type { Adjective } from '../../rqlf/target.js';
import { isCapitalised, syllableCount, wordMap, wordSet, wordsOf } from './grammar.js';
import { isPreposition } from './preposition-table.js';
import { join } from './punctuation.js';

const COMPARATIVES = wordMap(`gut:besser viel:mehr gern:lieber gerne:lieber hoch:höher nah:näher nahe:näher bald:eher
  sehr:mehr besser:besser lieber:lieber früher:früher später:später älter:älter jünger:jünger`);
const SUPERLATIVES = wordMap(`gut:best viel:meist gern:liebst gerne:liebst hoch:höchst nah:nächst nahe:nächst
  bald:ehest sehr:meist groß:größt früh:frühest`);
const UMLAUTED = wordSet(`alt arg arm dumm gesund grob groß hart jung kalt klug krank kurz lang lange oft scharf
  schwach schwarz stark warm`);
const BEFORE_COMPARATIVE = wordMap('sehr:viel ziemlich:deutlich recht:deutlich');
/** "groß genug" has no place for an ending, and "ein ein bisschen großer" stutters. */
const BEFORE_NOUN = new Map([
  ['genug', 'ausreichend'],
  ['ein bisschen', 'etwas'],
  ['ein wenig', 'etwas'],
]);
const UMLAUTS = wordMap('a:ä o:ö u:ü');
const ATTRIBUTIVE_STEMS = wordMap(`hoch:hoh anders:ander rechts:recht links:link oben:ober unten:unter vorn:vorder
  vorne:vorder hinten:hinter innen:inner außen:äußer besonders:besonder orange:orangefarben`);
const INVARIABLE = wordSet(`rosa lila prima super klasse spitze extra top sexy gratis genug genügend mehr weniger
  online offline live allerlei vielerlei`);
const PREDICATIVE_ONLY = wordSet(`allein alleine egal schade pleite leid los fit schuld quitt wert weg da dabei vorbei
  zu an aus auf umsonst unterwegs barfuß okay zusammen her durcheinander imstande`);

/** A predicative adjective or an adverb: "sehr groß", "am größten", "alt genug". */
export function uninflected(adjective: Adjective): string {
  const intensifiers = intensifiersOf(adjective);
  const compared = adjective.degree === 'superlative' ? `am ${inflect(adjective, 'en')}` : inflect(adjective, '');
  const [enough, others] = [intensifiers.includes('genug'), intensifiers.filter((word) => word !== 'genug')];
  return join(...others, compared, enough && 'genug');
}

export function attributive(adjective: Adjective, ending: string): string {
  const intensifiers = intensifiersOf(adjective).map((word) => BEFORE_NOUN.get(word) ?? word);
  return join(adjective.before, ...intensifiers, inflect(adjective, ending), adjective.after);
}

/** Where an adjective that modifies a noun can stand. */
export function placeOf({ lemma }: Adjective): 'before' | 'after' | 'relative-clause' | 'prefix' {
  const words = wordsOf(lemma);
  const last = words.at(-1) ?? '';
  if (words.length === 1 && last.endsWith('-')) return 'prefix';
  if (words.length > 1 && isCapitalised(last)) return 'after';
  const infinitive = words.at(-2) === 'zu' && last.endsWith('n') && words.length > 2;
  const endsInPreposition = words.length > 1 && isPreposition(last);
  return PREDICATIVE_ONLY.has(last) || infinitive || endsInPreposition ? 'relative-clause' : 'before';
}

export function withEnding(word: string, ending: string): string {
  if (ending === '' || INVARIABLE.has(word) || /[^\p{L}]$/u.test(word)) return word;
  return stemOf(word) + ending;
}

function intensifiersOf({ intensifiers = [], degree }: Adjective): string[] {
  return degree === 'comparative' ? intensifiers.map((word) => BEFORE_COMPARATIVE.get(word) ?? word) : intensifiers;
}

function inflect(adjective: Adjective, ending: string): string {
  const { degree } = adjective;
  const words = wordsOf(adjective.lemma.replaceAll('~', ''));
  const last = words.pop() ?? '';
  // Berliner, Tokioter and foreign words.
  if (isCapitalised(last) || INVARIABLE.has(last) || placeOf(adjective) !== 'before') {
    return join(degree && (degree === 'comparative' ? 'mehr' : `meist${ending}`), ...words, last);
  }
  if (!degree) return join(...words, withEnding(last, ending));
  // "gut bezahlt" compares its first word.
  if (degree === 'comparative' && words[0] === 'gut')
    return join('besser', ...words.slice(1), withEnding(last, ending));
  const compared = degree === 'comparative' ? comparative(last) : superlative(last);
  return join(...words, INVARIABLE.has(compared) ? compared : compared + ending);
}

/** dunkel, teuer and müde lose their e. */
function stemOf(word: string): string {
  const irregular = ATTRIBUTIVE_STEMS.get(word);
  if (irregular) return irregular;
  if (word.endsWith('hoch')) return `${word.slice(0, -2)}h`;
  if (/(?:[^aeil]el|[ae]uer)$/.test(word) && word !== 'fidel') return word.slice(0, -2) + word.slice(-1);
  return word.replace(/e$/, '');
}

/** Any other adjective in -er is a comparative already. */
const POSITIVE_IN_ER =
  /(?:euer|auer|sicher|sauber|lecker|bitter|schwer|leer|locker|munter|tapfer|mager|finster|heiter|düster|super|clever|ier|bieder|wacker|ober|unter|inner|äußer)$/;

function comparative(word: string): string {
  if (word.endsWith('er') && !POSITIVE_IN_ER.test(word)) return word;
  return COMPARATIVES.get(word) ?? `${stemOf(umlauted(word))}er`;
}

function superlative(word: string): string {
  const irregular = SUPERLATIVES.get(word);
  if (irregular) return irregular;
  if (/^(?:letzt|nächst|erst|best|meist|neuest|höchst)e?$/.test(word)) return word.replace(/e$/, '');
  const stem = umlauted(word).replace(/e$/, '');
  const unstressed = /(?:end|isch|[^i]e[rl]?t)$/.test(stem) && syllableCount(stem) > 1;
  return stem + (/(?:[dtsßxz]|sch|[ae]u)$/.test(stem) && !unstressed ? 'est' : 'st');
}

function umlauted(word: string): string {
  return UMLAUTED.has(word) ? word.replace(/[aou]/, (vowel) => UMLAUTS.get(vowel) ?? vowel) : word;
}
