% Nouns and pronouns whose English depends on the clause around them.

% 兄と弟 → my older brother and younger brother. English tells siblings apart only when it has to.
transfer(np(_, Word) ==> np(_, noun(Lemma, '', '', [countable, human]))) :-
    memberchk(Word-Other-Lemma,
        ['兄'-'弟'-'older brother', '弟'-'兄'-'younger brother', '姉'-'妹'-'older sister', '妹'-'姉'-'younger sister']),
    entry(Other, n, _, _, _).

% 大切なのは信頼です → The important thing is trust.
transfer(np(_, 'の', [quality(Word, Degree)], Cues) ==> np(qterm(quant, def, singular, _), thing, [Adjective])) :-
    has(Word, judges), memberchk(topic, Cues), memberchk(predicate(copula), Cues), !,
    transfer(quality(Word, Degree) ==> Adjective).

% 彼は何でも知っている → He knows everything.
transfer(pronoun('何でも', []) ==> word(everything, [])) :-
    \+ context(negative), entry(_, v, Verb, _, _), memberchk(Verb, [know, understand, have, remember]).

% その夜 → that night
part(arg(time, time([day_part(Part)], [determiner('その')]), _), _, _, adv(Text, when, [])) :-
    Part \== noon, day_part_noun(Part, Noun), !, atom_concat('that ', Noun, Text), note(expressed(time)).

% 週末は雨だった → The weekend was rainy.
predicative(np(_, Word, [], _), Subject, _, _, predicative(adj(Adjective, []))) :-
    is_a(Subject, time), entry(Word, n, noun(Lemma, _, _, _), _, _),
    memberchk(Lemma-Adjective, [rain-rainy, snow-snowy, storm-stormy]).

% 受付は何階ですか → What floor is the reception desk on?
predicative(np(Q, '階', Modifiers, Cues), Subject, _, _, pp(on, Floor, complement)) :-
    Subject \== none, Subject \= pronoun(_, _), transfer(np(Q, '階', Modifiers, Cues) ==> Floor).

% 彼は金持ちだ → He is rich. The noun is only an adjective with "person".
predicative(np(_, Word, [], _), _, _, Marks, predicative(Marked)) :-
    entry(Word, n, noun(Lemma, _, _, _), _, _), atom_concat(Adjective, ' person', Lemma),
    memberchk(Adjective, [rich, poor, lazy, sick, stingy, busy, honest, famous, elderly, young, timid, forgetful]),
    marked(Marks, adj(Adjective, []), Marked).

% 印刷, 深さ → printing, depth. Generation makes the noun.
transfer(np(_, Word) ==> np(_, noun(Lemma, '', '', [uncountable, derived(Kind)]))) :-
    \+ entry(Word, n, _, _, _), \+ entry(Word, counter, _, _, _), entry(Word, Class, Lemma, _, Traits),
    ( ( Class == v ; memberchk(verbal, Traits) ) -> Kind = verb ; Class == adj, Kind = adjective ), !.
