% What a choice is for.

% 朝食でパンを頼む → order bread for breakfast
particle('で', mealtime, prep(for, manner)).

% お子様とのことですので: before this language's own rules for the copula.
transfer(clause(copula, Operators, Parts) ==> Target) :- hearers_child(Operators, Parts, Target).
