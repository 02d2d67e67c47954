% article(+Choice, +Phrase, +Number, -Article-Reason): where English departs from the plain article.
% Article is def, indef, bare, word(Determiner) for an indefinite one, or pointing(Determiner) for a definite one.

% 質問はありますか → Do you have any questions? 水をください → Please give me some water.
article(indef, Phrase, Number, word(Word)-some_any) :-
    knows_countability, Phrase = noun(_, Traits, Cues),
    mass_or_plural(Phrase, Number), unmodified(Cues), \+ any_of([time, bare], Traits),
    \+ any_of([mark(_), coordinated], Cues),
    some_or_any(Traits, Cues, Number, Word).

% 春が好きだ → I like spring; ピアノが好きだ → I like the piano.
article(generic, noun(_, Traits, _), singular, def-fixed_article) :- memberchk(the, Traits).

% 議長に選ばれた → was elected chairperson. An office that one person holds goes bare.
article(_, noun(_, Traits, Cues), singular, bare-profession) :-
    memberchk(rank, Traits), unmodified(Cues), memberchk(role('に'), Cues), memberchk(goes_with(Verb), Cues),
    has(Verb, appoints).

% 今は夏だ → It is summer now.
article(indef, noun(_, Traits, Cues), singular, bare-season) :-
    memberchk(season, Traits), unmodified(Cues), memberchk(role(predicate), Cues).

% 取引のあるB社 → Company B, which …
article(_, noun(_, Traits, Cues), singular, bare-named_place) :-
    memberchk(labelled, Cues), any_of([organisation, place], Traits).

% その傘 → the umbrella, but その日 → that day. その mostly only points back, which "the" does too.
determiner_word('その', none).

article(def, noun(_, Traits, Cues), _, pointing(that)-forcing_modifier) :-
    memberchk(determiner('その'), Cues), points_out(Traits, Cues).

% 一週間かかる → It takes a week. "One" would stress the number.
transfer(np(_, Counter, [count(1, Counter, [])], Cues) ==> np(Qterm, Noun, Items)) :-
    memberchk(Counter, ['時間', '週間', 'か月', '年', '杯']), \+ memberchk(topic, Cues),
    entry(Counter, counter, Noun, _, _), !,
    Qterm = qterm(quant, _, _, _),
    cascade(Counter, Noun, [given_definiteness(indef)|Cues], Qterm, [], Items), note(expressed(1)).

% 何時間も待った → I waited for hours. The bare plural says that they are many.
transfer(np(_, Counter, [count(1, Counter, [vague(many)])], Cues) ==> np(Qterm, Noun, Items)) :-
    has(Counter, period), memberchk(role(extent), Cues), entry(Counter, counter, Noun, _, _), !,
    Qterm = qterm(quant, indef, plural, _), cascade(Counter, Noun, Cues, Qterm, [], Items), note(expressed(1)).

% 箱を一つ見つけた → I found a box. In a story, 一つ only brings the thing in, and so does 一人の before a subject.
transfer(np(Q, Word, Modifiers0, Cues) ==> Target) :-
    memberchk(numeral(1), Cues),
    (   memberchk(past, Cues)
    ;   memberchk(existential, Cues), \+ register(polite)
    ;   has(Word, person), memberchk(subject, Cues), memberchk(operator(progressive), Cues),
        \+ memberchk(floating_numeral(_), Cues)
    ),
    \+ any_of([mark(_), topic, negative, determiner(_), genitive(_)], Cues),
    selectchk(count(1, Counter, []), Modifiers0, Modifiers), Counter \== Word,
    has(Counter, classifier), \+ has(Counter, measure), has(Word, countable), !,
    transfer(np(Q, Word, Modifiers, Cues) ==> Target), note(expressed(1)).

some_or_any(Traits, Cues, Number, any) :-
    ( memberchk(object, Cues), memberchk(predicate_class(possess), Cues) ; memberchk(existential, Cues),
        memberchk(role('が'), Cues) ),
    ( any_of([question, negative], Cues) ; Number == plural, supposed(Cues) ), \+ context(wh),
    ( Number == plural -> true ; memberchk(concrete, Traits) ), !.
some_or_any(Traits, Cues, _, some) :-
    memberchk(object, Cues), memberchk(concrete, Traits), \+ any_of([negative, habitual, topic], Cues),
    (   object_of_a(covets, Cues) -> true
    ;   memberchk(command, Cues), any_of([predicate_class(give), predicate_class(acquire)], Cues) -> true
    ;   memberchk(predicate_class(acquire), Cues), memberchk(past, Cues), \+ memberchk(money, Traits)
    ).
