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
    \+ ( member(Ending, [y, le, ic]), atom_concat(_, Ending, Lemma) ),
    \+ memberchk(Lemma, [good, bad, big, long, fast, high]),
    atom_concat(Lemma, ly, Text).

% 全員が座れるほど広い → spacious enough for everyone to sit down; 思うほど高くない → not as expensive as you think
grades(arg(linked, embedded('so-much', Index, Summary), []), intensifier(Word),
        [arg(linked, embedded('so-much', Index, Summary), [])]) :-
    ( memberchk(can, Summary), \+ memberchk(not, Summary) -> Word = enough ; context(negative), Word = as ).

% 予定より早く → earlier than planned
part(arg(Role, np(_, Word, [], _), _), _, _, pp(than, text(Participle, []), manner)) :-
    memberchk(Role, ['より', than]), yardstick(Group, Participle), has(Word, Group), !.

yardstick('as-planned', planned).
yardstick('as-expected', expected).
yardstick('as-scheduled', scheduled).
yardstick('as-usual', usual).

% 猫のほうが好きだ → I prefer cats; 犬より猫が好きだ → I prefer cats to dogs.
transfer(clause(adjective(Head), Operators, Parts) ==> Target) :-
    has(Head, likes),
    any_arg('が', Liked, Marks, Parts), ( memberchk('の方', Marks) ; Liked = pronoun('どちら', []) ),
    \+ memberchk(not, Operators), \+ memberchk(become, Operators), \+ has_arg(linked, embedded(than, _, _), Parts),
    build_clause(prefer, ['が'=obj, 'は'=subj, 'より'=prep(to)], [state, ing], Operators, Parts, Target).

% 君ほど興味がない → not as interested as you; 兄ほど食べない → don't eat as much as my brother
part(arg(Role, Value, ['ほど']), _, _, [adv(as, degree, []), pp(as, Phrase, sentence)]) :-
    memberchk(Role, ['は', 'を']), context(negative), \+ context(adjective), is_a(Value, agent), !,
    transfer(Value ==> Phrase).

% 私と同じ大きさだ → the same size as me
slot('と', _, _, [], _, prep(as)) :- any_word(sameness), \+ entry(_, v, _, _, _).

% 少し熱がある → have a slight fever
modifier(determiner('少し'), Head, qterm(_, indef, singular, _), adj(slight, [])) :-
    has(Head, illness), has(Head, countable).

% よくなる → get better; 大きくなる → get bigger. The change is one of degree.
transfer(clause(adjective(Word), [become|Operators], Parts) ==> Target) :-
    entry(Word, adj, Lemma, Frame, Traits),
    memberchk(Lemma, [good, bad, big, large, small, long, short, strong, weak, heavy, light, cheap, wide, easy]),
    \+ (   any_arg(Role, Value, Parts),
           ( Role == 'より' ; Role == adverb, Value = adverb(Adverb, _), has(Adverb, degree) )
       ),
    \+ has_arg(linked, embedded('so-much', _, _), Parts), !,
    append([result, sein], Traits, AllTraits),
    build_clause(get, Frame, AllTraits, Operators, [item(predicative(adj(Lemma, [degree(comparative)])))|Parts],
        Target).

% ごみが少なくなる → Garbage decreases; 客が多くなる → Customers increase.
transfer(clause(adjective(Word), [become|Operators], Parts) ==> Target) :-
    ( has(Word, scarce) -> Verb = decrease ; has(Word, numerous), Verb = increase ),
    \+ context(comparison), \+ has_role('は', Parts),
    build_clause(Verb, [], [result, thing, change], Operators, Parts, Target).

% なるべく今日中に → by the end of today if possible
graded_adverb(Text, when, [intensifier('as much as possible')], adv(Graded, when, [])) :-
    sub_atom(Text, _, 1, _, ' '), !, atom_concat(Text, ' if possible', Graded).
% できるだけ丁寧に → as carefully as possible
graded_adverb(Text, Position, [intensifier('as much as possible')], adv(Graded, Position, [])) :- !,
    atom_concat('as ', Text, Start), atom_concat(Start, ' as possible', Graded).

% 姉と同様に背が高い → is tall like her sister
transfer(clause(Head, Operators, Parts0) ==> Target) :-
    entry(Likewise, adv, likewise, _, _), take_arg(adverb, adverb(Likewise, []), Parts0, Parts1),
    take_arg('と', Other, Parts1, Parts), !,
    transfer(Other ==> Phrase), transfer(clause(Head, Operators, [item(pp(like, Phrase, sentence))|Parts]) ==> Target).

% 私の給料の3倍 → three times my salary
transfer(np(_, '倍', [of('の', Whole), count(Value, '倍', [])], _) ==> focus(Times, Phrase, '')) :-
    Whole = np(_, Word, _, _), \+ has(Word, agent), integer(Value), !, transfer(Whole ==> Phrase),
    note(expressed(Value)),
    ( Value == 2 -> Times = twice ; number_text(Value, Number), atom_concat(Number, ' times', Times) ).
