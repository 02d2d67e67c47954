import { type Article, withoutRemarks } from './article.js';

/** `spelling;spelling [reading;reading] /(tags) gloss/gloss/`. Several spellings occur only in EDICT2. */
const LINE = /^(\S+) (?:\[([^\]]*)\] )?\/(.+)\/\s*$/;
const LEADING_TAGS = /^(?:\([^()]*\) |\{[^{}]*\} )+/;

const CLASSES: [RegExp, Article['classes'][number]][] = [
  [/^(?:n|n-adv|n-t)$/, 'n'],
  [/^(?:v[15].*|vk|vz|vs-[is])$/, 'v'],
  [/^vs$/, 'suru'],
  [/^adj-(?:i|ix|na|t)$/, 'adj'],
  [/^adv(?:-to)?$/, 'adv'],
];

const words = (field = ''): string[] =>
  withoutRemarks(field)
    .split(';')
    .map((word) => word.trim())
    .filter(Boolean);

function readLine(line: string): Article | undefined {
  const [, spellings, readings, body] = LINE.exec(line) ?? [];
  if (!body) return undefined;
  const fields = body.split('/');
  const leading = (field = ''): string => LEADING_TAGS.exec(field)?.[0] ?? '';
  const tags = leading(fields[0])
    .split(/[(),\s]+/)
    .filter(Boolean);
  const secondSense = fields.findIndex((field) => leading(field).includes('(2)'));
  const classes = tags.flatMap((tag) => CLASSES.find(([pattern]) => pattern.test(tag))?.[1] ?? []);
  return {
    spellings: words(spellings),
    readings: words(readings),
    classes: tags[0] === 'adj-no' ? ['adj', ...classes] : classes,
    glosses: fields
      .slice(0, secondSense > 0 ? secondSense : undefined)
      .map(withoutRemarks)
      .filter((gloss) => gloss && !/^EntL\d/.test(gloss)),
    transitive: tags.includes('vt') && !tags.includes('vi'),
    common: fields.includes('(P)'),
    rare: tags.some((tag) => /^(?:arch|obs|obsc|rare|[io][kK])$/.test(tag)),
    usuallyKana: tags.includes('uk'),
  };
}

export function readEdict(text: string): Article[] {
  return text.split(/\r\n?|\n/).flatMap((line) => readLine(line) ?? []);
}
