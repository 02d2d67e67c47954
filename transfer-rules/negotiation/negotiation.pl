% Follows a negotiation, one clause of the dialogue at a time. See docs/appointments.md.
% Each time in the clause gets the moves of the first time_moves/3 that answers. A clause that names no time of
% its own is a reply, and gets those of the first reply_moves/2.

negotiation(Moves) :-
    findall(Move-Reason, ( named_time(Time, _), moves_for_time(Time, Some, Reason), member(Move, Some) ), Timed),
    (   member(Made-_, Timed), Made \= ignore(_) -> Moves = Timed
    ;   slot_status(_, _, _), reply_moves(Some, Reason)
    ->  findall(Move-Reason, member(Move, Some), Replies), append(Timed, Replies, Moves)
    ;   Moves = Timed
    ).

moves_for_time(Time, Moves, Reason) :- time_moves(Time, Moves, Reason), !.

% What the clause does. The speech act comes from the parse, and the cues from the wording, which holds where the
% parse fails.
declining :-
    \+ cue(question), \+ cue(supposing), ( cue(refuse) ; speech_act(reject), \+ cue(yes), named_time(_, _) ), !.
% いえ、大丈夫です answers a negative question.
declining :- cue(no), \+ cue_in_turn(yes), \+ cue_in_turn(free).
% 日曜は運動会なので: whatever is said to be on an offered day speaks against it.
occupied :-
    (   cue(busy)
    ;   ( cue(excuse) ; cue(plans), cue_in_turn(sorry), \+ offering ), \+ cue(yes), slot_status(_, proposed, theirs)
    ),
    \+ cue(question), \+ cue(supposing), \+ cue(free), !.
assenting :- \+ cue(question), \+ cue(but), \+ cue(supposing), \+ cue(refuse), ( cue(yes) ; cue(free) ), !.
offering :- ( cue(offer) ; cue(free) ; cue(question) ; speech_act(propose) ; speech_act(request) ), !.
changing :- ( cue(change) ; cue(correct) ; earlier_cue(change) ; earlier_cue(correct) ), !.
% 確認して折り返します, お名前をお願いします
undecided :- ( cue(defer) ; later_cue(defer) ), \+ later_cue(booked), \+ later_cue(yes), !.

earlier_cue(Cue) :- earlier_cues(Cues), memberchk(Cue, Cues).
later_cue(Cue) :- later_cues(Cues), memberchk(Cue, Cues).
cue_in_turn(Cue) :- ( cue(Cue) ; earlier_cue(Cue) ; later_cue(Cue) ), !.

settled_slot(Slot) :- slot_status(Slot, Status, _), memberchk(Status, [agreed, standing, reopened]).
live_slot(Slot) :- ( slot_status(Slot, proposed, _) ; settled_slot(Slot) ).
their_offers(Slots) :- findall(Slot, slot_status(Slot, proposed, theirs), Slots).

marked_as(Status, Slots, Moves) :- findall(mark(Slot, Status), member(Slot, Slots), Moves).
