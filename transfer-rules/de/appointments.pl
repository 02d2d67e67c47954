% The set phrases of German appointment talk.

% 金曜でお願いできますか → Ginge es am Freitag?
transfer(clause(verb('お願いする'), Operators, Parts0) ==> Target) :-
    link(main), context(question), without_guesses(Parts0, Parts), \+ memberchk(past, Operators),
    \+ ( member(arg(Role, _, _), Parts), memberchk(Role, ['が', 'を', 'は', quote]) ),
    member(arg(_, Time, _), Parts), is_a(Time, time), !,
    build_clause(gehen, [], [state], [], [item(tense(conditional))|Parts], Target).

% 森さんをお願いします → Ich möchte gern Mori-san sprechen.
transfer(clause(verb('お願いする'), _, Parts0) ==> Target) :-
    memberchk(arg('を', name(_, _, person, _), _), Parts0), without_guesses(Parts0, Parts), !,
    ( context(question) -> Wish = 'ask-favour' ; Wish = 'want-politely' ),
    build_clause(sprechen, [], [], [Wish], [item(subject(pronoun(1, singular, [])))|Parts], Target).

% 6時にしましょう → Sagen wir 6 Uhr.
transfer(clause(verb('する'), [volitional], Parts0) ==> Target) :-
    \+ context(question), without_guesses(Parts0, Parts1), select(arg('に', Time, []), Parts1, Parts),
    is_a(Time, calendar),
    only_adverbs(Parts), !,
    transfer(Time ==> Phrase), parts(Parts, [], [], Items),
    Target = clause(sagen, [mood(imperative), subject(pronoun(1, plural, [])), pp('+acc', Phrase, complement)|Items]).

% 会議の後はどうですか → Wie wäre es nach der Besprechung?
transfer(clause(copula, [], Parts0) ==> Target) :-
    speech_act(propose), selectchk(arg(predicate, adverb('どう', _), _), Parts0, Parts1), without_guesses(Parts1, Parts),
    memberchk(arg(postposition(Word), _, _), Parts), has(Word, when), \+ memberchk(arg('が', _, _), Parts), !,
    build_clause(sein, [], [state], [], [item([tense(conditional), adv(wie, manner, [wh])])|Parts], Target).

% 何時にしますか → Um wie viel Uhr wollen wir es machen?
transfer(clause(verb('する'), [volitional], Parts0) ==> Target) :-
    select(arg('に', pronoun(Which, []), _), Parts0, Parts1), has(Which, wh),
    ( has(Which, time) -> Role = time ; Which == 'どこ', Role = 'で' ), !,
    ( select(arg('を', Frame, _), Parts1, Parts),
        ( Frame = person(_, _, _, _) ; Frame = np(_, Noun, [], _), memberchk(Noun, ['場所', '時間']) )
    ->  Verb = 'es machen'
    ;   Parts = Parts1, Verb = machen
    ),
    build_clause(Verb, [], [], [invite], [arg(Role, pronoun(Which, []), [])|Parts], Target).

% お返事をお待ちしております → Wir freuen uns auf Ihre Antwort.
transfer(clause(verb('待つ'), [progressive], Parts) ==> Target) :-
    register(humble), memberchk(arg('を', np(_, _, _, _), _), Parts), !,
    build_clause('sich freuen', ['を'=prep('auf+acc')], [state], [], Parts, Target).

% できれば午後がいいです → Am Nachmittag passt es mir am besten.
adverb_item(adverb('できれば', []), _, _, adv('am besten', manner, [])) :- entry('いい', adj, _, _, _), context(scheduling).

% 納期について連絡します → Ich melde mich wegen des Liefertermins.
postposition_slot('について', _, _, Traits, prep('wegen+gen', manner)) :-
    memberchk(speech, Traits), entry(Word, v, _, _, _), gets_in_touch(Word).

% 部屋を3時間予約する → einen Raum für drei Stunden reservieren
slot(extent, Value, _, _, _, prep('für+acc', when)) :-
    context(booking), is_a(Value, period), \+ entry('休みを 取る', v, _, _, _).

% 11時以降 → ab 11 Uhr
postposition_slot('以降', Value, _, _, prep('ab+dat', when)) :- is_a(Value, calendar).

gets_in_touch(Word) :- memberchk(Word, ['電話する', '連絡する', 'メールする', '問い合わせる']).

only_adverbs(Parts) :- \+ ( member(arg(Role, _, _), Parts), Role \== adverb ).
