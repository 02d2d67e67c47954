% The rules that apply when no special one does: a clause is its predicate's equivalent with each part transferred.

% 手紙を書きました → I wrote a letter.
transfer(clause(verb(Word), Operators, Parts) ==> Target) :-
    entry(Word, v, Verb, Frame, Traits),
    verb_clause(Verb, Frame, Traits, Operators, Parts, Target).

% りんごが好きです → I like apples. The equivalent of this adjective is a verb.
transfer(clause(adjective(Word), Operators0, Parts) ==> Target) :-
    entry(Word, adj, Verb, Frame, Traits),
    memberchk(verbal, Traits), !,
    ( Operators0 = [become|Rest] -> Operators = ['come-to'|Rest] ; Operators = Operators0 ),
    verb_clause(Verb, Frame, [state|Traits], Operators, Parts, Target).

% この部屋は少し狭い → This room is a little small.
transfer(clause(adjective(Word), Operators0, Parts0) ==> Target) :-
    entry(Word, adj, Lemma, Frame, Traits),
    degree_parts(Parts0, Degree0, Parts),
    linking_verb(Operators0, Verb, VerbTraits, Degree0, Degree, Operators),
    append(VerbTraits, Traits, AllTraits),
    build_clause(Verb, Frame, AllTraits, Operators, [item(predicative(adj(Lemma, Degree)))|Parts], Target).

% 月曜日と火曜日は休日です → Monday and Tuesday are holidays. The complement agrees in number with the subject.
transfer(clause(copula, Operators0, Parts0) ==> Target) :-
    linking_verb(Operators0, Verb, Traits, [], _, Operators),
    (   take_arg('が', Subject, Marks, Parts0, Parts1)
    ->  part(arg('が', Subject, Marks), [], Traits, SubjectItem),
        number_of(SubjectItem, Number),
        Parts2 = [item(SubjectItem)|Parts1],
        ( memberchk(negative, Marks) -> Parts3 = [arg(none, none, [negative])|Parts2] ; Parts3 = Parts2 )
    ;   Subject = none, Number = singular, Parts3 = Parts0
    ),
    complement(Parts3, Subject, Number, Parts),
    build_clause(Verb, [], Traits, Operators, Parts, Target).

% 明日の3時に → Tomorrow at 3. A phrase with no predicate.
transfer(fragment(Part) ==> Target) :-
    fragment(Part, Target).

verb_clause(Verb, Frame, Traits, Operators, Parts0, Target) :-
    ( memberchk(comparative, Traits) -> Parts = Parts0 ; compared(Parts0, Parts) ),
    build_clause(Verb, Frame, Traits, Operators, Parts, Target).

% build_clause(+Verb, +Frame, +Traits, +Operators, +Parts, -Clause): what every clause rule ends in.
% Parts are Japanese arg/3 terms, or item/1 around something that is transferred already.
build_clause(Verb, Frame0, Traits, Operators0, Parts0, Target) :-
    polarity(Parts0, Operators0, Operators1),
    voice(Operators1, Traits, Frame0, Parts0, Operators2, Frame, Parts),
    parts(Parts, Frame, Traits, Items0),
    with_subject(Verb, Frame, Items0, Items1),
    ( memberchk(sein, Traits) -> Items2 = [sein|Items1] ; Items2 = Items1 ),
    tense_and_aspect(Operators2, Traits, Items2, Operators, Items),
    operators(Operators, clause(Verb, Items), Clause),
    mood(Clause, Target).

parts([], _, _, []).
parts([Part|Parts], Frame, Traits, [Item|Items]) :-
    part(Part, Frame, Traits, Item),
    parts(Parts, Frame, Traits, Items).

% 誰も来ない → Nobody comes; 木曜日しか空いていない → only Thursday is free. The word carries the negation.
polarity(Parts, Operators0, Operators) :-
    selectchk(not, Operators0, Operators),
    any_arg(_, _, Marks, Parts),
    ( memberchk(negative, Marks) -> true ; memberchk('しか', Marks) ), !,
    note(expressed(negation)).
polarity(_, Operators, Operators).

with_subject(_, _, Items, Items) :- memberchk(subject(_), Items), !.
% 寒いです → Mir ist kalt.
with_subject(sein, _, Items, Items) :- memberchk(indirect(_), Items), memberchk(predicative(_), Items), !.
with_subject(_, Frame, Items, [subject(Anyone)|Items]) :- memberchk('は'=subj, Frame), !, anyone(Anyone).
with_subject(_, _, Items, [subject(pronoun(3, singular, []))|Items]).

operators([], Clause, Clause).
operators([Operator|Operators], Clause0, Clause) :-
    operator(Operator, Clause0, Clause1), !,
    operators(Operators, Clause1, Clause).

mood(clause(Verb, Items), clause(Verb, [mood(question)|Items])) :-
    context(question), \+ memberchk(mood(_), Items), \+ link(question), \+ link(quote), !.
mood(Clause, Clause).

% 寒くなる, おいしそうだ, 高すぎる: the first operators choose the linking verb or grade the adjective.
linking_verb([too|Rest], Verb, Traits, Degree0, Degree, Operators) :- !,
    word(too, Too), with_last(Degree0, intensifier(Too), Degree1),
    linking_verb(Rest, Verb, Traits, Degree1, Degree, Operators).
