% What follows from who speaks to whom.

% 予約番号は12です → Your reservation number is 12, from the clerk. What an order comes with is the customer's.
definiteness(in_group, noun(_, Traits, Cues), _, possessed(pronoun(2, singular, [])), []) :-
    speaker(staff), memberchk(customers, Traits), unmodified(Cues), slot_free(Traits, Cues),
    \+ any_of([existential, modifier, role(predicate)], Cues).
% ご意見をいただきたい → I would like to get your opinion; but ご意見はありますか → Do you have an opinion?
definiteness(in_group, noun(_, Traits, Cues), _, possessed(pronoun(2, singular, [])), []) :-
    memberchk(hearers, Traits), memberchk(honorific, Cues), \+ third_person_owns(Cues),
    \+ any_of([existential, determined, numeral(_), role(predicate)], Cues),
    \+ any_of([genitive(noun), genitive(name), relative(_)], Cues),
    \+ ( offered(Cues), \+ memberchk(concrete, Traits), \+ any_of([operator(want), operator('want-politely')], Cues) ).
% 予約が完了しました → Your reservation is complete. It is the customer's once it is made.
definiteness(in_group, noun(Word, Traits, Cues), _, possessed(pronoun(2, singular, [])), []) :-
    speaker(staff), memberchk(order, Traits), unmodified(Cues), slot_free(Traits, Cues), \+ context(negative),
    (   mentioned_as_possessed(Word)
    ;   any_of([subject_of(Verb), object_of(Verb)], Cues), \+ has(Verb, potential), \+ memberchk(operator(can), Cues),
        ( has(Verb, outcome) ; has(Verb, 'staff-talk') )
    ).
% 予約に失敗しました: it is not the firm's own, and not yet the customer's.
definiteness(in_group, noun(_, Traits, Cues), _, def, []) :-
    speaker(staff), memberchk(order, Traits), memberchk(goes_with(Verb), Cues), has(Verb, outcome),
    slot_free(Traits, Cues).
% 住所を教えてください → Please tell me the address. Between staff and customer, it is that of the place in question.
definiteness(in_group, noun(_, Traits, Cues), _, def, []) :-
    memberchk(particulars, Traits), slot_free(Traits, Cues), \+ memberchk(honorific, Cues),
    (   asks_for_it -> speaker(customer)
    ;   speaker(staff), memberchk(subject, Cues)
    ).

asks_for_it :- ( context(question) ; speech_act(request) ), !.

% What the user states counts before the title, and that before the lexicon.
sex_of_name(Word, Modifiers, Gender) :-
    (   participant(Word, Sex)
    ;   memberchk(title(Title), Modifiers), member(Sex, [female, male]), has(Title, Sex)
    ;   member(Sex, [female, male]), has(Word, Sex)
    ),
    memberchk(Sex-Gender, [female-f, male-m]).
