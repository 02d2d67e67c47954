/**
 * The builtins that both engines load from one source, so that they agree in every mode and on every error.
 * `host(Goal)` runs the engine's own Goal. Names that start with # are out of the rules' reach.
 */
export const PRELUDE: string = String.raw`
member(X, [Y|Ys]) :- '#member'(Ys, X, Y).
'#member'(_, X, X).
'#member'([Y|Ys], X, _) :- '#member'(Ys, X, Y).
append([], Ys, Ys).
append([X|Xs], Ys, [X|Zs]) :- append(Xs, Ys, Zs).
select(X, [Y|Ys], Rest) :- '#select'(Ys, Y, X, Rest).
'#select'(Ys, X, X, Ys).
'#select'([Z|Zs], Y, X, [Y|Rest]) :- '#select'(Zs, Z, X, Rest).
selectchk(X, Xs, Rest) :- select(X, Xs, Others), !, Rest = Others.
reverse(Xs, Ys) :- '#reverse'(Xs, [], Ys).
'#reverse'([], Ys, Ys).
'#reverse'([X|Xs], Seen, Ys) :- '#reverse'(Xs, [X|Seen], Ys).
last([X|Xs], Last) :- '#last'(Xs, X, Last).
'#last'([], X, X).
'#last'([X|Xs], _, Last) :- '#last'(Xs, X, Last).
nth0(N, Xs, X) :- '#integer_or_var'(N), '#nth'(Xs, 0, N, X).
nth1(N, Xs, X) :- '#integer_or_var'(N), '#nth'(Xs, 1, N, X).
'#nth'([Y|Ys], I, N, X) :- ( I == N -> X = Y ; N = I, X = Y ; host(J is I + 1), '#nth'(Ys, J, N, X) ).
length(Xs, N) :- '#integer_or_var'(N), '#length'(Xs, 0, N).
'#length'(Xs, I, N) :- I == N, !, Xs = [].
'#length'([], N, N).
'#length'([_|Xs], I, N) :- host(J is I + 1), '#length'(Xs, J, N).

msort(Xs, Ys) :- '#list'(Xs), host(msort(Xs, Sorted)), Ys = Sorted.
sort(Xs, Ys) :- '#list'(Xs), host(sort(Xs, Sorted)), Ys = Sorted.
keysort(Xs, Ys) :- '#list'(Xs), '#pairs'(Xs), host(keysort(Xs, Sorted)), Ys = Sorted.
'#pairs'([]).
'#pairs'([X|Xs]) :- ( nonvar(X), X = _ - _ -> '#pairs'(Xs) ; '#expected'('a Key-Value pair', X) ).
compare(Order, X, Y) :- ( X == Y -> Order = (=) ; X @< Y -> Order = (<) ; Order = (>) ).

functor(T, Name, N) :- nonvar(T), !, T =.. [Name|Args], length(Args, N).
functor(T, Name, N) :- '#integer'(N), length(Args, N), T =.. [Name|Args].
arg(N, T, X) :- '#integer'(N), ( compound(T) -> host(N > 0), host(arg(N, T, X)) ; '#expected'('a compound', T) ).
T =.. Parts :- nonvar(T), !, ( T = [X|Xs] -> Parts = ['.', X, Xs] ; host(T =.. Found), Parts = Found ).
T =.. Parts :- '#list'(Parts), Parts = [Name|Args],
  ( Args == [], atomic(Name) -> T = Name
  ; Name == '.', Args = [X, Xs] -> T = [X|Xs]
  ; atom(Name) -> host(T =.. Parts)
  ; '#expected'('an atom', Name) ).

atom_length(X, N) :- '#text'(X, Atom), host(atom_length(Atom, Length)), N = Length.
atom_concat(X, Y, Z) :- nonvar(X), nonvar(Y), !, '#text'(X, A), '#text'(Y, B), host(atom_concat(A, B, C)),
  host(atom_length(C, N)), ( host(N > 10000) -> host(throw(exhausted)) ; var(Z) -> Z = C ; '#text'(Z, C) ).
atom_concat(X, Y, Z) :- nonvar(Y), !, sub_atom(Z, N, _, 0, Y), sub_atom(Z, 0, N, _, X).
atom_concat(X, Y, Z) :- sub_atom(Z, 0, _, N, X), sub_atom(Z, _, N, 0, Y).
sub_atom(X, Before, Length, After, Y) :- '#text'(X, Atom), ( var(Y) -> Part = Y ; '#text'(Y, Part) ),
  '#count'(Before), '#count'(Length), '#count'(After), host(sub_atom(Atom, Before, Length, After, Part)).
'#count'(N) :- ( var(N) -> true ; '#integer'(N), host(N >= 0) ).
atom_codes(X, Codes) :- nonvar(X), !, '#text'(X, Atom), host(atom_codes(Atom, Found)), Codes = Found.
atom_codes(X, Codes) :- '#list'(Codes), '#codes'(Codes), host(atom_codes(X, Codes)).
'#codes'([]).
'#codes'([C|Cs]) :- ( '#is_code'(C) -> '#codes'(Cs) ; '#expected'('a character code', C) ).
'#is_code'(C) :- integer(C), C >= 0, C =< 0x10FFFF, ( C < 0xD800 ; C > 0xDFFF ).
atom_chars(X, Chars) :- nonvar(X), !, '#text'(X, Atom), findall(C, host(sub_atom(Atom, _, 1, _, C)), Chars).
atom_chars(X, Chars) :- '#list'(Chars), '#chars'(Chars, Codes), host(atom_codes(X, Codes)).
'#chars'([], []).
'#chars'([C|Cs], [Code|Codes]) :-
  ( atom(C), atom_codes(C, [Code]) -> '#chars'(Cs, Codes) ; '#expected'('a character', C) ).
atom_number(Atom, N) :- var(Atom), !, ( number(N) -> '#text'(N, Atom) ; '#expected'('a number', N) ).
atom_number(Atom, N) :- atom(Atom), atom_codes(Atom, Codes), ( Codes = [0'-|Digits] -> true ; Digits = Codes ),
  '#digits'(Digits, Rest), ( Rest = [0'.|Fraction] -> '#digits'(Fraction, []) ; Rest = [] ),
  host(number_codes(Found, Codes)), '#result'(Found, N).
'#digits'([D|Ds], Rest) :- D >= 0'0, D =< 0'9, ( '#digits'(Ds, After) -> Rest = After ; Rest = Ds ).
number_codes(N, Codes) :- ( number(N) -> atom_codes(N, Codes) ; atom_codes(Atom, Codes), atom_number(Atom, N) ).
'#text'(X, Atom) :-
  ( atom(X) -> Atom = X ; number(X) -> host(atom_concat(X, '', Text)), Atom = Text ; '#expected'('an atom', X) ).

X is E :- '#value'(E, V), X = V.
A =:= B :- '#value'(A, X), '#value'(B, Y), X == Y.
A =\= B :- '#value'(A, X), '#value'(B, Y), X \== Y.
A < B :- '#value'(A, X), '#value'(B, Y), host(X < Y).
A > B :- '#value'(A, X), '#value'(B, Y), host(X > Y).
A =< B :- '#value'(A, X), '#value'(B, Y), host(X =< Y).
A >= B :- '#value'(A, X), '#value'(B, Y), host(X >= Y).
'#value'(E, V) :-
  ( number(E) -> V = E
  ; nonvar(E), '#operation'(E, Plain) -> host(R is Plain), '#result'(R, V)
  ; '#expected'('an arithmetic expression', E) ).
'#operation'(A + B, X + Y) :- '#value'(A, X), '#value'(B, Y).
'#operation'(A - B, X - Y) :- '#value'(A, X), '#value'(B, Y).
'#operation'(A * B, X * Y) :- '#value'(A, X), '#value'(B, Y).
'#operation'(min(A, B), min(X, Y)) :- '#value'(A, X), '#value'(B, Y).
'#operation'(max(A, B), max(X, Y)) :- '#value'(A, X), '#value'(B, Y).
'#operation'(A / B, X / Y) :- '#value'(A, X), '#divisor'(B, Y).
'#operation'(A // B, X // Y) :- '#integer_division'(A, B, X, Y).
'#operation'(A rem B, X rem Y) :- '#integer_division'(A, B, X, Y).
'#operation'(A mod B, (X rem Y + Y) rem Y) :- '#integer_division'(A, B, X, Y).
'#operation'(-(A), 0 - X) :- '#value'(A, X).
'#operation'(abs(A), abs(X)) :- '#value'(A, X).
'#operation'(sign(A), sign(X)) :- '#value'(A, X).
'#operation'(floor(A), floor(float(X))) :- '#value'(A, X).
'#operation'(ceiling(A), 0 - floor(float(0 - X))) :- '#value'(A, X).
'#operation'(truncate(A), sign(X) * floor(float(abs(X)))) :- '#value'(A, X).
'#operation'(round(A), sign(X) * floor(float(abs(X) + 0.5))) :- '#value'(A, X).
'#divisor'(E, V) :- '#value'(E, V), ( V == 0 -> '#expected'('a divisor other than zero', V) ; true ).
'#integer_division'(A, B, X, Y) :- '#value'(A, X), '#divisor'(B, Y), '#integer'(X), '#integer'(Y).
% Numbers are JavaScript's: 2.0 is 2, and integers have 53 bits.
'#result'(R, V) :-
  ( host(abs(R) > 9007199254740991) -> host(throw(expected('a result that fits in 53 bits')))
  ; integer(R) -> V = R
  ; host(I is floor(float(R))), host(I =:= R) -> V = I
  ; V = R ).

'#list'(X) :- ( is_list(X) -> true ; '#expected'('a list', X) ).
'#integer'(X) :- ( integer(X) -> true ; '#expected'('an integer', X) ).
'#integer_or_var'(X) :- ( var(X) -> true ; '#integer'(X) ).
'#expected'(What, Found) :- host(throw(expected(What, Found))).

% Goals built at run time are renamed and checked just as the compiler does it for the others.
'#call'(Closure, Extra) :- '#parts'(Closure, Name, Args), append(Args, Extra, All), Goal =.. [Name|All],
  '#goal'(Goal, Safe), host(call(Safe)).
'#parts'(G, Name, Args) :- ( callable(G), G \= [_|_] -> G =.. [Name|Args] ; '#expected'('a goal', G) ).
'#goal'(G, Safe) :- var(G), !, Safe = '#call'(G, []).
'#goal'(G, Safe) :- '#parts'(G, Name, Args), length(Args, N),
  ( '#kind'(Name, N, Kind) -> true ; Kind = predicate ), '#goal'(Kind, Name, Args, Safe).
'#goal'(connective, Name, Args, Safe) :- '#goals'(Args, Goals), Safe =.. [Name|Goals].
'#goal'(primitive, Name, Args, Safe) :- Safe =.. [Name|Args].
'#goal'(predicate, Name, Args, Safe) :- host(atom_concat('u:', Name, Renamed)), Safe =.. [Renamed|Args].
'#goal'(forbidden, Name, Args, _) :- length(Args, N), host(throw(forbidden(Name, N))).
'#goals'([], []).
'#goals'([G|Gs], [Safe|Rest]) :- '#goal'(G, Safe), '#goals'(Gs, Rest).
findall(T, G, All) :- findall(T, G, All).

note(Note) :- copy_term(Note, Copy), host(b_getval(notes, Notes)), host(b_setval(notes, [Copy|Notes])).

% Every query starts here. SWI-Prolog would have to compile a conjunction anew for each.
'#query'(Goal, Notes, Applied) :- host(b_setval(notes, [])), host(b_setval(applied, [])), host(b_setval(stack, [])),
  host(call(Goal)), host(b_getval(notes, Notes)), host(b_getval(applied, Applied)).

% The logs of the instrumented program hold rule numbers, newest first.
'#enter'(Rule, Stack) :- host(b_getval(applied, Rules)), host(b_setval(applied, [Rule|Rules])),
  host(b_getval(stack, Stack)), host(b_setval(stack, [Rule|Stack])).
'#keep_applied'([], []).
'#keep_applied'([X - Rules|Pairs], [X|Xs]) :- host(b_getval(applied, Before)), append(Rules, Before, After),
  host(b_setval(applied, After)), '#keep_applied'(Pairs, Xs).

% The run-time half of transferKey in transfer-key.ts.
transfer(Pair) :- ( nonvar(Pair), Pair = (Source ==> _), nonvar(Source) -> '#key'(Source, Word, Shape) ; true ),
  '#transfer'(Word, Shape, Pair).
'#key'(np(_, X), Word, np) :- !, ( atomic(X) -> Word = X ; true ).
'#key'(np(_, X, _, _), Word, np) :- !, ( atomic(X) -> Word = X ; true ).
'#key'(clause(X, _, _), Word, clause) :- !, '#first_word'(X, Word).
'#key'([_|_], _, _) :- !.
'#key'(Source, Word, Shape) :- host(functor(Source, Shape, _)), '#first_word'(Source, Word).
'#first_word'(T, Word) :- ( compound(T), host(arg(1, T, X)), atomic(X) -> Word = X ; true ).
`;
