% tense_and_aspect(+Operators, +Traits, +Items, -Operators, -Items): English tense where Japanese leaves a choice.
% The tense model ranks the categories; it only chooses among those that the Japanese form allows.

tense_and_aspect(Operators0, Traits, Items0, Operators, Items) :-
    reworded(Operators0, Traits, Operators1), tensed(Operators1, Traits, Items0, Operators, Items).

% 会ったことがない → have never met
tensed([experience, not|Rest], _, Items, Operators, [perfect, Never|Items]) :- !,
    ( memberchk(adv(Text, frequency, _), Items), time_adverb(Text, ever) -> Never = negated
    ; Never = adv(never, frequency, []), note(expressed(negation))
    ),
    backshifted(Rest, Operators).
tensed([experience], _, Items, [], [perfect, adv(ever, frequency, [])|Items]) :-
    context(question), \+ context(wh), \+ context(frequency_adverb), !.

% 引っ越してから会っていない → I haven't seen him since he moved.
tensed(Operators0, _, Items, Operators, Items) :-
    link('ever-since'), tense_neutral(Operators0), !, with_last(Operators0, past, Operators).
tensed([progressive|Rest], Traits, Items, Rest, [perfect, Aspect|Items]) :-
    memberchk(following(embedded(_, [conjunction(since)|_])), Items), tense_neutral(Rest), !,
    ( ( memberchk(state, Traits) ; memberchk(result, Traits) ; Rest = [not|_] ) -> Aspect = [] ; Aspect = progressive ).

% 結婚して十年になる → It has been ten years since I got married.
tensed(Operators, Traits, Items, Operators, [perfect|Items]) :-
    memberchk(state, Traits), tense_neutral(Operators),
    memberchk(following(embedded(_, [conjunction(since)|_])), Items), !.

% 終わるまで待っています → I'll wait until it ends.
tensed([progressive|Rest], _, Items, Rest, [tense(future)|Items]) :-
    tense_neutral(Rest), independent, \+ habitual, memberchk(following(embedded(_, [conjunction(until)|_])), Items), !.

tensed([progressive|Rest], Traits, Items0, Operators, [Aspect|Items]) :- !,
    backshifted(Rest, Operators),
    ongoing(Operators, Traits, Aspect), !,
    since_when(Aspect, Items0, Items).

% もう登録した → I have already registered.
tensed(Operators0, Traits, Items0, Operators, [Tense|Items]) :-
    selectchk(past, Operators0, Operators), tense_neutral(Operators),
    completed(Operators, Traits, Items0, Tense), !,
    since_when(Tense, Items0, Items).

tensed(Operators0, Traits, Items, Operators, Result) :-
    follows_past, \+ memberchk(past, Operators0), \+ memberchk(should, Operators0),
    \+ memberchk('had-better', Operators0), !,
    (   tense_neutral(Operators0), future_in_past(Traits)
    ->  Operators = Operators0, Result = [tense(conditional)|Items]
    ;   with_last(Operators0, past, Operators), Result = Items
    ).

% 先週から忙しい → have been busy since last week; まだ届かない → has not arrived yet
tensed(Operators, Traits, Items0, Operators, [perfect|Items]) :-
    tense_neutral(Operators),
    (   memberchk(state, Traits)
    ->  (   signals(lately), independent
        ;   \+ context(range), memberchk(pp(from, time(Fields, _), when), Items0),
            memberchk(relative(_, Offset), Fields), Offset < 0
        )
    ;   signals(yet), preferred([present, will, 'present-perfect'], 'present-perfect')
    ), !,
    since_when(perfect, Items0, Items).

% 何を飲みますか → What would you like to drink?
tensed([], Traits, Items, ['want-politely'], Items) :-
    memberchk(consume, Traits), context(question), register(polite), link(main), subject(person(2, _, _, _)),
    \+ habitual,
    entry(_, pron, Lemma, _, _), memberchk(Lemma, [what, something, anything, which]), !.

% 明日送ります → I will send it tomorrow.
tensed(Operators, Traits, Items, Operators, [Tense|Items]) :-
    tense_neutral(Operators), takes_will, \+ habitual, ( future(Traits, Items) ; offers(Operators, Traits) ), !,
    future_form(Traits, Tense).
% 聞いてみます, 使い続けます → I will keep using it. The tense belongs on the governing verb, so it is laid on last.
tensed([Phase|Rest], Traits, Items, Operators, Items) :-
    memberchk(Phase, ['try-out', try, begin, continue, finish, causative, causing(_)]), tense_neutral(Rest),
    takes_will, \+ habitual, ( selectchk(state, Traits, Action) -> true ; Action = Traits ),
    ( memberchk(Phase, ['try-out', try]), subject(person(1, _, _, _)) ; future(Action, Items) ), !,
    with_last([Phase|Rest], will, Operators).
% 増えていくでしょう → It will probably increase.
tensed([onward, probably], _, Items, [probably], [tense(future)|Items]) :- !.
% 彼も来るそうだ → I hear he will come too; 雪が降るようだ → It seems it will snow. The tense is that of the inner clause.
tensed(Operators0, Traits, Items, Operators, [Tense|Items]) :-
    (   Operators0 = [not, Report0|Rest] -> Operators = [not, Report|Rest]
    ;   Operators0 = [Report0|Rest], Operators = [Report|Rest]
    ),
    memberchk(Report0, [hearsay, wonder, seems, feel, suppose, probably, opine, understood]), \+ memberchk(past, Rest),
    (   memberchk(state, Traits) -> memberchk(Report0, [probably, wonder]), speaks_of_future, Report = Report0
    ;   Report0 == seems -> Report = 'it-seems'
    ;   Report = Report0
    ), !,
    ( \+ habitual, ( speaks_of_future ; happens_once(Traits) ) -> Tense = tense(future) ; Tense = [] ).
tensed(Operators, _, Items, Operators, Items).

% Operators that leave the choice of tense to these rules.
tense_neutral([]).
tense_neutral([Operator|Operators]) :-
    memberchk(Operator, [not, agreement, 'for-me', 'for-other', hither, onward, receive, again]),
    tense_neutral(Operators).

independent :- link(Link), memberchk(Link, [main, but, because, and]).
chained :- link(Link), memberchk(Link, [te, then]).
reported :- link(Link), memberchk(Link, [quote, question]).

% Sequence of tenses. 忙しいと言った → said he was busy; 走っている人を見た → saw a man who was running
follows_past :- context(under_past), \+ independent, ( link(relative) -> context(ongoing) ; \+ link(content) ).

backshifted(Operators0, Operators) :-
    follows_past, \+ memberchk(past, Operators0), !, with_last(Operators0, past, Operators).
backshifted(Operators, Operators).

% 来ると言った → said he would come
future_in_past(Traits) :-
    ( reported ; link('so-that') ), \+ habitual, ( memberchk(state, Traits) -> speaks_of_future ; true ), !.
