import fc from 'fast-check';
import { expect, it } from 'vitest';
import { analyse } from '../../src/analysis/index.js';
import { loadResources } from '../../src/analysis/load.js';
import { unplacedWords } from '../../src/analysis/unplaced.js';
import { SEEDED } from './translators.js';

const resources = await loadResources();
const SENTENCES = ['象が茶碗を割りました', '猿は沼で鉛筆を見つけた', '歌手に楽譜を送ってください'];

it('names any word that falls out of the analysis, and no other', () => {
  fc.assert(
    fc.property(fc.constantFrom(...SENTENCES), fc.nat(), (source, pick) => {
      const [analysis] = analyse(source, resources);
      expect(unplacedWords(analysis, resources.lexicon)).toEqual([]);
      const { arguments: parts } = analysis.sentence.parts[0].value;
      const [{ value }] = parts.splice(pick % parts.length, 1);
      expect(unplacedWords(analysis, resources.lexicon)).toContain(`not translated: ${value.word}`);
    }),
    SEEDED,
  );
});

it('names a stretch that is in no phrase', () => {
  const [{ sentence, phrases }] = analyse('漁師が花瓶を割りました', resources);
  sentence.parts[0].value.arguments.shift();
  expect(unplacedWords({ sentence, phrases: phrases.slice(1) }, resources.lexicon)).toEqual(['not translated: 漁師が']);
});
