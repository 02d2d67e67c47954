import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bothLanguages, SEEDED } from './translators.js';

const translators = await bothLanguages();

const between = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));

function inKanji(number: number): string {
  const digit = (value: number) => ' 一二三四五六七八九'.charAt(value).trim();
  const place = (size: number, name: string) => {
    const value = Math.floor(number / size) % 10;
    return value === 0 ? '' : (value > 1 ? digit(value) : '') + name;
  };
  return place(1000, '千') + place(100, '百') + place(10, '十') + digit(number % 10);
}

const inFullWidth = (number: number) =>
  String(number).replace(/\d/g, (digit) => '０１２３４５６７８９'[Number(digit)]!);
const script = fc.constantFrom<(number: number) => string>(String, inKanji, inFullWidth);
/** Sentences with a slot. */
const frames = (...sentences: string[]) =>
  fc.constantFrom(...sentences).map((sentence) => (filler: string) => sentence.replace('_', filler));

const NAMES = { 田中: 'Tanaka', 鈴木: 'Suzuki', 山口: 'Yamaguchi', 長谷川: 'Hasegawa', 藤森: 'Fujimori', トム: 'Tom' };
const NEGATION = { de: /\b(?:nicht|kein)/i, en: /n't\b|\b(?:not|no|cannot)\b/i };

describe.each(['de', 'en'] as const)('into %s', (to) => {
  const translate = (source: string) => translators[to].translate(source).text;
  const timed = frames(
    '_に会議があります。',
    '_はいかがですか。',
    '_までに資料を送ってください。',
    '_に着いた人は誰ですか。',
  );

  it('a date arrives', () => {
    fc.assert(
      fc.property(
        timed,
        script,
        between(1950, 2099),
        between(1, 12),
        between(1, 28),
        (frame, write, year, month, day) => {
          const text = translate(frame(`${year}年${write(month)}月${write(day)}日`));
          expect(text).toContain(new Date(year, month - 1).toLocaleString(to, { month: 'long' }));
          expect(text.match(/\d+/g)?.map(Number)).toEqual([day, year]);
        },
      ),
      SEEDED,
    );
  });

  it('a time of day arrives', () => {
    const minutes = between(1, 59).filter((minute) => minute % 15 > 0);
    fc.assert(
      fc.property(timed, script, between(1, 11), minutes, (frame, write, hour, minute) => {
        const clock = `${to === 'de' ? hour + 12 : hour}:${String(minute).padStart(2, '0')}`;
        expect(translate(frame(`午後${write(hour)}時${write(minute)}分`))).toContain(
          to === 'de' ? clock : `${clock} p.m.`,
        );
      }),
      SEEDED,
    );
  });

  it('a count arrives', () => {
    const counted = frames(
      '本を_冊買いました。',
      '_人の学生が来ます。',
      '切符は_円です。',
      '椅子が_個必要だと思います。',
    );
    fc.assert(
      fc.property(counted, script, between(101, 9999), (frame, write, count) => {
        expect(translate(frame(write(count))).replace(/(?<=\d)[.,](?=\d)/, '')).toContain(String(count));
      }),
      SEEDED,
    );
  });

  it('names arrive', () => {
    const name = fc.constantFrom(...Object.entries(NAMES));
    const named = frames('_さんが_さんに電話しました。', '_さんと_さんは来ますか。', '_さんの本を_さんから借りた。');
    fc.assert(
      fc.property(named, name, name, (frame, [first, firstName], [second, secondName]) => {
        const text = translate(frame(first).replace('_', second));
        expect(text).toContain(firstName);
        expect(text).toContain(secondName);
      }),
      SEEDED,
    );
  });

  it('a negation arrives, and none is made up', () => {
    const verb = fc.constantFrom('肉を食べ', '窓を開け', '映画を見', '英語を教え', '六時に起き', '車を借り');
    const endings = fc.constantFrom(
      ['ます', 'ません'],
      ['た', 'なかった'],
      ['ている', 'ていない'],
      ['たい', 'たくない'],
      ['られます', 'られません'],
      ['てください', 'ないでください'],
      ['るでしょう', 'ないでしょう'],
      ['ると思います', 'ないと思います'],
      ['る人を知っています', 'ない人を知っています'],
      ['たので、帰ります', 'なかったので、帰ります'],
    );
    fc.assert(
      fc.property(verb, endings, (stem, [affirmed, negated]) => {
        expect(translate(`${stem}${negated}。`)).toMatch(NEGATION[to]);
        expect(translate(`${stem}${affirmed}。`)).not.toMatch(NEGATION[to]);
      }),
      SEEDED,
    );
  });
});

describe('a German noun phrase', () => {
  /** Each has the masculine, feminine, neuter and plural. */
  const ENDINGS = {
    nominative: { strong: ['er', 'e', 'es', 'e'], weak: ['e', 'e', 'e', 'en'], ein: ['', 'e', '', 'e'] },
    accusative: { strong: ['en', 'e', 'es', 'e'], weak: ['en', 'e', 'e', 'en'], ein: ['en', 'e', '', 'e'] },
    dative: { strong: ['em', 'er', 'em', 'en'], weak: ['en', 'en', 'en', 'en'], ein: ['em', 'er', 'em', 'en'] },
  };
  const GOVERNED = {
    nominative: '_が消えました。',
    accusative: '私は_を探しています。',
    dative: '私は_と遊びました。',
  };
  const NOUNS = [
    ['犬', 'Hund', 0],
    ['猫', 'Katze', 1],
    ['馬', 'Pferd', 2],
    ['子供たち', 'Kinder', 3],
  ] as const;

  it('agrees in case, gender and number', () => {
    fc.assert(
      fc.property(
        fc.constantFrom('nominative', 'accusative', 'dative'),
        fc.constantFrom(['この', 'dies'], ['彼の', 'sein'], ['私たちの', 'unser']),
        fc.constantFrom(['小さい', 'klein'], ['若い', 'jung'], ['静かな', 'ruhig']),
        fc.constantFrom(...NOUNS),
        (grammaticalCase, [determiner, stem], [adjective, lemma], [noun, head, column]) => {
          const { strong, weak, ein } = ENDINGS[grammaticalCase];
          const marked = (stem === 'dies' ? strong : ein)[column];
          const plural = grammaticalCase === 'dative' && column === 3 ? 'n' : '';
          const expected = `${stem}${marked} ${lemma}${(marked ? weak : strong)[column]} ${head}${plural}`;
          const source = GOVERNED[grammaticalCase].replace('_', determiner + adjective + noun);
          expect(translators.de.translate(source).text).toMatch(new RegExp(`\\b${expected}\\b`, 'i'));
        },
      ),
      { ...SEEDED, numRuns: 150 },
    );
  });
});
