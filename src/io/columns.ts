/** The headers by which a column is recognised, the likeliest first. */
const HEADERS = {
  speaker: [
    'speaker',
    'speakername',
    '話者',
    '話者名',
    '発言者',
    '発話者',
    '話し手',
    '送信者',
    'sprecher',
    'name',
    '名前',
    '氏名',
    'who',
    'from',
    'author',
    'sender',
    'user',
    'character',
    'username',
    'accountname',
    '投稿者',
    '送信者名',
    '発言者名',
    'ユーザー名',
    'ユーザー',
  ],
  ja: [
    'ja',
    'jp',
    'jpn',
    'jajp',
    'japanese',
    'japanisch',
    '日本語',
    '原文',
    'text',
    'utterance',
    '発言',
    '発話',
    '発言内容',
    '発話内容',
    'テキスト',
    '本文',
    'セリフ',
    '台詞',
    'メッセージ',
    '内容',
    'message',
    'sentence',
    'transcript',
    'content',
    'dialogue',
    'source',
    'コメント',
    'comment',
    'body',
    'メッセージ内容',
    '文字起こし',
  ],
  time: [
    '送信日時',
    '投稿日時',
    '発言日時',
    '日時',
    'timestamp',
    'datetime',
    'sendtime',
    'createdat',
    '時刻',
    '時間',
    'time',
  ],
  date: ['日付', '送信日', 'date', 'datum'],
  en: ['en', 'eng', 'english', 'englisch', '英語'],
  de: ['de', 'deu', 'german', 'deutsch', 'ドイツ語'],
};

export const headerKey = (cell: string): string =>
  cell
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_-]/g, '');

/** The columns that may be this one, the likeliest first. */
export function findColumns(header: readonly string[], column: keyof typeof HEADERS): number[] {
  const keys = header.map(headerKey);
  return HEADERS[column].map((name) => keys.indexOf(name)).filter((index) => index >= 0);
}

export const findColumn = (header: readonly string[], column: keyof typeof HEADERS): number | undefined =>
  findColumns(header, column)[0];

/** In a spreadsheet, `---` needs a leading apostrophe so as not to be a formula. */
export const isSeparator = (text: string): boolean => /^'?[-－]{3,}$/.test(text.trim());

/** `---` stands in place of the text, or anywhere in a row that has no text. */
export function isSeparatorRow(cells: readonly string[], text = ''): boolean {
  return text.trim() ? isSeparator(text) : cells.some(isSeparator);
}
