import { has } from '../lexicon/entry.js';
import type { Argument, Clause, Modifier, Noun } from '../rqlf/source.js';
import { compound, type Term } from '../rqlf/term.js';
import { argumentOf, entryOfValue, everyConstituent, isA } from './traits.js';

/** Where a noun stands: as an argument of a clause, or under another noun. */
export interface Place {
  clause?: Clause;
  argument?: Argument;
  under?: { head: Noun | undefined; modifier: Modifier };
  coordinated?: boolean;
}

function clauseCues(clause: Clause): Term[] {
  const { operators, entry } = clause;
  const commands = operators.some((operator) => ['request', 'imperative', 'ask-favour', 'volitional'].includes(operator));
  return [
    operators.includes('past') ? 'past' : 'nonpast',
    compound('predicate', clause.type),
    ...(entry ? [compound('predicate_class', entry.classes.at(-1) ?? '')] : []),
    ...(has(entry, 'existential') ? ['existential'] : []),
    ...(clause.question ? ['question'] : []),
    ...(commands ? ['command'] : []),
    ...(operators.includes('not') ? ['negative'] : []),
    ...clause.adverbs.map(({ word }) => compound('adverb', word)),
  ];
}

function argumentCues(noun: Noun, { role, marks, postposition }: Argument, clause: Clause | undefined): Term[] {
  const complement = clause && role === 'が' ? argumentOf(clause, 'predicate')?.value : undefined;
  const category = complement?.kind === 'noun' ? entryOfValue(complement)?.classes.at(-1) : undefined;
  return [
    compound('role', role),
    ...marks.map((mark) => (mark === 'topic' ? mark : compound('mark', mark))),
    ...(has(postposition, 'generic') ? ['aimed_at'] : []),
    ...(category && isA(noun, category) ? ['is_a_predicate'] : []),
  ];
}

function modifierCues(modifier: Modifier): Term[] {
  switch (modifier.type) {
    case 'determiner':
      return [compound('determiner', modifier.entry.word), ...modifier.entry.flags.map((flag) => compound('determiner_is', flag))];
    case 'count': {
      const { numeral, vague, counter } = modifier.count;
      if (numeral.ordinal || has(counter, 'ordinal')) return ['ordinal'];
      return [compound('numeral', vague || numeral.upTo ? 2 : numeral.value)];
    }
    case 'quality':
      return modifier.quality.adverbs.some(({ entry }) => has(entry, 'superlative')) ? ['superlative'] : ['adjective'];
    case 'of':
      return [modifier.role === 'の' ? compound('genitive', modifier.value.kind) : 'postpositional'];
    case 'relative':
    case 'content': {
      const { clause } = modifier;
      const pronoun = [...everyConstituent(clause)].some(({ kind }) => kind === 'person');
      return [compound(modifier.type, clause.operators.includes('past') ? 'past' : 'nonpast'), ...(pronoun ? ['pronoun_in_modifier'] : [])];
    }
    default:
      return [modifier.type];
  }
}

/** What the Japanese shows around a noun. The reference and number rules are keyed on these. */
export function cuesOf(noun: Noun, { clause, argument, under, coordinated }: Place): Term[] {
  return [
    ...noun.modifiers.flatMap(modifierCues),
    ...(noun.plural ? ['plural_suffix'] : []),
    ...(noun.honorific ? ['honorific'] : []),
    ...(coordinated ? ['coordinated'] : []),
    ...(under ? [compound('modifies', under.head?.word ?? '')] : []),
    ...(under?.modifier.type === 'of' && has(under.modifier.postposition, 'generic') ? ['aimed_at'] : []),
    ...(argument ? argumentCues(noun, argument, clause) : []),
    ...(clause && argument ? clauseCues(clause) : []),
  ];
}
