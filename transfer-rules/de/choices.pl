% What a choice is for.

% 夕食は魚がいい → Zum Abendessen hätte ich gern Fisch.
particle(Role, mealtime, by('zu+dat')) :- memberchk(Role, [concerning, 'で']).

% 行き先は北がいい → Als Ziel …
part(arg(concerning, np(Q, Word, Modifiers, Cues), _), _, _,
        pp(als, np(qterm(Type, bare, singular, Determiner), Noun, Items), sentence)) :-
    has(Word, 'names-role'), \+ context(negative),
    transfer(np(Q, Word, Modifiers, Cues) ==> np(qterm(Type, _, _, Determiner), Noun, Items0)),
    ( selectchk(possessor(pronoun(_, _, _)), Items0, Items) -> true ; Items = Items0 ), !.

% 旅行についてご希望を伺う → Ihre Wünsche zur Reise. über is for a verb that has no other object to say or think.
postposition_slot(About, _, _, _, prep('zu+dat', complement)) :-
    entry(About, postp, 'über+acc', _, _), entry(_, n, noun(Lemma, _, _, _), _, Traits), memberchk(stance, Traits),
    noun_preposition(Lemma, 'zu+dat').
postposition_slot(About, _, _, Traits, prep('in Bezug auf+acc', sentence)) :-
    entry(About, postp, 'über+acc', _, _), Traits \== [], \+ context(adjective),
    \+ any_of([speech, think, perceive, create, emotion], Traits),
    \+ ( entry(_, n, _, _, Noun), any_of([information, document], Noun) ).

% 5日から3泊 → drei Nächte ab dem 5., also where the search or the planning goes on.
modifier(of('から', Start), Head, _, Item) :-
    has(Head, 'booked-amount'), is_a(Start, calendar), transfer(Start ==> Time), Item = pp('ab+dat', Time, when).

% オーシャンビューの部屋 → ein Zimmer mit Meerblick. What a place comes with needs no article.
genitive_item(link(having), np(Q, Word, [], Cues), pp('mit+dat', np(qterm(T, bare, N, D), Noun, Items), complement)) :-
    \+ has(Word, illness), transfer(np(Q, Word, [], Cues) ==> np(qterm(T, _, N, D), Noun, Items)).

% お子様とのことですので: before this language's own rules for the copula.
transfer(clause(copula, Operators, Parts) ==> Target) :- hearers_child(Operators, Parts, Target).

% 動物園まで → zum Zoo. nach is for a name without an article.
special_preposition('nach+dat', Phrase, goal, pp('zu+dat', Phrase, goal)) :-
    ( Phrase = name(_, Items) -> memberchk(article, Items) ; Phrase = np(qterm(_, def, _, _), _, _) ).
