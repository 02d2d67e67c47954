% The English words for common/constructions.pl.

focus_particle(else, _, '', else).

elapsed(be, [perfect]).

% 辞めた理由 → the reason why he quit
particle(reason, any, prep(for, manner)).

% ステーキはレアが好き → For steak, I like it rare.
particle(concerning, any, prep(for, sentence)).

% 私自身 → I myself
focus_particle('自身', pronoun(Person, Number, Items), '', Self) :- own_self(Person, Number, Items, Self).

own_self(1, singular, _, myself).
own_self(2, singular, _, yourself).
own_self(3, singular, [gender(m)], himself).
own_self(3, singular, [gender(f)], herself).

word(earlier, '_ earlier').
word(later, '_ later').

unnamed_thing(predicative(word(any, []))) :- context(negative), !.
unnamed_thing(predicative(word(one, []))).

% 終わったら食事でもどうですか → How about a meal when it's over?
how_about(Value, Parts0, word(Opening, Items)) :-
    take_arg(linked, embedded(Link, Index, _), Parts0, Parts),
    memberchk(Link-Word, [when-when, if-if, after-after, before-before]),
    how_about(Value, Parts, word(Opening, Inner)),
    with_last(Inner, embedded(Index, [conjunction(Word)]), Items).

% 寝たふりをする → pretend to sleep
auxiliary(pretend, pretend, to, []).

correlative(both, both, and).
correlative(neither, neither, nor).

% 会議はどうなりますか → What will happen to the meeting?
becomes_of(happen, to).

% 調べておく → I'll look it up.
particle_of(undertake, tense(future)) :- link(main), \+ context(question), \+ habitual.

considering(Index, 'be thinking', pp(of, embedded(Index, [form(gerund), no_subject]), complement)).
