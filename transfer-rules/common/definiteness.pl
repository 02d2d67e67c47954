% definiteness(+Step, +Phrase, +Reference, -Choice, -Scores): the steps that choose an article.

% 皆 → alle Mitarbeiter. A transfer rule has fixed it.
% ご住所をお願いします → Your address, please. A rule that asks for a definite noun leaves room for its plain owner.
definiteness(equivalent, Phrase, Reference, Choice, []) :-
    Phrase = noun(_, _, Cues), memberchk(given_definiteness(Given), Cues),
    ( Given == def, plain_owner(Phrase, Reference, Owner) -> Choice = possessed(Owner) ; Choice = Given ).

% 彼の鍵 → his key
definiteness(stated_possessor, noun(_, _, Cues), _, def, []) :-
    memberchk(possessor, Cues),
    % 使える市の制度がある → There is a program of the city that we can use.
    \+ ( introduces(Cues), memberchk(genitive(noun), Cues), memberchk(relative(_), Cues) ).

% この部屋, 同じ日, 次の電車, 一番高い山, 三番目の角
definiteness(forcing_modifier, noun(_, _, Cues), _, def, []) :-
    any_of([determiner_is(def), superlative, ordinal], Cues).

% 正しい答え, 主な理由 → the right answer, the main reason
definiteness(forcing_modifier, noun(_, Traits, Cues), _, def, []) :-
    strategy(combined), memberchk(adjective(Word), Cues), has(Word, 'leaves-one'), \+ memberchk(uncountable, Traits),
    \+ any_of([existential, determined, numeral(_)], Cues).

% いつも使う道, 最初に会った人 → the way I always take, the person I met first
definiteness(forcing_modifier, noun(_, _, Cues), _, def, []) :-
    strategy(combined), memberchk(singled_out, Cues), \+ any_of([existential, determined, role(predicate)], Cues).

% すべての窓を閉めた → I closed all the windows; but すべての鳥は卵を産む → All birds lay eggs.
definiteness(quantifier, noun(_, Traits, Cues), _, def, []) :-
    memberchk(determiner('すべて'), Cues), \+ memberchk(light, Traits),
    \+ ( memberchk(topic, Cues), memberchk(nonpast, Cues), \+ described(Cues) ).
% 他の二人 → the other two
definiteness(quantifier, noun(_, _, Cues), _, def, []) :-
    memberchk(determiner('他の'), Cues), memberchk(numeral(_), Cues), \+ memberchk(floating_numeral(_), Cues).

% 映画でも見ませんか → a movie
definiteness(quantifier, noun(_, Traits, Cues), _, indef, []) :- suggested(Cues), \+ memberchk(bare, Traits).

% そんな話, 多くの店, ある町
definiteness(quantifier, noun(Word, _, Cues), _, indef, []) :-
    any_of([determined, determiner('ある'), determiner('他の'), determiner('別の')], Cues),
    % 他のメンバー → the other members
    \+ ( several(Word), memberchk(determiner('他の'), Cues) ).

% 学校へ行く → go to school; but 新しい学校 → a new school
definiteness(bare_noun, noun(_, Traits, Cues), Reference, bare, []) :-
    memberchk(bare, Traits), \+ usually_definite(Cues), unmodified(Cues), \+ memberchk(plural_suffix, Cues),
    \+ memberchk(compound, Cues),
    \+ ( memberchk(countable, Traits), memberchk(place, Traits), Reference == ascriptive ),
    \+ ( memberchk(institution, Traits), ( Reference == ascriptive ; introduces(Cues) ) ).

% これは昨日届いた荷物です → This is the parcel that came yesterday; ここが町の中心です. The copula equates.
definiteness(ascriptive, noun(_, Traits, Cues), ascriptive, def, []) :-
    strategy(combined), \+ memberchk(adjective, Cues), \+ memberchk(numeral(_), Cues),
    (   any_of([characterised, equipped, potential_modifier], Cues) -> fail
    ;   memberchk(bookable, Traits), any_of([adjective, relative(nonpast)], Cues) -> fail
    ;   any_of([relative(past), definite_subject_in_modifier], Cues) -> true
    ;   memberchk(specified, Cues), ( link(main) ; link(question) ), \+ memberchk(negative, Cues),
        \+ any_of([person, feeling], Traits)
    ->  true
    ;   any_of([season, weather], Traits), unmodified(Cues) -> fail
    ;   usually_definite(Cues) -> true
    ;   any_of([unique, the], Traits) -> ( described(Cues) -> true ; any_of([rank, celestial, position], Traits) )
    ;   memberchk(definite_modifier, Cues), \+ any_of([person, trip, bookable], Traits)
    ).
% 姉は先生です → My sister is a teacher.
definiteness(ascriptive, _, ascriptive, indef, []).

definiteness(generic, _, generic, generic, []).

