% How a clause hangs on another. The embedded clause is transferred already; these rules add items to it.

% complement_clause(+Link, +Index, +Summary, +Slot, +Traits, -Clause): a clause as subject or object.
complement_clause(quote, Index, Summary, _, _, embedded(Index, [form(to), no_subject])) :-
    ( memberchk(request, Summary) ; memberchk(imperative, Summary) ; memberchk(volitional, Summary) ), !.
complement_clause(_, Index, Summary, _, _, embedded(Index, [as_object|Items])) :-
    memberchk(question, Summary), !,
    ( memberchk(wh, Summary) -> Items = [] ; word(whether, Whether), Items = [conjunction(Whether)] ).
% 使い方 → how to use it
complement_clause(how, Index, _, _, _, embedded(Index, [as_object, adv(How, manner, [wh])|Items])) :- !,
    word(how, How), how_to(Items).
complement_clause(quote, Index, _, _, Traits, embedded(Index, Items)) :- !, quotation(Traits, Items).
complement_clause(_, Index, Summary, Slot, Traits, embedded(Index, [form(Form), no_subject])) :-
    memberchk(controlled, Summary), tenseless(Summary),
    non_finite_form(Slot, Traits, Form), !.
complement_clause(_, Index, _, Slot, _, embedded(Index, Items)) :- finite_complement(Slot, Items).

% linked(+Link, +Index, +Summary, +Traits, -Item): an adverbial or coordinate clause.
% 何も言わないで帰った → left without saying anything
linked(te, Index, [not, verb|Summary], Traits, Item) :- linked(without, Index, [not, verb|Summary], Traits, Item).
linked(without, Index, Summary, _, following(embedded(Index, [affirmed|Items]))) :-
    ( memberchk(controlled, Summary) ; memberchk(same_subject, Summary) ),
    non_finite_link(without, Items), note(expressed(negation)).
% 会えて嬉しい → I am glad to meet you.
linked(te, Index, Summary, Traits, following(embedded(Index, Items))) :-
    memberchk(emotion, Traits), memberchk(verb, Summary), \+ context(wish),
    (   memberchk(same_subject, Summary), \+ memberchk(not, Summary), target(en) -> Items = [form(to), no_subject]
    ;   word(that, That), Items = [conjunction(That)]
    ).
% 食べに行く → essen gehen
linked(errand, Index, Summary, Traits, governs(bare, embedded(Index, []))) :-
    target(de), memberchk(controlled, Summary), memberchk(motion, Traits), context(going).
% 来るように頼んだ → asked him to come
linked('so-that', Index, Summary, Traits, object(embedded(Index, [form(to), no_subject]))) :-
    ( memberchk(speech, Traits) ; memberchk(inf, Traits) ), memberchk(controlled, Summary).
% 忘れないようにメモする keeps its clause; 行くようにリマインダーを設定する → a reminder to go
linked('so-that', Index, [verb|Summary], Traits, Item) :-
    memberchk(controlled, Summary), linked(purpose, Index, [verb|Summary], Traits, Item).
linked(Link, Index, Summary, _, following(embedded(Index, [no_subject|Items]))) :-
    ( memberchk(controlled, Summary) ; memberchk(same_subject, Summary) ), memberchk(verb, Summary), tenseless(Summary),
    \+ memberchk(can, Summary), \+ memberchk(not, Summary), non_finite_link(Link, Items).
% 何をしても → no matter what you do
linked('even-if', Index, Summary, _, preceding(embedded(Index, [conjunction(Conjunction)]))) :-
    memberchk(wh, Summary), word(no_matter, Conjunction).
linked(Link, Index, Summary, _, Item) :-
    conjunction(Link, Summary, Place, Conjunction), placed(Place, Index, Conjunction, Item).
linked(_, Index, Summary, _, coordinated(embedded(Index, Items), And)) :-
    word(and, And), ( memberchk(same_subject, Summary) -> Items = [shares_subject] ; Items = [] ).

placed(coordinated, Index, Conjunction, coordinated(embedded(Index, []), Conjunction)).
placed(preceding, Index, Conjunction, preceding(embedded(Index, [conjunction(Conjunction)]))).
placed(following, Index, Conjunction, following(embedded(Index, [conjunction(Conjunction)]))).
