% Talk among students and teaching staff.

% The domain stack: what everyone on a campus knows, and of which there is one.
unique('大学').
unique('学部').
unique('図書館').
unique('学食').
unique('教務課').
unique('ゼミ').
unique('講義').
unique('授業').
unique('試験').
unique('学期').
unique('シラバス').

% A university has many of these.
several('学生').
several('単位').

% 皆が来ます → Alle Studenten kommen. On a campus, "everyone" means the students.
% Someone who is addressed (皆さん、おはよう) is not, so the rule asks for a clause around the word.
transfer(pronoun('皆', []) ==> np(qterm(quant, def, plural, all), Students, [])) :-
    link(_), students(Students).

students('Student') :- target(de).
students(student) :- target(en).

% 先生の研究室 → the professor's office. A lab that belongs to one person is an office.
transfer(np(Qterm, '研究室', Modifiers, Cues) ==> Target) :-
    member(of('の', Owner), Modifiers), is_a(Owner, person), !,
    transfer(np(Qterm, office_of_a_teacher, Modifiers, Cues) ==> Target).
transfer(np(_, office_of_a_teacher) ==> np(_, Office)) :- office(Office).

office('Büro') :- target(de).
office(office) :- target(en).

% 明日の講義は休講です → Die Vorlesung morgen fällt aus. German and English say with a verb what 休講 says as a noun.
transfer(clause(copula, Operators, Parts0) ==> Target) :-
    selectchk(arg(predicate, np(_, '休講', [], _), _), Parts0, Parts),
    memberchk(arg('が', Subject, _), Parts), is_a(Subject, study),
    canceled(Verb),
    build_clause(Verb, [], [state, sein], Operators, Parts, Target).

% ゼミは休講になりました → Das Seminar ist ausgefallen.
transfer(clause(verb('休講する'), [passive|Operators], Parts) ==> Target) :-
    canceled(Verb),
    build_clause(Verb, [], [result, sein], Operators, Parts, Target).

canceled('aus|fallen') :- target(de).
canceled('be canceled') :- target(en).
