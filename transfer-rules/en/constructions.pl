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
