import type { Agenda } from '../negotiation/agenda.js';
import type { Person } from '../rqlf/source.js';
import type { Participant } from './participants.js';
import type { SpeechAct } from './speech-acts.js';

/** A noun phrase that was said, as it was translated. */
export interface Mention {
  word: string;
  number: 'singular' | 'plural';
  /** It was given a possessive, and keeps it. */
  possessed: boolean;
}

/** What a speaker's own words have shown. */
export interface Voice {
  name: string;
  /** Above zero for talking as staff do, below for talking as a customer. */
  leaning: number;
  /** Has spoken politely, and not familiarly since. */
  polite?: boolean;
  /** The name by which they introduced themselves, or to which they answered. */
  called?: string;
  /** The name by which they have just addressed someone. */
  calls?: string;
}

/** The last main clause, as far as a reply depends on it. */
export interface Said {
  act: SpeechAct;
  /** The predicate, and the conditions of its sense. */
  word: string;
  sense: string;
  /** For a thing, `word` is its noun. */
  subject?: Pick<Person, 'person' | 'number' | 'sex'> & { word?: string };
  /** The turn has passed to another speaker. */
  heard?: boolean;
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
  /** What the user has stated about people. It overrules every guess. */
  participants?: readonly Participant[];
  /** Those who have spoken, latest first: the speaker, then the hearer. */
  voices?: readonly Voice[];
  said?: Said;
  /** What the last sentence calls for, and whether the turn has passed to another speaker since. */
  prompt?: { kinds: readonly string[]; heard?: boolean };
  /** The times that were proposed, refused and agreed. */
  agenda?: Agenda;
}

export const NEW_DISCOURSE: Discourse = { mentions: [], casualSpeakers: [] };

export const MOST_MENTIONS = 50;
export const MOST_SPEAKERS = 20;
/** After this many utterances a referent no longer fills an omitted argument. */
export const SALIENCE = 2;
/** For so long, a person is still the one whom others invite or ask. */
const RECALL = 8;

export function mention(discourse: Discourse, mentions: readonly Mention[]): Discourse {
  if (mentions.length === 0) return discourse;
  const latestFirst = [...mentions.toReversed(), ...discourse.mentions];
  const distinct = latestFirst.filter(
    ({ word }, index) => latestFirst.findIndex((other) => other.word === word) === index,
  );
  return { ...discourse, mentions: distinct.slice(0, MOST_MENTIONS) };
}

/** Lets the referents age by an utterance. Lines without a label are taken to change speakers. */
export function nextTurn(discourse: Discourse, speaker = discourse.speaker ?? ''): Discourse {
  const { person, thing, said, prompt, ...kept } = discourse;
  const changes = speaker === '' || speaker !== discourse.speaker;
  return {
    ...kept,
    ...(person && person.age < RECALL && { person: { ...person, age: person.age + 1 } }),
    ...(thing && thing.age < SALIENCE && { thing: { ...thing, age: thing.age + 1 } }),
    ...(said && !(changes && said.heard) && { said: changes ? { ...said, heard: true } : said }),
    ...(prompt && !(changes && prompt.heard) && { prompt: changes ? { ...prompt, heard: true } : prompt }),
    speaker,
  };
}
