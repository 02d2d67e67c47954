% number(+Step, +Phrase, +Reference-Choice, -Number, -Scores): the steps that choose singular or plural.

number(equivalent, noun(_, _, Cues), _, Number, []) :- memberchk(given_number(Number), Cues).

% はさみ → scissors; 両親 → Eltern
number(plural_only, noun(_, Traits, _), _, plural, []) :- memberchk(plural_only, Traits).

% 椅子が三つ → three chairs
number(numeral, noun(_, _, Cues), _, Number, []) :-
    memberchk(numeral(Value), Cues), ( Value =:= 1 -> Number = singular ; Number = plural ).

% たくさんの情報 → a lot of information, but viele Informationen
number(countability, noun(_, Traits, _), _, singular, []) :- memberchk(uncountable, Traits).
% 十分な経験 → enough experience
number(countability, noun(_, Traits, Cues), _, singular, []) :-
    memberchk(either, Traits), \+ any_of([pl, new], Traits),
    memberchk(determiner_is('amount-of'), Cues).

% 人口が多い → The population is large. An amount is one, however much it is.
number(countability, noun(_, Traits, Cues), _, singular, []) :-
    memberchk(quantity, Traits), \+ memberchk(pl, Traits),
    ( subject_of_a('many-or-few', Cues) -> true ; goes_with_a('many-or-few', Cues) ).

% 映画でも見ませんか → a movie
number(stated, noun(_, Traits, Cues), _, singular, []) :- suggested(Cues), \+ memberchk(pl, Traits).

% 学生たち, 多くの国; 各部屋
number(stated, noun(_, _, Cues), _, plural, []) :- any_of([plural_suffix, determiner_is(pl)], Cues), \+ whole(Cues).
number(stated, noun(_, _, Cues), _, singular, []) :- memberchk(determiner_is(sg), Cues).

% あの人 → that person. Of people who are pointed out, several would be あの人たち.
number(stated, noun(_, Traits, Cues), _, singular, []) :-
    strategy(combined), memberchk(determiner_is(demonstrative), Cues), memberchk(light, Traits),
    memberchk(person, Traits).

% 猫が好きだ → I like cats; ケーキが好きだ → I like cake.
number(generic, noun(_, Traits, _), generic-_, Number, []) :-
    (   ( memberchk(countable, Traits), \+ memberchk(season, Traits) ; memberchk(pl, Traits) ) -> Number = plural
    ;   Number = singular
    ).

% 会社 → the company
number(unique_in_domain, noun(Word, _, _), _, singular, []) :- unique(Word).

% 社員 → the employees
number(domain, noun(Word, _, Cues), Reference-_, plural, []) :-
    several(Word), Reference \== ascriptive,
    \+ any_of([determiner_is(demonstrative), relative(past), existential], Cues).

number(domain, noun(_, Traits, Cues), _-def, singular, []) :- honoured(Traits, Cues).

number(domain, noun(_, Traits, Cues), _-def, plural, []) :-
    addressed_group(Traits, Cues), \+ memberchk(determiner(_), Cues).

% 伺う日を決める → set the day
number(domain, noun(_, Traits, Cues), _-def, singular, []) :-
    memberchk(day, Traits), memberchk(relative(_), Cues), \+ memberchk(habitual, Cues).

% 案が二つあります。この案は… → these plans
number(mentioned_before, noun(Word, Traits, Cues), referential-Choice, Number, []) :-
    Choice \== indef, mentioned(Word, Number), \+ memberchk(day, Traits),
    % Of several places that were named, one goes to one.
    \+ ( Number == plural, memberchk(place, Traits), any_of([role('で'), role('に')], Cues) ).

% 二人は学生です → The two are students; but 私たちは家族です → We are a family.
number(copula_agreement, noun(_, Traits, Cues), _, Number, []) :-
    memberchk(agrees(Subject), Cues),
    (   any_of([group, organisation, collective], Traits) -> Number = singular
    ;   any_of([abstract, money], Traits), \+ memberchk(time, Traits), \+ memberchk(adjective, Cues)
    ->  Number = singular
    ;   Number = Subject
    ),
    % これは靴です: the subject has no number of its own to pass on.
    \+ ( Number == singular, memberchk(pl, Traits), memberchk(clothing, Traits) ).

% 彼らは鞄を忘れた → They forgot their bags.
number(one_each, noun(_, Traits, Cues), _-possessed(pronoun(_, plural, [])), plural, []) :-
    any_of([body, clothing, container], Traits), \+ memberchk(subject, Cues).

number(clues, Phrase, Reference-Choice, Number, Scores) :- number_by_clues(Phrase, Reference, Choice, Number, Scores).

number(default, _, _, singular, []).

% ケーキを全部食べた: all of one thing.
whole(Cues) :-
    memberchk(determiner('すべて'), Cues), memberchk(determiner_is(demonstrative), Cues),
    \+ memberchk(plural_suffix, Cues).
