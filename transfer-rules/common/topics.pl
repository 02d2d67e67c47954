% Topics that stand outside their clause, and what a thing comes with.

% 料金は海側の部屋です → As for the price, …
definiteness(forcing_modifier, noun(_, Traits, Cues), _, def, []) :-
    strategy(combined), memberchk(topic, Cues), any_of([role(concerning), role('はというと')], Cues),
    any_of([place, time, attribute, plan], Traits), \+ memberchk(poss, Traits),
    \+ any_of([honorific, numeral(_)], Cues).

% 庭のある宿 → an inn with a garden. Neither is known to the hearer.
definiteness(existential, noun(_, Traits, Cues), _, indef, []) :-
    strategy(combined), \+ memberchk(bare, Traits),
    ( memberchk(equipment, Cues) -> true ; memberchk(equipped, Cues), \+ any_of([topic, relative(past)], Cues) ).

% 海が見える部屋がいい → a room where you can see the sea. What one wants or looks for is any that fits.
definiteness(existential, noun(_, Traits, Cues), _, indef, []) :-
    strategy(combined), memberchk(relative(nonpast), Cues), memberchk(object_of(Verb), Cues), has(Verb, wants),
    memberchk(place, Traits), \+ any_of([ongoing_modifier, pronoun_in_modifier], Cues).

% 何人来るかによって部屋を決めます → … depending on how many people come
linked(depending, Index, Summary, _, following(embedded(Index, [conjunction(Word)]))) :-
    target(Language), ( memberchk(wh, Summary) -> Kind = wh ; Kind = whether ), depending(Language, Kind, Word).

depending(en, wh, 'depending on').
depending(en, whether, 'depending on whether').
depending(de, wh, 'je nachdem,').
depending(de, whether, 'je nachdem, ob').

% 静かな部屋がいい → I would prefer a quiet room.
definiteness(existential, noun(_, Traits, Cues), _, indef, []) :-
    strategy(combined), memberchk(object_of(Verb), Cues), has(Verb, prefers), any_of([room, building], Traits),
    \+ memberchk(unique, Traits).
