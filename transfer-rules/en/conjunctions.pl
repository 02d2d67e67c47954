% conjunction(Link, Summary, Place, Word): how a finite clause joins the next.

conjunction(because, _, coordinated, so) :- ( link(main) ; chained ).
conjunction(because, _, following, because).
conjunction(for, _, following, because).
conjunction(since, _, preceding, since).
conjunction(but, _, coordinated, but).
conjunction(instead, _, coordinated, but).
conjunction(although, _, preceding, although).
conjunction(whereas, _, preceding, while).
conjunction(when, Summary, preceding, when) :-
    ( context(past) ; context(awaited) ; memberchk(class(motion), Summary), \+ memberchk(not, Summary) ).
conjunction(when, _, preceding, if).
% そんなに高いと買えない → If it is so expensive, I can't buy it.
conjunction(whenever, Summary, preceding, if) :-
    \+ context(past), \+ habitual,
    ( memberchk(not, Summary) ; memberchk(adjective, Summary), \+ memberchk(become, Summary) ; context(negative) ).
% ここを押すと消えます → If you press here, it goes off. Said to someone, it tells what would follow.
conjunction(whenever, _, preceding, if) :- \+ context(past), \+ habitual, link(main), register(polite).
conjunction(whenever, _, preceding, when).
conjunction(if, _, preceding, if).
conjunction(by, _, following, because).
conjunction(unless, _, following, unless).
conjunction('as-if', _, following, 'as if').
conjunction('even-if', _, preceding, 'even though') :- context(past), link(main).
conjunction('even-if', _, preceding, 'even if').
conjunction('as-long-as', _, preceding, 'as long as').
conjunction('at-time', _, preceding, when).
conjunction('every-time', _, preceding, whenever).
conjunction(while, _, following, while).
conjunction(simultaneously, _, following, while).
conjunction(before, _, following, before).
conjunction(after, _, following, after) :- subject(person(1, _, _, _)), \+ context(past).
conjunction(after, _, preceding, after).
conjunction('ever-since', _, following, since).
conjunction(until, _, following, until).
conjunction('by-the-time', _, following, 'by the time').
conjunction('as-soon-as', _, preceding, 'as soon as').
conjunction('so-that', _, following, 'so that').
conjunction(purpose, _, following, 'so that').
conjunction('in-step', _, preceding, as).
conjunction(as, _, preceding, as).
conjunction('so-much', Summary, following, as) :- context(negative), \+ memberchk(can, Summary).
conjunction('so-much', _, following, that).
conjunction(than, _, following, than).

non_finite_link(for, [form(to)]).
non_finite_link(by, [form(gerund), conjunction(by)]).
non_finite_link(errand, [form(to)]).
non_finite_link(purpose, [form(to)]).
non_finite_link(without, [form(gerund), conjunction(without)]).
non_finite_link(simultaneously, [form(gerund), conjunction(while)]).
non_finite_link(instead, [form(gerund), conjunction('instead of')]).
non_finite_link(than, [form(gerund), conjunction(than)]) :- context(adjective).
non_finite_link(than, [form(gerund), conjunction('rather than')]) :- link(nominal).
non_finite_link(than, [form(bare), conjunction('rather than')]).

% 知らせを聞いて泣いた → cried when she heard the news. Only "be glad" and its like take an infinitive.
linked(te, Index, Summary, Traits, following(embedded(Index, [conjunction(Word)]))) :-
    memberchk(emotion, Traits), memberchk(verb, Summary), \+ context(wish), context(past), link(main),
    \+ context(adjective), \+ ( entry(_, v, Verb, _, Traits), atom_concat('be ', _, Verb), \+ memberchk(not, Summary) ),
    ( memberchk(class(perceive), Summary), \+ memberchk(not, Summary) -> Word = when ; Word = because ).
% 傘を持たないで出かけた → went out without taking an umbrella
linked(te, Index, [not, past, verb|Summary], Traits, Item) :-
    \+ ( member(Class, [think, exist, emotion, schedule]), memberchk(class(Class), Summary) ),
    linked(without, Index, [not, verb|Summary], Traits, Item).
% 道が混んでいて間に合わない: a state or a lack is the cause of what happens.
linked(te, Index, Summary, Traits, coordinated(embedded(Index, []), so)) :-
    link(main), \+ context(adjective), \+ memberchk(emotion, Traits), \+ context(question),
    (   memberchk(adjective, Summary) ; memberchk(must, Summary) ; memberchk(can, Summary), memberchk(not, Summary)
    ;   memberchk(schedule, Traits), \+ memberchk(same_subject, Summary), \+ speech_act(propose), \+ speech_act(request)
    ), Traits \= [state, sein].

% 卒業してから会っていない → I haven't seen him since he graduated.
linked(after, Index, _, _, following(embedded(Index, [conjunction(since), tense(past)]))) :-
    context(ongoing), context(negative), \+ context(past).

% 歩けないほど疲れた → got so tired that I couldn't walk
linked('so-much', Index, _, _, [adv(so, degree, []), following(embedded(Index, [conjunction(that)]))]) :-
    \+ context(adjective), \+ context(negative).

% 聞いてみないと分からない → I won't know until I ask; 予約しないと入れない → You can't go in unless you book.
linked(Link, Index, Summary, _, following(embedded(Index, [affirmed, conjunction(Word)]))) :-
    memberchk(Link, [whenever, if]), context(negative), \+ context(past), \+ context(question), link(main),
    ( Summary = ['try-out', not, verb|_] -> Word = until ; Summary = [not, verb|_], Word = unless ),
    note(expressed(negation)).

% 窓を開けたまま寝た → slept with the window open
linked(simultaneously, Index, [past, verb|_], _,
        following(embedded(Index, [conjunction(with), form(gerund), no_subject]))).

% 車が通るには狭い → It is narrow for a car to pass.
linked(purpose, Index, [verb|_], _, following(embedded(Index, [form(to)]))) :- context(adjective).

% 1時ではなくて、11時です → It's not 1 o'clock, it's 11 o'clock. The link holds the negation.
linked(instead, Index, Summary, _, coordinated(embedded(Index, [negated]), but)) :- memberchk(copula, Summary).
