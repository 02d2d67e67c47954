% What German says for an argument that the Japanese leaves out.

% 掃除します → Ich putze. These verbs need no object.
needless('を', person(3, _, none, _), _) :-
    entry(_, v, Verb, _, _),
    memberchk(Verb, [putzen, 'auf|räumen', kochen, backen, 'kündigen', zahlen, bezahlen, 'grüßen', 'üben', 'an|rufen']),
    !.

% 計画はあります。やってみます → Ich mache es mal. The object of these verbs is an act or a fact, whatever noun came last.
part(arg('を', person(3, _, thing(_), []), [guessed]), Frame, Traits, Item) :-
    entry(_, v, Verb, _, _),
    memberchk(Verb, [machen, tun, schaffen, versuchen, sagen, wissen, 'überlassen', 'aus|richten', glauben]), !,
    part(arg('を', person(3, singular, none, []), [guessed]), Frame, Traits, Item).

% この字はどう読みますか → Wie liest man dieses Zeichen? The question is about the language, not the hearer.
part(arg('が', person(_, _, _, _), [guessed]), _, _, subject(word(man, []))) :-
    context(question), \+ context(past), entry(_, adv, wie, _, _), entry(_, v, Verb, _, _),
    memberchk(Verb, [lesen, schreiben, buchstabieren, 'aus|sprechen', benutzen]), \+ context(wish), !.

% 星が見られる宿 → eine Unterkunft, in der man Sterne sehen kann
part(arg(_, person(2, _, _, _), [guessed, anyone]), _, _, subject(word(man, []))) :- !.

% 素晴らしいですね → Das ist wunderbar. A verdict on what was said points to it.
transfer(clause(adjective(Word), Operators, Parts0) ==> Target) :-
    ( link(main) ; link(but) ), has(Word, evaluation), \+ has(Word, verbal), \+ context(past), \+ context(wh),
    take_arg('が', person(3, singular, none, []), [guessed], Parts0, Parts),
    only_adverbs(Parts), \+ take_adverb_with('any-time', Parts, _), !,
    transfer(clause(adjective(Word), Operators, [item(subject(word(das, [])))|Parts]) ==> Target).

% 熱があります。大丈夫ですか → Ist alles in Ordnung?
transfer(clause(adjective(Word), [], [arg('が', person(2, _, _, _), [guessed])]) ==> Target) :-
    has(Word, fares), context(question), !,
    transfer(clause(adjective(Word), [], [item(subject(word(alles, [])))]) ==> Target).

% 誤解です → Das ist ein Missverständnis.
transfer(clause(copula, Operators, Parts0) ==> Target) :-
    ( link(main) ; link(but) ), \+ memberchk(become, Operators), \+ has_role(linked, Parts0),
    take_arg('が', person(3, singular, Kind, []), [guessed], Parts0, Parts), ( Kind = none ; Kind = thing(_) ),
    has_arg(predicate, Value, Parts), Value = np(_, _, Modifiers, _), \+ memberchk(count(_, _, _), Modifiers),
    \+ is_a(Value, time), \+ is_a(Value, weather), \+ is_a(Value, place), \+ has_role(time, Parts), !,
    transfer(clause(copula, Operators, [arg('が', ready(word(das, [])), [])|Parts]) ==> Target).

% 明日会います → Wir treffen uns morgen; 会いたいです → Ich möchte mich mit Ihnen treffen. Nobody meets alone.
with_subject(Verb, _, Items0, Items) :-
    memberchk(Verb, ['sich treffen', 'sich besprechen']), \+ memberchk(pp('mit+dat', _, _), Items0), \+ link(relative),
    selectchk(subject(pronoun(1, singular, [])), Items0, Rest), !,
    (   ( context(wish) ; link(nominal) ) -> Items = [pp('mit+dat', pronoun(2, singular, []), complement)|Items0]
    ;   Items = [subject(pronoun(1, plural, []))|Rest]
    ).
% その件について知らない → Ich weiß nichts darüber.
with_subject(wissen, _, Items, [object(word(etwas, []))|Items]) :-
    memberchk(subject(_), Items), memberchk(pp('über+acc', _, _), Items), \+ memberchk(object(_), Items),
    \+ link(relative), !.
% 母に言わないで → Sag es meiner Mutter nicht. These verbs cannot do without an object.
with_subject(Verb, _, Items, [object(pronoun(3, singular, []))|Items]) :-
    (   memberchk(Verb, [sagen, 'überlassen', zeigen, geben, 'mit|teilen', 'aus|richten', 'erklären'])
    ->  memberchk(indirect(_), Items)
    ;   Verb == wissen -> ( \+ context(negative) ; context(past) ; \+ subject(person(1, singular, _, _)) )
    ;   memberchk(Verb, [vergessen, verschieben, versprechen, versuchen, 'sich+dat an|sehen'])
    ),
    memberchk(subject(_), Items), \+ memberchk(object(_), Items), \+ memberchk(pp(_, _, complement), Items),
    \+ memberchk(passive(_), Items), \+ memberchk(following(_), Items), \+ link(relative), \+ link('so-much'),
    \+ link(as), !.
