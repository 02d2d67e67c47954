% Passives and causatives that German builds differently.

% 赤ちゃんに泣かれた → Das Baby weinte. German has no passive for suffering what another does.
voice([passive|Operators], Traits, Frame, Parts0, Operators, Frame, [arg('が', Agent, Marks)|Parts]) :-
    \+ memberchk(tr, Traits), \+ memberchk('に'=_, Frame), \+ memberchk('を'=_, Frame), \+ memberchk(arg('を', _, _), Parts0),
    \+ memberchk(arg(quote, _, _), Parts0),
    selectchk(arg('に', Agent, Marks), Parts0, Parts1), ( is_a(Agent, person) ; is_a(Agent, animal) ),
    selectchk(arg('が', person(_, _, _, _), _), Parts1, Parts), !.

% 荷物を運ばせた → ließ das Gepäck tragen. Who does it may go unsaid.
voice([causative|Operators], _, Frame, Parts0, ['have-done'|Operators], Frame, Parts) :-
    Operators \= [passive|_], selectchk(arg('に', person(3, _, _, _), [guessed]), Parts0, Parts),
    memberchk(arg('を', Thing, _), Parts), \+ is_a(Thing, living), \+ is_a(Thing, person), !.

% ここで売られている → wird hier verkauft
stative_passive(Traits, process) :- ( memberchk(give, Traits) ; memberchk(consume, Traits) ), !.
