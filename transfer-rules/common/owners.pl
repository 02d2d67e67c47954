% owner(+Phrase, -Pronoun): whose a trigger noun is, and the pronoun for that (Bond, Ogura and Ikehara, figures 1 and
% 2).

% お名前を伺えますか → May I ask your name?
owner(noun(_, Traits, Cues), pronoun(2, singular, [])) :- respectful(Traits, Cues), \+ third_person_owns(Cues), !.
% 夫も行っていいですか → May my husband come too?
owner(noun(_, Traits, Cues), pronoun(1, singular, [])) :-
    strategy(combined), memberchk('own-kin', Traits), ( register(polite) ; register(honorific) ; register(humble) ),
    ( in_subject(Cues) -> \+ any_of([coordinated, experiencer], Cues) ; subject(person(2, _, _, _)) ),
    \+ memberchk(protagonist(_, _), Cues),
    ( context(question), in_subject(Cues) -> memberchk(operator(may), Cues) ; true ), !.
% 彼と妻は → he and his wife
owner(noun(_, Traits, Cues), Owner) :-
    memberchk(subject, Cues), memberchk(coordinated, Cues), memberchk(kin, Traits),
    subject(Members), anchor(Members, Owner), !.
% 母が来ます → My mother is coming; 足が痛いですか → Do your feet hurt?
owner(noun(_, Traits, Cues), Owner) :-
    in_subject(Cues), !,
    (   memberchk(experiencer, Cues), subject(Subject), antecedent(Subject, Cues, Owner) -> true
    ;   deictic(Traits, Cues), deictic_owner(Traits, Cues, Owner)
    ).
% 夫と私は兄を訪ねた → My husband and I visited my brother; but our son.
owner(noun(_, Traits, _), Owner) :-
    memberchk(kin, Traits), subject(Members), is_list(Members),
    member(noun(Word, _, _), Members), unshared_kin(Word, Traits), anchor(Members, Owner), !.
% 父は姉をほめた → My father praised my sister. Relatives are named as the speaker sees them.
owner(noun(_, Traits, Cues), Owner) :-
    memberchk(kin, Traits), \+ any_of([role, spouse, offspring, child], Traits),
    subject(noun(Word, _, Stated)), has(Word, kin), \+ has(Word, role), \+ has(Word, offspring), \+ has(Word, spouse),
    !,
    ( antecedent(Stated, Cues, Owner) -> true ; deictic_owner(Traits, Cues, Owner) ).
% 住所を伺えますか → May I ask your address? Nobody asks for their own, so otherwise it has no owner here.
owner(noun(_, Traits, Cues), Owner) :-
    memberchk(abstract, Traits), memberchk(object_of(Verb), Cues), has(Verb, learns), !,
    subject(person(1, _, _, _)), any_of([question, operator(want)], Cues), Owner = pronoun(2, singular, []).
% 彼女は傘を忘れた → She forgot her umbrella.
owner(noun(_, Traits, Cues), Owner) :-
    subject(Subject), can_own(Subject, Traits), \+ impersonal(Traits, Cues), antecedent(Subject, Cues, Owner), !.
% それは母に届いた → It reached my mother.
owner(noun(_, Traits, Cues), Owner) :-
    memberchk(kin, Traits), \+ memberchk(role, Traits), deictic_owner(Traits, Cues, Owner).

in_subject(Cues) :- memberchk(subject, Cues), !.
in_subject(Cues) :- memberchk(modifies(Head), Cues), subject(noun(Head, _, _)).

% The paper has kin and body parts only. 友達が来た and 名前は森です want the same.
deictic(Traits, _) :- \+ strategy(combined), !, any_of([kin, body], Traits).
deictic(Traits, _) :- memberchk(kin, Traits), !.
deictic(Traits, Cues) :-
    memberchk(subject, Cues),
    (   memberchk(person, Traits) -> true
    ;   memberchk(body, Traits) -> ( memberchk(topic, Cues) -> any_of([past, polite, question], Cues) ; true )
    ;   any_of([question, existential, polite], Cues)
    ).

