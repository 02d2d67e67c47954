% modifier(+Modifier, +Head, ?Qterm, -Item): what stands before a Japanese noun. It may bind parts of the qterm.

modifiers([], _, _, []).
modifiers([Modifier|Modifiers], Head, Qterm, [Item|Items]) :-
    modifier(Modifier, Head, Qterm, Item), !,
    modifiers(Modifiers, Head, Qterm, Items).

modifier(determiner(Word), _, qterm(_, _, _, Determiner), Item) :-
    entry(Word, det, Lemma0, _, Traits),
    ( determiner_word(Word, Lemma) -> true ; Lemma = Lemma0 ),
    (   Lemma == none -> Item = []
    ;   \+ memberchk(adjective, Traits), Determiner = Lemma -> Item = []
    ;   Lemma == derselbe, Determiner = Lemma -> Item = []
    ;   Item = adj(Lemma, [])
    ).
modifier(quality(Word, Modifiers), _, _, Adjective) :- transfer(quality(Word, Modifiers) ==> Adjective).
% 二次面接 → the second interview
modifier(count(Value, '次', []), Head, Qterm, Item) :- Head \== '次', numeral(Value, [ordinal], Qterm, Item).
% 5%の値上げ → a 5 percent increase
modifier(count(Value, 'パーセント', _), Head, qterm(_, _, singular, _), adj(Text, [])) :-
    Head \== 'パーセント', integer(Value), percent_adjective(Value, Text).
modifier(count(Value, _, Details), _, Qterm, Item) :- numeral(Value, Details, Qterm, Item).
modifier(title(Word), _, _, Item) :- entry(Word, _, Equivalent, _, _), title_item(Equivalent, Item).
modifier(gender(Gender), _, _, gender(Gender)).
modifier(adverb(Word, Modifiers), _, _, Adverb) :- transfer(adverb(Word, Modifiers) ==> Adverb).
modifier(affix(Affix), _, _, Item) :- affix(Affix, Item).
modifier(apposition(Value), _, qterm(_, _, Number, _), apposition(Phrase)) :-
    transfer(Value ==> Phrase), ( Phrase = name(_, _), var(Number) -> Number = singular ; true ).
% ペーパーレス化 → the shift to paperless
modifier(compound(Value), '化', _, Item) :- genitive_item(link(change_to), Value, Item).
% 学期末 → the end of the term
modifier(compound(Value), Head, _, Item) :-
    \+ ( has(Head, suffix), has(Head, time) ), genitive_item(compound, Value, Item).
modifier(compound(Value), Head, Qterm, Item) :- modifier(of('の', Value), Head, Qterm, Item).
% 何か飲むもの → something to drink
modifier(embedded(relative, Index, [verb|Summary]), Head, _, embedded(Index, [form(to), no_subject])) :-
    target(en), memberchk(controlled, Summary), ( has(Head, indefinite) ; has(Head, light) ; Head == '時間' ), !.
modifier(embedded(relative, Index, _), _, _, embedded(Index, [])).
% 行く計画 → a plan to go; 彼が来るという知らせ → the news that he is coming
modifier(embedded(content, Index, Summary), _, _, embedded(Index, Items)) :-
    (   memberchk(controlled, Summary), tenseless(Summary) -> Items = [form(to), no_subject]
    ;   word(that, That), Items = [conjunction(That)]
    ).
modifier(of('の', Value), Head, Qterm, Item) :- traits(Value, Traits), genitive(Value, Traits, Head, Qterm, Item).
% 本社との会議 → the meeting with the head office
modifier(of('と', Value), _, _, Item) :- word(with, With), fill(prep(With), Value, [], Item).
modifier(of(Role, Value), _, _, Item) :- part(arg(Role, Value, []), [], [], Item).

compound_part(np(_, Word, [], _), Noun) :- transfer(np(_, Word) ==> np(_, Noun)).
% 千円札 → a 1000-yen bill
compound_part(np(_, Counter, [count(Value, Counter, [])], _), noun(Text, '', '', [uncountable])) :-
    has(Counter, price), entry(Counter, counter, noun(Unit, _, _, _), _, _), number_codes(Value, Codes),
    atom_codes(Digits, Codes),
    atom_concat(Digits, '-', Start), atom_concat(Start, Unit, Text).
compound_part(name(_, Text, _, []), noun(Text, '', '', [uncountable])).
compound_part(text(Text, []), noun(Text, '', '', [uncountable])).

title_item('-', []) :- !.
title_item(noun(Lemma, _, _, _), title(Lemma)) :- !.
title_item(Title, title(Title)).

% 何人 → how many people; 数日 → a few days; 何百 → hundreds
numeral(Value, Details, qterm(_, _, _, Determiner), []) :-
    memberchk(vague(Kind), Details), !,
    ( vague_magnitude(Value, Word) -> true ; vague_numeral(Kind, Word) ),
    ( Determiner = Word -> true ; note(doubt('not translated: a vague number')) ).
