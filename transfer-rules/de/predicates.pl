% Predicates that German says with another construction than their equivalent's.

% 走るのが好きです → Ich laufe gern.
transfer(clause(adjective(Word), Operators, Parts0) ==> embedded(Index, [adv(Gladly, manner, []), Items])) :-
    liking(Word, Parts0, Gladly, Parts1), own_act(Parts1, Index, Parts),
    \+ link(relative), \+ ( member(Operator, Operators), \+ memberchk(Operator, [not, past, agreement]) ), !,
    build_clause(machen, ['は'=subj], [], Operators, Parts, clause(_, Items)).

% 紅茶のほうが好きです → Ich mag lieber Tee.
transfer(clause(adjective(Head), [], Parts) ==> Target) :-
    has(Head, likes),
    ( context(comparison) ; context(question), has_arg('が', coordination(or, _), Parts) ), !,
    build_clause('mögen', ['が'=obj, 'は'=subj], [state], [], [item(adv(lieber, manner, []))|Parts], Target).

% 踊るのが上手です → Sie kann gut tanzen; ギターが上手です → Sie spielt gut Gitarre.
transfer(clause(adjective(Word), Operators, Parts0) ==> Target) :-
    skill(Word, Polarity), degree_parts(Parts0, Degree, Parts1), Well = adj(gut, [adverbial|Degree]),
    \+ memberchk(become, Operators), \+ ( Polarity == negated, ( context(negative) ; Degree \== [] ) ),
    (   own_act(Parts1, Index, Parts) -> Verb = 'können', Act = governs(bare, embedded(Index, [Well]))
    ;   take_arg('が', np(Q, Field, [], _), Parts1, Parts), practised(Field, Verb),
        transfer(np(Q, Field) ==> np(_, Noun)), Act = [Well, object(np(qterm(quant, bare, singular, _), Noun, []))]
    ), !,
    build_clause(Verb, ['は'=subj], [state], Operators, [item([Polarity, Act])|Parts], Target).

% 地図が欲しいです → Ich hätte gern eine Karte.
transfer(clause(adjective(Head), Operators, Parts) ==> Target) :-
    has(Head, covets),
    ( Operators == [] ; Operators == [softened] ), has_arg('は', person(1, _, _, _), Parts),
    \+ context(question), ( link(main) ; link(but) ), !,
    build_clause(haben, ['が'=obj, 'は'=subj], [state], [], [item([tense(conditional), adv(gern, sentence, [])])|Parts],
        Target).

% 空港に近い → in der Nähe des Flughafens
transfer(clause(adjective(Head), Operators, Parts0) ==> Target) :-
    has(Head, 'lies-near'),
    take_any_arg(Role, Place, Parts0, Parts), memberchk(Role, ['に', 'から']), is_a(Place, place),
    \+ has_role(adverb, Parts), \+ context(comparison), !,
    fill(prep('in der Nähe+gen', where), Place, [], Near),
    build_clause(liegen, [], [state], Operators, [item(Near)|Parts], Target).

% 奈良に行ったことがある → Ich war schon einmal in Nara.
transfer(clause(verb(Word), [experience|Operators], Parts0) ==> Target) :-
    goes_or_comes(Word), take_any_arg(Role, Place, Marks, Parts0, Parts), memberchk(Role, ['に', 'へ']),
    \+ is_a(Place, activity), !,
    build_clause(sein, ['に'=loc], [state, sein], [experience|Operators], [arg('に', Place, Marks)|Parts], Target).

% 一緒に来ますか → Kommen Sie mit?
transfer(clause(verb(Word), Operators, Parts0) ==> Target) :-
    goes_or_comes(Word), \+ has_arg('が', person(1, plural, _, _), Parts0),
    has_arg('が', person(_, _, _, _), Parts0), \+ has_role('と', Parts0),
    take_adverb_with(together, Parts0, Parts), \+ has_role(linked, Parts), !,
    build_clause('mit|kommen', [], [sein, motion], Operators, Parts, Target).

% この字は読みにくい → Dieses Zeichen ist schwer zu lesen.
transfer(clause(verb(Word), [Ease|Operators], Parts0) ==> Target) :-
    memberchk(Ease-Adverb, [easy-leicht, hard-schwer]), \+ memberchk(become, Operators),
    take_guess('が', Parts0, Parts1), take_arg('を', Thing, Marks, Parts1, Parts2),
    entry(Word, v, Verb, Frame, _), \+ memberchk('を'=prep(_), Frame), degree_parts(Parts2, Degree, Parts), !,
    Act = governs(to, clause(Verb, [adj(Adverb, [adverbial|Degree])])),
    build_clause(sein, [], [state], Operators, [arg('が', Thing, Marks), item(Act)|Parts], Target).

