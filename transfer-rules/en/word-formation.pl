% English compounds, names and measures that stand before a noun.

link_word(for, for).
link_word(having, with).
link_word(about, about).
link_word(on_topic, on).
link_word(on_day, on).
link_word(against, for).
link_word(depicting, of).
link_word(change_to, to).
link_word(before, before).
link_word(after, after).
link_word(called, named).
link_word(per, per).
link_word(only, only).
link_word(or_later, 'or later').
link_word(which, what).
link_word(this, this).
link_word(that, that).

% 大阪支店 → the Osaka branch; さくら歯科 → Sakura Dental Clinic
named_place(Word, Name, noun(Lemma, _, _, _), [], Target) :-
    \+ has(Word, 'outside-name'), !,
    atom_codes(Lemma, Codes), title_case([32|Codes], Capitals), atom_codes(Rest, Capitals),
    atom_concat(Name, Rest, Text),
    ( has(Word, 'name-with-article') -> Target = name(Text, [article]) ; Target = name(Text, []) ).
named_place(_, Name, Noun, Items, np(qterm(quant, def, singular, _), Noun, [compound(noun(Name, '', '', []))|Items])).

% M銀行 → M Bank
lettered(Word, noun(Lemma, _, _, _), Letter, Items, name(Text, Items)) :-
    has(Word, 'letter-first'), !,
    atom_codes(Lemma, Codes), title_case([32|Codes], Capitals), atom_codes(Kind, Capitals),
    atom_concat(Letter, Kind, Text).
lettered(_, noun(Lemma, _, _, _), Letter, Items, name(Text, Items)) :-
    atom_codes(Lemma, Codes), title_case([32|Codes], [32|Capitals]), atom_codes(Kind, Capitals),
    atom_concat(Kind, ' ', Start), atom_concat(Start, Letter, Text).

title_case([], []).
title_case([32, Small|Codes0], [32, Capital|Codes]) :-
    Small >= 97, Small =< 122, !, Capital is Small - 32, title_case(Codes0, Codes).
title_case([Code|Codes0], [Code|Codes]) :- title_case(Codes0, Codes).

% 2時間の会議 → a two-hour meeting; 5歳の息子 → a five-year-old son
measure_adjective(Value, Counter, Text) :-
    entry(Counter, counter, noun(Unit, _, _, _), _, Traits),
    number_text(Value, Number), atom_concat(Number, '-', Start), atom_concat(Start, Unit, Measure),
    ( memberchk(age, Traits) -> atom_concat(Measure, '-old', Text) ; Text = Measure ).

amount_text(Value, noun(Unit, _, _, _), Text) :-
    ( Value == several -> Number = 'a few' ; number_text(Value, Number) ), atom_concat(Number, ' ', Start),
    atom_concat(Start, Unit, Singular),
    ( Value == 1 -> Text = Singular ; atom_concat(Singular, s, Text) ).

% 半日 → half a day; 1時間半 → one and a half hours
with_half(0, noun(Lemma, _, _, _), qterm(quant, bare, singular, Half), []) :-
    !, ( Lemma == hour -> Half = 'half an' ; Half = 'half a' ).
with_half(Whole, _, qterm(quant, bare, plural, Text), []) :-
    small_number(Whole, Number), atom_concat(Number, ' and a half', Text).

% ここ3年 → the past three years
framed_period(Frame, Numeral, Noun, np(qterm(quant, bare, Number, Determiner), Noun, Items)) :-
    frame_word(Frame, Word),
    (   Numeral == several -> Number = plural, atom_concat(Word, ' few', Determiner), Items = []
    ;   Determiner = Word,
        ( Numeral == 1 -> Number = singular, Items = [] ; Number = plural, Items = [numeral(Numeral, [])] )
    ).

frame_word(past, 'the past').
frame_word(coming, 'the next').
frame_word(first, 'the first').
frame_word(last, 'the last').

