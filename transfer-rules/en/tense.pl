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
    link('ever-since'), tense_neutral(Operators0), !, append(Operators0, [past], Operators).
tensed([progressive|Rest], Traits, Items, Rest, [perfect, Aspect|Items]) :-
    memberchk(following(embedded(_, [conjunction(since)|_])), Items), tense_neutral(Rest), !,
    ( ( memberchk(state, Traits) ; memberchk(result, Traits) ; Rest = [not|_] ) -> Aspect = [] ; Aspect = progressive ).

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
    follows_past, \+ memberchk(past, Operators0), !,
    (   tense_neutral(Operators0), future_in_past(Traits)
    ->  Operators = Operators0, Result = [tense(conditional)|Items]
    ;   append(Operators0, [past], Operators), Result = Items
    ).

% 先週から忙しい → have been busy since last week; まだ届かない → has not arrived yet
tensed(Operators, Traits, Items0, Operators, [perfect|Items]) :-
    tense_neutral(Operators),
    (   memberchk(state, Traits)
    ->  (   signals(lately), independent
        ;   \+ context(range), memberchk(pp(from, time(Fields, _), when), Items0), memberchk(relative(_, Offset), Fields), Offset < 0
        )
    ;   signals(yet), preferred([present, will, 'present-perfect'], 'present-perfect')
    ), !,
    since_when(perfect, Items0, Items).

% 明日送ります → I will send it tomorrow.
tensed(Operators, Traits, Items, Operators, [Tense|Items]) :-
    tense_neutral(Operators), takes_will, \+ habitual, ( future(Traits, Items) ; offers(Operators, Traits) ), !,
    future_form(Traits, Tense).
% 聞いてみます, 使い続けます → I will keep using it. The tense belongs on the governing verb, so it is laid on last.
tensed([Phase|Rest], Traits, Items, Operators, Items) :-
    memberchk(Phase, ['try-out', try, begin, continue, finish, causative, causing(_)]), tense_neutral(Rest),
    takes_will, \+ habitual, ( selectchk(state, Traits, Action) -> true ; Action = Traits ),
    ( Phase == 'try-out', subject(person(1, _, _, _)) ; future(Action, Items) ), !,
    append([Phase|Rest], [will], Operators).
% 彼も来るそうだ → I hear he will come too; 雪が降るようだ → It seems it will snow. The tense is that of the inner clause.
tensed(Operators0, Traits, Items, Operators, [Tense|Items]) :-
    ( Operators0 = [not, Report0|Rest] -> Operators = [not, Report|Rest] ; Operators0 = [Report0|Rest], Operators = [Report|Rest] ),
    memberchk(Report0, [hearsay, wonder, seems, feel, suppose, probably]), \+ memberchk(past, Rest),
    (   memberchk(state, Traits) -> memberchk(Report0, [probably, wonder]), speaks_of_future, Report = Report0
    ;   Report0 == seems -> Report = 'it-seems'
    ;   Report = Report0
    ), !,
    ( \+ habitual, ( speaks_of_future ; happens_once(Traits) ) -> Tense = tense(future) ; Tense = [] ).
tensed(Operators, _, Items, Operators, Items).

% In the plain present these tell of one event to come, and seldom of a habit.
happens_once(Traits) :- member(Class, [motion, give, schedule, result, attend, change]), memberchk(Class, Traits), !.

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
    follows_past, \+ memberchk(past, Operators0), !, append(Operators0, [past], Operators).
backshifted(Operators, Operators).

% 来ると言った → said he would come
future_in_past(Traits) :-
    ( reported ; link('so-that') ), \+ habitual, ( memberchk(state, Traits) -> speaks_of_future ; true ), !.

% completed(+Operators, +Traits, +Items, -Tense): where た is not the simple past.
% 帰った後で電話します: before a future, the Japanese past only means "by then".
completed(_, _, _, []) :-
    \+ context(under_past), link(Link), memberchk(Link, [after, 'at-time', if, 'as-soon-as']).
% 用意ができた → I am ready: the Japanese names the change, and its equivalent the state after it.
completed(_, Traits, Items, []) :-
    memberchk(state, Traits), link(main), \+ context(definite_time), \+ signals(past),
    \+ memberchk(preceding(_), Items), \+ memberchk(coordinated(_, _), Items), preferred([past, present], present).
