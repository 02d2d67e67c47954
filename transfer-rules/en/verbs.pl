% Where English picks another verb than the lexicon's, by the construction around it.

% 奈良に行ったことがある → I have been to Nara.
transfer(clause(verb(Head), [experience|Operators], Parts) ==> Target) :-
    has(Head, goes), \+ has_arg(linked, embedded(errand, _, _), Parts), been_to(Operators, Parts, Target).
transfer(clause(verb(Head), [experience|Operators], Parts) ==> Target) :-
    has(Head, comes), has_role('に', Parts), been_to(Operators, Parts, Target).

been_to(Operators, Parts0, Target) :-
    (   any_arg(Role, _, Parts0), memberchk(Role, ['に', 'へ']) -> Parts = Parts0
    ;   take_any_arg('は', Place, Parts0, Others), is_a(Place, place) -> Parts = [arg('に', Place, [])|Others]
    ;   Parts = [item(adv(there, goal, []))|Parts0]
    ),
    build_clause(be, ['に'=goal], [motion], [experience|Operators], Parts, Target).

% 領収書をいただけますか → Could I have a receipt?
transfer(clause(verb(Head), [can|Rest], Parts) ==> Target) :-
    has(Head, receives), context(question), \+ context(wh), link(main), ( register(humble) ; register(polite) ),
    ( Rest == [] ; Rest == [not] ),
    subject(person(1, _, _, _)),
    \+ ( any_arg(Role, _, Marks, Parts), Marks \== [guessed], memberchk(Role, ['に', 'から', 'で']) ),
    build_clause(have, [], [state], ['ask-favour'], Parts, Target).

% 有名になる → become famous, but 寒くなる → get cold. 変更が可能になります → will be possible
transfer(clause(adjective(Word), [become|Operators], Parts0) ==> Target) :-
    entry(Word, adj, Lemma, Frame, Traits), \+ memberchk(verbal, Traits),
    degree_parts(Parts0, Degree, Parts), \+ memberchk(degree(comparative), Degree), \+ follows_get(Lemma, Traits), !,
    Predicative = item(predicative(adj(Lemma, Degree))),
    (   tense_neutral(Operators), independent, \+ habitual, \+ context(under_past)
    ->  with_last(Operators, will, Future), build_clause(be, Frame, [state|Traits], Future, [Predicative|Parts], Target)
    ;   build_clause(become, Frame, [result|Traits], Operators, [Predicative|Parts], Target)
    ).

follows_get(_, Traits) :- ( memberchk(sensation, Traits) ; memberchk(size, Traits) ), !.
follows_get(Lemma, _) :-
    memberchk(Lemma, [angry, bad, better, bored, bright, busy, cheap, clean, cold, cool, crowded, dark, dirty,
        excited, fat, good, hot, hungry, late, lonely, nervous, old, rich, scared, serious, sick, sleepy, tired, warm,
        well, wet, worried]).

% それは高い → That's expensive. As the subject of a comment it points to what was just said.
transfer(pronoun('それ', []) ==> word(that, [])) :- subject(noun('それ', _, _)), ( link(main) ; link(quote) ; link(but) ).
% ひどいですね → That's terrible; よろしいですか → Is that all right?
transfer(clause(adjective(Word), Operators, [arg('が', person(3, singular, none, []), [guessed])|Parts]) ==> Target) :-
    \+ context(wh),
    link(main),
    (   Operators == [agreement], has(Word, evaluation) -> true
    ;   speech_act(Act), memberchk(Act, [accept, reject, ask, confirm]), ( has(Word, accepts) ; has(Word, refuses) )
    ),
    \+ ( any_arg(Role, _, Parts), Role \== adverb, Role \== linked ),
    transfer(clause(adjective(Word), Operators, [item(subject(word(that, [])))|Parts]) ==> Target).

% どのくらい待ちましたか → How long did you wait?
part(arg(Role, pronoun(Word, []), _), _, _, adv('how long', when, [wh])) :-
    has(Word, quantifier), has(Word, wh), memberchk(Role, [extent, 'を']),
    entry(_, v, Verb, _, _), memberchk(Verb, [wait, stay, live, work, sleep, last, continue, study, practice, be]), !.

% 気温は何度ですか → What is the temperature?
predicative(np(_, '度', [count(_, _, [vague(which)])], _), np(_, _, _, _), _, _, predicative(word(what, [wh]))).

% 今週の予定は？ → What is this week's schedule?
fragment(arg('', np(Q, Word, [Modifier|Modifiers], Cues), [topic]),
        clause(be, [subject(Phrase), predicative(word(what, [wh])), mood(question)])) :-
    has(Word, information), Modifier = of(_, time(_, _)), transfer(np(Q, Word, [Modifier|Modifiers], Cues) ==> Phrase).

% 行くのかと彼に言った → I asked him if he was going.
transfer(clause(verb(Head), Operators, Parts) ==> Target) :-
    has(Head, utters),
    has_arg(quote, embedded(quote, _, Summary), Parts), memberchk(question, Summary), \+ memberchk(passive, Operators),
    build_clause(ask, ['に'=iobj], [speech], Operators, Parts, Target).

