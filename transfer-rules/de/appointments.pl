% The set phrases of German appointment talk.

% 金曜でお願いできますか → Ginge es am Freitag?
transfer(clause(verb(Head), Operators, Parts0) ==> Target) :-
    has(Head, petitions),
    link(main), context(question), without_guesses(Parts0, Parts), \+ memberchk(past, Operators),
    \+ ( any_arg(Role, _, Parts), memberchk(Role, ['が', 'を', 'は', quote]) ),
    any_arg(_, Time, Parts), is_a(Time, time), !,
    build_clause(gehen, [], [state], [], [item(tense(conditional))|Parts], Target).

% 6時にしましょう → Sagen wir 6 Uhr.
transfer(clause(verb('する'), [volitional], Parts0) ==> Target) :-
    \+ context(question), without_guesses(Parts0, Parts1), take_any_arg('に', Time, [], Parts1, Parts),
    is_a(Time, calendar),
    only_adverbs(Parts), !,
    transfer(Time ==> Phrase), parts(Parts, [], [], Items),
    Target = clause(sagen, [mood(imperative), subject(pronoun(1, plural, [])), pp('+acc', Phrase, complement)|Items]).

% 会議の後はどうですか → Wie wäre es nach der Besprechung?
transfer(clause(copula, [], Parts0) ==> Target) :-
    speech_act(propose), take_arg(predicate, adverb('どう', _), Parts0, Parts1), without_guesses(Parts1, Parts),
    has_role(postposition(Word), Parts), has(Word, when), \+ has_role('が', Parts), !,
    build_clause(sein, [], [state], [], [item([tense(conditional), adv(wie, manner, [wh])])|Parts], Target).

% 何時にしますか → Um wie viel Uhr wollen wir es machen?
transfer(clause(verb('する'), [volitional], Parts0) ==> Target) :-
    take_any_arg('に', pronoun(Which, []), Parts0, Parts1), has(Which, wh),
    ( has(Which, time) -> Role = time ; Which == 'どこ', Role = 'で' ),
    (   take_arg('を', Matter, Parts1, Parts)
    ->  ( Matter = person(_, _, _, _) ; Matter = np(_, Noun, [], _), has(Noun, 'where-or-when') )
    ;   Parts = Parts1
    ), !,
    build_clause('es machen', [], [], [invite], [arg(Role, pronoun(Which, []), [])|Parts], Target).

% お返事をお待ちしております → Wir freuen uns auf Ihre Antwort.
transfer(clause(verb(Head), [progressive], Parts) ==> Target) :-
    has(Head, 'looks-forward'), register(humble), has_arg('を', np(_, _, _, _), Parts), !,
    build_clause('sich freuen', ['を'=prep('auf+acc')], [state], [], Parts, Target).

% できれば午後がいいです → Am Nachmittag passt es mir am besten.
adverb_item(adverb(Word, []), _, _, adv('am besten', manner, [])) :-
    has(Word, 'if-possible'), any_word(approves), context(scheduling).

% 納期について連絡します → Ich melde mich wegen des Liefertermins.
postposition_slot('について', _, _, Traits, prep('wegen+gen', manner)) :-
    memberchk(speech, Traits), any_word(reaches).

% 部屋を3時間予約する → einen Raum für drei Stunden reservieren
slot(extent, Value, _, _, _, prep('für+acc', when)) :-
    context(booking), is_a(Value, period), \+ any_word('takes-leave').

% 11時以降 → ab 11 Uhr
postposition_slot('以降', Value, _, _, prep('ab+dat', when)) :- is_a(Value, calendar).

% 夕方まで戻れません → Ich kann erst am Abend zurückkommen.
transfer(clause(verb(Word), Operators0, Parts0) ==> Target) :-
    selectchk(not, Operators0, Operators), \+ memberchk(progressive, Operators),
    \+ any_of([request, imperative], Operators),
    \+ context(range), ( has(Word, whereabouts) ; has(Word, 'comes-about') ),
    \+ has(Word, state),
    take_arg('まで', Time, Parts0, Parts), Time = time(_, []),
    \+ ( any_arg(_, _, Marks, Parts), memberchk(negative, Marks) ), !,
    transfer(Time ==> Phrase), note(expressed(negation)),
    transfer(clause(verb(Word), Operators, [item(focus(erst, pp(when, Phrase, when), ''))|Parts]) ==> Target).

% 10時から11時に変わった → hat sich von 10 Uhr auf 11 Uhr geändert
transfer(clause(verb(Word), Operators, Parts0) ==> Target) :-
    has(Word, change), take_arg('から', From, Parts0, Parts1), is_a(From, calendar),
    take_arg(time, To, [], Parts1, Parts), is_a(To, calendar), has_arg('が', Subject, Parts),
    is_a(Subject, abstract),
    append(_, [arg('から', _, _), arg(time, _, _)|_], Parts0), !,
    fill(prep('von+dat'), From, [], Old), fill(prep('auf+acc'), To, [], New),
    transfer(clause(verb(Word), Operators, [item([Old, New])|Parts]) ==> Target).

% 次回は火曜です → Der nächste Termin ist am Dienstag.
transfer(clause(copula, Operators, Parts0) ==> Target) :-
    take_adverb_with('next-time', Parts0, Parts1), take_guess('が', Parts1, Parts2),
    take_arg(predicate, Time, Parts2, Parts), is_a(Time, calendar), !,
    Next = np(qterm(quant, def, singular, _), noun('Termin', m, 'Termine', [countable]), [adj('nächst', [])]),
    build_clause(sein, [], [state, sein], Operators, [item(subject(Next)), arg(time, Time, [])|Parts], Target).

% 場所はロビーでいいですか → Ist die Lobby als Ort in Ordnung?
part(arg(concerning, np(Q, Word, [], _), _), _, _, pp(als, np(qterm(quant, bare, singular, _), Noun, []), sentence)) :-
    has(Word, 'where-or-when'), !, transfer(np(Q, Word) ==> np(_, Noun)).

% 急な用事が入った → Etwas Dringendes ist dazwischengekommen.
transfer(np(_, Head, [quality(Word, Degree)], _) ==> word(etwas, [Adjective])) :-
    has(Head, 'something-to-do'), transfer(quality(Word, Degree) ==> Adjective).

% その時間に → zu dieser Zeit
slot(time, np(_, Word, Modifiers, _), _, _, _, prep('zu+dat', when)) :-
    memberchk(Word, ['時間', '時刻']), ( Modifiers = [determiner(_)] ; Modifiers = [quality(_, _)] ).

% 出張で不在です → Ich bin wegen einer Dienstreise nicht da.
slot('で', Value, _, _, Traits, prep('wegen+gen', manner)) :-
    ( is_a(Value, trip) ; is_a(Value, meeting) ), ( memberchk(absorbs, Traits) ; any_word(absent) ).

% 駅まで迎えに行く → am Bahnhof abholen
slot('まで', Value, _, _, _, loc) :- entry(_, v, 'ab|holen', _, _), is_a(Value, place).

only_adverbs(Parts) :- \+ ( any_arg(Role, _, Parts), Role \== adverb ).

% もう少し早い時間に → etwas früher
part(arg(time, np(_, '時間', [quality(Word, [Degree])], _), _), _, _, adj(Lemma, [adverbial|Items])) :-
    early_or_late(Word, _), !, transfer(quality(Word, [Degree]) ==> adj(Lemma, Items)).