linking_verb([very|Rest], Verb, Traits, Degree0, Degree, Operators) :- !,
    word(very, Very), linking_verb(Rest, Verb, Traits, [intensifier(Very)|Degree0], Degree, Operators).
linking_verb([somewhat|Rest], Verb, Traits, [Graded|Degree0], Degree, Operators) :- !,
    linking_verb(Rest, Verb, Traits, [Graded|Degree0], Degree, Operators).
linking_verb([somewhat|Rest], Verb, Traits, Degree0, Degree, Operators) :- !,
    word(somewhat, Somewhat), linking_verb(Rest, Verb, Traits, [intensifier(Somewhat)|Degree0], Degree, Operators).
linking_verb([become|Operators], Verb, [result, sein], Degree, Degree, Operators) :- !, word(become, Verb).
linking_verb([looks|Operators], Verb, [state], Degree, Degree, Operators) :- !, word(look, Verb).
linking_verb(Operators, Verb, [state, sein], Degree, Degree, Operators) :- word(be, Verb).

number_of(subject(Phrase), Number) :- !, number_of(Phrase, Number).
number_of(focus(_, Phrase, _), Number) :- !, number_of(Phrase, Number).
number_of(np(qterm(_, _, plural, _), _, _), plural) :- !.
number_of(pronoun(_, plural, _), plural) :- !.
number_of(word(_, Items), plural) :- memberchk(number(plural), Items), !.
number_of(and(Conjunction, _), plural) :- word(and, Conjunction), !.
number_of(_, singular).

complement(Parts0, Subject, Number, [item(Item)|Parts]) :-
    take_arg(predicate, Value, Marks, Parts0, Parts), !,
    predicative(Value, Subject, Number, Marks, Item).
complement(Parts, _, _, Parts).

% 会議は本社です → The meeting is at the head office.
predicative(Value, Subject, _, Marks, predicative(Marked)) :-
    is_a(Value, place), Value \= pronoun(_, _), held_somewhere(Subject), !,
    fill(loc, Value, [], Place), marked(Marks, Place, Marked).
predicative(np(Q, Noun, Modifiers, Cues), _, Number, Marks, predicative(Marked)) :- !,
    transfer(np(Q, Noun, Modifiers, [agrees(Number)|Cues]) ==> Phrase),
    marked(Marks, Phrase, Marked).
% 会議は3時です → The meeting is at 3; but 今日は月曜日です → Today is Monday.
predicative(Value, Subject, _, Marks, predicative(Marked)) :-
    is_a(Value, calendar), Subject \= none, \+ is_a(Subject, time), \+ is_a(Subject, plan),
    Subject \= person(3, _, none, _), !,
    transfer(Value ==> Time),
    marked(Marks, pp(when, Time, when), Marked).
% 資料はどこですか → Where are the documents?
predicative(pronoun(Word, []), _, _, _, predicative(Adverb)) :-
    place_adverb(Word, loc, Adverb), \+ has(Word, speaker), !.
% 大人になってからです → It's after I grew up.
predicative(embedded(Link, Index, Summary), _, _, _, following(embedded(Index, [conjunction(Word)]))) :-
    memberchk(Link, [after, before, until, because, 'at-time', while]), conjunction(Link, Summary, Place, Word),
    Place \== coordinated, !.
predicative(embedded(Link, Index, Summary), _, _, _, predicative(Clause)) :- !,
    complement_clause(Link, Index, Summary, pred, [], Clause).
predicative(Value, _, _, Marks, predicative(Marked)) :-
    transfer(Value ==> Phrase),
    marked(Marks, Phrase, Marked).

held_somewhere(Subject) :- is_a(Subject, event), !.
held_somewhere(person(3, _, _, _)) :- context(timed).

% お名前は？ → What is your name?
fragment(arg('', Value, [topic]), clause(Be, [subject(Phrase), predicative(word(What, [wh])), mood(question)])) :-
    Value = np(_, _, _, Cues), is_a(Value, information), memberchk(honorific, Cues), !,
    word(be, Be), word(what, What), transfer(Value ==> Phrase).
% あなたは？ → And you?
fragment(arg('', Value, [topic]), pp(HowAbout, Phrase, complement)) :- Value \= embedded(_, _, _), !,
    word(how_about, HowAbout), transfer(Value ==> Phrase).
% 部長、… → Manager, …
fragment(arg(vocative, np(Q, Word, [], _), _), np(qterm(quant, bare, singular, _), Noun, [])) :-
    !, transfer(np(Q, Word) ==> np(_, Noun)).
fragment(arg(Role, Value, Marks), Marked) :-
    memberchk(Role, ['', vocative, formula, connective, symbol, stray, 'が', 'を', 'は', predicate, quote]), !,
    ( Value = embedded(_, Index, _) -> Phrase = embedded(Index, []) ; transfer(Value ==> Phrase) ),
    marked(Marks, Phrase, Marked).
fragment(Part, Target) :-
    part(Part, [], [], Item), ( memberchk(Item, [predicative(Target), indirect(Target)]) -> true ; Target = Item ).
