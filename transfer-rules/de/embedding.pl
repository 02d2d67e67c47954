% conjunction(Link, Summary, Place, Word): how a finite clause joins the next.

conjunction(because, _, coordinated, '') :- link(main), context(question).
conjunction(because, _, preceding, da) :- link(main).
conjunction(because, _, following, weil).
conjunction(for, _, following, weil).
conjunction(since, _, preceding, da).
conjunction(but, _, coordinated, aber).
conjunction(instead, _, coordinated, sondern).
conjunction(although, _, preceding, obwohl).
conjunction(whereas, _, preceding, 'während').
conjunction(Link, _, preceding, als) :- memberchk(Link, [when, whenever, 'at-time']), context(past).
conjunction(when, _, preceding, wenn).
conjunction(whenever, _, preceding, wenn).
conjunction('at-time', _, preceding, wenn).
conjunction(if, _, preceding, wenn).
conjunction(by, _, following, indem).
conjunction(unless, _, following, 'außer wenn').
conjunction('as-if', _, following, 'als ob').
conjunction('even-if', _, preceding, 'auch wenn').
conjunction('as-long-as', _, preceding, solange).
conjunction('every-time', _, preceding, 'immer wenn').
conjunction(while, _, preceding, 'während').
conjunction(simultaneously, _, following, 'während').
conjunction(before, _, following, bevor).
conjunction(after, _, preceding, nachdem).
conjunction('ever-since', _, following, seit).
conjunction(until, _, following, bis).
conjunction('by-the-time', _, following, bis).
conjunction('as-soon-as', _, preceding, sobald).
conjunction('so-that', _, following, damit).
conjunction(purpose, _, following, damit).
conjunction(as, _, preceding, wie).
conjunction('so-much', _, following, dass).
conjunction(than, _, following, als).

non_finite_link(for, [form(to), conjunction(um)]).
non_finite_link(errand, [form(to), conjunction(um)]).
non_finite_link(purpose, [form(to), conjunction(um)]).
non_finite_link(without, [form(to), conjunction(ohne)]).
non_finite_link(instead, [form(to), conjunction(statt)]).
non_finite_link(than, [form(to), conjunction(als)]).

non_finite_form(obj, Traits, to) :- !,
    ( memberchk(inf, Traits) -> true ; memberchk(ing, Traits) -> true ; \+ memberchk(think, Traits), \+ memberchk(perceive, Traits), \+ memberchk(speech, Traits) ).
non_finite_form(_, _, to).

finite_complement(_, [conjunction(dass)]).

quotation(_, [conjunction(dass)]).

how_to([subject(word(man, []))]).

formula_cause(Index, embedded(Index, [conjunction(dass)])).

free_relative(Index, _, embedded(Index, [as_what])).
