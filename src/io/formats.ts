import { extname } from 'node:path';
import { DialogueReader } from './dialogue-text.js';
import type { DocumentReader } from './document.js';
import { CUE_NUMBER, SubtitleReader, TIMING } from './subtitles.js';
import { TranscriptReader } from './transcript.js';
import { type ColumnChoice, findHeader, layoutOf, LINES_BEFORE_HEADER } from './transcript-layout.js';

export const INPUT_FORMATS = ['dialogue', 'csv', 'tsv', 'srt', 'vtt'] as const;

export type InputFormat = (typeof INPUT_FORMATS)[number];

/** Whether these first lines tell the format. A lone number may be a subtitle's, so the next line is awaited. */
export function tellsFormat(lines: readonly string[]): boolean {
  return lines.length > LINES_BEFORE_HEADER || lines.some((line) => line.trim() && !CUE_NUMBER.test(line));
}

/** What the first lines show comes before what the file's name says. */
export function guessFormat(lines: readonly string[], name: string, choice: ColumnChoice): InputFormat {
  const [first = '', second = ''] = lines.filter((line) => line.trim());
  if (/^\s*WEBVTT(?:\s|$)/.test(first)) return 'vtt';
  if (TIMING.test(CUE_NUMBER.test(first) ? second : first)) return 'srt';
  const byName = INPUT_FORMATS.find((format) => extname(name).toLowerCase() === `.${format}`);
  if (byName) return byName;
  const header = findHeader(lines, choice);
  // In a dialogue, `text<tab>…` could be a label, so only a header with no speech above or in it counts.
  const isTable = header?.delimiter && !lines.slice(0, header.line).some((line) => /[ぁ-ん]{3}|。/.test(line));
  if (!isTable && !choice.textColumn && !choice.speakerColumn) return 'dialogue';
  return (header ? header.delimiter === '\t' : first.includes('\t')) ? 'tsv' : 'csv';
}

export function readerFor(
  format: InputFormat,
  lines: readonly string[],
  name: string,
  choice: ColumnChoice,
): DocumentReader {
  if (format === 'dialogue') return new DialogueReader();
  if (format === 'srt' || format === 'vtt') return new SubtitleReader(format);
  return new TranscriptReader(layoutOf(lines, format, choice, name), name);
}
