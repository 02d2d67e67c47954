% One part of a clause: its particle finds a slot, in the verb's frame or by its meaning, and the slot is filled.
% The slots are subj, obj, iobj, pred, loc, goal, prep(Preposition) and prep(Preposition, Position).

part(item(Item), _, _, Item) :- !.
part(arg(none, _, _), _, _, []) :- !.
part(arg(linked, embedded(Link, Index, Summary), _), _, Traits, Item) :- !,
    linked(Link, Index, Summary, Traits, Item), !.
part(arg(adverb, adverb(Word, _), _), _, _, []) :- has(Word, silent), !.
part(arg(adverb, Adverb, Marks), _, Traits, Item) :- !,
    adverb_item(Adverb, Marks, Traits, Item).
% 熱い風呂に入る → take a hot bath. The adjective belongs to the noun inside an idiom.
part(arg(manner, quality(Word, Modifiers), [attribute]), _, _, adj(Lemma, [adverbial, attribute|Items])) :- !,
    transfer(quality(Word, Modifiers) ==> adj(Lemma, Items)).
part(arg(manner, quality(Word, Modifiers), _), _, _, adj(Lemma, [adverbial|Items])) :- !,
    transfer(quality(Word, Modifiers) ==> adj(Lemma, Items)).
% 今日中に → by the end of today
part(arg(postposition('中'), time(Fields, []), _), _, _, Item) :- !, within(Fields, Item).
% 週に二回 → twice a week
part(arg(per, np(Q, Period, _, _), _), _, _, pp(Per, np(qterm(quant, bare, singular, _), Noun, []), when)) :- !,
    word(per, Per), transfer(np(Q, Period) ==> np(_, Noun)), note(expressed(1)).
% 二人で → the two of us
part(arg('で', np(_, '人', [count(Value, '人', [])], _), _), _, _, adv(Text, manner, [])) :-
    in_a_party_of(Value, Text), !, note(expressed(Value)).
part(arg(Role, Value, [guessed]), Frame, _, []) :- needless(Role, Value, Frame), !.
part(arg(Role, Value, Marks), Frame, Traits, Item) :-
    slot(Role, Value, Marks, Frame, Traits, Slot), !,
    fill(Slot, Value, Traits, Item0),
    ( Marks == [] -> Item = Item0 ; marked_item(Item0, Marks, Item) ).

% A guess is only said where the target needs it.
needless('は', _, Frame) :- \+ memberchk('は'=_, Frame).
needless('が', person(3, _, Kind, _), Frame) :- memberchk(it=it, Frame), \+ memberchk(Kind, [male, female, unknown]).
needless('に', _, Frame) :- \+ memberchk('に'=_, Frame).
needless('の', _, Frame) :- \+ memberchk('の'=_, Frame).

slot(quote, _, _, _, _, obj).
slot(than, Value, _, _, _, Slot) :- general_slot('より', Value, Slot).
slot(predicate, _, _, _, _, pred).
slot(postposition(Word), Value, Marks, Frame, Traits, Slot) :-
    ( memberchk(Word=Slot, Frame) -> true ; postposition_slot(Word, Value, Marks, Traits, Slot) ).
% 部屋が寒い: the frame's dative is for someone who feels.
slot('が', Value, _, Frame, _, subj) :- memberchk('が'=iobj, Frame), memberchk(it=it, Frame), \+ is_a(Value, agent).
% 4名で予約する, 2泊で予約する → book for four, for two nights
slot('で', np(_, _, [count(_, _, _)], _), _, _, _, prep(For, manner)) :-
    context(booking), \+ context(question), word(for, For).
slot(Role, Value, _, Frame, _, Slot) :- memberchk(Role=Slot, Frame), suits(Slot, Role, Value).
slot('が', _, _, _, _, subj).
slot('を', Value, _, _, Traits, Slot) :-
    (   memberchk(motion, Traits), \+ memberchk(tr, Traits), is_a(Value, place) -> general_slot(through, Value, Slot)
    ;   Slot = obj
    ).
slot('へ', Value, Marks, Frame, Traits, Slot) :- slot('に', Value, Marks, Frame, [motion|Traits], Slot).
slot('に', Value, _, _, Traits, goal) :- memberchk(motion, Traits), \+ is_a(Value, time).
% 一時間かかる, 千円払う: an amount is the object of a verb that measures.
slot(extent, Value, _, _, Traits, obj) :- ( memberchk(measures, Traits) -> true ; is_a(Value, price) ).
% 30分早める → move it up by 30 minutes
slot(extent, Value, _, Frame, Traits, prep(By, manner)) :-
    \+ is_a(Value, times), memberchk(schedule, Traits), ( memberchk('に'=_, Frame) ; memberchk('まで'=_, Frame) ),
    \+ context(booking), \+ memberchk(state, Traits), \+ memberchk(acquire, Traits), word(by_amount, By).
slot(Role, Value, _, _, _, Slot) :- general_slot(Role, Value, Slot).

% 会議室で as against 電車で: a frame's preposition is not meant for every noun.
suits(_, 'で', Value) :-
    !, \+ is_a(Value, place), \+ is_a(Value, time), \+ is_a(Value, message), \+ is_a(Value, vehicle).
suits(_, 'から', Value) :- is_a(Value, calendar), !, fail.
suits(iobj, 'に', Value) :- !, \+ is_a(Value, place), \+ ( is_a(Value, artifact), context(giving) ).
suits(_, _, _).

general_slot(Role, Value, Slot) :-
    traits(Value, Traits),
    particle(Role, Trait, Slot),
    ( Trait == any -> true ; memberchk(Trait, Traits) ), !.
