% Words that stand apart in Japanese and together in the targets.

% 他に何かありますか → Is there anything else?
transfer(clause(verb(Word), Operators, Parts0) ==> Target) :-
    context(indefinite_besides),
    selectchk(arg(adverb, adverb('他に', _), _), Parts0, Parts1),
    select(arg(Role, pronoun(Pronoun, []), Marks), Parts1, Parts), !,
    transfer(clause(verb(Word), Operators, [arg(Role, pronoun(Pronoun, []), [else|Marks])|Parts]) ==> Target).

% 越してきて3年になります → It has been three years since I moved here.
transfer(clause(verb(Word), Operators, Parts0) ==> Target) :-
    memberchk(arg(linked, embedded('ever-since', _, _), _), Parts0), memberchk(Word, ['なる', '経つ', '過ぎる']),
    without_guesses(Parts0, Parts1), select(arg(Role, Amount, _), Parts1, Parts), memberchk(Role, ['に', 'が', 'を', extent]), !,
    ( how_long(Amount, Length) -> true ; transfer(Amount ==> Phrase), Length = predicative(Phrase) ),
    elapsed(Verb, Items), ( Operators = [past|Rest] -> true ; Rest = Operators ),
    build_clause(Verb, [], [state], Rest, [item([Length|Items])|Parts], Target).
