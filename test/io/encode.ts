/** Encodes by inverting the platform's decoder, since Node writes only Unicode. */
function legacy(text: string, encoding: 'shift_jis' | 'euc-jp'): Buffer {
  const decoder = new TextDecoder(encoding);
  const codes = new Map<string, number[]>();
  for (let lead = 0xfe; lead >= 0x81; lead--) {
    for (let trail = 0x40; trail <= 0xfe; trail++) codes.set(decoder.decode(Uint8Array.of(lead, trail)), [lead, trail]);
    codes.set(decoder.decode(Uint8Array.of(lead)), [lead]);
  }
  return Buffer.from(
    [...text].flatMap((character) => (character < '\x80' ? [character.charCodeAt(0)] : codes.get(character)!)),
  );
}

function iso2022(text: string): Buffer {
  const shifted = legacy(text, 'euc-jp')
    .toString('latin1')
    .replace(
      /[\x80-\xff]+/g,
      (run) => `\x1b$B${[...run].map((byte) => String.fromCharCode(byte.charCodeAt(0) - 0x80)).join('')}\x1b(B`,
    );
  return Buffer.from(shifted, 'latin1');
}

export const ENCODERS = {
  'UTF-8': (text: string) => Buffer.from(text),
  'UTF-8 with a mark': (text: string) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': (text: string) => Buffer.from(text, 'utf16le'),
  'UTF-16LE with a mark': (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE': (text: string) => Buffer.from(text, 'utf16le').swap16(),
  'UTF-16BE with a mark': (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  CP932: (text: string) => legacy(text, 'shift_jis'),
  'EUC-JP': (text: string) => legacy(text, 'euc-jp'),
  'ISO-2022-JP': iso2022,
};
