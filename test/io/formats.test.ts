import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';
import { filesIn, readDataFile } from '../../src/data-files.js';
import { readParallel } from '../../src/io/table.js';
import { parseLexicon } from '../../src/lexicon/parse.js';
import { RowSplitter, splitRows } from '../../src/text/rows.js';
import { ENCODERS } from './encode.js';
import { read, timesIn } from './read.js';

const folder = mkdtempSync(join(tmpdir(), 'tsuyaku-formats-'));
afterAll(() => rmSync(folder, { recursive: true }));

function save(name: string, content: string | Buffer) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

describe('rows', () => {
  it('reads back whatever a spreadsheet quotes, line by line', () => {
    const cell = fc.string({ unit: fc.constantFrom('a', 'あ', '"', ',', '\n', ' ') });
    fc.assert(
      fc.property(fc.array(fc.array(cell, { minLength: 1 })), (rows) => {
        const text = rows
          .map((cells) => `${cells.map((value) => `"${value.replaceAll('"', '""')}"`).join(',')}\n`)
          .join('');
        const splitter = new RowSplitter(',');
        expect(
          text
            .split(/(?<=\n)/)
            .flatMap((line) => splitter.write(line))
            .map(({ cells }) => cells),
        ).toEqual(rows);
      }),
      { seed: 1 },
    );
  });

  it('keeps quotation marks that an editor left bare', () => {
    expect(splitRows('a\t"Hi," he said.\nb\t"Open\nc\tshut"\n', '\t').map(({ cells }) => cells[1])).toEqual([
      '"Hi," he said.',
      '"Open',
      'shut"',
    ]);
  });
});

describe('transcripts', () => {
  it('replaces the text and keeps the rest', async () => {
    expect(
      await read(
        'a.csv',
        'Log\n\nID,発言,話者,Note\n1,"本を\nどうぞ",Ａ,"a, ""b"""\n---,,,\n2,,B,\n3,いいえ,B,\n',
        {},
        'X, Y',
      ),
    ).toEqual({
      said: ['4 A 本を\nどうぞ', '---', '8 B いいえ'],
      output: 'Log\n\nID,発言,話者,Note\n1,"X, Y",Ａ,"a, ""b"""\n---,,,\n2,,B,\n3,"X, Y",B,\n',
    });
  });

  it('leaves the quoting of the other cells as it is', async () => {
    const table = (text: string) => `"id"\t"text"\tnote\n"007"\t${text}\t5" disk\n"8"\t""\t "a""b" \n`;
    expect((await read('a.tsv', table('はい。'))).output).toBe(table('X'));
  });

  it.each([',', ';', '\t'])('knows a table with %j by its header', async (delimiter) => {
    const { output } = await read('table.txt', `speaker${delimiter}text\r\nA${delimiter}はい。`);
    expect(output).toBe(`speaker${delimiter}text\nA${delimiter}X\n`);
  });

  it('keeps formulas as text, and numbers as numbers', async () => {
    const { output } = await read('a.csv', 'text,a,b,c\nはい,@SUM(A1),-5,-A1\n', {}, '=1+1');
    expect(output).toBe("text,a,b,c\n'=1+1,'@SUM(A1),-5,'-A1\n");
  });

  it('takes columns by header or number, and does not guess among several', async () => {
    const table = '担当,日付,所感,反省\nA,1日,はい。,遅れました。\n';
    expect((await read('a.csv', table, { textColumn: '所感', speakerColumn: '担当' })).said).toEqual(['2 A はい。']);
    expect((await read('a.csv', '1,はい。,A\n', { textColumn: '2', speakerColumn: '3' })).said).toEqual(['1 A はい。']);
    expect((await read('a.tsv', 'A\tはい。\n')).said).toEqual(['1 A はい。']);
    await expect(read('a.csv', table)).rejects.toThrow('cannot tell the text column among: 担当, 日付, 所感');
    await expect(read('a.csv', table, { textColumn: '本文' })).rejects.toThrow('no column "本文"');
  });

  it.each([
    ['a padded title', '週報,,\n番号,名前,ひとこと\n'],
    ['a bare title and a note', '週報\n内容,進捗,\n\n番号,名前,本文\n'],
    ['a sentence as title', 'これは週報です。,,\n番号,名前,感想\n'],
    ['a column that is only called source', 'source,名前,感想\n'],
  ])('finds the text under %s', async (_, head) => {
    const { said, output } = await read('a.csv', `${head}1,森,雨です。\n2,林,了解\n`);
    expect(said.map((turn) => turn.replace(/^\d+ /, ''))).toEqual(['森 雨です。', '林 了解']);
    expect(output).toBe(`${head}1,森,X\n2,林,X\n`);
  });

  it('does not take a title for the only column', async () => {
    await expect(read('a.csv', '週報,,\n1,森,雨です。\n')).rejects.toThrow('cannot tell the text column');
  });

  it('gives each row its time', async () => {
    const table = '日付,時刻,話者,発言\n2027/5/6,午後1:05,森,はい。\n03/04/2027,9:00,林,はい。\n';
    expect(await timesIn('a.csv', table)).toEqual(['2027-05-06T13:05', undefined]);
  });

  it('keeps the markup and the line breaks of a cell', async () => {
    const table = 'text,n\n<p>雨です&hellip;</p><p><i>はい</i>&nbsp;</p>,1\n"雨です\n傘を\nください",2\n';
    expect(await read('a.csv', table, {}, '"X"')).toEqual({
      said: ['2 - 雨です…', '2 - はい', '3 - 雨です', '4 - 傘を\nください'],
      output: 'text,n\n"<p>""X""</p><p><i>""X""</i>&nbsp;</p>",1\n"""X""\n""X""",2\n',
    });
  });

  it('keeps a pair of tags that spans a break', async () => {
    expect(await read('a.csv', 'text\n<b>はい<br>どうぞ</b>\n')).toEqual({
      said: ['2 - はい', '2 - どうぞ'],
      output: 'text\n"<b>X<br>X</b>"\n',
    });
  });

  it('refuses a row whose text an unquoted comma has split', async () => {
    await expect(read('a.csv', 'speaker,text\nA,はい,どうぞ\n')).rejects.toThrow('a.csv:2: more cells');
  });
});

it('keeps markup that stands around a whole utterance out of the translation', async () => {
  expect(await read('chat.txt', 'A: <p class="x"><b>はい。</b></p>\n**どうぞ。**\n*はい*、*どうぞ*\n')).toEqual({
    said: ['1 A はい。', '2 - どうぞ。', '3 - はい、どうぞ'],
    output: 'A: <p class="x"><b>X</b></p>\n**X**\n*X*\n',
  });
});

describe('subtitles', () => {
  const timing = '00:00:01,000 --> 00:00:02,000';

  it('joins the lines of one speaker in SRT, and keeps timing and markup', async () => {
    const cues = (...texts: string[]) => texts.map((text, index) => `${index + 1}\n${timing}\n${text}\n`).join('\n');
    expect(await read('film.txt', cues('<i>本を\n<b>読む</b>。</i>', '- はい\n- いいえ', '（田中）どうぞ'))).toEqual({
      said: ['3 - 本を 読む。', '8 - はい', '9 - いいえ', '13 田中 どうぞ'],
      output: cues('<i>X</i>', '- X\n- X', '（田中）X'),
    });
  });

  it('leaves notes and cue names of WebVTT alone, and escapes the translation', async () => {
    const file = (text: string) =>
      `WEBVTT\n\nNOTE メモです\n\n導入\n00:01.000 --> 00:02.000 line:0\n<v 田中>${text}</v>\n`;
    expect(await read('a.vtt', file('A&amp;Bの<ruby>本<rt>ほん</rt></ruby>'), {}, 'A&B <')).toEqual({
      said: ['7 田中 A&Bの本'],
      output: file('A&amp;B &lt;'),
    });
  });
});

describe('data files', () => {
  it('reads a parallel corpus as Excel saves it', () => {
    const text = 'Speaker\tJA\tEN\t\r\nA\tはい。\t"Yes, ""sure""."\t\r\n\t\t\t\r\n---\t\t\t\r\nB\tいいえ。\tNo.\t\r\n';
    expect(readParallel(text, 'f')).toEqual({
      columns: ['speaker', 'ja', 'en'],
      dialogues: [
        [{ line: 2, speaker: 'A', ja: 'はい。', en: 'Yes, "sure".' }],
        [{ line: 5, speaker: 'B', ja: 'いいえ。', en: 'No.' }],
      ],
    });
    expect(readParallel('ja;de\nはい;Ja, gut\n雨;Regen\n', 'f').dialogues.map(([row]) => row?.de)).toEqual([
      'Ja, gut',
      'Regen',
    ]);
    expect(() => readParallel('はい\tYes\n', 'f')).toThrow('f:1: the first line must name the columns');
  });

  it('reads a lexicon under a title, with keywords in capitals or full width', () => {
    const text = 'Words, spring 2026;;;;;\nja;pos;class;en;de;gender\n硯;N;ｔｏｏｌ;inkstone;Reibstein;Ｍ\n';
    expect(parseLexicon({ name: 'a.tsv', text }, new Map([['tool', ['tool']]]))).toMatchObject({
      problems: [],
      entries: [{ word: '硯', pos: 'n', classes: ['tool'], gender: 'm', line: 3 }],
    });
  });

  it("reads a lexicon from Excel, and passes over Excel's lock file", () => {
    const text =
      '"# rooms, halls"\t\t\r\nja\tpos\ten\tde\tnotes\t\r\n\t\t\t\r\n"受付, うけつけ"\tn\tdesk\tTheke\t"two\nlines"\t\r\n';
    save('~$words.lexicon', 'locked');
    save('words.lexicon', ENCODERS['UTF-16LE with a mark'](text));
    expect(filesIn(folder, '.lexicon').map((path) => parseLexicon(readDataFile(path), new Map()))).toMatchObject([
      { problems: [], entries: [{ spellings: ['受付', 'うけつけ'], de: 'Theke', line: 4 }] },
    ]);
  });
});
