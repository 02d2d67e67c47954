% auxiliary(Operator, Verb, Form, Items): the operator is a verb that governs the clause in this form.

auxiliary(can, 'können', bare, []).
auxiliary(want, wollen, bare, []) :- ( context(past) ; context(negative), \+ register(polite) ).
auxiliary(want, 'möchten', bare, []).
auxiliary('want-politely', 'möchten', bare, [adv(gern, sentence, [])]).
auxiliary(must, 'müssen', bare, []).
auxiliary('must-not', 'dürfen', bare, [negated]).
auxiliary(need, 'müssen', bare, []).
auxiliary(should, sollen, bare, []) :- context(question).
auxiliary(should, sollen, bare, [tense(conditional)]).
auxiliary('should-have', sollen, bare, [tense(conditional), perfect]).
auxiliary('had-better', sollen, bare, [tense(conditional)]).
auxiliary('why-not', 'können', bare, [tense(conditional), mood(declarative), adv(doch, sentence, [])]) :- link(main).
auxiliary('why-not', 'können', bare, [tense(conditional), mood(declarative)]).
auxiliary('good-if', sollen, bare, [tense(conditional)]) :- subject(person(2, _, _, _)).
auxiliary(may, 'können', bare, []) :- \+ context(question), \+ context(past).
auxiliary(may, 'dürfen', bare, []).
auxiliary(certain, 'müssen', bare, []).
auxiliary(expected, 'müssen', bare, [tense(conditional)]) :-
    \+ context(negative), \+ ( context(past), subject(person(1, _, _, _)) ).
auxiliary(impossible, 'können', bare, [negated]).
auxiliary(supposed, sollen, bare, []).
auxiliary(shall, sollen, bare, []).
auxiliary(invite, wollen, bare, []).
auxiliary('ask-favour', 'können', bare, [tense(conditional), mood(question)]).
auxiliary('ask-leave', 'dürfen', bare, [mood(question)]).
auxiliary('let-me', 'möchten', bare, [adv(gern, sentence, [])]).
auxiliary(intend, 'vor|haben', to, []).
auxiliary(plan, 'vor|haben', to, []) :- ( subject(person(_, _, _, _)) ; subject(noun(_, person(_, _, unknown, _), _)) ).
auxiliary(plan, sollen, bare, []).
auxiliary(decide, 'beschließen', to, []).
auxiliary(attempt, versuchen, to, []).
auxiliary(try, versuchen, to, []).
auxiliary(begin, 'an|fangen', to, []).
auxiliary(reputed, sollen, bare, []).
auxiliary(fail, 'versäumen', to, []).
auxiliary('have-done', lassen, bare, []).
auxiliary(forget, vergessen, to, []).
auxiliary(seems, scheinen, to, []).
auxiliary('about-to', wollen, bare, [adv(gerade, sentence, [])]).
auxiliary('feel-like', 'Lust haben', to, []).
auxiliary('cannot-help', 'müssen', bare, [adv(einfach, sentence, [])]).

% particle_of(Operator, Item): the operator is an adverb or a form of the verb.
particle_of(narrated, tense(preterite)).
particle_of(probably, adv(wohl, sentence, [])) :- \+ context(likely_adverb).
particle_of(wonder, adv(wohl, sentence, [])) :-
    context(wh), \+ subject(person(1, _, _, _)), \+ subject(person(2, _, _, _)).
particle_of(maybe, adv(vielleicht, sentence, [])) :- \+ context(likely_adverb).
particle_of(suppose, adv(vielleicht, sentence, [])) :- \+ link(quote).
% 遅れそうなら → wenn ich zu spät komme. The condition is uncertain enough.
particle_of(looks, []) :- link(Link), memberchk(Link, [if, when, 'at-time']).
particle_of(looks, adv(anscheinend, sentence, [])) :- context(negative), \+ context(question), \+ context(future_time).
particle_of(looks, adv(voraussichtlich, sentence, [])) :- register(polite).
particle_of(looks, adv(wohl, sentence, [])).
particle_of(always, adv(immer, frequency, [])).
particle_of(habit, adv(immer, frequency, [])).
particle_of(reason, adv('nämlich', sentence, [])).
particle_of(unreal, tense(conditional)).
particle_of('unreal-past', [tense(conditional), perfect]).
particle_of(were, tense(conditional)).
particle_of(had, [tense(conditional), perfect]).
particle_of(often, adv(oft, sentence, [])).
particle_of(means, adv(also, sentence, [])) :- link(main).
particle_of('be-sure', adv(unbedingt, sentence, [])).
particle_of(tend, adv(oft, frequency, [])).
particle_of(sometimes, adv(manchmal, frequency, [])).
particle_of(almost, adv(fast, sentence, [])).
particle_of(merely, adv(nur, sentence, [])).
particle_of(just, [tense(past), adv(gerade, sentence, [])]).
particle_of(again, adv('noch einmal', manner, [])).
particle_of(continue, adv(weiter, manner, [])).
particle_of(finish, adv('zu Ende', goal, [])).
particle_of(mutually, adv(miteinander, manner, [])).
particle_of('try-out', adv(mal, sentence, [])).
particle_of('used-to', [tense(past), adv('früher', when, [])]).
particle_of('come-to', adv(inzwischen, sentence, [])) :- ( context(past) ; context(ongoing) ).
particle_of(too, adv('zu viel', degree, [])).
particle_of(very, adv(unbedingt, sentence, [])) :- context(wish).
particle_of(very, adv(sehr, degree, [])).
particle_of(easy, adv(leicht, manner, [])).
particle_of(hard, adv(schwer, manner, [])).
particle_of('no-longer', [negated, adv(mehr, degree, [])]).
particle_of('not-always', [negated, adv(immer, degree, [])]).
particle_of(expected, adv(sicher, sentence, [])).
particle_of(recall, adv('noch mal', sentence, [])).
particle_of(provided, conjunction(wenn)).
particle_of(understood, adv(ja, sentence, [])).
particle_of(experience, tense(past)) :- ( context(negative) ; context(frequency_adverb) ).
particle_of(experience, [tense(past), adv('schon einmal', sentence, [])]).