% 海に面した部屋 → a room that faces the sea
completed([], Traits, _, []) :-
    link(relative), memberchk(state, Traits), Traits \= [state, sein|_], \+ context(definite_time), \+ signals(past),
    \+ ( member(Class, [exist, think, emotion, perceive, property, existential, measures]), memberchk(Class, Traits) ).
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
reaches_present(_, Traits) :- register(polite), memberchk(schedule, Traits), \+ memberchk(state, Traits), \+ context(wh), \+ context(negative).
reaches_present([hither], Traits) :- \+ memberchk(motion, Traits), ( context(duration) ; memberchk(change, Traits) ).
reaches_present(_, Traits) :-
    ( memberchk(state, Traits) -> context(duration) ; true ), preferred([past, 'present-perfect'], 'present-perfect').

% ongoing(+Operators, +Traits, -Aspect). 知っている, 来ている, 書いている: a state, a result, or an event in progress.
ongoing(Operators, Traits, Aspect) :-
    memberchk(state, Traits), !, ( lasts_until_now(Operators) -> Aspect = perfect ; Aspect = [] ).
% まだ読んでいない → have not read it yet
ongoing(_, _, perfect) :- ( signals(yet) ; signals(already), \+ context(duration) ).
% 来ると言っていた → said he would come
ongoing([past|_], _, []) :- entry(_, v, say, _, _), \+ context(duration).
ongoing(_, _, []) :- habitual, \+ context(duration), \+ signals(span).
ongoing([not|_], _, perfect) :- ( context(duration) ; signals(span) ; signals(so_far) ).
% 増えている is under way, although 届いている is over.
ongoing(_, Traits, Aspect) :-
    memberchk(result, Traits),
    (   memberchk(change, Traits), \+ context(negative), preferred_aspect(progressive) -> Aspect = progressive
    ;   Aspect = perfect
    ).
ongoing(Operators, _, [perfect, progressive]) :- lasts_until_now(Operators).
ongoing(_, _, progressive) :- ( signals(now) ; link(while) ; speaks_of_future ).
% 当社は家具を作っています → Our company makes furniture.
ongoing(_, Traits, []) :-
    ( memberchk(create, Traits) ; memberchk(give, Traits) ), subject(noun(Word, _, _)), has(Word, organisation).
% 受け取っていません → I have not received it.
ongoing([not|_], Traits, perfect) :- member(Class, [give, acquire, schedule]), memberchk(Class, Traits).
ongoing(_, _, Aspect) :- ( independent ; reported ), preferred_aspect(Aspect).
ongoing(_, _, progressive).

lasts_until_now(Operators) :-
    \+ memberchk(past, Operators), \+ context(range), \+ signals(future), \+ habitual,
    ( context(duration) ; signals(span) ; signals(so_far) ; signals(lately) ), !.

preferred_aspect(Aspect) :-
    (   context(past) -> Forms = [past-[], 'past-progressive'-progressive]
    ;   Forms = [present-[], 'present-progressive'-progressive, 'present-perfect'-perfect,
                 'present-perfect-progressive'-[perfect, progressive]]
    ),
    tense_ranking(Ranking), member(Category, Ranking), memberchk(Category-Best, Forms), !, Aspect = Best.

% 四月から住んでいる → have lived here since April
since_when(Aspect, Items0, [pp(since, Time, when)|Items]) :-
    ( Aspect = perfect ; Aspect = [perfect|_] ), \+ context(range), selectchk(pp(from, Time, when), Items0, Items), !.
since_when(_, Items, Items).

% No will after when, if, before or until. The ranking lacks it where a clause shares another's present tense.
takes_will :-
    ( independent ; reported ; chained ; link(relative), speaks_of_future ), !,
    tense_ranking(Ranking), memberchk(will, Ranking).

habitual :- context(frequency_adverb), \+ signals(once), \+ signals(ever).
speaks_of_future :- ( context(future_time) ; signals(future) ), !.

% 少し遅れます → I will be a little late.
future(_, _) :- entry(_, v, Verb, _, _), memberchk(Verb, ['be late', 'be in time', 'be careful']), subject(person(_, _, _, _)).
% 三日かかると思う → I think it will take three days.
future(_, _) :- link(quote), entry(_, v, _, _, Traits), memberchk(measures, Traits).
% 明日は晴れます → It will be sunny tomorrow.
future(Traits, _) :- memberchk(state, Traits), memberchk(change, Traits), ( speaks_of_future ; context(question), entry(_, _, when, _, _) ).
% 来週は大阪にいます → I will be in Osaka next week. Other states stay in the present: I am busy tomorrow.
future(Traits, Items) :-
    memberchk(state, Traits), !, memberchk(exist, Traits), \+ memberchk(thing, Traits), subject(person(_, _, _, _)),
    ( speaks_of_future ; memberchk(preceding(embedded(_, [conjunction(if)])), Items) ; memberchk(pp(until, _, _), Items) ).
