import type { Language } from '../../rqlf/target.js';
import type { TurnResponse } from '../tasks.js';

export const LANGUAGES = { de: 'German', en: 'English' } satisfies Record<Language, string>;
export const TARGETS = ['de', 'en'] as const;

/** One line in both languages. Each language has a state of its own, since number can differ. */
export interface Exchange extends Record<Language, TurnResponse> {
  line: string;
  opensDialogue: boolean;
}

async function request(utterance: string, target: Language, previous: Exchange | undefined): Promise<TurnResponse> {
  const response = await fetch('dialogue', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ utterance, target, state: previous?.[target].state }),
  }).catch(() => {
    throw new Error('the server does not answer. Is "tsuyaku serve" still running?');
  });
  if (response.ok) return (await response.json()) as TurnResponse;
  const { error } = (await response.json().catch(() => ({}))) as { error?: string };
  throw new Error(error ?? `the server answered with status ${response.status}`);
}

export async function exchange(line: string, previous: Exchange | undefined): Promise<Exchange> {
  const [de, en] = await Promise.all([request(line, 'de', previous), request(line, 'en', previous)]);
  return { line, opensDialogue: !previous, de, en };
}
