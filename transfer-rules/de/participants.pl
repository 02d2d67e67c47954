% 私は教師です → Ich bin Lehrerin. The pronoun carries its sex to the word for what she is.
with_subject(Verb, _, Items0, [subject(pronoun(Person, singular, [gender(f)]))|Items]) :-
    ( speaker(female), Person = 1 ; hearer(female), Person = 2 ),
    memberchk(Verb, [sein, werden, arbeiten]),
    selectchk(subject(pronoun(Person, singular, [])), Items0, Items), !.
