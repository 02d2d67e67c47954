export const INPUT_FORMATS = ['dialogue', 'chat', 'mail', 'eml', 'csv', 'tsv', 'srt', 'vtt', 'ass'] as const;

export type InputFormat = (typeof INPUT_FORMATS)[number];

export interface Utterance {
  kind: 'utterance';
  line: number;
  speaker: string | undefined;
  text: string;
  /** When it was said, if the document gives the day: local time as `2027-03-01T09:00`, or `2027-03-01` alone. */
  sentAt?: string;
  /** Words of the text that have markup of their own. `render` finds them by their translations. */
  marked?: string[];
  /** The output for this part of the document, with the translation in place of the text. */
  render(translation: string, marked?: readonly string[]): string;
}

export type Origin = Pick<Utterance, 'line' | 'speaker' | 'sentAt'>;

/** A part of a document. The parts' output, joined, is the translated document. */
export type Piece = Utterance | { kind: 'kept' | 'separator'; output: string };

/** Reads one format as its lines arrive. */
export interface DocumentReader {
  /** `line` counts from 1. */
  read(content: string, line: number): Piece[];
  end(): Piece[];
}

export const kept = (content: string): Piece => ({ kind: 'kept', output: `${content}\n` });

/** The same pieces, with their output changed by `escape` and put between `before` and `after`. */
export function framed(
  pieces: readonly Piece[],
  before: string,
  after: string,
  escape = (output: string): string => output,
): Piece[] {
  if (pieces.length === 0) return [{ kind: 'kept', output: before + after }];
  return pieces.map((piece, at) => {
    const frame = (output: string): string =>
      (at === 0 ? before : '') + escape(output) + (at === pieces.length - 1 ? after : '');
    if (piece.kind !== 'utterance') return { ...piece, output: frame(piece.output) };
    return { ...piece, render: (translation, marked) => frame(piece.render(translation, marked)) };
  });
}
