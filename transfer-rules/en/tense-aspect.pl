% ongoing(+Operators, +Traits, -Aspect). 知っている, 来ている, 書いている: a state, a result, or an event in progress.
ongoing(Operators, Traits, Aspect) :-
    memberchk(state, Traits), !, ( lasts_until_now(Operators) -> Aspect = perfect ; Aspect = [] ).
% 修理中です → is being repaired
ongoing(_, _, progressive) :- context(under_way), \+ lasts_until_now([]).
% まだ読んでいない → have not read it yet
ongoing(_, _, perfect) :- ( signals(yet) ; signals(already), \+ context(duration) ).
% 会うと約束している → have promised to meet
ongoing(_, Traits, perfect) :-
    entry(_, v, Verb, _, Traits), memberchk(Verb, [promise, decide, agree, order, hear]), \+ habitual.
% これまで教えていた → taught until now
ongoing([past|_], _, []) :- signals(so_far).
% 来ると言っていた → said he would come
ongoing(Operators, _, []) :- Operators \= [not|_], entry(_, v, say, _, _), \+ context(duration).
ongoing(_, _, []) :- habitual, \+ context(duration), \+ signals(span).
ongoing([not|_], _, perfect) :- ( context(duration) ; signals(span) ; signals(so_far) ).
% 増えている is under way, although 届いている is over.
ongoing(_, Traits, Aspect) :-
    memberchk(result, Traits),
    (   memberchk(change, Traits), \+ context(negative), preferred_aspect(progressive) -> Aspect = progressive
    ;   Aspect = perfect
    ).
ongoing(Operators, _, [perfect, progressive]) :- lasts_until_now(Operators).
ongoing(_, _, progressive) :- ( signals(now) ; link(while) ; speaks_of_future ).
% 銀行で働いています → I work at a bank; 返事を待っています → I am waiting for a reply; もらっています → I have received it
ongoing(_, Traits, Aspect) :-
    \+ context(past), member(Kind-Aspect, [standing-[], 'in-hand'-progressive, received-perfect]),
    memberchk(Kind, Traits).
% 当社は家具を作っています → Our company makes furniture.
ongoing(_, Traits, []) :-
    ( memberchk(create, Traits) ; memberchk(give, Traits) ), subject(noun(Word, _, _)), has(Word, organisation).
% 受け取っていません → I have not received it.
ongoing([not|_], Traits, perfect) :- member(Class, [give, acquire, schedule]), memberchk(Class, Traits).
ongoing(_, _, Aspect) :- ( independent ; reported ), preferred_aspect(Aspect).
ongoing(_, _, progressive).

lasts_until_now(Operators) :-
    \+ memberchk(past, Operators), \+ context(range), \+ signals(future), \+ habitual,
    ( context(duration) ; signals(span) ; signals(so_far) ; signals(lately) ), !.

preferred_aspect(Aspect) :-
    (   context(past) -> Forms = [past-[], 'past-progressive'-progressive]
    ;   Forms = [present-[], 'present-progressive'-progressive, 'present-perfect'-perfect,
                 'present-perfect-progressive'-[perfect, progressive]]
    ),
    tense_ranking(Ranking), member(Category, Ranking), memberchk(Category-Best, Forms), !, Aspect = Best.

% 四月から住んでいる → have lived here since April
since_when(Aspect, Items0, [pp(since, Time, when)|Items]) :-
    ( Aspect = perfect ; Aspect = [perfect|_] ), \+ context(range), selectchk(pp(from, Time, when), Items0, Items), !.
since_when(_, Items, Items).
