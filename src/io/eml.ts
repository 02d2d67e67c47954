import { createHash } from 'node:crypto';
import { Parser } from 'htmlparser2';
import PostalMime, { addressParser, type Attachment, decodeWords, type Header } from 'postal-mime';
import { decodeText } from '../text/decode.js';
import { UserError } from '../user-error.js';

const ADDRESS_FIELDS = new Set(['from', 'to', 'cc', 'bcc', 'reply-to', 'sender']);
/** They describe or sign the body as it was. */
const OUTDATED = /^(?:content-|mime-version|dkim-signature|arc-)/;
const BLOCKS = /^(?:p|div|li|t[rdh]|h[1-6]|blockquote|hr|table)$/;
/** A blank line after them keeps the next from being joined to them. */
const PARAGRAPHS = /^(?:p|t[dh])$/;
const UNSEEN = /^(?:head|style|script|r[tp])$/;
const TEXT_FIELDS = ['Content-Type: text/plain; charset=utf-8', 'Content-Transfer-Encoding: 8bit'];

function textOfHtml(html: string): string {
  const lines = [''];
  let [depth, unseen] = [0, 0];
  const onTag = (name: string, step: number): void => {
    if (UNSEEN.test(name)) unseen += step;
    if (name === 'blockquote') depth += step;
    if (name === 'br' ? step > 0 : BLOCKS.test(name) && lines.at(-1)) lines.push('');
    if (PARAGRAPHS.test(name) && step < 0) lines.push('');
  };
  new Parser({
    onopentag: (name) => onTag(name, 1),
    onclosetag: (name) => onTag(name, -1),
    ontext(text) {
      const line = lines.at(-1);
      if (unseen > 0 || !(line || text.trim())) return;
      lines[lines.length - 1] = (line || '> '.repeat(depth)) + text.replace(/[ \t\r\n]+/g, ' ');
    },
  }).end(html);
  return lines.join('\n');
}

function fieldLine({ key, originalKey, value }: Header): string {
  const addresses = (): string[] =>
    addressParser(value, { flatten: true }).map(({ name, address = '' }) =>
      name ? `${JSON.stringify(name)} <${address}>` : address,
    );
  const isEncoded = ADDRESS_FIELDS.has(key) && value.includes('=?');
  const decoded = isEncoded ? addresses().join(', ') : key === 'subject' ? decodeWords(value) : value;
  return `${originalKey}: ${decoded.replace(/[\r\n]+/g, ' ')}`;
}

function attachmentLines({ filename, mimeType, disposition, content }: Attachment): string[] {
  const name = filename ? `; filename*=utf-8''${encodeURIComponent(filename)}` : '';
  const base64 = Buffer.from(content as ArrayBuffer).toString('base64');
  return [
    `Content-Type: ${mimeType}`,
    `Content-Disposition: ${disposition ?? 'attachment'}${name}`,
    'Content-Transfer-Encoding: base64',
    '',
    ...(base64.match(/.{1,76}/g) ?? []),
  ];
}

/** Takes off what an editor may have added: a byte-order mark, UTF-16, or bare carriage returns. */
function asSent(bytes: Buffer, name: string): Buffer | string {
  const isMarked = /^(?:efbbbf|fffe|feff)/.test(bytes.toString('hex', 0, 3));
  return isMarked || !bytes.includes(0x0a) ? decodeText(bytes, name) : bytes;
}

/** The lines of the same message with its fields and text in plain UTF-8, which can be translated like any mail. */
export async function decodeEml(bytes: Buffer, name: string): Promise<string[]> {
  const mail = await PostalMime.parse(asSent(bytes, name)).catch(({ message }: Error) => {
    throw new UserError(`${name} cannot be read as a mail: ${message}`);
  });
  const text = mail.text?.trim() ? mail.text : textOfHtml(mail.html ?? '');
  if (text.includes('\ufffd') || text.includes('\x1b$')) {
    throw new UserError(`${name} is not in the charset that its header names; give --input-format mail to guess it`);
  }
  const head = [...mail.headers.filter(({ key }) => !OUTDATED.test(key)).map(fieldLine), 'MIME-Version: 1.0'];
  const body = [...TEXT_FIELDS, '', ...text.trimEnd().split(/\r\n?|\n/)];
  if (mail.attachments.length === 0) return [...head, ...body];
  const boundary = createHash('sha256').update(bytes).digest('hex').slice(0, 32);
  const parts = [body, ...mail.attachments.map(attachmentLines)].flatMap((part) => ['', `--${boundary}`, ...part]);
  return [...head, `Content-Type: multipart/mixed; boundary="${boundary}"`, ...parts, '', `--${boundary}--`];
}
