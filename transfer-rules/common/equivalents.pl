% Equivalents that hold no noun, so that no article or number is needed (Siegel, section 3.1).

% 早い時間に → früh; 遅い時間に → spät
transfer(np(_, '時間', [quality(Word, Degree)], Cues) ==> adv(Text, when, [])) :-
    memberchk(role(time), Cues), Degree == [], early_or_late(Word, Which), word(Which, Text).

early_or_late(Word, Which) :- ( has(Word, earlier) -> Which = early ; has(Word, later), Which = late ).

% 店は休みです → Das Geschäft ist geschlossen; 山本さんは休みです → Yamamoto is off.
transfer(clause(copula, Operators, Parts0) ==> Target) :-
    take_arg(predicate, np(_, Word, [], _), Parts0, Parts), has(Word, 'time-off'),
    has_arg('が', Subject, Parts),
    (   is_a(Subject, person) -> day_off(Verb, Items)
    ;   ( is_a(Subject, place) ; is_a(Subject, organisation) ), word(be, Verb), word(closed, Closed),
        Items = predicative(adj(Closed, []))
    ), !,
    build_clause(Verb, [], [state], Operators, [item(Items)|Parts], Target).

% 次の日は空いています → I am free the next day. A time is free for someone.
transfer(clause(verb(Head), Operators, Parts0) ==> Target) :-
    has(Head, 'lies-free'), has(Head, schedule), has(Head, state), \+ link(relative),
    take_arg('が', Value, Marks, Parts0, Parts1),
    (   Marks == [guessed] -> \+ is_a(Value, place), \+ is_a(Value, furniture), Parts2 = Parts1
    ;   is_a(Value, time), \+ Value = np(_, _, [quality(_, _)|_], _), Parts2 = [arg(time, Value, Marks)|Parts1]
    ),
    ( ( context(question) ; context(echo) ) -> Who = pronoun(2, singular, []) ; Who = pronoun(1, singular, []) ),
    word(be_free, Verb),
    build_clause(Verb, [], [state], Operators, [item(subject(Who))|Parts2], Target).

% 三時間かかります → It takes three hours. The amount is the object, whatever its particle.
transfer(clause(verb(Head), Operators, Parts0) ==> Target) :-
    has(Head, 'uses-up'),
    member(Role, [extent, 'を', 'が']), take_any_arg(Role, Amount, Marks, Parts0, Parts1), Marks \== [guessed],
    amount(Amount, Kind), !,
    ( take_arg(_, np(_, '時間', [], _), Parts1, Parts2) -> true ; Parts2 = Parts1 ),
    word(Kind, Verb),
    ( Kind == take_time, how_long(Amount, Item) -> Measure = item(Item) ; Measure = arg('を', Amount, Marks) ),
    without_guesses(Parts2, Parts),
    (   take_any_arg(_, Someone, Parts, _), is_a(Someone, person), Kind == take_time, target(en)
    ->  Frame = ['が'=iobj, 'は'=iobj]
    ;   take_any_arg(_, Someone, Parts, _), is_a(Someone, person), Kind == take_time
    ->  Frame = ['が'=prep('bei+dat'), 'は'=prep('bei+dat')]
    ;   has_role('が', Parts) -> Frame = []
    ;   any_arg(Bearer, Value, Parts), memberchk(Bearer, ['は', 'に']), \+ is_a(Value, agent) -> Frame = [Bearer=subj]
    ;   Frame = []
    ),
    build_clause(Verb, Frame, [state], Operators, [Measure|Parts], Target).

amount(Value, cost) :- ( is_a(Value, price) ; is_a(Value, money) ), !.
amount(Value, take_time) :- ( is_a(Value, period) ; is_a(Value, quantifier) ; Value = np(_, '時間', _, _) ), !.

how_long(Amount, adv(Text, when, [wh])) :-
    ( Amount = pronoun(Word, []) ; Amount = np(_, '時間', [determiner(Word)], _) ), has(Word, wh), !,
    word(how_long, Text).

% これは私のです → This is mine.
transfer(np(_, Word, [of('の', person(Person, Number, Kind, []))], _) ==>
        pronoun(Person, Number, [independent|Items])) :-
    memberchk(Word, ['の', 'もの']), pronoun_for(Person, Number, Kind, pronoun(_, _, Items)).

% 彼が言ったこと → what he said
transfer(np(_, Word, [embedded(relative, Index, Summary)], Cues) ==> Target) :-
    memberchk(Word, ['こと', 'の', 'もの']), \+ memberchk(existential, Cues), !,
    free_relative(Index, Summary, Target).

% 冷たいものが飲みたい → something cold
transfer(np(_, Word, [quality(Quality, Degree)], Cues) ==> word(Something, [Adjective])) :-
    memberchk(Word, ['もの', 'こと']), \+ memberchk(topic, Cues), \+ context(negative),
    \+ memberchk(predicate(adjective), Cues),
    \+ entry(Quality, adj, various, _, _), \+ entry(Quality, adj, verschieden, _, _),
    word(something, Something), transfer(quality(Quality, Degree) ==> Adjective).

% 銀行の方 → someone from the bank
transfer(np(_, Word, [of('の', Value)], _) ==> word(Someone, [pp(From, Phrase, complement)])) :-
    has(Word, light), has(Word, person), ( is_a(Value, organisation) ; is_a(Value, building) ),
    word(someone, Someone), word(from, From), transfer(Value ==> Phrase).

% もう少し遅い時間 → a slightly later time: here it is a time of day, which can be counted.
transfer(np(_, '時間', [quality(Word, Degree)], _) ==> np(qterm(quant, indef, singular, _), Noun, [Adjective])) :-
    early_or_late(Word, _), Degree \== [], time_of_day(Noun), transfer(quality(Word, Degree) ==> Adjective),
    note(expressed('時間')).

time_of_day(noun(time, '', '', [countable])) :- target(en).
time_of_day(noun('Uhrzeit', f, 'Uhrzeiten', [countable])) :- target(de).

% 会議の時間です → It is time for the meeting.
transfer(clause(copula, Operators, Parts0) ==> Target) :-
    take_arg(predicate, np(_, '時間', [of('の', Event)], _), Parts0, Parts), has_arg('が', _, [guessed], Parts),
    \+ is_a(Event, time), \+ is_a(Event, agent), \+ is_a(Event, place), !,
    transfer(np(_, '時間') ==> np(_, Noun)), word(for, For), fill(prep(For), Event, [], Purpose), word(be, Be),
    Time = np(qterm(quant, bare, singular, _), Noun, [Purpose]),
    build_clause(Be, [], [state, sein], Operators, [item(predicative(Time))|Parts], Target).
