import type { Argument, Constituent, Sentence } from '../rqlf/source.js';
import { buildArgument } from './clauses/arguments.js';
import type { Builder } from './builder.js';
import { buildClause } from './clauses/clauses.js';
import { giveCause, settleOpeningCourtesy, withCourtesiesJoined } from './courtesies.js';
import { type Cut, cutsOf } from './cuts.js';
import { withTopicsRaised } from './clauses/free-topics.js';
import { lexemeOf } from './nouns/nominals.js';
import { is, isCalled } from './phrases/phrase-traits.js';
import { lastWord, OPENS_MATTER, type Phrase } from './phrases/phrases.js';
import type { Resources } from './resources.js';
import { verbatimOf } from './words/literals.js';
import { romanise } from './words/romanise.js';
import { pieceOf, type RawSentence, sentencesOf } from './sentences.js';
import { structureOf } from './phrases/structure.js';
import type { Token } from './tokenizer.js';
import { TokenisedText } from './words/tokens.js';
import { everyConstituent, isA, modifiersOf } from './traits.js';
import { adverbOf, suppliedEntry } from './supplied.js';

/** A sentence's analysis, with the steps that led to it. */
export interface Analysis {
  sentence: Sentence;
  tokens: readonly Token[];
  phrases: readonly Phrase[];
}

function aside(phrase: Phrase, builder: Builder): Argument {
  const unit = lastWord(phrase);
  if (unit.category === 'formula')
    return { role: 'formula', value: { kind: 'formula', ...lexemeOf(unit, builder) }, marks: [] };
  if (unit.category === 'connective') {
    return {
      role: 'connective',
      value: { kind: 'adverb', ...lexemeOf(unit, builder), adverbs: [], marks: [] },
      marks: [],
    };
  }
  const text = unit.category === 'stray' ? romanise(builder.sentence.readingOf(unit.word)) : unit.word;
  if (unit.category === 'parenthesis')
    return { role: 'symbol', value: { kind: 'text', text, quotation: 'parenthesis', modifiers: [] }, marks: [] };
  return { role: unit.category, value: { kind: 'text', text, modifiers: [] }, marks: [] };
}

function causeOf(cause: Phrase, formula: Phrase, builder: Builder): Constituent {
  const phrase = { ...cause, head: formula, role: undefined, postpositions: undefined };
  return cause.chain?.form === 'nominal' ? buildClause(phrase, builder) : buildArgument(phrase, builder).value;
}

/** 1人1泊8000円 has no verb, and needs none. */
function priceAlone({ value }: Argument, root: Phrase): Argument | undefined {
  if (value.kind !== 'clause' || value.type !== 'copula' || root.start < root.end || value.question) return undefined;
  const [only, ...others] = value.arguments;
  const isAlone = others.length + value.adverbs.length + value.linked.length + value.operators.length === 0;
  return isAlone && only?.role === 'predicate' && isA(only.value, 'price') ? { ...only, role: '' } : undefined;
}

const followsFromReason = (part: Argument | undefined): boolean =>
  part?.value.kind === 'formula' && !isA(part.value, 'self-evident') && !isA(part.value, 'thank');

/** A connective opens the clause after it, where German inverts. */
function withConnectivesInside(parts: readonly Argument[]): Argument[] {
  return parts.filter(({ role, value }, index) => {
    const next = parts.slice(index + 1).find((part) => part.role !== 'connective')?.value;
    // それでは、お食事ですが、…: naming the matter moves on already.
    if (role === 'connective' && isA(value, 'moves-on') && parts[index + 1]?.role === OPENS_MATTER) return false;
    if (role !== 'connective' || value.kind !== 'adverb' || next?.kind !== 'clause') return true;
    next.adverbs.splice(parts[index - 1]?.role === 'connective' ? 1 : 0, 0, value);
    return false;
  });
}

const bracketOf = (value: Constituent): string | undefined =>
  value.kind === 'text' && value.quotation === 'parenthesis' ? value.text : undefined;

/** 先生、…: neither target calls someone by such a word alone. */
const withoutIdleAddress = (parts: readonly Argument[]): Argument[] =>
  parts.filter(
    ({ role, value }) => role !== 'vocative' || !isA(value, 'unsaid-address') || modifiersOf(value).length > 0,
  );

/** A bracket that no noun has taken comes last. */
function withoutPlacedBrackets(parts: readonly Argument[]): Argument[] {
  const placed = parts.flatMap(({ value }) =>
    everyConstituent(value)
      .slice(1)
      .flatMap((inner) => bracketOf(inner) ?? []),
  );
  return parts.filter(({ value }) => !placed.some((text) => text === bracketOf(value)));
}

