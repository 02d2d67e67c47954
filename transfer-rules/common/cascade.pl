% The cascade that decides reference, article and number. In each list the first step that answers decides, and its
% name is recorded as the reason. The steps are in reference.pl, definiteness.pl, possessives.pl, nonspecific.pl,
% belongings.pl, situation.pl, usage.pl, number.pl and situation-number.pl.

% steps(Strategy, Reference, Definiteness, Number)
steps(combined,
    [unique_noun, of_kind, partitive, determiner, apposition, complement, genitive, aimed_at, definition,
     relative_clause, kind_subject, popular_kind, is_a, emotive_object, default],
    [equivalent, stated_possessor, in_group, anaphoric_possessive, forcing_modifier, quantifier, bare_noun,
     introduced_kin, ascriptive, generic, existential, nonspecific, example, belonging, unique_in_domain,
     mentioned_before, numeral, owner_implied, default_possessive, unique_noun, situation, usage, clues, default],
    [equivalent, plural_only, numeral, countability, stated, generic, unique_in_domain, domain, mentioned_before,
     copula_agreement, one_each, situation, usage, clues, default]).
steps(siegel,
    [default],
    [equivalent, stated_possessor, unique_in_domain, forcing_modifier, mentioned_before, default],
    [equivalent, plural_only, numeral, stated, unique_in_domain, domain, mentioned_before, copula_agreement, default]).
steps('murata-nagao',
    [default],
    [equivalent, stated_possessor, clues, default],
    [equivalent, plural_only, clues, default]).
steps(bond,
    [unique_noun, of_kind, partitive, determiner, genitive, aimed_at, definition, relative_clause, apposition,
     complement, kind_subject, is_a, emotive_object, default],
    [equivalent, stated_possessor, ascriptive, generic, forcing_modifier, quantifier, numeral, unique_noun, restricted,
     mentioned_before, owner_implied, default_possessive, default],
    [equivalent, plural_only, numeral, countability, stated, generic, copula_agreement, default]).

% decide(+Phrase, -Reference, -Choice, -Number, -Scores): each outcome is Value-Reason.
% Phrase is noun(Word, Traits, Cues). Choice is def, indef, bare, generic or possessed(Pronoun).
decide(Phrase, Reference-Why, Choice-ChoiceStep, Number-NumberStep, [ReferenceScores, NumberScores]) :-
    strategy(Strategy), steps(Strategy, ReferenceSteps, DefinitenessSteps, NumberSteps),
    member(Step, ReferenceSteps), reference(Step, Phrase, Presumed), !,
    member(ChoiceStep, DefinitenessSteps), definiteness(ChoiceStep, Phrase, Presumed, Choice, ReferenceScores), !,
    ( Choice == generic, Presumed \== generic -> Reference-Why = generic-ChoiceStep ; Reference-Why = Presumed-Step ),
    member(NumberStep, NumberSteps), number(NumberStep, Phrase, Reference-Choice, Number, NumberScores), !.

% cascade(+Word, +Noun, +Cues, ?Qterm, +Items0, -Items): fills what the equivalent and its modifiers left open.
cascade(Word, Noun, Cues0, Qterm, Items0, Items) :-
    head_traits(Word, Traits),
    transferred_cues(Qterm, Items0, Cues0, Cues),
    Phrase = noun(Word, Traits, Cues),
    decide(Phrase, Reference, Choice, Number, Scores),
    determine(Phrase, Choice, Number, Qterm, Definiteness, Added, Details),
    append(Added, Items0, Items),
    note(noun_phrase(Word, Noun, Reference, Definiteness, Number, [Details, Scores])).
