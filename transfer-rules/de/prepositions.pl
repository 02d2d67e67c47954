% particle(Particle, Class, Slot): the general meaning of a particle, by the class of its noun. The first that fits counts.

particle(time, calendar, prep(when, when)).
particle(time, day, prep('an+dat', when)).
particle(time, an, prep('an+dat', when)).
particle(time, any, prep('in+dat', when)).

particle(extent, any, prep('+acc', when)).

particle('に', place, loc).
particle('に', meal, by('zu+dat')).
particle('に', period, prep('in+dat', when)).
particle('に', calendar, prep('für+acc', when)).
particle('に', person, iobj) :- \+ context(adjective).
particle('に', artifact, loc).
particle('に', body, loc).
particle('に', any, prep('für+acc')).

particle('で', calendar, prep(when, when)).
particle('で', period, prep('in+dat', when)).
particle('で', time, prep('zu+dat', when)).
particle('で', place, loc).
particle('で', furniture, loc).
particle('で', vehicle, by('mit+dat')).
particle('で', message, means('per+acc')).
particle('で', language, prep('auf+dat', manner)).
particle('で', illness, prep('wegen+gen', manner)).
particle('で', weather, prep('wegen+gen', manner)).
particle('で', trip, prep('auf+dat', manner)).
particle('で', event, loc).
particle('で', organisation, loc).
particle('で', document, loc).
particle('で', price, prep('für+acc', manner)).
particle('で', work, by('wegen+gen')).
particle('で', activity, prep('bei+dat', manner)).
particle('で', field, prep('in+dat', where)).
particle('で', state, prep('in+dat', manner)).
particle('で', any, prep('mit+dat', manner)).

particle('と', agent, prep('mit+dat', manner)).
particle('と', name, prep('', complement)).
particle('と', text, prep('', complement)).
particle('と', any, prep('mit+dat', manner)).

particle('から', time, prep('von+dat', when)) :- context(range).
particle('から', time, prep('seit+dat', when)) :- context(ongoing).
particle('から', time, prep('ab+dat', when)).
particle('から', region, prep('aus+dat', goal)) :- \+ context(range).
particle('から', room, prep('aus+dat', goal)).
particle('から', container, prep('aus+dat', goal)).
particle('から', any, prep('von+dat', goal)).

particle('まで', time, prep('bis zu+dat', when)).
particle('まで', name, prep('nach+dat', goal)).
particle('まで', place, prep('zu+dat', goal)).
particle('まで', organisation, prep('zu+dat', goal)).
particle('まで', any, prep('bis zu+dat', goal)).

particle('より', any, prep(als, complement)).
particle(like, any, prep(wie, complement)).
particle(through, route, prep('auf+dat', goal)).
particle(through, any, prep('durch+acc', goal)).
particle(agent, any, prep('von+dat', manner)).
particle('の', any, prep('von+dat')).
particle('は', time, prep(when, when)).
particle('は', place, loc).
particle('は', person, prep('für+acc', sentence)) :- context(adjective).
particle('は', any, prep('bei+dat', sentence)).
particle(beneficiary, any, prep('für+acc', manner)).

% クラスで一番 → in der Klasse am größten
slot('で', Value, _, _, _, loc) :- is_a(Value, group), ( context(adjective) ; entry('一番', _, _, _, _) ).
% 誕生日に花を贈る → zum Geburtstag
slot(time, np(_, Word, _, _), _, _, Traits, by('zu+dat')) :-
    memberchk(Word, ['誕生日', 'クリスマス']), any_of([give, acquire], Traits).
% 二人とも学生だ → Sie sind beide Studenten.
part(arg('は', pronoun('両方', []), _), Frame, _, adv(beide, sentence, [])) :- \+ memberchk('は'=_, Frame), !.

% 電話で → am Telefon; カードで → mit Karte
slot('で', np(_, Word, [], _), _, Frame, _, Slot) :- medium(Word, Slot), \+ ( Word == '紙', memberchk('で'=_, Frame) ).
% お土産に → als Souvenir
slot('に', np(_, Word, [], _), _, Frame, _, prep(als, manner)) :-
    member(End, ['プレゼント', '土産', 'デザート', 'お礼', '記念', '贈り物']), atom_concat(_, End, Word),
    ( memberchk('に'=Slot, Frame) -> Slot == iobj ; true ), \+ context(adjective), !.
