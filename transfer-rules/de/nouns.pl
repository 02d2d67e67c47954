% Nouns whose German equivalent depends on what stands around them.

% 若い人 → junge Leute, ein junger Mensch; 車を持っている人 → jemand, der ein Auto hat. Counted, they stay Personen.
transfer(np(Q, '人', Modifiers, Cues) ==> Target) :-
    \+ memberchk(count(_, _, _), Modifiers), \+ memberchk(worded, Cues), !,
    transfer(np(Q, '人', Modifiers, [worded|Cues]) ==> Phrase),
    ( person_word(Phrase, Modifiers, Target) -> true ; Target = Phrase ).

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

% 読むものがたくさんある → Es gibt viel zu lesen.
transfer(np(_, Word, Modifiers, Cues) ==> word(Amount, [embedded(Index, [form(to)])])) :-
    memberchk(Word, ['こと', 'もの']), memberchk(existential, Cues),
    selectchk(embedded(relative, Index, Summary), Modifiers, Others), plain_act(Summary),
    ( Others == [] -> Amount = etwas ; Others = [determiner('たくさん')], Amount = viel ), !.

% 何か飲むもの → etwas zu trinken; 休む時間 → Zeit, mich auszuruhen
modifier(embedded(relative, Index, Summary), Head, _, embedded(Index, [form(to)])) :-
    memberchk(Head, ['何か', '何も', '時間', '暇']), plain_act(Summary), \+ context(wh),
    ( has(Head, time) -> entry('ある', v, _, _, _) ; true ).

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
