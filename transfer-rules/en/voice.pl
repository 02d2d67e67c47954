% Passives and causatives that English builds in its own way.

% 母に野菜を食べさせられた → My mother made me eat vegetables.
voice([causative, passive|Operators], _, Frame, Parts0, [causative|Operators], Frame,
        [item(causee(Causee)), arg('が', Causer, Marks)|Parts]) :-
    take_any_arg('に', Causer, Marks, Parts0, Parts1), Marks \== [guessed], is_a(Causer, agent),
    take_arg('が', Victim, Parts1, Parts), !, transfer(Victim ==> Causee).

% 彼は正直だと思われている → He is thought to be honest.
voice([passive|Operators0], Traits, Frame, Parts0, Operators, Frame,
        [item(passive(process)), item(object(Clause))|Parts]) :-
    ( memberchk(think, Traits) ; entry(_, v, say, _, Traits) ), \+ has_role('に', Parts0),
    take_arg(quote, embedded(quote, Index, Summary), Parts0, Parts),
    ( memberchk(same_subject, Summary) ; memberchk(controlled, Summary), has_arg('が', _, [topic], Parts) ),
    \+ memberchk(question, Summary), \+ subject(person(1, _, _, _)), !,
    ( memberchk(past, Summary) -> Aspect = [perfect] ; Aspect = [] ),
    Clause = embedded(Index, [form(to), no_subject|Aspect]),
    ( Operators0 = [progressive|Operators] -> true ; Operators = Operators0 ).

% 委員長に選ばれた → was elected chairperson. The に phrase is the role, not who chose.
voice([passive|Operators], _, Frame, Parts, Operators, Frame, [item(passive(process))|Parts]) :-
    memberchk('に'=pred, Frame), has_arg('に', Role, Parts), \+ has_role('を', Parts),
    ( is_a(Role, rank) ; is_a(Role, occupation) ), \+ memberchk(progressive, Operators), !.

% 仕事の邪魔をされた → His work was disturbed.
voice([passive|Operators], Traits, Frame, Parts0, Result, NewFrame, Parts) :-
    memberchk('の'=obj, Frame), take_arg('の', np(Q, Noun, Modifiers, Cues), Marks, Parts0, Parts1), !,
    voice([passive|Operators], Traits, [], [arg('を', np(Q, Noun, Modifiers, Cues), Marks)|Parts1], Result, NewFrame,
        Parts).

passivises(obj).
passivises(iobj).

operator(causing(have), clause(Verb, Items), Target) :-
    memberchk(causee(np(_, noun(_, _, _, Properties), _)), Items), \+ memberchk(human, Properties),
    operator(causative, clause(Verb, Items), Target).
operator(causing(Cause), clause(Verb, Items0), clause(Cause, [object(Causee), governs(bare, clause(Verb, Items))])) :-
    selectchk(causee(Causee), Items0, Items).
