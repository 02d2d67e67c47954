% particle(Particle, Class, Slot): the general meaning of a particle, by the class of its noun. The first that fits counts.

particle(time, gap, prep(in, when)).
particle(time, calendar, prep(when, when)).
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
particle('で', time, prep(at, when)).
particle('で', place, loc).
particle('で', vehicle, means(by)).
particle('で', message, means(by)).
particle('で', language, prep(in, manner)).
particle('で', illness, prep('because of', manner)).
particle('で', weather, prep('because of', manner)).
particle('で', incident, prep(in, manner)).
particle('で', trip, prep(on, manner)).
particle('で', event, loc).
particle('で', organisation, loc).
particle('で', document, loc).
particle('で', on, loc).
particle('で', price, prep(for, manner)).
particle('で', age, prep(at, when)).
particle('で', work, prep(for, manner)).
particle('で', activity, prep(in, manner)).
particle('で', rule, prep(in, manner)).
particle('で', any, prep(with, manner)).

particle('と', agent, prep(with, manner)).
particle('と', name, prep('', complement)).
particle('と', text, prep('', complement)).
particle('と', any, prep(with, manner)).

particle('から', time, prep(from, when)).
particle('から', room, prep('out of', goal)).
particle('から', any, prep(from, goal)).

particle('まで', time, prep(to, when)) :- context(range).
particle('まで', period, prep('up to', when)).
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

location(Traits, at) :- memberchk(at, Traits).
location(Traits, on) :- memberchk(on, Traits).
location(Traits, at) :- ( memberchk(event, Traits) ; memberchk(company, Traits) ).
location(Traits, with) :- memberchk(person, Traits).
location(Traits, on) :- ( memberchk(furniture, Traits) ; memberchk(route, Traits) ; memberchk(body, Traits) ).
location(_, in).

destination(_, VerbTraits, to) :- memberchk(motion, VerbTraits).
destination(Traits, _, to) :- ( memberchk(agent, Traits) ; memberchk(region, Traits) ).
destination(Traits, _, Preposition) :- location(Traits, Preposition).

% 箱の中に入れる → put it into the box
direction_of(to, in, _, into) :- !.
direction_of(to, at, _, to) :- !.
direction_of(to, Preposition, _, Preposition).
direction_of(from, in, _, 'out of') :- !.
direction_of(from, on, _, from) :- !.
direction_of(from, at, _, from) :- !.
direction_of(from, Preposition, _, From) :- atom_concat('from ', Preposition, From).

% 現金で → in cash; カードで → by card
fill(prep(with, manner), np(Q, Word, [], _), _, pp(Preposition, np(qterm(quant, Article, singular, _), Noun, []), manner)) :-
    transfer(np(Q, Word) ==> np(_, Noun)), Noun = noun(Lemma, _, _, _), idiom_of_means(Lemma, Preposition, Article), !.

% メールかファックスで → by email or fax
fill(means(Preposition), coordination(Conjunction, [np(Q1, First, [], _), np(Q2, Second, [], _)]), _, pp(Preposition, and(Word, [One, Other]), manner)) :-
    word(Conjunction, Word), transfer(np(Q1, First) ==> np(_, Noun1)), transfer(np(Q2, Second) ==> np(_, Noun2)), !,
    One = np(qterm(quant, bare, singular, _), Noun1, []), Other = np(qterm(quant, bare, singular, _), Noun2, []).

idiom_of_means(Lemma, by, bare) :- memberchk(Lemma, [card, 'credit card', check, 'bank transfer', hand, vote, force, mistake]).
idiom_of_means(Lemma, in, bare) :- memberchk(Lemma, [cash, writing, pencil, ink, color, order, yen, bulk]).
idiom_of_means(Lemma, on, def) :- memberchk(Lemma, [web, internet, 'Internet', radio, screen]).

