% time_moves(Time, Moves, Reason): what a clause does with a time that it names.

% 先週の火曜に伺いました
time_moves(Time, [ignore(Time)], past) :- time_is(Time, over).
% 見積もりは金曜までに送ります
time_moves(Time, [ignore(Time)], deadline) :- time_is(Time, deadline), \+ time_is(Time, shifted).
time_moves(Time, [ignore(Time)], deadline) :- time_is(Time, until), named_time(Time, clock).
% 営業時間は10時からです, 明日の天気
time_moves(Time, [ignore(Time)], other_matter) :- ( time_is(Time, aside) ; cue(aside), \+ cue(booking), \+ declining ).
time_moves(Time, [ignore(Time)], other_matter) :- slot_is(_, booked), later_cue(aside), \+ cue_in_turn(booking).
% 明日メールで送ります
time_moves(Time, [ignore(Time)], errand) :- cue(errand), \+ cue(meeting), \+ same(Time, _), \+ declining.
% 火曜が難しければ
time_moves(Time, [ignore(Time)], supposed) :- cue(supposing).

% 3時ではなく4時です, 3時から4時に変更
time_moves(Time, Moves, replaced) :-
    time_is(Time, replaced), \+ declining,
    findall(Slot, ( covers(Time, Slot), slot_status(Slot, proposed, _) ), Offers),
    marked_as(corrected, Offers, Corrected),
    findall(Slot, ( covers(Time, Slot), settled_slot(Slot), \+ cue(question) ), Settled),
    marked_as(reopened, Settled, Reopened), append(Corrected, Reopened, Marks),
    ( covers(Time, _) -> Moves = [focus(Time)|Marks] ; Moves = [recall(Time)] ).
% 金曜の予約をキャンセルします
time_moves(Time, [focus(Time)|Moves], cancelled) :-
    cue(cancel), findall(Slot, ( covers(Time, Slot), live_slot(Slot) ), Slots), marked_as(cancelled, Slots, Moves).
% 明日3時からの面談ですが
time_moves(Time, [Move], arranged_before) :-
    time_is(Time, arranged), \+ ( slot_status(_, proposed, theirs), \+ covers(Time, _) ), \+ cue(refuse),
    ( covers(Time, Slot), live_slot(Slot) -> Move = focus(Time) ; \+ settled_slot(_), Move = recall(Time) ).

% 火曜は都合が悪いです, 月曜以外なら
time_moves(Time, Moves, refused) :- ( declining ; time_is(Time, excepted) ), refusal_of(Time, Moves).
% 明日10時に会議があります opens the talk; after an offer, 火曜は出張です declines.
time_moves(Time, [propose(Time)], announced) :-
    cue(meeting), \+ slot_status(_, _, _), \+ cue_in_turn(sorry), named_time(Time, clock).
time_moves(Time, [ignore(Time)], other_matter) :-
    occupied, slot_status(_, agreed, _), \+ slot_status(_, proposed, _), \+ cue_in_turn(sorry),
    \+ cue_in_turn(change), \+ cue(sudden).
time_moves(Time, Moves, busy) :- occupied, refusal_of(Time, Moves).
time_moves(Time, [ignore(Time)], deadline) :- time_is(Time, until), \+ cue(free).

% 10時でよろしいですか: whoever reads an offer back is ready to take it.
time_moves(Time, [offer_back(Slot)], read_back) :-
    cue(checking), cue(question), \+ undecided, \+ named_time(Time, loose), their_offers([Slot]), covers(Time, Slot).
% 当日はよろしく, その時間で大丈夫です: it is a reply.
time_moves(Time, [ignore(Time)], refers_back) :-
    time_is(Time, referred), ( covers(Time, Slot), live_slot(Slot) ; \+ offering ).
% 10時で予約をお取りしました
time_moves(Time, [book(Slot)], booked) :- cue(booked), ( same(Time, Slot) ; covers(Time, Slot), live_slot(Slot) ).
time_moves(Time, [agree(Time)], booked) :- cue(booked), slot_status(_, _, _).
time_moves(Time, [focus(Time)], repeated) :-
    covers(Time, Slot), slot_status(Slot, agreed, _), \+ named_time(Time, loose).
