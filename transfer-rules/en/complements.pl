% A clause as the subject, object or complement of a verb or noun.

non_finite_form(subj, _, to).
non_finite_form(pred, _, gerund) :- subject(noun(Word, _, _)), entry(Word, n, noun(hobby, _, _, _), _, _).
non_finite_form(pred, _, to).
non_finite_form(obj, Traits, gerund) :- memberchk(ing, Traits).
non_finite_form(obj, Traits, to) :- memberchk(inf, Traits).
non_finite_form(obj, Traits, gerund) :-
    \+ memberchk(think, Traits), \+ memberchk(perceive, Traits), \+ memberchk(speech, Traits).
non_finite_form(prep(_), _, gerund).
non_finite_form(prep(_, _), _, gerund).

finite_complement(_, [as_object, conjunction(that)]).

quotation(Traits, []) :- memberchk(think, Traits), !.
quotation(_, []) :- entry(_, v, say, _, _), !.
quotation(_, [conjunction(that)]).

how_to([form(to), no_subject]).

free_relative(Index, _, embedded(Index, [as_what])).

% 子供が泳いでいるのを見た → saw a child swimming; 彼が笑うのを聞いた → heard him laugh
complement_clause(nominal, Index, Summary, obj, _, embedded(Index, [form(Form)])) :-
    entry(_, v, Verb, _, _), memberchk(Verb, [see, watch, hear, feel, find, spot, catch, witness]),
    witnessed(Verb, Summary, Form), !.
% 母が皿を洗うのを手伝う → help my mother wash the dishes
complement_clause(nominal, Index, Summary, _, _, embedded(Index, [as_object, form(bare)])) :-
    entry(_, v, help, _, _), \+ context(adjective), Summary = [verb|_], !.
% 行ってはどうかと提案した → suggested that he should go
complement_clause(_, Index, Summary, _, _, embedded(Index, [as_object, mood(declarative), conjunction(that)])) :-
    memberchk('why-not', Summary), !.
% 散歩に行こうと提案した → suggested going for a walk
complement_clause(quote, Index, Summary, _, _, embedded(Index, [form(gerund), no_subject])) :-
    memberchk(volitional, Summary), entry(_, v, Verb, _, _), memberchk(Verb, [suggest, propose]), !.
% 手伝うと約束した → promised to help
complement_clause(quote, Index, [verb|Summary], _, _, embedded(Index, [form(to), no_subject])) :-
    memberchk(same_subject, Summary), \+ memberchk(question, Summary), entry(_, v, Verb, _, _),
    memberchk(Verb, [promise, swear, vow, threaten]), !.
% 書類がなくなるのを防ぐ → prevent the documents from going missing
complement_clause(nominal, Index, Summary, obj, _, embedded(Index, [form(gerund)])) :-
    Summary = [First|_], memberchk(First, [verb, passive]), tenseless(Summary), \+ memberchk(controlled, Summary),
    entry(_, v, Verb, _, _), memberchk(Verb, [prevent, stop, avoid, mind, dislike, hate, stand, imagine, tolerate]), !.
% 彼が来るのを許す → allow him to come
complement_clause(nominal, Index, Summary, obj, _, embedded(Index, [form(to)])) :-
    Summary = [verb|_], \+ memberchk(controlled, Summary),
    entry(_, v, Verb, _, _), memberchk(Verb, [allow, permit, want, forbid, encourage, 'would like']), !.
% 紙を減らすことについて話し合う → discuss reducing paper
complement_clause(nominal, Index, Summary, obj, _, embedded(Index, [form(gerund), no_subject])) :-
    Summary = [verb|_], memberchk(controlled, Summary),
    entry(_, v, Verb, _, _), memberchk(Verb, [discuss, consider, suggest, propose, recommend, mention]), !.
