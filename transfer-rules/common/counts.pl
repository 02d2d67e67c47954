% Numerals that stand without a noun, and measures (Siegel, section 3.2).

transfer(np(_, '', [count(Value, _, Details)], _) ==> text(Text, [])) :-
    memberchk(vague(_), Details), vague_magnitude(Value, Text).
transfer(np(_, '', [count(Value, _, _)], _) ==> text(Value, [])).
transfer(np(_, '', Modifiers0, _) ==> word(Value, Items)) :-
    selectchk(count(Value, _, _), Modifiers0, Modifiers), modifiers(Modifiers, '', qterm(_, _, _, _), Items).

% 研究員の一人 → einer unserer Forscher
transfer(np(_, Counter, [of(Role, np(Q, Noun, Modifiers, Cues)), count(1, Counter, [])], _) ==>
        word(One, [gender(Gender), pp(of, Group, complement)])) :-
    has(Counter, classifier), memberchk(Role, ['の', postposition('のうち'), postposition('の中')]),
    transfer(np(Q, Noun, Modifiers, [partitive, plural_suffix|Cues]) ==> Group),
    ( Group = np(_, noun(_, Gender, _, _), _), Gender \== '' -> true ; Gender = m ),
    word(one, One), note(expressed(1)).

% 半日 → half a day; 2年半 → two and a half years
transfer(np(_, Counter, [count(Value, Counter, Details)], _) ==> Target) :-
    float(Value), has(Counter, period), Whole is truncate(Value), Value =:= Whole + 0.5,
    entry(Counter, counter, Noun, _, _), with_half(Whole, Noun, Qterm, Items), note(expressed(Value)),
    (   Details == [] -> Target = np(Qterm, Noun, Items)
    ;   Details = [bound(Bound)], bound_word(Bound, Qualifier), Target = focus(Qualifier, np(Qterm, Noun, Items), '')
    ), !.

% ここ数年 → the past few years
transfer(np(_, Counter, [count(Value, Counter, Details)], _) ==> Target) :-
    memberchk(bound(Bound), Details), period_frame(Bound, Frame), !,
    (   memberchk(vague(_), Details) -> Numeral = several
    ;   memberchk(up_to(_), Details) -> Numeral = several
    ;   Numeral = Value
    ),
    entry(Counter, counter, Noun, _, _), framed_period(Frame, Numeral, Noun, Target), note(expressed(Value)).

period_frame('ここ', past).
period_frame('過去', past).
period_frame('この先', coming).
period_frame('今後', coming).
period_frame('向こう', coming).
period_frame('最初の', first).
period_frame('初めの', first).
period_frame('はじめの', first).
period_frame('次の', coming).
period_frame('最後の', last).

% 1980年代 → the 1980s
transfer(np(_, '年代', [count(Value, '年代', [])], _) ==> np(qterm(quant, def, plural, _), Noun, [])) :-
    number_codes(Value, Codes), atom_codes(Digits, Codes), decade_noun(Digits, Noun), note(expressed(Value)).

% 去年の夏 → last summer
transfer(np(Q, Word, [of('の', time([relative(year, Offset)], []))], Cues) ==> adv(Text, when, [])) :-
    has(Word, 'season-of-year'), transfer(np(Q, Word) ==> np(_, Noun)),
    season_of_year(Offset, Noun, Cues, Text), !, note(expressed(time)).

% 1日おきに → every other day; 週ごとに → every week
part(arg(postposition(Word), np(Q, Unit, Modifiers, _), _), _, _, adv(Text, when, [])) :-
    memberchk(Word, ['おき', 'ごと']), has(Unit, time), ( Modifiers == [] ; Modifiers = [count(1, _, [])] ), !,
    ( Word == 'おき', \+ memberchk(Unit, ['時間', '分']) -> Which = second ; Which = first ),
    transfer(np(Q, Unit) ==> np(_, Noun)), each_period(Which, Noun, Text), note(expressed(1)).

% 10歳の時 → at the age of ten, mit zehn
part(arg(postposition('の時'), np(_, '歳', [count(Value, _, [])], _), _), _, _, pp(Preposition, text(Text, []), when)) :-
    !,
    entry('の時', postp, Preposition, _, _), ( small_number(Value, Text) -> true ; Text = Value ), note(expressed(Value)).

% 学生の3分の1 → one third of the students; 半分の学生, 3割の学生 likewise
transfer(np(_, Word, Modifiers, _) ==> np(Qterm, Noun, [Numeral, pp(of, Whole, complement)])) :-
    share_of(Word, Modifiers, Share, Count, np(Q, Group, Inner, Cues)), share(Share, Count, Qterm, Noun, Numeral), !,
    ( has(Group, light) -> true ; Whole = np(qterm(_, def, _, _), _, _) ; true ),
    transfer(np(Q, Group, Inner, [partitive|Cues]) ==> Whole).
