% 誰か詳しい人はいますか → Is there anyone who knows? 誰か only announces the person who is described.
transfer(clause(verb(Word), Operators, Parts0) ==> Target) :-
    has(Word, existential), take_any_arg(_, pronoun('誰か', []), Parts0, Parts1),
    take_any_arg(Role, np(Q, Noun, Modifiers, Cues), _, Parts1, Parts), memberchk(Role, ['が', 'は']),
    has(Noun, light), has(Noun, person), !, note(expressed('誰か')),
    Described = np(Q, Noun, Modifiers, [given_definiteness(indef), given_number(singular)|Cues]),
    transfer(clause(verb(Word), Operators, [arg('が', Described, [])|Parts]) ==> Target).
