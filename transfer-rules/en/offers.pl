% 朝食はお付けしますか → Shall I include breakfast? Whoever humbly asks about their own act offers it.
tense_and_aspect([], Traits, Items, [shall], Items) :-
    context(question), link(main), register(humble), subject(person(1, _, _, _)),
    \+ memberchk(existential, Traits), \+ memberchk([tense(conditional)|_], Items), !.
