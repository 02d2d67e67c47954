% Numerals that stand without a noun, and measures (Siegel, section 3.2).

transfer(np(_, '', [count(Value, _, Details)], _) ==> text(Text, [])) :-
    memberchk(vague(_), Details), vague_magnitude(Value, Text).
transfer(np(_, '', [count(Value, _, _)], _) ==> text(Value, [])).
transfer(np(_, '', Modifiers0, _) ==> word(Value, Items)) :-
    selectchk(count(Value, _, _), Modifiers0, Modifiers), modifiers(Modifiers, '', qterm(_, _, _, _), Items).

% 研究員の一人 → einer unserer Forscher
transfer(np(_, Counter, [of(Role, np(Q, Noun, Modifiers, Cues)), count(1, Counter, [])], _) ==> word(One, [gender(Gender), pp(of, Group, complement)])) :-
    has(Counter, classifier), memberchk(Role, ['の', postposition('のうち'), postposition('の中')]),
    transfer(np(Q, Noun, Modifiers, [partitive, plural_suffix|Cues]) ==> Group),
    ( Group = np(_, noun(_, Gender, _, _), _), Gender \== '' -> true ; Gender = m ),
    word(one, One), note(expressed(1)).

% 5階 → the fifth floor
transfer(np(Q, Counter, Modifiers0, Cues) ==> Target) :-
    selectchk(count(Value, Counter, Details), Modifiers0, Modifiers),
    has(Counter, ordinal), \+ memberchk(ordinal, Details), \+ memberchk(vague(_), Details), !,
    append(Modifiers, [count(Value, Counter, [ordinal|Details])], Ordinal),
    transfer(np(Q, Counter, Ordinal, Cues) ==> Target).

% 305号室 → room 305
transfer(np(_, Counter, Modifiers0, _) ==> np(qterm(quant, bare, singular, _), Noun, [apposition(text(Value, []))|Items])) :-
    selectchk(count(Value, Counter, []), Modifiers0, Modifiers), has(Counter, label),
    entry(Counter, counter, Noun, _, _), modifiers(Modifiers, Counter, qterm(_, _, _, _), Items).

% A社 → company A; 会議室3 → meeting room 3
transfer(np(Q, Word, [apposition(Label)], _) ==> np(qterm(quant, bare, singular, _), Noun, [apposition(Phrase)])) :-
    ( Label = text(_, []) ; Label = np(_, '', _, _) ), transfer(np(Q, Word) ==> np(_, Noun)), transfer(Label ==> Phrase).

% 気温は30度です → 30 degrees
transfer(np(Q, '度', [count(Value, '度', Details)], Cues) ==> np(Qterm, Degree, [Numeral])) :-
    ( memberchk(role(predicate), Cues) ; Value > 9 ), !,
    ( Value == 1, Details == [] -> Number = singular ; Number = plural ),
    Q = qterm(quant, _, _, _), Qterm = qterm(quant, bare, Number, _), degree_noun(Degree), numeral(Value, Details, Qterm, Numeral).

% 二回 → twice
transfer(np(_, Counter, [count(Value, Counter, [])], _) ==> adv(Text, manner, [])) :-
    has(Counter, times), times_word(Value, Text), note(expressed(Value)).
transfer(np(_, Counter, [count(1, Counter, [vague(Kind)])], _) ==> Adverb) :- has(Counter, times), vague_times(Kind, Adverb).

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

% コーヒーを二杯 → two cups of coffee
transfer(np(Q, Noun, Modifiers0, Cues) ==> np(Qterm, Measure, [measured(Measured)|Items])) :-
    selectchk(count(Value, Counter, Details), Modifiers0, Modifiers), Counter \== Noun, has(Counter, measure),
    \+ memberchk(ordinal, Details),
    transfer(np(_, Counter, [count(Value, Counter, Details)], Cues) ==> np(Qterm, Measure, Items)),
    transfer(np(Q, Noun, Modifiers, [measured]) ==> Measured).
