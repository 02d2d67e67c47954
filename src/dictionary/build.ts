import type { Article, Chooser, Equivalent } from './article.js';
import { keyOf } from './index-file.js';

/** Each way to write the word, with how strongly this article claims it against its homographs. */
function claims({ spellings, readings, common, rare, usuallyKana }: Article): [string, number][] {
  const weight = (common ? 4 : 0) - (rare ? 4 : 0);
  // A reading is shared by many words, and only stands for those that people do write in kana.
  const inKana = usuallyKana ? readings : common ? readings.filter(({ length }) => length > 2) : [];
  return [
    ...spellings.map((word, at): [string, number] => [word, weight + (at === 0 ? 3 : 2)]),
    ...inKana.map((word): [string, number] => [word, weight + (usuallyKana ? 1 : -4)]),
  ];
}

/** One equivalent for each spelling and part of speech. */
export function chooseEquivalents(articles: readonly Article[], choose: Chooser): Map<string, Equivalent> {
  const chosen = new Map<string, Equivalent & { weight: number }>();
  for (const article of articles) {
    for (const wordClass of new Set(article.classes)) {
      const equivalent = choose(article, wordClass);
      if (!equivalent) continue;
      const pos = wordClass === 'suru' ? 'v' : wordClass;
      const flags = [...(equivalent.flags ?? []), ...(pos === 'v' && article.transitive ? ['tr'] : [])];
      for (const [word, weight] of claims(article)) {
        const key = keyOf(word.normalize('NFKC') + (wordClass === 'suru' ? 'する' : ''), pos);
        if (weight > (chosen.get(key)?.weight ?? -Infinity)) chosen.set(key, { ...equivalent, flags, weight });
      }
    }
  }
  return chosen;
}
