% ある and いる: to have, to be there, or to be somewhere.

transfer(clause(verb(Word), Operators, Parts) ==> Target) :-
    has(Word, existential),
    existence(Word, Operators, Parts, Target).

% 何かあれば → if anything comes up
existence('ある', Operators, Parts, Target) :-
    has_arg('が', pronoun('何か', []), Parts), \+ has_role('に', Parts), \+ has_role('は', Parts),
    ( link(if) ; link(when) ; context(past) ), !,
    word(happen, Happen), build_clause(Happen, [], [sein], Operators, Parts, Target).
% 会議があります → I have a meeting.
existence(_, Operators, Parts, Target) :-
    has_arg('は', Owner, Parts), has_role('が', Parts), \+ is_a(Owner, time), !,
    word(have, Have),
    build_clause(Have, ['は'=subj, 'が'=obj, 'に'=loc], [state], Operators, Parts, Target).
% 庭に猫がいる → There is a cat in the garden.
existence(_, Operators0, Parts0, Target) :-
    has_arg('が', Value, Marks, Parts0), introduced(Value, Marks, Parts0), !,
    there_is(Verb, Slot, Dummy),
    denied(Slot, Operators0, Parts0, Operators, Parts),
    build_clause(Verb, ['が'=Slot, 'に'=loc], [state], Operators, [item(subject(Dummy))|Parts], Target).
% いえ、ありません → No, there isn't any.
existence('ある', Operators, Parts0, Target) :-
    take_guess('が', Parts0, Parts), \+ ( any_arg(Role, _, Parts), Role \== adverb, Role \== linked ), !,
    there_is(Verb, _, Dummy), unnamed_thing(Item),
    build_clause(Verb, [], [state], Operators, [item(subject(Dummy)), item(Item)|Parts], Target).
% 田中さんはいますか → Is Mr. Tanaka there?
existence(Word, Operators, Parts, Target) :-
    \+ ( any_arg(Role, _, Parts), ( Role = postposition(_) ; memberchk(Role, ['に', 'で', 'と', manner]) ) ),
    \+ ( any_arg(adverb, adverb(Place, _), Parts), has(Place, where) ),
    entry(Word, v, Verb, Frame, Traits), word(there, There),
    build_clause(Verb, Frame, [sein|Traits], Operators, [item(adv(There, where, []))|Parts], Target).

% 空きはありません → There is no vacancy.
denied(pred, [not|Operators], Parts0, Operators, [item(predicative(Phrase))|Parts]) :-
    \+ context(question),
    \+ ( any_arg(Role, _, Marks, Parts0), ( Role == adverb ; memberchk(negative, Marks) ; memberchk('しか', Marks) ) ),
    take_arg('が', np(Q, Noun, Modifiers, Cues), Parts0, Parts),
    \+ memberchk(determiner(_), Modifiers), \+ memberchk(count(_, _, _), Modifiers),
    Phrase = np(qterm(_, indef, _, no), _, _), transfer(np(Q, Noun, Modifiers, Cues) ==> Phrase), !,
    note(expressed(negation)).
denied(_, Operators, Parts, Operators, Parts).

% 来週は部長がいない tells where someone is, not that they exist.
introduced(Value, _, _) :- is_a(Value, rank), !, fail.
introduced(np(_, _, _, Cues), Marks, Parts) :-
    \+ has_arg(_, pronoun('どこ', []), Parts),
    \+ memberchk(determiner_is(def), Cues), \+ memberchk(genitive(person), Cues),
    \+ ( memberchk(topic, Marks), located(Parts) ).
introduced(pronoun(Word, _), _, _) :- ( has(Word, indefinite) ; has(Word, quantifier) ; has(Word, wh) ), !.
introduced(coordination(_, [First|_]), Marks, Parts) :- introduced(First, Marks, Parts).
introduced(gap(_, inanimate), _, Parts) :- \+ located(Parts).

% The place is the news, and follows the subject.
located([arg('が', _, _)|Parts]) :- !,
    any_arg(Role, _, Parts), ( Role == 'に' ; Role == 'で' ; Role = postposition(_) ), !.
located([_|Parts]) :- located(Parts).