function ending({ end }: RawSentence, parts: readonly Argument[]): Sentence['end'] {
  const last = parts.findLast(({ role }) => role !== 'symbol')?.value;
  if (last?.kind === 'clause' && last.question) return '?';
  if (end.includes('?') && !(last?.kind === 'clause' && /(?:が|けど)$/.test(last.text))) return '?';
  if (parts.at(-1)?.marks.includes('topic') && last?.kind === 'noun' && last.honorific) return '?';
  if (end.includes('!')) return '!';
  return end || (last && last.kind !== 'text') ? '.' : '';
}

/** 悪いけど: alone, the clause was read as a formula that leads on to another. */
const trailsOff = ({ sentence: { parts, text } }: Analysis): boolean =>
  parts.at(-1)?.role === 'formula' && /(?:が|けど)、?$/.test(text);

function analyseSentence(raw: RawSentence, resources: Resources, mayCut = true, opener?: Cut['opener']): Analysis[] {
  const sentence = new TokenisedText(raw.text, resources.tokenizer, raw.gaps);
  const builder: Builder = { sentence, lexicon: resources.lexicon, asks: raw.end.includes('?'), last: true };
  const { parsed, phrases, roots, causes, orphans } = structureOf(sentence, resources);
  const cuts = mayCut ? cutsOf(phrases, roots, builder.asks) : [];
  if (cuts.length > 0) {
    const pieces = [{ at: 0 }, ...cuts].flatMap((cut: Cut, index) =>
      analyseSentence(pieceOf(raw, cut.at, cuts[index]?.at), resources, false, cut.opener),
    );
    if (!pieces.slice(0, -1).some(trailsOff)) return pieces;
  }
  // 大丈夫だよ、どうしたの？: the question mark belongs to a formula that asks.
  const lastJoined = roots.findLast((root) => root.kind !== 'aside' || is(root, 'ask'));
  const parts = roots.map((root): Argument => {
    if (root.kind === 'aside') {
      const part = aside(root, builder);
      const follows = phrases.some((other) => other.kind === 'predicate' && other.head && other.end <= root.start);
      if (follows && part.value.kind === 'adverb') part.value.marks.push('inner');
      const cause = causes.get(root);
      if (cause && part.value.kind === 'formula') giveCause(part.value, causeOf(cause, root, builder), builder.lexicon);
      return part;
    }
    const last =
      root.comma ||
      roots.slice(roots.indexOf(root) + 1).every((other) => isCalled(other) || lastWord(other).category === 'symbol');
    const part = buildArgument(root, { ...builder, asks: builder.asks && root === lastJoined, last });
    const price = priceAlone(part, root);
    if (price) return price;
    if (part.role === 'に' && part.value.kind === 'time') part.role = 'time';
    return isCalled(root) && roots.length > 1 ? { ...part, role: 'vocative' } : part;
  });
  // 確認しますので、少々お待ちください: a reason before a formula keeps its "so".
  const reason = roots.findIndex(
    (root, index) =>
      root.chain?.link === 'because' && index + 2 === parts.length && followsFromReason(parts[index + 1]),
  );
  const therefore = suppliedEntry('therefore', resources.lexicon);
  if (reason >= 0 && therefore)
    parts.splice(reason + 1, 0, { role: 'connective', value: adverbOf(therefore), marks: [] });
  const link = opener && parts[0]?.role !== 'connective' ? suppliedEntry(opener, resources.lexicon) : undefined;
  if (link) parts.unshift({ role: 'connective', value: adverbOf(link), marks: [] });
  const unparsed = orphans.map(({ start, end }) => raw.text.slice(start, end));
  return [
    {
      sentence: {
        text: raw.text,
        parts: withConnectivesInside(
          withTopicsRaised(withCourtesiesJoined(withoutIdleAddress(withoutPlacedBrackets(parts))), resources.lexicon),
        ),
        end: ending(raw, parts),
        unparsed,
        verbatim: phrases.flatMap(({ words }) => words.flatMap(verbatimOf)),
      },
      tokens: sentence.tokens,
      phrases: parsed,
    },
  ];
}

/** Analyses each sentence of an utterance. It is total: what does not parse comes back in pieces. */
export function analyse(utterance: string, resources: Resources): Analysis[] {
  const analyses = sentencesOf(utterance, resources).flatMap((raw) => analyseSentence(raw, resources));
  settleOpeningCourtesy(
    analyses.map(({ sentence }) => sentence),
    resources.lexicon,
  );
  return analyses;
}
