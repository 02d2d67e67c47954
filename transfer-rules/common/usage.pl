% What translators did with this noun among these cues, where the corpus has it and they mostly agree.

% 電車を待つ → wait for the train; 冗談を言う → tell a joke; 鳥は飛ぶ → Birds fly.
definiteness(usage, Phrase, _, Choice, []) :- agreed_usage(Phrase, Outcome), usual_choice(Outcome, Phrase, Choice).

% 花を植える → plant flowers
number(usage, Phrase, _-Choice, Number, []) :-
    ( Choice == indef ; Choice == generic ; Choice == bare ),
    agreed_usage(Phrase, Outcome), Outcome \== definite, !,
    ( Outcome == plural -> Number = plural ; Number = singular ).

agreed_usage(noun(_, _, Cues), Outcome) :- memberchk(usage(Outcome, Percent), Cues), Percent >= 38.

usual_choice(definite, _, def).
usual_choice(indefinite, _, indef).
usual_choice(plural, noun(_, _, Cues), Choice) :- 
    ( speaks_of_class(Cues) -> Choice = generic ; known_topic(Cues) -> Choice = def ; Choice = indef ).
% 授業で → in class. That a countable noun goes bare is a habit of English alone.
usual_choice(mass, noun(_, Traits, Cues), Choice) :-
    (   memberchk(countable, Traits) -> target(en), unmodified(Cues), memberchk(oblique, Cues),
        \+ any_of([person, trip, meeting, room, unique], Traits), memberchk(usage(_, Percent), Cues), Percent >= 55,
        Choice = bare
    ;   speaks_of_class(Cues) -> Choice = generic
    ;   known_topic(Cues) -> Choice = def
    ;   Choice = indef
    ).

% これが答えだ, 夏の間: firm usage also overrules the steps for complements and bare nouns.
usually_definite(Cues) :- strategy(combined), memberchk(usage(definite, Percent), Cues), Percent >= 60.

% 花を植えた。花を見る: where the article is rare, the word is said again of the kind, not of the same things.
seldom_definite(Cues) :- memberchk(definite_share(Percent), Cues), Percent < 15, \+ memberchk(past, Cues).

speaks_of_class(Cues) :- memberchk(topic, Cues), memberchk(nonpast, Cues), \+ known_topic(Cues).

% 切符は私が買います, 荷物はまだ届いていない: what is said of one occasion is said of things that both know.
known_topic(Cues) :-
    memberchk(topic, Cues), \+ memberchk(habitual, Cues),
    (   any_of([dated, adverb('まだ'), adverb('もう'), operator(resultative), operator(undertake),
            predicate_class(schedule)], Cues)
    ->  true
    ;   any_of([polite, command], Cues), memberchk(object, Cues), \+ memberchk(negative, Cues),
        \+ memberchk(question, Cues)
    ).

% 机を片づけた → I tidied my desk. Usage can make a trigger noun, or speak against one.
usually_possessed(Cues) :- strategy(combined), memberchk(usually_possessed(Percent), Cues), Percent >= 67.

seldom_possessed(Traits, Cues) :-
    strategy(combined), memberchk(usually_possessed(Percent), Cues),
    (   memberchk(kin, Traits)
    ->  Percent < 20, \+ any_of([subject_is(human_noun), coordinated], Cues),
        \+ any_of([parent, sibling, spouse], Traits), \+ ( memberchk(offspring, Traits), memberchk(modifier, Cues) )
    ;   Percent < 53
    ).
