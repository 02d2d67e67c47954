import { loadLexicon } from '../src/lexicon/index.js';

/* A letter is a slot. T, P, L and M are filled from the lists below; N, V and A from the whole lexicon. */

const SCHEDULING = [
  'TにLでMがあります。',
  'TのMにPも出席しますか。',
  'すみませんが、Tは都合が悪いです。',
  'MをTに変更していただけませんか。',
  'PがTは出張だと言っていました。',
  'では、TにLでお会いしましょう。',
  'Mの資料はPに送っておきます。',
  'Lが空いていなければ、MはTにしたいと思います。',
  'Tはいかがでしょうか。',
  'Pと相談してから、Tまでにご連絡します。',
];

const GENERAL = [
  'PはTにLでNをVことにした。',
  'このNはあのNよりずっとA。',
  'NをV前に、PにNのNについて聞いてください。',
  'Pが買ったNは、思っていたほどAとは言えない。',
  'もしNがなかったら、私たちはNをVことができなかったでしょう。',
  'NのNをVのはAと彼女は思っている。',
  '三人の学生がLへNを見に行きました。',
  'どうしてPはNをVつもりなのですか。',
  'NがAので、TにはNをVかもしれません。',
  '彼はNを持っているが、Nは一つも持っていない。',
  'NとNをV人は少なくない。',
  'そのNはPによってNに運ばれた。',
  '母は弟にNのNを片付けさせました。',
  'Lに着いたとき、Nはもう終わっていた。',
];

const LISTS: Record<string, readonly string[]> = {
  T: [
    '明日の午後',
    '来週の月曜日',
    '三月十日',
    '金曜日の十時半',
    'あさっての朝',
    '今月の20日',
    '水曜日の午後3時',
    '今晩',
  ],
  P: ['田中さん', '部長', '私の同僚', '佐藤先生', '山本さんたち', '新しい担当者', '彼の上司', 'お客様'],
  L: ['会議室', '大阪の支社', '駅の前', '私の事務所', '二階の食堂', '本社', 'ホテルのロビー'],
  M: ['会議', '打ち合わせ', '面接', '次の発表', '研修', '説明会', '送別会'],
};

function lexiconWords(): Record<string, readonly string[]> {
  const entries = loadLexicon().entries.filter(({ word }) => !word.includes(' '));
  return {
    N: entries.filter(({ pos }) => pos === 'n').map(({ word }) => word),
    V: entries.filter(({ pos, flags }) => pos === 'v' && flags.includes('tr')).map(({ word }) => word),
    A: entries.filter(({ pos, word }) => pos === 'adj' && word.endsWith('い')).map(({ word }) => word),
  };
}

/** The same sentences on every run. */
function fill(patterns: readonly string[], words: Record<string, readonly string[]>, count: number): string[] {
  let seed = 1;
  const pick = (choices: readonly string[]): string =>
    choices[(seed = (seed * 48_271) % 2_147_483_647) % choices.length]!;
  return Array.from({ length: count }, () => pick(patterns).replace(/[A-Z]/g, (slot) => pick(words[slot]!)));
}

export function schedulingUtterances(count: number): string[] {
  return fill(SCHEDULING, LISTS, count);
}

/** Grammatical though seldom sensible, and spread evenly over the lexicon, which gives caches little help. */
export function variedSentences(count: number): string[] {
  return fill([...GENERAL, ...SCHEDULING], { ...LISTS, ...lexiconWords() }, count);
}
