import { clockNow } from '../calendar/dates.js';
import { readDialogueLine } from '../io/dialogue-text.js';
import type { Piece } from '../io/document.js';
import { speechIn } from '../io/speech.js';
import { LONGEST_UTTERANCE } from '../pipeline/translation.js';
import { UserError } from '../user-error.js';
import { needsTranslation, runsIn, sentenceOf, sourceOf, textOf, withSpacesOf } from './html-runs.js';
import type { Plan } from './slices.js';
import type { Step } from './tasks.js';

/** The protocol has no place for a warning, so text that would come back untranslated refuses the request. */
function refuseIfTooLong(text: string, place: string): void {
  if (text.length <= LONGEST_UTTERANCE || [...text].length <= LONGEST_UTTERANCE) return;
  throw new UserError(`${place} is longer than ${LONGEST_UTTERANCE} characters; split it`);
}

/** Alternative n takes each utterance's nth, where it has one. */
export function planPieces(pieces: readonly Piece[], name: string): Plan {
  const utterances = pieces.filter((piece) => piece.kind === 'utterance');
  for (const { text, line } of utterances) refuseIfTooLong(text, `line ${line} of ${name}`);
  return {
    steps: speechIn(pieces, clockNow()),
    characters: utterances.reduce((sum, { text }) => sum + text.length, 0),
    assemble(results) {
      const spoken = results.filter(({ translated }) => translated).values();
      const wordings = pieces.map((piece): string[] => {
        if (piece.kind !== 'utterance') return [piece.output];
        const { translated, alternatives = [] } = spoken.next().value ?? {};
        return [translated?.translation.text ?? '', ...alternatives].map((text) =>
          piece.render(text, translated?.marked),
        );
      });
      const count = wordings.reduce((most, { length }) => Math.max(most, length), 1);
      return Array.from({ length: count }, (_, rank) => wordings.map((piece) => piece[rank] ?? piece[0]).join(''));
    },
  };
}

/** One dialogue, whose lines keep their labels, spaces and line ends. */
export function planText(text: string): Plan {
  const pieces = text.split(/(?<=\n|\r(?!\n))/).map((content, index): Piece => {
    const read = readDialogueLine(content.trim());
    if (read.kind !== 'utterance') return { kind: read.kind === 'blank' ? 'kept' : 'separator', output: content };
    const render = (translation: string): string => withSpacesOf(content, read.label + translation);
    return { kind: 'utterance', line: index + 1, speaker: read.speaker, text: read.text, render };
  });
  return planPieces(pieces, 'q');
}

/** The text of a document or fragment as one dialogue, in its markup. */
export function planHtml(html: string, name = 'q'): Plan {
  const runs = runsIn(html).map((run) => (typeof run === 'string' || run.some(needsTranslation) ? run : sourceOf(run)));
  const paragraphs = runs.filter((run) => typeof run !== 'string');
  const texts = paragraphs.map((parts) => sentenceOf(textOf(parts)));
  for (const text of texts) refuseIfTooLong(text, `a paragraph of ${name}`);
  return {
    steps: paragraphs.map((parts): Step => ({ kind: 'html', parts })),
    characters: texts.join('').length,
    assemble(results) {
      const translated = results.values();
      return [runs.map((run) => (typeof run === 'string' ? run : translated.next().value?.html)).join('')];
    },
  };
}
