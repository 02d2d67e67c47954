% Equivalents that follow the speech act, not the words (Siegel, section 3.1).

% 月曜日の午後はいかがですか → How about Monday afternoon?
transfer(clause(copula, Operators, Parts0) ==> Target) :-
    speech_act(propose), link(main), \+ memberchk(past, Operators),
    take_arg(predicate, adverb('どう', _), Parts0, Parts1),
    proposal(Parts1, Target).

% 来週はどんな予定になりますか → How about next week?
transfer(clause(verb('なる'), [], Parts0) ==> Target) :-
    speech_act(propose),
    take_arg('に', np(_, '予定', [determiner('どんな')], _), Parts0, Parts1),
    proposal(Parts1, Target).

% 田中と申します, 田中といいます → My name is Tanaka.
transfer(clause(verb(Head), [], Parts) ==> Target) :-
    has(Head, introduces), introduction(Parts, Target).
transfer(clause(verb(Head), [], Parts) ==> Target) :-
    has(Head, utters), has_arg('と', name(_, _, _, _), Parts), introduction(Parts, Target).

introduction(Parts0, Target) :-
    take_arg(_, pronoun('こちら', []), Parts0, Parts), !, introduction(Parts, Target).
introduction(Parts0, Target) :-
    take_any_arg(Role, Name, Parts0, Parts1), memberchk(Role, ['と', quote]), Name \= embedded(_, _, _),
    take_arg('が', person(1, _, _, _), Parts1, Parts2),
    ( take_guess('に', Parts2, Parts) -> true ; Parts = Parts2 ),
    word(name, Noun), word(be, Be),
    Subject = np(qterm(quant, def, singular, _), Noun, [possessor(pronoun(1, singular, []))]),
    build_clause(Be, [], [state], [], [item(subject(Subject)), arg(predicate, Name, [])|Parts], Target).

% この案をどう思いますか → What do you think of this plan?
transfer(clause(verb(Head), Operators, Parts0) ==> Target) :-
    has(Head, believes), take_arg(adverb, adverb('どう', _), Parts0, Parts1),
    (   take_any_arg(Role, Matter, Parts1, Parts2), memberchk(Role, ['を', postposition('について')])
    ->  Parts = [arg('を', Matter, [])|Parts2]
    ;   Parts = Parts1
    ),
    opinion(Parts, Verb, Preposition), word(what, What),
    build_clause(Verb, ['を'=prep(Preposition)], [state], Operators, [item(object(word(What, [wh])))|Parts], Target).

% どうしましょう → What shall we do?
transfer(clause(verb('する'), Operators, Parts0) ==> Target) :-
    take_arg(adverb, adverb('どう', _), Parts0, Parts1),
    (   take_arg('を', Matter, Marks, Parts1, Parts2), Marks \== [guessed]
    ->  word(with, With), Parts = [arg('を', Matter, [])|Parts2]
    ;   ( take_arg('を', _, Parts1, Parts) -> true ; Parts = Parts1 ), With = ''
    ),
    word(do, Do), word(what, What),
    build_clause(Do, ['を'=prep(With)], [], Operators, [item(object(word(What, [wh])))|Parts], Target).

% 午後の予定はどうなっていますか → How does the afternoon look?
transfer(clause(verb('なる'), [], Parts) ==> Target) :-
    context(question), has_arg(adverb, adverb('どう', _), Parts), has('なる', state), \+ has_role('に', Parts),
    word(look, Look), build_clause(Look, [], [state], [], Parts, Target).

% 案内に10時と書いてある → The notice says 10 o'clock.
transfer(clause(verb(Head), [resultative|Operators], Parts0) ==> Target) :-
    has(Head, inscribes), take_any_arg(Role, Content, Parts0, Parts1), memberchk(Role, ['と', quote]), !,
    without_guesses(Parts1, Parts), reads(Verb, Frame),
    build_clause(Verb, Frame, [state], Operators, [arg(content, Content, [])|Parts], Target).

% 遅れて申し訳ないのですが → I'm sorry for being late. The cause takes the place of "but".
transfer(formula(Word, [embedded(_, Index, _)]) ==> word(Text, [Cause])) :-
    entry(Word, phrase, Opening, _, _), ( atom_concat(Text, ', but', Opening) ; atom_concat(Text, ', aber', Opening) ),
    !,
    formula_cause(Index, Cause).

