import { isSeparator } from './columns.js';
import { type DocumentReader, framed, kept, type Piece } from './document.js';
import { type Labelled, splitLabel } from './labels.js';
import { readMarkedUp } from './markup.js';
import { isDayLine, readTimestamp, TIME } from './timestamps.js';

const STAMP = new RegExp(TIME);

export type DialogueLine = { kind: 'blank' | 'separator' } | ({ kind: 'utterance' } & Labelled);

export function readDialogueLine(line: string): DialogueLine {
  if (!line.trim()) return { kind: 'blank' };
  return isSeparator(line) ? { kind: 'separator' } : { kind: 'utterance', ...splitLabel(line) };
}

/** Plain text: one utterance a line. */
export class DialogueReader implements DocumentReader {
  /** A line with only a date may be an answer, so it counts only for the timestamps below it. */
  private day: string | undefined;
  private sentAt: string | undefined;

  read(content: string, line: number): Piece[] {
    const read = readDialogueLine(content);
    if (read.kind === 'blank') return [kept(content)];
    if (read.kind !== 'utterance') {
      this.day = this.sentAt = undefined;
      return [{ kind: 'separator', output: `${content}\n` }];
    }
    const { label, speaker, text } = read;
    const stamp = STAMP.exec(label)?.[0];
    if (stamp) this.sentAt = readTimestamp(stamp, this.sentAt ?? this.day);
    else if (isDayLine(content)) [this.day, this.sentAt] = [readTimestamp(content), undefined];
    return framed(readMarkedUp(text, { line, speaker, sentAt: this.sentAt }, !stamp), label, '\n');
  }

  end(): Piece[] {
    return [];
  }
}
