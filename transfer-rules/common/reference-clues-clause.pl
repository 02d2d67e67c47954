% Further clues to reference, from the clause. The values follow counts in the Tanaka Corpus.

% 犬が吠える, 箱を運ぶ, 箱に入れる: only a topic is readily generic.
reference_clue(subject, Cues, row(1-1, 1-1, 1-0)) :- \+ memberchk(topic, Cues).
reference_clue(object, _, row(1-1, 1-1, 1-0)).
reference_clue(oblique, _, row(1-0, 1-1, 1-0)).
% 犬がほえた, 箱を運んだ: something happened to a particular one.
reference_clue(past, Cues, row(1-1, 1-2, 1-0)) :- memberchk(subject, Cues), \+ memberchk(topic, Cues).
reference_clue(past, Cues, row(1-2, 1-3, 1-0)) :- any_of([object, oblique], Cues).
reference_clue(past, Cues, row(1-0, 1-4, 1-2)) :- memberchk(subject, Cues), memberchk(topic, Cues).
% 締め切りは金曜だ → The deadline is Friday.
reference_clue(predicate(copula), Cues, row(1-1, 1-3, 1-0)) :- memberchk(subject, Cues), memberchk(topic, Cues).
% 部屋は静かです, 試合は明日ある, 犬は寝ている: said to someone, of a time, or going on.
reference_clue(polite, Cues, row(1-0, 1-2, 1-0)) :- memberchk(topic, Cues), \+ described(Cues).
reference_clue(dated, _, row(1-1, 1-2, 1-0)).
reference_clue(operator(progressive), Cues, row(1-0, 1-1, 1-0)) :- memberchk(topic, Cues).
% 返事は来ない → No answer comes.
reference_clue(negative, Cues, row(1-2, 1-0, 1-0)) :- memberchk(subject, Cues), memberchk(topic, Cues).
% 箱を見ましたか, 箱を開けてください: the hearer is to know which.
reference_clue(question, _, row(1-1, 1-2, 1-0)).
reference_clue(command, _, row(1-0, 1-1, 1-0)).
reference_clue(command, Cues, row(1-0, 1-2, 1-0)) :- memberchk(object, Cues).
reference_clue(operator(volitional), _, row(1-1, 1-1, 1-0)).
% 彼は画家だ → He is a painter.
reference_clue(role(predicate), _, row(1-4, 1-0, 1-0)).

% 鞄を買う, 鞄を持っている, 鞄を作る, 鞄をくれる: the object is new.
reference_clue(predicate_class(acquire), Cues, row(1-2, 1-0, 1-0)) :- memberchk(object, Cues).
reference_clue(predicate_class(possess), Cues, row(1-3, 1-0, 1-0)) :- memberchk(object, Cues).
reference_clue(predicate_class(create), Cues, row(1-3, 1-0, 1-2)) :- memberchk(object, Cues).
reference_clue(predicate_class(give), Cues, row(1-1, 1-0, 1-0)) :- memberchk(object, Cues).
reference_clue(object_of(Word), _, row(1-2, 1-0, 1-1)) :- has(Word, buys).
reference_clue(object_of(Word), _, row(1-3, 1-0, 1-0)) :- has(Word, wanted).
reference_clue(object_of(Word), _, row(1-1, 1-0, 1-0)) :- has(Word, 'looks-for').
reference_clue(object_of(Word), _, row(1-6, 1-0, 1-0)) :- has(Word, reserves).
reference_clue(object_of('する'), _, row(1-1, 1-0, 1-0)).
% 小説を読む → read novels
reference_clue(object_of(Word), _, row(1-2, 1-0, 1-2)) :- has(Word, peruses).
% 貝を集める → collect shells
reference_clue(predicate_class(collect), Cues, row(1-2, 1-0, 1-5)) :- memberchk(object, Cues).
% 答えが分かる, 道を知っている, 壁をたたく
reference_clue(object_of(Word), _, row(1-0, 1-2, 1-0)) :- has(Word, grasps).
reference_clue(object_of(Word), _, row(1-0, 1-1, 1-0)) :- has(Word, 'is-aware').
reference_clue(predicate_class(think), Cues, row(1-0, 1-1, 1-0)) :- memberchk(object, Cues).
reference_clue(predicate_class(contact), Cues, row(1-0, 1-1, 1-0)) :- memberchk(object, Cues).
% 虫を恐れる, 車に夢中だ, 病気に強い
reference_clue(predicate_class(emotion), Cues, row(1-0, 1-0, 1-1)) :- memberchk(object, Cues).
reference_clue(predicate_class(emotion), Cues, row(1-0, 1-1, 1-2)) :- memberchk(oblique, Cues).
reference_clue(predicate_class(quality), Cues, row(1-0, 1-0, 1-2)) :- memberchk(oblique, Cues).
% 村に行く → go to a village, or the village
reference_clue(predicate_class(motion), Cues, row(1-2, 1-2, 1-0)) :- memberchk(oblique, Cues).
% 火事が起こる, 猫がいる: the subject is new.
reference_clue(subject_of(Word), _, row(1-3, 1-0, 1-1)) :- has(Word, occurs).
reference_clue(predicate_class(exist), Cues, row(1-1, 1-0, 1-1)) :-
    memberchk(subject, Cues), \+ memberchk(topic, Cues).
reference_clue(existential, Cues, row(1-4, 1-0, 1-0)) :- memberchk(role('が'), Cues), \+ memberchk(topic, Cues).
% 小さいのがいい → A small one would be good.
reference_clue(predicate_class(evaluation), Cues, row(1-3, 1-0, 1-1)) :-
    memberchk(subject, Cues), \+ memberchk(topic, Cues).
% 値段が変わる, 授業が終わる: it was there before.
reference_clue(predicate_class(change), Cues, row(1-0, 1-1, 1-0)) :-
    memberchk(subject, Cues), \+ memberchk(topic, Cues).
reference_clue(subject_of(Word), _, row(1-0, 1-2, 1-0)) :- has(Word, 'comes-to-end').

% 箱の中に → in the box
reference_clue(role('の中'), _, row(1-0, 1-2, 1-0)).
reference_clue(mark('に'), _, row(1-0, 1-1, 1-0)).
% 子供のように → like a child; 子供の時 → as a child
reference_clue(role('のように'), _, row(1-5, 1-0, 1-0)).
reference_clue(role('の時'), _, row(1-5, 1-0, 1-0)).
% 医者と話す, ペンで書く, 傘なしで
reference_clue(role('と'), _, row(1-2, 1-0, 1-0)).
reference_clue(role('で'), _, row(1-1, 1-0, 1-1)).
reference_clue(role('なし'), _, row(1-1, 1-0, 1-1)).
% 子供なら分かる → A child would understand.
reference_clue(mark('なら'), _, row(1-2, 1-0, 1-1)).
% 犬と猫を飼う → keep dogs and cats
reference_clue(coordinated, Cues, row(1-1, 1-0, 1-4)) :- \+ memberchk(past, Cues), \+ memberchk(polite, Cues).
reference_clue(coordinated, Cues, row(1-1, 1-0, 1-0)) :- any_of([past, polite], Cues).
% 女性向け, 猫というのは
reference_clue(aimed_at, _, row(1-0, 1-0, 1-9)).
reference_clue(mark('というのは'), _, row(1-0, 1-0, 1-9)).
