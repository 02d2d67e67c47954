import { matchAt } from './numbers.js';
import type { Spot } from './spot.js';
import { romaniseName } from './romanise.js';
import { type Unit, UNIT_COST, unitsFrom } from './unit.js';

/* What is not language, and stays as it is. */

export const JAPANESE = '\\u3005\\u3041-\\u30ff\\u3400-\\u9fff';
export const URL = /https?:\/\/[!-~]*[\w/=#&%~+-]/y;

const anyOf = (flags: string, ...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join('|'), flags);

/** Stands where a noun would. */
const LITERAL = anyOf(
  'y',
  URL,
  /[\w.+-]{1,64}@[\w-]+(?:\.[\w-]+)+/,
  /[@#][A-Za-z_](?:[\w.-]*\w)?/,
  // Placeholders: {{date}}, ${name}, {0}, %1$s, %(name)s, %NAME%, and the circles of a form letter.
  /\{\{[ -z]{1,40}\}\}|[$%#]?\{[ -z]{0,40}\}|(?<!\d)%(?:[A-Z_]{2,30}%|(?:\d\$|\(\w{1,30}\))?[\d.]{0,4}[sdif@](?![a-z]))/,
  /[○◯●△▲□■×]{2,}(?![○◯●△▲□■×])|〇{2,}(?![〇一二三四五六七八九])|[○◯〇](?=[年月日時名])|[①-⑳]/,
  // Versions, addresses of machines, telephone numbers and postcodes.
  /\d{1,4}(?:\.\d{1,4}){2,3}(?!\d)|\+?\d{2,4}(?:-\d{2,4}){2,3}|〒\d{3}-?\d{4}|\(0\d{1,4}\)\d{1,4}-\d{4}/,
  /(?:[A-Za-z]\.){2,}(?!\w)/,
  /(?:\d{0,3}[A-Za-zÀ-ɏ_]|\d{16})(?:[\wÀ-ɏ]|[-'’./:&+#\\@]+(?=[\wÀ-ɏ])| (?:& )?(?=[A-Za-zÀ-ɏ]))*[+#]*/,
);
/** Without a counter, the last zero of 1.20 is part of a label. */
const DOTTED = /\d{1,4}\.\d{0,3}0(?=[のをにがはでとへもかだ、]|$)/y;
/** What stands before this is a person, though it be a blank. */
const NAMES_SPEAKER = /と申し|(?<=社の[^ぁ-ん]{1,12})で(?:す|ございます)(?!か)/y;
const KANJI_DIGITS = '〇一二三四五六七八九';
const DIALLED = /[〇零](?=.*[一二三四五六七八九])[〇一二三四五六七八九]+(?:[のー-][〇一二三四五六七八九]{2,})*/y;

const EYES = '\\^_;*><´`ω∀▽ﾟ°≧≦˘•◕дД□◇ε￣';
/** A face in brackets, with its arms, or a bare one. */
const KAOMOJI = new RegExp(
  `m\\([_ .]+\\)m|[\\\\ヽヾ٩Σ<]?\\((?=[^()]{0,12}[${EYES}])(?:(?![\\wぁ-ん一-鿿]{2})[^()]|_){2,14}\\)` +
    '(?:[/۶>;]|[ノゞ]シ?(?![ァ-ヺー])|[bv](?!\\w))?|\\^[_o-]?\\^;?|[>T;]_[<T;]|\\borz\\b|:-?[)D](?!\\w)',
);
const EMOJI_CODE = /(?<!\d):(?:[a-z][\w+-]{0,40}|[+-]1):/;
const EMOJI =
  /(?![©®™↔-↙▪-◾])\p{Extended_Pictographic}(?:\p{Emoji_Modifier}|\u200d|\ufe0f)*|\p{Regional_Indicator}|[♪♫☆★♡]/u;
/** What people put after a sentence in place of a full stop. */
export const DECORATION = new RegExp(`(?: ?(?:${anyOf('u', KAOMOJI, EMOJI_CODE, EMOJI).source}))+`, 'uy');

/** Starts an item of a list. */
export const BULLET =
  /[・•‣◦※→⇒]|[●○◎■□◆◇▼▲*](?![●○◎■□◆◇▼▲*年月日時])|[-–>](?= |[^ -~])|\d{1,2}(?:\.(?![\d.])|\))|\(\d{1,2}\)|[①-⑳](?![ぁ-ん、])/y;
/** Before a space, a mention only says who is addressed. */
const MENTION = /@(?:[\w.-]+|[^ -~、]{1,8}?(?=さん|様|$))|@[^ -~、]{1,8}/y;
const SYMBOLS = new RegExp(
  `(?:(?![${JAPANESE}\\s、\\w「『(“"{@①-⑳]|%[\\d(sdA-Z]|\\$\\{|#[A-Za-z]|〒\\d)[^])+|[「『(“"{@%]`,
  'uy',
);

function mention({ sentence, text, start }: Spot): Unit[] {
  const gap = sentence.gaps.find((position) => position > start) ?? text.length;
  const written = matchAt(MENTION, text.slice(0, gap), start)?.[0];
  if (!written) return [];
  const [title = ''] = /^(?:さん|様)/.exec(text.slice(start + written.length)) ?? [];
  const end = start + written.length + title.length;
  const name = written.slice(1);
  const word = `@${/^[!-~]+$/.test(name) ? name : romaniseName(sentence.readingOf(name))}${title && '-san'}`;
  const addresses = end === gap || /[ 、]/.test(text.charAt(end));
  return addresses ? [unitsFrom(text, start)('symbol', end + Number(text[end] === '、'), 0, { word })] : [];
}

/** Latin text, codes, placeholders, faces, bullets and other symbols. */
export function literalUnits(spot: Spot): Unit[] {
  const { text, start } = spot;
  const unit = unitsFrom(text, start);
  const matched = (pattern: RegExp): string => matchAt(pattern, text, start)?.[0] ?? '';
  const bullet = start === 0 && text.length > 2 ? matched(BULLET) : '';
  if (bullet) return [unit('symbol', bullet.length, 0, { word: bullet.replace('・', '•') })];
  if (/[ぁ-ヺ一-鿿]/.test(text.charAt(start)) && text[start] !== '零') return [];
  const decoration = matched(DECORATION);
  if (decoration) {
    const end = start + decoration.length;
    // Inside a sentence it must not cut a word off from its particle.
    const isInside = start > 0 && /[ぁ-ん]/.test(text.charAt(end));
    return [
      isInside
        ? unit('parenthesis', end, 0, { word: decoration.trim().replace(/^\((.*)\)$/, '$1') })
        : unit('symbol', end, 0),
    ];
  }
  const dialled = matched(DIALLED);
  if (dialled) {
    const word = dialled.replace(/./g, (digit) =>
      /[のー-]/.test(digit) ? '-' : `${Math.max(0, KANJI_DIGITS.indexOf(digit))}`,
    );
    return [unit('text', start + dialled.length, UNIT_COST - 2, { word })];
  }
  const literal = matched(LITERAL) || matched(DOTTED);
  const symbols = literal ? '' : matched(SYMBOLS);
  return [
    ...(text[start] === '@' ? mention(spot) : []),
    ...(literal ? [unit('text', start + literal.length, UNIT_COST + 1.5)] : []),
    ...(literal && matchAt(NAMES_SPEAKER, text, start + literal.length)
      ? [unit('name', start + literal.length, UNIT_COST, { nameType: 'person', latin: literal })]
      : []),
    ...(symbols ? [unit('symbol', start + symbols.length, UNIT_COST + 2)] : []),
  ];
}

/** What the output must hold of a unit, letter by letter. */
export function verbatimOf({ category, word, latin }: Unit): string[] {
  if (latin?.includes(' ')) return [latin];
  return /^(?:text|symbol|parenthesis|quotation)$/.test(category) && !/[\u3005\u3041-\u30ff\u3400-\u9fff]/.test(word)
    ? [word]
    : [];
}
