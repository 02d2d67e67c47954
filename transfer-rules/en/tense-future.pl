% Where the Japanese non-past is an English future.

% No will after when, if, before or until. The ranking lacks it where a clause shares another's present tense.
takes_will :-
    ( independent ; reported ; chained ; link(relative), speaks_of_future ), !,
    tense_ranking(Ranking), memberchk(will, Ranking).

habitual :- context(frequency_adverb), \+ signals(once), \+ signals(ever).
speaks_of_future :- ( context(future_time) ; signals(future) ), !.

% 最近は行かないんですか tells no plan.
future(_, _) :- signals(lately), !, fail.
% 少し遅れます → I will be a little late.
future(_, _) :-
    entry(_, v, Verb, _, _), memberchk(Verb, ['be late', 'be in time', 'be careful']), subject(person(_, _, _, _)).
% 調べてみないと分からない → I won't know until I check.
future(_, Items) :- context(negative), memberchk(following(embedded(_, [affirmed, conjunction(until)])), Items).
% 予約はどうなりますか → What will happen to the reservation?
future(_, Items) :- entry('なる', v, _, _, _), memberchk(subject(word(what, [wh])), Items).
% 三日かかると思う → I think it will take three days.
future(_, _) :- link(quote), entry(_, v, _, _, Traits), memberchk(measures, Traits).
% 明日は晴れます → It will be sunny tomorrow.
future(Traits, _) :-
    memberchk(state, Traits), memberchk(change, Traits),
    ( speaks_of_future ; context(question), entry(_, _, when, _, _) ).
% 来週は大阪にいます → I will be in Osaka next week. Other states stay in the present: I am busy tomorrow.
future(Traits, Items) :-
    memberchk(state, Traits), !, memberchk(exist, Traits), \+ memberchk(thing, Traits), subject(person(_, _, _, _)),
    (   speaks_of_future, \+ ( context(today), memberchk(whereabouts, Traits) )
    ;   memberchk(preceding(embedded(_, [conjunction(if)])), Items)
    ;   memberchk(pp(until, _, _), Items)
    ).
% A timetable (会議は明日始まる) is left to the model.
future(Traits, _) :-
    speaks_of_future, ( \+ memberchk(thing, Traits) ; signals(future) ; entry(_, v, _, [it=it], Traits) ).
% お勧めします → I recommend it: saying it is doing it.
future(_, _) :- entry(_, v, Verb, _, _), performative(Verb), !, fail.
% 確認します → I will check. The model learned from narrative, where this is a habit more often than a promise.
future(Traits, _) :-
    subject(person(1, _, _, _)), context(agreed), \+ memberchk(emotion, Traits),
    (   context(negative) -> ( context(definite_time) ; memberchk(motion, Traits) ; memberchk(attend, Traits) )
    ;   ( register(polite) ; register(humble) ; register(casual) ; chained ; link(because), \+ context(question) )
    ;   context(volunteers), link(main)
    ).
% 着いたら連絡する → I'll call when I arrive.
future(Traits, Items) :-
    subject(person(1, _, _, _)), link(main), \+ context(question), \+ memberchk(emotion, Traits),
    memberchk(preceding(embedded(_, [conjunction(Word)])), Items), memberchk(Word, [if, when]), \+ context(negative).
% 誰が送りますか, 部長も出席しますか: a question about who does what is about the plan.
future(Traits, _) :-
    context(question), register(polite), \+ memberchk(thing, Traits),
    (   memberchk(attend, Traits)
    ;   register(honorific), memberchk(action, Traits), \+ context(explains)
    ;   context(wh), subject(none), entry(_, pron, who, _, _)
    ).
% 料金は変わりません → The price won't change.
future(Traits, _) :- memberchk(change, Traits), context(negative), register(polite), link(main).
% 佐藤さんは金曜日に来ます, 何時に着きますか, 来ると思う: in a dialogue these are arrangements.
future(Traits, _) :-
    member(Class, [motion, give, schedule]), memberchk(Class, Traits), \+ memberchk(thing, Traits),
    ( reported ; register(polite), ( context(definite_time) ; context(question), context(scheduling) ) ).
% 今夜は来るの？ → Are you coming?; 気に入ると思う → I think you will like it.
future(Traits, _) :- memberchk(motion, Traits), context(question), link(main), \+ memberchk(thing, Traits).
future(Traits, _) :-
    link(quote), \+ context(under_past),
    ( memberchk(change, Traits) ; memberchk(result, Traits) ; memberchk(emotion, Traits) ).
future(_, _) :- preferred([present, will], will).

% 明日出発します → I am leaving tomorrow, if the model prefers it.
future_form(Traits, progressive) :-
    memberchk(motion, Traits), speaks_of_future, \+ chained,
    preferred([will, 'present-progressive'], 'present-progressive'), !.
future_form(Traits, progressive) :-
    memberchk(motion, Traits), context(question), link(main), \+ register(polite), \+ subject(person(1, _, _, _)).
% 大阪に行くんです → I am going to Osaka. What is explained was planned before.
future_form(Traits, progressive) :- memberchk(motion, Traits), context(explains), independent, \+ context(negative).
future_form(_, tense(future)).

% 窓を閉めるね → I'll close the window.
offers(Operators, Traits) :-
    memberchk(agreement, Operators), subject(person(1, _, _, _)), \+ memberchk(state, Traits),
    \+ memberchk(emotion, Traits).

performative(Verb) :-
    memberchk(Verb, [apologize, apologise, recommend, suggest, propose, agree, disagree, oppose, promise, guarantee,
                     admit, welcome, congratulate, thank, appreciate, wish, pray, hope, expect]).

% In the plain present these tell of one event to come, and seldom of a habit.
happens_once(Traits) :- member(Class, [motion, give, schedule, result, attend, change]), memberchk(Class, Traits), !.
