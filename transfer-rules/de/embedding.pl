% conjunction(Link, Summary, Place, Word): how a finite clause joins the next.

conjunction(because, _, coordinated, '') :- link(main), context(question).
% 資料を送るので見てください → Ich schicke die Unterlagen, bitte sehen Sie sie an.
conjunction(because, _, coordinated, '') :- link(main), speech_act(request), \+ context(wish).
conjunction(because, _, coordinated, also) :- link(main), speech_act(propose).
conjunction(because, _, coordinated, deshalb) :- link(main).
conjunction(because, _, following, weil).
conjunction(for, _, following, weil).
conjunction(since, _, preceding, da).
conjunction(but, _, coordinated, aber).
conjunction(instead, _, coordinated, 'dafür').
conjunction(although, _, preceding, obwohl).
conjunction(whereas, _, preceding, 'während').
conjunction(Link, _, preceding, als) :- memberchk(Link, [when, whenever, 'at-time']), context(past).
conjunction(when, _, preceding, wenn).
conjunction(whenever, _, preceding, wenn).
conjunction('at-time', _, preceding, wenn).
conjunction(if, _, preceding, wenn).
conjunction(by, _, following, indem).
conjunction(unless, _, following, 'außer wenn').
conjunction('as-if', _, following, 'als ob').
conjunction('even-if', _, preceding, 'auch wenn').
conjunction('as-long-as', _, preceding, solange).
conjunction('every-time', _, preceding, 'immer wenn').
conjunction(while, _, preceding, 'während').
conjunction(simultaneously, _, following, 'während').
conjunction(before, _, following, bevor).
conjunction(after, _, preceding, nachdem).
conjunction('ever-since', _, following, Word) :- ( entry('なる', v, _, _, _) -> Word = dass ; Word = seit ).
conjunction(until, _, following, bis).
conjunction('by-the-time', _, following, bis).
conjunction('as-soon-as', _, preceding, sobald).
conjunction('so-that', _, following, damit).
conjunction(purpose, _, following, damit).
conjunction('in-step', _, preceding, 'während').
conjunction(as, _, following, wie) :- speech_act(request).
conjunction(as, _, preceding, wie).
conjunction('so-much', _, following, dass).
conjunction(than, _, following, als).

non_finite_link(for, [form(to), conjunction(um)]).
non_finite_link(errand, [form(to), conjunction(um)]).
non_finite_link(purpose, [form(to), conjunction(um)]).
non_finite_link(without, [form(to), conjunction(ohne)]).
non_finite_link(instead, [form(to), conjunction(statt)]).

% 濡れないように傘をさす → …, um nicht nass zu werden
linked('so-that', Index, [not, verb|Summary], Traits, following(embedded(Index, [form(to), conjunction(um)]))) :-
    memberchk(same_subject, Summary), \+ memberchk(speech, Traits), \+ memberchk(inf, Traits).

% 甥ではなく、私の子だ → Er ist nicht mein Neffe, sondern …
linked(instead, Index, Summary, _, coordinated(embedded(Index, [negated]), sondern)) :-
    ( memberchk(not, Summary) ; \+ memberchk(verb, Summary) ).
% 歌うだけでなく踊る → Sie singt nicht nur, sondern sie tanzt auch.
linked('not-only', Index, _, _, [coordinated(embedded(Index, [adv('nicht nur', sentence, [])]), sondern),
        adv(auch, sentence, [])]).
% 窓を開けたまま寝た → Ich habe das Fenster geöffnet und geschlafen. The first act is over, unlike one with ながら.
linked(simultaneously, Index, Summary, _, coordinated(embedded(Index, [shares_subject]), und)) :-
    memberchk(past, Summary), memberchk(same_subject, Summary), context(past).

% 知らせを聞いて驚いた → Ich war überrascht, als ich die Nachricht hörte.
linked(te, Index, Summary, Traits, following(embedded(Index, [conjunction(als), tense(past)]))) :-
    memberchk(emotion, Traits), context(past), memberchk(class(perceive), Summary).
% 招待されて嬉しい → Ich bin froh, dass ich eingeladen wurde. What one feels about has happened.
linked(te, Index, Summary, Traits, following(embedded(Index, [conjunction(dass), tense(past)]))) :-
    memberchk(emotion, Traits), \+ context(wish), memberchk(verb, Summary), memberchk(class(Class), Summary),
    \+ memberchk(Class, [exist, possess, think, emotion, perceive]), \+ any_of([can, progressive, not], Summary).

