% Noun phrases. The head and the modifiers may fix parts of the qterm; the cascade decides the rest.

% 会議室 → Besprechungsraum. The word alone: rules on np/2 change a noun and keep its modifiers.
transfer(np(_, Word) ==> np(_, Noun)) :-
    entry(Word, n, Noun, _, Traits), !, ( memberchk(guessed, Traits) -> note(doubt('uncertain word:', Word)) ; true ).
transfer(np(_, Word) ==> np(_, Noun)) :- entry(Word, counter, Noun, _, _), !.

% そのことは知らない → I don't know that.
transfer(np(_, 'こと', [determiner(Word)], _) ==> word(Text, [])) :-
    has(Word, demonstrative), !, ( Word == 'この' -> link_word(this, Text) ; link_word(that, Text) ).

% ほかの方 → someone else
transfer(np(_, '方', [determiner('他の')], _) ==> Target) :- word(someone, Someone), with_else(word(Someone, []), Target).

transfer(np(Source, Word, Modifiers, Cues) ==> np(Qterm, Noun, Items)) :-
    % 時間 is both "time" and "hour", and one clause may hold the two.
    (   Word == '時間', memberchk(count(_, Word, _), Modifiers) -> entry(Word, counter, Noun, _, _)
    ;   transfer(np(Source, Word) ==> np(Qterm, Noun))
    ),
    Qterm = qterm(quant, _, _, _),
    modifiers(Modifiers, Word, Qterm, Items0),
    cascade(Word, Noun, Cues, Qterm, Items0, Items).

transfer(person(Person, Number, Kind, Modifiers) ==> Target) :-
    pronoun_for(Person, Number, Kind, Pronoun),
    person_modifiers(Modifiers, Pronoun, Target).

% 他に誰か → someone else
transfer(pronoun(Word, [determiner('他の')|Modifiers]) ==> Target) :-
    !, transfer(pronoun(Word, Modifiers) ==> Phrase), with_else(Phrase, Target).
transfer(pronoun(Word, Modifiers) ==> word(Lemma, Items)) :-
    entry(Word, pron, Lemma, _, Traits),
    modifiers(Modifiers, Word, qterm(_, _, _, _), Items0),
    ( memberchk(pl, Traits) -> Items1 = [number(plural)|Items0] ; Items1 = Items0 ),
    ( memberchk(wh, Traits) -> Items = [wh|Items1] ; Items = Items1 ).

transfer(name(Word, Text, Type, Modifiers) ==> name(Text, [Article, Human, Sex|Items])) :-
    ( has(Word, the) -> Article = article ; Article = [] ),
    ( Type == person -> Human = human ; Human = [] ),
    ( sex_of_name(Word, Modifiers, Gender) -> Sex = gender(Gender) ; Sex = [] ),
    ( Type == place -> Head = place ; Head = name ),
    modifiers(Modifiers, Head, qterm(_, _, _, _), Items).

% 月曜日の午後 → Montagnachmittag. A time expression needs no determiner.
transfer(time(Fields, []) ==> time(Fields, [])) :- !.
% 平日の午後 → weekday afternoons
transfer(time([day_part(Part)], [of('の', np(Q, Word, [], _))]) ==> Target) :-
    has(Word, 'kind-of-days'), transfer(np(Q, Word) ==> np(_, Days)), day_part_of_days(Days, Part, Target), !,
    note(expressed(time)).
% 晴れた日曜日 → a sunny Sunday
transfer(time([weekday(Day)], [Modifier]) ==> np(qterm(quant, indef, singular, _), Noun, [Item])) :-
    describes_day(Modifier), !, weekday_noun(Day, Noun), modifier(Modifier, time, qterm(_, _, _, _), Item),
    note(expressed(time)).
% 最終日の午前中 → the morning of the last day
transfer(time([day_part(Part)], Modifiers) ==> np(qterm(quant, def, singular, _), Noun, Items)) :-
    \+ ( Modifiers = [of(_, np(_, Zone, _, _))], atom_concat(_, '時間', Zone) ),
    day_part_noun(Part, Noun), !, note(expressed(time)),
    modifiers(Modifiers, time, qterm(_, _, _, _), Items).
transfer(time(Fields, Modifiers) ==> time(Fields, Items)) :-
    time_modifiers(Modifiers, Items).

transfer(text(Text, []) ==> text(Text, [literal])) :- !.
transfer(text(Text, Modifiers) ==>
        np(qterm(quant, def, singular, Determiner), noun(Text, n, Text, [countable]), Items)) :-
    modifiers(Modifiers, Text, qterm(quant, _, _, Determiner), Items).

% 月曜ではなく火曜 → Tuesday instead of Monday; 英語だけでなくドイツ語も → German as well as English
transfer(coordination(Contrast, Values) ==> and(Word, Phrases)) :-
    memberchk(Contrast, [instead, 'not-only']), !,
    word(Contrast, Word), reverse(Values, Reversed), transfer_each(Reversed, Phrases).
transfer(coordination(Conjunction, Values) ==> and(Word, Phrases)) :-
    word(Conjunction, Word), transfer_each(Values, Phrases).

