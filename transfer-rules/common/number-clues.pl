% number_clue(Key, Cues, row(Singular, Plural, Uncountable)), each as Possibility-Value.
% The rules that Murata and Nagao print, with their values (section 4.2).

% あの箱 → that box
number_clue(determiner_is(demonstrative), _, row(1-3, 1-0, 1-1)).
% 卵を一つ買う, 卵を三つ買う: the numeral goes with the predicate.
number_clue(floating_numeral(1), _, row(1-2, 1-0, 1-0)).
number_clue(floating_numeral(Value), _, row(1-0, 1-2, 1-0)) :- Value >= 2.
% 花が好きだ, 映画を楽しむ
number_clue(object_of('好き'), Cues, row(1-0, 1-2, 1-0)) :- memberchk(reference(generic), Cues).
number_clue(object_of('楽しむ'), Cues, row(1-0, 1-2, 1-0)) :- memberchk(reference(generic), Cues).

% The clues that they name without values.

% 一台の車, 三台の車
number_clue(numeral(1), _, row(1-9, 0-0, 1-0)).
number_clue(numeral(Value), _, row(0-0, 1-9, 1-0)) :- Value >= 2.
% 貝を集める → collect shells; 通りは車であふれている → The street is full of cars.
number_clue(predicate_class(collect), Cues, row(1-0, 1-6, 1-0)) :- memberchk(object, Cues).
number_clue(goes_with(Word), Cues, row(1-0, 1-6, 1-0)) :- has(Word, overflows), memberchk(role('で'), Cues).
number_clue(subject_of(Word), _, row(1-0, 1-4, 1-0)) :- has(Word, overflows).
% 例は何度でも挙げられる, 席はいくらでもある
number_clue(adverb(Word), Cues, row(1-0, 1-4, 1-0)) :-
    has(Word, 'any-number-of-times'), any_of([subject, object], Cues).
number_clue(adverb(Word), Cues, row(1-0, 1-6, 1-0)) :- has(Word, 'any-amount'), any_of([subject, object], Cues).
% 箱 → a box. Their default.
number_clue(is(entity), _, row(1-1, 1-0, 1-0)).

% Further clues. The values follow counts in the Tanaka Corpus.

% 学生たち, 多くの国, 各国, 他の国, いろいろな国
number_clue(plural_suffix, _, row(0-0, 1-9, 1-0)).
number_clue(determiner_is(pl), _, row(0-0, 1-9, 1-0)).
number_clue(determiner_is(sg), _, row(1-9, 0-0, 1-0)).
number_clue(determiner('他の'), _, row(1-0, 1-3, 1-0)).
number_clue(adjective(Word), _, row(1-0, 1-7, 1-0)) :- has(Word, assorted).
% その箱, そんな箱, ある町, 次の駅, 一番高い山, 二番目の角
number_clue(determiner_is(anaphoric), _, row(1-1, 1-0, 1-0)).
number_clue(determiner('そんな'), _, row(1-2, 1-0, 1-0)).
number_clue(determiner('ある'), _, row(1-2, 1-0, 1-0)).
number_clue(determiner('次の'), _, row(1-2, 1-0, 1-0)).
number_clue(superlative, _, row(1-2, 1-0, 1-0)).
number_clue(ordinal, _, row(1-5, 1-0, 1-0)).
% 鳥は飛ぶ → Birds fly.
number_clue(reference(generic), _, row(1-0, 1-5, 1-0)).
% 彼らは画家だ → They are painters.
number_clue(agrees(plural), _, row(1-0, 1-5, 1-0)).
number_clue(agrees(singular), _, row(1-5, 1-0, 1-0)).

% 靴, 目; 子供, 結果
number_clue(is(pl), _, row(1-0, 1-5, 1-0)).
number_clue(is('often-pl'), _, row(1-0, 1-3, 1-0)).
% 来る人 → people who come
number_clue(is(light), _, row(1-0, 1-2, 1-0)).
% 太陽, 部長, 母, 期間
number_clue(is(unique), _, row(1-2, 1-0, 1-0)).
number_clue(is(the), _, row(1-3, 1-0, 1-0)).
number_clue(is(bare), _, row(1-2, 1-0, 1-0)).
number_clue(is(rank), _, row(1-2, 1-0, 1-0)).
number_clue(is(kin), _, row(1-2, 1-0, 1-0)).
number_clue(is(period), _, row(1-2, 1-0, 1-0)).
number_clue(is(poss), _, row(1-1, 1-0, 1-0)).
% 制度, 道具, 広場, 鹿, 画家, 団体: most kinds of thing come one at a time.
number_clue(is(abstract), _, row(1-1, 1-0, 1-0)).
number_clue(is(artifact), _, row(1-1, 1-0, 1-0)).
number_clue(is(place), _, row(1-1, 1-0, 1-0)).
number_clue(is(living), _, row(1-1, 1-0, 1-0)).
number_clue(is(occupation), _, row(1-1, 1-0, 1-0)).
number_clue(is(organisation), _, row(1-1, 1-0, 1-0)).
number_clue(is(either), _, row(1-1, 1-0, 1-0)).
number_clue(is(male), _, row(1-1, 1-0, 1-0)).
number_clue(is(female), _, row(1-1, 1-0, 1-0)).
% 仲間, 幼児, 書類, 意見: these less so.
number_clue(is(associate), _, row(1-0, 1-1, 1-0)).
number_clue(is(child), _, row(1-0, 1-1, 1-0)).
number_clue(is(document), _, row(1-0, 1-1, 1-0)).
number_clue(is(idea), _, row(1-0, 1-1, 1-0)).
% 水, 勇気
number_clue(is(uncountable), _, row(1-0, 0-0, 1-9)).

