import { has } from '../../lexicon/entry.js';
import type { Argument, Clause, Coordination, Modifier, Noun } from '../../rqlf/source.js';
import { compound, type Term } from '../../rqlf/term.js';
import { argumentCues, clauseCues } from './clause-cues.js';
import { modifierCues, namesEquipment } from './modifier-cues.js';

/** Where a noun stands: as an argument of a clause, or under another noun. */
export interface Place {
  clause?: Clause;
  argument?: Argument;
  under?: { head: Noun | undefined; modifier: Modifier; place: Place };
  /** The coordination that it is an item of. */
  among?: Coordination;
}

/** The flags by which a noun says something about the noun before its の. */
const HEAD_FLAGS = ['collective', 'of-kind'];
/** 宿まで送る, 駅からの道 */
const isEndOfWay = (argument?: Argument, modifier?: Modifier): boolean =>
  modifier?.type === 'of' ? ['から', 'まで'].includes(modifier.role) : argument?.role === 'まで';

function headCues({ head, modifier, place }: NonNullable<Place['under']>): Term[] {
  const entry = head?.entry;
  const traits = [...(entry?.classes.slice(2) ?? []), ...HEAD_FLAGS.filter((flag) => has(entry, flag))];
  const postposition = modifier.type === 'of' ? modifier.postposition : undefined;
  return [
    compound('modifies', head?.word ?? ''),
    'modifier',
    ...(namesEquipment(modifier) ? ['equipment'] : []),
    ...traits.map((trait) => compound('head_is', trait)),
    ...(has(postposition, 'generic') ? ['aimed_at'] : []),
    ...(has(postposition, 'likens') ? ['example'] : []),
    ...(place.argument?.role === 'predicate' ? ['under_complement'] : []),
  ];
}

/** The 母 of 父と母. */
function followsKin(noun: Noun, argument: Argument | undefined): boolean {
  const items = argument?.value.kind === 'coordination' ? argument.value.items : [];
  const previous = items[items.indexOf(noun) - 1];
  return previous?.kind === 'noun' && has(previous.entry, 'kin') && has(previous.entry, 'poss');
}

const listCues = ({ open, items }: Coordination): Term[] => [
  'coordinated',
  ...(open ? ['open_list'] : []),
  ...(items.length > 2 ? ['long_list'] : []),
];

/** What the Japanese shows around a noun. */
export function surfaceCues(noun: Noun, { clause, argument, under, among }: Place): Term[] {
  return [
    ...noun.modifiers.flatMap(modifierCues),
    ...(noun.plural ? ['plural_suffix'] : []),
    ...(noun.honorific || (has(noun.entry, 'kin') && noun.word.endsWith('さん')) ? ['honorific'] : []),
    ...(among ? listCues(among) : []),
    ...(followsKin(noun, argument) ? ['after_kin'] : []),
    ...(isEndOfWay(argument, under?.modifier) ? ['way_end'] : []),
    ...(under ? headCues(under) : []),
    ...(argument ? argumentCues(noun, argument, clause) : []),
    ...(clause && argument ? clauseCues(clause) : []),
  ];
}
