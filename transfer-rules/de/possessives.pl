% German possessive pronouns, and where German does without.

% 手を上げた → Er hob die Hand. A part of the subject's own body takes the article.
owner_implied(noun(_, Traits, Cues), def) :-
    memberchk(body, Traits), unmodified(Cues), any_of([role('を'), role('で')], Cues), \+ obtained(Cues),
    \+ any_of([predicate_class(perceive), predicate_class(give)], Cues), \+ object_of_a(displays, Cues).

% 足が痛いですか → Tun Ihnen die Füße weh? The dative tells whose they are.
owner_implied(noun(_, Traits, Cues), def) :-
    memberchk(body, Traits), unmodified(Cues), subject_of_a(aches, Cues).

% 指を切った → Ich habe mir den Finger verletzt. Whoever it happens to is a dative reflexive.
transfer(clause(verb(Word), Operators, Parts) ==> Target) :-
    has_arg('を', np(_, Part, [], _), Parts), has(Part, body), \+ memberchk(passive, Operators),
    entry(Word, v, Verb, Frame, Traits), affects_body(Verb), !,
    atom_concat('sich+dat ', Verb, Reflexive),
    verb_clause(Reflexive, Frame, Traits, Operators, Parts, Target).

affects_body(Verb) :-
    memberchk(Verb, [waschen, putzen, 'kämmen', 'bürsten', rasieren, schneiden, 'färben', trocknen, 'ab|trocknen',
        'ab|wischen',
                     wischen, reiben, kratzen, 'wärmen', brechen, verletzen, verbrennen, verstauchen, 'stoßen']).

% 人は自分の国を愛する → Menschen lieben ihr Land. The owner has the number and gender of the subject's German noun.
transfer(np(Q, Word, Modifiers0, Cues) ==> Target) :-
    selectchk(of('の', person(3, _, unknown, [reflexive])), Modifiers0, Modifiers), \+ context(owning),
    subject(Subject), Subject = noun(_, _, _), antecedent(Subject, Cues, Owner), !,
    transfer(np(Q, Word, [ready(possessor(Owner))|Modifiers], Cues) ==> Target).

modifier(ready(Item), _, _, Item).

% Das Kind … sein, die Person … ihr: the pronoun follows the gender of the owner's noun.
singular_owner(Word, unknown, pronoun(3, singular, [gender(Gender)])) :-
    entry(Word, n, noun(_, Gender, _, _), _, _), memberchk(Gender, [m, f, n]).

% 30代の男性 → ein Mann in den Dreißigern
age_group(10, _, _, adv('im Teenageralter', where, [])) :- !.
age_group(Decade, _, _, pp('in+dat', np(qterm(quant, def, plural, _), noun(Lemma, m, Lemma, []), []), complement)) :-
    decade(Decade, Lemma).

decade(20, 'Zwanziger').
decade(30, 'Dreißiger').
decade(40, 'Vierziger').
decade(50, 'Fünfziger').
decade(60, 'Sechziger').
decade(70, 'Siebziger').
decade(80, 'Achtziger').
decade(90, 'Neunziger').
