import type { Adverb, Phrase } from '../../../rqlf/target.js';
import { withOccasionsInside } from '../../occasions.js';
import { giftIn } from '../../phrases.js';
import { wordList } from '../../tables.js';

const GETTING = wordList('de', 'getting');
const INSIDE_FORMULA = wordList('de', 'inside-formula');
/** A finite verb and the pronouns beside it, after which the middle field begins. */
const FORMULA_OPENING = /^(?:(?:ich|wir|es|das) \p{Ll}+|\p{Ll}+ (?:Sie|du|es))(?: (?:mir|mich|uns|Ihnen|dir))? /u;

export function isConnective(part: Phrase | undefined): part is Adverb {
  return part?.kind === 'adverb' && part.position === 'connective';
}

/** "Frau Ito, dann warten wir": a name cannot stand between a connective and its verb. */
export function withAddressFirst(parts: Phrase[]): Phrase[] {
  const [connective, address, clause, ...rest] = parts;
  if (!isConnective(connective) || address?.kind !== 'name' || clause?.kind !== 'clause' || clause.coordinated)
    return parts;
  return [address, { ...clause, adjuncts: [connective, ...(clause.adjuncts ?? [])] }, ...rest];
}

/** "Guten Tag, Frau Ito"; "Guten Morgen zusammen", "Danke für die Hilfe, alle zusammen". */
export function withGreetingFirst(parts: Phrase[]): Phrase[] {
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
export function withoutRepetition(parts: Phrase[]): Phrase[] {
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
      /bitte$|^(?:bitte|entschuldig|vielen Dank|danke)/i.test(next.text)
    )
      return [];
    if (part.kind !== 'verbatim') return [part];
    if (next?.kind === 'verbatim' && !part.literal && next.text.startsWith(`${part.text} `)) return [];
    const asks = next?.kind === 'clause' && (next.mood === 'imperative' || next.mood === 'question');
    return [asks && /^entschuldig/i.test(part.text) ? { ...part, text: part.text.replace(/, aber$/, '') } : part];
  });
}

/** A formula is finished text, so its adverb arrives before it: "Es tut mir sehr leid", "Haben Sie noch Fragen?" */
export function withAdverbInFormula(parts: Phrase[]): Phrase[] {
  const at = parts.findIndex((part) => part.kind === 'adverb' && INSIDE_FORMULA.has(part.text));
  const [adverb, formula] = [parts[at], parts[at + 1]];
  if (adverb?.kind !== 'adverb' || (formula?.kind !== 'verbatim' && formula?.kind !== 'word')) return parts;
  const text = formula.kind === 'word' ? formula.lemma : formula.text;
  const opening = FORMULA_OPENING.exec(text)?.[0];
  if (!opening && adverb.position !== 'degree') return parts;
  const said = opening && !text.includes(adverb.text) ? text.replace(opening, `$&${adverb.text} `) : text;
  return parts.toSpliced(at, 2, formula.kind === 'word' ? { ...formula, lemma: said } : { ...formula, text: said });
}

/** "Danke, dass ich Blumen bekommen habe" is "Danke für die Blumen". */
export function withThanksForGift(parts: Phrase[]): Phrase[] {
  return parts.map((part): Phrase => {
    if (part.kind !== 'word' || !/dank/i.test(part.lemma) || part.clauses?.length !== 1) return part;
    const object = giftIn(part.clauses[0], GETTING.has);
    if (!object) return part;
    const cause = { kind: 'prepositional', preposition: 'für+acc', object, position: 'complement' } as const;
    return { ...part, clauses: undefined, modifiers: [...(part.modifiers ?? []), cause] };
  });
}

/** Up to the middle field of its dass clause, or else to its end. */
const TAKES_OCCASION = [
  /^[^,]*(?:dank|entschuldig|leid)[^,]*, dass(?: (?:ich|wir|Sie|du|es|mich|mir|sich|dich|dir|Ihnen|uns)\b)+/i,
  /^(?:(?:\S+ )?danke? für|entschuldige(?:n Sie)?(?: bitte)? (?:die|den|das)) [^,]+(?=(?:, aber)?$)/i,
];

/** "Entschuldigen Sie, dass ich neulich so lange geblieben bin." */
export const withOccasionInFormula = (parts: Phrase[]): Phrase[] =>
  withOccasionsInside(parts, (text) => {
    const opening = TAKES_OCCASION.find((pattern) => pattern.test(text));
    return opening && text.replace(opening, '$& {0}');
  });
