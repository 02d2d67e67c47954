% auxiliary(Operator, Verb, Form, Items): the operator is a verb that governs the clause in this form.

auxiliary(can, can, bare, []).
auxiliary(able, 'be able', to, []).
auxiliary(want, 'would like', to, []) :- register(polite), \+ context(past), \+ context(negative), \+ link(relative).
auxiliary(want, want, to, []).
auxiliary('want-politely', 'would like', to, []).
auxiliary(must, have, to, []).
auxiliary('must-not', must, bare, [negated]).
auxiliary(need, need, to, []).
auxiliary(should, should, bare, []).
auxiliary('had-better', should, bare, []) :-
    ( context(question) ; subject(person(1, plural, _, _)) ; register(polite) ; \+ link(main) ).
auxiliary('had-better', 'had better', bare, []).
auxiliary(may, may, bare, []).
auxiliary(maybe, may, bare, []).
auxiliary(certain, must, bare, []).
auxiliary(expected, should, bare, []).
auxiliary(impossible, can, bare, [negated]).
auxiliary(supposed, 'be supposed', to, []).
auxiliary(shall, shall, bare, []).
auxiliary(invite, shall, bare, []) :- subject(person(1, _, _, _)).
auxiliary(invite, 'would like', to, []).
auxiliary('ask-favour', can, bare, [tense(conditional), mood(question)]).
auxiliary('ask-leave', may, bare, [mood(question)]).
auxiliary(intend, 'be going', to, []).
auxiliary(plan, plan, to, []) :- subject(Subject), \+ names_thing(Subject).
auxiliary(plan, 'be scheduled', to, []).
auxiliary(decide, decide, to, []).
auxiliary(attempt, try, to, []).
auxiliary(try, try, to, []).
auxiliary('try-out', try, gerund, []) :- ( context(past) ; \+ subject(person(1, _, _, _)) ).
auxiliary(begin, begin, to, []).
auxiliary(continue, keep, gerund, []).
auxiliary(finish, finish, gerund, []).
auxiliary(forget, forget, to, []).
auxiliary(reputed, 'be said', to, []).
auxiliary(fail, fail, to, []).
auxiliary('be-sure', 'be sure', to, []).
auxiliary(tend, tend, to, []).
auxiliary(seems, seem, to, []).
auxiliary(looks, 'be going', to, []) :- ( link(if) ; link(when) ).
auxiliary(looks, 'be likely', to, []) :-
    (   context(negative), \+ context(able) ; context(question) ; context(past)
    ;   \+ link(main), \+ link(because), \+ link(but)
    ).
auxiliary('about-to', 'be about', to, []).
auxiliary('used-to', used, to, []).
auxiliary('come-to', come, to, []).
auxiliary('feel-like', 'feel like', gerund, []).
auxiliary(arranged, 'be going', to, []).

% particle_of(Operator, Item): the operator is an adverb or a form of the verb.
particle_of(will, tense(future)).
particle_of(probably, adv(probably, sentence, [])) :- \+ context(likely_adverb), \+ context(action).
particle_of(probably, tense(future)) :- context(action).
particle_of(suppose, adv(maybe, sentence, [])) :- \+ link(quote).
particle_of('by-now', Now) :- ( signals(now) -> Now = [] ; Now = adv(now, when, []) ).
particle_of(progressive, progressive).
particle_of(always, adv(always, frequency, [])).
particle_of(habit, adv(always, frequency, [])).
particle_of(unreal, tense(conditional)).
particle_of('unreal-past', [tense(conditional), perfect]).
particle_of(were, tense(past)).
particle_of(had, [tense(past), perfect]).
particle_of(often, adv(often, Position, [])) :- ( context(negative) -> Position = sentence ; Position = frequency ).
particle_of(means, adv(so, connective, [])) :- link(main).
particle_of(sometimes, adv(sometimes, frequency, [])).
particle_of(almost, adv(almost, sentence, [])).
particle_of(merely, adv(only, sentence, [])).
particle_of(just, [perfect, adv(just, sentence, [])]).
particle_of(again, adv(again, when, [])).
particle_of(mutually, adv('with each other', manner, [])).
particle_of(too, adv('too much', degree, [])).
particle_of(very, adv('very much', degree, [])).
particle_of(easy, adv(easily, manner, [])).
particle_of('no-longer', [negated]) :- entry(_, adv, anymore, _, _), !.
particle_of('no-longer', [negated, adv(anymore, when, [])]).
particle_of('not-always', [negated, adv(always, frequency, [])]).
particle_of(experience, perfect).
particle_of(recall, adv(again, when, [])).
particle_of(provided, conjunction(if)).
particle_of('why-not', [negated, adv(why, sentence, [wh]), mood(question)]).

% matrix(Operator, Clause, Target): the operator is a clause of its own around this one.
matrix(hearsay, Clause, clause(hear, [subject(pronoun(1, singular, [])), object(Clause)])).
matrix('it-seems', Clause, clause(seem, [subject(pronoun(3, singular, [])), object(Clause)])).
matrix('all-right-if', clause(Verb, Items),
        clause(be, [subject(pronoun(3, singular, [])), predicative(adj('all right', [])), following(If)])) :-
    If = clause(Verb, [conjunction(if)|Items]).