% 彼が勝つことを確信している → I am sure that he will win. What is expected lies ahead.
complement_clause(Link, Index, Summary, Slot, _, embedded(Index, [as_object, conjunction(that), tense(Tense)])) :-
    memberchk(Link, [nominal, quote]), Slot \== subj, ( Summary = [verb|_] ; Summary = [not, verb|_] ),
    \+ memberchk(controlled, Summary), \+ memberchk(question, Summary), \+ memberchk(class(exist), Summary),
    \+ memberchk(class(think), Summary),
    entry(_, v, Verb, _, _),
    memberchk(Verb, ['be sure', 'be convinced', expect, hope, promise, predict, 'be afraid', fear, pray]), !,
    ( context(past) -> Tense = conditional ; Tense = future ).
% 参加するかどうか決める → decide whether to take part
complement_clause(_, Index, Summary, Slot, Traits,
        embedded(Index, [as_object, conjunction(whether), form(to), no_subject])) :-
    Slot \== subj, asks_whether(Summary), memberchk(controlled, Summary), memberchk(same_subject, Summary),
    Summary = [verb|_], deliberates(Traits), !.
% 間に合うかどうか心配だ → I am worried about whether I will be in time. "If" follows no preposition, and opens no subject.
complement_clause(question, Index, Summary, Slot, Traits, embedded(Index, Items)) :-
    asks_whether(Summary), \+ memberchk(not, Summary),
    (   memberchk(Slot, [subj, pred]) -> Items = [as_object, conjunction(whether)]
    ;   ( Slot = prep(_) ; Slot = prep(_, _) ), \+ memberchk(speech, Traits), \+ memberchk(think, Traits),
        (   Summary = [verb|_], \+ context(past) -> Items = [conjunction(whether), tense(future)]
        ;   Items = [conjunction(whether)]
        )
    ), !.
% どこで会うか決める → decide where to meet; 何をすべきか分からない → don't know what to do
complement_clause(_, Index, Summary, Slot, Traits, embedded(Index, [as_object, form(to), no_subject])) :-
    Slot \== subj, memberchk(wh, Summary), memberchk(controlled, Summary), memberchk(same_subject, Summary),
    Summary = [verb|_], deliberates(Traits), !.
% 雨がやむのを待つ → wait for the rain to stop
complement_clause(nominal, Index, Summary, prep(for), _, embedded(Index, [form(to)])) :-
    entry(_, v, wait, _, _), tenseless(Summary), !.
% 全員が集まるのは難しい → It is difficult for everyone to meet; 遅れるのは確かだ → It is certain that I will be late.
complement_clause(nominal, Index, Summary, subj, _, embedded(Index, Items)) :-
    context(adjective), \+ memberchk(question, Summary), entry(_, adj, Lemma, _, _),
    (   judges_fact(Lemma) -> Items = [conjunction(that)]
    ;   judges_act(Lemma), \+ memberchk(controlled, Summary), tenseless(Summary), \+ memberchk(can, Summary),
        Items = [form(to)]
    ), !.

% 転ばないかと心配だ → I am worried that he will fall. The "not" only voices the fear.
complement_clause(_, Index, Summary, _, Traits,
        embedded(Index, [as_object, affirmed, conjunction(that), tense(future)])) :-
    memberchk(emotion, Traits), Summary = [not|_], memberchk(question, Summary), !, note(expressed(negation)).

% 春が来るのを楽しみにしている → look forward to spring coming
complement_clause(nominal, Index, Summary, prep(Preposition), _, embedded(Index, [form(gerund)])) :-
    memberchk(Preposition, [to, on, in, with]), \+ memberchk(controlled, Summary), \+ memberchk(question, Summary),
    tenseless(Summary), !.

asks_whether(Summary) :- memberchk(question, Summary), \+ memberchk(wh, Summary).
deliberates(Traits) :-
    entry(_, v, Verb, _, Traits), memberchk(Verb, [decide, discuss, think, consider, plan, hesitate]).

witnessed(_, [progressive, verb|_], gerund).
witnessed(Verb, Summary, bare) :-
    (   Summary = [verb|_]
    ;   Summary = [past, verb|_]
    ;   Summary = [Direction, verb|_], memberchk(Direction, [hither, onward])
    ),
    memberchk(Verb, [see, watch, hear, feel]), \+ memberchk(question, Summary).

