% The German function words that the general rules ask for.

word(be, sein).
word(have, haben).
word(become, werden).
word(look, 'aus|sehen').
word(cause, lassen).
word(and, und).
word(or, oder).
word(do, machen).
word(that, dass).
word(whether, ob).
word(no_matter, egal).
word(if, wenn).
word(what, was).
word(much, viel).
word(somewhat, etwas).
word(a_little, etwas).
word(start, beginnen).
word(happen, passieren).
word(by_amount, 'um+acc').
word(when_and_where, 'wann und wo').
word(per, 'pro+acc').
word(something, etwas).
word(too, zu).
word(very, sehr).
word(so, so).
word(as, so).
word(more, mehr).
word(not, nicht).
word(how, wie).
word(how_long, 'wie lange').
word(how_about, 'was ist mit+dat').
word(when, wann).
word(there, da).
word(all, alle).
word(own, eigen).
word(one, einer).
word(someone, jemand).
word(old, alt).
word(name, 'Name').
word(with, 'mit+dat').
word(by_means, 'durch+acc').
word(for, 'für+acc').
word(on_occasion, 'zu+dat').
word(sorry_about, 'wegen+dat').
word(from, 'von+dat').
word(early, 'früh').
word(late, 'spät').
word(closed, geschlossen).
word(be_free, 'Zeit haben').
word(take_time, dauern).
word(cost, kosten).

anyone(word(man, [])).
caller(word(hier, [])).
so_as_object(object(word(das, []))).
there_is(geben, obj, pronoun(3, singular, [])).
day_off('frei haben', []).

% 椅子も二つ → auch zwei Stühle
focus_particle('also-counted', _, auch, '').
focus_particle('as-many-as', _, ganze, '').
% 三時間も → ganze drei Stunden
focus_particle('も', Phrase, ganze, '') :-
    ( Phrase = pp('+acc', np(_, _, Items), _) -> true ; Phrase = np(_, _, Items) ),
    memberchk(numeral(Value, _), Items), Value > 1, \+ context(negative), \+ link(if), !.
focus_particle('も', Phrase, auch, '') :-
    Phrase \= focus('nicht nur', _, _), \+ ( link(if), Phrase = np(_, _, Items), memberchk(numeral(_, _), Items) ).
focus_particle('だけ', _, nur, '').
focus_particle('しか', _, nur, '').
focus_particle('ばかり', _, nur, '').
focus_particle('さえ', _, sogar, '').
focus_particle('でも', _, auch, '') :- \+ speech_act(propose).
% 10分くらい → etwa zehn Minuten; お茶くらい飲もう → wenigstens Tee
focus_particle('くらい', Phrase, Word, '') :-
    ( Phrase = np(_, _, Items), \+ memberchk(numeral(_, _), Items), \+ speech_act(inform),
        \+ speech_act(ask) -> Word = wenigstens ; Word = etwa ).
focus_particle('など', and(_, _), '', 'und so weiter').
focus_particle('not-one', _, 'auch nur', '').

also_subject(Phrase, Phrase).

% 明日は → Morgen …
fronts(pp(_, _, Position)) :- Position \== complement, \+ context(question).
fronts(adv(Text, when, [])) :- Text \== jederzeit, \+ context(question).

day_part_noun(morning, noun('Morgen', m, 'Morgen', [])).
day_part_noun(forenoon, noun('Vormittag', m, 'Vormittage', [])).
day_part_noun(noon, noun('Mittag', m, 'Mittage', [])).
day_part_noun(afternoon, noun('Nachmittag', m, 'Nachmittage', [])).
day_part_noun(evening, noun('Abend', m, 'Abende', [])).
day_part_noun(night, noun('Nacht', f, 'Nächte', [])).

softener('for-a-moment', adv(kurz, manner, [])).
softener(ahead, adv('schon mal', sentence, [])).
softener('for-once', adv(einmal, sentence, [])).

in_a_party_of(Value, Text) :-
    context(booking), Value > 1, small_number(Value, Number), atom_concat('für ', Number, For),
    atom_concat(For, ' Personen', Text).
in_a_party_of(Value, Text) :-
    integer(Value), nth1(Value, [allein, 'zu zweit', 'zu dritt', 'zu viert', 'zu fünft', 'zu sechst'], Text).

reads(stehen, ['に'=loc, content=subj]).

degree_noun(noun('Grad', m, 'Grad', [])).

affix('全体', adj(ganz, [])).
affix('済み', adj(erledigt, [])).
affix(_, []).
