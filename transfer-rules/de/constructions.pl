% The German words for common/constructions.pl.

% ここに住んで3年になる → Ich wohne schon seit drei Jahren hier.
transfer(clause(verb('なる'), [], Parts0) ==> embedded(Index, [tense(present), adv(schon, sentence, []), Length|Mood])) :-
    take_arg(linked, embedded('ever-since', Index, Summary), Parts0, Parts),
    any_of([class(exist), progressive], Summary), without_guesses(Parts, [arg(_, Amount, _)]), !,
    ( how_long(Amount, Length) -> true ; transfer(Amount ==> Phrase), Length = pp('seit+dat', Phrase, when) ),
    ( context(question) -> Mood = [mood(question)] ; Mood = [] ).

% 卒業して3年になる → Es ist drei Jahre her, dass ich meinen Abschluss gemacht habe.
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

considering(Index, 'überlegen', object(embedded(Index, [form(to), no_subject]))).
