import { IRREGULAR_VERBS } from '../../generation/en/irregular-verbs.js';
import { verbForm } from '../../generation/en/verb-forms.js';
import { wordMap, wordSet } from '../../generation/en/words.js';

export const MODALS = wordSet('can could may might must ought shall should will would');
export const OPERATORS = new Set([...MODALS, ...wordSet("am is are was were have has had do does did 's 'd")]);
export const SUBJECT_PRONOUNS = wordSet('i you he she it we they there');
export const QUESTION_WORDS = wordSet('what who whom whose which when where why how');
export const DETERMINERS = wordSet('the a an my your his her its our their this that these those some any no every');
export const SUBORDINATORS = wordSet(`
  if when whenever while because although though since unless until after before as once whether`);

const ADVERBS = wordSet(`
  not never always often sometimes seldom already just still also ever even all both almost once soon now then first
  long quite rather somehow only too very yet`);
const NO_ADVERBS = wordSet('apply fly rely reply supply multiply family italy july');
const NO_VERBS = new Set([
  ...DETERMINERS,
  ...SUBJECT_PRONOUNS,
  ...QUESTION_WORDS,
  ...SUBORDINATORS,
  ...wordSet(`
  me him us them to of in on at for with by from and or but so either neither better one anyone someone well please
  is are was many much most more`),
]);
const BEFORE_VERB = new RegExp(
  "(?:\\b(?:i|you|he|she|we|they) (?:will|can|must|should|don't|didn't|can't)|^please|'ll" +
    '|\\b(?:wants?|wanted|have|has|had|able|try|tried|decided|ought|how) to) ([a-z]+)',
  'g',
);

const IRREGULAR_STEMS = wordMap("won't:will can't:can cannot:can shan't:shall ain't:is");
const CLITICS = wordMap("'m:am 're:are 've:have 'll:will");

const irregularForms = (form: 'past' | 'participle'): Set<string> =>
  new Set(
    [...IRREGULAR_VERBS.keys(), 'become', 'understand', 'overcome', 'mistake', 'forgive', 'upset', 'undertake'].map(
      (verb) => verbForm(verb, form),
    ),
  );
const PASTS = irregularForms('past');
const PARTICIPLES = irregularForms('participle').add('got');

const endsInEd = (word: string): boolean =>
  /^.{2,}ed$|^(?:bur|lear)nt$/.test(word) && !/(?<!agr|guarant|fr)eed$|^hundred$/.test(word);

export const isAdverb = (word: string): boolean => ADVERBS.has(word) || (/..ly$/.test(word) && !NO_ADVERBS.has(word));
export const isPast = (word: string): boolean => PASTS.has(word) || endsInEd(word);
export const isParticiple = (word: string): boolean => PARTICIPLES.has(word) || endsInEd(word);
/** put, read, cut: the present and the past look alike. */
export const hidesTense = (word: string): boolean => PASTS.has(word) && verbForm(word, 'past') === word;

/** Lower-case words and punctuation, with contractions taken apart. 's and 'd stay, as they have two readings. */
export function englishWords(sentence: string): string[] {
  const text = sentence
    .toLowerCase()
    .replaceAll('’', "'")
    .replace(/\b(mrs?|ms|dr|mt|st|[ap]\.m|u\.s)\./g, '$1');
  return (text.match(/[\p{L}\d]+(?:[-.:,][\p{L}\d]+)*(?:'[a-z]+)?|[,;:.?!"“]/gu) ?? []).flatMap((word) => {
    const stem = IRREGULAR_STEMS.get(word) ?? /^(.+)n't$/.exec(word)?.[1];
    if (stem) return [stem, 'not'];
    const [, host, clitic] = /^(.+)('\w+)$/.exec(word) ?? [];
    if (!host || !clitic) return word;
    const isGenitive = clitic === "'s" && !/^(?:he|she|it|that|there|here|let|what|who|where|how|when)$/.test(host);
    return isGenitive ? word : [host, CLITICS.get(clitic) ?? clitic];
  });
}

/** The plain forms of verbs: the irregular ones, and whatever the corpus shows after "I will", "don't" or "please". */
export function learnVerbs(sentences: readonly string[]): ReadonlySet<string> {
  const verbs = new Set(IRREGULAR_VERBS.keys());
  for (const sentence of sentences) {
    for (const [, word = ''] of sentence.toLowerCase().matchAll(BEFORE_VERB)) {
      if (!isAdverb(word) && !NO_VERBS.has(word) && !endsInEd(word)) verbs.add(word);
    }
  }
  return verbs;
}
