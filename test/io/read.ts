import type { Piece } from '../../src/io/document.js';
import { Input, type InputOptions } from '../../src/io/input.js';

async function piecesOf(name: string, content: string | Buffer, options: InputOptions) {
  const all: Piece[] = [];
  for await (const pieces of new Input(name, options, Buffer.from(content)).pieces()) all.push(...pieces);
  return all;
}

/** What is said in a file, and the file with `translation` for each utterance. */
export async function read(name: string, content: string | Buffer, options: InputOptions = {}, translation = 'X') {
  const pieces = await piecesOf(name, content, options);
  return {
    said: pieces
      .filter(({ kind }) => kind !== 'kept')
      .map((piece) => (piece.kind === 'utterance' ? `${piece.line} ${piece.speaker ?? '-'} ${piece.text}` : '---')),
    output: pieces.map((piece) => (piece.kind === 'utterance' ? piece.render(translation) : piece.output)).join(''),
  };
}

export async function timesIn(name: string, content: string) {
  return (await piecesOf(name, content, {})).flatMap((piece) => (piece.kind === 'utterance' ? [piece.sentAt] : []));
}

/** In a sample, `«…»` stands around the text that is to be translated. */
export const sourceOf = (sample: string) => sample.replace(/[«»]/g, '');
export const outputOf = (sample: string) => sample.replace(/«[^»]*»/g, 'X');
export const speakersIn = (said: string[]) => said.map((turn) => turn.split(' ').slice(1, -1).join(' '));
