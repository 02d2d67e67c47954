% Adverbs whose English depends on the clause around them.

% 彼はすぐ戻る → He will be back soon. What the speaker does or asks for happens "right away".
adverb_item(adverb(Word, []), [], _, adv(soon, when, [])) :-
    has(Word, promptly), entry(Word, adv, 'right away', _, _), speech_act(inform), \+ context(negative),
    \+ context(past),
    \+ subject(person(1, _, _, _)), \+ subject(person(2, _, _, _)), independent, \+ habitual, !.

% 喜んで手伝います → I will be glad to help.
transfer(clause(verb(Word), Operators, Parts0) ==> Target) :-
    take_adverb(Adverb, Parts0, Parts), entry(Adverb, adv, gladly, _, _), tense_neutral(Operators),
    \+ context(negative), link(main), !,
    append(Operators, [gladly, will], Willing), transfer(clause(verb(Word), Willing, Parts) ==> Target).

auxiliary(gladly, 'be glad', to, []).

% 決して新しくない → is by no means new. With a past or a verb it is "never".
adverb_item(adverb(Word, []), _, [state, sein|_], adv('by no means', sentence, [])) :-
    has(Word, 'by-no-means'), \+ context(past), \+ entry(_, v, _, _, _), !.

softener('for-a-moment', []).
softener('for-once', []).
% 一度相談してから → after I talk it over
adverb_item(adverb(Word, []), [], _, []) :- has(Word, 'for-once'), link(after), !.

% お互いに助ける → help each other; お互いに連絡を取る → keep in touch with each other
transfer(clause(verb(Word), Operators, Parts0) ==> Target) :-
    entry(Adverb, adv, 'each other', _, _), take_arg(adverb, adverb(Adverb, []), Parts0, Parts),
    entry(Word, v, Verb, Frame, Traits),
    ( any_arg('を', _, Marks, Parts), Marks \== [guessed] ; \+ memberchk(tr, Traits), \+ memberchk(_=obj, Frame) ), !,
    ( member(Role=prep(Preposition), Frame), memberchk(Role, ['と', 'に']) -> true ; Preposition = with ),
    ( selectchk(mutually, Operators, Plain) -> true ; Plain = Operators ),
    verb_clause(Verb, Frame, Traits, Plain, [item(pp(Preposition, word('each other', []), complement))|Parts], Target).
