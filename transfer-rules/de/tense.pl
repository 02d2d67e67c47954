% tense_and_aspect(+Operators, +Traits, +Items, -Operators, -Items): German tense where Japanese leaves a choice.
% ている and the future are mostly Präsens. The item tense(past) is Perfekt, and tense(preterite) Präteritum.

% 会ったことがない → habe ihn noch nie getroffen
tense_and_aspect([experience, not|Operators], _, Items, Operators, [tense(past), Never|Items]) :- !,
    (   context(frequency_adverb) -> Never = negated
    ;   Never = adv('noch nie', frequency, []), note(expressed(negation))
    ).

% 傘を持ってくればよかった → hätte einen Schirm mitbringen sollen
tense_and_aspect(Operators0, _, Items, Operators, Items) :-
    append(Before, [should, past|After], Operators0), !, append(Before, ['should-have'|After], Operators).
% 読めるようになった → kann inzwischen lesen: the change is past, and its result present.
tense_and_aspect([can, 'come-to', past], _, Items, [can, 'come-to'], Items) :- \+ context(definite_time), !.
tense_and_aspect(['come-to', past], _, Items, ['come-to'], Items) :-
    link(main), register(polite), \+ context(adjective), \+ context(definite_time), !.
% 来なくなった → kommt nicht mehr
tense_and_aspect(Operators0, _, Items, Operators, Items) :-
    with_last(Operators, past, Operators0), last(Operators, 'no-longer'), link(main), \+ context(definite_time),
    \+ memberchk(coordinated(_, _), Items), \+ memberchk(preceding(_), Items), !.
% 転びそうになった → wäre fast hingefallen
tense_and_aspect([almost, past], _, Items, [almost, 'unreal-past'], Items) :- !.
% 働く気になれない → Ich habe keine Lust zu arbeiten.
tense_and_aspect(['feel-like', can|Operators], _, Items, ['feel-like'|Operators], Items) :- !.
% 遅れないようにしている → versucht, nicht zu spät zu kommen; "nicht immer" would say something else.
tense_and_aspect(Operators0, _, Items, Operators, Items) :-
    append(Before, [not, habit|After], Operators0), !, append(Before, [not, try|After], Operators).
% 来てよかった → Ich bin froh, dass ich gekommen bin.
tense_and_aspect(Operators0, Traits, Items, Operators, Items) :-
    append(Before, [glad|After], Operators0), \+ memberchk(state, Traits), \+ any_of([past, progressive], Before), !,
    append(Before, [past, glad|After], Operators).
% 用事が入って、… → Etwas ist dazwischengekommen und …
tense_and_aspect([], _, Items, [past], Items) :-
    ( link(te) ; link(then) ), \+ context(under_past), entry(_, v, Verb, _, _),
    memberchk(Verb, ['dazwischen|kommen', vergessen, verlieren, verpassen, 'kaputt|gehen']), !.
% 知っているかのように → als ob er es wüsste
tense_and_aspect(Operators0, _, Items, Operators, [tense(conditional)|Items]) :-
    link('as-if'), !, ( selectchk(past, Operators0,
        Operators1) -> Operators = ['unreal-past'|Operators1] ; Operators = Operators0 ).
% 引っ越して以来 → seit ich umgezogen bin
tense_and_aspect([], Traits, Items, [past], Items) :- link('ever-since'), \+ memberchk(state, Traits), !.
% お腹がすいた → Ich habe Hunger.
tense_and_aspect([past], _, Items, [], Items) :-
    link(main), \+ context(definite_time), entry(_, v, Verb, _, _), memberchk(Verb, ['Hunger haben', 'Durst haben']), !.
% 2時間待ち続けている → wartet seit zwei Stunden
tense_and_aspect([continue, progressive], Traits, Items0, Operators, Items) :-
    context(duration), !, tense_and_aspect([progressive], Traits, Items0, Operators, Items).
% もう終わりました → Es ist schon zu Ende.
tense_and_aspect([past|Operators], _, Items, Operators, Items) :-
    memberchk(adv(schon, _, _), Items), names_result, \+ context(under_past), \+ context(definite_time), !.
