import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { loadTokenizer } from '../../src/analysis/tokenizer.js';
import { morphemes } from '../../src/tense/endings.js';
import { classify, encodeTenseModel, loadTenseModel, TenseModelError } from '../../src/tense/index.js';
import { METHODS } from '../../src/tense/methods.js';
import { trainTenseModel } from '../../src/tense/train.js';

const tokenizer = await loadTokenizer();
const classOf = (lemma) => (lemma === '傘' ? ['thing', 'tool'] : []);
const read = (japanese) => ({ tokens: tokenizer.tokenize(japanese), classOf });
const folder = mkdtempSync(join(tmpdir(), 'tense-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(content) {
  const path = join(folder, 'tense.model');
  writeFileSync(path, content);
  return path;
}

const pairs = [
  ['地図', 'map'],
  ['切符', 'ticket'],
  ['名簿', 'list'],
  ['写真', 'photo'],
].flatMap(([ja, en]) => [
  { ja: `私は${ja}を印刷しました。`, en: `I printed the ${en}.` },
  { ja: `私は${ja}を印刷しています。`, en: `I am printing the ${en}.` },
  { ja: `私は${ja}を印刷できます。`, en: `I will print the ${en}.` },
]);
const bytes = encodeTenseModel(trainTenseModel(pairs, read));

describe('a trained model', () => {
  it.each(METHODS)('classifies unseen sentences by method %s after saving and loading', (method) => {
    const model = loadTenseModel(file(bytes));
    expect(model.examples).toBe(12);
    expect(classify(model, read('書類を印刷しました。'), method, 3)).toBe('past');
    expect(classify(model, read('書類を印刷しています。'), method, 3)).toBe('present-progressive');
  });

  it('is the same each time', () => {
    expect(encodeTenseModel(trainTenseModel(pairs, read)).equals(bytes)).toBe(true);
  });

  it('cannot vote away a marked ability under method best', () => {
    const model = loadTenseModel(file(bytes));
    expect(classify(model, read('私は地図を印刷できます。'), '1', 3)).toBe('will');
    expect(classify(model, read('私は地図を印刷できます。'), 'best')).toMatch(/can|could|able-to/);
  });

  it('needs a pair that can be labelled', () => {
    expect(() => trainTenseModel([{ ja: 'はい', en: 'Yes.' }], read)).toThrow(TenseModelError);
  });
});

it('compares a morpheme by its classes from the top down, and then by its text', () => {
  expect(morphemes(read('傘だ'), 10)).toEqual(['=基本形', 'だ', '::', '<thing', '<tool', '傘', '::']);
});

describe('a bad model file', () => {
  const flipped = Buffer.from(bytes);
  flipped[bytes.indexOf('\n') + 60] ^= 0xff;
  const newer = Buffer.from(bytes.toString('latin1').replace('"version":1', '"version":2'), 'latin1');

  it.each([
    ['empty', '', /is not a tense model/],
    ['of another kind', 'ja\ten\n', /is not a tense model/],
    ['cut short', bytes.subarray(0, -5), /is damaged/],
    ['changed inside', flipped, /is damaged/],
    ['newer', newer, /version 2.*update tsuyaku/],
  ])('is refused when %s', (_, content, message) => {
    expect(() => loadTenseModel(file(content)).weights).toThrow(message);
  });

  it('is named when missing', () => {
    expect(() => loadTenseModel(join(folder, 'absent.model'))).toThrow(/absent\.model: no such file/);
  });
});

describe('the shipped model', () => {
  it('is under 3 MB', () => {
    expect(statSync('models/tense.model').size).toBeLessThan(3_000_000);
  });

  it.each([
    ['昨日請求書を払いました。', 'past'],
    ['もう請求書を払いましたか。', 'present-perfect'],
    ['明日請求書を払います。', 'will'],
    ['ここに署名してください。', 'imperative'],
  ])('reads %s as %s', (japanese, category) => {
    expect(classify(loadTenseModel(), read(japanese), 'best')).toBe(category);
  });
});
