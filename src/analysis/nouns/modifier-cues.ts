import { has, hasAny } from '../../lexicon/entry.js';
import type { Clause, Constituent, Modifier } from '../../rqlf/source.js';
import { compound, type Term } from '../../rqlf/term.js';
import { hasAdverb } from '../forms.js';
import { everyConstituent, isA, modifiersOf } from '../traits.js';

/* The cues that a noun's own modifiers give. */

const isStatedPronoun = (value: Constituent): boolean => value.kind === 'person' && !value.guessed;

/** Definite on its face: a pronoun, a name, a unique noun, or a noun with この or the like. */
function isDefinite(value: Constituent): boolean {
  if (isStatedPronoun(value) || value.kind === 'name') return true;
  if (value.kind !== 'noun') return false;
  const identifies = (modifier: Modifier): boolean =>
    (modifier.type === 'determiner' && has(modifier.entry, 'def')) ||
    (modifier.type === 'of' && isDefinite(modifier.value));
  return has(value.entry, 'unique') || modifiersOf(value).some(identifies);
}

/** 充実した研修, 木を使った家: the past tells what the thing is like, not what happened to it. */
function characterises({ operators, arguments: parts }: Clause): boolean {
  const isSubject = parts.some(({ role, value }) => role === 'が' && value.kind === 'gap');
  const isPlaced = parts.some(({ role, value }) => role === 'time' || role === 'から' || isDefinite(value));
  return operators.join() === 'past' && isSubject && !isPlaced;
}

function embeddedCues(type: string, clause: Clause): Term[] {
  const superlative = clause.type === 'adjective' && hasAdverb(clause, 'superlative');
  const definite = clause.arguments.filter(({ value }) => isDefinite(value));
  return [
    compound(type, clause.operators.includes('past') ? 'past' : 'nonpast'),
    ...(superlative ? ['superlative'] : []),
    ...(characterises(clause) && !has(clause.entry, 'motion') ? ['characterised'] : []),
    ...(clause.operators.includes('progressive') ? ['ongoing_modifier'] : []),
    ...(clause.operators.join() === 'can' ? ['potential_modifier'] : []),
    ...(clause.adverbs.some(({ entry }) => has(entry, 'leaves-one')) ? ['singled_out'] : []),
    ...(definite.some(({ role }) => role === 'が' || role === 'は') ? ['definite_subject_in_modifier'] : []),
    ...(definite.length > 0 ? ['definite_noun_in_modifier'] : []),
    ...([...everyConstituent(clause)].some(isStatedPronoun) ? ['pronoun_in_modifier'] : []),
  ];
}

/** 庭付きの宿 */
export const namesEquipment = (modifier: Modifier): boolean =>
  modifier.type === 'of' && hasAny(modifier.postposition, 'equipped', 'unequipped');

const KINDS = ['material', 'colour', 'food'];

/** 革の鞄, 五歳の子: the の phrase tells of what kind it is, not which. */
function kindCues(value: Constituent): Term[] {
  if (isA(value, 'age')) return ['aged'];
  return modifiersOf(value).length === 0 && KINDS.some((kind) => isA(value, kind)) ? ['classified'] : [];
}

export function modifierCues(modifier: Modifier): Term[] {
  switch (modifier.type) {
    case 'determiner': {
      const { word, flags } = modifier.entry;
      return [compound('determiner', word), ...flags.map((flag) => compound('determiner_is', flag))];
    }
    case 'count': {
      const { numeral, vague, counter } = modifier.count;
      if (numeral.ordinal || has(counter, 'ordinal')) return ['ordinal'];
      const value = vague || numeral.upTo ? 2 : numeral.value;
      return [compound('numeral', value), ...(modifier.floating ? [compound('floating_numeral', value)] : [])];
    }
    case 'quality': {
      const { word, entry, adverbs } = modifier.quality;
      const superlative = has(entry, 'superlative') || adverbs.some((adverb) => has(adverb.entry, 'superlative'));
      return superlative ? ['superlative'] : ['adjective', compound('adjective', word)];
    }
    case 'of':
      if (namesEquipment(modifier)) return ['equipped'];
      if (has(modifier.postposition, 'called')) return ['adjective'];
      if (modifier.role === 'の') return [compound('genitive', modifier.value.kind), ...kindCues(modifier.value)];
      return ['postpositional', ...(has(modifier.postposition, 'likens') ? ['likened'] : [])];
    case 'relative':
    case 'content':
      return embeddedCues(modifier.type, modifier.clause);
    case 'compound':
      return modifier.value.kind === 'name' ? ['compound', 'named'] : ['compound'];
    case 'apposition':
      return ['apposition', ...(modifier.value.kind === 'text' ? ['labelled'] : [])];
    default:
      return [modifier.type];
  }
}
