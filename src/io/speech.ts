import { type Discourse, NEW_DISCOURSE } from '../dialogue/discourse.js';
import { type DatedUtterance, translateDatedTurn } from '../pipeline/dated-turn.js';
import { translateTurn, type Translation } from '../pipeline/translation.js';
import type { Machinery } from '../pipeline/utterance.js';
import type { Piece, Utterance } from './document.js';

/** What translation needs of a piece, as plain data that can go to another thread. */
export type Speech = (DatedUtterance & Pick<Utterance, 'kind' | 'marked'>) | { kind: 'separator' };

export interface Translated {
  translation: Translation;
  /** The translations of the utterance's marked words. */
  marked: string[];
}

/** The utterances and separators among the pieces. A timestamp overrides `now`; `isolated` separates all. */
export function speechIn(pieces: readonly Piece[], now: string, isolated = false): Speech[] {
  return pieces.flatMap((piece): Speech[] => {
    if (piece.kind !== 'utterance') return piece.kind === 'separator' ? [{ kind: 'separator' }] : [];
    const { kind, line, speaker, text, sentAt, marked } = piece;
    const speech = { kind, line, speaker, text, marked, now: sentAt ?? now };
    return isolated ? [{ kind: 'separator' }, speech] : [speech];
  });
}

/** One step through a document, for the command, its jobs and the server alike. */
export function translateSpeech(
  speech: Speech,
  before: Discourse,
  machinery: Machinery,
): { translated?: Translated; discourse: Discourse } {
  if (speech.kind === 'separator') return { discourse: NEW_DISCOURSE };
  const { translation, discourse } = translateDatedTurn(speech, before, machinery);
  const alone = (words: string): string => translateTurn(words, '', NEW_DISCOURSE, machinery).translation.text;
  return { translated: { translation, marked: speech.marked?.map(alone) ?? [] }, discourse };
}