judges_fact(Lemma) :- memberchk(Lemma, [certain, clear, obvious, true, evident, sure, likely, doubtful]).
judges_act(Lemma) :-
    memberchk(Lemma, [difficult, hard, easy, simple, impossible, possible, dangerous, safe, important, necessary,
        natural, good, best,
                      bad, rare, unusual, convenient, tough, rude, normal, ordinary, useless, early, appropriate,
                      desirable]).

% 英語版も作るという話 → a story about making an English version. News is no aim, and takes no infinitive.
modifier(embedded(content, Index, Summary), Head, _,
        pp(about, embedded(Index, [form(gerund), no_subject]), complement)) :-
    memberchk(controlled, Summary), tenseless(Summary), \+ memberchk(question, Summary),
    entry(Head, n, noun(Lemma, _, _, _), _, _),
    memberchk(Lemma, [story, rumor, news, information, report, opinion, talk, email, message, question]), !.
% 夜更かしする習慣 → a habit of staying up late; 鐘が鳴る音 → the sound of the bell ringing
modifier(embedded(content, Index, Summary), Head, _, pp(of, embedded(Index, [form(gerund)|Subject]), complement)) :-
    entry(Head, n, noun(Lemma, _, _, _), _, _),
    (   memberchk(Lemma, [sound, noise, smell, sight, scene, picture, photo]) -> true
    ;   memberchk(controlled, Summary),
        memberchk(Lemma, [habit, custom, dream, experience, risk, danger, purpose, idea, method, cost, job,
                                                          fear, hope, intention, advantage, importance, possibility,
                                                          memory, feeling])
    ),
    \+ memberchk(question, Summary), ( memberchk(controlled, Summary) -> Subject = [no_subject] ; Subject = [] ), !.

% そんなことをするとは彼は不注意だ → He is careless to do such a thing.
part(arg('は', embedded(nominal, Index, Summary), _), _, _, following(embedded(Index, [form(to), no_subject]))) :-
    context(adjective), memberchk(same_subject, Summary), memberchk(verb, Summary), !.

% 日本に来るのは初めてです → This is my first time coming to Japan.
transfer(clause(copula, Operators, Parts0) ==> Target) :-
    take_arg(predicate, adverb(First, []), Parts0, Parts1), has(First, 'first-time'),
    take_arg('が', Value, Parts1, Parts),
    first_time(Value, Item),
    ( context(question) -> Owner = pronoun(2, singular, []) ; Owner = pronoun(1, singular, []) ), !,
    Time = np(qterm(quant, def, singular, _), noun(time, '', '', [countable]),
        [possessor(Owner), adj(first, []), Item]),
    build_clause(be, [], [state], Operators, [item(subject(word(this, []))), item(predicative(Time))|Parts], Target).

% この料理は初めてです → This dish is new to me.
transfer(clause(copula, Operators, Parts0) ==> Target) :-
    take_arg(predicate, adverb(First, []), Parts0, Parts), has(First, 'first-time'),
    has_arg('が', np(_, Word, _, _), Parts), \+ has(Word, agent), !,
    ( context(question) -> Person = 2 ; Person = 1 ),
    build_clause(be, [], [state], Operators,
        [item([predicative(adj(new, [])), pp(to, pronoun(Person, singular, []), complement)])|Parts], Target).

first_time(embedded(nominal, Index, Summary), embedded(Index, [form(gerund), no_subject])) :-
    memberchk(controlled, Summary).
first_time(Place, Item) :- is_a(Place, place), fill(loc, Place, [], Item).

% 花粉症です → I have hay fever.
transfer(clause(copula, Operators, Parts0) ==> Target) :-
    take_arg(predicate, Illness, Marks, Parts0, Parts), is_a(Illness, illness),
    has_arg('が', Patient, Parts), is_a(Patient, person), \+ memberchk(become, Operators), !,
    build_clause(have, [], [state], Operators, [arg('を', Illness, Marks)|Parts], Target).
