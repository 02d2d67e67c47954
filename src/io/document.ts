export interface Utterance {
  kind: 'utterance';
  line: number;
  speaker: string | undefined;
  text: string;
  /** When it was said, if the document gives the day: local time as `2027-03-01T09:00`, or `2027-03-01` alone. */
  sentAt?: string;
  /** The output for this part of the document, with the translation in place of the text. */
  render(translation: string): string;
}

/** A part of a document. The parts' output, joined, is the translated document. */
export type Piece = Utterance | { kind: 'kept' | 'separator'; output: string };

/** Reads one format as its lines arrive. */
export interface DocumentReader {
  /** `line` counts from 1. */
  read(content: string, line: number): Piece[];
  end(): Piece[];
}

export const kept = (content: string): Piece => ({ kind: 'kept', output: `${content}\n` });
