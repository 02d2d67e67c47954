% conjunction(Link, Summary, Place, Word): how a finite clause joins the next.

conjunction(because, _, coordinated, so) :- ( link(main) ; chained ).
conjunction(because, _, following, because).
conjunction(for, _, following, because).
conjunction(since, _, preceding, since).
conjunction(but, _, coordinated, but).
conjunction(instead, _, coordinated, but).
conjunction(although, _, preceding, although).
conjunction(whereas, _, preceding, while).
conjunction(when, Summary, preceding, when) :- ( context(past) ; context(awaited) ; memberchk(class(motion), Summary), \+ memberchk(not, Summary) ).
conjunction(when, _, preceding, if).
conjunction(whenever, _, preceding, when).
conjunction(if, _, preceding, if).
conjunction(by, _, following, because).
conjunction(unless, _, following, unless).
conjunction('as-if', _, following, 'as if').
conjunction('even-if', _, preceding, 'even though') :- context(past), link(main).
conjunction('even-if', _, preceding, 'even if').
conjunction('as-long-as', _, preceding, 'as long as').
conjunction('at-time', _, preceding, when).
conjunction('every-time', _, preceding, whenever).
conjunction(while, _, following, while).
conjunction(simultaneously, _, following, while).
conjunction(before, _, following, before).
conjunction(after, _, following, after) :- subject(person(1, _, _, _)), \+ context(past).
conjunction(after, _, preceding, after).
conjunction('ever-since', _, following, since).
conjunction(until, _, following, until).
conjunction('by-the-time', _, following, 'by the time').
conjunction('as-soon-as', _, preceding, 'as soon as').
conjunction('so-that', _, following, 'so that').
conjunction(purpose, _, following, 'so that').
conjunction(as, _, preceding, as).
conjunction('so-much', Summary, following, as) :- context(negative), \+ memberchk(can, Summary).
conjunction('so-much', _, following, that).
conjunction(than, _, following, than).

non_finite_link(for, [form(to)]).
non_finite_link(by, [form(gerund), conjunction(by)]).
non_finite_link(errand, [form(to)]).
non_finite_link(purpose, [form(to)]).
non_finite_link(without, [form(gerund), conjunction(without)]).
non_finite_link(simultaneously, [form(gerund), conjunction(while)]).
non_finite_link(instead, [form(gerund), conjunction('instead of')]).
non_finite_link(than, [form(gerund), conjunction(than)]).

non_finite_form(subj, _, to).
non_finite_form(pred, _, gerund) :- subject(noun(Word, _, _)), entry(Word, n, noun(hobby, _, _, _), _, _).
non_finite_form(pred, _, to).
non_finite_form(obj, Traits, gerund) :- memberchk(ing, Traits).
non_finite_form(obj, Traits, to) :- memberchk(inf, Traits).
non_finite_form(obj, Traits, gerund) :- \+ memberchk(think, Traits), \+ memberchk(perceive, Traits), \+ memberchk(speech, Traits).
non_finite_form(prep(_), _, gerund).
non_finite_form(prep(_, _), _, gerund).
non_finite_form(means(_), _, gerund).

finite_complement(_, [as_object, conjunction(that)]).

quotation(Traits, []) :- memberchk(think, Traits), !.
quotation(_, []) :- entry(_, v, say, _, _), !.
quotation(_, [conjunction(that)]).

how_to([form(to), no_subject]).

formula_cause(Index, pp(for, embedded(Index, [form(gerund), no_subject]), complement)).

free_relative(Index, _, embedded(Index, [as_what])).

% 子供が泳いでいるのを見た → saw a child swimming; 彼が笑うのを聞いた → heard him laugh
complement_clause(nominal, Index, Summary, obj, _, embedded(Index, [form(Form)])) :-
    entry(_, v, Verb, _, _), memberchk(Verb, [see, watch, hear, feel, find, spot, catch, witness]), witnessed(Verb, Summary, Form), !.
% 雨がやむのを待つ → wait for the rain to stop
complement_clause(nominal, Index, Summary, prep(for), _, embedded(Index, [form(to)])) :-
    entry(_, v, wait, _, _), tenseless(Summary), !.
