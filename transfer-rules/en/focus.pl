% Focus particles, as words before or after their phrase.

% 椅子も二つ → two chairs too; 十人も → as many as ten people
focus_particle('also-counted', _, '', too).
focus_particle('as-many-as', _, 'as many as', '').
% 300ドルも → as much as 300 dollars
focus_particle('も', np(_, _, Items), 'as much as', '') :- memberchk(numeral(_, _), Items), \+ context(negative), !.
% 五時間も待った → I waited for five hours; 十分も待たなかった → didn't even wait for ten minutes
focus_particle('も', pp(Preposition, np(_, _, Items), _), Even, '') :-
    memberchk(Preposition, [for, '']), memberchk(numeral(_, _), Items), !,
    ( context(negative) -> Even = even ; Even = '' ).
focus_particle('も', _, '', too) :- \+ context(negative).
focus_particle('も', _, '', either).
focus_particle('だけ', _, only, '').
focus_particle('しか', _, only, '').
focus_particle('ばかり', _, only, '').
focus_particle('さえ', _, even, '').
focus_particle('でも', _, even, '') :- \+ speech_act(propose), \+ speech_act(accept).
focus_particle('くらい', _, about, '').
focus_particle('など', and(_, _), '', 'and so on').
focus_particle('not-one', _, even, '').

also_subject(focus('', Phrase, too), focus('', Phrase, also)) :- !.
also_subject(Phrase, Phrase).

% 一人も来なかった → Not a single person came.
transfer(clause(Head, Operators0, Parts0) ==> Target) :-
    context(negative), take_arg('が', np(Q, Word, Modifiers0, Cues), ['not-one'], Parts0, Parts),
    \+ has_role('は', Parts),
    \+ has(_, existential), Head = verb(_), selectchk(not, Operators0, Operators),
    selectchk(count(1, _, _), Modifiers0, Modifiers), !,
    Subject = np(qterm(quant, bare, singular, 'not a single'), _, _),
    transfer(np(Q, Word, Modifiers, Cues) ==> Subject),
    note(expressed(negation)), note(expressed(1)),
    transfer(clause(Head, Operators, [item(subject(Subject))|Parts]) ==> Target).
