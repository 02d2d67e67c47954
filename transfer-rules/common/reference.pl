% reference(+Step, +Phrase, -Reference): generic, referential or ascriptive (Bond, Ogura and Kawaoka).
% The paper's later levels overrule its earlier ones, so the cascade asks them last level first.

% 月は明るい → The moon is bright.
reference(unique_noun, noun(_, Traits, Cues), referential) :-
    memberchk(unique, Traits), \+ memberchk(role(predicate), Cues),
    % 銀行というのは: the flag is only a likelihood, and this is outright.
    \+ any_of([mark('というのは'), aimed_at, head_is(collective), head_is('of-kind'), measured], Cues).

% 鳥の種類 → kinds of birds. "N of NP", where N speaks of a whole class.
reference(of_kind, noun(_, _, Cues), generic) :- memberchk(head_is('of-kind'), Cues), \+ identified(Cues).

% 羊の群れ → a flock of sheep; 水を一杯 → a glass of water. This の is no genitive.
reference(partitive, noun(_, _, Cues), generic) :- any_of([head_is(collective), measured], Cues), \+ identified(Cues).

% この犬, 二匹の犬
reference(determiner, noun(_, _, Cues), referential) :-
    (   any_of([determiner_is(def), superlative, ordinal], Cues) -> true
    ;   memberchk(numeral(_), Cues), \+ memberchk(role(predicate), Cues)
    ).

% 隣の犬 → the neighbour's dog
reference(genitive, noun(_, _, Cues), referential) :- memberchk(genitive(_), Cues).

% 学生向けの辞書 → a dictionary for students
reference(aimed_at, noun(_, _, Cues), generic) :- memberchk(aimed_at, Cues).

% 猫というのは気まぐれだ → Cats are moody.
reference(definition, noun(_, _, Cues), generic) :- memberchk(mark('というのは'), Cues).

% 昨日見た犬 → the dog I saw yesterday
reference(relative_clause, noun(_, _, Cues), referential) :- memberchk(relative(_), Cues).

% 医者の佐藤さん → Mr. Sato, a doctor
reference(apposition, noun(_, _, Cues), ascriptive) :- memberchk(appositive, Cues).

% 兄は医者だ → My brother is a doctor; 医者になる → become a doctor
reference(complement, noun(_, _, Cues), ascriptive) :-
    (   any_of([role(predicate), role('として')], Cues) -> true
    ;   memberchk(goes_with('なる'), Cues), any_of([role('に'), role('と')], Cues)
    ).

% 恐竜は絶滅した → Dinosaurs died out.
reference(kind_subject, noun(_, _, Cues), generic) :- memberchk(predicate_class(kind), Cues), memberchk(subject, Cues).

% 鯨は動物だ → Whales are animals. The complement stands above the subject in the hierarchy.
reference(is_a, noun(_, _, Cues), generic) :- memberchk(is_a_predicate, Cues).

% 猫が好きだ → I like cats.
reference(emotive_object, noun(_, Traits, Cues), generic) :-
    memberchk(object, Cues), memberchk(predicate_class(emotion), Cues),
    % One wants a cat, enjoyed the party, and loves one's mother.
    \+ object_of_a(covets, Cues), \+ memberchk(poss, Traits), \+ memberchk(determiner(_), Cues),
    ( strategy(combined) -> memberchk(predicate(adjective), Cues), \+ memberchk(the, Traits) ; true ).

reference(default, _, referential).

identified(Cues) :- any_of([determiner_is(def), possessor, relative(past), numeral(_)], Cues).