% 火曜も水曜も大丈夫です leaves the choice to the other side.
time_moves(Time, [offer_back(Slot)], several_suit) :-
    covers(Time, Slot), slot_status(Slot, proposed, theirs), named_time(Other, _), Other \== Time,
    \+ time_is(Other, replaced),
    covers(Other, Second), Second \== Slot.
% では金曜でお願いします
time_moves(Time, [Move], chosen) :-
    \+ named_time(Time, loose),
    (   same(Time, Slot), slot_status(Slot, Status, theirs),
        memberchk(Status, [proposed, dropped, standing, reopened]) -> true
    ;   findall(One, ( covers(Time, One), slot_status(One, proposed, theirs) ), [Slot])
    ),
    ( undecided -> Move = defer(Slot) ; choosing(Slot) -> Move = accept(Slot) ; Move = focus(Time) ).
time_moves(Time, [focus(Time)], repeated) :-
    covers(Time, Slot), slot_status(Slot, proposed, mine), \+ named_time(Time, loose).
% 午後はいかがですか — では2時に伺います
time_moves(Time, [agree(Time)], chosen_within) :-
    named_time(Time, clock), narrows(Time, Slot), slot_status(Slot, proposed, theirs), cue(settle),
    \+ cue(question), \+ undecided, \+ later_cue(question), \+ ( named_time(Other, _), Other \== Time ).

% 30分遅らせてください, 木曜に変更できますか
time_moves(Time, [change_to(Time)], shifted) :- time_is(Time, shifted).
time_moves(Time, [change_to(Time)|Moves], corrected) :-
    ( earlier_cue(correct) ; cue(correct) ), slot_status(_, _, _),
    ( findall(Slot, slot_status(Slot, proposed, mine), [Only]) -> Moves = [mark(Only, corrected)] ; Moves = [] ).
time_moves(Time, [change_to(Time)], changed) :- cue(change), slot_status(_, _, _).
time_moves(Time, [propose(Time)], changed) :- changing, slot_status(_, _, _), ( offering ; cue(bare) ).
% Once the hour is agreed, only a clear offer opens the matter again.
time_moves(Time, [ignore(Time)], already_agreed) :-
    slot_status(Slot, agreed, _), slot_is(Slot, clock), \+ slot_is(Slot, booked), \+ slot_status(_, proposed, _),
    \+ cue(suggest), \+ cue_in_turn(rethink), \+ cue(booking).
% Small talk names days too, so a day alone opens a negotiation only if it is plainly offered.
time_moves(Time, [ignore(Time)], only_mentioned) :-
    \+ named_time(Time, clock), \+ slot_is(_, offered), \+ speech_act(propose), \+ cue_in_turn(booking),
    \+ ( member(Cue, [suggest, free, meeting, booking, settle, invite, bare]), cue(Cue) ).
time_moves(Time, [propose(Time)], offered) :- ( offering ; cue(bare) ; cue(meeting) ; cue(booking) ; cue(settle) ).
time_moves(Time, [propose(Time)], offered) :- named_time(Time, clock), \+ slot_status(_, _, _), cue_in_turn(offer).
time_moves(Time, [propose(Time)], narrowed) :- named_time(Time, clock), narrows(Time, Slot), live_slot(Slot).
time_moves(Time, [ignore(Time)], only_mentioned).

% Naming one of several offers chooses it, unless it asks about it. A lone offer may just be echoed.
choosing(Slot) :-
    \+ cue(which), \+ later_cue(refuse), \+ ( later_cue(busy), \+ assenting ),
    (   assenting -> true
    ;   cue(question) -> their_offers([_, _|_]), \+ slot_is(Slot, day)
    ;   \+ later_cue(details), ( offering ; cue(bare) ; cue(settle) ; cue(acknowledge) ; cue(keep) )
    ), !.

% A refused hour also puts its day, if that was agreed, in doubt.
refusal_of(Time, [First|Moves]) :-
    findall(mark(Slot, Status), refused_with(Time, Slot, Status), Moves),
    ( same(Time, Same), live_slot(Same) -> First = focus(Time) ; First = rule_out(Time) ).

refused_with(Time, Slot, refused) :- covers(Time, Slot), slot_status(Slot, proposed, _).
refused_with(Time, Slot, cancelled) :- covers(Time, Slot), settled_slot(Slot).
refused_with(Time, Slot, reopened) :-
    same(Time, Offer), slot_status(Offer, proposed, _), narrows(Time, Slot), slot_status(Slot, agreed, _).
