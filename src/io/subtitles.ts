import { decodeReferences, escapeMarkup } from '../text/references.js';
import { closingTags, type Cue, type CueLine, CueSentences, secondsOf } from './cues.js';
import type { DocumentReader, Piece } from './document.js';
import { speakerName, splitLabel } from './labels.js';

export const TIMING = /^\s*((?:\d+:)?\d+:\d+(?:[.,:]\d+)?)\s*-->\s*(\d+:\d+[\d:.,]*)/;
export const CUE_NUMBER = /^\s*\d+\s*$/;

const TAG = /<\/?(?:[ibucvs]|font|lang)(?:[ .][^<>]{0,200})?>|<\d[\d:.]{4,12}>|\{\\[^{}]{0,400}\}/gi;
const DASH = /[-－‐–](?!\d)\s*/;
const BRACKETED_NAME = /[(（]([^()（）]{1,12})(?:[(（][ぁ-ん]+[)）])?[)）]\s*/;
/** Markup, a dialogue dash and a speaker in brackets, as Japanese subtitles name one. */
const OPENING = new RegExp(
  `^((?:${TAG.source}|\\s){0,20})(${DASH.source})?(?:${BRACKETED_NAME.source}(?=[^\\s<]|<\\w))?`,
  'i',
);
const VOICE = /<v(?:\.[^\s>]*)? ([^>]+)>/;
const BEFORE_VOICE = /(?=<v[ .])(?<=[^\s>-]\s*|<\/\w+>\s*)/;
const RUBY = /<r[tp]>[^<]*(?:<\/r[tp]>)?|<\/?ruby>/g;

/** Takes a line of a cue apart. */
export function readCueLine(content: string, decode = (text: string): string => text): Omit<CueLine, 'cue' | 'line'> {
  const [opening = '', , dash, name] = OPENING.exec(content) ?? [];
  const body = content.slice(opening.length).replace(RUBY, '');
  const { label, speaker, text } = splitLabel(body.replace(TAG, ''));
  const named = VOICE.exec(opening)?.[1] ?? name ?? speaker;
  return {
    speaker: named === undefined ? undefined : speakerName(decode(named)),
    opensTurn: Boolean(dash ?? named),
    text: decode(text),
    before: opening + label,
    after: closingTags(body),
  };
}

/** SRT and WebVTT. Only the text of cues is touched, so numbers, timing, settings and notes stay as they were. */
export class SubtitleReader implements DocumentReader {
  private readonly sentences: CueSentences;
  private cue: Cue | undefined;
  /** A line that is a cue's number or name if a timing follows, and else text. */
  private held: { content: string; line: number } | undefined;
  private afterSpaces = false;

  constructor(private readonly format: 'srt' | 'vtt') {
    this.sentences = new CueSentences(format === 'vtt' ? escapeMarkup : (text) => text);
  }

  read(content: string, line: number): Piece[] {
    const [, start, end] = TIMING.exec(content) ?? [];
    const { held, afterSpaces } = this;
    this.afterSpaces = this.format === 'vtt' && !content.trim();
    // Some converters leave a blank line between a cue's number and its timing.
    if (held && this.format === 'srt' && !content.trim()) {
      held.content += `\n${content}`;
      return [];
    }
    const pieces = this.release(start !== undefined);
    if (start && end) this.cue = { start: secondsOf(start), end: secondsOf(end) };
    // SRT has no notes or cue names, so its text is found even where blank lines are missing or doubled.
    else if (content === '' && this.format === 'vtt') this.cue = undefined;
    if (start || !content.trim() || !this.cue) return [...pieces, ...this.keep(content)];
    if (!CUE_NUMBER.test(content) && !afterSpaces) return [...pieces, ...this.speech(content, line)];
    this.held = { content, line };
    return pieces;
  }

  end(): Piece[] {
    return [...this.release(false), ...this.sentences.end()];
  }

  private release(beforeTiming: boolean): Piece[] {
    const { held } = this;
    this.held = undefined;
    if (!held) return [];
    if (beforeTiming) return this.keep(held.content);
    const [text = '', ...blanks] = held.content.split('\n');
    return [...this.speech(text, held.line), ...blanks.flatMap((blank) => this.keep(blank))];
  }

  private keep(content: string): Piece[] {
    return this.sentences.keep(`${content}\n`);
  }

  private speech(content: string, line: number): Piece[] {
    const { cue = { start: 0, end: 0 } } = this;
    const voices = content.trim().split(BEFORE_VOICE);
    return voices
      .filter((voice) => voice.trim())
      .flatMap((voice, at, { length }) => {
        const read = readCueLine(voice.trim(), this.format === 'vtt' ? decodeReferences : undefined);
        return this.sentences.add({ ...read, cue, line, after: read.after + (at < length - 1 ? ' ' : '\n') });
      });
  }
}
