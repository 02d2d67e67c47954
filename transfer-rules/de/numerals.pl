% Words around German numerals.

vague_numeral(which, 'wie viel').
vague_numeral(several, einig).
vague_numeral(many, viel).

vague_magnitude(10, dutzende).
vague_magnitude(100, hunderte).
vague_magnitude(1000, tausende).
vague_magnitude(10000, zehntausende).
vague_magnitude(1000000, 'Millionen').

bound_word(Bound, etwa) :- memberchk(Bound, ['約', 'およそ', 'ぐらい', 'くらい', '位', 'ほど', '程', '程度', '前後', 'ばかり']).
bound_word(Bound, 'mehr als') :- memberchk(Bound, ['余り', 'あまり', '強']).
bound_word(Bound, 'weniger als') :- memberchk(Bound, ['未満', '弱']).
bound_word(Bound, noch) :- memberchk(Bound, ['あと', 'もう']).
bound_word(Bound, mindestens) :- memberchk(Bound, ['最低', '少なくとも', '以上']).
bound_word(Bound, nur) :- memberchk(Bound, ['わずか', 'たった', 'たったの', 'ほんの']).
bound_word(Bound, 'höchstens') :- memberchk(Bound, ['最大', '以下']).
bound_word('近く', fast).
bound_word('ずつ', je).

times_word(1, einmal) :- !.
times_word(Value, Word) :- small_number(Value, Number), atom_concat(Number, mal, Word).

vague_times(which, adv('wie oft', manner, [wh])).
vague_times(several, adv(mehrmals, frequency, [])).
vague_times(many, adv(oft, frequency, [])).

small_number(Value, Word) :-
    integer(Value), nth1(Value, [eins, zwei, drei, vier, 'fünf', sechs, sieben, acht, neun, zehn], Word).