% 彼は働いているが、妻は家にいる → … but his wife is at home.
deictic_owner(_, Cues, Owner) :-
    strategy(combined),
    memberchk(protagonist(Number, Sex), Cues), !,
    pronoun_for(3, Number, Sex, Owner).
deictic_owner(Traits, Cues, pronoun(2, singular, [])) :-
    (   respectful(Traits, Cues)
    ;   memberchk(command, Cues), memberchk(subject, Cues)
    ;   context(question), link(main)
    ), !.
deictic_owner(_, _, pronoun(1, singular, [])).

% Children call their own father お父さん, so for kin the prefix needs polite speech as well.
respectful(Traits, _) :- memberchk(respectful, Traits), !.
respectful(Traits, Cues) :- memberchk(honorific, Cues), ( memberchk(kin, Traits) -> register(polite) ; true ).

third_person_owns(Cues) :-
    \+ in_subject(Cues), subject(Subject), ( Subject = noun(_, Person, _) -> true ; Person = Subject ),
    Person = person(3, _, Sex, _), memberchk(Sex, [male, female, unknown]).

% A couple shares only its descendants; siblings share all but those and their spouses.
unshared_kin(Word, Traits) :- has(Word, spouse), \+ any_of([child, offspring], Traits).
unshared_kin(Word, Traits) :- has(Word, sibling), any_of([child, offspring, spouse], Traits).

% The one in a compound subject by whom the relatives in it are named.
anchor(Members, Owner) :-
    is_list(Members), member(person(Person, Number, Kind, _), Members), !, pronoun_for(Person, Number, Kind, Owner).

% 外見で判断してはいけない, 誕生日の贈り物: a maxim or a kind of thing, and nobody's in particular.
impersonal(Traits, Cues) :-
    strategy(combined), \+ memberchk(person, Traits),
    (   memberchk(modifier, Cues) -> any_of([abstract, body, substance], Traits)
    ;   memberchk(guessed_subject, Cues), \+ any_of([past, polite, command, question], Cues), \+ memberchk(body, Traits)
    ).

% Only people own things; animals have bodies and kin too. The paper suggests this limit, and does not have it.
can_own(_, _) :- strategy(bond), !.
can_own([First|_], Traits) :- can_own(First, Traits).
can_own(noun(Word, Person, _), Traits) :-
    ( has(Word, animal) -> any_of([body, kin], Traits) ; can_own(Person, Traits) ).
can_own(person(Person, _, Kind, _), _) :- ( Person < 3 -> true ; memberchk(Kind, [male, female, unknown]) ).
can_own(person(3, plural, none, _), _).

% Figure 1. A compound antecedent is "we" if it holds the speaker, else "you" if it holds the hearer, else "they".
antecedent(Members, _, pronoun(Person, plural, [])) :-
    is_list(Members), !,
    ( member(Person, [1, 2]), memberchk(person(Person, _, _, _), Members) -> true ; Person = 3 ).
antecedent(person(Person, Number, Kind, _), _, Owner) :- pronoun_for(Person, Number, Kind, Owner).
antecedent(noun(Word, Person, _), Cues, Owner) :- noun_owner(Word, Person, Cues, Owner).

% 学生は宿題を忘れがちだ → Students … their homework. A noun has the number that the cascade gives it.
noun_owner(Word, _, Cues, pronoun(3, plural, [])) :-
    memberchk(owner_cues(Word, OwnerCues), Cues), head_traits(Word, Traits),
    decide(noun(Word, Traits, OwnerCues), _, _, Number-_, _), Number == plural, !.
noun_owner(Word, person(3, singular, Kind, _), _, Owner) :- singular_owner(Word, Kind, Owner), !.
noun_owner(_, person(Person, Number, Kind, _), _, Owner) :- pronoun_for(Person, Number, Kind, Owner).
