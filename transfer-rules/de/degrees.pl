% Degrees, and the clauses that measure them.

% 忙しすぎて行けない → Ich bin zu beschäftigt, um zu gehen.
transfer(clause(verb(Word), [can, not|Operators], Parts0) ==> embedded(Index, [following(Infinitive)])) :-
    link(main), \+ context(question), ( Operators == [] ; Operators == [past] ),
    take_arg(linked, embedded(te, Index, [too|Summary]), Parts0, Parts1), memberchk(adjective, Summary),
    \+ has_role(linked, Parts1), take_arg('が', _, Marks, Parts1, Parts2),
    (   memberchk(same_subject, Summary) -> Parts = Parts1
    ;   Marks == [guessed], has(Word, tr), \+ has_arg('を', _, [], Parts2), without_guesses(Parts2, Spoken),
        Parts = [item(subject(word(man, []))), item(object(pronoun(3, singular, [])))|Spoken],
        memberchk(controlled, Summary)
    ), !,
    transfer(clause(verb(Word), [], Parts) ==> clause(Verb, Items)),
    Infinitive = clause(Verb, [form(to), conjunction(um)|Items]), note(expressed(negation)).

% 去年より1割増えた → ist gegenüber dem Vorjahr um zehn Prozent gestiegen
transfer(clause(verb(Word), Operators, Parts0) ==> Target) :-
    has(Word, 'rises-or-falls'),
    (   take_arg('より', Value, Parts0, Parts) -> Slot = prep('gegenüber+dat', sentence)
    ;   take_any_arg(extent, Value, Parts0, Parts), \+ is_a(Value, period),
        \+ is_a(Value, times) -> Slot = prep('um+acc', manner)
    ), !,
    fill(Slot, Value, [], Item), transfer(clause(verb(Word), Operators, [item(Item)|Parts]) ==> Target).

% 思うほど高くない → nicht so teuer, wie man denkt
linked('so-much', Index, Summary, _, following(embedded(Index, [conjunction(wie)]))) :-
    context(negative), memberchk(class(think), Summary), \+ memberchk(can, Summary).
% 立てないほど疲れた → so müde, dass ich nicht stehen kann. An adjective has its so already.
linked('so-much', Index, _, _, [adv(So, degree, []), following(embedded(Index, [conjunction(dass)]))]) :-
    \+ context(adjective),
    (   entry(_, v, Verb, _, _), ( atom_concat(_, ' sein', Verb) ; atom_concat(_, ' werden', Verb) ) -> So = so
    ;   entry(_, v, _, _, _) -> So = 'so sehr'
    ;   So = so
    ).

% 待つより歩きたい → Ich möchte lieber laufen, als zu warten.
linked(than, Index, Summary, _, [adv(lieber, manner, []), following(embedded(Index, [form(to), conjunction(als)]))]) :-
    \+ context(adjective), memberchk(controlled, Summary), memberchk(verb, Summary), tenseless(Summary),
    \+ memberchk(class(think), Summary).

% なんてきれいな花だろう → Was für eine schöne Blume!
transfer(clause(copula, Operators, Parts) ==>
        np(qterm(quant, indef, singular, 'was für ein'), Noun, [adj(Lemma, [])])) :-
    link(main), ( Operators == [] ; Operators == [probably] ), without_guesses(Parts, [arg(predicate, Value, _)]),
    Value = np(Q, Word, [quality(Quality, [adverb(How, [])])], _), has(How, exclaims), !,
    transfer(np(Q, Word) ==> np(_, Noun)), entry(Quality, adj, Lemma, _, _).
% 彼はなんて親切なんだろう → Er ist so freundlich! An exclamation is no guess.
particle_of(probably, []) :- entry(How, adv, _, _, _), has(How, exclaims), link(main), !.

% どんなに高くても → egal, wie teuer es ist
degree_item(adverb(Word, _), [intensifier(wie), wh]) :- has(Word, exclaims), link('even-if').
% いくら頼んでも → egal, wie sehr ich bitte; いくら待っても → egal, wie lange ich warte
part(arg(_, pronoun('いくら', []), _), _, Traits, adv(Text, manner, [wh])) :-
    link('even-if'), \+ memberchk(measures, Traits), \+ memberchk(consume, Traits), \+ context(adjective), !,
    ( entry(_, v, Verb, _, _), memberchk(Verb, [warten, suchen, schlafen]) -> Text = 'wie lange' ; Text = 'wie sehr' ).

% いい日がなかなかない → Es gibt einfach keinen guten Tag.
adverb_item(adverb(Word, []), _, _, adv(einfach, sentence, [])) :-
    has(Word, 'not-readily'), context(negative), \+ context(adjective).

% 決して安くない → keineswegs billig. nie is for what happens.
adverb_item(adverb(Word, []), _, _, adv(keineswegs, sentence, [])) :-
    has(Word, 'by-no-means'), \+ entry(_, v, _, _, _), \+ context(past).

% 全然高くない → überhaupt nicht teuer. These words grade the negation, and stay out of the adjective.
clause_level_degree(gar).
clause_level_degree('überhaupt').

before_adjective(viel, sehr) :- !.
before_adjective('ein bisschen', etwas) :- register(polite), !.
before_adjective(Text, Text).

adjective_as_degree(Lemma, Lemma).
