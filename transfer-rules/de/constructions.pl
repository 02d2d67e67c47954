% The German words for common/constructions.pl.

focus_particle(else, _, sonst, '').

elapsed('her sein', []).

% 辞めた理由 → der Grund, aus dem er gekündigt hat
particle(reason, any, prep('aus+dat', manner)).

% ステーキはレアが好き → Bei Steak mag ich …
particle(concerning, any, prep('bei+dat', sentence)).

% 私自身 → ich selbst
focus_particle('自身', _, '', selbst).

word(earlier, '_ früher+acc').
word(later, '_ später+acc').

unnamed_thing(object(word(das, []))).

% 寝たふりをする → vorgeben zu schlafen
auxiliary(pretend, 'vor|geben', to, []).

correlative(both, sowohl, 'als auch').
correlative(neither, weder, noch).

% 会議はどうなりますか → Was wird aus der Besprechung?
becomes_of(werden, 'aus+dat').
