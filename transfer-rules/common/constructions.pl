% Words that stand apart in Japanese and together in the targets.

% 他には何がありますか → What else is there?
transfer(clause(verb(Word), Operators, Parts0) ==> Target) :-
    take_adverb_with(besides, Parts0, Parts1),
    take_any_arg(Role, pronoun(Pronoun, []), Marks, Parts1, Parts), ( has(Pronoun, indefinite) ; has(Pronoun, wh) ), !,
    transfer(clause(verb(Word), Operators, [arg(Role, pronoun(Pronoun, []), [else|Marks])|Parts]) ==> Target).

% 越してきて3年になります → It has been three years since I moved here.
transfer(clause(verb(Word), Operators, Parts0) ==> Target) :-
    has_arg(linked, embedded('ever-since', _, _), Parts0), has(Word, elapses),
    without_guesses(Parts0, Parts1), take_any_arg(Role, Amount, Parts1, Parts),
    memberchk(Role, ['に', 'が', 'を', extent]), !,
    ( how_long(Amount, Length) -> true ; transfer(Amount ==> Phrase), Length = predicative(Phrase) ),
    elapsed(Verb, Items), ( Operators = [past|Rest] -> true ; Rest = Operators ),
    build_clause(Verb, [], [state], Rest, [item([Length|Items])|Parts], Target).

% 30分早く終わった → It ended 30 minutes early.
transfer(clause(verb(Word), Operators, Parts0) ==> Target) :-
    take_arg(extent, Amount, Parts0, Parts1),
    take_any_arg(_, Manner, Parts1, Parts), Manner =.. [_, Direction, _], shift(Direction, Preposition), !,
    transfer(Amount ==> Phrase),
    ( take_arg('より', Standard, Parts, Others) -> Rest = [arg(than, Standard, [])|Others] ; Rest = Parts ),
    transfer(clause(verb(Word), Operators, [item(pp(Preposition, Phrase, manner))|Rest]) ==> Target).

% 1時間早くなった → It is now an hour earlier.
transfer(clause(adjective(Word), Operators0, Parts0) ==> Target) :-
    shift(Word, Preposition), take_arg(extent, Amount, Parts0, Parts), !,
    (   Operators0 = [become|Rest] -> ( selectchk(past, Rest, Operators) -> true ; Operators = Rest )
    ;   Operators = Operators0
    ),
    transfer(Amount ==> Phrase), word(be, Be),
    build_clause(Be, [], [state, sein], Operators, [item(pp(Preposition, Phrase, complement))|Parts], Target).

shift(Word, Preposition) :- has(Word, earlier), !, word(earlier, Preposition).
shift(Word, Preposition) :- has(Word, later), word(later, Preposition).

% 月曜も火曜も → both Monday and Tuesday; with a negation, neither … nor
transfer(coordination(Kind, Values) ==> focus(First, and(Second, Phrases), '')) :-
    correlative(Kind, First, Second), !, transfer_each(Values, Phrases).

% 会議はどうなりますか → What will happen to the meeting?
transfer(clause(verb('なる'), Operators, Parts0) ==> Target) :-
    \+ has('なる', state), take_arg(adverb, adverb('どう', _), Parts0, Parts1), \+ has_role('に', Parts1),
    without_guesses(Parts1, Parts), becomes_of(Verb, Preposition), word(what, What),
    build_clause(Verb, ['が'=prep(Preposition)], [sein], Operators, [item(subject(word(What, [wh])))|Parts], Target).

% 行きたくないわけではない → Es ist nicht so, dass ich nicht gehen will.
operator(not, clause(Verb, Items), clause(sein, [subject(It), negated, adv(so, manner, []), following(That)])) :-
    target(de), memberchk(negated, Items),
    It = pronoun(3, singular, []), That = clause(Verb, [conjunction(dass)|Items]).

% 私より先に出発した → left before me
transfer(clause(verb(Word), Operators, Parts0) ==> Target) :-
    context(comparison), take_adverb_with(ahead, Parts0, Parts1), take_arg('より', Other, Parts1, Parts), !,
    transfer(Other ==> Phrase), link_word(before, Before),
    transfer(clause(verb(Word), Operators, [item(pp(Before, Phrase, when))|Parts]) ==> Target).

% 引っ越そうかなと思っています → I'm thinking of moving.
transfer(clause(verb(Word), Operators0, Parts0) ==> Target) :-
    has(Word, think), \+ has(Word, inf), take_arg(quote, embedded(quote, Index, [volitional|Summary]), Parts0, Parts),
    memberchk(same_subject, Summary), !,
    ( selectchk(progressive, Operators0, Operators) -> true ; Operators = Operators0 ),
    considering(Index, Verb, Item), build_clause(Verb, [], [state], Operators, [item(Item)|Parts], Target).
