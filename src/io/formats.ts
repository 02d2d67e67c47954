import { extname } from 'node:path';
import { ChatReader } from './chat.js';
import { isChat } from './chat-layouts.js';
import { DialogueReader } from './dialogue-text.js';
import { type DocumentReader, INPUT_FORMATS, type InputFormat } from './document.js';
import { MailReader } from './mail.js';
import { isMail } from './mail-parts.js';
import { SCRIPT_INFO, SubStationReader } from './substation.js';
import { CUE_NUMBER, SubtitleReader, TIMING } from './subtitles.js';
import { TranscriptReader } from './transcript.js';
import { type ColumnChoice, findHeader, layoutOf, LINES_BEFORE_HEADER } from './transcript-layout.js';

const SAMPLE_LINES = 500;
const LONGEST_SAMPLED = 500;

const sampleOf = (lines: readonly string[], count: number): string[] =>
  lines.slice(0, count).map((line) => line.slice(0, LONGEST_SAMPLED));

/** Whether a file starts with the header of a MIME message, whose parts have encodings of their own. */
export function isMime(start: Buffer): boolean {
  // An editor may have saved it again with a byte-order mark, in UTF-16.
  const text = start
    .toString('latin1')
    .replace(/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)/, '')
    .replaceAll('\0', '');
  const [head = ''] = text.split(/\r?\n\r?\n|\r\r/, 1);
  return /^(?:[\w-]+:|From )/.test(head) && /^(?:content-type:\s*\w+\/|subject:.*=\?)/im.test(head);
}

/** Whether these first lines tell the format. A lone number may be a subtitle's, so the next line is awaited. */
export function tellsFormat(lines: readonly string[]): boolean {
  return lines.length > LINES_BEFORE_HEADER || lines.some((line) => line.trim() && !CUE_NUMBER.test(line));
}

/** What the first lines show comes before what the file's name says. */
export function guessFormat(lines: readonly string[], name: string, choice: ColumnChoice): InputFormat {
  const [first = '', second = ''] = lines.filter((line) => line.trim());
  if (/^\s*WEBVTT(?:\s|$)/.test(first)) return 'vtt';
  if (TIMING.test(CUE_NUMBER.test(first) ? second : first)) return 'srt';
  if (SCRIPT_INFO.test(first)) return 'ass';
  const byName = INPUT_FORMATS.find((format) => extname(name).toLowerCase() === `.${format}`);
  if (byName) return byName;
  const header = findHeader(lines, choice);
  // In a dialogue, `text<tab>…` could be a label, so only a header with no speech above or in it counts.
  // A spreadsheet pads its title with empty cells, which speech does not have.
  const isSpeech = (line: string): boolean => /[ぁ-ん]{3}|。/.test(line) && !/[,;\t]$/.test(line);
  const isTable = header?.delimiter && !lines.slice(0, header.line).some(isSpeech);
  if (!isTable && !choice.textColumn && !choice.speakerColumn) {
    const sample = sampleOf(lines, LINES_BEFORE_HEADER);
    return isChat(sample) ? 'chat' : isMail(sample) ? 'mail' : 'dialogue';
  }
  return (header ? header.delimiter === '\t' : first.includes('\t')) ? 'tsv' : 'csv';
}

/** A table's first line may be a title, and its columns may have to be told by their rows. */
export function needsMoreLines(format: InputFormat, lines: readonly string[], choice: ColumnChoice): boolean {
  if ((format !== 'csv' && format !== 'tsv') || lines.length > LINES_BEFORE_HEADER) return false;
  return !lines.some((line) => /[。？！]/.test(line)) && !findHeader(lines, choice)?.delimiter;
}

export function readerFor(
  format: InputFormat,
  lines: readonly string[],
  name: string,
  choice: ColumnChoice,
): DocumentReader {
  if (format === 'dialogue') return new DialogueReader();
  if (format === 'chat') return new ChatReader(sampleOf(lines, SAMPLE_LINES));
  if (format === 'mail' || format === 'eml') return new MailReader();
  if (format === 'ass') return new SubStationReader();
  if (format === 'srt' || format === 'vtt') return new SubtitleReader(format);
  return new TranscriptReader(layoutOf(lines, format, choice, name), name);
}
