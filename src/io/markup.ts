import type { Piece } from './document.js';

/** A tag or Markdown's emphasis, which chat exports and web forms leave around a whole utterance. */
const WRAPPED = /^(?:(<(\w+)(?: [^<>]*)?>)([^]+)(<\/\2>)|(\*\*?|__|~~)([^*_~][^]*)\5)$/;
const DEEPEST = 4;

/** Takes such markup off the text, and puts it around the translation. */
export function outsideMarkup(piece: Piece, depth = 0): Piece {
  if (piece.kind !== 'utterance' || depth === DEEPEST) return piece;
  const [whole, tag, , tagged, endTag, mark, marked] = WRAPPED.exec(piece.text) ?? [];
  const [open, text = '', close = ''] = tag ? [tag, tagged, endTag] : [mark, marked, mark];
  // <b>はい</b>、<b>どうぞ</b> has two pairs.
  if (!whole || text.includes(close)) return piece;
  return outsideMarkup(
    { ...piece, text, render: (translation) => piece.render(open + translation + close) },
    depth + 1,
  );
}
