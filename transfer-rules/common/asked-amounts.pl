% どのくらい遅れますか → How late will you be?
transfer(clause(verb(Head), Operators0, Parts0) ==> Target) :-
    has(Head, 'runs-late'),
    take_any_arg(_, pronoun(Amount, []), Parts0, Parts), has(Amount, wh), has(Amount, quantifier), !,
    ( selectchk(looks, Operators0, Operators) -> true ; Operators = Operators0 ),
    how_late(Verb, Items), build_clause(Verb, [], [state, sein], Operators, [item(Items)|Parts], Target).

% 駅まではどのくらいですか → How far is it to the station?
transfer(clause(copula, Operators, Parts0) ==> Target) :-
    take_arg(predicate, pronoun('どのくらい', []), Parts0, Parts),
    any_arg(Role, Place, Parts), memberchk(Role, ['まで', 'から']), is_a(Place, place), !,
    word(be, Be), how_far(Far),
    build_clause(Be, [], [state, sein], Operators, [item(adv(Far, manner, [wh]))|Parts], Target).

how_late(be, [adv('how late', manner, [wh]), tense(future)]) :- target(en).
how_late(kommen, [adv('wie viel später', manner, [wh])]) :- target(de).

how_far('how far') :- target(en).
how_far('wie weit') :- target(de).
