import type { Article, Chooser, Equivalent } from './article.js';

const PLAIN_WORDS = /^\p{L}[\p{L}\d'-]*(?: [\p{L}\d'-]+){0,5}$/u;
const PREPOSITION = / (to|for|with|at|of|from|into|about|against|upon)$/;
const PARTICLE = /^(\w+) (up|down|out|off|away|back|aside)$/;
const UNCOUNTABLE = /(?:ness|ism|ics|logy|ity|ware|ide|ium|...ing)$/;
const ALWAYS_A_VERB = /...(?:ize|ify)$/;
const PLURAL = /[^aiosu']s$/;

/** How a noun may have been made from a verb. A result counts only if the dictionary has it as a verb. */
const DERIVATIONS: [RegExp, string][] = [
  [/ing$/, 'e'],
  [/ing$/, ''],
  [/(.)\1ing$/, '$1'],
  [/ication$/, 'y'],
  [/ion$/, 'e'],
  [/ation$/, 'e'],
  [/ation$/, ''],
  [/llation$/, 'l'],
  [/ion$/, ''],
  [/ment$/, ''],
  [/(?:al|[ae]nce)$/, 'e'],
  [/(?:al|[ae]nce)$/, ''],
  [/$/, ''],
];

function noun(gloss: string): Equivalent {
  const text = gloss.replace(/^(?:an?|the|one's) /, '');
  const [head = ''] = text.split(/ (?:of|for|in|with) /);
  return { text, form: UNCOUNTABLE.test(head) ? 'u' : PLURAL.test(head) ? 'p' : 'c' };
}

function verb(gloss: string, { transitive }: Article): Equivalent {
  const text = gloss.replace(/ (?:someone|something|somebody)\b(?!')/, ' _').replace(/ _$/, '');
  const preposition = PREPOSITION.exec(text);
  if (!preposition) return { text: text.replace(PARTICLE, '$1 _ $2') };
  return { text: text.slice(0, preposition.index), frame: `${transitive ? 'を' : 'に'}=${preposition[1]}` };
}

/** EDICT glosses a する-noun only as a noun, so its verb is derived: fermentation, ferment. */
function verbFromNoun(
  glosses: readonly string[],
  article: Article,
  verbs: ReadonlySet<string>,
): Equivalent | undefined {
  for (const gloss of glosses) {
    const [first = '', ...rest] = gloss.split(' ');
    if (rest.length > 0 && !first.endsWith('ing')) continue;
    const found = DERIVATIONS.filter(([ending]) => ending.test(first))
      .map(([ending, replacement]) => first.replace(ending, replacement))
      .find((stem) => (verbs.has(stem) && stem !== 'bee') || ALWAYS_A_VERB.test(stem));
    if (found) return verb([found, ...rest].join(' '), article);
  }
  return glosses[0] ? { text: `carry out the ${noun(glosses[0]).text}`, frame: 'を=of' } : undefined;
}

export function englishChooser(articles: readonly Article[]): Chooser {
  const verbs = new Set(
    articles
      .filter(({ classes }) => classes.includes('v') || classes.includes('suru'))
      .flatMap(({ glosses }) => glosses.flatMap((gloss) => /^to (\w+)/.exec(gloss)?.[1] ?? [])),
  );
  return (article, wordClass) => {
    const glosses = article.glosses.filter((gloss) => PLAIN_WORDS.test(gloss));
    const [first] = glosses;
    const infinitive = glosses.find((gloss) => gloss.startsWith('to '))?.slice('to '.length);
    if (!first) return undefined;
    if (wordClass === 'v' || wordClass === 'suru') {
      if (infinitive) return verb(infinitive, article);
      return wordClass === 'suru' ? verbFromNoun(glosses, article, verbs) : undefined;
    }
    // The glosses have the part of speech that the article names first.
    const isGlossedSo = wordClass === article.classes.find((other) => other !== 'suru');
    if (!isGlossedSo || (wordClass === 'adj' && /(?:ion|ness|ity)$/.test(first))) return undefined;
    return wordClass === 'n' ? noun(first) : { text: first };
  };
}
