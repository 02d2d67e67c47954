% reply_moves(Moves, Reason): what a clause does that names no time of its own.

% ご予約を承りました. After a failure, a booking on other terms is for the same time.
reply_moves([book(Slot)], booked) :-
    cue(booked), \+ cue(question), \+ cue(refuse),
    slot_status(Slot, Status, _), memberchk(Status, [proposed, agreed, refused, standing]), \+ slot_is(Slot, loose), !,
    \+ ( Status == proposed, slot_status(Other, proposed, _), Other \== Slot ).
% 予定どおりでお願いします
reply_moves([Move], kept) :-
    cue(keep), \+ cue(refuse), slot_status(Slot, Status, _), memberchk(Status, [agreed, standing, reopened]), !,
    ( cue(question) -> Status \== agreed, Move = offer_back(Slot) ; Move = accept(Slot) ).
% 今回は見送ります
reply_moves(Moves, cancelled) :-
    cue(cancel), findall(Slot, ( live_slot(Slot), \+ ( slot_is(Slot, booked), slot_status(_, proposed, _) ) ), Slots),
    marked_as(cancelled, Slots, Moves).
% 二つ目でお願いします, 前者は難しいです
reply_moves([Move], picked) :-
    picked_slot(Slot), \+ cue(which), \+ cue(aside), \+ cue(errand),
    (   ( declining ; occupied ) -> Move = mark(Slot, refused)
    ;   slot_status(Slot, _, theirs), \+ undecided -> Move = accept(Slot)
    ;   slot_status(Slot, _, mine), cue(settle), \+ cue(question) -> Move = accept(Slot)
    ).

% あいにく満席です
reply_moves(Moves, refused) :-
    ( declining ; occupied ), \+ cue(elsewhere), \+ earlier_cue(yes), \+ ( earlier_cue(time), \+ cue(failed) ),
    \+ ( later_cue(time), \+ cue(refuse), later_cue(refuse) ),
    their_offers(Offers), Offers \== [],
    marked_as(refused, Offers, Refused),
    findall(mark(Slot, reopened),
        ( slot_status(Slot, agreed, _), slot_is(Slot, day), \+ slot_is(Slot, booked) ), Reopened),
    append(Refused, Reopened, Moves).
% かしこまりました。… 予約できませんでした; or a third person cannot come.
reply_moves([mark(Slot, refused)], refused) :-
    ( declining ; occupied ), \+ cue(elsewhere), \+ earlier_cue(time), slot_status(Slot, agreed, _), !,
    \+ slot_is(Slot, booked),
    ( cue(failed) ; slot_is(Slot, bystander) ), !.
% どちらでも大丈夫です
reply_moves(Moves, several_suit) :-
    assenting, their_offers([First, Second|Rest]), findall(offer_back(Slot), member(Slot, [First, Second|Rest]), Moves).
% 確認して折り返します
reply_moves(Moves, deferred) :-
    undecided, their_offers(Offers), Offers \== [], findall(defer(Slot), member(Slot, Offers), Moves).
% 大丈夫です, それでお願いします
reply_moves([accept(Slot)], accepted) :-
    assenting, \+ cue(elsewhere), \+ earlier_cue(refuse), \+ countered, their_offers([Slot]), \+ slot_is(Slot, loose).
% 日程を変更したいのですが, 急用が入ってしまいました
reply_moves([mark(Slot, reopened)], reopened) :-
    ( cue(reschedule) ; cue(sudden), ( declining ; occupied ) ), \+ cue(elsewhere), \+ later_cue(keep),
    \+ ( cue(reschedule), ( later_cue(time) ; earlier_cue(change) ) ),
    slot_status(Slot, Status, _), memberchk(Status, [agreed, standing]), \+ slot_status(_, proposed, _), !.
% はい, 承知しました: it may only mean "I hear you".
reply_moves([accept(Slot)], acknowledged) :-
    ( cue(acknowledge) ; speech_act(accept) ), \+ cue(question), \+ cue(refuse), \+ undecided, \+ countered,
    \+ cue_in_turn(refuse), \+ later_cue(busy), \+ later_cue(excuse), \+ cue_in_turn(but),
    \+ later_cue(details), \+ cue_in_turn(cancel),
    (   their_offers([Slot]) -> \+ slot_is(Slot, deferred), \+ slot_is(Slot, loose)
    ;   \+ slot_status(_, proposed, _), \+ later_cue(which), slot_status(Slot, standing, _), slot_is(Slot, clock)
    ).

% はい、ただ3時のほうが助かります
countered :- later_cues(Cues), memberchk(time, Cues), member(Cue, [refuse, change, prefer]), memberchk(Cue, Cues), !.

picked_slot(Slot) :-
    slot_list(Slots), Slots = [_, _|_],
    (   cue(Cue), list_place(Cue, Place) -> nth1(Place, Slots, Slot)
    ;   cue(pick_last) -> last(Slots, Slot)
    ).

list_place(pick_1, 1).
list_place(pick_2, 2).
list_place(pick_3, 3).
list_place(pick_4, 4).
list_place(pick_5, 5).
