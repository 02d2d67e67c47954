% The English function words that the general rules ask for.

word(be, be).
word(have, have).
word(become, get).
word(look, look).
word(cause, make).
word(and, and).
word(or, or).
word(instead, 'instead of').
word('not-only', 'as well as').
word(do, do).
word(that, that).
word(whether, if).
word(no_matter, 'no matter').
word(if, if).
word(what, what).
word(much, much).
word(somewhat, fairly).
word(a_little, 'a little').
word(start, start).
word(happen, happen).
word(by_amount, by).
word(when_and_where, 'when and where').
word(per, a).
word(something, something).
word(too, too).
word(very, very).
word(so, so).
word(as, as).
word(more, more).
word(not, not).
word(how, how).
word(how_long, 'how long').
word(how_about, 'what about').
word(when, when).
word(there, there).
word(all, all).
word(own, own).
word(one, one).
word(someone, someone).
word(old, old).
word(name, name).
word(with, with).
word(for, for).
word(on_occasion, on).
word(sorry_about, about).
word(from, from).
word(early, early).
word(late, late).
word(closed, closed).
word(be_free, 'be free').
word(take_time, take).
word(cost, cost).

anyone(pronoun(3, plural, [])).
caller(word(this, [])).
so_as_object(object(word(so, []))).
there_is(be, pred, word(there, [])).
day_off(be, predicative(adj(off, []))).

% 日本では → In Japan, …
fronts(pp(_, _, where)).
fronts(pp(_, _, sentence)).

day_part_noun(morning, morning).
day_part_noun(forenoon, morning).
day_part_noun(noon, noon).
day_part_noun(afternoon, afternoon).
day_part_noun(evening, evening).
day_part_noun(night, night).

in_a_party_of(Value, Text) :- context(booking), small_number(Value, Number), atom_concat('for ', Number, Text).
in_a_party_of(1, alone).
in_a_party_of(2, together).

reads(say, ['に'=subj, content=obj]).

degree_noun(degree).

affix('全体', adj(whole, [])).
affix('済み', adj(completed, [])).
affix(_, []).
