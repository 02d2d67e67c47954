% operator(+Operator, +Clause, -Clause): lays one Japanese ending on a target clause. The words are in de/ and en/.

operator(not, clause(Verb, Items), clause(Verb, [negated|Items])).
operator(past, clause(Verb, Items), clause(Verb, [tense(past)|Items])).
operator(tentative, clause(Verb, Items), clause(Verb, [tense(conditional)|Items])).
operator(passive, clause(Verb, Items), clause(Verb, [passive(process)|Items])).
operator(causative, clause(Verb, Items0), clause(Cause, [object(Causee), governs(bare, clause(Verb, Items))])) :-
    selectchk(causee(Causee), Items0, Items), word(cause, Cause).
operator(causative, Clause, Clause).

% Told to someone, a command is an infinitive, which the reporting clause makes.
operator(Command, Clause, Clause) :-
    memberchk(Command, [request, imperative, volitional]), ( link(quote) ; link(content) ), !.
operator(request, clause(Verb, Items), clause(Verb, [mood(imperative), Please|Items])) :-
    ( ( register(honorific) ; register(polite) ), \+ link(te), \+ link(then) -> Please = please ; Please = [] ).
operator(imperative, clause(Verb, Items), clause(Verb, [mood(imperative)|Items])).

% 行きましょう → Let's go; 行きましょうか → Shall we go?
operator(volitional, Clause, Target) :- context(question), !, operator(shall, Clause, Target).
operator(volitional, clause(Verb, Items0), clause(Verb, [mood(hortative), subject(pronoun(2, singular, []))|Items])) :-
    selectchk(subject(pronoun(1, plural, _)), Items0, Items), !.
operator(volitional, Clause, Target) :- operator(will, Clause, Target).

% 来てほしい → I want you to come.
operator(Operator, Clause, Target) :-
    wish(Operator, Verb, Items), Clause = clause(_, Inner), memberchk(subject(Doer), Inner), !,
    ( context(question) -> Wisher = pronoun(2, singular, []) ; Wisher = pronoun(1, singular, []) ),
    wish_clause(Verb, [subject(Wisher)|Items], Doer, Clause, Target).

% 送っていただけると助かります → I would appreciate it if you could send it.
operator(appreciate, clause(Verb, Items0),
        clause(Glad, [subject(pronoun(1, singular, [])), tense(conditional), following(If), Outer|More])) :-
    outer_items(Items0, Outer, Items), appreciation(Glad, More), word(if, Conjunction), auxiliary(can, Can, _, _),
    If = clause(Can, [conjunction(Conjunction), tense(conditional), governs(bare, clause(Verb, Items))]).

% 庭があるといいです → It would be nice if there was a garden.
operator(Operator, clause(Verb, Items0),
        clause(Be, [subject(pronoun(3, singular, [])), predicative(adj(Word, [])), following(If), Outer|More])) :-
    verdict(Operator, Word, More, Conjunction, Inner), !, outer_items(Items0, Outer, Items), word(be, Be),
    If = clause(Verb, [conjunction(Conjunction), mood(declarative), Inner|Items]).

% なぜなら高いからです says "because" twice.
operator(reason, clause(Verb, Items), clause(Verb, Items)) :-
    member(adv(Word, _, _), Items), memberchk(Word, [because, denn]), !.

% 誰が来るかによる → It depends on who comes.
operator(depends, clause(Verb, Items0), clause(Depend,
        [subject(pronoun(3, singular, [])), mood(declarative), adv(On, goal, []), following(Asked)|Outer])) :-
    depends_on(Depend, On), outer_items(Items0, Outer, Items), word(whether, Whether),
    Asked = clause(Verb, [Opening|Items]), ( context(wh) -> Opening = as_object ; Opening = conjunction(Whether) ).

% 3時ですね？ → It is at 3, isn't it?
% どうなるんでしょうね: a question word takes no tag.
operator(agreement, clause(Verb, Items), clause(Verb, [mood(question)|Items])) :- context(question), context(wh).
operator(agreement, clause(Verb, Items), clause(Verb, [tag, mood(declarative)|Items])) :-
    context(question), \+ memberchk(mood(_), Items), \+ asks_which(Items), !.

operator(Operator, Clause, clause(Verb, [governs(Form, Governed)|Items])) :-
    auxiliary(Operator, Verb, Form, Items), !,
    non_finite(Clause, Governed).
operator(Operator, clause(Verb, Items), clause(Verb, [Item|Items])) :- particle_of(Operator, Item), !.
operator(Operator, clause(Verb, Items), Target) :- matrix(Operator, clause(Verb, [mood(declarative)|Items]), Target), !.
% What is left is a nuance that neither language says: benefaction, direction, agreement.
operator(_, Clause, Clause).

% 来たかもしれない → may have come
non_finite(clause(Verb, Items0), clause(Verb, [perfect|Items])) :- selectchk(tense(past), Items0, Items), !.
non_finite(Clause, Clause).

% A reason or a connective stays in front of the whole sentence.
outer_items([], [], []).
outer_items([governs(Form, clause(Verb, Inner0))|Items0], [Lifted|Outer], [governs(Form, clause(Verb, Inner))|Items]) :-
    !, outer_items(Inner0, Lifted, Inner), outer_items(Items0, Outer, Items).
outer_items([Item|Items0], Outer, Items) :-
    (   ( Item = coordinated(_, _) ; Item = preceding(_) ; Item = adv(_, connective, _) )
    ->  Outer = [Item|Outer1], Items = Items1
    ;   Outer = Outer1, Items = [Item|Items1]
    ),
    outer_items(Items0, Outer1, Items1).

asks_which(Items) :- member(adv(_, _, [wh]), Items).

% No tense or modality of its own, so that it can be an infinitive.
tenseless(Summary) :-
    \+ memberchk(past, Summary), \+ memberchk(probably, Summary), \+ memberchk(maybe, Summary),
    \+ memberchk(should, Summary).
