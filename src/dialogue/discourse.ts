import type { Person } from '../rqlf/source.js';

/** A noun phrase that was said, as it was translated. */
export interface Mention {
  word: string;
  number: 'singular' | 'plural';
  /** It was given a possessive, and keeps it. */
  possessed: boolean;
}

/** All that a dialogue remembers. It is plain data, and bounded. */
export interface Discourse {
  /** The discourse stack, latest first. */
  mentions: readonly Mention[];
  /** The last person talked about, how many utterances ago, and whether as the subject of a question. */
  person?: { sex: NonNullable<Person['sex']>; number: Person['number']; age: number; asked?: boolean };
  /** The last thing talked about. */
  thing?: { word: string; number: Person['number']; age: number };
  /** The speakers who last spoke casually; all others are taken to say Sie. */
  casualSpeakers: readonly string[];
  speaker?: string;
  /** The last clause was a negative question, so that はい and いいえ change places. */
  askedNegatively?: boolean;
}

export const NEW_DISCOURSE: Discourse = { mentions: [], casualSpeakers: [] };

export const MOST_MENTIONS = 50;
export const MOST_SPEAKERS = 20;
/** After this many utterances a referent no longer fills an omitted argument. */
const SALIENCE = 2;

export function mention(discourse: Discourse, mentions: readonly Mention[]): Discourse {
  if (mentions.length === 0) return discourse;
  const latestFirst = [...mentions.toReversed(), ...discourse.mentions];
  const distinct = latestFirst.filter(
    ({ word }, index) => latestFirst.findIndex((other) => other.word === word) === index,
  );
  return { ...discourse, mentions: distinct.slice(0, MOST_MENTIONS) };
}

/** Starts the next utterance. `casual` is undefined where it shows no register, so that the speaker's last one holds. */
export function takeTurn(discourse: Discourse, speaker: string, casual: boolean | undefined): Discourse {
  const { mentions, person, thing, askedNegatively } = discourse;
  const others = discourse.casualSpeakers.filter((other) => other !== speaker);
  const isCasual = casual ?? others.length < discourse.casualSpeakers.length;
  return {
    mentions,
    ...(person && person.age < SALIENCE && { person: { ...person, age: person.age + 1 } }),
    ...(thing && thing.age < SALIENCE && { thing: { ...thing, age: thing.age + 1 } }),
    ...(askedNegatively && { askedNegatively }),
    casualSpeakers: isCasual ? [speaker, ...others].slice(0, MOST_SPEAKERS) : others,
    speaker,
  };
}

/** Another turn by an unnamed speaker, who speaks as the last one did. */
export const nextTurn = (discourse: Discourse): Discourse => takeTurn(discourse, discourse.speaker ?? '', undefined);

export function isFormal({ casualSpeakers, speaker = '' }: Discourse): boolean {
  return !casualSpeakers.includes(speaker);
}
