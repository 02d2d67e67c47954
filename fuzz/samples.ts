/* One valid file of each kind, for the fuzzer to damage. */

export const SUITE = `tsuyaku-suite 1
domain: university
strategy: bond
--- a visit
A: 本を読みました。
  de: Ich habe ein Buch gelesen.
  en accepted: I read a book.
  qterm: 本 indef singular by default
rqlf: np(qterm(quant, _, _, _),
    '本', [], [])
  facts: mentioned('本', plural), speech_act(inform)
  en: np(qterm(_, def, plural, _), _, _)
`;

export const LEXICON_HEADER = 'ja;pos;class;en;count;de;gender;plural;en_frame;de_frame;when;flags;plain';

/** Separated by semicolons, like the header. */
export const LEXICON_LINES = [
  '硯,すずり;n;concrete;ink stone;c;Tusch+stein;m;Tuschsteine;;;;owned;',
  '磨る;v;;rub _ down;;an|reiben;;;を=obj に=on;を=acc に=auf+dat;を:concrete;tr;',
  '黒々しい;adj;;v:look black;;{Ihr|dein} tief~ Schwarz;;;;;;state;',
  'お磨りになる;v;;;;;;;;;;honorific;磨る',
];

/** Uses every word of those lines. */
export const LEXICON_SENTENCE = '先生は黒々しい硯を二つお磨りになり、私も硯に硯を磨らなかった。硯は黒々しいですか。';

export const SESSION = JSON.stringify({
  format: 'tsuyaku-session',
  version: 1,
  speaker: 'B',
  discourses: {
    en: {
      mentions: [{ word: '財布', number: 'singular', possessed: true }],
      casualSpeakers: ['A'],
      person: { sex: 'female', number: 'plural', age: 1 },
      thing: { word: '財布', number: 'singular', age: 0 },
    },
  },
});

export const RULES = String.raw`:- op(700, xfx, ==>).
:- dynamic seen/1, heard/2.
% A comment. /* Another. */
transfer(np(Q, '硯') ==> np(Q, 'it''s \x41\')) :- \+ seen(Q), ( X is -1.5e3 + 0'a -> [A|_] = {X} ; call(heard, A, 0xff) ).
unique('会議').
`;

export const DOCUMENTS = [
  '[10:30] 田中: はい。\n---\n佐藤「いいえ。」\nB\tどうぞ。\n',
  'Log\nid,speaker,text,note\n1,A,"はい、\nどうぞ","a ""b"""\n---,,,\n2,B,いいえ,5" disk\n',
  '話者\t発言\nA\tはい。\nB\t"いいえ。"\n',
  '1\n00:00:01,000 --> 00:00:02,000\n<i>- はい\n- いいえ</i>\n\n2\n00:00:03,000 --> 00:00:04,000\n（田中）どうぞ\n',
  'WEBVTT\n\nNOTE a\n\nintro\n00:01.000 --> 00:02.000 line:0\n<v 田中>A&amp;B<ruby>本<rt>ほん</rt></ruby></v>\n',
];

export const PHRASEBOOK_HEADER = 'ja\ten\tde\texample\tflags';

export const PHRASEBOOK_LINES = [
  '{X?}の{絵|写真}を飾る\tSPEAKER can hang [picture:own] of {X:def}\t[Bild:acc] von {X:dat} auf|hängen können',
  '{X:!time}模様の{Y}\t{Y} with small~ {X:pl}\tbunt~ {Y} mit {X:dat:bare}',
  '{N}号棟\tWarehouse {N}\tLager {N}\t\tname',
  '{X}の合図で…\ton {X:def}\tbei {X:dat:def}\t\twhen',
  '{V}ことに挑む\tventure to {V}\twagen, zu {V}',
  '{X}はお好きですか？\t<is|are> {X:def} fine?\t{mögen Sie|magst du} … {X:acc}?\t\tconfirm',
];

/** Uses every one of those lines. */
export const PHRASEBOOK_SENTENCE =
  '鐘の合図で、3号棟に山の絵を飾りました。星模様の傘はお好きですか。走ることに挑みます。';
