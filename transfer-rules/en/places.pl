% Prepositions and adverbs of place.

location(Traits, at) :- memberchk(at, Traits).
location(Traits, on) :- memberchk(on, Traits).
location(Traits, at) :- ( memberchk(event, Traits) ; memberchk(company, Traits) ).
location(Traits, with) :- memberchk(person, Traits).
location(Traits, on) :- ( memberchk(furniture, Traits) ; memberchk(route, Traits) ; memberchk(body, Traits) ).
location(_, in).

destination(_, VerbTraits, to) :- memberchk(motion, VerbTraits).
destination(Traits, _, to) :- ( memberchk(agent, Traits) ; memberchk(region, Traits) ).
destination(Traits, _, Preposition) :- location(Traits, Preposition).

% 箱の中に入れる → put it into the box
direction_of(to, in, _, into) :- !.
direction_of(to, at, _, to) :- !.
direction_of(to, Preposition, _, Preposition).
direction_of(from, in, _, 'out of') :- !.
direction_of(from, on, _, from) :- !.
direction_of(from, at, _, from) :- !.
direction_of(from, Preposition, _, From) :- atom_concat('from ', Preposition, From).

place_preposition(to, goal).
place_preposition(at, loc).
place_preposition(in, loc).
place_preposition(into, goal).
place_preposition(from, source).

place_adverb('うち', goal, adv('to my place', goal, [])) :- \+ subject(person(1, _, _, _)), !.
place_adverb('うち', goal, adv(home, goal, [])) :- !.
place_adverb('うち', source, adv('from home', goal, [])) :- !.
place_adverb(Word, source, pp(from, word(Text, Items), goal)) :- !, place_word(Word, Text, Items).
place_adverb(Word, loc, adv(Text, where, Items)) :- place_word(Word, Text, Items).
place_adverb(Word, goal, adv(Text, goal, Items)) :- place_word(Word, Text, Items).

place_word('ここ', here, []).
place_word('こちら', here, []).
place_word('そこ', there, []).
place_word('そちら', there, []).
place_word('あそこ', 'over there', []).
place_word('向こう', 'over there', []).
place_word('どこ', where, [wh]).
place_word('どちら', where, [wh]).
place_word('どこか', somewhere, []).
place_word('どこでも', anywhere, []).
place_word('どこも', Text, []) :- entry('どこも', pron, Text, _, _).
place_word('外', outside, []).
place_word('うち', 'at home', []).

% 京都に泊まる → stay in Kyoto. A verb's "at" does not suit a town or a room.
slot('に', Value, _, Frame, _, prep(in, where)) :-
    memberchk('に'=prep(at), Frame), ( is_a(Value, region) ; is_a(Value, room) ).

% そこに座る → sit there; そちらに向かう → head there
slot('に', pronoun(Word, []), _, Frame, _, goal) :-
    has(Word, locative), memberchk('に'=prep(Preposition), Frame), memberchk(Preposition, [on, for]),
    \+ context(adjective).

% 駅へ → to the station. へ is a direction even where no verb of motion says so.
slot('へ', Value, _, Frame, Traits, prep(to, goal)) :-
    \+ memberchk(motion, Traits), \+ memberchk('へ'=_, Frame), \+ memberchk('に'=_, Frame), is_a(Value, place).

% ここを出る → leave here
fill(obj, pronoun(Word, []), Traits, object(word(Text, []))) :-
    memberchk(Word, ['ここ', 'そこ']), memberchk(motion, Traits), entry(_, v, leave, _, _), !, place_word(Word, Text, _).