% 小林です → This is Kobayashi.
transfer(clause(copula, [], Parts0) ==> Target) :-
    link(main), has_arg(predicate, Caller, Parts0),
    ( Caller = name(_, _, Type, _), Type \== place -> true 
    ; context(announces), is_a(Caller, concrete) -> true
    ; Caller = np(_, _, [compound(name(_, _, person, _))], _), register(polite)
    ),
    take_arg('が', person(3, _, _, _), [guessed], Parts0, Parts),
    word(be, Be), caller(Subject),
    build_clause(Be, [], [state], [], [item(subject(Subject))|Parts], Target).

% 早めにお願いします → Please do it early.
transfer(clause(verb(Head), [], Parts0) ==> Target) :-
    has(Head, petitions), without_guesses(Parts0, Parts), Parts = [_|_], \+ context(timed),
    \+ ( member(arg(Role, _, _), Parts), Role \== adverb, Role \== manner ),
    ( has_role(manner, Parts) ; has_arg(adverb, adverb(Word, _), Parts), ( has(Word, manner) ; has(Word, when) ) ), !,
    asked_to_do(Parts, Target).

% 月末までにお願いします → Please do it by the end of the month.
transfer(clause(verb('お願いする'), [], Parts0) ==> Target) :-
    without_guesses(Parts0, Parts), Parts = [arg(postposition('までに'), _, _)], !, asked_to_do(Parts, Target).

asked_to_do(Parts, Target) :-
    word(do, Do), You = subject(pronoun(2, singular, [])), It = object(pronoun(3, singular, [])),
    build_clause(Do, [], [], [request], [item(You), item(It)|Parts], Target).

% 3時でお願いします → At 3, please; 予約をお願いしたい → I would like a reservation.
transfer(clause(verb(Head), Operators0, Parts0) ==> Target) :-
    has(Head, petitions), take_arg('が', person(1, _, _, _), Parts0, Parts1),
    ( take_guess('に', Parts1, Spoken) -> true ; Spoken = Parts1 ),
    chosen_option(Spoken, Parts2),
    \+ has_role('に', Parts2), \+ memberchk(past, Operators0), Parts2 \== [],
    ( has_role('を', Parts2) -> Wish = thing ; Wish = arrangement ),
    ( context(question) -> Form = question ; Form = statement ),
    polite_wish(Wish, Form, Verb, Operators, Items),
    build_clause(Verb, [], [state], Operators, [item(Items), item(subject(Subject))|Parts2], Target),
    ( Wish == arrangement, Form == question -> Subject = pronoun(1, plural, []) ; Subject = pronoun(1, singular, []) ).

% 窓側でお願いします → I would like the window side.
chosen_option(Parts0, [arg('を', Option, [])|Parts]) :-
    \+ has_role('を', Parts0), take_arg('で', Option, Parts0, Parts), Option = np(_, _, _, Cues),
    \+ memberchk(numeral(_), Cues),
    \+ ( member(Means, [language, message, money, machine, building]), is_a(Option, Means) ), !.
chosen_option(Parts, Parts).

proposal(Parts0, Target) :-
    without_guesses(Parts0, Spoken),
    % 来週のご都合はいかがですか proposes the time, not the diary.
    (   take_arg('が', np(_, Diary, Modifiers, _), Spoken, Others), has(Diary, 'ones-diary'),
        (   Modifiers = [of('の', Time)], is_a(Time, time) -> Parts1 = [arg(time, Time, [])|Others]
        ;   has_role(time, Others), Parts1 = Others
        )
    ->  note(expressed(Diary))
    ;   Parts1 = Spoken
    ),
    (   take_arg('が', Value, Parts1, Parts) -> true
    ;   take_any_arg(Role, Value, Parts1, Parts), memberchk(Role, [time, 'で', 'から'])
    ),
    % 学校はどう asks how it is going.
    \+ ( member(Class, [state, weather, institution, work, kin]), is_a(Value, Class), Value = np(_, _, _, _) ),
    how_about(Value, Parts, Target).

% 部長、… → Boss, … Neither target calls someone by their post.
fragment(arg(vocative, np(_, Word, [], _), _), text(Address, [])) :-
    has(Word, 'boss-title'), word(boss, Address), note(expressed(Word)).
