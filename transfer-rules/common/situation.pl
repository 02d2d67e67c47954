% What the situation of a dialogue settles. The papers and the usage model know written sentences, where a new noun is
% new to the reader too. People who work together mostly speak of things that both have in mind.

% 銀行などの会社, 雑誌などを置く → banks, magazines. An example is no particular one.
definiteness(example, noun(_, Traits, Cues), _, indef, []) :-
    exemplifies(Cues), \+ any_of([the, kin, body, poss, information, attribute, time], Traits),
    \+ any_of([honorific, relative(past), genitive(_)], Cues).

% 学生の頃は → as a student
definiteness(example, noun(_, Traits, Cues), _, indef, []) :- memberchk(role('の時'), Cues), memberchk(person, Traits).

% 懇親会はどうですか → How about a get-together? What is proposed does not exist yet.
definiteness(situation, noun(_, Traits, Cues), referential, indef, []) :-
    speech_act(propose), memberchk(topic, Cues), memberchk(predicate(copula), Cues), memberchk(event, Traits).

% 建設会社に勤める → work for a construction company. A firm that is named by its trade is new to the hearer.
definiteness(situation, noun(_, Traits, Cues), referential, indef, []) :-
    memberchk(company, Traits), memberchk(compound, Cues), memberchk(oblique, Cues), \+ any_of([topic, named], Cues).

% 天気がよければ → if the weather is fine; 世界は広い → The world is large.
definiteness(situation, noun(_, Traits, Cues), referential, def, []) :-
    memberchk(unique, Traits), \+ any_of([adjective, existential, relative(_), compound], Cues),
    (   memberchk(weather, Traits) -> any_of([subject, object], Cues)
    ;   memberchk(topic, Cues), \+ memberchk(price, Traits)
    ).

% 差し入れありがとう → Thanks for the snacks.
definiteness(situation, noun(_, _, Cues), referential, def, []) :-
    speech_act(thank), \+ any_of([role(_), modifier], Cues).

% 費用は五万円です, 発送が遅れています → the cost, the shipment. It is asked or told how a known matter stands.
definiteness(situation, noun(_, Traits, Cues), referential, def, []) :-
    memberchk(subject, Cues), matter(Traits), \+ memberchk(bare, Traits),
    \+ ( memberchk(money, Traits), memberchk(uncountable, Traits), memberchk(predicate(copula), Cues) ),
    \+ any_of([existential, habitual, adjective, relative(nonpast), predicate_class(evaluation)], Cues),
    \+ ( memberchk(subject_of(Verb), Cues), has(Verb, 'brings-in') ),
    (   memberchk(topic, Cues) -> any_of([polite, question], Cues), \+ memberchk(operator(passive), Cues)
    ;   tells_state(Cues), \+ link(relative)
    ).

% 見積書を修正します → I'll revise the quote.
definiteness(situation, noun(_, Traits, Cues), referential, def, []) :-
    memberchk(object_of(Verb), Cues), has(Verb, 'fixes-matter'), matter(Traits), \+ memberchk(adjective, Cues).

% 視察の目的 → the purpose of the visit; 伝票の確認 → checking the slip
definiteness(situation, noun(_, Traits, Cues), referential, def, []) :-
    memberchk(modifier, Cues), unmodified(Cues), \+ memberchk(bare, Traits),
    any_of([meeting, trip, document, plan, study, organisation], Traits),
    any_of([head_is(information), head_is(attribute), head_is(activity), head_is(time), head_is(document)], Cues).

% 宿まで送ります, 現場から戻る → to the inn, from the site. The ends of a way are known to whoever speaks of it.
definiteness(situation, noun(_, Traits, Cues), referential, def, []) :-
    memberchk(way_end, Cues), any_of([building, room, bookable], Traits), unmodified(Cues),
    \+ memberchk(bare, Traits).

% 品物が届いたら → when the goods arrive. What is waited for is known.
definiteness(situation, noun(_, Traits, Cues), referential, def, []) :-
    memberchk(subject_of(Verb), Cues), has(Verb, awaited), link(when), memberchk(nonpast, Cues),
    \+ memberchk(bare, Traits), unmodified(Cues), any_of([artifact, information, event], Traits).