% 4分の3 → three quarters
transfer(np(_, Word, [Count], _) ==> np(Qterm, Noun, [Numeral])) :-
    has(Word, fraction), share(Word, [Count], Qterm, Noun, Numeral).

share_of(Share, [of('の', Whole)|Count], Share, Count, Whole) :- is_share(Share).
share_of(Word, [of('の', np(_, Share, Count, _))|Rest], Share, Count, np(_, Word, Rest, [])) :-
    Share \== 'パーセント', is_share(Share).
share_of(Word, [count(Value, 'パーセント', Details)|Rest], 'パーセント', [count(Value, 'パーセント', Details)],
        np(_, Word, Rest, [])) :-
    has(Word, agent).

is_share(Word) :- ( memberchk(Word, ['半分', 'パーセント']) -> true ; has(Word, fraction) ).

share(Word, Count, qterm(quant, Definiteness, Number, _), Noun, Numeral) :-
    transfer(np(_, Word) ==> np(_, Noun)),
    (   memberchk(Word, ['半分', '2分の'])
    ->  ( target(en) -> Definiteness = bare ; Definiteness = def ), Number = singular, Numeral = [], note(expressed(1))
    ;   Count = [count(Value, _, Details)], Definiteness = bare, numeral(Value, Details, _, Numeral),
        ( Value == 1 -> Number = singular ; Number = plural )
    ).

% 何階 → what floor
transfer(np(_, Counter, [count(_, Counter, [vague(which)])], _) ==>
        np(qterm(quant, bare, singular, Which), Noun, [])) :-
    ( has(Counter, ordinal) ; has(Counter, label) ), !, link_word(which, Which),
    transfer(np(_, Counter) ==> np(_, Noun)).

% 5階 → the fifth floor
transfer(np(Q, Counter, Modifiers0, Cues) ==> Target) :-
    selectchk(count(Value, Counter, Details), Modifiers0, Modifiers),
    has(Counter, ordinal), \+ memberchk(ordinal, Details), \+ memberchk(vague(_), Details), !,
    with_last(Modifiers, count(Value, Counter, [ordinal|Details]), Ordinal),
    transfer(np(Q, Counter, Ordinal, Cues) ==> Target).

% 305号室 → room 305
transfer(np(_, Counter, Modifiers0, _) ==>
        np(qterm(quant, bare, singular, _), Noun, [apposition(text(Value, []))|Items])) :-
    selectchk(count(Value, Counter, []), Modifiers0, Modifiers), has(Counter, label),
    entry(Counter, counter, Noun, _, _), modifiers(Modifiers, Counter, qterm(_, _, _, _), Items).

% 5番のバス → bus 5
transfer(np(Q, Word, [of('の', Label)], Cues) ==>
        np(qterm(quant, bare, singular, _), Noun, [apposition(text(Value, []))])) :-
    Label = np(_, '番', [count(Value, '番', [])], _), \+ memberchk(numeral(_), Cues),
    transfer(np(Q, Word) ==> np(_, Noun)), note(expressed('番')).

% A社 → company A; 会議室3 → meeting room 3
transfer(np(Q, Word, [apposition(Label)], _) ==> np(qterm(quant, bare, singular, _), Noun, [apposition(Phrase)])) :-
    ( Label = text(Text, []), \+ sub_atom(Text, 0, 1, _, '(') ; Label = np(_, '', _, _) ),
    transfer(np(Q, Word) ==> np(_, Noun)), transfer(Label ==> Phrase).

% 気温は30度です → 30 degrees
transfer(np(Q, '度', [count(Value, '度', Details)], Cues) ==> np(Qterm, Degree, [Numeral])) :-
    ( memberchk(role(predicate), Cues) ; Value > 9 ; Value < 0 ; float(Value) ), !,
    ( Value == 1, Details == [] -> Number = singular ; Number = plural ),
    Q = qterm(quant, _, _, _), Qterm = qterm(quant, bare, Number, _), degree_noun(Degree),
    numeral(Value, Details, Qterm, Numeral).

% 二回 → twice
transfer(np(_, Counter, [count(Value, Counter, [])], _) ==> adv(Text, manner, [])) :-
    has(Counter, times), times_word(Value, Text), note(expressed(Value)).
transfer(np(_, Counter, [count(1, Counter, [vague(Kind)])], _) ==> Adverb) :-
    has(Counter, times), vague_times(Kind, Adverb).

% 二十歳 → twenty years old
transfer(np(_, Counter, [count(Value, Counter, Details)], Cues) ==> Target) :-
    has(Counter, age), \+ memberchk(role(extent), Cues),
    (   memberchk(vague(which), Details) -> word(old, Old), word(how, How), Target = adj(Old, [intensifier(How), wh])
    ;   entry(Counter, counter, Year, _, _), numeral(Value, Details, _, Numeral), word(old, Old),
        ( Value == 1 -> Number = singular ; Number = plural ),
        Target = focus('', np(qterm(quant, indef, Number, _), Year, [Numeral]), Old)
    ).

