% From the cascade's choice to the qterm. What one language does differently is its article/4, in articles.pl there.

% transferred_cues(+Qterm, +Items, +Cues0, -Cues): what the equivalent and the modifiers have settled already.
transferred_cues(qterm(_, Definiteness, Number, Determiner), Items, Cues0, Cues) :-
    ( var(Definiteness) -> Cues1 = Cues0 ; Cues1 = [given_definiteness(Definiteness)|Cues0] ),
    ( var(Number) -> Cues2 = Cues1 ; Cues2 = [given_number(Number)|Cues1] ),
    ( var(Determiner) -> Cues3 = Cues2 ; Cues3 = [determined|Cues2] ),
    item_cues(Items, Cues3, Cues).

item_cues([], Cues, Cues).
item_cues([Item|Items], Cues0, Cues) :-
    ( item_cue(Item, Cue) -> item_cues(Items, [Cue|Cues0], Cues) ; item_cues(Items, Cues0, Cues) ).

item_cue(possessor(_), possessor).
item_cue([possessor(_)|_], possessor).
item_cue(pp(_, np(qterm(_, def, _, _), _, _), _), definite_modifier).

% determine(+Phrase, +Choice, +Number, ?Qterm, -Definiteness, -Items, -Details)
determine(_, possessed(Owner)-Why, Number-_, qterm(_, def, Number, _), def-Why, [possessor(Owner)], Details) :- !,
    ( Why == in_group -> Details = [possessor(Owner)] ; Details = [possessor(Owner), uncertain] ).
determine(Phrase, Choice-Why, Number-_, qterm(_, Definiteness, Number, Determiner), Definiteness-Reason, [], Details) :-
    (   Why \== equivalent, var(Determiner), article(Choice, Phrase, Number, Article-Habit)
    ->  (   Article = word(Determiner) -> Definiteness-Reason = indef-Why, Details = [determiner(Determiner)]
        ;   Article = pointing(Determiner) -> Definiteness-Reason = def-Habit, Details = []
        ;   Definiteness-Reason = Article-Habit, Details = []
        )
    ;   Reason = Why, Details = [], plain_article(Choice, Phrase, Number, Definiteness)
    ).

% ケーキを食べた → I ate cake. A noun that can be either is a mass unless something counts or describes it.
plain_article(Choice, Phrase, singular, bare) :- ( Choice == indef ; Choice == generic ), taken_as_mass(Phrase), !.
% 象は大きい → Elephants are big. A generic noun phrase is bare, the one form that suits every context.
plain_article(generic, _, _, indef) :- !.
plain_article(Choice, _, _, Choice).

taken_as_mass(noun(_, Traits, Cues)) :-
    memberchk(either, Traits), knows_countability, \+ any_of([numeral(_), possessor, determined], Cues),
    (   strategy(combined), memberchk(usage(Outcome, _), Cues), Outcome \== definite -> Outcome == mass
    ;   \+ memberchk(new, Traits), \+ any_of([adjective, role(predicate)], Cues)
    ).

knows_countability :- ( strategy(combined) -> true ; strategy(bond) ).

mass_or_plural(_, plural) :- !.
mass_or_plural(Phrase, _) :-
    Phrase = noun(_, Traits, _), ( memberchk(uncountable, Traits) -> true ; taken_as_mass(Phrase) ).

% その日, その方法で: a time is pointed out, and so is what the hearer has just brought up.
points_out(Traits, _) :- memberchk(time, Traits), !.
points_out(_, Cues) :-
    strategy(combined), memberchk(polite, Cues), \+ described(Cues), \+ any_of([numeral(_), superlative], Cues).

% Nothing describes the noun or says which one is meant.
unmodified(Cues) :-
    \+ memberchk(adjective, Cues), \+ memberchk(determiner(_), Cues), \+ memberchk(numeral(_), Cues),
    \+ described(Cues).

described(Cues) :- any_of([genitive(_), relative(_), content(_), postpositional], Cues).
