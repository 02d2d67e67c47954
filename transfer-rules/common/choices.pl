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
