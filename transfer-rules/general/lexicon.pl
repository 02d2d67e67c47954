% What rules can ask about a word or a phrase. The facts entry/5 come with each query.

has(Word, Property) :- entry(Word, _, _, _, Properties), memberchk(Property, Properties), !.

% Some word of this clause has it.
any_word(Property) :- entry(_, _, _, _, Properties), memberchk(Property, Properties), !.

% The predicate that a noun's cues name has it.
object_of_a(Property, Cues) :- memberchk(object_of(Word), Cues), has(Word, Property).
subject_of_a(Property, Cues) :- memberchk(subject_of(Word), Cues), has(Word, Property).
goes_with_a(Property, Cues) :- memberchk(goes_with(Word), Cues), has(Word, Property).

% is_a(+Phrase, +Class): the phrase's head is of this class of the hierarchy, or has this flag.
is_a(Value, Class) :- traits(Value, Traits), memberchk(Class, Traits).

traits(np(_, Word, _, _), Traits) :- entry(Word, _, _, _, Traits), !.
traits(pronoun(Word, _), Traits) :- entry(Word, pron, _, _, Properties), !,
    ( memberchk(time, Properties) -> Traits = [calendar|Properties] ; Traits = Properties ).
traits(person(3, _, none, _), [pronoun]) :- !.
traits(person(3, _, thing(Word), _), [pronoun|Traits]) :- entry(Word, _, _, _, Traits), !.
traits(person(_, _, _, _), [pronoun, person, agent]) :- !.
traits(name(_, _, person, _), [name, person, agent]) :- !.
traits(name(Word, _, _, _), [name|Traits]) :- entry(Word, name, _, _, Traits), !.
traits(name(_, _, place, _), [name, region, place]) :- !.
traits(name(_, _, _, _), [name, company, organisation, agent]) :- !.
traits(time([day_part(_)], [_|_]), [time, day]) :- !.
traits(time(Fields, _), Traits) :-
    !, ( memberchk(hour(_), Fields) -> Traits = [calendar, clock, time] ; Traits = [calendar, time] ).
traits(coordination(_, [First|_]), Traits) :- !, traits(First, Traits).
traits(gap(Word, _), [gap|Traits]) :- entry(Word, _, _, _, Traits), !.
traits(gap(_, animate), [gap, person, agent]) :- !.
traits(text(_, _), [text]) :- !.
traits(_, []).
% preferred(+Allowed, ?Category): the best of the allowed categories in the model's ranking.
preferred(Allowed, Category) :-
    tense_ranking(Ranking), member(Best, Ranking), memberchk(Best, Allowed), !, Best = Category.
