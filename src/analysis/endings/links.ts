import { type Ending, endings } from './ending.js';

/** What joins a clause to the next one, turns it into a noun, or closes the sentence. */
export const LINKS: Ending[] = endings(`
  attr,nominal-na {ので,んで,もので,ものでして,ものですから} link >because
  finite から link >because
  attr {ため,為}{,に,には} link >for
  attr {せいで,おかげで,お陰で} link >because
  attr {からには,以上,以上は} link >since
  finite {が,けど,けれど,けれども,けども} link >but
  attr,nominal-na {のに,くせに} link >although
  finite,noun に{も,}{かかわらず,関わらず,拘らず} link >although
  attr {ものの,とはいえ} link >although
  finite し link >and
  u,ai,nai,masu,finite と link >whenever
  finite,noun {なら,ならば,のなら,んなら} link >if
  link {ね,ねえ,よ,さ,な,なあ} link-closed
  finite と{したら,すれば,すると,なると,なれば} link >if
  attr {場合,ばあい}{,は,には,に} link >if
  attr {限り,かぎり}{,は,では} link >as-long-as
  finite {としても,にしても,からといって} link >even-if
  attr {時,とき,際,折}{,に,は,には} link >at-time
  ta {頃,ころ}{,に,は,には} link >at-time
  attr {たび,度}{,に} link >every-time
  attr {間,あいだ,うち}{,に,は} link >while
  a ないうちに link >before
  attr ような{時,とき}{,に,は,には} link >at-time
  attr ような場合{,に,は,には} link >if
  attr よう{なら,でしたら,であれば,だったら} link >if
  a ない{限り,かぎり} link >unless
  attr {わりに,割に}{,は} link >although
  u にも link >even-if
  volitional {が,とも} link >even-if
  u {にあたって,にあたり,に際して,上で} link >at-time
  u と同時に link >as-soon-as
  attr かのように link >as-if
  u 直前に link >before
  ta 直後に link >as-soon-as
  ta 結果 link >because
  attr {ことから,ということで,とのことで,こともあり} link >because
  u {途中,最中}{で,に} link >while
  i {ながら,つつ} link >simultaneously
  i ながらも link >although
  attr まま{,で} link >simultaneously
  u {前,まえ}{,に,には,は} link >before
  ta {後,あと,のち}{,で,に,は} link >after
  ta 上で link >after
  te から{,は} link >after
  te {はじめて,初めて} link >after
  te {以来,からずっと} link >ever-since
  u まで{,は} link >until
  u までに{,は} link >by-the-time
  i {次第,しだい} link >as-soon-as
  u {とすぐ,とすぐに,やいなや,や否や,なり} link >as-soon-as
  ta {とたん,途端}{,に} link >as-soon-as
  u,nai,masu {ように,よう,様に} link >so-that
  attr {とおり,通り}{,に} link >as
  ta {ように,様に} link >as
  u {につれて,につれ,に連れて,にしたがって,に従って,とともに} link >as
  attr {代わりに,かわりに} link >instead
  attr {ほど,くらい,ぐらい} link >so-much
  attr {より,よりも,よりは,以上に} link >than
  attr {だけでなく,ばかりでなく,のみならず,だけではなく,ばかりか,上に} link >not-only
  na {だけでなく,ばかりでなく,のみならず,だけではなく} link >not-only
  attr {中で,なかで} link >while
  attr {ことで,ことにより,ことによって} link >by
  ta ところで link >even-if
  attr 一方{,で} link >whereas
  ta ところ link >at-time
  zu {,に} link >without
  u こと{,も}なく link >without not
  u {には,のに} link >purpose
  i に link >errand
  te,kute も link >even-if
  te-focus - link >if

  finite {と,って,とは,とも,などと,なんて} link >quote
  na と link >quote
  command,volitional,prohibition,ending {と,って} link >quote
  finite,command,ending,volitional {という,と言う,っていう,といった,との} content >content
  attr {ような,といった} content >relative
  attr,nominal-na {の,こと,事} nominal >nominal
  finite {ということ,という事,というの,ってこと} nominal >nominal
  finite,noun,explanation か nominal >question ?
  finite,noun,explanation {かどうか,か否か} nominal >question ?
  u,nai ほう nominal >nominal
  i 方 nominal >how

  finite,noun,volitional,explanation {か,かい,かね,かしら,っけ} ending ?
  finite,noun,volitional,explanation か{な,なあ,なぁ} ending wonder ?
  finite {だい,のかい,の} ending +casual
  noun {だっけ,だったっけ} ending +casual ?
  noun でしたっけ ending +polite ?
  noun だい ending +casual ?
  finite,noun,command,te,volitional,prohibition {よ,さ,よう} ending
  finite {わ,わよ,ぞ,ぜ,もん,もの,のよ,のさ,や} ending +casual
  finite,noun {ね,ねえ,ねぇ,よね,わね,のね,わよね} ending agreement
  finite {な,なあ,なぁ,よな} ending +casual
  command,te,kute,volitional {ね,よね} ending
  u,ta,ai {じゃない,じゃないか,じゃないですか,ではないか,じゃないの} ending +casual
  finite,noun じゃん ending agreement +casual
  noun な{の,のよ,のね} ending +casual
  command {ませ,な} ending
  ending {と思って,と思いまして,と思ったんですが,と思ったのですが} ending
  conditional {な,なあ,なぁ} ending good-if
  volitional と ending
  noun {ということで,ってことで} ending settled
`);
