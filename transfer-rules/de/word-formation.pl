% German compounds, names and measures that stand before a noun.

link_word(for, 'für+acc').
link_word(having, 'mit+dat').
link_word(about, 'über+acc').
link_word(on_topic, 'zu+dat').
link_word(on_day, 'an+dat').
link_word(against, 'gegen+acc').
link_word(depicting, 'von+dat').
link_word(key_to, 'zu+dat').
link_word(answer_to, 'auf+acc').
link_word(change_to, 'auf+acc').
link_word(request_for, 'um+acc').
link_word(before, 'vor+dat').
link_word(after, 'nach+dat').
link_word(called, 'namens+nom').
link_word(per, 'pro+acc').
link_word(only, nur).
link_word(or_later, 'oder später').
link_word(which, welch).

% さくら歯科 → die Zahnarztpraxis Sakura; ひまわり銀行 → die Himawari-Bank
named_place(Word, Name, Noun, Items, np(qterm(quant, def, singular, _), Noun, [Label|Items])) :-
    (   has(Word, 'joins-name') -> Label = compound(noun(Name, '', '', []))
    ;   Label = apposition(name(Name, []))
    ).

lettered(Word, Noun, Letter, Items,
        np(qterm(quant, Article, singular, _), Noun, [apposition(name(Letter, []))|Items])) :-
    ( has(Word, company), Items == [] -> Article = bare ; Article = def ).

% 2時間の会議 → eine zweistündige Besprechung; 5歳の息子 → ein fünfjähriger Sohn
measure_adjective(Value, Counter, Text) :-
    lasting(Counter, Suffix),
    (   Value == 1 -> Number = ein
    ;   small_number(Value, Number) -> true
    ;   number_text(Value, Digits), atom_concat(Digits, '-', Number)
    ),
    atom_concat(Number, Suffix, Text).

lasting('分', 'minütig').
lasting('時間', 'stündig').
lasting('日', 'tägig').
lasting('週間', 'wöchig').
lasting('か月', monatig).
lasting('年', 'jährig').
lasting('歳', 'jährig').

amount_text(1, noun(Unit, Gender, _, _), Text) :-
    !, memberchk(Gender-One, [m-'einen ', f-'eine ', n-'ein ']), atom_concat(One, Unit, Text).
amount_text(Value, noun(_, _, Plural, _), Text) :-
    ( Value == several -> Number = einige ; number_text(Value, Number) ), atom_concat(Number, ' ', Start),
    atom_concat(Start, Plural, Text).

% 半日 → ein halber Tag; 1時間半 → anderthalb Stunden
with_half(0, _, qterm(quant, indef, singular, _), [adj(halb, [])]) :- !.
with_half(1, _, qterm(quant, bare, plural, anderthalb), []) :- !.
with_half(Whole, _, qterm(quant, bare, plural, Text), []) :-
    small_number(Whole, Number), atom_concat(Number, einhalb, Text).

% ここ3年 → die letzten drei Jahre. The numeral joins the noun, to stand after the adjective.
framed_period(Frame, Numeral, noun(Unit, Gender, Plural, Properties),
        np(qterm(quant, def, Number, _), noun(Lemma, Gender, Plural, Properties), [adj(Word, [])])) :-
    frame_word(Frame, Word),
    ( Numeral == 1 -> Number = singular ; Number = plural ),
    (   ( Numeral == several ; Numeral == 1 ) -> Lemma = Unit
    ;   number_text(Numeral, Text), atom_concat(Text, ' ', Start), atom_concat(Start, Unit, Lemma)
    ).

frame_word(past, letzt).
frame_word(coming, 'nächst').
frame_word(first, erst).
frame_word(last, letzt).

% 来年の春 → nächsten Frühling. Only as an adverbial, since other cases need other endings.
season_of_year(Offset, noun(Season, _, _, _), Cues, Text) :-
    memberchk(role(time), Cues), Place is Offset + 2, nth1(Place, ['letzten ', 'diesen ', 'nächsten '], Word),
    atom_concat(Word, Season, Text).

% 1990年代 → die 1990er-Jahre
decade_noun(Digits, noun(Lemma, pl, Lemma, [plural_only])) :- atom_concat(Digits, 'er-Jahre', Lemma).

% 1日おきに → jeden zweiten Tag; 1週間ごとに → jede Woche
each_period(Which, noun(Unit, Gender, _, _), Text) :- each_word(Which, Gender, Start), atom_concat(Start, Unit, Text).

each_word(first, m, 'jeden ').
each_word(first, f, 'jede ').
each_word(first, n, 'jedes ').
each_word(second, m, 'jeden zweiten ').
each_word(second, f, 'jede zweite ').
each_word(second, n, 'jedes zweite ').

% 私たち3人 → wir drei
counted_pronoun(Pronoun, Value, focus('', Pronoun, Number)) :- small_number(Value, Number).

