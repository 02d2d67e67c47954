% article(+Choice, +Phrase, +Number, -Article-Reason): where German departs from the plain article.

% 姉は教師です → Meine Schwester ist Lehrer(in); but ein guter Lehrer.
article(indef, noun(_, Traits, Cues), singular, bare-profession) :-
    any_of([occupation, rank, national], Traits), unmodified(Cues), reference(complement, noun(_, Traits, Cues), _).

% ギターを習う → Gitarre lernen
article(_, noun(_, Traits, Cues), singular, bare-instrument) :-
    memberchk(instrument, Traits), unmodified(Cues), \+ memberchk(possessor, Cues),
    object_of_a(practises, Cues).

% 食事の後で → nach dem Essen; 東の方に → im Osten von …
article(Choice, noun(_, Traits, Cues), singular, def-abstract_noun) :-
    Choice \== def, strategy(combined), \+ memberchk(numeral(_), Cues), \+ memberchk(adjective, Cues),
    (   any_of([role('の前'), role('の後'), role('の間')], Cues) -> any_of([meal, work, study, sport], Traits)
    ;   memberchk(position, Traits), described(Cues)
    ).

number(countability, noun(_, Traits, Cues), _, singular, []) :-
    memberchk(meal, Traits), any_of([role('の前'), role('の後')], Cues).

% 天気がよければ → wenn das Wetter schön ist. English usage may leave such a noun bare.
article(Choice, noun(_, Traits, Cues), singular, def-unique_noun) :-
    ( Choice == generic ; Choice == indef ), strategy(combined), memberchk(unique, Traits),
    memberchk(uncountable, Traits),
    memberchk(subject, Cues), unmodified(Cues), \+ memberchk(existential, Cues).

% 経営陣に見せる → der Geschäftsleitung zeigen. A body of people has its article in every role.
article(Choice, noun(_, Traits, Cues), singular, def-unique_noun) :-
    ( Choice == generic ; Choice == indef ), strategy(combined), memberchk(uncountable, Traits),
    memberchk(unique, Traits), memberchk(agent, Traits), \+ memberchk(adjective, Cues).

% 休暇は終わった → Der Urlaub ist zu Ende. What goes bare as an object does not as a subject.
article(bare, noun(_, Traits, Cues), singular, def-abstract_noun) :-
    strategy(combined), memberchk(subject, Cues), \+ memberchk(existential, Cues),
    any_of([period, event, study], Traits),
    any_of([past, predicate_class(change)], Cues).

% あそこにいる人は誰ですか → Wer ist die Person, die dort ist?
article(indef, noun(_, _, Cues), _, def-restricted) :-
    strategy(combined), \+ memberchk(numeral(_), Cues),
    memberchk(relative(_), Cues), memberchk(subject, Cues), memberchk(predicate(copula), Cues),
    memberchk(question, Cues), \+ speech_act(propose).

% ひどい天気！ → Schreckliches Wetter!
article(def, noun(_, _, Cues), _, indef-exclamation) :-
    strategy(combined), memberchk(role(''), Cues), memberchk(adjective, Cues),
    \+ any_of([predicate(_), topic, determiner(_), possessor], Cues),
    \+ described(Cues).

% 台所として → als Küche
article(def, noun(_, _, Cues), singular, bare-role) :-
    memberchk(role('として'), Cues), unmodified(Cues), \+ memberchk(possessor, Cues).

% 春になる → Es wird Frühling.
article(indef, noun(_, Traits, Cues), singular, bare-season) :-
    memberchk(season, Traits), unmodified(Cues), any_of([role(predicate), goes_with('なる')], Cues).

% 唯一の道 → der einzige Weg
article(indef, noun(_, _, Cues), _, def-forcing_modifier) :-
    memberchk(adjective(Word), Cues), has(Word, 'one-and-only').

% 研究を終えた → beendete die Forschung. What English counts as a mass is one particular thing here.
article(Choice, noun(_, Traits, Cues), singular, def-abstract_noun) :-
    ( Choice == generic ; Choice == indef ), strategy(combined), memberchk(role('を'), Cues),
    memberchk(uncountable, Traits), any_of([activity, event, illness, quantity, artifact], Traits),
    \+ any_of([bare, sport], Traits),
    unmodified(Cues), memberchk(object_of(Verb), Cues),
    has(Verb, handles).

% その傘 → der Schirm, but その日 → dieser Tag
determiner_word('その', none).
% あの店 → dieser Laden; この店とあの店 → dieser Laden und jener Laden
determiner_word('あの', Word) :- ( entry('この', det, _, _, _) -> Word = jen ; Word = dies ).
% 水を少し → ein wenig Wasser
determiner_word('少し', 'ein wenig').

article(def, noun(_, Traits, Cues), _, pointing(dies)-forcing_modifier) :-
    memberchk(determiner('その'), Cues), points_out(Traits, Cues).

% 都市の発展 → die Entwicklung der Stadt, where English may say "development of the city".
article(Choice, Phrase, singular, def-abstract_noun) :-
    ( Choice == generic ; Choice == indef ), strategy(combined), Phrase = noun(_, Traits, Cues),
    any_of([genitive(noun), genitive(name)], Cues), memberchk(abstract, Traits), mass_or_plural(Phrase, singular),
    \+ any_of([existential, role(predicate), predicate_class(possess), adjective], Cues).

% 人生は短い → Das Leben ist kurz; 朝食の後で → nach dem Frühstück. German abstracts keep the article.
article(Choice, Phrase, singular, def-abstract_noun) :-
    ( Choice == generic ; Choice == indef ), strategy(combined), Phrase = noun(_, Traits, Cues),
    (   memberchk(the, Traits) -> Choice == generic
    ;   mass_or_plural(Phrase, singular), unmodified(Cues), \+ any_of([bare, feeling, language, sport], Traits),
        \+ memberchk(existential, Cues),
        \+ memberchk(measured, Cues),
        (   any_of([meal, season], Traits) -> \+ any_of([object, role(predicate)], Cues)
        ;   memberchk(abstract, Traits), any_of([oblique, modifier], Cues),
            \+ any_of([role('で'), role('として'), goes_with('なる')], Cues)
        )
    ).
