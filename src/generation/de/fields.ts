import type { Clause, Nominal, Phrase } from '../../rqlf/target.js';
import { isFiniteClause } from '../phrases.js';
import { type Chain } from './clause-chain.js';
import { type Constituent, constituentsOf, inExtraposedInfinitive, particle } from './constituents.js';
import { type Context, wordSet, wordsOf } from './grammar.js';
import { adverbialClauses, afterLeftBracket, within } from './middle-field.js';
import { negate } from './negation.js';
import { realise } from './phrase.js';
import { COMMA, join, withoutOpeningComma } from './punctuation.js';

/** They stand outside verb-second. */
const COORDINATORS = wordSet('und oder aber denn sondern doch');
const INTERJECTIONS = /^(?:ja|nein|na ja|nun ja|na|ach|oh|gut|also gut|okay|das heißt|wie auch immer|apropos)$|[,:]$/;

/** The constituents of a clause, from which the front field is taken. */
export class Fields {
  readonly preceding: Clause[];

  constructor(
    readonly chain: Chain,
    public middle: Constituent[],
    /** Words before the clause proper: aber, "ja,". */
    readonly outside: string,
    private context: Context,
  ) {
    this.preceding = chain.flatMap(({ clause }) => clause.preceding ?? []);
  }

  take(test: (item: Constituent) => boolean): string | undefined {
    const item = this.middle.find(test);
    if (!item) return undefined;
    this.middle = this.middle.filter((other) => other !== item);
    return withoutOpeningComma(realise(item.phrase, item.case, within(item.link, this.context)));
  }

  /** Takes a wh or relative phrase, if need be out of an extraposed infinitive. */
  extract(test: (phrase: Phrase) => boolean, fromObject: boolean): string | undefined {
    const own = this.take(({ phrase }) => test(phrase));
    if (own !== undefined) return own;
    const { governs, object } = (this.chain.at(-1) ?? this.chain[0]).clause;
    const infinitiveObject = fromObject && object?.kind === 'clause' && !isFiniteClause(object) ? object : undefined;
    const deep = inExtraposedInfinitive(governs, test) ?? inExtraposedInfinitive(infinitiveObject, test);
    if (!deep) return undefined;
    const text = realise(deep.phrase, deep.case, this.context);
    this.context = { ...this.context, moved: deep.phrase };
    return text;
  }

  /** Takes the first adverbial clause; the front field holds only one. */
  takePreceding(): string | undefined {
    const clause = this.preceding.shift();
    return clause && withoutOpeningComma(adverbialClauses([clause], this.chain[0], this.context));
  }

  rest(verbs: string): string {
    const following = this.chain.toReversed().flatMap(({ clause }) => clause.following ?? []);
    return join(
      afterLeftBracket(this.chain, this.middle, verbs, this.context),
      adverbialClauses([...this.preceding, ...following], this.chain[0], this.context),
    );
  }
}

export function fieldsOf(
  chain: Chain,
  subject: Nominal | undefined,
  context: Context,
  main: boolean,
  adverb?: string,
): Fields {
  const outside: string[] = [];
  const middle = constituentsOf(chain, subject, context).flatMap((item): Constituent[] => {
    const { phrase } = item;
    if (phrase.kind !== 'adverb' || phrase.position !== 'connective' || phrase.before || phrase.after || !main)
      return [item];
    if (INTERJECTIONS.test(phrase.text)) {
      outside.push(phrase.text + COMMA);
      return [];
    }
    const [coordinator, text] = splitConnective(phrase.text);
    outside.push(coordinator);
    return text ? [{ ...item, phrase: { ...phrase, text } }] : [];
  });
  if (adverb) middle.unshift(particle(adverb, 'connective', chain[0]));
  return new Fields(chain, negate(middle, chain), join(...outside), context);
}

/** "und dann" is a coordinator and an adverb. */
export function splitConnective(text: string): [coordinator: string, adverb: string] {
  const [first = '', ...rest] = wordsOf(text);
  return COORDINATORS.has(first) ? [first, rest.join(' ')] : ['', text];
}
