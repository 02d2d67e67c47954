% Possessive pronouns that the Japanese does not state (Bond, Ogura and Ikehara, figure 2). Stated ones and 自分の are
% modifiers; an idiom's is part of its equivalent. Who the owner is, is in owners.pl.

% 弊社 → our company; 御社 → your company
definiteness(in_group, noun(_, Traits, Cues), _, possessed(Owner), []) :-
    \+ memberchk(determined, Cues),
    ( memberchk(speaker, Traits) -> Owner = pronoun(1, plural, []) ; memberchk(hearer, Traits),
        Owner = pronoun(2, singular, []) ).

% うちの母 → my mother. A household's word for itself is "our" only before what all of it shares.
genitive(Value, _, Head, _, possessor(pronoun(1, singular, []))) :-
    Value = pronoun(Word, []), has(Word, speaker), has(Head, kin), \+ has(Head, offspring), \+ has(Head, child).

% 少年はその手を上げた → The boy raised his hand. Before kin or a body part, その points back to the subject.
definiteness(anaphoric_possessive, noun(_, Traits, Cues), _, possessed(Owner), []) :-
    memberchk(determiner('その'), Cues), memberchk(poss, Traits), any_of([kin, body], Traits), \+ memberchk(role, Traits),
    any_of([object, oblique], Cues), any_of([subject_is(third_person), subject_is(human_noun)], Cues),
    subject(Subject), antecedent(Subject, Cues, Owner).

% こちらは妻です → This is my wife. The paper gives no complement a possessive, but this one introduces.
definiteness(introduced_kin, noun(_, Traits, Cues), ascriptive, possessed(Owner), []) :-
    memberchk(poss, Traits), memberchk(kin, Traits), \+ memberchk(role, Traits), unmodified(Cues),
    any_of([role(predicate), appositive], Cues), \+ memberchk(negative, Cues),
    ( subject(noun(Word, _, _)) -> \+ has(Word, agent) ; true ),
    deictic_owner(Traits, Cues, Owner).

% 目を閉じた → Ich schloss die Augen. Each language has places where the owner goes without saying.
definiteness(owner_implied, Phrase, referential, Choice, []) :- owner_implied(Phrase, Choice).

% 子供は親に似る → Children take after their parents. They belong to each other, not to the speaker.
definiteness(default_possessive, noun(_, Traits, Cues), referential, possessed(Owner), []) :-
    memberchk(after_counterpart(Word, Number), Cues), slot_free(Traits, Cues), \+ obtained(Cues),
    ( has(Word, female) -> Sex = female ; has(Word, male) -> Sex = male ; Sex = unknown ),
    noun_owner(Word, person(3, Number, Sex, []), Cues, Owner).
% 鍵を忘れた → I forgot my key; 背中がかゆい → My back itches.
definiteness(default_possessive, Phrase, referential, possessed(Owner), []) :-
    Phrase = noun(Word, Traits, Cues),
    ( strategy(combined), mentioned_as_possessed(Word) -> true ; trigger(Traits, Cues) ),
    slot_free(Traits, Cues), \+ obtained(Cues), \+ memberchk(before_counterpart, Cues),
    owner(Phrase, Owner).

% A word for parent or child as such needs its counterpart, in the paper. A couple, or an owner in the clause, will do.
% 子供が熱を出しました: as the reason for a request, it is the speaker's own.
trigger(Traits, Cues) :-
    strategy(combined), memberchk(role, Traits), memberchk(role('が'), Cues), \+ any_of([topic, existential], Cues),
    link(because), speech_act(request), !.
% 子供を迎えに行く → pick up my child
trigger(Traits, Cues) :- strategy(combined), memberchk(role, Traits), object_of_a('collects-someone', Cues), !.
trigger(Traits, Cues) :-
    memberchk(role, Traits), !,
    \+ memberchk(subject, Cues), ( memberchk(modifier, Cues) -> memberchk(offspring, Traits) ; true ),
    ( subject([_|_]) -> true ; usually_possessed(Cues) -> true ; strategy(combined), memberchk(poss, Traits) ).
