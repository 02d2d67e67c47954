% What a choice is for.

% 朝食でパンを頼む → order bread for breakfast
particle('で', mealtime, prep(for, manner)).
