% An amount stands for the thing that the Japanese leaves out.

% 30部お渡しします → I'll give you 30 copies; あと5枚必要です → Five more sheets are needed.
transfer(clause(Head, Operators, Parts0) ==> Target) :-
    take_arg(extent, Amount, Marks, Parts0, Parts1), Amount = np(_, Counter, _, _),
    entry(Counter, counter, _, _, Traits), \+ any_of([abstract, times, age, ordinal, person], Traits),
    Head \== copula, left_out(Head, Operators, Parts1, Role, Parts), !,
    transfer(clause(Head, Operators, [arg(Role, Amount, Marks)|Parts]) ==> Target).

left_out(_, _, Parts0, Role, Parts) :-
    member(Role, ['を', 'が']), take_arg(Role, person(3, _, Kind, []), [guessed], Parts0, Parts),
    ( Kind == none ; Kind = thing(_) ).
left_out(verb(Verb), Operators, Parts, 'を', Parts) :-
    has(Verb, tr), \+ has_role('を', Parts), \+ memberchk(passive, Operators).
