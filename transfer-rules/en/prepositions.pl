% particle(Particle, Class, Slot): the general meaning of a particle, by the class of its noun. The first that fits
% counts.

particle(time, gap, prep(in, when)).
particle(time, calendar, prep(when, when)).
particle(time, during, prep(during, when)).
particle(time, period, prep(in, when)).
particle(time, day, prep(on, when)).
particle(time, at, prep(at, when)).
particle(time, any, prep(in, when)).

particle(extent, period, prep(for, when)).
particle(extent, any, prep('', manner)).

particle('に', place, loc).
particle('に', period, prep(per, manner)).
particle('に', calendar, prep(for, when)).
particle('に', agent, prep(for)) :- context(favour).
particle('に', agent, prep(to)).
particle('に', artifact, loc).
particle('に', body, loc).
particle('に', any, prep(for)).

particle('で', calendar, prep(when, when)).
particle('で', period, prep(in, when)).
particle('で', season, prep(in, when)).
particle('で', time, prep(at, when)).
particle('で', place, loc).
particle('で', vehicle, means(by)).
particle('で', message, means(by)).
particle('で', language, prep(in, manner)).
particle('で', illness, prep('because of', manner)).
particle('で', weather, prep('because of', manner)).
particle('で', incident, prep(in, manner)).
particle('で', trip, prep(on, manner)).
% 学会で京都に行く → go to Kyoto for a conference
particle('で', meeting, prep(for, manner)) :- travels_for.
particle('で', event, loc).
particle('で', organisation, loc).
particle('で', document, loc).
particle('で', on, loc).
particle('で', field, prep(in, manner)).
particle('で', price, prep(for, manner)).
particle('で', work, prep(for, manner)).
particle('で', activity, prep(in, manner)).
particle('で', rule, prep(under, manner)).
particle('で', any, prep(with, manner)).

particle('と', agent, prep(with, manner)).
particle('と', name, prep('', complement)).
particle('と', text, prep('', complement)).
particle('と', any, prep(with, manner)).

particle('から', time, prep(from, when)).
particle('から', room, prep('out of', goal)) :- entry(_, v, _, _, Traits), any_of([motion, contact], Traits).
particle('から', any, prep(from, goal)).

particle('まで', time, prep(to, when)) :- context(range).
particle('まで', period, prep('for up to', when)).
particle('まで', time, prep(until, when)).
particle('まで', event, prep(until, when)).
particle('まで', any, prep(to, goal)).

particle('より', any, prep(than, manner)).
particle(like, any, prep(as, manner)).
particle(through, route, prep(along, goal)).
particle(through, any, prep(through, goal)).
particle(agent, any, prep(by, manner)).
particle('の', any, prep(of)).
particle('は', time, prep(when, when)).
particle('は', place, loc).
particle('は', any, prep(for, sentence)).
particle(beneficiary, any, prep(for, manner)).

% 現金で → in cash; カードで → by card
fill(prep(Usual, manner), np(Q, Word, [], _), _,
        pp(Preposition, np(qterm(quant, Article, singular, _), Noun, []), manner)) :-
    memberchk(Usual, [with, under]), transfer(np(Q, Word) ==> np(_, Noun)), Noun = noun(Lemma, _, _, _),
    idiom_of_means(Lemma, Preposition, Article), !.

% 父の車で → in my father's car; 最終電車で → on the last train
fill(means(_), np(Q, Word, [Modifier|Modifiers], Cues), _, pp(Preposition, Phrase, manner)) :-
    has(Word, vehicle), !, ( has(Word, on) -> Preposition = on ; Preposition = in ),
    transfer(np(Q, Word, [Modifier|Modifiers], Cues) ==> Phrase).

% 電車で本を読む → read a book on the train. What is done in a vehicle is not done by it.
part(arg('で', np(Q, Word, [], Cues), []), _, Traits, pp(Preposition, Phrase, where)) :-
    has(Word, vehicle), done_aboard(Traits), !, ( has(Word, on) -> Preposition = on ; Preposition = in ),
    Phrase = np(qterm(_, def, singular, _), _, _), transfer(np(Q, Word, [], Cues) ==> Phrase).

done_aboard(Traits) :- member(Class, [perceive, consume, speech, think, acquire, contact]), memberchk(Class, Traits), !.
done_aboard(Traits) :-
    entry(_, v, Verb, _, Traits),
    memberchk(Verb, [read, sleep, 'fall asleep', stand, 'sit down', study, work, lose, wait]).