% 詳細をお知らせします → the details. They are those of the matter at hand.
definiteness(situation, noun(_, Traits, Cues), referential, def, []) :-
    memberchk('of-the-matter', Traits), \+ any_of([existential, adjective, negative], Cues).

% 修理には二日かかります → The repair takes two days.
definiteness(situation, noun(_, Traits, Cues), referential, def, []) :-
    memberchk(topic, Cues), memberchk(polite, Cues), memberchk(work, Traits), unmodified(Cues),
    \+ any_of([existential, habitual], Cues), \+ memberchk(bare, Traits).

% 参加者の名簿, 遅れた理由 → the list of participants, the reason. What it is of picks it out.
definiteness(situation, noun(_, Traits, Cues), referential, def, []) :-
    memberchk('one-of-each', Traits), described(Cues), \+ any_of([existential, adjective, negative], Cues),
    \+ ( obtained(Cues), \+ memberchk(past, Cues) ).

% 面接の時に, 調査の件 → at the interview, the matter of the survey. One dates and names things by what is known.
definiteness(situation, noun(_, Traits, Cues), referential, def, []) :-
    ( memberchk(role('の時'), Cues) -> memberchk(past, Cues) ; memberchk(modifies(Head), Cues), has(Head, matter) ),
    ( matter(Traits) -> true ; memberchk(rule, Traits) ), \+ memberchk(bare, Traits), \+ memberchk(adjective, Cues).

% 支店の売上, 町内会の掃除 → of the branch, of the neighborhood association. Both know the bodies that they belong to.
definiteness(situation, noun(_, Traits, Cues), referential, def, []) :-
    memberchk(modifier, Cues), memberchk(organisation, Traits), unmodified(Cues), \+ memberchk(bare, Traits),
    \+ any_of([head_is(agent), head_is(quantity), coordinated], Cues), \+ memberchk(pl, Traits).

% 撮影の日程, 新人の歓迎会 → the date of the shoot, the new employee's welcome party
definiteness(situation, noun(_, Traits, Cues), referential, def, []) :-
    memberchk(modifies(Head), Cues), unmodified(Cues), \+ any_of([bare, poss], Traits),
    (   any_of([event, activity], Traits) -> has(Head, 'fixes-event'), \+ memberchk(uncountable, Traits)
    ;   any_of([occupation, rank], Traits), has(Head, 'of-one-person')
    ).

% お客様との約束, お客様のところへ → the appointment with the customer. One meets one at a time.
definiteness(situation, noun(_, Traits, Cues), referential, def, []) :- visited(Traits, Cues).

% 記念日に, 冬休みに → on the anniversary, in den Winterferien. A day that has a name is one on the calendar.
definiteness(situation, noun(_, Traits, Cues), referential, def, []) :-
    memberchk(role(time), Cues), memberchk('on-the-calendar', Traits), \+ any_of([adjective, habitual], Cues).

% 届いた荷物を開ける → the parcel that came. What has happened to it picks it out.
definiteness(situation, noun(_, Traits, Cues), referential, def, []) :-
    memberchk(relative(past), Cues), any_of([artifact, plan], Traits), \+ obtained(Cues),
    \+ any_of([existential, characterised], Cues).

% 許可は不要です → No permit is needed.
definiteness(existential, noun(_, _, Cues), _, indef, []) :-
    strategy(combined), memberchk(subject_of(Word), Cues), has(Word, 'hypothetical'), unmodified(Cues).

exemplifies(Cues) :- memberchk(example, Cues), !.
exemplifies(Cues) :- memberchk(coordinated, Cues), any_of([mark('など'), open_list], Cues).

visited(Traits, Cues) :-
    memberchk(patron, Traits), unmodified(Cues), \+ any_of([habitual, coordinated], Cues),
    ( memberchk(oblique, Cues) -> memberchk(predicate_class(motion), Cues) ; memberchk(head_is(meeting), Cues) ).

tells_state(Cues) :- any_of([operator(progressive), operator(resultative), negative], Cues), !.
tells_state(Cues) :- memberchk(polite, Cues), memberchk(subject_of(Verb), Cues), has(Verb, state).

supposed(Cues) :- memberchk(existential, Cues), ( link(if) ; link(when) ), !.

% Something that is dealt with at work.
matter(Traits) :- any_of([work, meeting, trip, document, plan, price, money], Traits).
