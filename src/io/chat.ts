import { hasJapanese } from '../analysis/sentences.js';
import {
  BARE_TIME,
  type ChatHeader,
  type ChatLayout,
  continuesName,
  isNotice,
  isSpeaker,
  layoutShownBy,
  readHeader,
} from './chat-layouts.js';
import { isSeparator } from './columns.js';
import { type DocumentReader, framed, kept, type Origin, type Piece } from './document.js';
import { speakerName, splitLabel } from './labels.js';
import { breaksOff, endsSentence, joinLines, LIST_MARK } from './line-ends.js';
import { readMarkedUp } from './markup.js';
import { isDayLine, localTimeOf, readTimestamp } from './timestamps.js';

type Sender = Omit<Origin, 'line'>;

/** A line of a message, between the header or indentation before it and a closing quotation mark. */
interface MessageLine {
  line: number;
  before: string;
  text: string;
  after: string;
  isQuoted: boolean;
}

const ACCOUNT = /\[(?:To:|(?:rp|返信) aid=)(\d+)[^\]]*\] ?([^[\n。、]{1,40}?)さん/g;
const QUOTATION = /\[(?:qtmeta|引用) aid=(\d+)(?: time=(\d{1,11}))?[^\]]*\]/;
const QUOTATION_EDGE = /(?=\[(?:qtmeta|引用) aid)|(?<=\[\/(?:qt|引用)\])/;
const MOST_JOINED = 2000;

const closesQuotation = (text: string): boolean => /(?<!")"(?:"")*$/.test(text);

/** A saved chat. Headers, dates and notices are kept, and each line of a message belongs to its sender. */
export class ChatReader implements DocumentReader {
  private layout: ChatLayout | undefined;
  private day: string | undefined;
  private sender: Sender = { speaker: undefined };
  /** Whom Chatwork's `[qt]` quotes. */
  private quoted: Sender | undefined;
  private readonly accounts = new Map<string, string>();
  private readonly speakers = new Set<string>();
  /** A line whose sentence may go on, or that may be the name above a time. */
  private held: MessageLine | undefined;
  private inQuotation = false;
  private inCode = false;
  /** Right under a header, a date is the message. */
  private awaitsText = false;
  /** Of a time that has a name above it. Slack writes the times of follow-ups without. */
  private indent: string | undefined;

  constructor(private readonly sample: readonly string[]) {}

  read(content: string, line: number): Piece[] {
    this.layout ??= layoutShownBy(content);
    const header = this.layout && readHeader(content, this.layout);
    if (header) return [...this.end(), ...this.open(header, content, line)];
    const time = this.layout?.stacks ? BARE_TIME.exec(content)?.groups : undefined;
    if (time) return [...this.openStacked(time.stamp ?? '', time.indent ?? ''), kept(content)];
    if (this.inQuotation) return this.message('', content, line);
    if (isSeparator(content)) return [...this.end(), { kind: 'separator', output: `${content}\n` }];
    const isDay = isDayLine(content) && !this.awaitsText && !/^\s/.test(content);
    if (isDay) this.day = readTimestamp(content);
    // LINE's own remarks have a time and no sender.
    const isRemark = this.layout?.quotes && BARE_TIME.test(content.split('\t')[0] ?? '') && content.includes('\t');
    return isDay || isRemark ? [...this.end(), kept(content)] : this.message('', content, line);
  }

  end(): Piece[] {
    const { held } = this;
    this.held = undefined;
    return held ? this.speech(held) : [];
  }

  private begin(name: string | undefined, stamp: string): void {
    const sentAt = readTimestamp(stamp, this.day);
    this.day = sentAt;
    this.sender = { speaker: speakerName(name ?? '') || undefined, sentAt };
    if (name) this.speakers.add(name);
    this.quoted = undefined;
    this.inQuotation = this.inCode = false;
    this.awaitsText = Boolean(name);
  }

  private open({ label, stamp, speaker }: ChatHeader, content: string, line: number): Piece[] {
    const more = (this.layout?.spaced && continuesName(speaker, content.slice(label.length), this.sample)) || '';
    const rest = content.slice(label.length + more.length);
    this.begin(`${speaker} ${more}`.trim(), stamp);
    if (!speaker) return [kept(content)];
    this.inQuotation = Boolean(this.layout?.quotes) && /^"(?:[^"]|"")*$/.test(rest);
    return this.inQuotation ? this.message(`${label}"`, rest.slice(1), line) : this.message(label + more, rest, line);
  }

  private openStacked(stamp: string, indent: string): Piece[] {
    const { held } = this;
    const isFirst = this.speakers.size === 0;
    const isName = held && isSpeaker(held.text) && (isFirst || indent === this.indent || this.speakers.has(held.text));
    if (isName) [this.held, this.indent] = [undefined, this.indent ?? indent];
    const pieces = isName ? [kept(held.before + held.text + held.after)] : this.end();
    this.begin(isName ? held.text : this.sender.speaker, stamp);
    return pieces;
  }

  private message(label: string, content: string, line: number): Piece[] {
    const isQuoted = this.inQuotation;
    const closes = isQuoted && closesQuotation(content.trimEnd());
    if (closes) this.inQuotation = false;
    const body = closes ? content.trimEnd().slice(0, -1) : content;
    const opening = this.openingOf(body);
    const text = body.slice(opening.length).trimEnd();
    if (text) this.awaitsText = false;
    const wasCode = this.inCode;
    if ((text.match(/```|\[\/?code\]/g)?.length ?? 0) % 2) this.inCode = !wasCode;
    if (wasCode || this.inCode || !text || isNotice(text)) return [...this.end(), kept(label + content)];
    const next = { line, before: label + opening, text, after: closes ? '"' : '', isQuoted };
    const { held } = this;
    const runsOn = held && breaksOff(held.text) && held.text.length < MOST_JOINED && !opening.trim();
    const joins = runsOn && hasJapanese(text) && !this.speakers.has(text) && !/^\[|[:：]/.test(text);
    const pieces = joins ? [] : this.end();
    this.held = joins ? { ...held, text: joinLines([held.text, text]), after: next.after } : next;
    return closes || endsSentence(text) ? [...pieces, ...this.end()] : pieces;
  }

  /** Indentation, quoting, a bullet, and the mention of someone whose name has a space. */
  private openingOf(body: string): string {
    const quoting = /^\s*(?:(?:[>＞]|&gt;)\s*)*/.exec(body)?.[0] ?? '';
    const rest = body.slice(quoting.length);
    const mentioned = rest.startsWith('@') && [...this.speakers].find((name) => rest.startsWith(`@${name} `));
    return quoting + (mentioned ? `@${mentioned} ` : (LIST_MARK.exec(rest)?.[0] ?? ''));
  }

  private speech({ line, before, text: written, after, isQuoted }: MessageLine): Piece[] {
    for (const [, id = '', name = ''] of written.matchAll(ACCOUNT)) this.accounts.set(id, speakerName(name));
    const { label, speaker, text } = splitLabel(isQuoted ? written.replaceAll('""', '"') : written);
    const pieces = text.split(QUOTATION_EDGE).flatMap((part): Piece[] => {
      const [, id, seconds] = QUOTATION.exec(part) ?? [];
      const sentAt = seconds && localTimeOf(new Date(1000 * Number(seconds)));
      if (id) this.quoted = { speaker: this.accounts.get(id) ?? id, sentAt };
      const sender = this.quoted ?? { ...this.sender, speaker: this.sender.speaker ?? speaker };
      if (/\[\/(?:qt|引用)\]$/.test(part)) this.quoted = undefined;
      return readMarkedUp(part, { ...sender, line });
    });
    const escape = (output: string): string => (isQuoted ? output.replaceAll('"', '""') : output);
    return framed(pieces, before + label, `${after}\n`, escape);
  }
}
