% suits_person(+Verdict, +Time, +Operators, +Parts, -Clause): the time is the subject.

suits_person(Verdict, arg(_, Time, Marks), Operators, Parts, Target) :-
    diary_owner(Owner), suitability(Verdict, Time, Marks, Operators, Parts, pp(for, Owner, complement), Verb, Items),
    build_clause(Verb, [], [state], Operators, [arg('が', Time, Marks), item(Items)|Parts], Target), !.

% 午後のほうがいいです → The afternoon would be better for me.
suitability(good, _, Marks, Operators, Parts, For, be, [Tense, predicative(adj(good, [degree(comparative)])), For]) :-
    preferred_time(Marks, Parts), tentatively(Operators, Tense).
% 来週でもよろしいですか → Would next week work for you?
suitability(good, _, _, Operators, _, For, work, [Tense, For]) :- context(question), !, tentatively(Operators, Tense).
% 来週で結構です → Next week is fine.
suitability(good, _, Marks, _, _, _, be, predicative(adj(fine, []))) :- memberchk(option, Marks).
suitability(good, _, _, _, _, For, work, For).
suitability(hard, _, _, _, _, For, be, [predicative(adj(difficult, Degree)), For]) :- slightly(Degree).
suitability(bad, _, _, Operators, _, For, work, [negated, For]) :- \+ memberchk(not, Operators).

tentatively([], tense(conditional)) :- !.
tentatively(_, []).

agreed_on(meet, mood(hortative)).

% 10分遅れます → I will be ten minutes late.
transfer(clause(verb(Word), Operators, Parts0) ==> Target) :-
    entry(Word, v, Verb, Frame, Traits), atom_concat(Start, ' late', Verb),
    take_arg(extent, Amount, Parts0, Parts), Amount \= pronoun(_, _), !,
    transfer(Amount ==> Phrase),
    build_clause(Start, Frame, Traits, Operators, [item(predicative(focus('', Phrase, late)))|Parts], Target).

word(be_prevented, 'be unable to make it').
word(work_out, work).

% A customer orders, and settles nothing: At 3, please.
settle_on(arg(Role0, Time, _), Parts, text(Text, [slots(Phrases)])) :-
    speaker(customer), Parts == [], !, ( Role0 == 'で' -> Role = time ; Role = Role0 ),
    listed_details([arg(Role, Time, [])], 0, Slots, Phrases), atom_concat(Slots, ', please', Text).
% 3時でお願いします → Let's make it 3.
settle_on(arg(Role, Time, _), Parts, Target) :-
    ( Role == 'から', context(range) -> Part = arg(Role, Time, []) ; Part = arg(predicate, Time, []) ),
    build_clause('make it', [], [state], [],
        [item(subject(pronoun(1, plural, []))), item(mood(hortative)), Part|Parts], Target).

awaits('look forward to seeing').

word(boss, boss).