% 予定より早く → earlier than planned
part(arg('より', np(_, Word, [], _), _), _, _, pp(than, text(Participle, []), manner)) :- yardstick(Word, Participle), !.
% 6時には帰ります → I will go home by 6.
part(arg(time, time(Fields, []), [topic]), _, Traits, pp(by, time(Fields, []), when)) :-
    memberchk(hour(_), Fields), memberchk(result, Traits), \+ context(negative), \+ habitual, \+ context(past), !.

yardstick('予定', planned).
yardstick('予想', expected).
yardstick('定刻', scheduled).
yardstick('普段', usual).

% 毎日 and 次の日 take no preposition; with a person, "at" is "for".
special_preposition(Preposition, np(Qterm, Noun, Items), when, pp('', np(Qterm, Noun, Items), when)) :-
    memberchk(Preposition, [on, in, at]), Qterm = qterm(_, _, _, Determiner),
    ( ( Determiner == every ; Determiner == that, Preposition == on ) -> true ; memberchk(adj(next, _), Items) ).
% 大きな声で → in a loud voice; すごい速さで → at great speed
special_preposition(with, np(Qterm, noun(Lemma, G, P, Properties), Items), manner, pp(Preposition, np(Qterm, noun(Lemma, G, P, Properties), Items), manner)) :-
    (   memberchk(Lemma, [voice, way, manner, tone, style, format, form, order, size, color, state, condition, mood, sense]) -> Preposition = in
    ;   memberchk(Lemma, [speed, pace, rate, 'interest rate', temperature, angle, level, cost, distance]) -> Preposition = at
    ;   memberchk(Lemma, [flight, basis, schedule, computer, smartphone, channel]) -> Preposition = on
    ;   Lemma == name, Preposition = under
    ).
% 電話で → on the phone
special_preposition(on, np(qterm(Type, bare, singular, Determiner), noun(phone, G, P, Properties), []), Position, pp(on, Phone, Position)) :-
    Phone = np(qterm(Type, def, singular, Determiner), noun(phone, G, P, Properties), []).
special_preposition(at, pronoun(Person, Number, Items), where, pp(for, pronoun(Person, Number, Items), where)).
special_preposition(Preposition, pronoun(3, singular, [relative]), when, pp(Preposition, pronoun(3, singular, [relative]), when)).

time_attribute(Traits, '') :- memberchk(time, Traits).
time_attribute(_, of).

place_preposition(to, goal).
place_preposition(at, loc).
place_preposition(in, loc).
place_preposition(into, goal).
place_preposition(from, source).

place_adverb('うち', goal, adv('to my place', goal, [])) :- \+ subject(person(1, _, _, _)), !.
place_adverb('うち', goal, adv(home, goal, [])) :- !.
place_adverb('うち', source, adv('from home', goal, [])) :- !.
place_adverb(Word, source, pp(from, word(Text, Items), goal)) :- !, place_word(Word, Text, Items).
place_adverb(Word, loc, adv(Text, where, Items)) :- place_word(Word, Text, Items).
place_adverb(Word, goal, adv(Text, goal, Items)) :- place_word(Word, Text, Items).

place_word('ここ', here, []).
place_word('こちら', here, []).
place_word('そこ', there, []).
place_word('そちら', there, []).
place_word('あそこ', 'over there', []).
place_word('向こう', 'over there', []).
place_word('どこ', where, [wh]).
place_word('どちら', where, [wh]).
place_word('どこか', somewhere, []).
place_word('どこでも', anywhere, []).
place_word('どこも', Text, []) :- entry('どこも', pron, Text, _, _).
place_word('外', outside, []).
place_word('うち', 'at home', []).

% 今週中に → by the end of this week; 4月中に → in April
within(Fields, pp('by the end of', time(Fields, []), when)) :- \+ memberchk(day_part(_), Fields), ( memberchk(relative(_, _), Fields) ; memberchk(weekday(_), Fields) ), !.
within(Fields, pp(when, time(Fields, []), when)).

% 前日までに → by the day before
sets_limit(Preposition) :- memberchk(Preposition, [by, until, from, since]).