general_slot(_, _, prep('', manner)).

postposition_slot(Word, Value, Marks, Traits, prep(Preposition, Position)) :-
    entry(Word, postp, Plain, _, Properties),
    ( position(Properties, Position0) -> true ; Position0 = complement ),
    (   memberchk(where, Properties), directed(Marks, Traits, Direction)
    ->  direction_of(Direction, Plain, Value, Preposition), Position = goal
    ;   Preposition = Plain, Position = Position0
    ).

directed(Marks, _, from) :- memberchk('から', Marks), !.
directed(Marks, Traits, to) :-
    ( memberchk('に', Marks) -> true ; memberchk('へ', Marks) ), Traits \== [],
    \+ memberchk(state, Traits), \+ memberchk(exist, Traits),
    ( memberchk(motion, Traits) -> true ; memberchk(tr, Traits) ).

position(Traits, Position) :-
    member(Position, Traits), memberchk(Position, [when, where, manner, sentence, frequency, degree]), !.

fill(Slot, embedded(Link, Index, Summary), Traits, Item) :- !,
    complement_clause(Link, Index, Summary, Slot, Traits, Clause),
    slot_item(Slot, Clause, Item).
% そこに, どこから: a place pronoun with its particle is an adverb.
fill(Slot, pronoun(Word, []), _, Adverb) :- place_relation(Slot, Relation), place_adverb(Word, Relation, Adverb), !.
% こちらは急ぎません → We are not in a hurry.
fill(Slot, pronoun(Word, []), Traits, Item) :-
    has(Word, speaker), memberchk(Slot, [subj, iobj]), \+ memberchk(sein, Traits), !,
    slot_item(Slot, pronoun(1, plural, []), Item).
fill(loc, Value, _, pp(Preposition, Phrase, where)) :- !,
    traits(Value, Traits), location(Traits, Preposition), !, transfer(Value ==> Phrase).
fill(goal, Value, VerbTraits, pp(Preposition, Phrase, goal)) :- !,
    traits(Value, Traits), destination(Traits, VerbTraits, Preposition), !, transfer(Value ==> Phrase).
fill(means(Preposition), np(_, Noun, [], _), _,
        pp(Preposition, np(qterm(quant, bare, singular, _), Head, []), manner)) :-
    !,
    transfer(np(_, Noun) ==> np(_, Head)).
fill(means(_), Value, Traits, Item) :- !, word(with, With), fill(prep(With, manner), Value, Traits, Item).
fill(prep(Preposition, Position), Value, _, Item) :- !,
    transfer(Value ==> Phrase), prepositional(Preposition, Phrase, Position, Item), !.
fill(Slot, Value, _, Item) :-
    transfer(Value ==> Phrase), slot_item(Slot, Phrase, Item).

slot_item(subj, Phrase, subject(Phrase)).
slot_item(obj, Phrase, object(Phrase)).
slot_item(iobj, Phrase, indirect(Phrase)).
slot_item(pred, Phrase, predicative(Phrase)).
slot_item(prep(Preposition), Phrase, Item) :-
    ( Phrase = embedded(_, [as_object|_]) -> Item = object(Phrase) ; Item = pp(Preposition, Phrase, complement) ).
slot_item(prep(Preposition, Position), Phrase, Item) :-
    ( Phrase = embedded(_, [as_object|_]) -> Item = object(Phrase) ; Item = pp(Preposition, Phrase, Position) ).
slot_item(loc, Phrase, object(Phrase)).
slot_item(goal, Phrase, object(Phrase)).
slot_item(means(_), Phrase, pp(By, Phrase, manner)) :- word(by_means, By).

% いつ, 来週: a phrase that is an adverb already needs no preposition.
prepositional(when, word(When, [wh|_]), _, adv(When, when, [wh])) :- word(when, When).
prepositional(Preposition, adv(Text, Position, Items), _, adv(Text, Position, Items)) :- \+ sets_limit(Preposition).
prepositional(Preposition, Phrase, Position, Item) :- special_preposition(Preposition, Phrase, Position, Item).
prepositional(Preposition, Phrase, Position, pp(Preposition, Phrase, Position)).

place_relation(loc, loc).
place_relation(goal, goal).
place_relation(prep(Preposition), Relation) :- place_preposition(Preposition, Relation).
place_relation(prep(Preposition, _), Relation) :- place_preposition(Preposition, Relation).

marked_item(Item0, Marks, Item) :-
    Item0 =.. [Role, Phrase], !,
    marked(Marks, Phrase, Marked),
    (   Role == subject, memberchk('も', Marks), \+ memberchk(negative, Marks)
    ->  Item = subject(Also), also_subject(Marked, Also)
    ;   Item =.. [Role, Marked]
    ).
marked_item(Item0, Marks, Item) :-
    marked(Marks, Item0, Marked),
    (   memberchk(predicate, Marks) -> Item = predicative(Marked)
    ;   memberchk(topic, Marks), fronts(Item0) -> Item = fronted(Marked)
    ;   Item = Marked
    ).

% 木曜日だけ, 彼も: focus particles stand beside their phrase.
marked([], Phrase, Phrase).
marked([also|Marks], Phrase0, Phrase) :- !,
    focus_particle('も', text('', []), Before, After), marked(Marks, focus(Before, Phrase0, After), Phrase).
marked([Mark|Marks], Phrase0, Phrase) :-
    ( focus_particle(Mark, Phrase0, Before, After) -> Phrase1 = focus(Before, Phrase0, After) ; Phrase1 = Phrase0 ),
    marked(Marks, Phrase1, Phrase).

travels_for :- entry(_, v, _, _, Traits), memberchk(goes, Traits), !.
