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

% 海の見える部屋 and its like: オーシャンビューの部屋 → a room with an ocean view
relation_of_class(outlook, place, link(having)).

% What a place comes with is news to the hearer.
genitive_item(link(having), np(Q, Word, Modifiers, Cues), pp(With, Phrase, complement)) :-
    \+ memberchk(determiner(_), Modifiers), link_word(having, With), Phrase = np(qterm(_, indef, _, _), _, _),
    transfer(np(Q, Word, Modifiers, Cues) ==> Phrase).
