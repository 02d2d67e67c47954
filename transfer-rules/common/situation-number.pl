% The number that the situation of a dialogue settles.

% 君は天使のような人だ → like an angel. One is likened to one.
number(situation, noun(_, Traits, Cues), _-indef, singular, []) :-
    memberchk(example, Cues), memberchk(under_complement, Cues), \+ memberchk(pl, Traits).

% 銀行などの会社 → companies such as banks; but サウナなどの設備 → facilities such as a sauna
number(situation, noun(_, Traits, Cues), _-indef, Number, []) :-
    exemplifies(Cues), memberchk(countable, Traits),
    ( facility(Traits, Cues) -> Number = singular ; Number = plural ).

% お客様から電話がありました → a call from a customer; 友達の結婚式 → a friend's wedding
number(situation, noun(_, Traits, Cues), _, singular, []) :-
    memberchk(associate, Traits), \+ any_of([habitual, coordinated], Cues),
    (   memberchk(modifies(Head), Cues) -> has(Head, 'of-one-person')
    ;   memberchk(role('から'), Cues) -> \+ any_of([topic, modifier], Cues)
    ;   memberchk(polite, Cues), memberchk(past, Cues), memberchk(role('を'), Cues)
    ).

number(situation, noun(_, Traits, Cues), _, singular, []) :- visited(Traits, Cues).

% 五歳の息子がいます → I have a five-year-old son. An age is one person's.
number(situation, noun(_, Traits, Cues), _, singular, []) :-
    memberchk(aged, Cues), memberchk(kin, Traits), \+ memberchk(habitual, Cues).

% 質問があれば → if you have any questions
number(situation, noun(_, Traits, Cues), _-indef, plural, []) :-
    memberchk('comes-in-sets', Traits), supposed(Cues).

% あちこちに花がある, 店や宿がたくさんある: there are many.
number(situation, noun(_, Traits, Cues), _-indef, plural, []) :-
    memberchk(countable, Traits), any_of([subject, object], Cues), member(adverb(Word), Cues), has(Word, multiplies).

% 仲間を募る → look for companions
number(situation, noun(_, Traits, Cues), _-indef, plural, []) :-
    memberchk(countable, Traits), object_of_a('calls-for-many', Cues).

% その条件で → on those conditions
number(situation, noun(_, Traits, Cues), _-def, plural, []) :-
    memberchk('taken-together', Traits), memberchk(determiner_is(demonstrative), Cues).

% What a place has, it has one of.
facility(Traits, Cues) :-
    any_of([place, vehicle, machine], Traits), \+ any_of([head_is(building), head_is(agent)], Cues),
    any_of([example, equipment, existential], Cues), \+ any_of([pl, 'often-pl'], Traits).
