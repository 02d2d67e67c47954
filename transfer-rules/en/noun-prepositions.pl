% A の B is "B of A", unless the English noun B governs another preposition.

% 遅れの理由 → the reason for the delay; 価格の変更 → a change in the price
genitive(np(Q, Word, Modifiers, Cues), Traits, Head, _, pp(Preposition, Phrase, complement)) :-
    entry(Head, n, noun(Lemma, _, _, _), _, _), noun_preposition(Lemma, Preposition),
    \+ memberchk(agent, Traits), \+ memberchk(time, Traits), \+ memberchk(field, Traits),
    \+ memberchk(language, Traits),
    ( Preposition == to -> true ; \+ memberchk(region, Traits) ),
    transfer(np(Q, Word, Modifiers, Cues) ==> Phrase).

% 弊社の会議室 → our meeting room; 御社の製品 → your products
genitive(np(_, Word, [], _), _, Head, _, possessor(pronoun(Person, plural, []))) :-
    Head \== name, \+ entry(Head, pron, _, _, _), ( has(Word, speaker) -> Person = 1 ; has(Word, hearer), Person = 2 ).

% 赤い屋根の家 → a house with a red roof; 青い目の少女 → a girl with blue eyes
genitive(np(Q, Part, [quality(Quality, Degree)], Cues), Traits, Head, _, pp(with, Phrase, complement)) :-
    ( memberchk(body, Traits) ; has(Part, 'visible-part') ),
    has(Head, concrete), \+ has(Head, position),
    Phrase = np(qterm(_, indef, _, _), _, _), transfer(np(Q, Part, [quality(Quality, Degree)], Cues) ==> Phrase).

noun_preposition(Noun, Preposition) :- governed_by(Preposition, Nouns), memberchk(Noun, Nouns), !.

governed_by(for, [reason, excuse, preparation, preparations, arrangement, arrangements, deadline,
                  request, demand, order, budget, estimate, quote, invoice, bill, receipt, fee, charge, recipe,
                  candidate, venue, responsibility, permission, motive, reward, talent, instructions, manual, procedure,
                  proposal,
                  opportunity, chance, need, desire, respect, cure, substitute, application, basis]).
governed_by(to, [answer, reply, response, solution, key, entrance, invitation, exception, damage, introduction, clue,
        secret, obstacle,
                 approach, access, threat, objection, contribution, alternative, reaction]).
governed_by(in, [change, increase, decrease, rise, decline, difference, interest, experience, delay, improvement,
        mistake, error]).
governed_by(on, [report, expert, specialist, advice, lecture, seminar, research, opinion, comment, ban, limit,
        discount, article]).
governed_by(about, [question, inquiry, complaint, information, rumor, talk, story, worry, concern, dream,
        consultation, conversation]).
