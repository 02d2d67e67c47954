% The English words for common/constructions.pl.

focus_particle(else, _, '', else).

elapsed(be, [perfect]).

% 辞めた理由 → the reason why he quit
particle(reason, any, prep(for, manner)).
