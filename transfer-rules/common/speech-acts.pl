% Equivalents that follow the speech act, not the words (Siegel, section 3.1).

% 月曜日の午後はいかがですか → How about Monday afternoon?
transfer(clause(copula, Operators, Parts0) ==> Target) :-
    speech_act(propose), link(main), \+ memberchk(past, Operators),
    selectchk(arg(predicate, adverb('どう', _), _), Parts0, Parts1),
    proposal(Parts1, Target).

% 来週はどんな予定になりますか → How about next week?
transfer(clause(verb('なる'), [], Parts0) ==> Target) :-
    speech_act(propose),
    selectchk(arg('に', np(_, '予定', [determiner('どんな')], _), _), Parts0, Parts1),
    proposal(Parts1, Target).

% 田中と申します → My name is Tanaka.
transfer(clause(verb('申す'), [], Parts0) ==> Target) :-
    selectchk(arg(Role, Name, _), Parts0, Parts1), memberchk(Role, ['と', quote]), Name \= embedded(_, _, _),
    selectchk(arg('が', person(1, _, _, _), _), Parts1, Parts2),
    ( selectchk(arg('に', _, [guessed]), Parts2, Parts) -> true ; Parts = Parts2 ),
    word(name, Noun), word(be, Be),
    Subject = np(qterm(quant, def, singular, _), Noun, [possessor(pronoun(1, singular, []))]),
    build_clause(Be, [], [state], [], [item(subject(Subject)), arg(predicate, Name, [])|Parts], Target).

% 小林です → This is Kobayashi.
transfer(clause(copula, [], Parts0) ==> Target) :-
    link(main), memberchk(arg(predicate, name(_, _, person, _), _), Parts0),
    selectchk(arg('が', person(3, _, _, _), [guessed]), Parts0, Parts),
    word(be, Be), caller(Subject),
    build_clause(Be, [], [state], [], [item(subject(Subject))|Parts], Target).

% 3時でお願いします → At 3, please; 予約をお願いしたい → I would like a reservation.
transfer(clause(verb('お願いする'), Operators0, Parts0) ==> Target) :-
    selectchk(arg('が', person(1, _, _, _), _), Parts0, Parts1),
    ( selectchk(arg('に', _, [guessed]), Parts1, Parts2) -> true ; Parts2 = Parts1 ),
    \+ memberchk(arg('に', _, _), Parts2), \+ memberchk(past, Operators0), Parts2 \== [],
    ( memberchk(arg('を', _, _), Parts2) -> Wish = thing ; Wish = arrangement ),
    ( context(question) -> Form = question ; Form = statement ),
    polite_wish(Wish, Form, Verb, Operators, Items),
    build_clause(Verb, [], [state], Operators, [item(Items), item(subject(Subject))|Parts2], Target),
    ( Wish == arrangement, Form == question -> Subject = pronoun(1, plural, []) ; Subject = pronoun(1, singular, []) ).

proposal(Parts0, Target) :-
    ( selectchk(arg('が', _, [guessed]), Parts0, Parts1) -> true ; Parts1 = Parts0 ),
    ( selectchk(arg('が', Value, _), Parts1, Parts) -> true ; selectchk(arg(Role, Value, _), Parts1, Parts), memberchk(Role, [time, 'で', 'から']) ),
    \+ is_a(Value, state), \+ is_a(Value, weather),
    how_about(Value, Parts, Target).
