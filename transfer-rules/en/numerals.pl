% Words around English numerals.

vague_numeral(which, 'how many').
vague_numeral(several, 'a few').
vague_numeral(many, many).

vague_magnitude(10, 'dozens of').
vague_magnitude(100, 'hundreds of').
vague_magnitude(1000, 'thousands of').
vague_magnitude(10000, 'tens of thousands of').
vague_magnitude(1000000, 'millions of').

bound_word(Bound, about) :- memberchk(Bound, ['約', 'およそ', 'ぐらい', 'くらい', '位', 'ほど', '程', '程度', '前後', 'ばかり']).
bound_word(Bound, 'more than') :- memberchk(Bound, ['以上', '余り', 'あまり', '強']).
bound_word(Bound, 'less than') :- memberchk(Bound, ['以下', '未満', '弱']).
bound_word(Bound, another) :- memberchk(Bound, ['あと', 'もう']).
bound_word(Bound, 'at least') :- memberchk(Bound, ['最低', '少なくとも']).
bound_word(Bound, only) :- memberchk(Bound, ['わずか', 'たった', 'たったの', 'ほんの']).
bound_word('最大', 'up to').
bound_word('近く', nearly).

times_word(1, once).
times_word(2, twice).

vague_times(which, adv('how many times', manner, [wh])).
vague_times(several, adv('several times', when, [])).
vague_times(many, adv('many times', when, [])).

small_number(Value, Word) :- integer(Value), nth1(Value, [one, two, three, four, five, six, seven, eight, nine, ten], Word).