% 全員が集まるのは難しい → It is difficult for everyone to meet; 遅れるのは確かだ → It is certain that I will be late.
complement_clause(nominal, Index, Summary, subj, _, embedded(Index, Items)) :-
    context(adjective), \+ memberchk(question, Summary), entry(_, adj, Lemma, _, _),
    (   judges_fact(Lemma) -> Items = [conjunction(that)]
    ;   judges_act(Lemma), \+ memberchk(controlled, Summary), tenseless(Summary), \+ memberchk(can, Summary), Items = [form(to)]
    ), !.

% 転ばないかと心配だ → I am worried that he will fall. The "not" only voices the fear.
complement_clause(_, Index, Summary, _, Traits, embedded(Index, [as_object, affirmed, conjunction(that), tense(future)])) :-
    memberchk(emotion, Traits), Summary = [not|_], memberchk(question, Summary), !, note(expressed(negation)).

% 春が来るのを楽しみにしている → look forward to spring coming
complement_clause(nominal, Index, Summary, prep(Preposition), _, embedded(Index, [form(gerund)])) :-
    memberchk(Preposition, [to, on, in, with]), \+ memberchk(controlled, Summary), \+ memberchk(question, Summary), tenseless(Summary), !.

witnessed(_, [progressive, verb|_], gerund).
witnessed(Verb, Summary, bare) :-
    ( Summary = [verb|_] ; Summary = [Direction, verb|_], memberchk(Direction, [hither, onward]) ),
    memberchk(Verb, [see, watch, hear, feel]), \+ memberchk(question, Summary).

judges_fact(Lemma) :- memberchk(Lemma, [certain, clear, obvious, true, evident, sure, likely, doubtful]).
judges_act(Lemma) :-
    memberchk(Lemma, [difficult, hard, easy, simple, impossible, possible, dangerous, safe, important, necessary, natural, good, best,
                      bad, rare, unusual, convenient, tough, rude, normal, ordinary, useless, early, appropriate, desirable]).

% 道が混んでいて間に合わない: a state or a lack is the cause of what happens.
linked(te, Index, Summary, Traits, coordinated(embedded(Index, []), so)) :-
    link(main), \+ context(adjective), \+ memberchk(emotion, Traits), \+ context(question),
    ( memberchk(adjective, Summary) ; memberchk(must, Summary) ; memberchk(can, Summary), memberchk(not, Summary) ), Traits \= [state, sein].

% 卒業してから会っていない → I haven't seen him since he graduated.
linked(after, Index, _, _, following(embedded(Index, [conjunction(since), tense(past)]))) :- context(ongoing), context(negative), \+ context(past).

% 夜更かしする習慣 → a habit of staying up late; 鐘が鳴る音 → the sound of the bell ringing
modifier(embedded(content, Index, Summary), Head, _, pp(of, embedded(Index, [form(gerund)|Subject]), complement)) :-
    entry(Head, n, noun(Lemma, _, _, _), _, _),
    (   memberchk(Lemma, [sound, noise, smell, sight, scene, picture, photo]) -> true
    ;   memberchk(controlled, Summary), memberchk(Lemma, [habit, custom, dream, experience, risk, danger, purpose, idea, method, cost, job,
                                                          fear, hope, intention, advantage, importance, possibility, memory, feeling])
    ),
    \+ memberchk(question, Summary), ( memberchk(controlled, Summary) -> Subject = [no_subject] ; Subject = [] ), !.

% 全員が座れるほど広い → spacious enough for everyone to sit down; 思うほど高くない → not as expensive as you think
grades(arg(linked, embedded('so-much', Index, Summary), []), intensifier(Word), [arg(linked, embedded('so-much', Index, Summary), [])]) :-
    ( memberchk(can, Summary), \+ memberchk(not, Summary) -> Word = enough ; context(negative), Word = as ).

% 待たせてすみません → I'm sorry for making you wait. "Excuse me" asks leave, and regrets nothing.
transfer(formula(Word, [embedded(_, Index, _)]) ==> word('I''m sorry', [Item])) :-
    entry(Word, phrase, 'excuse me', _, _), !, formula_cause(Index, Item).
% ご一緒できて光栄です → I am honored to be able to join you.
transfer(formula(Word, [embedded(_, Index, _)]) ==> word(Text, [embedded(Index, [form(to), no_subject])])) :-
    entry(Word, phrase, Text, _, _), member(Feeling, [honored, glad, happy, pleased]), atom_concat(_, Feeling, Text), !.
