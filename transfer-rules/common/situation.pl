% What the situation of a dialogue settles. The papers and the usage model know written sentences, where a new noun is
% new to the reader too. People who work together mostly speak of things that both have in mind.

% 銀行などの会社, 雑誌などを置く → banks, magazines. An example is no particular one.
definiteness(example, noun(_, Traits, Cues), _, indef, []) :-
    exemplifies(Cues), \+ any_of([the, kin, body, poss, information, attribute, time], Traits),
    \+ any_of([honorific, relative(past), genitive(_)], Cues).

% 学生の頃は → as a student
definiteness(example, noun(_, Traits, Cues), _, indef, []) :- memberchk(role('の時'), Cues), memberchk(person, Traits).

% 支社に連絡します → I'll contact our branch office.
definiteness(belonging, noun(_, Traits, Cues), referential, possessed(pronoun(1, plural, [])), []) :-
    memberchk('of-the-firm', Traits), any_of([object, oblique], Cues), unowned(Traits, Cues),
    \+ any_of([question, command, honorific, named], Cues), \+ link(relative),
    \+ any_of([subject_is(hearer), subject_is(third_person), subject_is(human_noun)], Cues).

% 会員番号を伺えますか → May I ask for your membership number? One asks for what the hearer alone knows.
definiteness(belonging, noun(_, Traits, Cues), referential, possessed(pronoun(2, singular, [])), []) :-
    memberchk(customers, Traits), object_of_a(learns, Cues), register(humble), memberchk(question, Cues),
    unowned(Traits, Cues).

% パソコンが壊れた → My computer broke; 鞄を取ってきます → I'll get my bag.
definiteness(belonging, noun(_, Traits, Cues), referential, possessed(Owner), []) :-
    (   memberchk('at-hand', Traits), unowned(Traits, Cues) -> true
    ;   memberchk(object_of(Verb), Cues), has(Verb, fetches), memberchk(poss, Traits), slot_free(Traits, Cues)
    ),
    \+ any_of([compound, role('で')], Cues),
    (   memberchk(modifies(Head), Cues) -> has(Head, 'state-of-thing'), deictic_owner(Traits, Cues, Owner)
    ;   memberchk(subject, Cues) -> memberchk(role('が'), Cues), \+ memberchk(topic, Cues),
        \+ memberchk(predicate(copula), Cues), \+ link(relative), deictic_owner(Traits, Cues, Owner)
    ;   subject(Subject), can_own(Subject, Traits), antecedent(Subject, Cues, Owner)
    ).

% 予約を取り消したい → I would like to cancel my reservation. One changes one's own.
definiteness(belonging, noun(_, Traits, Cues), referential, possessed(pronoun(1, singular, [])), []) :-
    memberchk(order, Traits), object_of_a(settles, Cues), wished(Cues),
    \+ speaker(staff), subject(person(1, _, _, _)), \+ any_of([honorific, determined, relative(_), numeral(_)], Cues).

% 子供が熱を出しました → My child has a fever. One reports on one's own.
definiteness(belonging, noun(_, Traits, Cues), referential, possessed(pronoun(1, singular, [])), []) :-
    memberchk(role, Traits), memberchk(subject_of(Verb), Cues), has(Verb, 'happens-to-kin'), unowned(Traits, Cues),
    \+ any_of([topic, question, honorific], Cues), \+ link(relative).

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
    memberchk(object_of(Verb), Cues), has(Verb, settles), matter(Traits), \+ memberchk(adjective, Cues).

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

% 銀行などの会社 → companies such as banks; but サウナなどの設備 → facilities such as a sauna
number(situation, noun(_, Traits, Cues), _-indef, Number, []) :-
    exemplifies(Cues), memberchk(countable, Traits),
    ( facility(Traits, Cues) -> Number = singular ; Number = plural ).

% お客様から電話がありました → a call from a customer; 友達の結婚式 → a friend's wedding
number(situation, noun(_, Traits, Cues), _, singular, []) :-
    memberchk(associate, Traits), \+ any_of([habitual, coordinated], Cues),
    (   memberchk(modifies(Head), Cues) -> has(Head, 'of-one-person')
    ;   memberchk(role('から'), Cues) -> \+ any_of([topic, modifier], Cues)
    ;   memberchk(polite, Cues), memberchk(past, Cues), memberchk(role('を'), Cues)
    ).

% 質問があれば → if you have any questions
number(situation, noun(_, Traits, Cues), _-indef, plural, []) :-
    memberchk('comes-in-sets', Traits), supposed(Cues).

% あちこちに花がある, 店や宿がたくさんある: there are many.
number(situation, noun(_, Traits, Cues), _-indef, plural, []) :-
    memberchk(countable, Traits), any_of([subject, object], Cues), member(adverb(Word), Cues), has(Word, multiplies).

% その条件で → on those conditions
number(situation, noun(_, Traits, Cues), _-def, plural, []) :-
    memberchk('taken-together', Traits), memberchk(determiner_is(demonstrative), Cues).

exemplifies(Cues) :- memberchk(example, Cues), !.
exemplifies(Cues) :- memberchk(coordinated, Cues), any_of([mark('など'), open_list], Cues).

% What a place has, it has one of.
facility(Traits, Cues) :-
    any_of([place, vehicle, machine], Traits), \+ any_of([head_is(building), head_is(agent)], Cues),
    any_of([example, equipment, existential], Cues), \+ any_of([pl, 'often-pl'], Traits).

tells_state(Cues) :- any_of([operator(progressive), operator(resultative), negative], Cues), !.
tells_state(Cues) :- memberchk(polite, Cues), memberchk(subject_of(Verb), Cues), has(Verb, state).

supposed(Cues) :- memberchk(existential, Cues), ( link(if) ; link(when) ), !.

unowned(Traits, Cues) :- slot_free(Traits, Cues), \+ any_of([existential, determiner(_)], Cues), \+ obtained(Cues).

% Something that is dealt with at work.
matter(Traits) :- any_of([work, meeting, trip, document, plan, price, money], Traits).
