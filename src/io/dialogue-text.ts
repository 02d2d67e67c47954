import { isSeparator } from './columns.js';
import { type DocumentReader, kept, type Piece } from './document.js';
import { type Labelled, splitLabel } from './labels.js';

export type DialogueLine = { kind: 'blank' | 'separator' } | ({ kind: 'utterance' } & Labelled);

export function readDialogueLine(line: string): DialogueLine {
  if (!line.trim()) return { kind: 'blank' };
  return isSeparator(line) ? { kind: 'separator' } : { kind: 'utterance', ...splitLabel(line) };
}

/** Plain text: one utterance a line. */
export const dialogueReader: DocumentReader = {
  read(content, line): Piece[] {
    const read = readDialogueLine(content);
    if (read.kind === 'blank') return [kept(content)];
    if (read.kind !== 'utterance') return [{ kind: 'separator', output: `${content}\n` }];
    const { label, speaker, text } = read;
    return [{ kind: 'utterance', line, speaker, text, render: (translation) => `${label}${translation}\n` }];
  },
  end: () => [],
};