% 来年の春 → next spring
season_of_year(Offset, noun(Season, _, _, _), _, Text) :-
    Place is Offset + 2, nth1(Place, ['last ', 'this ', 'next '], Word), atom_concat(Word, Season, Text).

% 1990年代 → the 1990s
decade_noun(Digits, noun(Lemma, '', '', [plural_only])) :- atom_concat(Digits, s, Lemma).

% 1日おきに → every other day; 1週間ごとに → every week
each_period(Which, noun(Unit, _, _, _), Text) :-
    ( Which == second -> Start = 'every other ' ; Start = 'every ' ), atom_concat(Start, Unit, Text).

% 私たち3人 → the three of us
counted_pronoun(pronoun(Person, _, _), Value, word(Text, [number(plural)])) :-
    number_text(Value, Number), nth1(Person, [' of us', ' of you', ' of them'], Group),
    atom_concat('the ', Number, Start), atom_concat(Start, Group, Text).

% 平日の午後 → weekday afternoons
day_part_of_days(Days, Part, np(qterm(quant, bare, plural, _), Noun, [compound(Days)])) :-
    ( Part == night -> Noun = evening ; Part \== noon, day_part_noun(Part, Noun) ).

weekday_noun(Day, noun(Name, '', '', [countable])) :-
    nth1(Day, ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'], Name).

% 田中家 → the Tanaka family
family_named(Name, np(qterm(quant, def, singular, _), family, [compound(noun(Name, '', '', []))])).
couple_named(Name, name(Text, [human, number(plural)])) :- atom_concat('Mr. and Mrs. ', Name, Text).

with_else(word(Lemma, Items), word(Lemma, [adv(else, manner, [])|Items])).

percent_adjective(Value, Text) :-
    number_codes(Value, Codes), atom_codes(Digits, Codes), atom_concat(Digits, ' percent', Text).

% 3倍の広さ → three times the size
multiple(Kind, Value, bare, Determiner, []) :-
    ( Value == 2 -> Times = twice ; number_text(Value, Number), atom_concat(Number, ' times', Times) ),
    memberchk(Kind-Rest, [size-' the', many-' as many', much-' as much']), atom_concat(Times, Rest, Determiner).

portion_noun(Portion, noun(Portion, '', '', [countable])).

% 環境問題 → environmental problems: some nouns give way to their adjective.
first_part(Noun, Item) :-
    (   Noun = noun(Lemma, _, _, _), adjective_of(Lemma, Adjective) -> Item = compound(noun(Adjective, '', '', []))
    ;   Item = compound(Noun)
    ).

adjective_of('online meeting', online).
adjective_of(economy, economic).
adjective_of(society, social).
adjective_of(politics, political).
adjective_of(education, educational).
adjective_of(finance, financial).
adjective_of(culture, cultural).
adjective_of(environment, environmental).
adjective_of('medical care', medical).
adjective_of(industry, industrial).
adjective_of(religion, religious).
adjective_of(law, legal).
adjective_of(agriculture, agricultural).
adjective_of('foreign country', foreign).
adjective_of(region, regional).
adjective_of(center, central).
adjective_of(individual, personal).
adjective_of(electron, electronic).
adjective_of(electricity, electric).
adjective_of(spirit, mental).
adjective_of(nation, national).
adjective_of(woman, female).
adjective_of(man, male).
adjective_of(tradition, traditional).
adjective_of(crime, criminal).
adjective_of(chemistry, chemical).

% 年2回 → twice a year
times_per(Value, Period, Text) :-
    ( times_word(Value, Times) -> true ; number_text(Value, Number), atom_concat(Number, ' times', Times) ),
    memberchk(Period-Per, ['日'-' a day', '週'-' a week', '月'-' a month', '年'-' a year']), atom_concat(Times, Per, Text).

bound_word('足らず', 'less than').
bound_word('平均', 'an average of').
bound_word('合計', 'a total of').
bound_word('計', 'a total of').
