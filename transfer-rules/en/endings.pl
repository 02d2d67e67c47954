% reworded(+Operators, +Traits, -Operators): runs of endings that English does not say one by one.

reworded([], _, []).
reworded([Operator|Rest], Traits, Operators) :-
    (   rewording(Operator, Rest, Traits, Operators) -> true
    ;   Operators = [Operator|Others], reworded(Rest, Traits, Others)
    ).

% 車を売ることにしました → I have decided to sell the car.
rewording(decide, [past|Rest], _, [decide, experience|Rest]) :-
    still_holds, subject(person(1, _, _, _)), register(polite), Rest \= [not|_].
% 入ってはいけないことになっている → You are not supposed to go in.
rewording('must-not', [supposed|Rest], _, [supposed, not|Rest]).
% 私は行かなくてもいいですか → Is it all right if I don't go?
rewording(need, [not], _, [not, 'all-right-if']) :-
    context(question), link(main), subject(person(1, _, _, _)), \+ context(wh).
% 増え続けている → keeps increasing
rewording(continue, [progressive|Rest], _, [continue|Rest]).
% お金がないというわけではない → It's not that she has no money.
rewording(not, [Denial|Rest], _, [not, 'not-that'|Rest]) :- ( Denial == not ; Denial == 'not-always', \+ habitual ).
% もう読み終わっている → has already finished reading
rewording(finish, [progressive|Rest], _, [finish, experience|Rest]).
% 試合に負けていただろう → would have lost the game
rewording(progressive, ['unreal-past'|Rest], _, ['unreal-past'|Rest]).
% 連絡しなければいけないはずだ → I probably have to get in touch. Two modals do not stack.
rewording(must, [expected|Rest], _, [must, probably|Rest]).
% 作ってはどうかと思う → I think we should make one; 何をしてよいか分からない → don't know what I should do
rewording('why-not', Rest, _, [should|Rest]) :- reported.
rewording(may, Rest, _, [should|Rest]) :- link(question), context(wh).
% 話を聞こうとしなかった → wouldn't listen
rewording(attempt, [not|Rest0], _, [Refusal, not|Rest]) :-
    \+ subject(person(1, _, _, _)), ( Rest0 = [past|Rest] -> Refusal = unreal ; Rest = Rest0, Refusal = will ),
    tense_neutral(Rest).
% 出かけようとしている → is about to go out
rewording(attempt, [progressive|Rest], Traits, ['about-to'|Rest]) :-
    memberchk(motion, Traits), memberchk(result, Traits).
% 信じる気になれない → don't feel like believing it
rewording('feel-like', [can|Rest], _, ['feel-like'|Rest]).
% よく座っていたものだ → often used to sit
rewording(progressive, ['used-to'|Rest], _, ['used-to'|Rest]).
% 何か食べたい気がする → I feel like eating something.
rewording(want, [feel|Rest], _, ['feel-like'|Rest]).
% 先に着いていたほうがいい → You had better arrive first.
rewording(progressive, [Advice|Rest], Traits, [Advice|Rest]) :-
    memberchk(result, Traits), memberchk(Advice, ['had-better', must, should]).
% 泳げるようになった → I can swim now; 泳げるようになる → will be able to swim
rewording(can, ['come-to', past|Rest], _, [can, 'by-now'|Rest]) :- still_holds, !.
rewording('come-to', [past], Traits, [can, 'by-now']) :- memberchk(perceive, Traits), memberchk(state, Traits), !.
rewording(can, ['come-to'|Rest], _, [can, will|Rest]) :- tense_neutral(Rest), independent, !.
rewording(can, ['come-to'|Rest], _, [can|Rest]) :- Rest \= [past|_].
% 許可が必要になります → You will need permission.
rewording('come-to', Rest, Traits, [will|Rest]) :-
    context(adjective), memberchk(evaluation, Traits), tense_neutral(Rest), independent.
% やっと眠れた → I was finally able to sleep. "Could" would not say that it happened.
rewording(can, [past|Rest], Traits, [able, past|Rest]) :-
    independent, ( Rest == [] ; Rest == [agreement] ), \+ context(under_past), \+ signals(past),
    \+ memberchk(state, Traits), \+ memberchk(perceive, Traits).
% よく眠れています → I can sleep well.
rewording(can, [progressive|Rest], _, [can|Rest]).
% 休んだほうがいいかもしれない → Maybe you should rest.
rewording('had-better', [maybe|_], _, [should, perhaps]).
rewording(should, [maybe|_], _, [should, perhaps]).
% 急いだほうがよさそうだ → We should probably hurry.
rewording('had-better', [looks|Rest], _, [should, probably|Rest]).
% 行けそうにない → It looks like I won't be able to go.
rewording(can, [Inner, Outer|Rest], _, [able, not, looks|Rest]) :-
    ( Inner-Outer == not-looks ; Inner-Outer == looks-not ), independent, \+ context(question), \+ context(past).
% 彼は退屈していそうだった → He seemed to be bored.
rewording(looks, Rest, Traits, [seems|Rest]) :-
    memberchk(state, Traits), ( memberchk(past, Rest) ; memberchk(emotion, Traits) ).