trigger(_, Cues) :- usually_possessed(Cues), !.
% The corpus is mostly narration, so it does not overrule what is said to someone.
trigger(Traits, Cues) :-
    seldom_possessed(Traits, Cues), \+ memberchk(honorific, Cues),
    \+ plainly_owned(Traits, Cues), !, fail.
trigger(Traits, _) :- memberchk(poss, Traits), !.
% ご予定 → your plans; 車を売った → I sold my car. A belonging is only a trigger where more speaks for it.
trigger(Traits, Cues) :-
    any_of([owned, personal], Traits), strategy(combined),
    (   memberchk(honorific, Cues) -> \+ offered(Cues)
    ;   memberchk(object_of(Verb), Cues), done_to_own(Verb) -> true
    ;   memberchk(personal, Traits), any_of([object, oblique], Cues), \+ memberchk(guessed_subject, Cues)
    ).

plainly_owned(Traits, Cues) :-
    (   memberchk(object_of(Verb), Cues), has(Verb, 'parts-with') -> true
    ;   memberchk(poss, Traits), any_of([polite, question], Cues) -> true
    ;   memberchk(body, Traits), memberchk(subject, Cues) -> memberchk(predicate(adjective), Cues)
    ;   memberchk(body, Traits), memberchk(role('を'), Cues),
        \+ any_of([subject_is(thing), predicate_class(perceive)], Cues)
    ).

% ご連絡を差し上げます: here the prefix marks what the speaker does for the hearer.
offered(Cues) :-
    memberchk(object, Cues), subject(person(1, _, _, _)),
    any_of([predicate_class(give), predicate_class(speech), object_of('する')], Cues), \+ memberchk(question, Cues).

% What one does to one's own things.
done_to_own(Verb) :- has(Verb, 'done-to-own').
done_to_own(Verb) :- has(Verb, lends), ( context(question) ; subject(person(3, _, _, _)) ).

% 青い目 → blue eyes; 昨日買った傘 → the umbrella I bought: something else settles the determiner.
% A relative is identified already, so a description only adds to it: 年老いた母 → my old mother.
slot_free(Traits, Cues) :-
    \+ any_of([determined, numeral(_), content(_), role('のように')], Cues),
    (   strategy(bond) -> \+ memberchk(relative(_), Cues)
    ;   memberchk(kin, Traits), \+ memberchk(role, Traits),
        \+ memberchk(subject, Cues) -> \+ memberchk(genitive(noun), Cues)
    ;   any_of([parent, sibling, spouse], Traits), \+ memberchk(role, Traits) -> \+ memberchk(genitive(noun), Cues)
    ;   memberchk('own-kin', Traits), memberchk(relative(nonpast), Cues), \+ memberchk(existential, Cues)
    ->  \+ memberchk(genitive(noun), Cues)
    % 大阪の友人 → my friend in Osaka
    ;   memberchk(associate, Traits), memberchk(topic, Cues)
    ->  \+ any_of([adjective, relative(_), genitive(noun)], Cues)
    ;   \+ any_of([adjective, relative(_), genitive(noun), genitive(name)], Cues)
    ).

% 傘を買った → I bought an umbrella; 妹がいる → I have a sister. The verb says whose it is, or will be.
obtained(Cues) :-
    memberchk(object, Cues), \+ ( object_of_a(holds, Cues), memberchk(command, Cues) ),
    (   any_of([predicate_class(possess), predicate_class(acquire), existential], Cues) -> true
    ;   object_of_a('comes-to-have', Cues)
    ).
obtained(Cues) :- object_of_a('calls-for-many', Cues).
% お部屋を探します → I'll look for a room.
obtained(Cues) :- memberchk(honorific, Cues), memberchk(object_of(Verb), Cues), has(Verb, 'looks-for').
