import { hasJapanese } from '../analysis/sentences.js';
import { type DocumentReader, framed, kept, type Origin, type Piece } from './document.js';
import { splitLabel } from './labels.js';
import { breaksOff, endsSentence, isPunctuated, joinLines, LIST_MARK } from './line-ends.js';
import {
  FIELD,
  isProse,
  isSalutation,
  type MailLine,
  mailLine,
  readAttribution,
  RULE,
  senderName,
  signatureLines,
  stretches,
} from './mail-parts.js';
import { readMarkedUp } from './markup.js';
import { readTimestamp } from './timestamps.js';

/** Mail programs wrap at 70 columns or so, wherever that falls. */
const WRAPPED_COLUMNS = 60;
const MOST_JOINED = 2000;
const HEADED = /^[^。、]{1,12}(?:：|:(?!\d))|^【|^https?:/;
const REPLY_MARKS = /^(?:(?:re|fwd?|aw|返信|転送)\s*[:：]\s*|\[[ -~]*?\]\s*)*/i;

const columns = (text: string): number => text.length + text.replace(/[ -~]/g, '').length;
const keptLine = ({ quoting, text }: MailLine): Piece => kept(quoting + text);
const isJapanese = (text: string): boolean => hasJapanese(text.normalize('NFKC'));

function runsOn({ text, quoting }: MailLine, next: MailLine, isItem: boolean): boolean {
  if (isPunctuated(text) || LIST_MARK.test(next.text) || HEADED.test(next.text)) return false;
  if (breaksOff(text) || columns(text) >= WRAPPED_COLUMNS) return !isItem || !/[、,]$/.test(text) || isProse(next.text);
  if (endsSentence(text, next.text) || !isJapanese(next.text)) return false;
  if (isItem) return next.quoting.length > quoting.length && /^[ぁ-ん]/.test(next.text);
  return !isSalutation(text) && (/[ぁ-ん]/.test(text) || /^(?:[をにがはでの、]|と[^ぁ-ん])/.test(next.text));
}

/** A mail as text. It is read whole, since only what follows a line tells whether it belongs to the signature. */
export class MailReader implements DocumentReader {
  private readonly lines: MailLine[] = [];
  /** By depth of quoting. */
  private readonly senders: Omit<Origin, 'line'>[] = [];

  read(content: string, line: number): Piece[] {
    this.lines.push(mailLine(content, line));
    return [];
  }

  end(): Piece[] {
    const signature = signatureLines(this.lines);
    const first = this.lines.find(({ text }) => text);
    return stretches(this.lines, ({ text }) => !text || RULE.test(text)).flatMap((paragraph) => {
      const namesSender = paragraph.some(({ text }) => FIELD.exec(text)?.groups?.from);
      const isHead = FIELD.test(paragraph[0]?.text ?? '') && paragraph[0] === first;
      return namesSender || isHead ? this.head(paragraph, signature) : this.body(paragraph, signature);
    });
  }

  private origin({ line, depth }: MailLine): Origin {
    return { line, ...(this.senders[depth] ?? { speaker: '>'.repeat(depth) || undefined }) };
  }

  /** Of the header fields only the subject is translated. A body may follow them without a blank line. */
  private head(paragraph: readonly MailLine[], signature: ReadonlySet<MailLine>): Piece[] {
    const end = paragraph.findLastIndex(({ text }) => FIELD.test(text) || !isJapanese(text)) + 1;
    const fields = paragraph.slice(0, end);
    const valueOf = (name: string): string | undefined =>
      fields.find(({ text }) => FIELD.exec(text)?.groups?.[name])?.text.replace(FIELD, '');
    const [from, date] = [valueOf('from'), valueOf('date')];
    if (from ?? date) {
      this.senders[fields[0]?.depth ?? 0] = { speaker: from && senderName(from), sentAt: date && readTimestamp(date) };
    }
    const pieces = fields.flatMap((field) => {
      const { 0: name = '', groups } = FIELD.exec(field.text) ?? { groups: undefined };
      const subject = field.text.slice(name.length);
      if (!groups?.subject || !isJapanese(subject))
        return isProse(field.text) && !name ? this.speech(field) : [keptLine(field)];
      const marks = REPLY_MARKS.exec(subject)?.[0] ?? '';
      // 件名： is a heading, which the translation renders.
      const label = isJapanese(name) && !marks ? '' : name + marks;
      return this.speech({ ...field, quoting: field.quoting + label, text: field.text.slice(label.length) }, '');
    });
    return [...pieces, ...this.body(paragraph.slice(end), signature)];
  }

  private body(paragraph: readonly MailLine[], signature: ReadonlySet<MailLine>): Piece[] {
    const pieces: Piece[] = [];
    // The firm and department above a salutation are an address.
    const salutation = paragraph.slice(0, 5).findLastIndex(({ text }) => isSalutation(text));
    const isAddress = (at: number): boolean => at < salutation && !/[ぁ-ん。]|様$/.test(paragraph[at]?.text ?? '');
    for (let at = 0, first; (first = paragraph[at]); at++) {
      const { text, depth } = first;
      const attribution = readAttribution(text);
      if (attribution)
        this.senders[depth + 1] = { speaker: attribution.name, sentAt: readTimestamp(attribution.stamp) };
      if (attribution || signature.has(first) || isAddress(at) || RULE.test(text) || !isJapanese(text)) {
        pieces.push(keptLine(first));
        continue;
      }
      const isItem = LIST_MARK.test(text) || HEADED.test(text);
      let [last, joined] = [first, text];
      for (let next; (next = paragraph[at + 1]) && joined.length < MOST_JOINED; at++) {
        if (signature.has(next) || readAttribution(next.text) || !runsOn(last, next, isItem)) break;
        [last, joined] = [next, joinLines([joined, next.text])];
      }
      pieces.push(...this.speech({ ...first, text: joined }, isSalutation(joined) ? ',' : undefined));
    }
    return pieces;
  }

  /** `stop` takes the place of the full stop, which a subject or a salutation does not have. */
  private speech(line: MailLine, stop = '.'): Piece[] {
    const bullet = LIST_MARK.exec(line.text)?.[0] ?? '';
    const { label, text } = splitLabel(line.text.slice(bullet.length));
    const withStop = (output: string): string => output.replace(/(?<!\.m|\.)\.$/, stop);
    return framed(readMarkedUp(text, this.origin(line)), line.quoting + bullet + label, '\n', withStop);
  }
}
