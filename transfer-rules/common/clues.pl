% Murata and Nagao's scoring. Every rule that applies gives each category a possibility, 0 or 1, and a value. Values are
% summed; one possibility of 0 rules the category out. The highest sum wins, and of equal ones the first.

% The rules are keyed on a cue, or on is(Trait) for a class or flag of the noun itself.
reference_by_clues(noun(Word, Traits, Cues0), Choice, [score(indefinite, I), score(definite, D), score(generic, G)]) :-
    % The combined cascade has judged an earlier mention already.
    ( strategy('murata-nagao'), mentioned(Word, _) -> Cues = [mentioned|Cues0] ; Cues = Cues0 ),
    findall(Row, ( clue_key(Traits, Cues, Key), reference_clue(Key, Cues, Row) ), Rows),
    summed(Rows, Sums), Sums = row(_-I, _-D, _-G),
    best(Sums, indef, def, generic, Choice).

number_by_clues(noun(_, Traits, Cues0), Reference, Choice, Number,
    [score(singular, S), score(plural, P), score(uncountable, U)]) :-
    Cues = [reference(Reference), choice(Choice)|Cues0],
    findall(Row, ( clue_key(Traits, Cues, Key), number_clue(Key, Cues, Row) ), Rows),
    Rows \== [],
    summed(Rows, Sums), Sums = row(_-S, _-P, _-U),
    best(Sums, singular, plural, singular, Number).

clue_key(_, Cues, Cue) :- member(Cue, Cues).
clue_key(Traits, _, is(Trait)) :- member(Trait, Traits).

summed([], row(1-0, 1-0, 1-0)).
summed([row(A, B, C)|Rows], row(SumA, SumB, SumC)) :-
    summed(Rows, row(A0, B0, C0)), added(A, A0, SumA), added(B, B0, SumB), added(C, C0, SumC).

added(1-0, Sum, Sum) :- !.
added(Possible1-Value1, Possible2-Value2, Possible-Value) :-
    Possible is Possible1 * Possible2, Value is Value1 + Value2.

best(row(PA-A, PB-B, PC-C), First, Second, Third, Best) :-
    RankA is PA * (A + 1), RankB is PB * (B + 1), RankC is PC * (C + 1),
    ( RankA >= RankB, RankA >= RankC -> Best = First ; RankB >= RankC -> Best = Second ; Best = Third ).