% 彼女は髪が長い → Sie hat lange Haare.
transfer(clause(adjective(Word), Operators, Parts0) ==> Target) :-
    ( has(Word, size) ; has(Word, hue) ), \+ has(Word, verbal), \+ link(relative), \+ context(comparison),
    \+ ( member(Operator, Operators), \+ memberchk(Operator, [past, agreement]) ),
    take_arg('が', np(Q, Part, [of('の', Owner)], _), [], Parts0, Parts1), has(Part, body),
    degree_parts(Parts1, Degree, Parts), only_adverbs(Parts), !,
    transfer(np(Q, Part) ==> np(_, Noun)), entry(Word, adj, Lemma, _, _),
    ( ( has(Part, pl) ; has(Part, plural_only) ) -> Number = plural ; Number = singular ),
    Feature = object(np(qterm(quant, indef, Number, _), Noun, [adj(Lemma, Degree)])),
    build_clause(haben, [], [state], Operators, [arg('が', Owner, []), item(Feature)|Parts], Target).

% 彼女が歌うのを聞いた → Ich habe gehört, wie sie sang. One asks a question, but hears an act.
transfer(clause(verb(Head), Operators, Parts) ==> Target) :-
    has(Head, overhears), has_arg('を', embedded(nominal, _, _), Parts), entry(Head, v, fragen, _, _), !,
    verb_clause('hören', [], [perceive, tr], Operators, Parts, Target).

% この本は読む価値がある → Es lohnt sich, dieses Buch zu lesen.
transfer(clause(verb(Head), Operators, Parts0) ==> Target) :-
    has(Head, 'is-worth'),
    own_act(Parts0, Index, Parts1), take_arg('が', Thing, Parts1, Parts), \+ link(relative), !,
    transfer(Thing ==> Phrase),
    Act = subject(embedded(Index, [form(to), subject(word(man, [])), object(Phrase)])),
    build_clause('sich lohnen', [], [state], Operators, [item(Act)|Parts], Target).

% この語には意味が二つある → Dieses Wort hat zwei Bedeutungen. A property is had, not found somewhere.
existence('ある', Operators, Parts0, Target) :-
    take_arg('に', Bearer, Marks, Parts0, Parts), memberchk(topic, Marks), \+ has_role('は', Parts),
    \+ is_a(Bearer, place), \+ is_a(Bearer, time), \+ is_a(Bearer, agent), has_arg('が', Property, Parts),
    ( is_a(Property, attribute) ; Property = np(_, Word, _, _), has(Word, 'had-by-things') ),
    !,
    build_clause(haben, ['に'=subj, 'が'=obj], [state], Operators, Parts0, Target).

% 廊下に誰かいる → Im Flur ist jemand.
existence('いる', Operators, Parts0, Target) :-
    take_arg('に', Place, Parts0, Parts), has_arg('が', Who, Marks, Parts),
    introduced(Who, Marks, Parts0),
    ( Who = pronoun(_, _) ; is_a(Place, room) ), is_a(Place, place), !,
    build_clause(sein, ['に'=loc], [state, sein], Operators, [arg('に', Place, [topic])|Parts], Target).

liking(Word, Parts0, 'sehr gern', Parts) :-
    has(Word, likes), take_adverb(Very, Parts0, Parts), has(Very, degree), \+ context(negative), !.
liking(Word, Parts, gern, Parts) :- has(Word, likes).
liking(Word, Parts, 'sehr gern', Parts) :- has(Word, adores).
liking(Word, Parts, ungern, Parts) :- has(Word, dislikes), \+ context(negative).

goes_or_comes(Word) :- ( has(Word, goes) -> true ; has(Word, comes) ).

own_act(Parts0, Index, Parts) :-
    take_any_arg(_, embedded(nominal, Index, Summary), Parts0, Parts), memberchk(controlled, Summary),
    memberchk(verb, Summary), !.

skill(Word, []) :- has(Word, skilled).
skill(Word, negated) :- has(Word, unskilled).

practised(Field, sprechen) :- has(Field, language).
practised(Field, spielen) :- ( has(Field, instrument) ; has(Field, played) ), !.
