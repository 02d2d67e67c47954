import { NEW_DISCOURSE } from '../dialogue/discourse.js';
import { alternativesOf } from '../harness/alternatives.js';
import { readDialogueLine } from '../io/dialogue-text.js';
import { LONGEST_UTTERANCE, translateTurn } from '../pipeline/translation.js';
import type { Machinery } from '../pipeline/utterance.js';
import { UserError } from '../user-error.js';
import type { TranslatedText } from './tasks.js';

/** The protocol has no place for a warning, so text that would come back untranslated refuses the request. */
export function refuseIfTooLong(text: string, place: string): void {
  if (text.length <= LONGEST_UTTERANCE || [...text].length <= LONGEST_UTTERANCE) return;
  throw new UserError(`${place} is longer than ${LONGEST_UTTERANCE} characters; split it`);
}

/** Each line keeps its line end. */
export function splitLines(text: string): string[] {
  const lines = text.split(/(?<=\n|\r(?!\n))/);
  lines.forEach((content, index) => refuseIfTooLong(content.trim(), `line ${index + 1} of q`));
  return lines;
}

/** Translates a text as one dialogue and keeps its lines. Alternative n takes each line's nth, where it has one. */
export function translateLines(lines: readonly string[], machinery: Machinery, alternatives: number): TranslatedText {
  let discourse = NEW_DISCOURSE;
  const wordings = lines.map((content): string[] => {
    const line = readDialogueLine(content.trim());
    if (line.kind === 'separator') discourse = NEW_DISCOURSE;
    if (line.kind !== 'utterance') return [content];
    const speaker = line.speaker ?? '';
    const others = alternatives > 0 ? alternativesOf(line.text, speaker, discourse, machinery, alternatives) : [];
    const turn = translateTurn(line.text, speaker, discourse, machinery);
    discourse = turn.discourse;
    return [turn.translation.text, ...others].map((wording) => withSpacesOf(content, line.label + wording));
  });
  const count = wordings.reduce((most, { length }) => Math.max(most, length), 1);
  const [first = '', ...others] = Array.from({ length: count }, (_, rank) =>
    wordings.map((line) => line[rank] ?? line[0]).join(''),
  );
  return { text: first, alternatives: others };
}

export function withSpacesOf(original: string, text: string): string {
  return (
    original.slice(0, original.length - original.trimStart().length) + text + original.slice(original.trimEnd().length)
  );
}