% もう一杯 → another cup
numeral(1, [bound(Bound)], qterm(_, _, _, another), []) :-
    target(en), bound_word(Bound, another), !, note(expressed(1)).
numeral(Value, Details, _, numeral(Value, Items)) :-
    (   memberchk(bound(Bound), Details), bound_word(Bound, Qualifier) -> Items = [qualifier(Qualifier)|Details]
    ;   Items = Details
    ).

% 両親のどちら → which of your parents
genitive(Value, Traits, Head, _, pp(of, Phrase, complement)) :-
    entry(Head, pron, _, _, _), \+ memberchk(time, Traits), \+ memberchk(place, Traits), !,
    (   Value = np(Q, Word, Modifiers, Cues) -> transfer(np(Q, Word, Modifiers, [partitive|Cues]) ==> Phrase)
    ;   transfer(Value ==> Phrase)
    ).
% 自分の席に戻った → returned to her seat. "Own" is for having, or where the owner would go without saying.
genitive(person(Person, Number, Kind, [reflexive]), _, Head, _, [possessor(Pronoun), Stress]) :- !,
    pronoun_for(Person, Number, Kind, Pronoun),
    (   ( context(owning) ; has(Head, poss), \+ has(Head, concrete) ) -> word(own, Own), Stress = adj(Own, [])
    ;   Stress = []
    ).
genitive(gap(_, _), _, _, _, possessor(pronoun(3, singular, [relative]))) :- !.
% 青葉電機の田中 → Tanaka from Aoba Denki; 部長の渡辺 → Watanabe, the manager
genitive(Value, Traits, name, _, Item) :-
    \+ memberchk(pronoun, Traits), !,
    (   Value = np(Q, Noun, Modifiers, Cues), memberchk(person, Traits)
    ->  transfer(np(Q, Noun, Modifiers, [appositive|Cues]) ==> Phrase), Item = apposition(Phrase)
    ;   transfer(Value ==> Phrase), word(from, From), Item = pp(From, Phrase, complement)
    ).
% うちの会社 → our company
genitive(pronoun(Word, []), _, _, _, possessor(pronoun(Person, plural, []))) :-
    ( has(Word, speaker) -> Person = 1 ; has(Word, hearer), Person = 2 ), !.
genitive(pronoun(Word, []), _, _, _, Adverb) :- place_adverb(Word, loc, Adverb), !.
% 週2回の練習 → practice twice a week
genitive(np(_, _, [count(Value, _, [bound(Period)])], _), _, _, _, adv(Text, frequency, [])) :-
    times_per(Value, Period, Text), !, note(expressed(Value)).
% 兄の2倍の本 → twice as many books as my brother
genitive(np(_, '倍', Modifiers, _), _, Head, qterm(_, Definiteness, Number, Determiner), [Item, Than]) :-
    with_last(Standard, count(Value, _, []), Modifiers), integer(Value),
    ( has(Head, attribute) -> Kind = size ; has(Head, countable) -> Kind = many, Number = plural ; Kind = much ),
    multiple(Kind, Value, Definiteness, Determiner, Item), note(expressed(Value)),
    (   Standard = [of('の', Other)]
    ->  ( Kind == size -> Role = 'の' ; Role = like ), part(arg(Role, Other, []), [], [], Than)
    ;   Standard == [], Than = []
    ), !.
% 青い目の少女 → a girl with blue eyes
genitive(Value, Traits, Head, _, Item) :-
    Value = np(_, Part, Modifiers, _), memberchk(quality(_, _), Modifiers), \+ memberchk(of(_, _), Modifiers),
    ( memberchk(body, Traits) -> has(Head, agent) ; has(Part, 'visible-part'), has(Head, building) ), !,
    word(with, With), fill(prep(With), Value, [], Item).
% 2時間の会議 → a two-hour meeting
genitive(np(_, Counter, [count(Value, Counter, [])], _), Traits, Head, _, adj(Text, [])) :-
    integer(Value), ( memberchk(age, Traits) ; memberchk(period, Traits), Head \== '時間', \+ has(Head, information) ),
    measure_adjective(Value, Counter, Text), !, note(expressed(Value)).
genitive(Value, Traits, Head, _, Item) :-
    head_traits(Head, HeadTraits),
    genitive_relation(Traits, HeadTraits, Relation),
    genitive_item(Relation, Value, Item), !.

head_traits(Head, Traits) :- ( entry(Head, _, _, _, Traits) -> true ; Traits = [] ).

genitive_item(possessor, Value, possessor(Phrase)) :- transfer(Value ==> Phrase).
genitive_item(compound, Value, Item) :- compound_part(Value, Noun), first_part(Noun, Item).
genitive_item(link(Link), Value, Item) :- link_word(Link, Preposition), fill(prep(Preposition), Value, [], Item).
genitive_item(slot(Slot), Value, Item) :- fill(Slot, Value, [], Item).
