% The prepositions and adverbs for where something is, goes to and comes from.

location(Traits, 'an+dat') :- memberchk(an, Traits).
location(Traits, 'auf+dat') :- memberchk(auf, Traits).
location(Traits, 'in+dat') :- memberchk(group, Traits).
location(Traits, 'bei+dat') :-
    ( memberchk(bei, Traits) ; memberchk(person, Traits) ; memberchk(event, Traits)
        ; memberchk(name, Traits), memberchk(company, Traits) ).
location(Traits, 'auf+dat') :- ( memberchk(furniture, Traits) ; memberchk(route, Traits) ).
location(_, 'in+dat').

destination(Traits, _, Preposition) :- memberchk(name, Traits), memberchk(place, Traits),
    ( memberchk(the, Traits) -> Preposition = 'in+acc' ; Preposition = 'nach+dat' ).
% 川に行く → zum Fluss gehen
destination(Traits, _, 'zu+dat') :-
    memberchk(landscape, Traits), any_word(waterside), any_word(goes).
destination(Traits, _, 'auf+acc') :- memberchk(auf, Traits), \+ memberchk(event, Traits).
destination(Traits, VerbTraits, 'an+acc') :- memberchk(an, Traits), \+ memberchk(motion, VerbTraits).
destination(Traits, _, 'zu+dat') :-
    ( memberchk(agent, Traits) ; memberchk(abstract, Traits) ; memberchk(an, Traits) ; memberchk(bei, Traits)
        ; memberchk(meal, Traits) ).
destination(Traits, _, 'auf+acc') :- memberchk(furniture, Traits).
destination(_, _, 'in+acc').

% 机の上に置く → auf den Tisch legen
direction_of(to, Preposition, Value, Preposition) :- is_a(Value, time), !.
direction_of(to, 'bei+dat', _, 'zu+dat') :- !.
direction_of(to, 'in der Nähe+gen', _, 'in die Nähe+gen') :- !.
direction_of(to, Place, _, Goal) :-
    atom_concat(Preposition, '+dat', Place),
    memberchk(Preposition, [an, auf, hinter, in, neben, 'über', unter, vor, zwischen]), !,
    atom_concat(Preposition, '+acc', Goal).
direction_of(to, Preposition, _, Preposition).
direction_of(from, 'in+dat', _, 'aus+dat') :- !.
direction_of(from, _, _, 'von+dat').

place_preposition(Preposition, goal) :- memberchk(Preposition, ['zu+dat', 'nach+dat', 'in+acc']).
place_preposition('in+dat', loc).
place_preposition(Preposition, source) :- memberchk(Preposition, ['von+dat', 'aus+dat']).

place_adverb(Word, loc, adv(Text, where, Items)) :- place_word(Word, Text, _, _, Items).
place_adverb(Word, goal, adv(Text, goal, Items)) :- place_word(Word, _, Text, _, Items).
place_adverb(Word, source, adv(Text, goal, Items)) :- place_word(Word, _, _, Text, Items).

place_word('ここ', hier, hierher, 'von hier', []).
place_word('こちら', hier, hierher, 'von hier', []).
place_word('そこ', dort, dorthin, 'von dort', []).
place_word('そちら', dort, dorthin, 'von dort', []).
place_word('あそこ', 'dort drüben', dorthin, 'von dort', []).
place_word('向こう', dort, dorthin, 'von dort', []).
place_word('どこ', wo, wohin, woher, [wh]).
place_word('どちら', wo, wohin, woher, [wh]).
place_word('どこか', irgendwo, irgendwohin, irgendwoher, []).
place_word('どこでも', 'überall', 'überallhin', 'von überall', []).
place_word('どこも', Text, Goal, Text, []) :- entry('どこも', pron, Text, _, _), atom_concat(Text, hin, Goal).
place_word('外', 'draußen', 'nach draußen', 'von draußen', []).
place_word('うち', 'zu Hause', 'nach Hause', 'von zu Hause', []).
