% Where English picks another verb than the lexicon's, by the construction around it.

% 奈良に行ったことがある → I have been to Nara.
transfer(clause(verb('行く'), [experience|Operators], Parts) ==> Target) :-
    \+ memberchk(arg(linked, embedded(errand, _, _), _), Parts), been_to(Operators, Parts, Target).
transfer(clause(verb('来る'), [experience|Operators], Parts) ==> Target) :-
    memberchk(arg('に', _, _), Parts), been_to(Operators, Parts, Target).

been_to(Operators, Parts0, Target) :-
    (   member(arg(Role, _, _), Parts0), memberchk(Role, ['に', 'へ']) -> Parts = Parts0
    ;   select(arg('は', Place, _), Parts0, Others), is_a(Place, place) -> Parts = [arg('に', Place, [])|Others]
    ;   Parts = [item(adv(there, goal, []))|Parts0]
    ),
    build_clause(be, ['に'=goal], [motion], [experience|Operators], Parts, Target).

% 領収書をいただけますか → Could I have a receipt?
transfer(clause(verb('もらう'), [can|Rest], Parts) ==> Target) :-
    context(question), \+ context(wh), link(main), ( register(humble) ; register(polite) ), ( Rest == [] ; Rest == [not] ),
    subject(person(1, _, _, _)), \+ ( member(arg(Role, _, Marks), Parts), Marks \== [guessed], memberchk(Role, ['に', 'から', 'で']) ),
    build_clause(have, [], [state], ['ask-favour'], Parts, Target).

% 有名になる → become famous, but 寒くなる → get cold. 変更が可能になります → will be possible
transfer(clause(adjective(Word), [become|Operators], Parts0) ==> Target) :-
    entry(Word, adj, Lemma, Frame, Traits), \+ memberchk(verbal, Traits),
    degree_parts(Parts0, Degree, Parts), \+ memberchk(degree(comparative), Degree), \+ follows_get(Lemma, Traits), !,
    Predicative = item(predicative(adj(Lemma, Degree))),
    (   tense_neutral(Operators), independent, \+ habitual, \+ context(under_past)
    ->  append(Operators, [will], Future), build_clause(be, Frame, [state|Traits], Future, [Predicative|Parts], Target)
    ;   build_clause(become, Frame, [result|Traits], Operators, [Predicative|Parts], Target)
    ).

follows_get(_, Traits) :- ( memberchk(sensation, Traits) ; memberchk(size, Traits) ), !.
follows_get(Lemma, _) :-
    memberchk(Lemma, [angry, bad, better, bored, bright, busy, cheap, clean, cold, cool, crowded, dark, dirty, excited, fat, good,
                      hot, hungry, late, lonely, nervous, old, rich, scared, serious, sick, sleepy, tired, warm, well, wet, worried]).

% それは高い → That's expensive. As the subject of a comment it points to what was just said.
transfer(pronoun('それ', []) ==> word(that, [])) :- subject(noun('それ', _, _)), ( link(main) ; link(quote) ; link(but) ).
% ひどいですね → That's terrible.
transfer(clause(adjective(Word), [agreement], [arg('が', person(3, singular, none, []), [guessed])|Parts]) ==> Target) :-
    link(main), has(Word, evaluation), \+ ( member(arg(Role, _, _), Parts), Role \== adverb ),
    transfer(clause(adjective(Word), [agreement], [item(subject(word(that, [])))|Parts]) ==> Target).

% 請求書の件です → It's about the invoice.
transfer(clause(copula, Operators, Parts0) ==> Target) :-
    selectchk(arg(predicate, np(_, '件', [of(_, Matter)], _), _), Parts0, Parts), !,
    build_clause(be, [about=prep(about)], [state], Operators, [arg(about, Matter, [])|Parts], Target).

% どのくらい待ちましたか → How long did you wait?
part(arg(Role, pronoun(Word, []), _), _, _, adv('how long', when, [wh])) :-
    has(Word, quantifier), has(Word, wh), memberchk(Role, [extent, 'を']),
    entry(_, v, Verb, _, _), memberchk(Verb, [wait, stay, live, work, sleep, last, continue, study, practice, be]), !.