% 帰ろうかな → Maybe we should go home; 何を食べようかな → I wonder what we should eat.
rewording(volitional, [wonder|Rest], _, [should, Doubt|Rest]) :-
    link(main), ( context(wh) -> Doubt = wonder ; Doubt = perhaps ).
% 明日は空いてるかな → Are you free tomorrow? What the hearer can answer is asked outright.
rewording(wonder, [], Traits, []) :-
    link(main), ( subject(person(2, _, _, _)) ; any_of([accepts, approves, schedule], Traits) ).
rewording(can, [wonder], _, [can]) :- link(main), subject(person(1, _, _, _)).
rewording(should, [wonder], _, [should]) :- link(main).
% 走るようになりました → I have begun to run.
rewording('come-to', [past], Traits, [begin, experience]) :-
    still_holds, register(polite), \+ context(adjective), \+ memberchk(state, Traits).
% 借りてもいいかな → May I borrow it?
rewording(may, [wonder], _, ['ask-leave']) :- link(main), \+ context(wh).
% 店は開いていないはずだ: "should not" would forbid it.
rewording(not, [expected|Rest], _, [not, probably|Rest]) :- \+ memberchk(past, Rest).
% 言ったはずです → I am sure I said so. "Should have" would mean that I did not.
rewording(past, [expected], _, [past, 'be-certain']) :- subject(person(Person, _, _, _)), Person < 3.
% 忙しくないようだ → doesn't seem to be busy; 来なさそうだ → isn't likely to come
rewording(not, [seems|Rest], Traits, [seems, not|Rest]) :- memberchk(state, Traits).
rewording(not, [looks|Rest], Traits, [Appearance, not|Rest]) :-
    ( memberchk(state, Traits) -> Appearance = seems ; Appearance = looks ).
% 食べなかったようだ → It seems he didn't eat.
rewording(not, [past, seems|Rest], _, [not, past, 'it-seems'|Rest]).
% 彼は勝つに違いない → He is sure to win.
rewording(certain, Rest, Traits, ['be-sure'|Rest]) :-
    \+ memberchk(state, Traits), \+ context(past), \+ context(ongoing), \+ context(negative).
% 毎朝歩くようにしている → I try to walk every morning.
rewording(habit, Rest, _, [attempt|Rest]) :- ( context(frequency_adverb) ; context(negative) ).
% 休ませてあげる → let her rest; 係の者に届けさせます → I will have someone deliver it.
rewording(causative, Rest, Traits, [causing(Verb)|Rest]) :-
    \+ memberchk(emotion, Traits), \+ memberchk(thing, Traits),
    (   Rest = [Favour|_], memberchk(Favour, ['for-me', 'for-other', receive, 'ask-favour']) -> Verb = let
    ;   register(polite), subject(person(1, _, _, _)), \+ context(past), \+ context(negative), Verb = have
    ).

still_holds :-
    independent, \+ context(under_past), \+ signals(past), ( context(definite_time) -> \+ context(past_time) ; true ).

% 時間を変えてはいかがですか → How about changing the time? "Why don't you" is too blunt for polite talk.
operator('why-not', clause(Verb, Items0),
        clause(Verb, [conjunction('how about'), form(gerund), no_subject, mood(question)|Items0])) :-
    register(polite), link(main), memberchk(subject(pronoun(2, _, _)), Items0),
    \+ memberchk(coordinated(_, _), Items0), \+ memberchk(preceding(_), Items0), \+ memberchk(negated, Items0),
    \+ memberchk(adv(_, connective, _), Items0).

operator(perhaps, clause(Verb, Items), clause(Verb, [adv(maybe, sentence, []), mood(declarative)|Items])).

% この字は読みにくい → This character is hard to read.
operator(hard, Clause, Target) :- takes_effort(hard, Clause, Target).
% この本は読みやすい → This book is easy to read.
operator(easy, clause(Verb, Items), Target) :-
    subject(person(_, _, _, _)), takes_effort(easy, clause(Verb, Items), Target).

% The object becomes the subject; without one, whoever makes the effort goes unsaid.
takes_effort(Effort, clause(Verb, Items0),
        clause(be, [subject(Subject), predicative(adj(Effort, [])), governs(to, clause(Verb, Items))])) :-
    (   selectchk(object(Subject), Items0, Items), Subject \= embedded(_, _) -> true
    ;   subject(person(Person, _, _, _)), Person < 3, Subject = pronoun(3, singular, []), Items = Items0
    ).

% 彼は料理が上手になった → He became good at cooking; 気分が悪くなった → began to feel sick
operator('come-to', clause(Verb0, Items), clause(Verb, Items)) :-
    context(adjective), atom_concat('be ', State, Verb0), \+ memberchk(negated, Items),
    atom_concat('become ', State, Verb).
operator('come-to', clause(know, Items), clause(get, [governs(to, clause(know, Items))])).
operator('come-to', clause(Verb, Items), Target) :-
    (   atom_concat('feel ', _, Verb)
    ;   entry(_, v, Verb, _, Traits), \+ memberchk(state, Traits), \+ memberchk(passive(_), Items)
    ),
    operator(begin, clause(Verb, Items), Target).
