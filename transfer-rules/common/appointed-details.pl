% The particulars of a booking, given in a row with no verb of their own.

% 5日に3名です → On the 5th, for three people. 3名でお願いします → For three people, please.
transfer(clause(verb(Word), _, Parts0) ==> text(Text, [slots(Phrases)])) :-
    any_arg(_, _, Marks, Parts0), memberchk(detail, Marks), \+ has_role(linked, Parts0), !,
    without_guesses(Parts0, Parts), listed_details(Parts, 0, Pieces, Phrases),
    ( has(Word, petitions) -> closing_please(Please) ; Please = '' ),
    atom_concat(Pieces, Please, Text).

listed_details([], _, '', []).
listed_details([arg(Role, Value, _)|Parts], Index, Text, [Phrase|Phrases]) :-
    part(arg(Role, Value, []), [], [], Phrase),
    number_codes(Index, Digits), append([0'{|Digits], [0'}], Codes), atom_codes(Slot, Codes),
    detail_joint(Role, Parts, Joint), Next is Index + 1, listed_details(Parts, Next, Rest, Phrases),
    atom_concat(Slot, Joint, Start), atom_concat(Start, Rest, Text).

detail_joint(_, [], '') :- !.
detail_joint(adverb, _, ' ') :- !.
detail_joint('から', [arg('まで', _, _)|_], ' ') :- !.
detail_joint(time, [arg(time, _, _)|_], ' ') :- !.
detail_joint(_, _, ', ').

closing_please(', please') :- target(en).
closing_please(', bitte') :- target(de).