% 犬や猫 → dogs and cats; 本など → books and the like
number_clue(coordinated, Cues, row(1-0, 1-2, 1-0)) :- \+ any_of([past, polite], Cues).
number_clue(mark('など'), _, row(1-0, 1-1, 1-0)).
number_clue(mark('も'), _, row(1-0, 1-1, 1-0)).
% 町の店, 日本の都市, 海外旅行者
number_clue(genitive(noun), _, row(1-0, 1-1, 1-0)).
number_clue(genitive(name), _, row(1-0, 1-1, 1-0)).
number_clue(compound, _, row(1-0, 1-1, 1-0)).
number_clue(postpositional, _, row(1-0, 1-1, 1-0)).
% 箱のふた → the lid of the box; but 箱の数 → the number of boxes
number_clue(modifier, _, row(1-1, 1-0, 1-0)).
number_clue(head_is(quantity), _, row(1-0, 1-2, 1-0)).
number_clue(head_is(group), _, row(1-0, 1-2, 1-0)).
% よく映画を見る → often watch films; 客が次々来る
number_clue(habitual, _, row(1-0, 1-1, 1-0)).
number_clue(adverb(Word), Cues, row(1-0, 1-5, 1-0)) :- has(Word, 'in-succession'), any_of([subject, object], Cues).
% 店が多い, 客が増える; 箱でいっぱいだ; 木の間に
number_clue(subject_of(Word), _, row(1-0, 1-6, 1-0)) :- has(Word, 'many-or-few').
number_clue(subject_of(Word), _, row(1-0, 1-3, 1-0)) :- has(Word, 'grows-or-shrinks').
number_clue(goes_with(Word), Cues, row(1-0, 1-5, 1-0)) :- has(Word, 'full-of'), memberchk(role('で'), Cues).
number_clue(role('の間'), _, row(1-0, 1-2, 1-0)).
% 箱を運んだ, 犬は逃げた: one event, one thing.
number_clue(past, _, row(1-1, 1-0, 1-0)).
number_clue(past, Cues, row(1-1, 1-0, 1-0)) :- memberchk(topic, Cues).
% 箱を見ましたか, 箱をください, 箱が欲しい
number_clue(question, _, row(1-1, 1-0, 1-0)).
number_clue(operator(request), Cues, row(1-1, 1-0, 1-0)) :- memberchk(object, Cues).
number_clue(object_of(Word), _, row(1-1, 1-0, 1-0)) :- has(Word, covets).
number_clue(predicate_class(acquire), Cues, row(1-1, 1-0, 1-0)) :- memberchk(object, Cues).
% 何か質問はありますか → Do you have any questions?
number_clue(is(new), Cues, row(1-0, 1-4, 1-0)) :-
    memberchk(choice(indef), Cues), memberchk(existential, Cues), any_of([question, negative], Cues).
% 画家に会う, 画家になる, 画家として, 子供の時, 子供のように
number_clue(goes_with(Word), _, row(1-1, 1-0, 1-0)) :- has(Word, meets).
number_clue(goes_with(Word), _, row(1-5, 1-0, 1-0)) :- has(Word, marries).
number_clue(reference(ascriptive), Cues, row(1-5, 1-0, 1-0)) :- \+ memberchk(agrees(_), Cues).
number_clue(role('の時'), _, row(1-5, 1-0, 1-0)).
number_clue(role('のように'), _, row(1-2, 1-0, 1-0)).
% 村に行く, 壁に当たる; but 虫に驚く
number_clue(predicate_class(motion), Cues, row(1-1, 1-0, 1-0)) :- memberchk(oblique, Cues).
number_clue(predicate_class(contact), _, row(1-1, 1-0, 1-0)).
number_clue(predicate_class(emotion), Cues, row(1-0, 1-1, 1-0)) :- any_of([object, oblique], Cues).
% 締め切りは金曜だ
number_clue(predicate(copula), Cues, row(1-1, 1-0, 1-0)) :- memberchk(topic, Cues).
