% Nouns whose German equivalent depends on what stands around them.

% 若い人 → junge Leute, ein junger Mensch; 車を持っている人 → jemand, der ein Auto hat. Counted, they stay Personen.
transfer(np(Q, '人', Modifiers, Cues) ==> Target) :-
    \+ memberchk(count(_, _, _), Modifiers), \+ memberchk(worded, Cues), !,
    transfer(np(Q, '人', Modifiers, [worded|Cues]) ==> Phrase),
    ( person_word(Phrase, Modifiers, Target) -> true ; Target = Phrase ).

% この人 → diese Person, never diese Leute
number(stated, noun('人', _, Cues), _, singular, []) :-
    \+ memberchk(plural_suffix, Cues), any_of([determiner_is(demonstrative), role('として')], Cues),
    \+ memberchk(determiner_is(pl), Cues).

person_word(np(qterm(T, D, plural, Det), _, Items), _,
        np(qterm(T, D, plural, Det), noun(Lemma, pl, Lemma, [plural_only, human]), Items)) :-
    ( speech_act(inform), \+ register(polite), D \== def, \+ context(past) -> Lemma = 'Menschen' ; Lemma = 'Leute' ).
person_word(np(qterm(_, indef, _, Det), _, Items), [embedded(relative, _, _)], word(jemand, Items)) :-
    var(Det), \+ context(wh).
person_word(np(Qterm, _, Items), Modifiers, np(Qterm, noun('Mensch', m, 'Menschen', [weak, human]), Items)) :-
    memberchk(quality(_, _), Modifiers).

% そんなこと → so etwas; そのこと → das
transfer(np(_, Word, [determiner(Determiner)], _) ==> word(Pronoun, [])) :-
    memberchk(Word, ['こと', 'もの']), pointing_pronoun(Word, Determiner, Pronoun), !.

pointing_pronoun(_, Such, 'so etwas') :- memberchk(Such, ['そんな', 'こんな', 'あんな']).
pointing_pronoun('こと', That, das) :- memberchk(That, ['その', 'この', 'あの']).

% 頼んだものが来ない → Das, was ich bestellt habe, kommt nicht. A bare was-clause suits only an object.
transfer(np(_, Word, [embedded(relative, Index, _)], Cues) ==> word(das, [embedded(Index, [])])) :-
    memberchk(Word, ['こと', 'もの']), \+ memberchk(existential, Cues), \+ memberchk(predicate(copula), Cues),
    any_of([subject, role('に')], Cues), !.

% 赤いのをください → das Rote; もっと安いのはありますか → etwas Billigeres
transfer(np(_, 'の', [quality(Quality, Degree)], Cues) ==> word(Pronoun, [Adjective])) :-
    (   ( memberchk(existential, Cues) ; object_of_a(covets, Cues) ; object_of_a('looks-for', Cues) ) -> Pronoun = etwas
    ;   Pronoun = das
    ),
    transfer(quality(Quality, Degree) ==> Adjective), !.

% 変なことは言わない → sagt nichts Seltsames. Generation turns a denied etwas into nichts.
transfer(np(_, Word, [quality(Quality, Degree)], Cues) ==> word(etwas, [Adjective])) :-
    memberchk(Word, ['こと', 'もの']), context(negative), \+ memberchk(predicate(adjective), Cues),
    any_of([object, existential], Cues), !, transfer(quality(Quality, Degree) ==> Adjective).

% この本を全部 → dieses ganze Buch
transfer(np(Q, Word, [determiner(This), determiner('すべて')], Cues0) ==> np(Qterm, Noun, [adj(ganz, [])|Items])) :-
    has(This, demonstrative), \+ memberchk(plural_suffix, Cues0), selectchk(determiner_is(pl), Cues0, Cues), !,
    transfer(np(Q, Word, [determiner(This)], Cues) ==> np(Qterm, Noun, Items)).

% 一年の最後の日 → der letzte Tag des Jahres. A part of a period does not last that long.
genitive(np(Q, Unit, [count(1, Unit, [])], _), Traits, Head, _,
        pp(of, np(qterm(quant, def, singular, _), Noun, []), complement)) :-
    memberchk(period, Traits), has(Head, time), \+ has(Head, period), !, transfer(np(Q, Unit) ==> np(_, Noun)),
    note(expressed(1)).

% 家を買うお金 → Geld, um ein Haus zu kaufen
modifier(embedded(content, Index, [verb|Summary]), Head, _, embedded(Index, [form(to), conjunction(um)])) :-
    has(Head, concrete), \+ has(Head, document), memberchk(controlled, Summary).

% 読むものがたくさんある → Es gibt viel zu lesen.
transfer(np(_, Word, Modifiers, Cues) ==> word(Amount, [embedded(Index, [form(to)])])) :-
    memberchk(Word, ['こと', 'もの']), memberchk(existential, Cues),
    selectchk(embedded(relative, Index, Summary), Modifiers, Others), plain_act(Summary),
    ( Others == [] -> Amount = etwas ; Others = [determiner('たくさん')], Amount = viel ), !.

% 何か飲むもの → etwas zu trinken; 休む時間 → Zeit, mich auszuruhen
modifier(embedded(relative, Index, Summary), Head, _, embedded(Index, [form(to)])) :-
    memberchk(Head, ['何か', '何も', '時間', '暇']), plain_act(Summary), \+ context(wh),
    ( has(Head, time), entry(_, v, _, _, _) -> entry('ある', v, _, _, _) ; true ).

plain_act([verb|Summary]) :- memberchk(controlled, Summary).

% 印刷, 深さ → das Drucken, die Tiefe. Generation makes the noun.
transfer(np(_, Word) ==> np(_, noun(Lemma, n, '', [uncountable, derived(Kind)]))) :-
    \+ entry(Word, n, _, _, _), \+ entry(Word, counter, _, _, _), entry(Word, Class, Lemma, _, Traits),
    ( ( Class == v ; memberchk(verbal, Traits) ) -> Kind = verb ; Class == adj, Kind = adjective ), !.

% 朝ではなく夜 → nicht am Morgen, sondern am Abend; 犬だけでなく猫も → nicht nur Hunde, sondern auch Katzen
transfer(coordination(Contrast, Values) ==> focus(Before, and(Word, Phrases), '')) :-
    contrast(Contrast, Before, Word), !, transfer_each(Values, Phrases).

contrast(instead, nicht, sondern).
contrast('not-only', 'nicht nur', 'sondern auch').

% バスの停留所 → Bushaltestelle. German compounds where English may not.
relation_of_class(vehicle, place, compound).
relation_of_class(food, food, compound).

% 長い髪の女性 → die Frau mit den langen Haaren; 赤い服の人 → die Person in roter Kleidung
relation_of_class(body, person, slot(prep('mit+dat'))).
relation_of_class(clothing, person, slot(prep('in+dat'))).
