% Further clues to reference, from the noun and its modifiers. The values follow counts in the Tanaka Corpus.

% 同じ店, 一番近い駅, 二番目の角
reference_clue(determiner_is(def), Cues, row(0-0, 1-2, 0-0)) :- \+ memberchk(determiner_is(demonstrative), Cues).
reference_clue(superlative, _, row(0-0, 1-2, 0-0)).
reference_clue(ordinal, _, row(0-0, 1-2, 0-0)).
% 多くの店, そんな店
reference_clue(determined, Cues, row(1-9, 0-0, 1-0)) :- \+ memberchk(determiner_is(def), Cues).

% 橋を渡る → cross the bridge
reference_clue(is(known), _, row(1-2, 1-4, 1-0)).
% 冗談を言う → tell a joke
reference_clue(is(new), _, row(1-3, 1-1, 1-0)).
% 野菜を食べる → eat vegetables
reference_clue(is(general), _, row(1-2, 1-0, 1-4)).
% 肩をたたく: where it gets no possessive, it is still a particular one.
reference_clue(is(poss), _, row(1-2, 1-2, 1-0)).
% 水を飲む → drink water. Countability is the target's, and so none of the paper's business.
reference_clue(is(uncountable), Cues, row(1-1, 1-0, 1-4)) :- \+ memberchk(relative(past), Cues), strategy(combined).
reference_clue(is(either), Cues, row(1-3, 1-0, 1-1)) :- \+ memberchk(relative(past), Cues), strategy(combined).
reference_clue(is(plural_only), _, row(1-0, 1-0, 1-3)) :- strategy(combined).
% 井戸の水 → the water of the well
reference_clue(is(uncountable), Cues, row(1-1, 1-2, 1-0)) :-
    described(Cues), \+ memberchk(relative(past), Cues), strategy(combined).
% 冷たい風 → a cold wind; 古い橋 → an old bridge
reference_clue(is(unique), Cues, row(1-3, 1-0, 1-1)) :- memberchk(adjective, Cues).
reference_clue(is(unique), Cues, row(1-2, 1-0, 1-1)) :- described(Cues).
reference_clue(is(known), Cues, row(1-2, 1-0, 1-2)) :- any_of([adjective, genitive(_), relative(_)], Cues).

% 人は変わる → People change; 甘いもの → sweet things
reference_clue(is(light), _, row(1-1, 1-0, 1-4)).
% 小屋に着いた → reached the hut; 星, 霜
reference_clue(is(place), _, row(1-0, 1-1, 1-0)).
reference_clue(is(celestial), _, row(1-0, 1-2, 1-0)).
reference_clue(is(weather), _, row(1-0, 1-1, 1-0)).
% 芝生に座る → sit on the lawn
reference_clue(is(on), _, row(1-1, 1-1, 1-0)).
reference_clue(is(at), _, row(1-0, 1-1, 1-0)).
% 店員を呼ぶ → call a clerk; 部長に聞く → ask the manager
reference_clue(is(agent), _, row(1-1, 1-0, 1-0)).
reference_clue(is(rank), _, row(1-0, 1-1, 1-0)).
% 仲間, 商社: there are many of their kind.
reference_clue(is(associate), _, row(1-2, 1-0, 1-2)).
reference_clue(is(company), _, row(1-2, 1-0, 1-2)).
% 式が始まる, 鹿が走る: one event, one creature.
reference_clue(is(event), _, row(1-1, 1-1, 1-0)).
reference_clue(is(living), _, row(1-1, 1-1, 1-0)).
reference_clue(is(organisation), _, row(1-1, 1-1, 1-0)).
% 不安を感じる → feel anxiety
reference_clue(is(feeling), _, row(1-2, 1-0, 1-2)).
reference_clue(is(state), _, row(1-1, 1-0, 1-0)).
% 帽子をかぶる → wear a hat; タクシーで, 個室で
reference_clue(is(clothing), _, row(1-1, 1-0, 1-1)).
reference_clue(is(vehicle), _, row(1-1, 1-0, 1-0)).
reference_clue(is(building), _, row(1-1, 1-0, 1-0)).
reference_clue(is(room), _, row(1-1, 1-0, 1-0)).

% 赤い箱 → a red box; いろいろな国 → various countries
reference_clue(adjective, _, row(1-2, 1-0, 1-0)).
reference_clue(adjective(Word), _, row(1-0, 1-0, 1-7)) :- has(Word, assorted).
% 料理教室 → a cooking class
reference_clue(compound, _, row(1-1, 1-0, 1-1)).
% 箱のふた → the lid of the box; more so if the box is definite
reference_clue(genitive(noun), _, row(1-0, 1-1, 1-0)).
reference_clue(definite_modifier, _, row(1-0, 1-1, 1-0)).
% 明日の試合 → the game tomorrow
reference_clue(genitive(time), _, row(1-0, 1-3, 1-0)).
% 走っている男 → the man who is running; but 座る椅子 → a chair to sit on
reference_clue(ongoing_modifier, _, row(1-0, 1-2, 1-0)).
reference_clue(relative(nonpast), _, row(1-1, 1-0, 1-0)).
% 彼が来るという知らせ → the news that he is coming
reference_clue(content(_), _, row(1-0, 1-1, 1-0)).
% 選手たち → the players
reference_clue(plural_suffix, _, row(1-0, 1-3, 1-2)).
% 鳥の群れ → a flock of birds
reference_clue(quantity, _, row(1-5, 1-0, 1-0)).
% ご資料: the hearer has it in mind.
reference_clue(honorific, _, row(1-0, 1-1, 1-0)).

% 箱のふた: what another noun hangs on is mostly given.
reference_clue(modifier, _, row(1-0, 1-1, 1-0)).
reference_clue(head_is(agent), _, row(1-1, 1-1, 1-0)).
reference_clue(head_is(artifact), _, row(1-1, 1-1, 1-0)).
reference_clue(head_is(event), _, row(1-0, 1-1, 1-0)).
reference_clue(head_is(quantity), _, row(1-0, 1-1, 1-1)).
% 馬の本 → a book about horses
reference_clue(is(animal), Cues, row(1-0, 1-0, 1-6)) :- memberchk(head_is(document), Cues).
