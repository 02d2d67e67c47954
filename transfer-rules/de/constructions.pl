% The German words for common/constructions.pl.

focus_particle(else, _, sonst, '').

elapsed('her sein', []).

% 辞めた理由 → der Grund, aus dem er gekündigt hat
particle(reason, any, prep('aus+dat', manner)).
