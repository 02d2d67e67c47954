% The terms on which something is chosen or booked.

% 2泊で行く → go for two nights
slot('で', Value, _, _, _, prep(For, when)) :-
    is_a(Value, 'booked-amount'), is_a(Value, period), word(for, For).

% 和室の旅館 → an inn with Japanese-style rooms; 布団の部屋 → a room with futons; 夕食のプラン → a plan with dinner
relation_of_class(room, lodging, link(having)).
relation_of_class(meal, lodging, link(having)).
relation_of_class(food, lodging, link(having)).
relation_of_class(plan, lodging, link(having)).
relation_of_class(furniture, room, link(having)).

% 海が見えるといいですね → It would be nice if … A customer can ask for what others only hope for.
operator(Hope, Clause, Target) :-
    memberchk(Hope, [hope, 'good-if']), speaker(customer), \+ subject(person(2, _, _, _)),
    operator('nice-if', Clause, Target).

% 2日目に → on the second day
slot(time, np(_, Word, Modifiers, _), _, _, _, prep(On, when)) :-
    has(Word, 'numbered-day'), memberchk(count(_, _, Details), Modifiers), memberchk(ordinal, Details),
    link_word(on_day, On).

% オーシャンビューの部屋 → a room with an ocean view
relation_of_class(outlook, place, link(having)).

% What a place comes with is news to the hearer.
genitive_item(link(having), np(Q, Word, Modifiers, Cues), pp(With, Phrase, complement)) :-
    \+ memberchk(determiner(_), Modifiers), link_word(having, With), Phrase = np(qterm(_, indef, _, _), _, _),
    transfer(np(Q, Word, Modifiers, Cues) ==> Phrase).

% 海が見える方がよろしいですか → Would it be better if you could see the sea? Staff ask for a wish, not for advice.
operator('had-better', Clause, Target) :-
    context(question), speaker(staff), \+ subject(person(1, _, _, _)), operator('better-if', Clause, Target).

% 小さなお子様とのことですので → I understand you have a small child. The hearer is not the child.
hearers_child(Operators, Parts0, Target) :-
    any_of([understood, hearsay], Operators), \+ speaker(customer), \+ register(casual),
    take_guess('が', Parts0, Parts1),
    take_arg(predicate, Child, Parts1, Parts), is_a(Child, child), !, word(have, Have),
    Hearer = item(subject(pronoun(2, singular, []))),
    build_clause(Have, [], [state], Operators, [Hearer, arg('を', Child, [])|Parts], Target).

% 温泉をご希望とのことでしたら → if you would like a hot spring. A condition reports nothing.
operator(Report, Clause, Clause) :- memberchk(Report, [understood, hearsay]), link(Link), memberchk(Link, [if, when]).

% 旅行は観光ということでよろしいですか → The trip is for sightseeing, isn't it?
transfer(clause(adjective(Word), _, Parts0) ==> embedded(Index, [tag|Items])) :-
    has(Word, accepts), context(question), without_guesses(Parts0, Spoken),
    take_arg(linked, embedded(te, Index, Summary), Spoken, Parts), memberchk(means, Summary),
    parts(Parts, [], [], Items).
