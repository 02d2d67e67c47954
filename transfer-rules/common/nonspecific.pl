% Nouns that stand for any one of their kind. No earlier mention makes them definite: the inn that a guest wishes for
% twice is still no particular one.

% 旅館に泊まりたい → I would like to stay at an inn.
definiteness(nonspecific, noun(_, Traits, Cues), _, indef, []) :-
    memberchk(bookable, Traits), any_of([role('に'), role('で')], Cues), wished(Cues), unidentified(Traits, Cues),
    \+ ( memberchk(room, Traits), memberchk(role('で'), Cues) ),
    ( memberchk(goes_with(Verb), Cues), has(Verb, order) -> true ; \+ has_plain_name(Traits, Cues) ).

% ・和室 → A Japanese-style room. With no predicate, it names a kind that is chosen.
definiteness(nonspecific, noun(_, Traits, Cues), _, indef, []) :-
    memberchk(bookable, Traits), unidentified(Traits, Cues),
    \+ any_of([predicate(_), modifier, topic], Cues), \+ particle_marked(Cues),
    \+ ( memberchk(honorific, Cues), unmodified(Cues) ).

% 民宿なら安いです, 民宿はどうですか → a guesthouse. It is supposed or proposed.
definiteness(nonspecific, noun(_, Traits, Cues), _, indef, []) :-
    memberchk(bookable, Traits), unidentified(Traits, Cues),
    (   memberchk(mark('なら'), Cues) -> true
    ;   speech_act(propose), memberchk(topic, Cues), \+ has_plain_name(Traits, Cues)
    ).

% 釣りができる川 → a river where one can fish. Any will do that allows it.
definiteness(nonspecific, noun(_, Traits, Cues), _, indef, []) :-
    memberchk(potential_modifier, Cues), any_of([place, artifact, organisation], Traits), unidentified(Traits, Cues),
    \+ memberchk(topic, Cues).

% 君のような先輩, 革の鞄 → a mentor like you, a leather bag. The modifier names a kind.
definiteness(nonspecific, noun(_, Traits, Cues), _, indef, []) :-
    (   memberchk(likened, Cues) -> true
    ;   memberchk(classified, Cues), any_of([artifact, building], Traits), \+ memberchk(poss, Traits)
    ),
    unidentified(Traits, Cues), \+ any_of([topic, honorific], Cues).

% 近くの病院 → a nearby hospital
definiteness(nonspecific, noun(_, Traits, Cues), _, indef, []) :-
    memberchk(determiner(Word), Cues), has(Word, 'any-of-them'), \+ any_of([topic, numeral(_)], Cues),
    \+ memberchk(bare, Traits).

% 客が電話すると → when a customer calls. It holds for whoever does.
definiteness(nonspecific, noun(_, Traits, Cues), _, indef, []) :-
    link(whenever), memberchk(subject, Cues), any_of([patron, occupation], Traits), unmodified(Cues),
    \+ any_of([topic, past, plural_suffix], Cues), \+ memberchk(poss, Traits).

% 学校、病院、駅に置く → in schools, hospitals and stations. A long list of places or people is one of kinds.
definiteness(example, noun(_, Traits, Cues), _, indef, []) :- lists_kinds(Traits, Cues), unidentified(Traits, Cues).

number(situation, noun(_, Traits, Cues), _-indef, plural, []) :- lists_kinds(Traits, Cues).

% 温泉はお年寄りに人気です → Hot springs are popular with the elderly. Both are kinds.
reference(popular_kind, noun(_, Traits, Cues), generic) :-
    (   memberchk(goes_with(Word), Cues), memberchk(role('に'), Cues) -> memberchk(person, Traits)
    ;   memberchk(subject_of(Word), Cues), \+ any_of([unique, the, poss], Traits), \+ described(Cues)
    ),
    has(Word, 'said-of-kinds'), \+ identified(Cues), \+ memberchk(past, Cues).

lists_kinds(Traits, Cues) :-
    memberchk(long_list, Cues), any_of([building, company, occupation], Traits), \+ memberchk(poss, Traits),
    \+ any_of([past, existential, equipment, role(predicate)], Cues), any_of([modifier, subject, oblique], Cues).

wished(Cues) :- any_of([operator(want), operator('want-politely')], Cues).

unidentified(Traits, Cues) :-
    \+ memberchk(bare, Traits),
    \+ any_of([determined, determiner_is(def), named, numeral(_), relative(past), definite_subject_in_modifier], Cues).

% ホテルに戻りたい: the word for lodging as such, alone, is the place where one stays.
has_plain_name(Traits, Cues) :- memberchk('where-one-stays', Traits), unmodified(Cues), \+ memberchk(compound, Cues).

particle_marked(Cues) :- any_of([role('に'), role('で'), role('から'), role('まで'), role('へ')], Cues).
