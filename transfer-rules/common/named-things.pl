% A name before a noun. How each language puts the two together is in its word-formation.pl.

transfer(np(Q, Word, Modifiers, _) ==> Target) :-
    last(Modifiers, compound(name(Source, Name, Type, []))), named(Word, Type, Name, Q, Modifiers, Target), !,
    note(expressed(Source)).

% 田中家, 山田夫妻
named(Word, person, Name, _, [_], Target) :- has(Word, 'family-of'), family_named(Name, Target).
named(Word, person, Name, _, [_], Target) :- has(Word, 'couple-of'), couple_named(Name, Target).
% 上野公園, さくら歯科
named(Word, _, Name, Q, Modifiers0, Target) :-
    head_traits(Word, Traits),
    ( memberchk(place, Traits) -> \+ memberchk(position, Traits) ; memberchk(organisation, Traits) ),
    transfer(np(Q, Word) ==> np(_, Noun)), with_last(Modifiers, _, Modifiers0),
    modifiers(Modifiers, Word, qterm(_, _, _, _), Items), named_place(Word, Name, Noun, Items, Target).

% K駅 → Station K, der Bahnhof K. A letter stands for the name.
transfer(np(Q, Word, Modifiers0, _) ==> Target) :-
    selectchk(apposition(name(Source, Letter, _, [])), Modifiers0, Modifiers), atom_length(Letter, 1),
    transfer(np(Q, Word) ==> np(_, Noun)), !, modifiers(Modifiers, Word, qterm(_, _, _, _), Items),
    lettered(Word, Noun, Letter, Items, Target), note(expressed(Source)).

% ハワイ旅行 → a trip to Hawaii; ドイツ滞在 → a stay in Germany
modifier(compound(name(Word, Text, place, [])), Head, _, Item) :-
    ( has(Head, 'stay-in') -> Slot = loc ; ( has(Head, trip) ; has(Head, 'visit-to') ), Slot = goal ),
    fill(Slot, name(Word, Text, place, []), [motion], Item).

% 佐藤という人 → someone named Sato
transfer(np(_, Word, [apposition(name(Source, Text, person, Title))], _) ==>
        word(Someone, [pp(Called, Name, complement)])) :-
    has(Word, light), has(Word, person), !, word(someone, Someone), link_word(called, Called),
    transfer(name(Source, Text, person, Title) ==> Name).
