% Topics that stand outside their clause, and what a thing comes with.

% 料金は海側の部屋です → As for the price, …
definiteness(forcing_modifier, noun(_, Traits, Cues), _, def, []) :-
    strategy(combined), memberchk(topic, Cues), any_of([role(concerning), role('はというと')], Cues),
    any_of([place, time, attribute, plan], Traits), \+ memberchk(poss, Traits), \+ any_of([honorific, numeral(_)], Cues).

% 庭のある宿 → an inn with a garden. Neither is known to the hearer.
definiteness(existential, noun(_, Traits, Cues), _, indef, []) :-
    strategy(combined), \+ memberchk(bare, Traits),
    ( memberchk(equipment, Cues) -> true ; memberchk(equipped, Cues), \+ any_of([topic, relative(past)], Cues) ).

% 海が見える部屋がいい → a room where you can see the sea. What one wants or looks for is any that fits.
definiteness(existential, noun(_, Traits, Cues), _, indef, []) :-
    strategy(combined), memberchk(relative(nonpast), Cues), memberchk(object_of(Verb), Cues), has(Verb, wants),
    memberchk(place, Traits), \+ any_of([ongoing_modifier, pronoun_in_modifier], Cues).
