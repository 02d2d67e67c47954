import { type Ending, endings } from './ending.js';

/*
 * The forms: `a` 書か, `i` 書き, `t` 書い (and `d` 読ん, whose endings are voiced), `u` 書く, `te` 書いて, `ta` 書いた,
 * `ku` 高く, `ai` 高い, `nai` 書かない, `noun` a noun or な adjective before its copula, `kute` 高くて, `de` the copula's て-form, `o` お書き.
 */

/** The further forms that a form counts as. `finite` can end a sentence, and `attr` can modify a noun. */
export const ALSO: ReadonlyMap<string, readonly string[]> = new Map([
  ['u', ['finite', 'attr']],
  ['ta', ['finite', 'attr']],
  ['ai', ['finite', 'attr']],
  ['nai', ['ai', 'finite', 'attr']],
  ['plain', ['finite', 'attr']],
  ['masu', ['finite', 'attr']],
  ['na', ['noun']],
  ['auxnoun', ['noun']],
  ['closed', ['finite']],
]);

const GODAN_ROWS = [
  'う わいえお っ t',
  'く かきけこ い t',
  'ぐ がぎげご い d',
  'す さしせそ し t',
  'つ たちてと っ t',
  'ぬ なにねの ん d',
  'ぶ ばびべぼ ん d',
  'む まみめも ん d',
  'る らりれろ っ t',
];

function godan(name: string, row: string): Ending[] {
  const [u, [a, i, e, o] = '', euphonic, form] = row.split(' ');
  return endings(`
    ${name} ${a} a
    ${name} ${i} i
    ${name} ${euphonic} ${form}
    ${name} ${u} u
    ${name} ${e}ば conditional
    ${name} ${e} command imperative
    ${name} ${i}ゃ conditional
    ${name} ${o}う volitional volitional
    ${name} ${o}っか ending volitional ?
    ${name} ${e}る v1 can
    ${name} ${a}れる v1 passive
    ${name} ${a}せる v1 causative
    ${name} ${a}される v1 causative passive`);
}

export const INFLECTION: Ending[] = [
  ...GODAN_ROWS.flatMap((row) => godan(`v5${row[0]}`, row)),
  ...godan('iku', 'く かきけこ っ t'),
  ...godan('aru', 'る らりれろ っ t'),
  ...endings(`
    v5る んない negadj not
    aru い i
    aru い command request
    v1 - a
    v1 - i
    v1 - t
    v1 る u
    v1 {れば,りゃ} conditional
    v1 {ろ,よ} command imperative
    v1 よ{う,っ} volitional volitional
    v1 られる v1 passive-or-can
    v1 れる v1 can
    v1 させる v1 causative
    suru し a
    suru し i
    suru し t
    suru せず zu not
    suru すんな prohibition not imperative
    suru せぬ plain not
    suru する u
    suru すれば conditional
    suru {しろ,せよ} command imperative
    suru しよ{う,っ,} volitional volitional
    suru される v1 passive
    suru させる v1 causative
    suru すべき auxnoun should
    suru {いたす,致す} v5 +humble
    suru なさる aru +honorific
    kuru {来,こ} a
    kuru {来,き} i
    kuru {来,き} t
    kuru {来,く}る u
    kuru {来,く}れば conditional
    kuru {来,こ}い command imperative
    kuru {来,こ}よ{う,っ,} volitional volitional
    kuru {来,こ}{られる,れる} v1 can
    kuru {来,こ}させる v1 causative

    conditional - link >if
    t て te
    t た ta past
    t たら{,ば} link >when
    t たり link >also
    t たろう finite past probably
    t {ても,たって} link >even-if
    a ない negadj not
    a {ん,ぬ,へん,ねえ} plain not
    a ず zu not
    a なきゃ conditional not
    i ます masu +polite
    i ませ{ん,んです} masu +polite not
    i ませんでした masu +polite not past
    i まし t +polite
    i ましょ{う,} volitional +polite volitional
    i ませんでしょう finite +polite not probably

    adj い ai
    negadj い nai
    adj,negadj く ku
    adj,negadj かっ t
    adj,negadj くて kute
    adj,negadj {くても,くたって,くとも} link >even-if
    adj,negadj {ければ,けりゃ} conditional
    adj,negadj かろう finite probably
    adj {さ,}そう auxna looks
    adj め auxna somewhat
    adj,na {さ,}そうに adverbial
    negadj {さ,}そう auxna looks
    adj {すぎる,過ぎる} v1 too
    adj がる v5 shows
    ku {,は,も}ない negadj not
    ku {,は,も}{ありません,ございません} masu +polite not
    ku {,は,も}ありませんでした masu +polite not past
    ai,ta です masu +polite

    noun だ finite
    noun だっ t
    noun {です,っす} masu +polite
    noun でし t +polite
    noun で de
    noun {でなければ,でないと,じゃないと,でなくては}{なる} v5 !must
    noun {でなければ,でないと,じゃないと,でなくては}いける v1 !must
    na でいる v1
    noun {で,でも}ある v5
    noun でござる aru +polite
    noun でいらっしゃる aru +honorific
    noun {では,じゃ,で,でも}ない negadj not
    noun {では,じゃ,でも}{ありません,ございません} masu +polite not
    noun じゃねえ plain not
    noun {では,じゃ}ありませんでした masu +polite not past
    noun {に過ぎる,にすぎる} v1 !merely
    noun {では,じゃ,で}なく{,て} link >instead
    na,auxnoun な attr
    na,auxnoun の attr
    noun な nominal-na
    auxna - auxnoun
    na {すぎる,過ぎる} v1 too
    na そう auxna looks
    na に adverbial
    na でも link >even-if`),
];