% 旅行から帰る → von der Reise zurückkommen; 外から入る → von draußen. One comes only out of places and things.
suits(prep(Preposition), 'から', Value) :-
    memberchk(Preposition, ['aus+dat', 'durch+acc']), ( is_a(Value, event) ; is_a(Value, person) ; is_a(Value, locative) ), !, fail.
% 客に答える → dem Gast antworten
suits(prep('auf+acc'), 'に', Value) :- is_a(Value, person), entry(_, v, antworten, _, _), !, fail.
% 国によって違う → je nach Land
part(arg(postposition('によって'), np(Q, Word, [], _), _), _, _, pp('je nach+dat', np(qterm(quant, bare, singular, _), Noun, []), sentence)) :-
    member(Varies, ['異なる', '違う', '変わる', 'まちまち', '様々']), entry(Varies, _, _, _, _), !,
    transfer(np(Q, Word) ==> np(_, Noun)).
% 医者の話によると → laut dem Arzt
part(arg(postposition('によると'), np(_, '話', [of('の', Source)], _), Marks), Frame, Traits, Item) :- !,
    note(expressed('話')), part(arg(postposition('によると'), Source, Marks), Frame, Traits, Item).
% テレビで → im Fernsehen
part(arg('で', np(_, 'テレビ', [], _), []), _, _, adv('im Fernsehen', where, [])) :- !.

medium(Word, by('an+dat')) :- memberchk(Word, ['電話', 'パソコン', 'コンピューター']).
medium(Word, by('in+dat')) :- memberchk(Word, ['インターネット', 'ネット', 'ウェブ', 'ラジオ', '鏡', '辞書', '新聞']).
medium('シャワー', by('unter+dat')).
medium('地図', by('auf+dat')).
medium(Word, by('mit+dat')) :- memberchk(Word, ['携帯', '携帯電話', 'スマホ', 'スマートフォン', '手']).
medium(Word, means('mit+dat')) :- memberchk(Word, ['カード', 'クレジットカード']).
medium('紙', means('auf+dat')).

% この案について意見がある → eine Meinung zu diesem Vorschlag
postposition_slot('について', _, _, Traits, prep('zu+dat', complement)) :-
    memberchk(state, Traits), member(Noun, ['意見', '質問', 'コメント', '提案']), entry(Noun, n, _, _, _).

% 費用については大丈夫です → In Bezug auf die Kosten ist es in Ordnung. über needs a verb of saying or thinking.
postposition_slot('について', _, Marks, _, prep('in Bezug auf+acc', sentence)) :- memberchk(topic, Marks), context(adjective).

% タクシーで → mit dem Taxi
fill(by(Preposition), np(Q, Word, [], _), _, pp(Preposition, np(qterm(quant, def, singular, _), Noun, []), manner)) :-
    !,
    transfer(np(Q, Word) ==> np(_, Noun)).
fill(by(Preposition), Value, Traits, Item) :- !, fill(prep(Preposition, manner), Value, Traits, Item).
% ベッドで寝る → im Bett schlafen; but things lie auf dem Bett.
fill(loc, np(Q, 'ベッド', Modifiers, Cues), _, Item) :-
    \+ memberchk(subject_is(thing), Cues), \+ entry('座る', v, _, _, _), !, fill(prep('in+dat', where), np(Q, 'ベッド', Modifiers, Cues), [], Item).

location(Traits, 'an+dat') :- memberchk(an, Traits).
location(Traits, 'auf+dat') :- memberchk(auf, Traits).
location(Traits, 'in+dat') :- memberchk(group, Traits).
location(Traits, 'bei+dat') :-
    ( memberchk(bei, Traits) ; memberchk(person, Traits) ; memberchk(event, Traits)
        ; memberchk(name, Traits), memberchk(company, Traits) ).
location(Traits, 'auf+dat') :- ( memberchk(furniture, Traits) ; memberchk(route, Traits) ).
location(_, 'in+dat').

destination(Traits, _, Preposition) :- memberchk(name, Traits), memberchk(place, Traits),
    ( memberchk(the, Traits) -> Preposition = 'in+acc' ; Preposition = 'nach+dat' ).
% 川に行く → zum Fluss gehen
destination(Traits, _, 'zu+dat') :- memberchk(landscape, Traits), entry(Word, n, _, _, _), memberchk(Word, ['川', '湖', '池']), entry('行く', v, _, _, _).
destination(Traits, _, 'auf+acc') :- memberchk(auf, Traits), \+ memberchk(event, Traits).
destination(Traits, VerbTraits, 'an+acc') :- memberchk(an, Traits), \+ memberchk(motion, VerbTraits).
destination(Traits, _, 'zu+dat') :-
    ( memberchk(agent, Traits) ; memberchk(abstract, Traits) ; memberchk(an, Traits) ; memberchk(bei, Traits)
        ; memberchk(meal, Traits) ).
