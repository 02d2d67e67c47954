import type { Clause, Coordination, Phrase, Verbatim } from '../../rqlf/target.js';
import { withSlots } from '../slots.js';
import { uninflected } from './adjectives.js';
import { freeClause, slotClause } from './dependent-clause.js';
import type { Case, Context } from './grammar.js';
import { finalClauses } from './middle-field.js';
import { declineName, nameAgreement } from './names.js';
import { afterHead, modifiersOf, nounPhrase } from './noun-phrase.js';
import { prepositional } from './prepositions.js';
import { pronoun } from './pronouns.js';
import { COMMA, join, LITERAL } from './punctuation.js';
import { timeAsNominal } from './time.js';
import { declineWord, wordAgreement } from './words.js';

/** Any phrase, with its commas still unsettled. The case matters to nominals only. */
export function realise(phrase: Phrase, grammaticalCase: Case, context: Context): string {
  if (phrase.kind === 'clause') return freeClause(phrase, context);
  const text = unfocused(phrase, grammaticalCase, context);
  // たった and しか both give nur.
  const after = phrase.after === 'alle' && grammaticalCase === 'dat' ? 'allen' : phrase.after;
  return join(!text.startsWith(`${phrase.before} `) && phrase.before, text, after);
}

/** "A, B und C", "weder A noch B noch C", "nicht A, sondern B". */
export function enumerate(texts: string[], conjunction: string): string {
  const items = texts.filter((text) => text !== '');
  if (items.length < 2 || conjunction === '') return items.join(COMMA);
  const link = /^(?:aber|sondern|jedoch)\b/.test(conjunction) ? `${COMMA}${conjunction} ` : ` ${conjunction} `;
  return conjunction === 'noch' ? items.join(link) : items.slice(0, -1).join(COMMA) + link + items.at(-1);
}

function unfocused(phrase: Exclude<Phrase, Clause>, grammaticalCase: Case, context: Context): string {
  switch (phrase.kind) {
    case 'noun':
      return nounPhrase(phrase, grammaticalCase, context);
    case 'pronoun':
      return pronoun(phrase, grammaticalCase, context);
    case 'word':
      return join(
        declineWord(phrase, grammaticalCase),
        afterHead(phrase, wordAgreement(phrase), grammaticalCase, context),
      );
    case 'name':
      return join(
        declineName(phrase, grammaticalCase),
        afterHead(phrase, nameAgreement(phrase), grammaticalCase, context),
      );
    case 'time':
      return join(timeAsNominal(phrase.time, grammaticalCase), modifiersOf(phrase, context));
    case 'coordination':
      return coordination(phrase, grammaticalCase, context);
    case 'verbatim':
      return phrase.literal && phrase.text ? LITERAL + phrase.text : filled(phrase, grammaticalCase, context);
    case 'adjective':
      return uninflected(phrase);
    case 'adverb':
      return phrase.text;
    case 'prepositional':
      return prepositional(phrase, context);
  }
}

function coordination({ items, conjunction, after }: Coordination, grammaticalCase: Case, context: Context): string {
  return enumerate(
    items.map((item) => realise(item, grammaticalCase, context)),
    // "A, B und so weiter".
    after?.startsWith(`${conjunction} `) ? '' : conjunction,
  );
}

/** The last slot of a text, and the verbs or the adjective that close its bracket. */
const CLOSING_WORDS = /\{(\d+)\} (\p{Ll}+(?: \p{Ll}+)?|in Ordnung)$/u;

/** A relative clause in the last slot lets the closing words pass: "ein Hotel suchen, das …". */
function filled(phrase: Verbatim, grammaticalCase: Case, context: Context): string {
  const [, index = '', verbs = ''] = CLOSING_WORDS.exec(phrase.text) ?? [];
  const last = verbs ? phrase.slots?.[Number(index)]?.at(-1) : undefined;
  const before = last && finalClauses(last);
  const text = before ? phrase.text.slice(0, -verbs.length - 1) : phrase.text;
  const inner = before ? { ...context, bracket: { before, verbs } } : context;
  return withSlots({ ...phrase, text }, (slot) =>
    slot.kind === 'clause' ? slotClause(slot, context) : realise(slot, grammaticalCase, inner),
  );
}