non_finite_form(obj, Traits, to) :- !,
    ( memberchk(inf, Traits) -> true ; memberchk(ing, Traits) -> true
        ; \+ memberchk(think, Traits), \+ memberchk(perceive, Traits), \+ memberchk(speech, Traits) ).
non_finite_form(_, _, to).

finite_complement(_, [conjunction(dass)]).

% 間に合うと思う → Ich glaube, wir schaffen es. A denied or questioned belief keeps dass.
quotation(Traits, []) :-
    memberchk(think, Traits), any_word(believes), link(main), \+ context(negative), \+ context(question), !.
quotation(_, [conjunction(dass)]).

% 子供が遊んでいるのを見た → Ich sah, wie die Kinder spielten.
complement_clause(nominal, Index, [First|Summary], obj, Traits, embedded(Index, [conjunction(wie)|Tense])) :-
    memberchk(perceive, Traits), ( First == progressive ; First == verb, \+ memberchk(controlled, Summary),
        \+ memberchk(class(exist), Summary) ), !, ( context(past) -> Tense = [tense(preterite)] ; Tense = [] ).

% 間に合おうと走った → Ich bin gelaufen, um es zu schaffen.
complement_clause(quote, Index, [volitional|_], _, Traits, embedded(Index, [form(to), conjunction(um)])) :-
    \+ any_of([speech, think, inf, emotion], Traits), !.

% 休むことが大切です → Es ist wichtig, sich auszuruhen. A general truth is about anyone.
complement_clause(nominal, Index, [verb|Summary], subj, Traits, embedded(Index, [form(to), subject(word(man, []))])) :-
    memberchk(controlled, Summary), memberchk(evaluation, Traits), \+ context(past), !.

% 誰が来ると思いますか → Was meinen Sie, wer kommt?
transfer(clause(verb(Head), Operators, Parts0) ==> Target) :-
    has(Head, believes), context(question), take_arg(quote, embedded(quote, Index, Summary), Parts0, Parts),
    memberchk(wh, Summary), !,
    build_clause(meinen, [], [state], Operators, [item([adv(was, manner, [wh]), object(embedded(Index, []))])|Parts],
        Target).

% この案はいいと思う → Ich finde, dieser Vorschlag ist gut.
transfer(clause(verb(Head), Operators, Parts) ==> Target) :-
    has(Head, believes),
    has_arg(quote, embedded(quote, _, [adjective|Summary]), Parts), memberchk(class(evaluation), Summary),
    \+ context(past), entry(Head, v, glauben, Frame, Traits), !,
    verb_clause(finden, Frame, Traits, Operators, Parts, Target).

% 来ると思った → Ich dachte, er kommt.
transfer(clause(verb(Head), Operators, Parts) ==> Target) :-
    has(Head, believes), context(past), entry(Head, v, glauben, Frame, Traits), !,
    verb_clause(denken, Frame, Traits, Operators, Parts, Target).

% 待ってくれてありがとう → Danke, dass du gewartet hast.
transfer(formula(Word, [embedded(_, Index, Summary)]) ==> word(Text,
        [embedded(Index, [conjunction(dass), tense(past)])])) :-
    ( has(Word, thank) ; has(Word, apologise), \+ memberchk(can, Summary) ), any_of([verb, become], Summary),
    \+ memberchk(progressive, Summary), entry(Word, phrase, Text, _, _), \+ atom_concat(_, ', aber', Text), !.

% 長いメールでごめん → Entschuldigung für die lange E-Mail. "Es tut mir leid" takes no für.
transfer(formula(Word, [np(Q, Noun, Modifiers, Cues)]) ==> word('Entschuldigung',
        [pp('für+acc', Phrase, complement)])) :-
    has(Word, 'bare-apology'), transfer(np(Q, Noun, Modifiers, Cues) ==> Phrase), !.

% お花をありがとう → Danke für die Blumen. One thanks for what both know.
transfer(formula(Word, [np(Q, Gift, Modifiers, Cues)]) ==> word(Text, [pp('für+acc', Phrase, complement)])) :-
    has(Word, thank), \+ memberchk(honorific, Cues), entry(Word, phrase, Text, _, _),
    Phrase = np(qterm(_, def, _, _), _, _), transfer(np(Q, Gift, Modifiers, Cues) ==> Phrase), !.

how_to([subject(word(man, []))]).

formula_cause(Index, embedded(Index, [conjunction(dass)])).

free_relative(Index, _, embedded(Index, [as_what])).
