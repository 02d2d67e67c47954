% suits_person(+Verdict, +Time, +Operators, +Parts, -Clause): the subject is es, and the time an adverbial.

suits_person(Verdict, arg(_, Time, Marks), Operators, Parts, Target) :-
    diary_owner(Owner), suitability(Verdict, Marks, Operators, Parts, Owner, Verb, Items),
    ( Time = np(_, _, _, _) -> Role = 'が' ; Role = time ),
    build_clause(Verb, [], [state], Operators, [arg(Role, Time, [topic|Marks]), item(Items)|Parts], Target), !.

% 午後のほうがいいです → Am Nachmittag passt es mir besser.
suitability(good, Marks, _, Parts, Owner, passen, [indirect(Owner), adv(besser, manner, [])]) :-
    preferred_time(Marks, Parts).
suitability(good, _, _, _, Owner, passen, indirect(Owner)).
suitability(hard, _, _, _, Owner, sein, [predicative(adj(schwierig, Degree)), pp('bei+dat', Owner, sentence)]) :-
    slightly(Degree).
suitability(bad, _, Operators, _, Owner, passen, [negated, indirect(Owner)]) :- \+ memberchk(not, Operators).

agreed_on('sich sehen', []).

% 金曜の夜 → Freitagabend. What Japanese calls night starts in the German evening.
transfer(time(Fields0, Modifiers) ==> Target) :-
    selectchk(day_part(night), Fields0, Fields), ( Fields \== [] ; context(scheduling) ),
    \+ ( memberchk(hour(Hour), Fields), ( Hour < 5 ; Hour =:= 12 ) ), !,
    transfer(time([day_part(evening)|Fields], Modifiers) ==> Target).

word(be_prevented, 'verhindert sein').
word(work_out, gehen).

% 3時でお願いします → Bitte um 3 Uhr.
settle_on(arg(Role0, Time, _), Parts0, word(Opening, Items)) :-
    \+ has_role(linked, Parts0), ( Role0 == 'から' -> Role = Role0 ; Role = time ),
    (   take_any_arg(adverb, Adverb, Parts0, Parts), transfer(Adverb ==> adv(Before, connective, _))
    ->  atom_concat(Before, ' bitte', Opening)
    ;   Opening = bitte, Parts = Parts0
    ),
    parts([arg(Role, Time, [])|Parts], [], [], Items).

awaits(erwarten).

word(boss, 'Chef').

% 予定より早く → früher als geplant
part(arg(Role, np(_, Word, [], _), _), _, _, pp(als, text(Participle, [literal]), manner)) :-
    memberchk(Role, ['より', than]), yardstick(Group, Participle), has(Word, Group), !, note(expressed(Word)).

yardstick('as-planned', geplant).
yardstick('as-expected', erwartet).
yardstick('as-scheduled', geplant).
yardstick('as-usual', sonst).
