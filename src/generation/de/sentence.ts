import type { Adverb, Phrase, Sentence } from '../../rqlf/target.js';
import { realise } from './phrase.js';
import { COMMA, punctuate, punctuateSentence } from './punctuation.js';
import { rephrase } from './rephrase.js';

const COORDINATORS = /^(?:aber|und|oder|denn)$/;
/** Two Japanese words can end and begin with the same German one: 明朝早く, とてもよく似ている. */
const STUTTER = /(?<= )(sehr|früh|ganzen?|noch|schon|auch|nur|gerade|wieder) \1(?!\p{L})/gu;

/** After an adverb, a formula keeps its verb second: "Dann freue ich mich". */
const inverted = (formula: string): string =>
  formula.replace(/^(ich|wir|das|es) (\p{Ll}+)( (?:ich|wir)\b)?/u, '$2$3 $1');

export function generateGerman(sentence: Sentence): string {
  const parts = withoutRepetition(withGreetingFirst(withAddressFirst(sentence.parts))).map(rephrase);
  let text = '';
  parts.forEach((part, index) => {
    const before = parts[index - 1];
    const piece = realise(part, 'nom', {});
    const opened = isConnective(before) && !piece.includes('?');
    text += opened ? ` ${COORDINATORS.test(before.text) ? piece : inverted(piece)}` : COMMA + piece;
  });
  return punctuateSentence(text.replace(STUTTER, '$1'), sentence.end);
}

/** One phrase alone, in the nominative and not capitalised. */
export function germanPhrase(phrase: Phrase): string {
  return punctuate(realise(rephrase(phrase), 'nom', {}));
}

function isConnective(part: Phrase | undefined): part is Adverb {
  return part?.kind === 'adverb' && part.position === 'connective';
}

/** "Frau Ito, dann warten wir": a name cannot stand between a connective and its verb. */
function withAddressFirst(parts: Phrase[]): Phrase[] {
  const [connective, address, clause, ...rest] = parts;
  if (!isConnective(connective) || address?.kind !== 'name' || clause?.kind !== 'clause' || clause.coordinated)
    return parts;
  return [address, { ...clause, adjuncts: [connective, ...(clause.adjuncts ?? [])] }, ...rest];
}

/** "Guten Tag, Frau Ito"; "Guten Morgen zusammen", "Danke für die Hilfe, alle zusammen". */
function withGreetingFirst(parts: Phrase[]): Phrase[] {
  const [address, greeting, ...rest] = parts;
  const everyone = address?.kind === 'word' && address.lemma === 'alle';
  // German does not call out "alle" before a sentence.
  if (greeting?.kind !== 'verbatim') return everyone && isAddressed(greeting) ? [greeting, ...rest] : parts;
  const greets = /^(?:guten \S+|hallo)$/i.test(greeting.text);
  if (everyone)
    return [
      ...(greets ? [{ ...greeting, after: 'zusammen' }] : [greeting, { ...address, after: 'zusammen' }]),
      ...rest,
    ];
  if (!greets) return parts;
  return address?.kind === 'name' ? [greeting, address, ...rest] : parts;
}

function isAddressed(part: Phrase | undefined): part is Phrase {
  return part?.kind === 'clause'
    ? part.mood === 'imperative' || part.mood === 'hortative'
    : part?.kind === 'word' && /^(?:danke|vielen Dank)/.test(part.lemma);
}

/** "Ach, ach so" needs one ach, and a request after an apology one bitte and no aber. */
function withoutRepetition(parts: Phrase[]): Phrase[] {
  return parts.flatMap((part, index): Phrase[] => {
    const [before, next] = [parts[index - 1], parts[index + 1]];
    if (part.kind === 'clause' && part.please && before?.kind === 'verbatim' && /\bbitte\b/.test(before.text)) {
      return [{ ...part, please: false }];
    }
    if (
      isConnective(part) &&
      part.text === 'deshalb' &&
      before &&
      next?.kind === 'verbatim' &&
      /bitte$/.test(next.text)
    )
      return [];
    if (part.kind !== 'verbatim') return [part];
    if (next?.kind === 'verbatim' && !part.literal && next.text.startsWith(`${part.text} `)) return [];
    const asks = next?.kind === 'clause' && (next.mood === 'imperative' || next.mood === 'question');
    return [asks && /^entschuldig/i.test(part.text) ? { ...part, text: part.text.replace(/, aber$/, '') } : part];
  });
}