% 午後に会議があります → I have a meeting in the afternoon. It is introduced, even if it is unique in the domain.
definiteness(existential, noun(_, _, Cues), _, indef, []) :- introduces(Cues).

% 海が見える席はいかがですか, 犬と入れる店はありますか → a seat, a restaurant. Any that fits will do.
definiteness(existential, noun(_, _, Cues), _, indef, []) :-
    strategy(combined), any_of([relative(nonpast), postpositional], Cues), memberchk(topic, Cues),
    \+ any_of([determined, determiner(_)], Cues),
    ( speech_act(propose) -> true ; memberchk(existential, Cues), \+ context(wh), any_of([question, negative], Cues) ).

% 庭のある宿を調べます → an inn with a garden. One looks for any that fits.
definiteness(existential, noun(_, Traits, Cues), _, indef, []) :-
    strategy(combined), memberchk(object_of(Verb), Cues), has(Verb, 'looks-for'), any_of([place, organisation], Traits),
    any_of([relative(nonpast), postpositional], Cues), \+ any_of([determined, determiner(_)], Cues).

% 行く理由がない → I have no reason to go.
definiteness(existential, noun(_, _, Cues), _, indef, []) :-
    strategy(combined), memberchk(content(_), Cues), memberchk(existential, Cues), memberchk(negative, Cues).

% 仕事が入った → Work came up.
definiteness(existential, noun(_, _, Cues), _, indef, []) :-
    strategy(combined), subject_of_a('comes-up', Cues), memberchk(predicate_class(schedule), Cues),
    \+ memberchk(topic, Cues).

% 10分前には → ten minutes in advance. A measure refers to nothing.
definiteness(numeral, noun(_, Traits, Cues), _, indef, []) :-
    memberchk(numeral(_), Cues), memberchk(period, Traits), memberchk(oblique, Cues), \+ memberchk(determined, Cues).

% 会議に出ます → I will attend the meeting; but 新しい会社 is not the one that both know.
definiteness(unique_in_domain, noun(Word, _, Cues), _, def, []) :-
    ( unique(Word) -> true ; several(Word) ), \+ memberchk(numeral(_), Cues),
    \+ ( strategy(combined), another_of_its_kind(Word, Cues) ).

% 時間が決まる, 場所を変更する: what is settled or changed is that of the appointment at hand.
definiteness(unique_in_domain, noun(_, Traits, Cues), _, def, []) :-
    strategy(combined), ( memberchk(subject_of(Verb), Cues) -> true ; memberchk(object_of(Verb), Cues) ),
    has(Verb, 'fixes-matter'),
    any_of([time, place, plan, event, art], Traits), \+ memberchk(poss, Traits),
    \+ any_of([adjective, numeral(_)], Cues).

% 登録が完了しました → The registration is complete. What ends is known to have begun.
definiteness(unique_in_domain, noun(_, Traits, Cues), _, def, []) :-
    strategy(combined), memberchk(subject_of(Verb), Cues), has(Verb, concludes), \+ memberchk(poss, Traits),
    \+ any_of([adjective, numeral(_)], Cues).

% 時間はそのままです → The time is unchanged.
definiteness(unique_in_domain, noun(Word, _, Cues), _, def, []) :-
    strategy(combined), has(Word, 'of-appointment'), memberchk(topic, Cues),
    any_of([polite, question], Cues), \+ memberchk(existential, Cues), \+ memberchk(adjective, Cues).

% 試験どうだった → How was the exam?
definiteness(unique_in_domain, noun(_, Traits, Cues), _, def, []) :-
    strategy(combined), memberchk(subject, Cues), memberchk(predicate(copula), Cues), memberchk(past, Cues),
    context(wh), \+ memberchk(poss, Traits), \+ memberchk(bare, Traits).

% お客様が到着されました: respect is for someone in particular.
definiteness(unique_in_domain, noun(_, Traits, Cues), _, def, []) :- honoured(Traits, Cues).

% 明日の約束ですが → About the appointment tomorrow, …
definiteness(forcing_modifier, noun(_, _, Cues), _, def, []) :- memberchk(role('のことですが'), Cues).

% 本を買った。本は高かった。 → … The book was expensive.
definiteness(mentioned_before, Phrase, _, def, []) :-
    Phrase = noun(Word, _, _), mentioned(Word, _), ( strategy(combined) -> points_back(Phrase) ; true ).

% 検診の日 → the day of the checkup
definiteness(forcing_modifier, noun(Word, Traits, Cues), _, def, []) :-
    strategy(combined), memberchk(genitive(noun), Cues), \+ any_of([adjective, existential], Cues),
    ( memberchk(day, Traits) -> true ; Word == '時間', memberchk(object, Cues) ).

