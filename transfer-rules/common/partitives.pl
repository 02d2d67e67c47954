% Noun phrases whose の is no genitive.

% 羊の群れ → a flock of sheep, eine Herde Schafe
transfer(np(Q, Word, Modifiers0, Cues0) ==> np(Qterm, Noun, [measured(Members)|Items])) :-
    has(Word, collective),
    selectchk(of('の', np(MemberQ, Member, MemberModifiers, MemberCues)), Modifiers0, Modifiers),
    \+ any_of([determiner_is(def), genitive(_)], MemberCues), \+ has(Member, place), \+ has(Member, organisation), !,
    transfer(np(MemberQ, Member, MemberModifiers, MemberCues) ==> Members),
    ( selectchk(genitive(noun), Cues0, Cues) -> true ; Cues = Cues0 ),
    transfer(np(Q, Word, Modifiers, [quantity|Cues]) ==> np(Qterm, Plain, Items)),
    ( has(Word, animal), group_of(Member, Noun) -> true ; Noun = Plain ).

% 私の革の鞄 → my leather bag. It is the thing that has an owner, not what it is made of.
transfer(np(Q, Word, [of('の', np(Q1, Material, [of('の', Owner)], _))], Cues) ==> Target) :-
    has(Material, material), Owner = person(_, _, _, _), !,
    transfer(np(Q, Word, [of('の', Owner), of('の', np(Q1, Material, [], []))], Cues) ==> Target).

% 30代の男性 → a man in his thirties
transfer(np(Q, Word, Modifiers0, Cues0) ==> np(Qterm, Noun, [Age|Items])) :-
    has(Word, person),
    selectchk(of('の', np(_, Counter, [count(Decade, Counter, [])], _)), Modifiers0, Modifiers), has(Counter, decade),
    ( selectchk(genitive(noun), Cues0, Cues) -> true ; Cues = Cues0 ),
    transfer(np(Q, Word, Modifiers, [adjective|Cues]) ==> np(Qterm, Noun, Items)),
    Qterm = qterm(_, _, Number, _), age_group(Decade, Word, Number, Age), !, note(expressed(Decade)).

% Both languages name a group of animals by its members.
group_of(Member, Noun) :-
    animal_group(Kind, English, German), has(Member, Kind), !,
    ( target(en) -> Noun = noun(English, '', '', [countable]) ; Noun = German ).

animal_group('in-packs', pack, noun('Rudel', n, 'Rudel', [countable])).
animal_group('in-flocks', flock, noun('Herde', f, 'Herden', [countable])).
animal_group(bird, flock, noun('Schwarm', m, 'Schwärme', [countable])).
animal_group(fish, school, noun('Schwarm', m, 'Schwärme', [countable])).
animal_group(insect, swarm, noun('Schwarm', m, 'Schwärme', [countable])).
animal_group(person, crowd, noun('Menge', f, 'Mengen', [countable])).
