import type { Language } from '../../rqlf/target.js';
import { LineError } from '../notation.js';
import { GRAMMARS } from './grammar.js';
import { isPlace, type Place, type Token, wordOf } from './tokens.js';

/** The target side of a clause, as a dictionary would cite it: `HEARER can choose {X}`, `HEARER {X:acc} wählen können`. */
export interface ClauseForm {
  subject?: Place | string;
  /** What its modal verbs and its negation stand for, innermost first. */
  operators: string[];
  verb: string;
  /** The other words and places, in order. */
  rest: Token[];
  adverbs: string[];
}

function takeEnglishVerb(tokens: Token[]): [verb: string, operators: string[]] {
  const operators: string[] = [];
  const startsWith = (words: string[]): boolean =>
    words.every((word, at) => wordOf(tokens[at]) === word) && tokens[words.length]?.kind === 'word';
  for (let modal; (modal = GRAMMARS.en.modals.find(([words]) => startsWith(words.split(' '))));) {
    const [words, ...meant] = modal;
    tokens.splice(0, words.split(' ').length);
    // "can not" denies the modal, as "not can" would.
    operators.splice(meant[0] === 'not' ? operators.length : 0, 0, ...meant);
  }
  // In "would like {X}", like is no preposition.
  const length = wordOf(tokens[0]) === 'would' && wordOf(tokens[1]) === 'like' ? 2 : 1;
  const verb = tokens.splice(0, length).map(wordOf).join(' ');
  if (wordOf(tokens[0]) === 'not') operators.unshift(wordOf(tokens.shift()));
  return [verb, operators];
}

function takeGermanVerb(tokens: Token[]): [verb: string, operators: string[]] {
  const comma = tokens.findIndex((token) => wordOf(token) === ',');
  let end = comma < 0 ? tokens.length : comma;
  const operators: string[] = [];
  for (let modal; (modal = GRAMMARS.de.modals.find(([word]) => word === wordOf(tokens[end - 1]))); end--) {
    if (!/^\p{Ll}\S*n$/u.test(wordOf(tokens[end - 2]))) break;
    operators.unshift(...modal.slice(1));
    tokens.splice(end - 1, 1);
  }
  const verb = wordOf(tokens.splice(end - 1, 1)[0]);
  const negation = tokens.findIndex((token, at) => at < end && wordOf(token) === 'nicht');
  if (negation >= 0) tokens.splice(negation, 1);
  return [/^\p{Ll}\S*n$/u.test(verb) ? verb : '', negation >= 0 ? [...operators, 'not'] : operators];
}

function isSubject([token, next]: readonly Token[], language: Language): boolean {
  // In "das Licht" and "etwas Zeit", the first word belongs to the noun.
  const opensPhrase = /^(?:das|etwas)$/.test(wordOf(token)) && /^\p{Lu}/u.test(wordOf(next));
  if (!isPlace(token)) return GRAMMARS[language].subjects.has(wordOf(token)) && !opensPhrase;
  return language === 'en' || !token.options.some((option) => /^(?:acc|dat|gen|when|loc|goal|inf|to)$/.test(option));
}

/** `es ist nicht so, dass` is read as `es nicht so sein, dass`. */
function citeFiniteVerb(tokens: Token[], language: Language): void {
  const infinitives = GRAMMARS[language].finite.get(wordOf(tokens[0]))?.split('_');
  if (!infinitives) return;
  tokens.shift();
  const comma = tokens.findIndex((token) => wordOf(token) === ',');
  const place = language === 'en' ? 0 : comma < 0 ? tokens.length : comma;
  tokens.splice(place, 0, ...infinitives.map((text): Token => ({ kind: 'word', text })));
}

/** Words that would be inflected as if they were verbs: a pronoun, an article, or a form such as "depends". */
const NO_INFINITIVE = /^(?:did|was|were|I|you|we|he|she|they|the|an?|to|please|\w+n't|\w+[^su]s)$/;

export function clauseFormOf(written: readonly Token[], language: Language): ClauseForm {
  const rest = written.filter(({ kind }) => kind !== 'adverb' && kind !== 'rest');
  const adverbs = written.flatMap((token) => (token.kind === 'adverb' ? [token.text] : []));
  const pronoun = /^(?:ich|wir|Sie|du)$/.exec(wordOf(rest[0]))?.[0];
  if (pronoun)
    throw new LineError(`write SPEAKER, HEARER or WE for "${pronoun}", or end the pattern with 。 for finished text`);
  const first = isSubject(rest, language) ? rest.shift() : undefined;
  citeFiniteVerb(rest, language);
  const [verb, operators] = language === 'en' ? takeEnglishVerb(rest) : takeGermanVerb(rest);
  if (!verb || (language === 'en' && NO_INFINITIVE.test(verb))) {
    const found = language === 'de' ? 'at its end, or before its comma' : `where "${verb}" stands`;
    const model = language === 'en' ? '"HEARER be sure of {X}"' : '"HEARER {X:acc} wünschen"';
    throw new LineError(
      `the ${language} clause needs an infinitive ${found}, as in ${model}; end the pattern with 。 for finished text`,
    );
  }
  return { subject: isPlace(first) ? first : first && wordOf(first), operators, verb, rest, adverbs };
}
