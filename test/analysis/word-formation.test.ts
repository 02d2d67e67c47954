import { describe, expect, test } from 'vitest';
import { actionNoun, agentNoun, capacityNoun, compoundVerb, qualityNoun } from '../../src/lexicon/derivation.js';
import type { Entry } from '../../src/lexicon/entry.js';
import { both } from './reading.js';

const entry = (en: string, de: string) => ({ word: '語', en, de, flags: [], classes: [] }) as unknown as Entry;

describe('derived entries', () => {
  test.each([
    [actionNoun, 'put _ on', 'an|bringen', 'putting on', 'Anbringen', 'n'],
    [actionNoun, 'archive', 'archivieren', 'archiving', 'Archivierung', 'f'],
    [qualityNoun, 'tidy', 'ordentlich', 'tidiness', 'Ordentlichkeit', 'f'],
    [qualityNoun, 'stable', 'stabil', 'stability', 'Stabilität', 'f'],
    [qualityNoun, 'dark', 'dunkel', 'darkness', 'Dunkelheit', 'f'],
    [capacityNoun, 'read', 'lesen', 'readability', 'Lesbarkeit', 'f'],
    [agentNoun, 'plan', 'planen', 'planner', 'planend~ Person', 'f'],
  ])('%#: %s', (derive, baseEn, baseDe, en, de, gender) => {
    expect(derive(entry(baseEn, baseDe))).toMatchObject({ pos: 'n', en, de, gender });
  });

  test('a first verb with a particle of its own takes no second', () => {
    const inward = entry('… _ in', 'hinein|…');
    expect(compoundVerb(entry('push', 'schieben'), inward, '語')).toMatchObject({
      en: 'push _ in',
      de: 'hinein|schieben',
    });
    expect(compoundVerb(entry('pick _ up', 'auf|heben'), inward, '語')).toMatchObject({
      en: 'pick _ up',
      de: 'auf|heben',
    });
  });
});

test.each([
  ['compound', '料理学校です', /school/, /schule/],
  ['compound verb', '彼は石を蹴り込んだ', /kicked (?:in .*stones?|.*stones? in)/, /hinein/],
  ['再', '再計算します', /again|recalculate/, /noch einmal|neu/],
  ['未', '未署名の手紙です', /n't|not|unsigned/, /nicht|\bun/],
  ['化', '写真をデータ化します', /convert .* to data/, /in Daten um/],
  ['さ', '彼の賢さに驚いた', /his \w+(?:ness|dom)/, /seine\w* \w+heit/],
  ['済み', '確認済みです', /checked|confirmed/, /überprüft|bestätigt|nachgesehen/],
  ['中', '今、印刷中です', /printing/, /druck/],
  ['お', 'ご住所を書いてください', /your address/, /Ihre Adresse/],
  ['たち', '森さんたちが来た', /and the others/, /und die anderen/i],
  ['country', 'イタリアの靴を買った', /Italian shoes/, /italienische/],
  ['country in a compound', 'トルコ音楽が好きです', /Turkish music/, /türkische Musik/],
  ['nationality', 'フランス人の同僚がいます', /French colleague/, /französische\w* Kolleg/],
  ['style', '中国式の庭です', /Chinese garden/, /chinesischer Garten/],
  ['name of a clinic', 'すみれ病院に電話した', /Sumire Hospital/, /Sumire-Krankenhaus/],
  ['branch', '札幌支店に電話した', /the Sapporo branch/, /Filiale Sapporo/],
  ['family', '森田家に電話した', /the Morita family/, /Familie Morita/],
])('%s: %s', (_, source, en, de) => {
  expect(both(source)).toEqual({ en: expect.stringMatching(en), de: expect.stringMatching(de) });
});

test.each([
  ['映画の切符を買った', /tickets? for/, /für/],
  ['パーティーの招待状です', /invitation for|invitation to/, /Einladung (?:für|zu)/],
  ['頭痛の薬です', /medicine for|headache/, /gegen|Kopfschmerz/],
  ['青の傘です', /blue umbrella/, /blauer/],
  ['同僚の森が来た', /colleague Mori/, /Kollege Mori/],
  ['森という人が来た', /Someone named Mori/, /Jemand namens Mori/],
  ['姉と兄の2人が来た', /sister and (?:my )?brother came/, /Schwester und mein Bruder/],
  ['学生の頃、泳いだ', /as a student/i, /als Student/i],
])('の in %s', (source, en, de) => {
  expect(both(source)).toEqual({ en: expect.stringMatching(en), de: expect.stringMatching(de) });
});