% 彼女が歌うのを聞いた → I heard her sing. The の clause is what is heard, never what is asked.
transfer(clause(verb(Word), Operators, Parts0) ==> Target) :-
    ( has(Word, overhears) -> Verb = hear ; has(Word, watches), Verb = watch ),
    take_any_arg('を', embedded(nominal, Index, Summary), Parts0, Parts), witnessed(Verb, Summary, Form),
    \+ memberchk(controlled, Summary),
    build_clause(Verb, [], [perceive], Operators, [item(object(embedded(Index, [form(Form)])))|Parts], Target).

% 手紙を見て驚いた → was surprised to see the letter. What causes a reaction is seen, not looked at.
transfer(clause(verb(Head), Operators, Parts) ==> Target) :-
    has(Head, 'catches-sight'),
    entry(Head, v, look, ['を'=prep(at)], Traits), ( link(te) ; link(when) ), context(under_past), \+ context(ongoing),
    build_clause(see, [], Traits, Operators, Parts, Target).

% 会議はいつにしましょうか → When shall we have the meeting?
transfer(clause(verb('する'), Operators, Parts0) ==> Target) :-
    has_arg('を', Event, Parts0), is_a(Event, event), take_any_arg('に', Time, Marks, Parts0, Parts), is_a(Time, time),
    build_clause(have, [], [schedule], Operators, [arg(time, Time, Marks)|Parts], Target).

% 君の助けがなかったら → if it hadn't been for your help
transfer(clause(verb(Word), [not, Unreal], Parts0) ==> Target) :-
    has(Word, existential), memberchk(Unreal, [were, had]), without_guesses(Parts0, [arg('が', Value, _)]),
    build_clause(be, [lacking=prep(for)], [state], [not, Unreal], [arg(lacking, Value, [])], Target).

% 彼はそうだと答えた → He answered that it was. Whom he answered goes unsaid.
needless('に', _, _) :- entry(_, v, Verb, _, _), memberchk(Verb, [answer, reply]).

% 彼はいつもそうだ → He is always like that; 私もそうです → I am too.
predicative(adverb('そう', []), Subject, _, _, Item) :-
    Subject = person(_, _, Kind, _), Subject \== person(3, singular, none, []), Kind \= thing(_),
    (   habitual -> Item = predicative(pp(like, word(that, []), complement))
    ;   \+ context(wh), \+ context(negative), Item = []
    ).

% 考えてみます → I will think about it; そろそろ向かいます → I will head over soon. These verbs do not stand alone.
build_clause(Verb, Frame, Traits, Operators, Parts, Target) :-
    completed_verb(Verb, Whole), \+ link(relative),
    \+ ( member(Part, Parts), \+ stands_beside(Part) ), !, build_clause(Whole, Frame, Traits, Operators, Parts, Target).

% コートを着て出かけた → put on her coat and went out
build_clause(wear, Frame, Traits, Operators, Parts, Target) :-
    link(te), \+ context(ongoing), \+ context(negative), !,
    build_clause('put _ on', Frame, Traits, Operators, Parts, Target).

% 来週会いたい → I want to meet you next week. One person does not meet alone.
build_clause(meet, Frame, Traits, Operators, Parts, Target) :-
    has_arg('が', person(1, singular, _, _), Parts), \+ context(past), \+ context(question), \+ link(relative),
    \+ link(quote),
    \+ ( member(Part, Parts), ( Part = item(_) ; Part = arg(Role, _, _), memberchk(Role, ['に', 'と', 'を', 'は']) ) ), !,
    build_clause(meet, Frame, Traits, Operators, [item(object(pronoun(2, singular, [])))|Parts], Target).

% 場所は後で連絡します → I will inform you of the place later. These verbs need someone who is told.
build_clause(Verb, Frame, Traits, Operators, Parts, Target) :-
    memberchk(Verb, [inform, notify]), memberchk('に'=obj, Frame), \+ has_role('に', Parts),
    \+ memberchk(passive, Operators),
    ( subject(person(1, _, _, _)) -> Person = 2 ; subject(person(2, _, _, _)), Person = 1 ), !,
    build_clause(Verb, Frame, Traits, Operators, [arg('に', person(Person, singular, none, []), [])|Parts], Target).

completed_verb(think, 'think about it') :-
    entry(Word, v, think, _, _), has(Word, ponders), \+ link(quote), \+ context(past), \+ context(ongoing).
completed_verb(head, 'head over').
completed_verb('look forward', 'look forward to it').

stands_beside(arg(Role, Value, _)) :-
    memberchk(Role, ['が', time, extent, linked, adverb]),
    \+ ( Value = adverb(Word, _), memberchk(Word, ['どう', 'そう', 'こう']) ).

% 道が混んでいる → There is heavy traffic. Before a noun, the dummy subject is "there".
with_subject('be heavy traffic', _, Items, [subject(word(there, []))|Items]) :- \+ memberchk(subject(_), Items).