transfer(gap(_, _) ==> pronoun(3, singular, [relative])).

transfer(formula(Word, []) ==> text(Text, [])) :- !, entry(Word, phrase, Text, _, _).
% 先日はありがとう → Thank you for the other day; 昨日はお電話ありがとう → Thank you for calling yesterday.
transfer(formula(Word, [Occasion]) ==> word(Text, [pp(For, Phrase, complement)])) :-
    (   Occasion = adverb(When, _) -> entry(When, adv, Then, _, _), Phrase = text(Then, [])
    ;   Occasion = time(_, _), transfer(Occasion ==> Phrase)
    ), !,
    entry(Word, phrase, Text, _, _),
    (   has(Word, 'bare-apology') -> word(sorry_about, For)
    ;   has(Word, 'bare-thanks') -> word(for, For)
    ;   Occasion = time(_, _) -> For = when
    ;   For = ''
    ).
% 来てくれてありがとう → Thank you for coming.
transfer(formula(Word, [Cause]) ==> word(Text, [Item])) :-
    entry(Word, phrase, Text, _, _),
    (   Cause = embedded(_, Index, _) -> formula_cause(Index, Item)
    ;   ( has(Word, congratulates) -> word(on_occasion, For) ; word(for, For) ),
        transfer(Cause ==> Phrase), Item = pp(For, Phrase, complement)
    ).

transfer_each([], []).
transfer_each([Value|Values], [Phrase|Phrases]) :- transfer(Value ==> Phrase), transfer_each(Values, Phrases).

pronoun_for(3, singular, male, pronoun(3, singular, [gender(m)])) :- !.
pronoun_for(3, singular, female, pronoun(3, singular, [gender(f)])) :- !.
pronoun_for(3, singular, unknown, pronoun(3, singular, [gender(m)])) :- !.
% A German pronoun has the gender of the noun that it stands for.
pronoun_for(3, Number, thing(Word), Pronoun) :-
    entry(Word, n, noun(_, Gender, _, Properties), _, _), !,
    (   ( Number == plural ; memberchk(plural_only, Properties) ) -> Pronoun = pronoun(3, plural, [])
    ;   Gender == '' -> Pronoun = pronoun(3, singular, [])
    ;   Pronoun = pronoun(3, singular, [gender(Gender)])
    ).
pronoun_for(Person, Number, _, pronoun(Person, Number, [])).

person_modifiers([], Pronoun, Pronoun).
person_modifiers([reflexive|Modifiers], pronoun(Person, Number, Items), Target) :- !,
    person_modifiers(Modifiers, pronoun(Person, Number, [reflexive|Items]), Target).
person_modifiers([all|Modifiers], Pronoun, focus('', Target, All)) :-
    !, word(all, All), person_modifiers(Modifiers, Pronoun, Target).
person_modifiers([count(1, _, _)], Pronoun, focus(Only, Pronoun, '')) :- !, link_word(only, Only), note(expressed(1)).
person_modifiers([count(Value, _, _)], Pronoun, Target) :-
    counted_pronoun(Pronoun, Value, Target), !, note(expressed(Value)).
person_modifiers([count(Value, _, _)|Modifiers], Pronoun, focus('', Target, Value)) :-
    !, person_modifiers(Modifiers, Pronoun, Target).
person_modifiers([affix(_)|Modifiers], Pronoun, Target) :- !, person_modifiers(Modifiers, Pronoun, Target).
person_modifiers([_|Modifiers], Pronoun, Target) :-
    note(doubt('not translated: the modifier of a pronoun')), person_modifiers(Modifiers, Pronoun, Target).

% 日本時間の17時 → 5 p.m. Japan time
time_modifiers([], []).
% 翌日の10時 → at ten on the next day; 翌週の月曜 → on Monday in the following week
time_modifiers([of('の', Value)|Modifiers], [Item|Items]) :-
    Value = np(_, Word, _, _), has(Word, time), \+ atom_concat(_, '時間', Word), !,
    part(arg(time, Value, []), [], [], Item), time_modifiers(Modifiers, Items).
% 3時以降か明日 → at 3 or later, or tomorrow
time_modifiers([affix('以降')], [adv(Text, when, [])]) :- !, link_word(or_later, Text).
% 隔週の火曜 → on Tuesday every other week
time_modifiers([adverb(Word, Degree)|Modifiers], [Adverb|Items]) :-
    !, transfer(adverb(Word, Degree) ==> Adverb), time_modifiers(Modifiers, Items).
time_modifiers([of('の', Value)|Modifiers], [pp(Preposition, Phrase, when)|Items]) :- !,
    transfer(Value ==> Phrase), traits(Value, Traits), time_attribute(Traits, Preposition), !,
    time_modifiers(Modifiers, Items).
time_modifiers([of(Role, Value)|Modifiers], [Item|Items]) :- !,
    modifier(of(Role, Value), time, _, Item), time_modifiers(Modifiers, Items).
time_modifiers([determiner(_)|Modifiers], Items) :- !, time_modifiers(Modifiers, Items).
time_modifiers([_|Modifiers], Items) :-
    note(doubt('not translated: the modifier of a time')), time_modifiers(Modifiers, Items).
