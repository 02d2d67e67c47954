% article(+Choice, +Phrase, +Number, -Article-Reason): where German departs from the plain article.

% 姉は教師です → Meine Schwester ist Lehrer(in); but ein guter Lehrer.
article(indef, noun(_, Traits, Cues), singular, bare-profession) :-
    any_of([occupation, rank, national], Traits), unmodified(Cues), reference(complement, noun(_, Traits, Cues), _).

% その傘 → der Schirm, but その日 → dieser Tag
determiner_word('その', none).

article(def, noun(_, Traits, Cues), _, pointing(dies)-forcing_modifier) :-
    memberchk(determiner('その'), Cues), memberchk(time, Traits).

% 都市の発展 → die Entwicklung der Stadt, where English may say "development of the city".
article(Choice, Phrase, singular, def-abstract_noun) :-
    ( Choice == generic ; Choice == indef ), strategy(combined), Phrase = noun(_, Traits, Cues),
    any_of([genitive(noun), genitive(name)], Cues), memberchk(abstract, Traits), mass_or_plural(Phrase, singular),
    \+ any_of([existential, role(predicate), predicate_class(possess), adjective], Cues).

% 人生は短い → Das Leben ist kurz; 朝食の後で → nach dem Frühstück. German abstracts keep the article.
article(Choice, Phrase, singular, def-abstract_noun) :-
    ( Choice == generic ; Choice == indef ), strategy(combined), Phrase = noun(_, Traits, Cues),
    (   memberchk(the, Traits) -> Choice == generic
    ;   mass_or_plural(Phrase, singular), unmodified(Cues), \+ any_of([bare, feeling, language, sport], Traits),
        \+ memberchk(existential, Cues),
        \+ memberchk(measured, Cues),
        (   any_of([meal, season], Traits) -> \+ any_of([object, role(predicate)], Cues)
        ;   memberchk(abstract, Traits), any_of([oblique, modifier], Cues),
            \+ any_of([role('で'), role('として'), goes_with('なる')], Cues)
        )
    ).
