import { describe, expect, it } from 'vitest';
import { wordsOf } from './reading.js';

const formulae = (source: string) =>
  wordsOf(source).flatMap(({ category, entries }) => (category === 'formula' ? entries[0]?.en : []));

describe('a formula in a spelling that the lexicon does not list', () => {
  it.each([
    ['ご都合は、いかがですか。', 'ご都合はいかがですか。'],
    ['お招き頂き、誠に有難うございました。', 'お招きいただきありがとうございます。'],
    ['御連絡を御待ち申しあげております。', 'ご連絡をお待ちしております。'],
  ])('%s is the formula %s', (loose, plain) => {
    expect(formulae(plain)).toHaveLength(1);
    expect(formulae(loose)).toEqual(formulae(plain));
  });

  it('keeps 大変 where it is the predicate', () => {
    expect(wordsOf('大変そうですよね。').map(({ word }) => word)).toContain('大変');
  });
});

describe('御', () => {
  it.each(['御社', '制御'])('stays in the word %s', (word) => {
    expect(wordsOf(`${word}の話です。`)[0]?.word).toBe(word);
  });
});

describe('an ending that only closes a sentence', () => {
  const operators = (source: string) => wordsOf(source).flatMap(({ chain }) => chain?.operators ?? []);

  it('is read at the end, and not before a comma', () => {
    expect(operators('彼が船を買うなんて。')).toContain('とは');
    expect(operators('船を買うなんて、贅沢ですね。')).not.toContain('とは');
  });
});

describe('笑 inside a word', () => {
  it('is no laughter', () => {
    expect(formulae('どうぞご笑納ください。')).toEqual(['please accept it']);
  });
});
