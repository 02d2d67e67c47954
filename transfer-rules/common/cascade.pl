% The cascade that decides article and number. In each list the first step that answers decides, and its name is
% recorded as the reason. `uses/1` lets --strategy run one paper's steps alone.

cascade(Word, Noun, Cues, qterm(_, Definiteness, Number, Determiner), Items0, Items) :-
    head_traits(Word, Traits),
    reference(Word, Traits, Cues, Reference, ReferenceReason), !,
    (   nonvar(Definiteness) -> Choice = Definiteness, Why = equivalent
    ;   memberchk(possessor(_), Items0) -> Choice = def, Why = stated_possessor
    ;   definiteness(Word, Traits, Reference, Cues, Choice, Why) -> true
    ),
    (   nonvar(Number) -> NumberReason = equivalent
    ;   number(Word, Traits, Reference, Cues, Number, NumberReason) -> true
    ),
    (   Choice = possessed(Owner), var(Determiner)
    ->  Definiteness = def, Items = [possessor(Owner)|Items0], Details = [possessor(Owner), uncertain]
    ;   ( Choice = possessed(_) -> Definiteness = def ; Definiteness = Choice ), Items = Items0, Details = []
    ),
    note(noun_phrase(Word, Noun, Reference-ReferenceReason, Definiteness-Why, Number-NumberReason, Details)).

reference(_, _, Cues, referential, determiner) :- ( memberchk(determiner(_), Cues) ; memberchk(numeral(_), Cues) ; memberchk(relative(_), Cues) ; memberchk(genitive(_), Cues) ), \+ memberchk(role(predicate), Cues).
reference(_, _, Cues, ascriptive, complement) :- memberchk(role(predicate), Cues).
reference(_, Traits, _, referential, unique_noun) :- memberchk(unique, Traits).
reference(_, _, Cues, generic, aimed_at) :- ( memberchk(aimed_at, Cues) ; memberchk(mark('というのは'), Cues) ; memberchk(is_a_predicate, Cues) ).
reference(_, _, Cues, generic, emotive_object) :- memberchk(predicate_class(emotion), Cues), memberchk(role('が'), Cues), memberchk(predicate(adjective), Cues).
reference(_, _, _, referential, default).

definiteness(_, _, _, Cues, def, forcing_modifier) :- ( memberchk(determiner_is(def), Cues) ; memberchk(superlative, Cues) ; memberchk(ordinal, Cues) ).
definiteness(_, Traits, _, _, possessed(pronoun(1, plural, [])), in_group) :- memberchk(speaker, Traits).
definiteness(_, Traits, _, _, possessed(pronoun(2, singular, [])), in_group) :- memberchk(hearer, Traits).
definiteness(_, Traits, _, Cues, bare, equivalent) :- memberchk(bare, Traits), \+ memberchk(adjective, Cues), \+ memberchk(genitive(_), Cues), \+ memberchk(relative(_), Cues).
definiteness(_, _, ascriptive, Cues, def, restricted) :- ( memberchk(relative(past), Cues) ; memberchk(genitive(noun), Cues) ).
definiteness(_, _, ascriptive, _, indef, ascriptive).
definiteness(_, _, generic, _, indef, generic).
definiteness(_, _, _, Cues, indef, existential) :- memberchk(existential, Cues), memberchk(role('が'), Cues), \+ memberchk(topic, Cues).
definiteness(Word, _, _, Cues, def, unique_in_domain) :- unique(Word), \+ memberchk(numeral(_), Cues).
definiteness(Word, Traits, _, _, def, mentioned_before) :- mentioned(Word, _), \+ mentioned_as_possessed(Word), \+ memberchk(uncountable, Traits).
definiteness(_, _, _, Cues, indef, numeral) :- ( memberchk(numeral(_), Cues) ; memberchk(determiner(_), Cues) ).
definiteness(_, _, _, Cues, def, restricted) :- ( memberchk(relative(_), Cues) ; memberchk(genitive(noun), Cues) ; memberchk(genitive(name), Cues) ; memberchk(genitive(time), Cues) ).
definiteness(_, Traits, _, Cues, possessed(Owner), default_possessive) :-
    memberchk(poss, Traits), \+ memberchk(predicate_class(acquire), Cues), \+ memberchk(predicate_class(possess), Cues),
    (   memberchk(honorific, Cues) -> Owner = pronoun(2, singular, [])
    ;   memberchk(role('が'), Cues) -> ( memberchk(question, Cues) -> Owner = pronoun(2, singular, []) ; Owner = pronoun(1, singular, []) )
    ;   subject(Subject), ( Subject = noun(_, person(P, N, K, _), _) -> true ; Subject = person(P, N, K, _) ), pronoun_for(P, N, K, Owner)
    ).
definiteness(_, Traits, _, _, def, unique_noun) :- ( memberchk(unique, Traits) ; memberchk(the, Traits) ).
definiteness(_, Traits, _, Cues, def, clues) :- \+ memberchk(uncountable, Traits), \+ memberchk(existential, Cues), ( memberchk(topic, Cues) ; memberchk(role('が'), Cues) ; memberchk(role('に'), Cues) ; memberchk(role('で'), Cues) ; memberchk(role('から'), Cues) ; memberchk(role('へ'), Cues) ; memberchk(role('まで'), Cues) ; memberchk(modifies(_), Cues) ).
definiteness(_, _, _, _, indef, default).

number(_, Traits, _, _, plural, countability) :- memberchk(plural_only, Traits).
number(_, _, _, Cues, Number, numeral) :- memberchk(numeral(Value), Cues), ( Value =:= 1 -> Number = singular ; Number = plural ).
number(_, Traits, _, _, singular, countability) :- memberchk(uncountable, Traits).
number(_, _, _, Cues, plural, stated) :- ( memberchk(plural_suffix, Cues) ; memberchk(determiner_is(pl), Cues) ).
number(_, Traits, generic, _, plural, generic) :- memberchk(countable, Traits).
number(Word, _, _, _, singular, unique_in_domain) :- unique(Word).
number(Word, _, _, _, plural, domain) :- several(Word).
number(Word, _, referential, _, Number, mentioned_before) :- mentioned(Word, Number).
number(_, Traits, _, Cues, Number, copula_agreement) :- memberchk(agrees(Number), Cues), \+ memberchk(group, Traits), \+ memberchk(organisation, Traits).
number(_, Traits, _, Cues, plural, clues) :- memberchk(pl, Traits), \+ memberchk(determiner_is(sg), Cues).
number(_, _, _, _, singular, default).
