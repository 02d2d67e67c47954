import { has } from '../../lexicon/entry.js';
import type { Argument, Clause, Modifier, Noun } from '../../rqlf/source.js';
import { compound, type Term } from '../../rqlf/term.js';
import { argumentCues, clauseCues } from './clause-cues.js';
import { modifierCues, namesEquipment } from './modifier-cues.js';

/** Where a noun stands: as an argument of a clause, or under another noun. */
export interface Place {
  clause?: Clause;
  argument?: Argument;
  under?: { head: Noun | undefined; modifier: Modifier; place: Place };
  coordinated?: boolean;
  /** The coordination only lists examples. */
  open?: boolean;
}

/** The flags by which a noun says something about the noun before its の. */
const HEAD_FLAGS = ['collective', 'of-kind'];
const WAY_ENDS = ['から', 'まで'];

function headCues({ head, modifier }: NonNullable<Place['under']>): Term[] {
  const entry = head?.entry;
  const traits = [...(entry?.classes.slice(2) ?? []), ...HEAD_FLAGS.filter((flag) => has(entry, flag))];
  const postposition = modifier.type === 'of' ? modifier.postposition : undefined;
  return [
    compound('modifies', head?.word ?? ''),
    'modifier',
    ...(namesEquipment(modifier) ? ['equipment'] : []),
    ...traits.map((trait) => compound('head_is', trait)),
    ...(has(postposition, 'generic') ? ['aimed_at'] : []),
    ...(modifier.type === 'of' && WAY_ENDS.includes(modifier.role) ? ['way_end'] : []),
    ...(has(postposition, 'likens') ? ['example'] : []),
  ];
}

/** The 母 of 父と母. */
function followsKin(noun: Noun, argument: Argument | undefined): boolean {
  const items = argument?.value.kind === 'coordination' ? argument.value.items : [];
  const previous = items[items.indexOf(noun) - 1];
  return previous?.kind === 'noun' && has(previous.entry, 'kin') && has(previous.entry, 'poss');
}

/** What the Japanese shows around a noun. */
export function surfaceCues(noun: Noun, { clause, argument, under, coordinated, open }: Place): Term[] {
  return [
    ...noun.modifiers.flatMap(modifierCues),
    ...(noun.plural ? ['plural_suffix'] : []),
    ...(noun.honorific || (has(noun.entry, 'kin') && noun.word.endsWith('さん')) ? ['honorific'] : []),
    ...(coordinated ? ['coordinated'] : []),
    ...(open ? ['open_list'] : []),
    ...(followsKin(noun, argument) ? ['after_kin'] : []),
    ...(under ? headCues(under) : []),
    ...(argument ? argumentCues(noun, argument, clause) : []),
    ...(clause && argument ? clauseCues(clause) : []),
  ];
}
