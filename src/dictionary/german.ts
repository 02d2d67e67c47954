import type { Article, Chooser, Equivalent } from './article.js';
import { germanNoun } from './german-nouns.js';
import { germanVerb, isInfinitive } from './german-verbs.js';

const ACCUSATIVE_ARTICLE: Record<string, string> = { m: 'den', f: 'die', n: 'das', pl: 'die' };

/** Among the first few, one word is safer to inflect than a paraphrase. */
function simplest(candidates: readonly (Equivalent | undefined)[]): Equivalent | undefined {
  const found = candidates.filter((candidate) => candidate !== undefined);
  return found.slice(0, 3).find(({ text }) => !text.replace(/^sich /, '').includes(' ')) ?? found[0];
}

/** For a する-noun without a verb among its glosses: Gärung gives gären, or else "die Gärung durchführen". */
function verbFromNoun({ glosses, transitive }: Article, verbs: ReadonlySet<string>): Equivalent | undefined {
  const nouns = glosses.flatMap((gloss) => germanNoun(gloss) ?? []).filter(({ text }) => !text.includes(' '));
  const derived = nouns
    .slice(0, 3)
    .flatMap(({ text }) => ['en', 'n'].map((ending) => text.toLowerCase().replace(/ung$/, ending)))
    .find((infinitive) => verbs.has(infinitive));
  if (derived) return germanVerb(derived, transitive, verbs);
  const [noun] = nouns;
  return noun && { text: `${ACCUSATIVE_ARTICLE[noun.form ?? '']} ${noun.text} durch|führen`, frame: 'を=von+dat' };
}

export function germanChooser(articles: readonly Article[]): Chooser {
  const verbs = new Set(
    articles
      .filter(({ classes }) => classes.includes('v') || classes.includes('suru'))
      .flatMap(({ glosses }) => glosses.map((gloss) => gloss.slice(gloss.lastIndexOf(' ') + 1)).filter(isInfinitive)),
  );
  return (article, wordClass) => {
    const { glosses, transitive } = article;
    if (wordClass === 'n') return simplest(glosses.map(germanNoun));
    if (wordClass === 'adj' || wordClass === 'adv') {
      const shape = wordClass === 'adj' ? /^(?:\p{Ll}+ )?\p{Ll}+$/u : /^\p{Ll}+(?: \p{L}+){0,3}$/u;
      const fitting = glosses.filter(
        (gloss) => shape.test(gloss) && !(article.classes.includes('suru') && verbs.has(gloss)),
      );
      return simplest(fitting.map((text) => ({ text })));
    }
    const verb = simplest(
      glosses.filter((gloss) => !/^[mfn]:/.test(gloss)).map((gloss) => germanVerb(gloss, transitive, verbs)),
    );
    return verb ?? (wordClass === 'suru' ? verbFromNoun(article, verbs) : undefined);
  };
}
