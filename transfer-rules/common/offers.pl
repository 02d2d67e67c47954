% Lodgings, rooms and plans that are described rather than pointed out: any that fits will do.

% 海に近い旅館がございます, 静かな部屋ですね, 朝食付きのプランはいかがですか → an inn, a quiet room, a plan
definiteness(existential, noun(_, Traits, Cues), Reference, indef, []) :-
    strategy(combined), memberchk(bookable, Traits), Reference \== generic, \+ memberchk(bare, Traits),
    \+ any_of([determined, determiner(_), named, numeral(_), definite_subject_in_modifier], Cues),
    \+ memberchk(predicate_class(change), Cues),
    (   any_of([relative(nonpast), adjective, equipped, postpositional], Cues)
    ->  ( memberchk(topic, Cues) -> ( memberchk(existential, Cues) -> true ; speech_act(propose) ) ; true )
    ;   memberchk(object_of(Verb), Cues), has(Verb, picks), \+ any_of([relative(past), topic], Cues),
        \+ ( memberchk(genitive(_), Cues), memberchk(definite_modifier, Cues), memberchk(room, Traits) )
    ).
