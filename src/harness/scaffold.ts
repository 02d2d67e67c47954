import { SUITE_HEADER } from './suite/parse.js';

const DOMAIN = `% The rules of this domain. They are tried before the general ones. Japanese words need 'quotes'.

% The domain stack: things that both speakers know, and of which there is one.
unique('倉庫').

% Things of which there are several, so that the noun is plural unless the Japanese says otherwise.
several('部品').

% 箱を二つ送りました → Ich habe zwei Pakete geschickt.
% A rule with a condition: a box that is sent is a parcel.
transfer(np(_, '箱') ==> np(_, Noun)) :- entry('送る', v, _, _, _), parcel(Noun).

parcel('Paket') :- target(de).
parcel(parcel) :- target(en).
`;

const table = (rows: string[][]): string => rows.map((cells) => `${cells.join('\t')}\n`).join('');

const LEXICON = table([
  ['# One word a line, with tabs between the cells. A word here hides the shipped entry of the same part of speech.'],
  ['ja', 'pos', 'class', 'en', 'count', 'de', 'gender', 'plural', 'flags', 'en_frame', 'de_frame', 'when'],
  ['倉庫', 'n', 'building', 'depot', 'c', 'Depot', 'n', 'Depots'],
]);

const PHRASEBOOK = table([
  ['# One pattern a line, with tabs between the cells. {X} is a slot. "tsuyaku check" tries each example.'],
  ['ja', 'en', 'de', 'example', 'flags'],
  ['{X}を棚に出す', 'put {X:def} on display', '{X:acc:def} aus|stellen', '私は本を棚に出しました。'],
]);

const SUITE = `${SUITE_HEADER}
# Each utterance stands over its ideal translations. A line of dashes starts a new dialogue.

--- The examples of domain.pl, lexicon.tsv and phrasebook.tsv
A: 倉庫を見ました。
  de: Ich habe das Depot gesehen.
  en: I saw the depot.
  qterm: 倉庫 def singular
A: 箱を二つ送りました。
  de: Ich habe zwei Pakete geschickt.
  en: I sent two parcels.
A: 部品を買いました。
  qterm: 部品 plural
A: 私は本を棚に出しました。
  de: Ich habe das Buch ausgestellt.
  en: I put the book on display.
`;

/** The files of a new domain, by name. */
export const SCAFFOLD: Readonly<Record<string, string>> = {
  'domain.pl': DOMAIN,
  'lexicon.tsv': LEXICON,
  'phrasebook.tsv': PHRASEBOOK,
  'domain.suite': SUITE,
};
