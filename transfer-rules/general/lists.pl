% Names for what rules do with lists. A clause's parts are a list of arg(Role, Value, Marks).

% Looking: has_… finds the first part that fits, and any_… finds the others on backtracking.
has_role(Role, Parts) :- memberchk(arg(Role, _, _), Parts).

has_arg(Role, Value, Parts) :- memberchk(arg(Role, Value, _), Parts).
has_arg(Role, Value, Marks, Parts) :- memberchk(arg(Role, Value, Marks), Parts).

any_arg(Role, Value, Parts) :- member(arg(Role, Value, _), Parts).
any_arg(Role, Value, Marks, Parts) :- member(arg(Role, Value, Marks), Parts).

% Taking out: the last argument is what is left.
take_arg(Role, Value, Parts, Rest) :- selectchk(arg(Role, Value, _), Parts, Rest).
take_arg(Role, Value, Marks, Parts, Rest) :- selectchk(arg(Role, Value, Marks), Parts, Rest).

take_any_arg(Role, Value, Parts, Rest) :- select(arg(Role, Value, _), Parts, Rest).
take_any_arg(Role, Value, Marks, Parts, Rest) :- select(arg(Role, Value, Marks), Parts, Rest).

take_adverb(Word, Parts, Rest) :- select(arg(adverb, adverb(Word, []), _), Parts, Rest).

take_adverb_with(Property, Parts, Rest) :- take_adverb(Word, Parts, Rest), has(Word, Property).

% A guess is a part that the source leaves out and the dialogue supplies.
take_guess(Role, Parts, Rest) :- selectchk(arg(Role, _, [guessed]), Parts, Rest).

without_guesses([], []).
without_guesses([arg(_, _, [guessed])|Parts0], Parts) :- !, without_guesses(Parts0, Parts).
without_guesses([Part|Parts0], [Part|Parts]) :- without_guesses(Parts0, Parts).

% Adds an outermost operator, or takes it off.
with_last(Front, Last, List) :- append(Front, [Last], List).

any_of([Wanted|Others], List) :- ( memberchk(Wanted, List) -> true ; any_of(Others, List) ).
