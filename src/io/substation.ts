import { CueSentences, secondsOf } from './cues.js';
import type { DocumentReader, Piece } from './document.js';
import { speakerName } from './labels.js';
import { readCueLine } from './subtitles.js';

export const SCRIPT_INFO = /^\s*\[(?:Script Info|V4\+? Styles|Events)\]/i;

const USUAL_FIELDS = 'layer start end style name marginl marginr marginv effect text'.split(' ');
const DRAWING = /\{[^{}]*\\p[1-9]/;
const COMMENT = /\{[^\\{}][^{}]*\}/g;

/** Advanced SubStation Alpha and its forerunner. Only the text of `Dialogue` events is touched. */
export class SubStationReader implements DocumentReader {
  private readonly sentences = new CueSentences((text) => text);
  private fields = USUAL_FIELDS;

  read(content: string, line: number): Piece[] {
    const [start = '', key = ''] = /^\s*(\w+):\s*/.exec(content) ?? [];
    const values = content.slice(start.length).split(',');
    const names = values.map((value) => value.trim().toLowerCase());
    if (key === 'Format' && names.at(-1) === 'text') this.fields = names;
    // The text comes last, and may hold commas.
    const text = values.slice(this.fields.length - 1).join(',');
    if (key !== 'Dialogue' || !text.trim() || DRAWING.test(text)) return this.sentences.keep(`${content}\n`);
    const field = (name: string): string => values[this.fields.indexOf(name)] ?? '';
    const cue = { start: secondsOf(field('start')), end: secondsOf(field('end')) };
    const actor = speakerName(field('name') || field('actor')) || undefined;
    const head = content.slice(0, -text.length) + (text.match(COMMENT)?.join('') ?? '');
    const lines = text.replace(COMMENT, '').replaceAll('\\h', ' ').split(/\\n/i);
    return lines.flatMap((part, at) => {
      const read = readCueLine(part);
      return this.sentences.add({
        ...read,
        cue,
        line,
        speaker: read.speaker ?? actor,
        opensTurn: read.opensTurn || (at === 0 && actor !== undefined),
        before: (at === 0 ? head : '') + read.before,
        after: read.after + (at < lines.length - 1 ? '\\N' : '\n'),
      });
    });
  }

  end(): Piece[] {
    return this.sentences.end();
  }
}
