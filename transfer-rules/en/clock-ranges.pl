% A range on the 24-hour clock that spans noon says so at both ends.

% 10時から21時まで → from 10 a.m. to 9 p.m.
transfer(clause(Head, Operators, Parts0) ==> Target) :-
    context(range), any_arg('まで', time(End, _), Parts0), memberchk(hour(Last), End), Last > 12,
    morning_start(Parts0, Parts), !,
    transfer(clause(Head, Operators, Parts) ==> Target).

morning_start([arg('から', time(Start, Modifiers), Marks)|Parts],
        [arg('から', time(Morning, Modifiers), Marks)|Parts]) :-
    memberchk(hour(First), Start), First > 0, First < 12, \+ memberchk(day_part(_), Start), !,
    Morning = [day_part(forenoon)|Start].
morning_start([Part|Parts0], [Part|Parts]) :- morning_start(Parts0, Parts).
