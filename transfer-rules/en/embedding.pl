% conjunction(Link, Summary, Place, Word): how a finite clause joins the next.

conjunction(because, _, coordinated, so) :- link(main).
conjunction(because, _, following, because).
conjunction(for, _, following, because).
conjunction(since, _, preceding, since).
conjunction(but, _, coordinated, but).
conjunction(instead, _, coordinated, but).
conjunction(although, _, preceding, although).
conjunction(whereas, _, preceding, while).
conjunction(when, Summary, preceding, when) :- ( context(past) ; memberchk(class(motion), Summary) ).
conjunction(when, _, preceding, if).
conjunction(whenever, _, preceding, when).
conjunction(if, _, preceding, if).
conjunction(by, _, following, because).
conjunction(unless, _, following, unless).
conjunction('as-if', _, following, 'as if').
conjunction('even-if', _, preceding, 'even if').
conjunction('as-long-as', _, preceding, 'as long as').
conjunction('at-time', _, preceding, when).
conjunction('every-time', _, preceding, whenever).
conjunction(while, _, following, while).
conjunction(simultaneously, _, following, while).
conjunction(before, _, following, before).
conjunction(after, _, preceding, after).
conjunction('ever-since', _, following, since).
conjunction(until, _, following, until).
conjunction('by-the-time', _, following, 'by the time').
conjunction('as-soon-as', _, preceding, 'as soon as').
conjunction('so-that', _, following, 'so that').
conjunction(purpose, _, following, 'so that').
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
non_finite_link(than, [form(gerund), conjunction(than)]).

non_finite_form(subj, _, to).
non_finite_form(pred, _, gerund) :- subject(noun(Word, _, _)), entry(Word, n, noun(Lemma, _, _, _), _, _), memberchk(Lemma, [hobby, job, work]).
non_finite_form(pred, _, to).
non_finite_form(obj, Traits, gerund) :- memberchk(ing, Traits).
non_finite_form(obj, Traits, to) :- memberchk(inf, Traits).
non_finite_form(obj, Traits, gerund) :- \+ memberchk(think, Traits), \+ memberchk(perceive, Traits), \+ memberchk(speech, Traits).
non_finite_form(prep(_), _, gerund).
non_finite_form(prep(_, _), _, gerund).
non_finite_form(means(_), _, gerund).

finite_complement(_, [as_object, conjunction(that)]).

quotation(Traits, []) :- memberchk(think, Traits), !.
quotation(_, []) :- entry(_, v, say, _, _), !.
quotation(_, [conjunction(that)]).

how_to([form(to), no_subject]).

formula_cause(Index, pp(for, embedded(Index, [form(gerund), no_subject]), complement)).

free_relative(Index, _, embedded(Index, [as_what])).

% 子供が泳いでいるのを見た → saw a child swimming; 彼が笑うのを聞いた → heard him laugh
complement_clause(nominal, Index, Summary, obj, _, embedded(Index, [form(Form)])) :-
    entry(_, v, Verb, _, _), memberchk(Verb, [see, watch, hear, feel, find, spot, catch, witness]), witnessed(Verb, Summary, Form), !.
% 雨がやむのを待つ → wait for the rain to stop
complement_clause(nominal, Index, Summary, prep(for), _, embedded(Index, [form(to)])) :-
    entry(_, v, wait, _, _), tenseless(Summary), !.
% 全員が集まるのは難しい → It is difficult for everyone to meet; 遅れるのは確かだ → It is certain that I will be late.
complement_clause(nominal, Index, Summary, subj, _, embedded(Index, Items)) :-
    context(adjective), \+ memberchk(question, Summary), entry(_, adj, Lemma, _, _),
    (   judges_fact(Lemma) -> Items = [conjunction(that)]
    ;   judges_act(Lemma), \+ memberchk(controlled, Summary), tenseless(Summary), \+ memberchk(can, Summary), Items = [form(to)]
    ), !.

witnessed(_, [progressive, verb|_], gerund).
witnessed(Verb, Summary, bare) :-
    ( Summary = [verb|_] ; Summary = [Direction, verb|_], memberchk(Direction, [hither, onward]) ),
    memberchk(Verb, [see, watch, hear, feel]), \+ memberchk(question, Summary).

judges_fact(Lemma) :- memberchk(Lemma, [certain, clear, obvious, true, evident, sure, likely, doubtful]).
judges_act(Lemma) :-
    memberchk(Lemma, [difficult, hard, easy, simple, impossible, possible, dangerous, safe, important, necessary, natural, good, best,
                      bad, rare, unusual, convenient, tough, rude, normal, ordinary, useless, early, appropriate, desirable]).

% 道が混んでいて間に合わない: a state or a lack is the cause of what happens.
linked(te, Index, Summary, Traits, coordinated(embedded(Index, []), so)) :-
    link(main), \+ context(adjective), \+ memberchk(emotion, Traits), \+ context(question),
    ( memberchk(adjective, Summary) ; memberchk(must, Summary) ; memberchk(can, Summary), memberchk(not, Summary) ), Traits \= [state, sein].

% 全員が座れるほど広い → spacious enough for everyone to sit down; 思うほど高くない → not as expensive as you think
grades(arg(linked, embedded('so-much', Index, Summary), []), intensifier(Word), [arg(linked, embedded('so-much', Index, Summary), [])]) :-
    ( memberchk(can, Summary), \+ memberchk(not, Summary) -> Word = enough ; context(negative), Word = as ).
