% Prepositions that depend on the word or the verb, and so come before the general meanings in particles.pl.

% クラスで一番 → in der Klasse am größten
slot('で', Value, _, _, _, loc) :- is_a(Value, group), ( context(adjective) ; any_word(superlative) ).
% 誕生日に花を贈る → zum Geburtstag
slot(time, np(_, Word, _, _), _, _, Traits, by('zu+dat')) :-
    has(Word, 'gift-day'), any_of([give, acquire], Traits).
% 二人とも学生だ → Sie sind beide Studenten.
part(arg('は', pronoun('両方', []), _), Frame, _, adv(beide, sentence, [])) :- \+ memberchk('は'=_, Frame), !.

% 電話で → am Telefon; カードで → mit Karte
slot('で', np(_, Word, [], _), _, Frame, _, Slot) :-
    medium(Group, Slot), has(Word, Group), \+ ( Group == 'written-on', memberchk('で'=_, Frame) ).
% お土産に → als Souvenir
slot('に', np(_, Word, [], _), _, Frame, _, prep(als, manner)) :-
    member(End, ['プレゼント', '土産', 'デザート', 'お礼', '記念', '贈り物']), atom_concat(_, End, Word),
    ( memberchk('に'=Slot, Frame) -> Slot == iobj ; true ), \+ context(adjective), !.
% 旅行から帰る → von der Reise zurückkommen; 外から入る → von draußen. One comes only out of places and things.
suits(prep(Preposition), 'から', Value) :-
    memberchk(Preposition, ['aus+dat', 'durch+acc']), ( is_a(Value, event) ; is_a(Value, person) ; is_a(Value,
        locative) ), !, fail.
% 客に答える → dem Gast antworten
suits(prep('auf+acc'), 'に', Value) :- is_a(Value, person), entry(_, v, antworten, _, _), !, fail.

medium('used-an', by('an+dat')).
medium('used-in', by('in+dat')).
medium('used-unter', by('unter+dat')).
medium('used-auf', by('auf+dat')).
medium('used-mit', by('mit+dat')).
medium('paid-with', means('mit+dat')).
medium('written-on', means('auf+dat')).

% この案について意見がある → eine Meinung zu diesem Vorschlag
postposition_slot('について', _, _, Traits, prep('zu+dat', complement)) :-
    memberchk(state, Traits), any_word('remark-on').

% 費用については大丈夫です → In Bezug auf die Kosten ist es in Ordnung. über needs a verb of saying or thinking.
postposition_slot('について', _, Marks, _, prep('in Bezug auf+acc', sentence)) :-
    memberchk(topic, Marks), context(adjective).

% タクシーで → mit dem Taxi
fill(by(Preposition), np(Q, Word, [], _), _, pp(Preposition, np(qterm(quant, def, singular, _), Noun, []), manner)) :-
    !,
    transfer(np(Q, Word) ==> np(_, Noun)).
fill(by(Preposition), Value, Traits, Item) :- !, fill(prep(Preposition, manner), Value, Traits, Item).
% ベッドで寝る → im Bett schlafen; but things lie auf dem Bett.
fill(loc, np(Q, Word, Modifiers, Cues), _, Item) :-
    has(Word, 'lain-in'), \+ memberchk(subject_is(thing), Cues), \+ any_word(sits), !,
    fill(prep('in+dat', where), np(Q, Word, Modifiers, Cues), [], Item).

special_preposition('bis zu+dat', word(wann, Items), Position, pp('bis+acc', word(wann, Items), Position)).
special_preposition('bis zu+dat', adv(Text, _, _), Position, adv(Limit, Position, [])) :-
    ( atom_concat('am ', Day, Text) -> atom_concat('bis zum ', Day, Limit) ; atom_concat('bis ', Text, Limit) ).
% 来月から → ab nächstem Monat, even where the verb is ongoing
special_preposition('seit+dat', time(Fields, More), Position, pp('ab+dat', time(Fields, More), Position)) :-
    memberchk(relative(_, Offset), Fields), Offset > 0.
% 私の方へ → auf mich zu
special_preposition('in Richtung+gen', pronoun(Person, Number, Items), _,
        pp('auf _ zu+acc', pronoun(Person, Number, Items), goal)) :-
    entry(_, v, _, _, Traits), memberchk(motion, Traits).
% 私の代わりに → an meiner Stelle
special_preposition('anstelle+gen', pronoun(Person, Number, Items), Position, pp('an+dat', Place, Position)) :-
    Place = np(qterm(quant, def, singular, _), noun('Stelle', f, 'Stellen', [countable]),
        [possessor(pronoun(Person, Number, Items))]).
% 平日の午後以降 → unter der Woche ab nachmittags
special_preposition('ab+dat', adv(Text, _, _), Position, adv(Limit, Position, [])) :-
    member(Days, ['unter der Woche ', 'am Wochenende ']), atom_concat(Days, Part, Text), !,
    atom_concat(Days, 'ab ', Start), atom_concat(Start, Part, Limit).
special_preposition(when, word('wie viel Uhr', Items), Position, pp('um+acc', word('wie viel Uhr', Items), Position)).
special_preposition(when, word('welcher Tag', _), _, adv('an welchem Tag', when, [wh])).
special_preposition('bis zu+dat', word('wie viel Uhr', Items), Position,
        pp('bis+acc', word('wie viel Uhr', Items), Position)).

% 日本時間の9時 → 9 Uhr japanischer Zeit, 9 Uhr Ortszeit
time_modifiers([of('の', np(Q, Zone, Modifiers, Cues))],
        [pp('+gen', np(qterm(T, bare, singular, D), Noun, Items), when)]) :-
    atom_concat(_, '時間', Zone), !, transfer(np(Q, Zone, Modifiers, Cues) ==> np(qterm(T, _, _, D), Noun, Items)).

time_attribute(Traits, Preposition) :- ( memberchk(time, Traits) -> Preposition = '' ; Preposition = of ).

% 今日中に → noch heute
within(Fields, focus(noch, pp(when, time(Fields, []), when), '')).

% 明後日までに → bis übermorgen
sets_limit(Preposition) :- memberchk(Preposition, ['bis zu+dat', 'ab+dat', 'seit+dat']).