% 出ようとしていた → wollte gerade gehen
tense_and_aspect([attempt, progressive, past], _, Items, ['about-to', past], Items) :- !.
% 今話しています → spricht gerade
tense_and_aspect([progressive], Traits, Items0, [], [adv(gerade, sentence, [])|Items]) :-
    \+ memberchk(state, Traits), \+ memberchk(result, Traits), selectchk(adv(jetzt, when, []), Items0, Items), !.

% 終わるまで待っています → wartet, bis es zu Ende ist. What has an end ahead is not over.
tense_and_aspect([progressive|Operators], _, Items, Operators, Items) :-
    \+ context(past), memberchk(following(embedded(_, [conjunction(bis)|_])), Items), !.
% もう来ている → ist schon gekommen; もう出ていた → war schon abgefahren
tense_and_aspect([progressive|Operators], Traits, Items, Operators, [Tense|Items]) :-
    \+ memberchk(state, Traits), is_over(Operators, Traits), !,
    ( memberchk(past, Operators) -> Tense = perfect ; Tense = tense(past) ).
% 三年働いている → arbeitet seit drei Jahren
tense_and_aspect([progressive|Operators0], Traits, Items0, Operators, Items) :- !,
    (   \+ context(past), \+ context(frequency_adverb), context(duration),
        selectchk(pp('+acc', Period, when), Items0, Rest)
    ->  Items1 = [pp('seit+dat', Period, when)|Rest]
    ;   Items1 = Items0
    ),
    tense_and_aspect(Operators0, Traits, Items1, Operators, Items).

% 着いた時に電話します: before a future, the Japanese past only means "by then".
tense_and_aspect([past], _, Items, [], Items) :-
    \+ context(under_past), link(Link), memberchk(Link, ['at-time', if, 'as-soon-as']), !.
% 食べた後で出かけた → nachdem er gegessen hatte
tense_and_aspect(Operators0, _, Items, Operators, [tense(past), perfect|Items]) :-
    link(after), context(under_past), ( Operators0 = [] ; Operators0 = [past] ), !, Operators = [].
% 読んでから返します → Nachdem ich es gelesen habe, …; 終わった後で → nachdem es zu Ende ist
tense_and_aspect(Operators0, Traits, Items, Operators, [Tense|Items]) :-
    link(after), ( with_last(Operators, past, Operators0) -> true ; Operators = Operators0 ),
    ( Operators = [] ; Operators = [begin] ), !,
    ( ( memberchk(state, Traits) ; names_result ) -> Tense = [] ; Tense = perfect ).
% 寝る前に読んだ → bevor er schlief
tense_and_aspect(Operators0, Traits, Items0, Operators, Items) :-
    context(under_past), \+ memberchk(past, Operators0), link(Link),
    memberchk(Link, [when, whenever, 'at-time', while, before, until, 'as-soon-as', simultaneously, 'even-if', by]), !,
    with_last(Operators0, past, Operators1),
    tense_and_aspect(Operators1, Traits, Items0, Operators, Items).

% 用意ができた → Ich bin bereit: the Japanese names the change, and its equivalent the state after it.
tense_and_aspect([past], Traits, Items, [], Items) :-
    memberchk(state, Traits), \+ memberchk(existential, Traits), Traits \= [state, sein],
    link(main), \+ context(definite_time), \+ memberchk(adv(_, when, _), Items),
    \+ memberchk(preceding(_), Items), \+ memberchk(coordinated(_, _), Items), preferred([past, present], present), !.
% 先週から忙しい → bin seit letzter Woche beschäftigt
tense_and_aspect(Operators, _, Items0, Operators, [pp('seit+dat', time(Fields, More), when)|Items]) :-
    selectchk(pp('ab+dat', time(Fields, More), when), Items0, Items), \+ context(past),
    memberchk(relative(_, Offset), Fields), Offset < 0, !.
