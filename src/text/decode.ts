import { isUtf8 } from 'node:buffer';
import { TextDecoder } from 'node:util';
import { UserError } from '../user-error.js';
import { guessEncoding, isPlainAscii, SAMPLE_BYTES } from './guess-encoding.js';

const ALIASES = new Map([
  ['cp932', 'shift_jis'],
  ['shiftjis', 'shift_jis'],
  ['eucjp', 'euc-jp'],
  ['jis', 'iso-2022-jp'],
  ['iso2022jp', 'iso-2022-jp'],
  ['utf8', 'utf-8'],
  ['utf8sig', 'utf-8'],
  ['utf16', 'utf-16'],
  ['utf16le', 'utf-16le'],
  ['utf16be', 'utf-16be'],
]);

/** The standard name of an encoding as a user wrote it. `utf-16` leaves the byte order open. */
function encodingNamed(label: string): string {
  try {
    return ALIASES.get(label.toLowerCase().replace(/[-_]/g, '')) ?? new TextDecoder(label).encoding;
  } catch {
    throw new UserError(`unknown encoding "${label}"; use utf-8, utf-16, cp932, euc-jp or iso-2022-jp`, 2);
  }
}

function chooseEncoding(bytes: Buffer, name: string, given: string | undefined): string {
  if (given && given !== 'utf-16') return given;
  const guess = guessEncoding(bytes);
  if (given) return guess === 'utf-16be' ? guess : 'utf-16le';
  if (guess === 'utf-32') throw new UserError(`${name} is UTF-32; save it as UTF-8`);
  if (guess === 'western') throw new UserError(`${name} seems to be in a Western code page; save it as UTF-8`);
  if (guess) return guess;
  const isOffice = /^(?:PK|\xd0\xcf)/.test(bytes.toString('latin1', 0, 2));
  const mend = isOffice ? 'if it is a workbook or a document, save it as CSV or plain text' : 'give a text file';
  throw new UserError(`${name} is binary, or in an unknown encoding; ${mend}`);
}

interface Decoders {
  strict: TextDecoder;
  lenient: TextDecoder;
}

/** Decodes bytes as they arrive. The result has no byte-order mark, and every line end is `\n`. */
export class StreamDecoder {
  private undecided: Buffer = Buffer.alloc(0);
  private decoders: Decoders | undefined;
  private afterReturn = false;
  private line = 1;
  /** False once the text has turned out to have a byte-order mark or another encoding. */
  isPlainUtf8 = true;
  private readonly given: string | undefined;

  constructor(
    private readonly name: string,
    encoding?: string,
  ) {
    this.given = encoding === undefined ? undefined : encodingNamed(encoding);
  }

  write(chunk: Buffer, last = false): string {
    const text = this.decode(chunk, last);
    const rest = this.afterReturn && text.startsWith('\n') ? text.slice(1) : text;
    if (text) this.afterReturn = text.endsWith('\r');
    // Files joined with `cat` have marks in the middle, and old DOS programs end a file with Ctrl-Z.
    const tidy = rest.replace(/\r\n?/g, '\n').replaceAll('\ufeff', '').replaceAll('\x1a', '');
    for (let end = tidy.indexOf('\n'); end >= 0; end = tidy.indexOf('\n', end + 1)) this.line++;
    return tidy;
  }

  private decode(chunk: Buffer, last: boolean): string {
    if (this.decoders) return this.decodeWith(this.decoders, chunk, last);
    const bytes = this.undecided.length > 0 ? Buffer.concat([this.undecided, chunk]) : chunk;
    const lineEnd = Math.max(bytes.lastIndexOf(0x0a), bytes.lastIndexOf(0x0d)) + 1;
    const whole = last || bytes.length - lineEnd > SAMPLE_BYTES ? bytes.length : lineEnd;
    this.undecided = bytes.subarray(whole);
    if (whole === 0) return '';
    if (!this.given && bytes[whole] !== 0 && isPlainAscii(bytes.subarray(0, whole))) {
      return bytes.toString('latin1', 0, whole);
    }
    const encoding = chooseEncoding(bytes, this.name, this.given);
    this.isPlainUtf8 = encoding === 'utf-8' && bytes.toString('hex', 0, 3) !== 'efbbbf';
    this.decoders = { strict: new TextDecoder(encoding, { fatal: true }), lenient: new TextDecoder(encoding) };
    return this.decodeWith(this.decoders, bytes, last);
  }

  /** The strict decoder tells that bytes are wrong, and the lenient one where. */
  private decodeWith({ strict, lenient }: Decoders, bytes: Buffer, last: boolean): string {
    const text = lenient.decode(bytes, { stream: !last });
    try {
      const decoded = strict.decode(bytes, { stream: !last });
      // IBM's table for Shift_JIS, which Node uses, reads Ctrl-Z as another control character.
      return strict.encoding === 'shift_jis' ? decoded.replaceAll('\x1c', '\x1a') : decoded;
    } catch {
      const line = this.line + (text.slice(0, text.indexOf('\ufffd')).match(/\r\n?|\n/g)?.length ?? 0);
      const mend = this.given ? 'check --encoding' : 'the file is damaged or mixes encodings; save it as UTF-8';
      throw new UserError(`${this.name}:${line}: not valid ${strict.encoding}; ${mend}`);
    }
  }
}

// eslint-disable-next-line no-control-regex
const NEEDS_CARE = /[\0-\x08\x0b-\x1f\x80-\x9f\ue000-\uf8ff\ufeff\ufffd]/;

/** The text of a whole file, in whichever encoding it was saved. `name` is for messages. */
export function decodeText(bytes: Buffer, name: string, encoding?: string): string {
  // The shipped files, and most others, need no guess and no tidying.
  const plain = encoding === undefined && isUtf8(bytes) ? bytes.toString() : undefined;
  if (plain !== undefined && !NEEDS_CARE.test(plain)) return plain;
  return new StreamDecoder(name, encoding).write(bytes, true);
}
