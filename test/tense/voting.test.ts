import { describe, expect, it } from 'vitest';
import { addExample, decodeTree, emptyTree, encodeTree, nearestExamples } from '../../src/tense/example-tree.js';
import { vote } from '../../src/tense/voting.js';

const neighbours = (...rows) => rows.map(([similarity, category]) => ({ similarity, category }));
const times = (count, row) => Array(count).fill(row);

describe('Table 2 of Murata et al.', () => {
  const rows = [
    [25, 'present-perfect'],
    [24, 'present'],
    [11, 'present-perfect'],
    [11, 'present'],
    ...times(6, [10, 'present']),
  ];
  const answers = [
    [1, 'present-perfect'],
    [3, 'present-perfect'],
    [5, 'present'],
    [7, 'present'],
    [9, 'present'],
  ];

  it.each(answers)('k = %i gives %s', (k, category) => {
    expect(vote(neighbours(...rows), k)).toBe(category);
  });

  it.each(answers)('k = %i gives %s from a stored example base too', (k, category) => {
    const tree = emptyTree();
    const input = Array(30).fill('a');
    for (const [similarity, label] of rows) addExample(tree, [...input.slice(0, similarity), 'b'], label);
    expect(vote(nearestExamples(decodeTree(encodeTree(tree)), input), k)).toBe(category);
  });
});

describe('voting', () => {
  it('lets all that tie with the k-th example vote', () => {
    expect(vote(neighbours([9, 'past'], [4, 'will'], [4, 'will'], [3, 'past'], [3, 'past']), 2)).toBe('will');
  });

  it('settles equal votes for the category met first', () => {
    expect(vote(neighbours([9, 'can'], [8, 'will'], [7, 'will'], [6, 'can']), 4)).toBe('can');
  });

  it('counts no more than ten', () => {
    expect(vote(neighbours(...times(6, [2, 'past']), ...times(20, [2, 'will'])), 1)).toBe('past');
  });

  it('copes with fewer examples than k', () => {
    expect(vote(neighbours([1, 'must']), 5)).toBe('must');
    expect(vote([], 5)).toBeUndefined();
  });

  it('shares the ten seats among equally similar examples by proportion', () => {
    const tree = emptyTree();
    for (const category of [...times(30, 'past'), ...times(70, 'will')]) addExample(tree, ['a'], category);
    const seats = nearestExamples(tree, ['a']).map(({ category }) => category);
    expect(seats.toSorted()).toEqual([...times(3, 'past'), ...times(7, 'will')]);
  });
});
