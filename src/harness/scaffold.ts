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

const LEXICON = [
  ['# One word a line, with tabs between the cells. A word here hides the shipped entry of the same part of speech.'],
  ['ja', 'pos', 'class', 'en', 'count', 'de', 'gender', 'plural', 'flags', 'en_frame', 'de_frame', 'when'],
  ['倉庫', 'n', 'building', 'depot', 'c', 'Depot', 'n', 'Depots'],
]
  .map((cells) => `${cells.join('\t')}\n`)
  .join('');

const SUITE = `${SUITE_HEADER}
# Each utterance stands over its ideal translations. A line of dashes starts a new dialogue.

--- The examples of domain.pl and lexicon.tsv
A: 倉庫を見ました。
  de: Ich habe das Depot gesehen.
  en: I saw the depot.
  qterm: 倉庫 def singular
A: 箱を二つ送りました。
  de: Ich habe zwei Pakete geschickt.
  en: I sent two parcels.
A: 部品を買いました。
  qterm: 部品 plural
`;

/** The files of a new domain, by name. */
export const SCAFFOLD: Readonly<Record<string, string>> = {
  'domain.pl': DOMAIN,
  'lexicon.tsv': LEXICON,
  'domain.suite': SUITE,
};