matrix(reason, clause(Verb, Items),
        clause(be, [subject(word(that, [])), following(clause(Verb, [conjunction(because)|Items]))])).
% 話せてよかった → I am glad I could talk.
matrix(glad, clause(Verb, Items),
        clause('be glad', [subject(pronoun(1, singular, [])), object(clause(Verb, [tense(past)|Items]))])).
% 遅れそうです → It looks like I will be late.
matrix(looks, clause(Verb, Items), clause(look,
        [subject(pronoun(3, singular, [])), object(clause(Verb, [conjunction(like), tense(future)|Items]))])).
% 髪を切ってもらった → I had my hair cut.
matrix('have-done', clause(Verb, Items0),
        clause(have, [subject(Subject), object(Thing), governs(bare, clause(Verb, [passive(process)|Items]))])) :-
    selectchk(subject(Subject), Items0, Items1), selectchk(object(Thing), Items1, Items).
matrix('not-that', clause(Verb, Items),
        clause(be, [subject(pronoun(3, singular, [])), negated, following(clause(Verb, [conjunction(that)|Items]))])).
matrix(feel, Clause, clause(feel, [subject(pronoun(1, singular, [])), object(Clause)])).
matrix(wonder, clause(Verb, Items),
        clause(wonder, [subject(pronoun(1, singular, [])), mood(declarative), object(clause(Verb, [If|Items]))])) :-
    link(main), ( context(wh) -> If = [] ; If = conjunction(if) ).
matrix('be-certain', Clause, clause('be sure', [subject(pronoun(1, singular, [])), object(Clause)])).
matrix(opine, Clause, clause(think, [subject(pronoun(1, singular, [])), object(Clause)])).
matrix(understood, Clause, clause(understand, [subject(pronoun(1, singular, [])), object(Clause)])).
matrix(hope, Clause, clause(hope, [subject(pronoun(1, singular, [])), object(Clause)])).
matrix('good-if', Clause, clause(hope, [subject(pronoun(1, singular, [])), object(Clause)])) :-
    \+ subject(person(2, _, _, _)).
matrix('good-if', Clause, clause(should, [governs(bare, Clause)])).
matrix('let-me', clause(Verb, Items0), clause(let, [mood(imperative), please, subject(pronoun(2, singular, [])),
        object(Who), governs(bare, clause(Verb, Items))])) :-
    selectchk(subject(Who), Items0, Items).
matrix('cannot-help', Clause, clause(can, [negated, governs(bare, clause(help, [governs(gerund, Clause)]))])).
matrix(hard, Clause, clause('be hard', [governs(to, Clause)])).
matrix(like, clause(Verb, Items0), clause(Verb, [pp(like, Phrase, complement)|Items])) :-
    selectchk(predicative(Phrase), Items0, Items).

wish('want-other', 'would like', []) :- register(polite), \+ context(past), \+ context(negative).
wish('want-other', want, []).
wish('want-other-politely', 'would like', []).

wish_clause(Verb, Items, Doer, Clause, clause(Verb, [object(Doer), governs(to, Clause)|Items])).

appreciation('appreciate it', []).

% verdict(Operator, Adjective, Items, Conjunction, InnerItems): "it is … if".
verdict('nice-if', nice, [tense(conditional)], if, [tense(past)]).
verdict('better-if', better, [tense(conditional)], if, [tense(past)]).
verdict('fine-if', fine, [], if, []).
verdict('no-wonder', 'no wonder', [], that, []).

depends_on(depend, on).

% sampling(Word, Verb): the verb with てみる.
sampling(Word, try) :- ( has(Word, consume) ; has(Word, 'tried-out') ).
sampling(Word, 'try on') :- has(Word, 'tried-on').

names_thing(person(3, _, Kind, _)) :- \+ memberchk(Kind, [male, female, unknown]).
names_thing(noun(_, Person, _)) :- names_thing(Person).

opinion(_, think, of).

% polite_wish(Wish, Form, Verb, Operators, Items): お願いします.
polite_wish(thing, statement, 'would like', [], []).
polite_wish(thing, question, have, ['ask-favour'], []).
polite_wish(arrangement, statement, 'make it', ['want-politely'], []).
polite_wish(arrangement, question, 'make it', ['ask-favour'], []).

% 駅で3時はどう → How about 3 o'clock at the station?
how_about(Value, Parts0, word(Opening, [pp('', Phrase, complement)|Items])) :-
    \+ has_role(linked, Parts0),
    (   take_any_arg(adverb, Adverb, Parts0, Parts), transfer(Adverb ==> adv(Before, connective, _))
    ->  ( memberchk(Before, [then, so, or, but, and]) -> Rest = ' how about' ; Rest = ', how about' ),
        atom_concat(Before, Rest, Opening)
    ;   Opening = 'how about', Parts = Parts0
    ),
    transfer(Value ==> Phrase), parts(Parts, [], [], Items).