% 私の好きな魚は鮭だ, あそこに立っている人が店長だ: what is identified is definite.
definiteness(unique_noun, noun(_, _, Cues), referential, def, []) :-
    strategy(combined), memberchk(subject, Cues),
    (   memberchk(predicate(copula), Cues) -> any_of([definite_subject_in_modifier, ongoing_modifier], Cues)
    ;   memberchk(topic, Cues), memberchk(relative(past), Cues), memberchk(definite_subject_in_modifier, Cues)
    ).

% 先ほど送ったメールを見てください → the email I sent
definiteness(unique_noun, noun(_, _, Cues), referential, def, []) :-
    strategy(combined), memberchk(relative(past), Cues), memberchk(definite_subject_in_modifier, Cues),
    \+ any_of([existential, numeral(_)], Cues), any_of([polite, command], Cues).

% 返事をしていない人に送ってください → to the people who have not replied
definiteness(unique_noun, noun(_, Traits, Cues), referential, def, []) :- addressed_group(Traits, Cues).

% 11月の講習 → the course in November; 課長に話す → tell the section manager
definiteness(unique_noun, noun(_, Traits, Cues), referential, def, []) :-
    strategy(combined),
    (   memberchk(genitive(time), Cues) -> any_of([meeting, plan, period, time, study], Traits)
    ;   memberchk(rank, Traits), unmodified(Cues), \+ memberchk(plural_suffix, Cues),
        any_of([polite, command, operator(undertake)], Cues)
    ).

% 三人の客 → three guests
definiteness(numeral, noun(_, _, Cues), _, indef, []) :- memberchk(numeral(_), Cues).

% 太陽 → the sun; but 冷たい風 → a cold wind
definiteness(unique_noun, noun(_, Traits, Cues), _, def, []) :-
    (   memberchk(the, Traits) -> \+ memberchk(predicate_class(acquire), Cues),
        \+ memberchk(predicate_class(possess), Cues)
    ;   memberchk(unique, Traits), strategy(bond)
    ),
    \+ memberchk(adjective, Cues).

% 駅で会った人, 旅行の目的: the phrase is restrictively described.
definiteness(restricted, noun(_, _, Cues), _, def, []) :- described(Cues).

definiteness(clues, Phrase, _, Choice, Scores) :- reference_by_clues(Phrase, Choice, Scores).

definiteness(default, _, _, indef, []).

plain_owner(Phrase, Reference, Owner) :-
    strategy(combined), Phrase = noun(_, Traits, Cues), \+ memberchk(possessor, Cues),
    (   memberchk(honorific, Cues) -> Step = in_group, \+ ( speaker(customer), memberchk(particulars, Traits) )
    ;   Step = belonging
    ),
    definiteness(Step, Phrase, Reference, possessed(Owner), _), !.

% 新しい会社, 運送会社, 会議を設定する
another_of_its_kind(_, Cues) :- any_of([adjective, predicate_class(create)], Cues), !.
another_of_its_kind(Word, Cues) :- memberchk(compound, Cues), has(Word, organisation), !.
another_of_its_kind(_, Cues) :- ( member(object_of(Act), Cues) ; member(modifies(Act), Cues) ), has(Act, 'sets-up'), !.

suggested(Cues) :-
    strategy(combined), memberchk(mark('でも'), Cues), memberchk(object, Cues), \+ memberchk(determined, Cues).

addressed_group(Traits, Cues) :-
    strategy(combined), memberchk(light, Traits), memberchk(person, Traits), memberchk(relative(nonpast), Cues),
    memberchk(role('に'), Cues), any_of([predicate_class(give), predicate_class(speech)], Cues),
    any_of([polite, command], Cues).

honoured(Traits, Cues) :-
    strategy(combined), register(honorific), memberchk(subject, Cues), any_of([associate, occupation, rank], Traits),
    \+ memberchk(poss, Traits), \+ any_of([numeral(_), plural_suffix, determined], Cues).

introduces(Cues) :- memberchk(existential, Cues), memberchk(role('が'), Cues),
    % 出口がどこにあるか asks where, and takes for granted that there is one.
    \+ ( strategy(combined), memberchk(located_by_question, Cues) ),
    % 変更はありませんか asks whether there is any.
    (   memberchk(topic, Cues)
    ->  any_of([question, negative], Cues), \+ memberchk(subject_of('いる'), Cues), \+ context(wh), \+ described(Cues)
    ;   true
    ).

% The same word need not be the same thing: a mass, a light noun, a newly described or newly counted one.
points_back(noun(Word, Traits, Cues)) :-
    \+ mentioned_as_possessed(Word), \+ any_of([uncountable, light], Traits),
    \+ ( memberchk(kin, Traits), memberchk(poss, Traits) ),
    (   memberchk(topic, Cues) -> true
    ;   \+ any_of([numeral(_), adjective, relative(nonpast), characterised, habitual, predicate_class(possess)], Cues),
        \+ object_of_a(covets, Cues), \+ any_of([new, time], Traits), \+ seldom_definite(Cues)
    ),
    \+ ( memberchk(period, Traits), memberchk(numeral(1), Cues) ).