% matrix(Operator, Clause, Target): the operator is a clause of its own around this one.
matrix(hearsay, clause(Verb, Items), clause('hören',
        [subject(pronoun(1, singular, [])), tense(past), object(clause(Verb, [conjunction(dass)|Items]))])).
matrix(glad, clause(Verb, Items), clause('froh sein',
        [subject(pronoun(1, singular, [])), object(clause(Verb, [conjunction(dass)|Items]))])).
matrix(feel, clause(Verb, Items), clause('das Gefühl haben',
        [subject(pronoun(1, singular, [])), object(clause(Verb, [conjunction(dass)|Items]))])).
matrix(opine, Clause, clause(denken, [subject(pronoun(1, singular, [])), object(Clause)])).
matrix(hope, clause(Verb, Items),
        clause(hoffen, [subject(pronoun(1, singular, [])), object(clause(Verb, [conjunction(dass)|Items]))])).
matrix('good-if', clause(Verb, Items),
        clause(hoffen, [subject(pronoun(1, singular, [])), object(clause(Verb, [conjunction(dass)|Items]))])).
matrix(like, clause(Verb, Items0), clause(Verb, [pp(wie, Phrase, complement)|Items])) :-
    selectchk(predicative(Phrase), Items0, Items).

wish('want-other', 'möchten', []).
wish('want-other-politely', 'möchten', []).

% 確認していただきたいです → Ich möchte Sie bitten, es zu prüfen.
wish_clause(Verb, Items, pronoun(2, Number, More), Clause, clause(Verb, [governs(bare, Asking)|Items])) :-
    register(polite), \+ context(past), !,
    Asking = clause(bitten, [object(pronoun(2, Number, More)), governs(to, Clause)]).
wish_clause(Verb, Items, _, clause(Inner, InnerItems),
        clause(Verb, [object(clause(Inner, [conjunction(dass)|InnerItems]))|Items])).

% verdict(Operator, Adjective, Items, Conjunction, InnerItems): "es ist …, wenn".
verdict('nice-if', 'schön', [tense(conditional)], wenn, [tense(conditional)]).
verdict('better-if', besser, [tense(conditional)], wenn, [tense(conditional)]).
verdict('fine-if', 'in Ordnung', [], wenn, []).
verdict('no-wonder', 'kein Wunder', [], dass, []).

depends_on('ab|hängen', davon).

% sampling(Word, Verb): the verb with てみる.
sampling(Word, probieren) :- has(Word, consume).
sampling(Word, 'aus|probieren') :- has(Word, 'tried-out').
sampling(Word, 'an|probieren') :- has(Word, 'tried-on').

% 時間を変えたらどうですか → Wie wäre es, wenn Sie die Uhrzeit ändern?
operator('why-not', clause(Verb, Items0), clause(sein, [subject(pronoun(3, singular, [])), tense(conditional),
        mood(question), adv(wie, manner, [wh]), following(clause(Verb, [conjunction(wenn)|Items]))|Outer])) :-
    link(main), \+ memberchk(coordinated(_, _), Items0), outer_items(Items0, Outer, Items).

% 駅に行きやすい → Man kommt leicht zum Bahnhof. It is so for anyone.
operator(Ease, clause(Verb, Items0), clause(Verb, [subject(word(man, [])), Adverb|Items])) :-
    memberchk(Ease, [easy, hard]), context(agreed),
    selectchk(subject(pronoun(Person, _, _)), Items0, Items), Person < 3,
    \+ ( entry(_, v, _, _, Traits), memberchk(emotion, Traits) ), particle_of(Ease, Adverb).

appreciation('dankbar sein', [indirect(pronoun(2, singular, []))]).

opinion(Parts, halten, 'von+dat') :- has_role('を', Parts), !.
opinion(_, meinen, '').

passivises(obj).

% polite_wish(Wish, Form, Verb, Operators, Items): お願いします.
polite_wish(thing, statement, haben, [], [tense(conditional), adv(gern, sentence, [])]).
polite_wish(thing, question, bekommen, ['ask-favour'], []).
polite_wish(arrangement, statement, 'es machen', ['want-politely'], []).
polite_wish(arrangement, question, 'es machen', ['ask-favour'], []).

% 味はどうですか asks how it is, and proposes nothing.
how_about(Value, Parts, Target) :-
    \+ is_a(Value, attribute), \+ is_a(Value, work), \+ is_a(Value, body),
    ( is_a(Value, time) -> Part = arg(time, Value, [])
        ; transfer(Value ==> Phrase), Part = item(pp('mit+dat', Phrase, complement)) ),
    build_clause(sein, [], [state], [], [item(tense(conditional)), item(adv(wie, manner, [wh])), Part|Parts], Target).
