import { type Ending, endings } from './ending.js';

/** Aspect, benefaction, politeness and modality: what follows a predicate inside its clause. */
export const AUXILIARIES: Ending[] = endings(`
  # Aspect
  te {,は,も}{いる,居る} v1 progressive
  t てる v1 progressive
  t てん plain progressive
  te おる v5 progressive +humble
  te いらっしゃる aru progressive +honorific
  a {ずに,ないで}いる v1 not
  te ばかりいる v1 progressive always
  te ある v5 resultative
  te {おく,置く} v5 in-advance
  t とく v5 in-advance
  te しまう v5 completely
  t {ちゃう,ちまう} v5 completely
  te {みる,見る} v1 try-out
  te みせる v1
  te みよ volitional volitional
  te ごらん{,なさい} command imperative
  te {いく,行く,ゆく} iku onward
  te くる kuru hither
  te {まいる,参る} v5 hither +humble
  i {始める,はじめる} v1 begin
  i {出す,だす} v5 begin
  i {続ける,つづける} v1 continue
  i {終わる,おわる} v5 finish
  i {終える,おえる} v1 finish
  i {直す,なおす} v5 again
  i {合う,あう} v5 mutually
  i {切る,きる} v5 completely
  i 忘れる v1 forget
  i {すぎる,過ぎる} v1 too
  i つつある v5 progressive
  i がち auxna tend
  i {やすい,易い} adj easy
  i {にくい,づらい,がたい,難い} adj hard
  i {は,も,さえ}する suru
  u {ところ,所} auxnoun about-to
  ta {ところ,所,とこ,ばかり} auxnoun just
  ta {こと,事}{が,は,も,}{ある,有る} v5 experience
  ta {こと,事}{が,は,も,}ござる aru experience +polite
  ta {こと,事}{が,は,も,の,}{ない,無い} negadj experience not
  u,nai,ai {こと,事,場合,時,とき}{が,も}ある v5 sometimes
  u,nai {こと,事,場合}が多い adj often
  u,nai {こと,事,場合}{が,は,も}{よく,しばしば,多く}ある v5 often
  u,nai {こと,事,場合}{が,は,も}{たまに,時々,ときどき}ある v5 sometimes
  a {ずに,ないで}{済む,すむ} v5 need not
  a なくて済む v5 need not
  t たら{な,なあ,なぁ} ending good-if
  t たらいい{のに,のにな,のになあ,な,なあ} ending good-if
  a んばかり auxnoun almost
  na な{こと,場合,時,とき}{が,も}ある v5 sometimes
  ta,nai {まま,きり,っきり} auxnoun progressive
  i っぱなし auxnoun progressive
  u,nai 傾向{が,に}ある v5 tend
  u {最中,途中} auxnoun
  ta {もの,もん} auxnoun used-to
  u ように{,も}なる v5 come-to
  nai ようになる v5 come-to
  u,nai ようにする suru try
  ku なる v5 become
  te,kute {は,も} te-focus
  t たりする suru

  # Giving and receiving
  te {くれる,呉れる} v1 for-me
  te {くださる,下さる} aru for-me +honorific
  te {もらう,貰う} v5 receive
  te {いただく,頂く,戴く} v5 receive +polite
  te {あげる,上げる} v1 for-other
  te やる v5 for-other
  te {さしあげる,差し上げる} v1 for-other +humble
  te {ほしい,欲しい} adj want-other
  te {くれ,おくれ,ちょうだい} command request +casual
  te,o,verbal {いただける,頂ける,もらえる,くれる,くださる,いただけます,頂けます}と{助かる,たすかる} v5 appreciate +polite
  te,o,verbal {いただけ,頂け,もらえ}{れば,たら,ましたら}{助かる,たすかる} v5 appreciate +polite
  te,o,verbal {いただけ,頂け,もらえ,くれ}{ると,ますと,れば,たら,ましたら}{,大変,とても}{ありがたい,有難い,有り難い,嬉しい,うれしい} adj appreciate +polite
  te,o,verbal {いただけ,頂け,もらえ}{ると,ますと,れば,たら,ましたら}{幸い,幸甚} auxnoun appreciate +polite
  te,o,verbal {いただけ,頂け,もらえ}{れば,たら}と{思う,おもう} v5 appreciate +polite
  te,o,verbal {いただけ,頂け}{れば,たら}と存じる v1 appreciate +polite
  te,o,verbal {くださいます,いただきます,頂きます,いただけます,くださる}よう{,に}{,よろしく}お願い{する,申し上げる} suru request +polite
  nai で te
  i なさい command imperative
  i たまえ command imperative
  i な{よ,} ending imperative
  verbal {ちょうだい,頂戴} command request +casual
  te おいで command imperative
  u な prohibition not imperative

  # Honorific and humble frames around a stem: お待ちする, ご覧になる
  o する suru +humble
  o {できる,出来る} v1 can +humble
  o 申し上げる v1 +humble
  o に{上がる,あがる,伺う,参る} v5 +humble
  o になる v5 +honorific
  o の attr +honorific progressive-or-plain
  o - noun +honorific progressive-or-plain
  o,verbal {くださる,下さる} aru for-me +honorific
  o,verbal {いただく,頂く} v5 receive +polite +honorific
  o,verbal 願う v5 request +polite
  verbal する suru
  verbal 申し上げる v1 +humble
  verbal {は,も}する suru
  verbal {できる,出来る} v1 can
  verbal 可能 auxnoun can
  verbal 中 auxnoun progressive
  verbal {済み,済} auxnoun resultative
  verbal 予定 auxnoun plan

  # Ability, desire, intention
  u {こと,事}{が,は,も,すら,さえ,}{できる,出来る} v1 can
  u {こと,事,の}{が,は,も}可能 auxnoun can
  te {いただく,頂く,もらう}{こと,の}は{難しい,厳しい} adj receive can
  i {得る,える,うる} v1 can
  i かねる v1 can not
  i かねる v1 !maybe
  i {よう,様}{が,も}ない negadj can not
  i {よう,様}{が,も}ありません masu can not +polite
  u {わけ,訳}に{は,も,}{いく,行く} iku can
  i たい adj want
  i たがる v5 want shows
  ai と{思う,おもう} v5 softened
  ai と考える v1 softened
  ku {存じる,思う} v1 softened +humble
  ai と存じる v1 softened +humble
  volitional と{,は,も}する suru attempt
  volitional {と,かと,とは}{思う,おもう} v5 intend
  volitional {と,かと}考える v1 intend
  u,nai {つもり,積もり,考え,方針,意向} auxnoun intend
  attr {ため,せい}{だ,です,である} closed reason
  finite から{だ,です,である,なんです,なんだ,なのです} closed reason
  u,nai つもり{は,が}ない negadj intend not
  u,nai {つもり,気}{は,が}ありません masu intend not +polite
  u,nai 予定{は,が}ある v5 plan
  u 予定{は,が}ない negadj plan not
  u,nai 予定 auxnoun plan
  u,nai ご予定 auxnoun plan +honorific
  u,nai {お考え,おつもり} auxnoun intend +honorific
  a {なければ,なくては,ないと,なきゃ}と{,は}{思う,おもう} v5 should
  u,nai {こと,事}{に,と}する suru decide
  u,nai {こと,事}に{決める,きめる} v1 decide
  u,nai {こと,事}{に,と}なる v5 arranged
  u 気に{,は}なる v5 feel-like
  u 気{が,は}ある v5 intend
  u 気{が,は,}ない negadj intend not
  u 予定{に,と}なる v5 plan
  u 予定に{する} suru plan
  conditional と{思う,おもう} v5 want softened
  t たらと{思う,おもう} v5 want softened
  u まい finite not probably

  # Obligation and permission
  a {なければ,なくては,なくちゃ,なきゃ,ないと,ねば}なる v5 !must
  a {なければ,なくては,なくちゃ,なきゃ,ないと}いける v1 !must
  a {なければ,なくては,なくちゃ,なきゃ,ないと}{だめ,ダメ,駄目} auxnoun must
  a {ないと,なきゃ,なくちゃ}{まずい,やばい} adj must
  a {なくちゃ,なきゃ}{,ね,な} ending must +casual
  a {なくては,ないと,なければ}{ね,な} ending must +casual
  a {なくちゃ,なきゃ,ないと}ですね ending must +polite
  suru せねばなる v5 !must
  a ざるを{得る,える} v1 !must
  suru せざるを{得る,える} v1 !must
  a {ずに,ないで}{は,}いられる v1 !cannot-help
  suru せずに{は,}いられる v1 !cannot-help
  u {しか,ほか,よりほか,より他,ほかは}ない negadj must
  u {しか,ほか}ありません masu must +polite
  u だけで{いい,よい,良い,よろしい} adj suffices
  u だけで{結構,けっこう,大丈夫,十分} auxnoun suffices
  u だけで{構う,かまう} v5 !suffices
  u 必要{が,は,も,}ある v5 need
  u 必要{が,は,も,}ござる aru need +polite
  u 必要{が,は,も,}ない negadj need not
  u ことはない negadj need not
  u こと{が,も}ない negadj not
  u {必要は,ことは}ありません masu need not +polite
  u {には,に}{及ぶ,およぶ} v5 need
  u {べき,可き} auxnoun should
  u べき attr should
  u,ta,nai {方,ほう}が{いい,よい,良い,よろしい} adj had-better
  te,kute {も,}{いい,よい,良い,よろしい,宜しい} adj may
  te,kute {も,}{構う,かまう} v5 !may
  te,kute {も,}{結構,けっこう,大丈夫,平気} auxnoun may
  te,kute も{問題,差し支え}ない adj may
  te,kute も{問題,差し支え}ありません masu may +polite
  na で{,も}{いい,よい,良い,よろしい} adj can
  te,kute {よかった,良かった} ta glad
  te,kute はいける v1 !must-not
  te,kute はなる v5 !must-not
  t ちゃいける v1 !must-not
  t {ては,ちゃ,たら}{だめ,ダメ,駄目} auxnoun must-not
  t たら{どう,いかが} auxnoun why-not
  t ては{どう,いかが} auxnoun why-not
  t たら{いい,よい,良い,よろしい} adj good-if
  u,nai と{いい,よい,良い}{,です,んです,のです,んだ} closed good-if
  u,nai と{いい,よい,良い}でしょう closed should
  conditional {いい,よい,良い,よろしい} adj should
  conditional {いい,よい,良い}{のに,のにな,のになあ,な,なあ,なぁ,のだが,んだが,のですが,んですが,んだけど,ですね,ね} ending good-if
  conditional {いい,よい,良い}と{思う,おもう} v5 good-if
  te,kute {たまる,堪る} v5 !very
  te,kute {仕方,しかた,しょう}{が,}ない negadj very

  # Evidence and likelihood
  i そう auxna looks
  i そう{に,も,にも}ない negadj looks not
  i そう{に,も,にも}ありません masu looks not +polite
  i そうになる v5 almost
  i {損なう,そこなう} v5 fail
  i {そびれる,損ねる} v1 fail
  finite そう{だ,です} closed hearsay
  finite,noun {とのこと,との事} auxnoun hearsay
  finite,noun,command {ということ,という事,ってこと,っていうこと,というわけ,ってわけ} auxnoun means
  finite {って,んだって,んですって} ending hearsay +casual
  attr {よう,様} auxnoun seems
  attr {ように}{見える,みえる,思える,思われる} v1 seems
  attr {ような,という,}{気,感じ}がする suru feel
  attr {ふり,振り,フリ}をする suru pretend
  noun の{ふり,振り,フリ}をする suru pretend
  attr {可能性,恐れ,おそれ}{が,も}ある v5 maybe
  attr {見込み,見通し} auxnoun looks
  noun の{よう,様} auxnoun like
  finite,noun みたい auxnoun seems
  finite,noun らしい adj seems
  finite,noun {かも,かもしれん} closed maybe
  finite,noun かも{しれる,知れる} v1 !maybe
  finite,noun {だろう,だろ,であろう} closed probably
  finite,noun {でしょう,でしょ} closed probably +polite
  attr {はず,筈} auxnoun expected
  noun のはず auxnoun expected
  noun の{はず,筈}{が,は,}{ない,無い} negadj impossible
  noun の{はず,筈}{が,は}ありません masu impossible +polite
  noun,u どころ{では,じゃ}ない negadj not
  noun,u どころ{では,じゃ}ありません masu not +polite
  noun も同然 auxnoun almost
  nai {わけ,訳}に{は,も,}{いく,行く} iku can
  attr {はず,筈,わけ,訳}{が,は,}{ない,無い} negadj impossible
  attr {はず,筈,わけ,訳}{が,は,}ありません masu impossible +polite
  finite,noun に{違いない,ちがいない,相違ない} negadj certain
  finite,noun に{違い,ちがい}ありません masu certain +polite
  finite,noun とは{限る,かぎる} v5 !not-always
  finite,noun という{わけ,訳}{では,じゃ,でも}ない negadj not
  finite,noun という{わけ,訳}{では,じゃ,でも}{ありません,ございません} masu not +polite
  finite,noun とは{言える,いえる} v1 !not-always
  finite,noun と{言われる,いわれる,される} v1 reputed
  attr,nominal-na {の,ん} explanation
  attr,nominal-na {わけ,訳} auxnoun
  u,ai {もの,もん}{だ,です,である} closed
  attr だけ auxnoun merely
  u,ta,nai {に過ぎる,にすぎる} v1 !merely
  attr {はず,わけ}がある v5 can
  explanation - auxnoun explained
  t てん explanation progressive
`);
