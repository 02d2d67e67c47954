import { UserError } from '../user-error.js';
import type { Discourse } from './discourse.js';

/* Who the people of a dialogue are: as the user states it, or else as their talk shows it. */

export const SEXES = ['female', 'male'] as const;
const SIDES = ['staff', 'customer'] as const;
const ADDRESSES = ['du', 'Sie'] as const;
const RIVALS: readonly (readonly Trait[])[] = [SEXES, SIDES, ADDRESSES];

export const TRAITS = [...SEXES, ...SIDES, ...ADDRESSES] as const;
export const MOST_PARTICIPANTS = 100;
export const LONGEST_NAME = 200;

export type Trait = (typeof TRAITS)[number];
export type Side = (typeof SIDES)[number];

/** Traits by a speaker's label, or by the Japanese name of someone spoken of. */
export type Participants = Readonly<Record<string, readonly Trait[]>>;

export interface Participant {
  name: string;
  traits: readonly Trait[];
}

const normal = (name: string): string => name.normalize('NFKC').replace(/\s/g, '');

function checked(name: string, written: unknown): Participant {
  if (!normal(name) || name.length > LONGEST_NAME)
    throw new UserError(`a participant needs a name of 1 to ${LONGEST_NAME} characters`);
  if (!Array.isArray(written) || written.length === 0)
    throw new UserError(`participant ${name} needs a list of traits: ${TRAITS.join(', ')}`);
  const traits = written.map((word: unknown) => {
    const trait = TRAITS.find((known) => typeof word === 'string' && known.toLowerCase() === word.toLowerCase());
    if (trait) return trait;
    throw new UserError(`participant ${name} has the trait ${JSON.stringify(word)}; use ${TRAITS.join(', ')}`);
  });
  const clash = RIVALS.find((rivals) => rivals.every((trait) => traits.includes(trait)));
  if (clash) throw new UserError(`participant ${name} cannot be both ${clash.join(' and ')}`);
  return { name, traits: [...new Set(traits)] };
}

/** Throws a `UserError` that names the participant and the fault. */
export function checkParticipants(participants: unknown): Participant[] {
  if (typeof participants !== 'object' || participants === null || Array.isArray(participants))
    throw new UserError('participants must be an object that gives each name a list of traits');
  const stated = Object.entries(participants).map(([name, traits]) => checked(name, traits));
  return merged([], stated);
}

/** Reads `NAME=TRAIT,…`, also as an input method writes it. */
export function parseParticipant(text: string): Participant {
  const [, name, traits] = /^(.*)=(.*)$/.exec(text.normalize('NFKC')) ?? [];
  if (name === undefined || traits === undefined) throw new UserError('write NAME=TRAIT,…, as in 鈴木=female,staff');
  return checked(name.trim(), traits.split(/[,、\s]+/).filter(Boolean));
}

/** A later trait replaces its rival, and the others stay. */
export function merged(earlier: readonly Participant[], later: readonly Participant[]): Participant[] {
  const byName = new Map<string, Participant>();
  for (const { name, traits } of [...earlier, ...later]) {
    const replaced = RIVALS.filter((rivals) => rivals.some((trait) => traits.includes(trait))).flat();
    const kept = byName.get(normal(name))?.traits.filter((trait) => !replaced.includes(trait)) ?? [];
    byName.set(normal(name), { name, traits: [...kept, ...traits] });
  }
  if (byName.size > MOST_PARTICIPANTS) throw new UserError(`more than ${MOST_PARTICIPANTS} participants`);
  return [...byName.values()];
}

export function withParticipants(discourse: Discourse, stated: readonly Participant[] = []): Discourse {
  return stated.length > 0 ? { ...discourse, participants: merged(discourse.participants ?? [], stated) } : discourse;
}

/** The traits under the first of these names that has any. */
export function statedTraits({ participants = [] }: Discourse, ...names: (string | undefined)[]): readonly Trait[] {
  for (const wanted of names) {
    const found = wanted && participants.find(({ name }) => normal(name) === normal(wanted));
    if (found) return found.traits;
  }
  return [];
}

const among = <Wanted extends Trait>(wanted: readonly Wanted[], traits: readonly Trait[]): Wanted | undefined =>
  wanted.find((trait) => traits.includes(trait));

export const sexIn = (traits: readonly Trait[]): 'female' | 'male' | undefined => among(SEXES, traits);

const ofSpeaker = (discourse: Discourse): readonly Trait[] =>
  statedTraits(discourse, discourse.speaker, discourse.voices?.[0]?.called);

/** Until a second speaker is heard, a single other participant with a side or a form of address is taken for one. */
function ofHearer(discourse: Discourse): readonly Trait[] {
  const { voices: [own, hearer] = [], participants = [], speaker = '' } = discourse;
  if (hearer) return statedTraits(discourse, hearer.name, hearer.called);
  const others = participants.filter(
    ({ name, traits }) =>
      ![speaker, own?.called ?? ''].map(normal).includes(normal(name)) && among([...SIDES, ...ADDRESSES], traits),
  );
  return others.length === 1 ? (others[0]?.traits ?? []) : [];
}

const opposite = (side: Side | undefined): Side | undefined => side && (side === 'staff' ? 'customer' : 'staff');

/** Whether the speaker serves or is served. Of two speakers, each is what the other is not. */
export function speakerSide(discourse: Discourse): Side | undefined {
  const { voices = [] } = discourse;
  const isPair = voices.length <= 2;
  const stated = among(SIDES, ofSpeaker(discourse)) ?? (isPair && opposite(among(SIDES, ofHearer(discourse))));
  if (stated) return stated;
  const [own = 0, other = 0] = voices.map(({ leaning }) => leaning);
  const leaning = isPair || own === 0 ? own - other : own;
  return leaning > 0 ? 'staff' : leaning < 0 ? 'customer' : undefined;
}

/** `du` and `Sie` say how a person is addressed, and how they address anyone of whom it is not stated. */
export function isFormal(discourse: Discourse): boolean {
  const stated = among(ADDRESSES, ofHearer(discourse)) ?? among(ADDRESSES, ofSpeaker(discourse));
  if (stated) return stated === 'Sie';
  return (
    among(SIDES, ofSpeaker(discourse)) !== undefined || !discourse.casualSpeakers.includes(discourse.speaker ?? '')
  );
}

/** What rules can ask as `speaker(Trait)` and `hearer(Trait)`. */
export function traitsInTurn(discourse: Discourse): Record<'speaker' | 'hearer', Trait[]> {
  const side = speakerSide(discourse);
  const hearer = ofHearer(discourse);
  const known = (...traits: (Trait | undefined)[]): Trait[] => traits.filter((trait) => trait !== undefined);
  return {
    speaker: known(sexIn(ofSpeaker(discourse)), side),
    hearer: known(sexIn(hearer), among(SIDES, hearer) ?? opposite(side), isFormal(discourse) ? 'Sie' : 'du'),
  };
}
