% Adverbs, and the grading of adjectives.

transfer(adverb(Word, Modifiers) ==> Target) :-
    ( entry(Word, adv, Text, _, Traits) -> true ; entry(Word, conj, Text, _, _), Traits = [connective] ),
    adverb_position(Traits, Position),
    (   Modifiers \== []
    ->  degree_items(Modifiers, Items), graded_adverb(Text, Position, Items, Target)
    ;   memberchk(wh, Traits) -> Target = adv(Text, Position, [wh])
    ;   Target = adv(Text, Position, [])
    ).

% とても大きい → very big
transfer(quality(Word, Modifiers) ==> adj(Lemma, Items)) :-
    entry(Word, adj, Lemma, _, _),
    degree_items(Modifiers, Items).

adverb_position(Traits, connective) :- memberchk(connective, Traits), !.
adverb_position(Traits, Position) :- position(Traits, Position), !.
adverb_position(Traits, degree) :- memberchk(amount, Traits), !.
adverb_position(_, manner).

graded_adverb(Text, Position, [intensifier(Degree)], adv(Graded, Position, [])) :- !,
    atom_concat(Degree, ' ', Start), atom_concat(Start, Text, Graded).
graded_adverb(Text, _, Items, adj(Text, [adverbial|Items])).

adverb_item(adverb(Word, _), _, _, please) :- has(Word, please), !.
% ちょっと見せてください, 一度伺いたい: these only soften a wish.
adverb_item(adverb(Word, []), _, _, Item) :-
    softener(Group, Item), has(Word, Group), ( speech_act(request) ; speech_act(propose) ; context(wish) ), !.
adverb_item(adverb(Word, []), _, Traits, Item) :-
    has(Word, pronominal), \+ memberchk(sein, Traits), !, so_as_object(Item).
% 疲れていたが、それでも行った: this connective belongs to the last clause alone.
adverb_item(Adverb, [inner], _, adv(Text, sentence, [])) :- !, transfer(Adverb ==> adv(Text, _, _)).
adverb_item(Adverb, Marks, Traits, Item) :-
    transfer(Adverb ==> Plain),
    ( Plain = adv(Text, where, More), memberchk(motion, Traits) -> Placed = adv(Text, goal, More) ; Placed = Plain ),
    marked_item(Placed, Marks, Item).

degree_items([], []).
degree_items([Modifier|Modifiers], [Item|Items]) :- degree_item(Modifier, Item), !, degree_items(Modifiers, Items).

% もう少し早く → a little earlier
degree_item(adverb(Word, _), [intensifier(Little), degree(comparative)]) :-
    has(Word, 'a-little-more'), word(a_little, Little).
degree_item(adverb(Word, _), degree(superlative)) :- has(Word, superlative).
degree_item(adverb(Word, _), degree(comparative)) :- has(Word, comparative).
degree_item(adverb(Word, _), intensifier(So)) :- has(Word, exclaims), word(so, So).
degree_item(adverb(Word, Modifiers), intensifier(Text)) :-
    transfer(adverb(Word, Modifiers) ==> adv(Plain, _, _)), before_adjective(Plain, Text).
degree_item(adverb(Word, _), intensifier(Text)) :- entry(Word, adv, Text, _, _).
degree_item(comparative, degree(comparative)).
degree_item(equal, intensifier(As)) :- word(as, As).
degree_item(not, intensifier(Not)) :- word(not, Not).
degree_item(somewhat, intensifier(Somewhat)) :- word(somewhat, Somewhat).
degree_item(too, intensifier(Too)) :- word(too, Too).
degree_item(_, []).

% 昨日より少し寒い: what grades a predicate adjective moves into it.
degree_parts([], [], []).
degree_parts([Part|Parts0], Degree, Parts) :-
    (   grades(Part, Item, Kept)
    ->  Degree = [Item|Degree1], append(Kept, Parts1, Parts)
    ;   Degree = Degree1, Parts = [Part|Parts1]
    ),
    degree_parts(Parts0, Degree1, Parts1).

grades(arg(adverb, adverb(Word, Modifiers), Marks), Item, []) :-
    ( has(Word, degree) -> true ; has(Word, amount) ), \+ memberchk(negative, Marks),
    once(degree_item(adverb(Word, Modifiers), Item)), \+ ( Item = intensifier(Text), clause_level_degree(Text) ).
% ずっと安い → much cheaper
grades(arg(adverb, adverb(Word, []), _), [intensifier(Much), degree(comparative)], []) :-
    has(Word, 'by-far'), context(comparison), word(much, Much).
grades(arg(manner, quality(Word, []), _), intensifier(Text), []) :-
    entry(Word, adj, Lemma, _, _), adjective_as_degree(Lemma, Text).
grades(arg(_, pronoun(Word, []), _), [intensifier(How), wh], []) :-
    has(Word, wh), has(Word, quantifier), word(how, How).
grades(arg('より', Value, Marks), degree(comparative), [arg('より', Value, Marks)]).
grades(arg(linked, embedded(than, Index, Summary), []), degree(comparative),
        [arg(linked, embedded(than, Index, Summary), [])]).
grades(arg(linked, embedded('so-much', Index, Summary), []), intensifier(So),
        [arg(linked, embedded('so-much', Index, Summary), [])]) :-
    word(so, So).
grades(arg(_, Value, Marks), intensifier(As), [arg(like, Value, [])]) :- memberchk('ほど', Marks), word(as, As).
grades(arg(Role, Value, Marks), degree(comparative), [arg(Role, Value, Marks)]) :- memberchk('の方', Marks).
grades(arg('が', pronoun('どちら', []), Marks), degree(comparative), [arg('が', pronoun('どちら', []), Marks)]).

% 私より速く走る → runs faster than me.
compared(Parts0, Parts) :-
    has_role('より', Parts0), !,
    (   append(Before, [arg(Role, Plain, Marks)|After], Parts0), comparative_of(Role, Plain, Graded)
    ->  append(Before, [arg(Role, Graded, Marks)|After], Parts)
    ;   word(more, More), Parts = [item(adv(More, degree, []))|Parts0]
    ).
compared(Parts, Parts).

comparative_of(manner, quality(Word, Modifiers), quality(Word, [comparative|Modifiers])).
comparative_of(adverb, adverb(Word, Modifiers), adverb(Word, [comparative|Modifiers])) :-
    \+ has(Word, sentence), \+ has(Word, degree).