% まだ届かない → ist noch nicht angekommen
tense_and_aspect([not], Traits, Items, [not], [tense(past)|Items]) :-
    \+ memberchk(state, Traits), any_word(still),
    preferred([present, will, 'present-perfect'], 'present-perfect'), !.

tense_and_aspect(Operators0, Traits, Items, Operators, Items) :-
    selectchk(past, Operators0, Rest), tense_neutral(Rest), \+ memberchk('for-me', Rest),
    preterite(Traits, Items), !, with_last(Rest, narrated, Operators).

% 彼は成功するだろう → Er wird wohl Erfolg haben.
tense_and_aspect([probably], _, Items, [probably], [tense(future)|Items]) :- context(action), !.
% A prediction with no time named needs werden. The speaker's own promise does not: Ich melde mich.
tense_and_aspect(Operators, _, Items, Operators, [tense(future)|Items]) :-
    context(action), tense_neutral(Operators), ( link(main) ; link(quote) ), \+ context(question),
    \+ register(humble), \+ register(honorific),
    \+ context(under_past), \+ subject(person(1, _, _, _)), \+ context(definite_time), \+ context(future_time),
    \+ memberchk(adv(_, when, _), Items), preferred([present, will], will), !.
tense_and_aspect(Operators, _, Items, Operators, Items).

% The Japanese verb names a change, and its equivalent the state after it.
names_result :-
    entry(_, v, Verb, _, _), member(End, ['zu Ende sein', 'fertig sein', 'vorbei sein']), atom_concat(_, End, Verb), !.

% Operators that leave the choice of tense to these rules.
tense_neutral([]).
tense_neutral([Operator|Operators]) :-
    memberchk(Operator, [not, 'for-me', 'for-other', hither, onward, receive, causative, again, begin, attempt]),
    tense_neutral(Operators).

% is_over(+Operators, +Traits): ている names what an event has left behind.
is_over(_, Traits) :-
    memberchk(result, Traits), \+ context(frequency_adverb),
    \+ ( memberchk(change, Traits), \+ context(negative), preferred_form('present-progressive') ).
% まだ読んでいない → habe es noch nicht gelesen
is_over([not|_], _) :- any_word(still).
is_over([not|_], Traits) :- any_of([give, acquire, schedule], Traits).
% そんなことは言っていない → Das habe ich nicht gesagt.
is_over([not|_], _) :- entry(_, v, Verb, _, _), memberchk(Verb, [sagen, versprechen, bitten]).
% 何か聞いていませんか → Haben Sie nichts gehört?
is_over([not|_], _) :- context(question), entry(_, v, 'hören', _, _).
is_over(_, _) :- \+ context(duration), entry(_, adv, Text, _, _), memberchk(Text, [schon, bereits]).
is_over(_, _) :-
    \+ context(past), ( context(duration) -> context(negative) ; true ), preferred_form('present-perfect').

preferred_form(Category) :- preferred([present, 'present-progressive', 'present-perfect'], Category).

% Speech takes the Perfekt. The Präteritum is for states (wohnte, kannte), for als, and for a story about others.
preterite(Traits, _) :-
    memberchk(state, Traits), \+ context(question),
    \+ ( subject(person(1, _, _, _)), entry(_, v, Verb, _, _),
        ( atom_concat('sich', _, Verb) ; memberchk(Verb, [fehlen, erwarten, vermissen]) ) ).
preterite(_, _) :-
    context(under_past), link(Link), memberchk(Link,
        [when, 'at-time', while, before, until, 'as-soon-as', simultaneously]).
preterite(_, Items) :-
    \+ subject(person(1, _, _, _)), \+ subject(person(2, _, _, _)), \+ context(question),
    ( register(polite) -> memberchk(coordinated(_, _), Items) ; \+ link(quote), \+ link(relative), \+ link(nominal),
        \+ link(content) ),
    \+ ( entry(_, adv, Text, _, _), memberchk(Text, [schon, bereits, gerade]) ),
    preferred([past, 'past-progressive', 'present-perfect', present], Best),
    memberchk(Best, [past, 'past-progressive']).
