% Clauses with だ that German says with another verb than sein, or with another complement.

% 切符はいくらですか → Wie viel kostet die Fahrkarte?
transfer(clause(copula, Operators, Parts0) ==> Target) :-
    has_arg(predicate, Value, Marks, Parts0), complement_verb(Value, Parts0, Verb, Object), !,
    take_arg(predicate, _, Parts0, Parts),
    build_clause(Verb, [], [state], Operators, [arg('を', Object, Marks)|Parts], Target).

% 人が多すぎだ → Es gibt zu viele Leute. A copula with nothing but a clause adds nothing to it.
transfer(clause(copula, [], Parts) ==> embedded(Index, [])) :-
    \+ context(question), take_guess('が', Parts, [arg(predicate, embedded(Link, Index, _), _)]),
    memberchk(Link, [then, te, nominal]), !.

% 彼は危険な状態だ → Er ist in einem gefährlichen Zustand.
predicative(Value, Subject, _, _, predicative(Place)) :-
    Value = np(_, Word, _, _), member(End, ['状態', '状況', '立場']), atom_concat(_, End, Word),
    ( is_a(Subject, concrete) ; is_a(Subject, agent) ), !, fill(prep('in+dat', where), Value, [], Place).

% 彼は金持ちだ → Er ist reich. Where the equivalent is "reicher Mensch", the adjective says it all.
predicative(np(_, Word, [], _), _, _, _, predicative(adj(Quality, []))) :-
    entry(Word, n, noun(Lemma, _, _, _), _, _), atom_concat(Quality, '~ Mensch', Lemma), !.

% 初めてです → Es ist das erste Mal.
predicative(adverb(Word, []), _, _, _, predicative(text('das erste Mal', []))) :- has(Word, 'first-time').

% 準備はまだです → Die Vorbereitungen sind noch nicht so weit.
predicative(adverb(Word, []), _, _, _, predicative(text('noch nicht so weit', []))) :-
    has(Word, still), \+ context(negative).

complement_verb(Value, Parts, kosten, Value) :-
    Value \= coordination(_, _), is_a(Value, price),
    \+ ( Value = np(_, _, Modifiers, _), \+ memberchk(count(_, _, _), Modifiers) ),
    has_arg('が', Thing, Parts), \+ is_a(Thing, price), \+ is_a(Thing, money), \+ is_a(Thing, quantity).
% 花粉症です → Ich habe Heuschnupfen.
complement_verb(Value, Parts, haben, Value) :-
    is_a(Value, illness), has_arg('が', Patient, Parts), is_a(Patient, person).
% 気温は30度です → Die Temperatur beträgt 30 Grad.
complement_verb(Value, Parts, betragen, Value) :-
    (   Value = np(_, Unit, Modifiers, _)
    ->  memberchk(count(_, Unit, Details), Modifiers), \+ memberchk(ordinal, Details),
        ( has(Unit, measure) ; has(Unit, price) ; Unit == '度' ), \+ has(Unit, age)
    ;   Value = pronoun('いくら', [])
    ),
    has_arg('が', Measure, Parts), ( is_a(Measure, attribute) ; is_a(Measure, money) ).
% 二倍の広さです → hat die doppelte Größe; 同じ色です → hat dieselbe Farbe
complement_verb(Value, Parts, haben, Value) :-
    Value = np(_, Word, [_|_], _), has(Word, dimension),
    has_arg('が', np(_, Thing, _, _), Parts), has(Thing, concrete).
% この記号はどんな意味ですか → Was bedeutet dieses Zeichen?
complement_verb(np(_, Word, [determiner('どんな')], _), _, bedeuten, ready(word(was, [wh]))) :- has(Word, signifies).

transfer(ready(Phrase) ==> Phrase).
