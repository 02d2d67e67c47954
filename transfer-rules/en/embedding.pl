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
non_finite_form(pred, _, to).
non_finite_form(obj, Traits, gerund) :- memberchk(ing, Traits).
non_finite_form(obj, Traits, to) :- ( memberchk(inf, Traits) -> true ; \+ memberchk(think, Traits), \+ memberchk(perceive, Traits), \+ memberchk(speech, Traits) ).
non_finite_form(prep(_), _, gerund).
non_finite_form(prep(_, _), _, gerund).
non_finite_form(means(_), _, gerund).

finite_complement(_, [as_object, conjunction(that)]).

quotation(Traits, []) :- memberchk(think, Traits), !.
quotation(_, [conjunction(that)]).

how_to([form(to), no_subject]).

formula_cause(Index, pp(for, embedded(Index, [form(gerund), no_subject]), complement)).

free_relative(Index, _, embedded(Index, [as_what])).
