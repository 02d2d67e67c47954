% Endings that change the verb or the link in both languages.

% この酒を飲んでみたい → I want to try this sake.
transfer(clause(verb(Word), Operators0, Parts) ==> Target) :-
    context(tries), sampling(Word, Verb), !,
    ( selectchk('try-out', Operators0, Operators) -> true ; Operators = Operators0 ),
    build_clause(Verb, [], [], Operators, Parts, Target).

% 高くても安くても → even if it is expensive or cheap; 電話するかメールを送る → call or send an email
linked(Link, Index, Summary, _, coordinated(embedded(Index, Items), Or)) :-
    ( Link == or ; Link == 'even-if', link('even-if') ), word(or, Or),
    ( memberchk(same_subject, Summary) -> Items = [shares_subject] ; Items = [] ).
