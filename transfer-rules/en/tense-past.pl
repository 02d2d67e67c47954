% completed(+Operators, +Traits, +Items, -Tense): where た is not the simple past.
% 帰った後で電話します: before a future, the Japanese past only means "by then".
completed(_, _, _, []) :-
    \+ context(under_past), link(Link), memberchk(Link, [after, 'at-time', if, 'as-soon-as']).
% 用意ができた → I am ready: the Japanese names the change, and its equivalent the state after it.
completed(_, Traits, Items, []) :-
    memberchk(state, Traits), \+ memberchk(existential, Traits), Traits \= [state, sein],
    link(main), \+ context(adjective), \+ context(definite_time), \+ signals(past),
    \+ memberchk(preceding(_), Items), \+ memberchk(coordinated(_, _), Items), preferred([past, present], present).
% 海に面した部屋 → a room that faces the sea
completed([], Traits, _, []) :-
    link(relative), memberchk(state, Traits), Traits \= [state, sein|_], \+ context(definite_time), \+ signals(past),
    \+ (   member(Class, [think, emotion, perceive, property, existential, measures, schedule]),
           memberchk(Class, Traits)
       ),
    \+ (   entry(_, v, Verb, _, Traits), memberchk(exist, Traits),
           memberchk(Verb, [be, live, stay, remain, exist, have])
       ).
% なくしたと言った → said he had lost it
completed(_, Traits, _, [tense(past), perfect]) :- context(under_past), reported, \+ memberchk(state, Traits).
% 店が移転したことを知らなかった → didn't know that the shop had moved
completed(_, Traits, _, [tense(past), perfect]) :- context(under_past), link(nominal), memberchk(result, Traits).
% 戻った時には、もう閉まった → had already closed
completed(_, Traits, Items, [tense(past), perfect]) :-
    signals(already), \+ memberchk(state, Traits), memberchk(preceding(embedded(_, [conjunction(when)])), Items).
completed(Operators, Traits, Items, perfect) :-
    ( independent ; reported ), \+ context(under_past), \+ signals(past), \+ memberchk(preceding(_), Items),
    (   context(definite_time) -> \+ context(range), memberchk(pp(from, _, when), Items), memberchk(hither, Operators)
    ;   reaches_present(Operators, Traits)
    ).

reaches_present(_, _) :- signals(so_far).
reaches_present(_, Traits) :- \+ memberchk(state, Traits), ( signals(already) ; signals(yet) ).
% 書類を同封しましたので, 日程が変わりました: news that matters now.
reaches_present([], Traits) :- register(humble), link(because), \+ memberchk(state, Traits).
reaches_present(_, Traits) :-
    register(polite), memberchk(schedule, Traits), \+ memberchk(state, Traits), \+ context(wh), \+ context(negative).
reaches_present([hither], Traits) :- \+ memberchk(motion, Traits), ( context(duration) ; memberchk(change, Traits) ).
reaches_present(_, Traits) :-
    ( memberchk(state, Traits) -> context(duration) ; true ), preferred([past, 'present-perfect'], 'present-perfect').
