import { type DocumentReader, kept, type Piece, type Utterance } from './document.js';
import { speakerName, splitLabel } from './labels.js';

export const TIMING = /^\s*(?:\d+:)?\d+:\d+(?:[.,:]\d+)?\s*-->\s*\d+:\d+/;
export const CUE_NUMBER = /^\s*\d+\s*$/;

const TAG = /<\/?(?:[ibucv]|font|lang)(?:[ .][^<>]{0,200})?>|<\d[\d:.]{4,12}>|\{\\[^{}]{0,200}\}/gi;
const DASH = /[-－‐–](?!\d)\s*/;
const BRACKETED_NAME = /[(（]([^()（）]{1,12})[)）]\s*(?=\S)/;
/** Markup, a dialogue dash and a speaker in brackets, as Japanese subtitles name one. */
const OPENING = new RegExp(`^((?:${TAG.source}|\\s){0,20})(${DASH.source})?(?:${BRACKETED_NAME.source})?`, 'i');
const VOICE = /<v(?:\.[^\s>]*)? ([^>]+)>/;
const RUBY = /<r[tp]>[^<]*(?:<\/r[tp]>)?|<\/?ruby>/g;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', nbsp: ' ', lrm: '', rlm: '' };

const unescapeVtt = (text: string): string =>
  text.replace(/&(amp|lt|gt|quot|nbsp|lrm|rlm);/g, (_, name: string) => ENTITIES[name] ?? '');
const escapeVtt = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/** Markup around single words cannot follow them into the translation. This closes the markup that is kept. */
function closingTags(body: string): string {
  let [depth, closing] = [0, ''];
  for (const [tag] of body.matchAll(TAG)) {
    if (/^<[a-z]/i.test(tag)) depth++;
    else if (tag.startsWith('</') && depth > 0) depth--;
    else if (tag.startsWith('</')) closing += tag;
  }
  return closing;
}

function opensTurn(content: string): boolean {
  const [opening = '', , dash, name] = OPENING.exec(content) ?? [];
  return Boolean(dash ?? name ?? VOICE.exec(opening) ?? splitLabel(content.slice(opening.length)).speaker);
}

/** SRT and WebVTT. Only the text of cues is touched, so numbers, timing, settings and notes stay as they were. */
export class SubtitleReader implements DocumentReader {
  private inCue = false;
  /** One speaker's lines in the current cue: a sentence often runs over a line break. */
  private turn: { line: number; lines: string[] } | undefined;

  constructor(private readonly format: 'srt' | 'vtt') {}

  read(content: string, line: number): Piece[] {
    const isTiming = TIMING.test(content);
    // SRT has no notes or cue names, so its text is found even where blank lines are missing or doubled.
    const inText = this.format === 'srt' ? !CUE_NUMBER.test(content) : this.inCue;
    if (isTiming || !content.trim()) this.inCue = isTiming;
    if (isTiming || !content.trim() || !inText) return [...this.end(), kept(content)];
    const finished = opensTurn(content) ? this.end() : [];
    (this.turn ??= { line, lines: [] }).lines.push(content.trim());
    return finished;
  }

  end(): Piece[] {
    const { turn } = this;
    this.turn = undefined;
    return turn ? [this.utterance(turn.lines.join(' ').replace(RUBY, ''), turn.line)] : [];
  }

  private utterance(content: string, line: number): Utterance {
    const isVtt = this.format === 'vtt';
    const [opening = '', , , name] = OPENING.exec(content) ?? [];
    const body = content.slice(opening.length);
    const { label, speaker, text } = splitLabel(body.replace(TAG, ''));
    const named = VOICE.exec(opening)?.[1] ?? name;
    return {
      kind: 'utterance',
      line,
      speaker: named === undefined ? speaker : speakerName(named),
      text: isVtt ? unescapeVtt(text) : text,
      render: (translation) =>
        `${opening}${label}${isVtt ? escapeVtt(translation) : translation}${closingTags(body)}\n`,
    };
  }
}