% 平日の午後 → werktags nachmittags
day_part_of_days(noun(Days, _, _, _), Part, adv(Text, when, [])) :-
    ( Days == 'Wochenende' -> Start = 'am Wochenende ' ; Start = 'unter der Woche ' ),
    memberchk(Part-Adverb, [morning-morgens, forenoon-vormittags, noon-mittags, afternoon-nachmittags, evening-abends,
        night-abends]),
    atom_concat(Start, Adverb, Text).

weekday_noun(Day, noun(Name, m, Plural, [countable])) :-
    nth1(Day, ['Montag', 'Dienstag', 'Mittwoch', 'Donnerstag', 'Freitag', 'Samstag', 'Sonntag'], Name),
    atom_concat(Name, e, Plural).

% 田中家 → die Familie Tanaka
family_named(Name, np(qterm(quant, def, singular, _), 'Familie', [apposition(name(Name, []))])).
couple_named(Name, np(qterm(quant, def, singular, _), noun('Ehepaar', n, 'Ehepaare', [countable]),
        [apposition(name(Name, []))])).

with_else(Phrase, Target) :-
    ( Phrase = word(_, [wh|_]) -> Target = focus('', Phrase, sonst) ; Target = focus(sonst, Phrase, '') ).

% 子供の頃 → als Kind
part(arg(postposition('の時'), np(Q, Word, [], _), _), _, _,
        pp(als, np(qterm(quant, bare, singular, _), Noun, []), when)) :-
    has(Word, person), !, transfer(np(Q, Word) ==> np(_, Noun)).

% 明日の3時以降 → morgen ab 3 Uhr: the preposition governs only the clock.
part(arg(postposition(Word), time([Day|Fields], []), Marks), Frame, Traits, [pp(when, time(Date, []), when), Item]) :-
    memberchk(Word, ['以降', '過ぎ', '前']), \+ memberchk(predicate, Marks), \+ memberchk(Day, [day_part(_), hour(_)]),
    append(Date, [Start|Clock], [Day|Fields]), memberchk(Start, [day_part(_), hour(_)]), memberchk(hour(_), Fields), !,
    part(arg(postposition(Word), time([Start|Clock], []), []), Frame, Traits, Item), note(expressed(time)).

% 1階 → das Erdgeschoss
transfer(np(_, '階', Modifiers0, _) ==> np(qterm(quant, def, singular, _),
        noun('Erdgeschoss', n, 'Erdgeschosse', [countable]), Items)) :-
    selectchk(count(1, '階', []), Modifiers0, Modifiers), !, modifiers(Modifiers, '階', qterm(_, _, _, _), Items),
    note(expressed(1)).

percent_adjective(Value, Text) :-
    number_codes(Value, Codes), atom_codes(Digits, Codes), atom_concat(Digits, '-prozentig', Text).

% 3倍の広さ → die dreifache Größe
multiple(size, Value, def, _, adj(Text, [])) :-
    !, ( Value == 2 -> Text = doppelt ; number_text(Value, Number), atom_concat(Number, fach, Text) ).
multiple(Kind, Value, bare, Determiner, []) :-
    ( Value == 2 -> Times = doppelt ; number_text(Value, Number), atom_concat(Number, mal, Times) ),
    memberchk(Kind-Rest, [many-' so viele', much-' so viel']), atom_concat(Times, Rest, Determiner).

portion_noun(bottle, noun('Flasche', f, 'Flaschen', [countable])).
portion_noun(glass, noun('Glas', n, 'Gläser', [countable])).
portion_noun(bowl, noun('Schale', f, 'Schalen', [countable])).
portion_noun(slice, noun('Scheibe', f, 'Scheiben', [countable])).
portion_noun(sheet, noun('Blatt', n, 'Blatt', [countable])).
portion_noun(piece, noun('Stück', n, 'Stück', [countable])).

% オンライン授業 → Online-Unterricht
first_part(noun('Online-Treffen', _, _, _), compound(noun('Online', '', '', []))) :- !.
first_part(Noun, compound(Noun)).

% 年2回 → zweimal im Jahr
times_per(Value, Period, Text) :-
    times_word(Value, Times), memberchk(Period-Per, ['日'-' am Tag', '週'-' pro Woche', '月'-' im Monat', '年'-' im Jahr']),
    atom_concat(Times, Per, Text).

% 二つの案のどちら → welcher der zwei Vorschläge
transfer(pronoun('どちら', [of('の', Group)]) ==> word(welcher, [wh, gender(Gender), Item])) :-
    Group = np(_, _, _, _), modifier(of('の', Group), 'どちら', qterm(_, _, _, _), Item),
    ( Item = pp(_, np(_, noun(_, Gender, _, _), _), _), memberchk(Gender, [m, f, n]) -> true ; Gender = m ), !.

bound_word('足らず', knapp).
bound_word('平均', durchschnittlich).
bound_word('合計', insgesamt).
bound_word('計', insgesamt).