% A timetable (会議は明日始まる) is left to the model.
future(Traits, _) :- speaks_of_future, ( \+ memberchk(thing, Traits) ; signals(future) ).
% お勧めします → I recommend it: saying it is doing it.
future(_, _) :- entry(_, v, Verb, _, _), performative(Verb), !, fail.
% 確認します → I will check. The model learned from narrative, where this is a habit more often than a promise.
future(Traits, _) :-
    subject(person(1, _, _, _)), context(agreed), \+ memberchk(emotion, Traits),
    (   context(negative) -> ( context(definite_time) ; memberchk(motion, Traits) ; memberchk(attend, Traits) )
    ;   ( register(polite) ; register(humble) ; register(casual) ; chained ; link(because), \+ context(question) )
    ).
% 誰が送りますか, 部長も出席しますか: a question about who does what is about the plan.
future(Traits, _) :-
    context(question), register(polite), \+ memberchk(thing, Traits),
    ( memberchk(attend, Traits) ; register(honorific), memberchk(action, Traits) ; context(wh), subject(none), entry(_, pron, who, _, _) ).
% 料金は変わりません → The price won't change.
future(Traits, _) :- memberchk(change, Traits), context(negative), register(polite), link(main).
% 佐藤さんは金曜日に来ます, 何時に着きますか, 来ると思う: in a dialogue these are arrangements.
future(Traits, _) :-
    member(Class, [motion, give, schedule]), memberchk(Class, Traits), \+ memberchk(thing, Traits),
    ( reported ; register(polite), ( context(definite_time) ; context(question), context(scheduling) ) ).
% 今夜は来るの？ → Are you coming?; 気に入ると思う → I think you will like it.
future(Traits, _) :- memberchk(motion, Traits), context(question), link(main), \+ memberchk(thing, Traits).
future(Traits, _) :- link(quote), \+ context(under_past), ( memberchk(change, Traits) ; memberchk(result, Traits) ; memberchk(emotion, Traits) ).
future(_, _) :- preferred([present, will], will).

% 明日出発します → I am leaving tomorrow, if the model prefers it.
future_form(Traits, progressive) :-
    memberchk(motion, Traits), speaks_of_future, \+ chained,
    preferred([will, 'present-progressive'], 'present-progressive'), !.
future_form(Traits, progressive) :- memberchk(motion, Traits), context(question), link(main), \+ register(polite), \+ subject(person(1, _, _, _)).
future_form(_, tense(future)).

% 窓を閉めるね → I'll close the window.
offers(Operators, Traits) :- memberchk(agreement, Operators), subject(person(1, _, _, _)), \+ memberchk(state, Traits), \+ memberchk(emotion, Traits).

performative(Verb) :-
    memberchk(Verb, [apologize, apologise, recommend, suggest, propose, agree, disagree, oppose, promise, guarantee,
                     admit, welcome, congratulate, thank, appreciate, wish, pray, hope, expect]).

% signals(+Kind): an adverb of the clause goes with one English tense.
signals(Kind) :- entry(_, adv, Text, _, _), time_adverb(Text, Kind), !.

time_adverb(Text, Kind) :- time_adverbs(Kind, Texts), memberchk(Text, Texts).

time_adverbs(already, [already]).
time_adverbs(yet, [yet]).
time_adverbs(ever, [ever, 'even once']).
time_adverbs(so_far, ['so far', 'until now', 'since then', 'for some time', 'since long ago', 'in recent years']).
time_adverbs(lately, [recently, lately]).
time_adverbs(span, ['all the time', 'for a long time', 'for many years', 'for hours', 'for days', 'for weeks',
                    'for months', 'for a while', 'for generations']).
time_adverbs(now, [now, 'right now', 'at the moment', currently]).
time_adverbs(once, [again, once, 'never again', 'ever again']).
time_adverbs(past, ['just now', 'a little while ago', 'a short while ago', earlier, 'the other day', 'last time',
                    'long ago', 'in the past', 'once upon a time', 'at that time', then, 'at first', initially,
                    'one day', 'one morning', 'one night', 'the day before', 'the next day', 'the next morning']).
time_adverbs(future, [later, soon, shortly, 'sometime soon', someday, 'before long', 'sooner or later', 'next time',
                      'at a later date', 'from now on', 'going forward', 'in the future', 'in the near future',
                      'as soon as possible']).