% 事故で遅れる → be late because of an accident
slot('で', Value, _, _, Traits, prep('because of', manner)) :-
    is_a(Value, incident),
    (   memberchk(schedule, Traits)
    ;   entry(_, v, Verb, _, Traits), memberchk(Verb, [stop, close, 'be closed', 'be crowded'])
    ).

% 電車ではなく車で → by car instead of train
fill(means(Preposition), coordination(instead, [np(Q1, Rejected, [], C1), np(Q2, Chosen, [], C2)]), Traits,
        pp(Preposition, and('instead of', Nouns), manner)) :-
    !, Swapped = coordination(or, [np(Q2, Chosen, [], C2), np(Q1, Rejected, [], C1)]),
    fill(means(Preposition), Swapped, Traits, pp(_, and(_, Nouns), _)).

% メールかファックスで → by email or fax
fill(means(Preposition), coordination(Conjunction, [np(Q1, First, [], _), np(Q2, Second, [], _)]), _,
        pp(Preposition, and(Word, [One, Other]), manner)) :-
    word(Conjunction, Word), transfer(np(Q1, First) ==> np(_, Noun1)), transfer(np(Q2, Second) ==> np(_, Noun2)), !,
    One = np(qterm(quant, bare, singular, _), Noun1, []), Other = np(qterm(quant, bare, singular, _), Noun2, []).

idiom_of_means(Lemma, by, bare) :-
    memberchk(Lemma, [card, 'credit card', check, 'bank transfer', hand, vote, force, mistake, law, airmail,
        'sea mail']).
idiom_of_means(Lemma, in, bare) :- memberchk(Lemma, [cash, writing, pencil, ink, color, order, yen, bulk]).
idiom_of_means(Lemma, on, def) :- memberchk(Lemma, [web, internet, 'Internet', radio, screen]).

% 6時には帰ります → I will go home by 6.
part(arg(time, time(Fields, []), [topic]), _, Traits, pp(by, time(Fields, []), when)) :-
    memberchk(hour(_), Fields), memberchk(result, Traits), \+ memberchk(change, Traits),
    \+ context(negative), \+ habitual, \+ context(past), !.

% 毎日 and 次の日 take no preposition; with a person, "at" is "for".
special_preposition(Preposition, np(Qterm, Noun, Items), when, pp('', np(Qterm, Noun, Items), when)) :-
    memberchk(Preposition, [on, in, at]), Qterm = qterm(_, _, _, Determiner),
    (   (   Determiner == every
        ;   Determiner == that,
            ( Preposition == on ; Noun = noun(Lemma, _, _, _), memberchk(Lemma, [week, month, year]) )
        )
    ->  true
    ;   memberchk(adj(next, _), Items)
    ).
% 大きな声で → in a loud voice; すごい速さで → at great speed
special_preposition(with, np(Qterm, noun(Lemma, G, P, Properties), Items), manner,
        pp(Preposition, np(Qterm, noun(Lemma, G, P, Properties), Items), manner)) :-
    (   memberchk(Lemma, [voice, way, manner, tone, style, format, form, order, size, color, state, condition, mood,
            sense])
    ->  Preposition = in
    ;   memberchk(Lemma, [speed, pace, rate, 'interest rate', temperature, angle, level, cost, distance])
    ->  Preposition = at
    ;   memberchk(Lemma, [flight, basis, schedule, computer, smartphone, channel]) -> Preposition = on
    ;   Lemma == name, Preposition = under
    ).
% 電話で → on the phone
special_preposition(on, np(qterm(Type, bare, singular, Determiner), noun(phone, G, P, Properties), []), Position,
        pp(on, Phone, Position)) :-
    Phone = np(qterm(Type, def, singular, Determiner), noun(phone, G, P, Properties), []).
special_preposition(at, pronoun(Person, Number, Items), where, pp(for, pronoun(Person, Number, Items), where)).
special_preposition(Preposition, pronoun(3, singular, [relative]), when,
        pp(Preposition, pronoun(3, singular, [relative]), when)).

time_attribute(Traits, '') :- memberchk(time, Traits).
time_attribute(_, of).

% 今週中に → by the end of this week; 4月中に → in April
within(Fields, pp('by the end of', time(Fields, []), when)) :-
    \+ memberchk(day_part(_), Fields), ( memberchk(relative(_, _), Fields) ; memberchk(weekday(_), Fields) ), !.
within(Fields, pp(when, time(Fields, []), when)).

% 前日までに → by the day before
sets_limit(Preposition) :- memberchk(Preposition, [by, until, from, since]).
