% A fixed phrase with the clause that gives its cause.

formula_cause(Index, pp(for, embedded(Index, [form(gerund), no_subject]), complement)).

% 間違いがあり、すみません → I'm sorry that there was a mistake. A gerund would be the speaker's.
transfer(formula(Word, [embedded(_, Index, Summary)]) ==> word(Text, [embedded(Index, [conjunction(that), Tense])])) :-
    has(Word, 'bare-apology'), \+ memberchk(same_subject, Summary), !,
    entry(Word, phrase, Own, _, _), ( atom_concat(_, sorry, Own) -> Text = Own ; Text = 'I''m very sorry' ),
    ( memberchk(verb, Summary), \+ any_of([can, progressive], Summary) -> Tense = tense(past) ; Tense = [] ).

% 待たせてすみません → I'm sorry for making you wait. "Excuse me" asks leave, and regrets nothing.
transfer(formula(Word, [embedded(_, Index, _)]) ==> word('I''m sorry', [Item])) :-
    entry(Word, phrase, 'excuse me', _, _), !, formula_cause(Index, Item).
% 長いメールですみません → I'm sorry for the long email.
transfer(formula(Word, [np(Q, Noun, Modifiers, Cues)]) ==> word('I''m sorry', [pp(for, Phrase, complement)])) :-
    entry(Word, phrase, 'excuse me', _, _), transfer(np(Q, Noun, Modifiers, Cues) ==> Phrase), !.
% お招きいただき光栄です → I am honored that you invited me.
transfer(formula(Word, [embedded(_, Index, Summary)]) ==> word(Text,
        [embedded(Index, [conjunction(that), tense(past)])])) :-
    any_of([receive, 'for-me'], Summary), entry(Word, phrase, Text, _, _), atom_concat(_, honored, Text), !.
% ご一緒できて光栄です → I am honored to be able to join you.
transfer(formula(Word, [embedded(_, Index, _)]) ==> word(Text, [embedded(Index, [form(to), no_subject])])) :-
    entry(Word, phrase, Text, _, _), member(Feeling, [honored, glad, happy, pleased]), atom_concat(_, Feeling, Text), !.

% すみません、その日は出張です → I'm sorry, … Only a request or a question opens with "excuse me".
transfer(formula(Word, []) ==> text('I''m sorry', [])) :-
    entry(Word, phrase, 'excuse me', _, _), ( speech_act(reject) ; speech_act(inform) ), !.
