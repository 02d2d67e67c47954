% tense_and_aspect(+Operators, +Traits, +Items, -Operators, -Items): German says ている and the future with the present.

tense_and_aspect([experience, not|Operators], _, Items, Operators, [tense(past), adv('noch nie', frequency, [])|Items]) :- !,
    note(expressed(negation)).

% もう来ている → ist schon gekommen; まだ取っていない → habe noch nicht genommen
tense_and_aspect([progressive|Operators], Traits, Items, Operators, [Tense|Items]) :-
    \+ memberchk(state, Traits),
    ( memberchk(result, Traits) ; Operators = [not|_], context(still) ; preferred([present, 'present-progressive', 'present-perfect'], 'present-perfect'), \+ context(duration) ), !,
    ( memberchk(past, Operators) -> Tense = perfect ; Tense = tense(past) ).
tense_and_aspect([progressive|Operators], _, Items, Operators, Items) :- !.

tense_and_aspect([past], _, Items, [], Items) :- \+ context(under_past), ( link('at-time') ; link(if) ; link('as-soon-as') ), !.
tense_and_aspect(Operators0, _, Items, Operators, Items) :-
    context(under_past), \+ memberchk(past, Operators0),
    ( link(when) ; link(whenever) ; link('at-time') ; link(while) ; link(before) ; link(until) ; link('as-soon-as') ; link(simultaneously) ; link('even-if') ), !,
    append(Operators0, [past], Operators).

% 彼は成功するだろう → Er wird wohl Erfolg haben.
tense_and_aspect([probably], _, Items, [probably], [tense(future)|Items]) :- context(action), !.
tense_and_aspect(Operators, _, Items, Operators, Items).
