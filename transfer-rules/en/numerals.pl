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
bound_word(Bound, 'more than') :- memberchk(Bound, ['余り', 'あまり', '強']).
bound_word(Bound, 'less than') :- memberchk(Bound, ['未満', '弱']).
bound_word(Bound, another) :- memberchk(Bound, ['あと', 'もう']).
bound_word(Bound, 'at least') :- memberchk(Bound, ['最低', '少なくとも', '以上']).
bound_word(Bound, only) :- memberchk(Bound, ['わずか', 'たった', 'たったの', 'ほんの']).
bound_word(Bound, 'up to') :- memberchk(Bound, ['最大', '以下']).
bound_word('近く', nearly).

times_word(1, once).
times_word(2, twice).

vague_times(which, adv('how many times', manner, [wh])).
vague_times(several, adv('several times', when, [])).
vague_times(many, adv('many times', when, [])).

small_number(Value, Word) :-
    integer(Value), nth1(Value, [one, two, three, four, five, six, seven, eight, nine, ten], Word).

% 三人で伺います → Three of us will come.
transfer(clause(verb(Word), Operators, Parts0) ==> Target) :-
    has(Word, motion), take_arg('で', np(_, '人', [count(Value, '人', [])], _), [], Parts0, Parts1), Value > 2,
    small_number(Value, Number),
    take_arg('が', person(1, _, _, []), [guessed], Parts1, Parts), \+ memberchk(volitional, Operators), !,
    atom_concat(Number, ' of us', Party), note(expressed(Value)),
    transfer(clause(verb(Word), Operators, [item(subject(word(Party, [number(plural)])))|Parts]) ==> Target).

% 答えは数百です → The answer is hundreds.
transfer(np(_, '', [count(Value, _, Details)], _) ==> word(Text, [number(plural)])) :-
    memberchk(vague(_), Details), vague_magnitude(Value, Amount), atom_concat(Text, ' of', Amount).

% 16歳未満の子供 → children under 16; 65歳以上の人 → people aged 65 and over
genitive(np(_, '歳', [count(Value, _, [bound(Bound)])], _), _, _, _, pp(Preposition, text(Value, []), complement)) :-
    memberchk(Bound-Preposition, ['未満'-under, '以下'-'aged _ and under', '以上'-'aged _ and over']), note(expressed(Value)).
