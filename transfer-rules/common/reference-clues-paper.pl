% reference_clue(Key, Cues, row(Indefinite, Definite, Generic)), each as Possibility-Value.
% The rules that Murata and Nagao print, with their values (section 4.1).

% この傘 → this umbrella
reference_clue(determiner_is(demonstrative), _, row(0-0, 1-2, 0-0)).
% 猫は逃げた → The cat ran away.
reference_clue(topic, Cues, row(1-0, 1-3, 1-1)) :- memberchk(past, Cues), \+ memberchk(oblique, Cues).
% 猫はよく寝る → Cats sleep a lot.
reference_clue(topic, Cues, row(1-0, 1-2, 1-3)) :- memberchk(nonpast, Cues), \+ memberchk(oblique, Cues).
% 港へ, 橋まで, 窓から
reference_clue(role('へ'), _, row(1-0, 1-2, 1-0)).
reference_clue(role('まで'), _, row(1-0, 1-2, 1-0)).
reference_clue(role('から'), _, row(1-0, 1-2, 1-0)).
% 届いた荷物 → the parcel that came
reference_clue(relative(past), _, row(1-0, 1-1, 1-0)).
% 彼が選ぶ店 → the shop that he chooses
reference_clue(definite_subject_in_modifier, _, row(1-0, 1-1, 1-0)).
% 京都にある寺 → the temple in Kyoto
reference_clue(definite_noun_in_modifier, _, row(1-0, 1-1, 1-0)).
% 私にくれる本 → the book that you give me
reference_clue(pronoun_in_modifier, _, row(1-0, 1-1, 1-0)).
% 猫はかわいい → Cats are cute.
reference_clue(predicate(adjective), Cues, row(1-0, 1-3, 1-4)) :- memberchk(subject, Cues).
% 箱 → a box. Any common noun.
reference_clue(is(entity), _, row(1-1, 1-0, 1-0)).

% The clues that they name without values.

% 宇宙 → the universe
reference_clue(is(unique), _, row(1-1, 1-7, 1-0)).
% 一枚の紙 → a sheet of paper
reference_clue(numeral(_), Cues, row(1-9, 1-2, 0-0)) :- \+ memberchk(mentioned, Cues).
% 皿と箸を買った。皿は… → the plate
reference_clue(mentioned, _, row(1-0, 1-9, 1-0)).
% 子供はいつも遊ぶ → Children always play.
reference_clue(habitual, _, row(1-0, 1-0, 1-2)).
% ドイツでは店員は… → In Germany, shop assistants …
reference_clue(regional, Cues, row(1-0, 1-0, 1-5)) :- memberchk(nonpast, Cues).
% 花が好きだ, 映画を楽しむ
reference_clue(object_of('好き'), _, row(1-0, 1-0, 1-9)).
reference_clue(object_of('楽しむ'), _, row(1-0, 1-0, 1-2)).
