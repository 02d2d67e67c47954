% 朝食はお付けしますか → Shall I include breakfast? Whoever humbly asks about their own act offers it.
transfer(clause(verb(Word), [], Parts) ==> Target) :-
    context(question), link(main), register(humble), subject(person(1, _, _, _)), \+ has(Word, existential), !,
    transfer(clause(verb(Word), [shall], Parts) ==> Target).
