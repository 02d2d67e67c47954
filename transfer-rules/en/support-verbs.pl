% する and やる say only that something is done. English picks the verb by the noun.

% 契約をする → make a contract; 実演をする → give a demonstration
build_clause(do, Frame, Traits, Operators, Parts, Target) :-
    any_arg(Role, np(_, Word, _, _), Parts), ( Role == 'を' ; memberchk(Role=obj, Frame) ),
    entry(Word, n, noun(Lemma, _, _, _), _, _), supports(Verb, Nouns), memberchk(Lemma, Nouns), !,
    build_clause(Verb, Frame, Traits, Operators, Parts, Target).

supports(make, [contract, arrangement, arrangements, plan, promise, decision, effort, mistake, error, choice, call,
        'phone call', reservation,
                appointment, suggestion, proposal, change, progress, claim, 'insurance claim', request, offer, comment,
                remark, announcement,
                discovery, preparation, preparations, investment, payment, purchase, profit, attempt, excuse, inquiry,
                visit,
                statement, contribution, donation, correction, adjustment, improvement, comparison, judgment,
                prediction, confession,
                complaint, apology, bet, deal, copy, noise, selection, application, reference, distinction, recovery,
                gesture]).
supports(have, [talk, conversation, discussion, argument, fight, quarrel, scuffle, chat, experience, operation,
        surgery, meal, lunch, dinner,
                debate, date, barbecue, picnic, party, ceremony, festival, contest, race, affair, dream, rehearsal,
                trouble]).
supports(give, [presentation, lecture, explanation, answer, reply, demonstration, performance, speech, advice,
        report, order, instructions,
                warning, description, definition, introduction, lesson, massage, injection, testimony, signal]).
supports(take, [walk, nap, break, rest, action, measure, attitude, vacation, 'deep breath', tour, vote, trip, journey]).
supports(play, [game, role, prank, joke, trick, match]).
