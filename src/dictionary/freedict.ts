import { type Article, withoutRemarks } from './article.js';

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const INDEX_LINE = /^(?!00-?database)[^\t\n]*\t([\w+/]+)\t([\w+/]+)\r?$/gm;

/** The glosses follow a note without a space, so the notes must be known. */
const NOTES = new RegExp(
  `Note: (?:${[
    'word usually written using (?:kana|kanji) alone',
    'yojijukugo',
    'abbreviation',
    'archaism',
    'colloquialism',
    '(?:obscure|obsolete|jocular, humorous) term',
    'onomatopoeic or mimetic word',
    'sensitive',
    '(?:manga )?slang',
    '(?:honorific or respectful|polite|humble) \\(\\w+\\) language',
    "(?:children's|familiar) language",
    'derogatory',
    'idiomatic expression',
    'vulgar expression or word',
    '(?:fe)?male term or language',
    'proverb',
    'poetical term',
    'rare',
  ].join('|')})`,
  'g',
);

const CLASSES: [RegExp, Article['classes'][number]][] = [
  [/^\((?:noun \(|adverbial noun)/, 'n'],
  [/^\((?:Godan|Ichidan|Kuru|suru) verb/, 'v'],
  [/takes the aux\. verb suru/, 'suru'],
  [/^\((?:adjectiv|`taru' adjective)/, 'adj'],
  [/^\(adverb(?!ial)/, 'adv'],
];

const base64Number = (text: string): number => [...text].reduce((sum, digit) => sum * 64 + DIGITS.indexOf(digit), 0);

/** A headword line, then a line for each part of speech, then the senses. */
function readArticle(text: string): Article {
  const [head = '', ...lines] = text
    .trim()
    .split('\n')
    .map((line) => line.trim());
  const forms = withoutRemarks(head.replace(/ \/[^/]*\//g, ''))
    .split(',')
    .map((form) => form.trim())
    .filter(Boolean);
  const isKana = (form: string): boolean => /^[ぁ-ヿ]+$/.test(form);
  const isWritten = !forms.every(isKana);
  const labels = lines.filter((line) => line.startsWith('(') && !withoutRemarks(line));
  // The gender, as in "(m) Igel", is no remark: it becomes "m:Igel".
  const senses = lines.map((line) =>
    withoutRemarks(
      line
        .replace(NOTES, '')
        .replace(/\(([mfn])\) (?=\p{Lu})/gu, ' $1:')
        .replace(/\(2\)/g, '\0'),
    ),
  );
  const [firstSense = ''] = (senses.find(Boolean) ?? '').split('\0');
  // Verbs and adjectives made from a noun come after all of the noun's senses.
  const derived = labels.length > 1 && /^[mfn]:/.test(firstSense) ? senses.join(',').replaceAll('\0', ',') : '';
  return {
    spellings: forms.filter((form) => !isWritten || !isKana(form)),
    readings: isWritten ? forms.filter(isKana) : [],
    classes: labels.flatMap((label) => CLASSES.find(([pattern]) => pattern.test(label))?.[1] ?? []),
    glosses: (derived || firstSense)
      .split(/[,;]/)
      .map((gloss) => gloss.trim())
      .filter(Boolean),
    transitive: labels.includes('(transitive verb)') && !labels.includes('(intransitive verb)'),
    common: /\[(?:ichi|news|spec|gai)1\]/.test(head),
    rare: /Note: (?:archaism|obs)/.test(lines.slice(0, labels.length + 2).join()),
    usuallyKana: text.includes('using kana alone'),
  };
}

/** Reads the dictd format: the index gives the place of each article in `content`, once for each headword. */
export function readFreeDict(index: string, content: Buffer): Article[] {
  const lengths = new Map<number, number>();
  for (const [, start = '', length = ''] of index.matchAll(INDEX_LINE))
    lengths.set(base64Number(start), base64Number(length));
  return [...lengths]
    .sort(([one], [other]) => one - other)
    .map(([start, length]) => readArticle(content.toString('utf8', start, start + length)));
}
