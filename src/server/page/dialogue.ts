import type { Language } from '../../rqlf/target.js';
import type { TurnResponse } from '../tasks.js';
import { post } from './requests.js';
import { now, participants } from './settings.js';

export const LANGUAGES = { de: 'German', en: 'English' } satisfies Record<Language, string>;
export const TARGETS = ['de', 'en'] as const;

/** One line in both languages. Each language has a state of its own, since number can differ. */
export interface Exchange extends Record<Language, TurnResponse> {
  line: string;
  opensDialogue: boolean;
}

export async function exchange(line: string, previous: Exchange | undefined): Promise<Exchange> {
  const request = async (target: Language): Promise<TurnResponse> => {
    const body = { utterance: line, target, state: previous?.[target].state, now: now(), participants: participants() };
    return (await (await post('dialogue', body)).json()) as TurnResponse;
  };
  const [de, en] = await Promise.all([request('de'), request('en')]);
  return { line, opensDialogue: !previous, de, en };
}

/** The lines that would give these exchanges again. */
export const linesOf = (exchanges: readonly Exchange[]): string[] =>
  exchanges.flatMap(({ line, opensDialogue }, index) => (opensDialogue && index > 0 ? ['---', line] : [line]));
