% tense_and_aspect(+Operators, +Traits, +Items, -Operators, -Items): English tense where Japanese leaves a choice.
% The tense model ranks the categories; it only chooses among those that the Japanese form allows.

% 会ったことがない → have never met
tense_and_aspect([experience, not|Operators], _, Items, Operators, [perfect, adv(never, frequency, [])|Items]) :- !, note(expressed(negation)).
tense_and_aspect([experience], _, Items, [], [perfect, adv(ever, frequency, [])|Items]) :- context(question), \+ context(wh), !.

tense_and_aspect([progressive|Operators], Traits, Items, Operators, [Aspect|Items]) :- !, ongoing(Operators, Traits, Aspect), !.

% もう登録した → I have already registered.
tense_and_aspect([past], Traits, Items, [], [perfect|Items]) :-
    independent, \+ memberchk(state, Traits), \+ context(definite_time), preferred([past, 'present-perfect'], 'present-perfect'), !.
tense_and_aspect([hither, past], Traits, Items, [], [perfect|Items]) :- independent, \+ memberchk(motion, Traits), \+ context(definite_time), !.

% 着いたら, 帰った後で: before a future, the Japanese past only means "by then".
tense_and_aspect([past], _, Items, [], Items) :- \+ context(under_past), ( link(after) ; link('at-time') ; link(if) ; link('as-soon-as') ), !.

% 来ると言った → said he would come
tense_and_aspect(Operators0, Traits, Items, Operators, Result) :-
    context(under_past), \+ independent, \+ link(relative), \+ link(content), \+ memberchk(past, Operators0), !,
    (   Operators0 == [], \+ memberchk(state, Traits), ( link(quote) ; link('so-that') )
    ->  Operators = [], Result = [tense(conditional)|Items]
    ;   append(Operators0, [past], Operators), Result = Items
    ).

% 明日送ります → I will send it tomorrow.
tense_and_aspect(Operators, Traits, Items, Operators, [tense(future)|Items]) :-
    \+ ( member(Operator, Operators), \+ memberchk(Operator, [not, agreement, 'for-me', 'for-other', hither, onward, receive]) ),
    future(Traits), !.
tense_and_aspect(Operators, _, Items, Operators, Items).

independent :- ( link(main) ; link(but) ; link(because) ; link(and) ), !.

% 知っている, 来ている, 書いている: a state, a result, or an event in progress.
ongoing(_, Traits, []) :- memberchk(state, Traits), \+ context(duration).
ongoing(_, Traits, perfect) :- ( memberchk(state, Traits) ; memberchk(result, Traits) ).
ongoing([not|_], _, perfect) :- context(still).
ongoing(_, _, [perfect, progressive]) :- context(duration), \+ context(past).
ongoing(_, _, []) :- ( context(frequency_adverb) ; link(main), \+ context(past), preferred([present, 'present-progressive'], present) ).
ongoing(_, _, progressive).

future(Traits) :-
    ( independent ; link(quote) ; link(question) ; link(te), \+ context(under_past) ), \+ context(frequency_adverb), !,
    (   memberchk(state, Traits) -> context(future_time), memberchk(exist, Traits), subject(person(_, _, _, _))
    ;   context(future_time), \+ memberchk(thing, Traits) -> true
    ;   subject(person(1, _, _, _)), ( register(polite) ; link(main), preferred([present, will], will) ), context(agreed) -> true
    ;   preferred([present, will], will)
    ).

