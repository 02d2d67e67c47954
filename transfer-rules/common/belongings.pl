% What is plainly someone's in a dialogue, although neither the noun nor the Japanese says so.

% 支社に連絡します → I'll contact our branch office.
definiteness(belonging, noun(_, Traits, Cues), referential, possessed(pronoun(1, plural, [])), []) :-
    memberchk('of-the-firm', Traits), any_of([object, oblique], Cues), unowned(Traits, Cues),
    \+ any_of([question, command, honorific, named], Cues), \+ link(relative),
    \+ any_of([subject_is(hearer), subject_is(third_person), subject_is(human_noun)], Cues).

% 会員番号を伺えますか → May I ask for your membership number? One asks for what the hearer alone knows.
definiteness(belonging, noun(_, Traits, Cues), referential, possessed(pronoun(2, singular, [])), []) :-
    memberchk(customers, Traits), object_of_a(learns, Cues), register(humble), memberchk(question, Cues),
    unowned(Traits, Cues).

% パソコンが壊れた → My computer broke; 鞄を取ってきます → I'll get my bag.
definiteness(belonging, noun(_, Traits, Cues), referential, possessed(Owner), []) :-
    (   memberchk('at-hand', Traits), unowned(Traits, Cues) -> true
    ;   memberchk(object_of(Verb), Cues), has(Verb, fetches), memberchk(poss, Traits), slot_free(Traits, Cues)
    ),
    \+ any_of([compound, role('で')], Cues),
    (   memberchk(modifies(Head), Cues) -> has(Head, 'state-of-thing'), deictic_owner(Traits, Cues, Owner)
    ;   memberchk(subject, Cues) -> memberchk(role('が'), Cues), \+ memberchk(topic, Cues),
        \+ memberchk(predicate(copula), Cues), \+ link(relative), deictic_owner(Traits, Cues, Owner)
    ;   subject(Subject), can_own(Subject, Traits), antecedent(Subject, Cues, Owner)
    ).

% 予約を取り消したい → I would like to cancel my reservation. One changes one's own.
definiteness(belonging, noun(_, Traits, Cues), referential, possessed(pronoun(1, singular, [])), []) :-
    memberchk(order, Traits), object_of_a('fixes-matter', Cues), wished(Cues),
    \+ speaker(staff), subject(person(1, _, _, _)), \+ any_of([honorific, determined, relative(_), numeral(_)], Cues).

% 子供が熱を出しました → My child has a fever. One reports on one's own.
definiteness(belonging, noun(_, Traits, Cues), referential, possessed(pronoun(1, singular, [])), []) :-
    memberchk(role, Traits), memberchk(subject_of(Verb), Cues), has(Verb, 'happens-to-kin'), unowned(Traits, Cues),
    \+ any_of([topic, question, honorific], Cues), \+ link(relative).

unowned(Traits, Cues) :- slot_free(Traits, Cues), \+ any_of([existential, determiner(_)], Cues), \+ obtained(Cues).
