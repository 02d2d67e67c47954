% Degree and comparison.

clause_level_degree('at all').
before_adjective(much, very) :- !.
before_adjective('very much', very) :- !.
before_adjective('a lot', very) :- !.
before_adjective(Text, Text).
% すごく高い → really expensive
adjective_as_degree(Lemma, really) :- memberchk(Lemma, [amazing, great, awesome]), !.
adjective_as_degree(Lemma, terribly) :- memberchk(Lemma, [terrible, horrible, scary, awful]), !.
adjective_as_degree(Lemma, Text) :-
    \+ ( member(Ending, [y, le, ic]), atom_concat(_, Ending, Lemma) ), \+ memberchk(Lemma, [good, bad, big, long, fast, high]),
    atom_concat(Lemma, ly, Text).

% 全員が座れるほど広い → spacious enough for everyone to sit down; 思うほど高くない → not as expensive as you think
grades(arg(linked, embedded('so-much', Index, Summary), []), intensifier(Word), [arg(linked, embedded('so-much', Index, Summary), [])]) :-
    ( memberchk(can, Summary), \+ memberchk(not, Summary) -> Word = enough ; context(negative), Word = as ).

% 予定より早く → earlier than planned
part(arg('より', np(_, Word, [], _), _), _, _, pp(than, text(Participle, []), manner)) :- yardstick(Word, Participle), !.

yardstick('予定', planned).
yardstick('予想', expected).
yardstick('定刻', scheduled).
yardstick('普段', usual).

% 猫のほうが好きだ → I prefer cats; 犬より猫が好きだ → I prefer cats to dogs.
transfer(clause(adjective('好き'), Operators, Parts) ==> Target) :-
    member(arg('が', Liked, Marks), Parts), ( memberchk('の方', Marks) ; Liked = pronoun('どちら', []) ),
    \+ memberchk(not, Operators), \+ memberchk(become, Operators), \+ memberchk(arg(linked, embedded(than, _, _), _), Parts),
    build_clause(prefer, ['が'=obj, 'は'=subj, 'より'=prep(to)], [state, ing], Operators, Parts, Target).

% 君ほど興味がない → not as interested as you; 兄ほど食べない → don't eat as much as my brother
part(arg('は', Value, ['ほど']), _, _, [adv(as, degree, []), pp(as, Phrase, sentence)]) :- \+ context(adjective), !, transfer(Value ==> Phrase).

% 私と同じ大きさだ → the same size as me
slot('と', _, _, [], _, prep(as)) :- entry('同じ', det, _, _, _), \+ entry(_, v, _, _, _).

% 少し熱がある → have a slight fever
modifier(determiner('少し'), Head, qterm(_, indef, singular, _), adj(slight, [])) :- has(Head, illness), has(Head, countable).
