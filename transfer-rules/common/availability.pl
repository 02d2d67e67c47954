% Whether a time suits someone, and when things start: the stock of every appointment dialogue.

% 金曜は大丈夫です → Friday is fine; Am Freitag passt es mir.
transfer(clause(adjective(Word), Operators, Parts) ==> Target) :-
    verdict(Word, Verdict), \+ memberchk(hearsay, Operators), judged_time(Parts, Time, Rest),
    suits_person(Verdict, Time, Operators, Rest, Target).
transfer(clause(verb(Word), Operators, Parts) ==> Target) :-
    verdict(Word, Verdict), judged_time(Parts, Time, Rest), suits_person(Verdict, Time, Operators, Rest, Target).

% 明日は会議だから無理です → It won't work; 3時からなら大丈夫 → Ab 3 Uhr geht es.
transfer(clause(adjective(Word), Operators, Parts0) ==> Target) :-
    take_guess('が', Parts0, Parts), \+ link(relative), \+ memberchk(not, Operators),
    (   has(Word, 'ruled-out') -> Polarity = negated
    ;   has(Word, accepts), any_arg(Role, Time, Parts), Role \== 'に', is_a(Time, calendar) -> Polarity = []
    ),
    word(work_out, Verb), build_clause(Verb, [], [state], Operators, [item(Polarity)|Parts], Target).

% 木曜日でお願いできますか → Would Thursday work for you?
transfer(clause(verb(Head), Operators, Parts0) ==> Target) :-
    has(Head, petitions), \+ memberchk(past, Operators), without_guesses(Parts0, Parts1),
    take_any_arg(Role, Time, Parts1, Parts), memberchk(Role, ['で', time, 'から']), is_a(Time, time),
    \+ ( any_arg(Other, _, Parts), memberchk(Other, ['を', 'に']) ),
    (   context(question) -> suits_person(good, arg(time, Time, []), [], Parts, Target)
    ;   settle_on(arg(Role, Time, []), Parts, Target)
    ).

% 3時にお待ちしております → We look forward to seeing you at 3.
transfer(clause(verb(Head), [progressive], Parts0) ==> Target) :-
    has(Head, 'looks-forward'),
    register(humble), link(main), \+ ( any_arg('を', _, Marks, Parts0), Marks \== [guessed] ),
    without_guesses(Parts0, Parts), awaits(Verb), Guest = object(pronoun(2, singular, [])),
    build_clause(Verb, [], [state], [], [item(subject(pronoun(1, plural, []))), item(Guest)|Parts], Target).

% 都合が悪ければ → if you can't make it
transfer(clause(adjective(Head), Operators0, Parts0) ==> Target) :-
    has(Head, inconvenient), take_guess('が', Parts0, Parts), \+ link(relative),
    ( Operators0 == [become, past] -> Operators = []
    ; Operators0 = [become|Operators] -> true ; Operators = Operators0 ),
    diary_owner(Owner), word(be_prevented, Verb),
    build_clause(Verb, [], [state, sein], Operators, [item(subject(Owner))|Parts], Target).

% 会議は2時からです → The meeting starts at 2.
transfer(clause(copula, Operators, Parts0) ==> Target) :-
    \+ context(range), take_any_arg('から', Time, Marks, Parts0, Parts), memberchk(predicate, Marks),
    is_a(Time, calendar), !,
    word(start, Start), build_clause(Start, [], [state], Operators, [arg(time, Time, [])|Parts], Target).

% 10時から始めます → We start at 10.
transfer(clause(verb(Word), Operators, Parts0) ==> Target) :-
    has(Word, commences), \+ context(range),
    take_arg('から', Time, Marks, Parts0, Parts), is_a(Time, calendar), !,
    transfer(clause(verb(Word), Operators, [arg(time, Time, Marks)|Parts]) ==> Target).

% では3時ということで → Then let's say 3 o'clock.
transfer(clause(copula, [settled], Parts0) ==> Target) :-
    without_guesses(Parts0, Parts1),
    (   take_any_arg(predicate, Time, Parts1, Parts2), is_a(Time, calendar) -> Parts = [arg(time, Time, [])|Parts2]
    ;   Parts = Parts1
    ),
    agreed_on(Verb, Items),
    build_clause(Verb, [], [state], [], [item(subject(pronoun(1, plural, []))), item(Items)|Parts], Target).

% 何時にどこで → when and where
transfer(clause(verb(Word), Operators, Parts0) ==> Target) :-
    context(wh), take_arg(time, pronoun(When, []), Parts0, Parts1), has(When, wh),
    take_arg(_, pronoun('どこ', []), Parts1, Parts), !,
    word(when_and_where, Text),
    transfer(clause(verb(Word), Operators, [item(adv(Text, when, [wh]))|Parts]) ==> Target).

verdict(Word, _) :- has(Word, business), !, fail.
verdict(Word, good) :- ( has(Word, accepts) ; has(Word, suitable) ), !.
verdict(Word, hard) :- has(Word, awkward), !.
verdict(Word, bad) :- ( has(Word, refuses) ; has(Word, inconvenient) ), !.

% The time is the subject, or else there is no subject but a time.
judged_time(Parts0, arg(time, Time, Marks), Parts) :-
    \+ link(relative), without_guesses(Parts0, Spoken),
    (   take_any_arg(adverb, adverb(Little, _), Spoken, Parts1), has(Little, slightly) -> true
    ;   Parts1 = Spoken
    ),
    % 私は: whose diary it is shows in the verdict.
    (   take_any_arg(Role0, Owner, Parts1, Parts2), memberchk(Role0, ['が', 'は']), takes_part(Owner) -> true
    ;   Parts2 = Parts1
    ),
    (   take_any_arg(adverb, Time, Parts2, Others), Time = adverb(Any, []), has(Any, 'any-time')
    ->  Marks = [option],
        ( take_arg('が', Span, Others, Rest) -> is_a(Span, time), Parts = [arg(time, Span, [])|Rest] ; Parts = Others )
    ;   take_arg('が', Time, Marks, Parts2, Parts) -> is_a(Time, time)
    ;   take_arg(postposition('中'), Time, [topic], Parts2, Parts) -> Time = time(_, _), Marks = [topic]
    ;   take_arg(time, Time, Marks, Parts2, Parts)
    ),
    \+ ( any_arg(Role, _, Parts), memberchk(Role, ['に', 'を', 'は']) ).

takes_part(person(Person, _, _, _)) :- Person < 3.
takes_part(np(_, Word, [], _)) :- has(Word, speaker).

% A question is about the hearer's diary, a statement about the speaker's.
diary_owner(pronoun(2, singular, [])) :-
    ( context(question) ; context(echo) ; register(honorific) ; link(if) ; link(when) ), !.
diary_owner(pronoun(1, singular, [])).

slightly([intensifier(Little)]) :- any_word(slightly), !, word(a_little, Little).
slightly([]).

preferred_time(Marks, Parts) :- ( memberchk('の方', Marks) ; has_role('より', Parts) ), !.
