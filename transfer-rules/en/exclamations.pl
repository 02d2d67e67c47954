% なんて and 何と: English opens with "how" or "what", and だろう adds no doubt.

% この花は何と美しいのだろう → How beautiful this flower is.
transfer(clause(adjective(Word), Operators0, Parts0) ==> Target) :-
    take_adverb(How, Parts0, Parts), has(How, exclaims), exclaimed(Operators0, Operators),
    entry(Word, adj, Lemma, Frame, Traits), \+ memberchk(verbal, Traits), !,
    build_clause(be, Frame, [state], Operators,
        [item([mood(declarative), predicative(adj(Lemma, [intensifier(how), wh]))])|Parts], Target).

% なんて親切な人だろう → What a kind person.
transfer(clause(copula, Operators, Parts) ==> focus(what, Phrase, '')) :-
    without_guesses(Parts, [arg(predicate, np(Q, Word, [quality(Quality, [adverb(How, [])])], Cues), _)]),
    has(How, exclaims), exclaimed(Operators, []), !,
    Phrase = np(qterm(_, indef, _, _), _, _), transfer(np(Q, Word, [quality(Quality, [])], Cues) ==> Phrase).

exclaimed(Operators0, Operators) :-
    ( link(main) ; link(quote) ), \+ context(negative),
    ( selectchk(probably, Operators0, Operators) -> true ; \+ context(question), Operators = Operators0 ), !.