% 二つください → Two, please. A classifier that says nothing leaves the bare numeral.
transfer(np(_, Counter, [count(Value, Counter, [])], _) ==> word(Word, [number(Number)])) :-
    has(Counter, silent), small_number(Value, Word), note(expressed(Value)),
    ( Value == 1 -> Number = singular ; Number = plural ).

% 兄の3倍の本: the standard of comparison belongs to 倍.
transfer(np(Q, Word, [of('の', Standard), of('の', np(R, '倍', [Count], Own))|Modifiers], Cues) ==> Target) :- !,
    transfer(np(Q, Word, [of('の', np(R, '倍', [of('の', Standard), Count], Own))|Modifiers], Cues) ==> Target).

% ワインを二本 → two bottles of wine: what is counted tells the measure.
transfer(np(Q, Noun, Modifiers0, _) ==>
        np(qterm(quant, Definiteness, Number, Determiner), Measure, [Numeral, measured(Measured)])) :-
    selectchk(count(Value, Counter, Details), Modifiers0, Modifiers), portion(Counter, Noun, Portion),
    \+ memberchk(ordinal, Details), !,
    portion_noun(Portion, Measure),
    (   Value == 1, Details == [] -> Number = singular, Definiteness = indef, Numeral = [], note(expressed(1))
    ;   Number = plural, Definiteness = bare, numeral(Value, Details, qterm(_, _, _, Determiner), Numeral)
    ),
    transfer(np(Q, Noun, Modifiers, [measured]) ==> Measured).

portion('本', Noun, bottle) :- has(Noun, drink).
portion('杯', Noun, glass) :- has(Noun, drink), \+ has(Noun, 'by-the-cup').
portion('杯', Noun, bowl) :- has(Noun, 'by-the-bowl').
portion('枚', Noun, Portion) :-
    has(Noun, uncountable), ( has(Noun, food) -> Portion = slice ; has(Noun, material) -> Portion = sheet ).
portion('個', Noun, piece) :- has(Noun, uncountable), \+ has(Noun, drink).

% コーヒーを二杯 → two cups of coffee
transfer(np(Q, Noun, Modifiers0, Cues) ==> np(Qterm, Measure, [measured(Measured)|Items])) :-
    selectchk(count(Value, Counter, Details), Modifiers0, Modifiers), Counter \== Noun, has(Counter, measure),
    \+ ( Counter == 'パーセント', has(Noun, abstract), integer(Value) ),
    \+ memberchk(ordinal, Details),
    transfer(np(_, Counter, [count(Value, Counter, Details)], Cues) ==> np(Qterm, Measure, Items)),
    transfer(np(Q, Noun, Modifiers, [measured]) ==> Measured).

% 出発の1時間前に → one hour before departure
part(arg(postposition(Word), np(_, Unit, [of('の', Event), count(Value, Unit, Details)], _), _), _, _,
        focus(Offset, pp(Preposition, Phrase, when), '')) :-
    memberchk(Word-Link, ['前'-before, '後'-after, '前までに'-before]), has(Unit, duration), integer(Value),
    \+ memberchk(vague(which), Details), \+ memberchk(up_to(_), Details), !,
    link_word(Link, Preposition), entry(Unit, counter, Noun, _, _),
    ( memberchk(vague(_), Details) -> amount_text(several, Noun, Amount) ; amount_text(Value, Noun, Amount) ),
    (   Event = np(Q, Head, Modifiers, Cues) -> Known = np(Q, Head, Modifiers, [determiner_is(def)|Cues])
    ;   Known = Event
    ),
    transfer(Known ==> Phrase), note(expressed(Value)),
    ( Word == '前までに' -> at_the_latest(Limit), atom_concat(Limit, Amount, Offset) ; Offset = Amount ).

at_the_latest('at least ') :- target(en).
at_the_latest('spätestens ') :- target(de).

% A number in words, or in digits if it is large.
number_text(Value, Text) :- ( small_number(Value, Text) -> true ; number_codes(Value, Codes), atom_codes(Text, Codes) ).

% 1人につき → per person
part(arg(postposition('につき'), np(Q, Unit, Count, _), _), _, _,
        pp(Per, np(qterm(quant, bare, singular, _), Noun, []), manner)) :-
    ( Count == [] ; Count = [count(1, _, [])] ), !,
    link_word(per, Per), transfer(np(Q, Unit) ==> np(_, Noun)), note(expressed(1)).

% 晴れた日曜日: a weekday that is described is a noun like any day.
traits(time([weekday(_)], [Modifier]), [time, day]) :- describes_day(Modifier), !.

describes_day(quality(_, _)).
describes_day(embedded(_, _, _)).