destination(Traits, _, 'auf+acc') :- memberchk(furniture, Traits).
destination(_, _, 'in+acc').

% 机の上に置く → auf den Tisch legen
direction_of(to, 'bei+dat', _, 'zu+dat') :- !.
direction_of(to, Place, _, Goal) :-
    atom_concat(Preposition, '+dat', Place),
    memberchk(Preposition, [an, auf, hinter, in, neben, 'über', unter, vor, zwischen]), !,
    atom_concat(Preposition, '+acc', Goal).
direction_of(to, Preposition, _, Preposition).
direction_of(from, 'in+dat', _, 'aus+dat') :- !.
direction_of(from, _, _, 'von+dat').

special_preposition('bis zu+dat', word(wann, Items), Position, pp('bis+acc', word(wann, Items), Position)).
special_preposition('bis zu+dat', adv(Text, _, _), Position, adv(Limit, Position, [])) :-
    ( atom_concat('am ', Day, Text) -> atom_concat('bis zum ', Day, Limit) ; atom_concat('bis ', Text, Limit) ).
% 来月から → ab nächstem Monat, even where the verb is ongoing
special_preposition('seit+dat', time(Fields, More), Position, pp('ab+dat', time(Fields, More), Position)) :-
    memberchk(relative(_, Offset), Fields), Offset > 0.
% 私の代わりに → an meiner Stelle
special_preposition('anstelle+gen', pronoun(Person, Number, Items), Position, pp('an+dat', Place, Position)) :-
    Place = np(qterm(quant, def, singular, _), noun('Stelle', f, 'Stellen', [countable]), [possessor(pronoun(Person, Number, Items))]).
% 平日の午後以降 → unter der Woche ab nachmittags
special_preposition('ab+dat', adv(Text, _, _), Position, adv(Limit, Position, [])) :-
    member(Days, ['unter der Woche ', 'am Wochenende ']), atom_concat(Days, Part, Text), !,
    atom_concat(Days, 'ab ', Start), atom_concat(Start, Part, Limit).
special_preposition(when, word('wie viel Uhr', Items), Position, pp('um+acc', word('wie viel Uhr', Items), Position)).
special_preposition(when, word('welcher Tag', _), _, adv('an welchem Tag', when, [wh])).
special_preposition('bis zu+dat', word('wie viel Uhr', Items), Position,
        pp('bis+acc', word('wie viel Uhr', Items), Position)).

time_attribute(Traits, '') :- memberchk(time, Traits).
time_attribute(_, of).

place_preposition('zu+dat', goal).
place_preposition('nach+dat', goal).
place_preposition('in+acc', goal).
place_preposition('in+dat', loc).
place_preposition('von+dat', source).
place_preposition('aus+dat', source).

place_adverb(Word, loc, adv(Text, where, Items)) :- place_word(Word, Text, _, _, Items).
place_adverb(Word, goal, adv(Text, goal, Items)) :- place_word(Word, _, Text, _, Items).
place_adverb(Word, source, adv(Text, goal, Items)) :- place_word(Word, _, _, Text, Items).

place_word('ここ', hier, hierher, 'von hier', []).
place_word('こちら', hier, hierher, 'von hier', []).
place_word('そこ', dort, dorthin, 'von dort', []).
place_word('そちら', dort, dorthin, 'von dort', []).
place_word('あそこ', 'dort drüben', dorthin, 'von dort', []).
place_word('向こう', dort, dorthin, 'von dort', []).
place_word('どこ', wo, wohin, woher, [wh]).
place_word('どちら', wo, wohin, woher, [wh]).
place_word('どこか', irgendwo, irgendwohin, irgendwoher, []).
place_word('どこでも', 'überall', 'überallhin', 'von überall', []).
place_word('どこも', Text, Goal, Text, []) :- entry('どこも', pron, Text, _, _), atom_concat(Text, hin, Goal).
place_word('外', 'draußen', 'nach draußen', 'von draußen', []).
place_word('うち', 'zu Hause', 'nach Hause', 'von zu Hause', []).

% 今日中に → noch heute
within(Fields, focus(noch, pp(when, time(Fields, []), when), '')).

% 明後日までに → bis übermorgen
sets_limit(Preposition) :- memberchk(Preposition, ['bis zu+dat', 'ab+dat', 'seit+dat']).
