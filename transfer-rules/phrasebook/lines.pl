% What the rules compiled from the phrasebook stand on. A query gets the rule of each line that it holds, as
% line_rule(Source, Target, Conditions).

transfer(clause(verb(Word), Operators, Parts) ==> Target) :-
    line_rule(clause(verb(Word), Operators, Parts), Target, Conditions), call(Conditions).
transfer(pattern(Word, Parts) ==> Target) :-
    line_rule(pattern(Word, Parts), Target, Conditions), call(Conditions).

% An adverbial or a noun's modifier that a line has translated is an item as it stands.
part(arg(pattern, Value, Marks), _, _, Item) :- !,
    transfer(Value ==> Item0),
    ( Marks == [] -> Item = Item0 ; marked(Marks, Item0, Item) ).
modifier(of(pattern, Value), _, _, Items) :- transfer(Value ==> Items).

% A condition before a set phrase keeps its conjunction.
fragment(arg(linked, Clause, _), Target) :-
    part(arg(linked, Clause, []), [], [], Item),
    ( Item = coordinated(Target, _) -> true ; Item =.. [_, Target], Item \= [_|_] ), !.
fragment(arg(linked, embedded(_, Index, _), _), embedded(Index, [])).

traits(pattern(Word, _), Traits) :- entry(Word, _, _, _, Traits), !.

% pattern_clause(+Verb, +Frame, +Traits, +Items, +Operators, +Parts, -Clause)
% 和室でお願いしたい → would like, and not "would like to like".
pattern_clause(Verb, Frame, Traits, Items, [Wish|Operators], Parts, Target) :-
    memberchk(Wish, [want, 'want-politely']), memberchk(Verb, ['would like', 'möchten']), !,
    pattern_clause(Verb, Frame, Traits, Items, Operators, Parts, Target).
% とても便利がいい → is very convenient. An adjective after "be" takes the degree adverbs.
pattern_clause(Verb, Frame, Traits, Items, Operators, Parts0, Target) :-
    predicate_adjective(Verb, Lemma), degree_parts(Parts0, Degree, Parts), Degree \== [], !,
    word(be, Be), item_parts([predicative(adj(Lemma, Degree))|Items], Parts, All),
    build_clause(Be, Frame, Traits, Operators, All, Target).
pattern_clause(Verb, Frame, Traits, Items, Operators, Parts, Target) :-
    item_parts(Items, Parts, All),
    verb_clause(Verb, Frame, Traits, Operators, All, Target).

predicate_adjective(Verb, Lemma) :-
    ( target(en) -> atom_concat('be ', Lemma, Verb) ; atom_concat(Lemma, ' sein', Verb) ),
    \+ sub_atom(Lemma, _, _, _, ' ').

item_parts([], Parts, Parts).
item_parts([Item|Items], Parts, [item(Item)|All]) :- item_parts(Items, Parts, All).

% pattern_slot(+Slot, +Value, +Marks, -Phrase): fills a slot in finished text, or before a noun.
pattern_slot(plain, Value, Marks, Phrase) :- !, transfer(Value ==> Plain), marked(Marks, Plain, Phrase).
pattern_slot(possessor, Value, _, possessor(Phrase)) :- !, transfer(Value ==> Phrase).
pattern_slot(attribute, quality(Word, Degree), _, Adjective) :- !, transfer(quality(Word, Degree) ==> Adjective).
pattern_slot(attribute, Value, _, Item) :- !,
    ( genitive_item(compound, Value, Item) -> true ; transfer(Value ==> Phrase), Item = pp(of, Phrase, complement) ).
pattern_slot(prep(when, when), Value, Marks, Item) :- !, part(arg(time, Value, Marks), [], [], Item).
pattern_slot(Slot, Value, Marks, Item) :- fill(Slot, Value, [], Plain), marked(Marks, Plain, Item).
