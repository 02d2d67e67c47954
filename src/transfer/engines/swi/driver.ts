/** The SWI-Prolog side of the engine. Each program lives in a module of its own. */
export const DRIVER: string = String.raw`
start :-
  set_prolog_flag(autoload, false),
  set_prolog_flag(occurs_check, true),
  set_prolog_flag(optimise, true),
  set_prolog_flag(stack_limit, 67108864).

load(Module, Clauses) :-
  set_prolog_flag(Module:unknown, fail),
  add_clauses(Clauses, Module),
  findall(Module:(Name/Arity), ( listed((Head :- _), Clauses), functor(Head, Name, Arity) ), Indicators),
  sort(Indicators, Predicates), compile_predicates(Predicates).
listed(X, [Y|Ys]) :- ( X = Y ; listed(X, Ys) ).
add_clauses([], _).
add_clauses([Clause|Clauses], Module) :- catch(assertz(Module:Clause), _, add_plainly(Module:Clause)),
  add_clauses(Clauses, Module).
% The optimiser refuses arithmetic on a variable that cannot be bound. That error belongs to the query that meets it.
add_plainly(Clause) :- set_prolog_flag(optimise, false), assertz(Clause), set_prolog_flag(optimise, true).

% Facts are sent once and then named by number.
store_fact(Id, Fact) :- assertz(stored(Id, Fact)).
forget_facts :- retractall(stored(_, _)).
connect(Module, Name, Arity, Key) :-
  nb_setval(Key, []), functor(Head, Name, Arity), dynamic(Module:(Name/Arity)),
  assertz(Module:(Head :- b_getval(Key, [Id|Ids]), stored_among(Ids, Id, Head))).
stored_among([], Id, Fact) :- stored(Id, Fact).
stored_among([Next|Ids], Id, Fact) :- ( stored(Id, Fact) ; stored_among(Ids, Next, Fact) ).
offer([]).
offer([Key - Ids|Facts]) :- b_setval(Key, Ids), offer(Facts).

run(Module, Goal, Template, Facts, Limit, Inferences, Calls, Result) :-
  nb_setval(calls, Calls), nb_setval(rule, none), offer(Facts),
  catch(answers(Module:Goal, Template, Limit, Inferences, Result), Ball, stop(Ball, Result)).

answers(Goal, Template, Limit, Inferences, answers(Answers)) :-
  call_with_inference_limit(solutions(Limit, Goal, Template, Answers), Inferences, Status),
  ( Status == inference_limit_exceeded -> throw(unfinished) ; true ).

solutions(1, Goal, Template, Answers) :- !, ( call(Goal) -> Answers = [Template] ; Answers = [] ).
solutions(Limit, Goal, Template, Answers) :- findall(Template, first(Limit, Goal), Answers).
first(Limit, Goal) :-
  Count = count(0), call(Goal),
  arg(1, Count, Before), Found is Before + 1,
  ( Found >= Limit -> ! ; nb_setarg(1, Count, Found) ).

stop(unfinished, unfinished(exhausted, Rule, [])) :- !, nb_getval(rule, Rule).
stop(out_of_calls(Stack), stop(exhausted, Rule, Stack)) :- !, nb_getval(rule, Rule).
stop(Ball, stop(Plain, Rule, [])) :- plain_ball(Ball, Plain), !, nb_getval(rule, Rule).

plain_ball(error(resource_error(_), _), exhausted).
plain_ball(error(type_error(list, Found), _), expected('a list', Found)).
plain_ball(error(Formal, _), Text) :- term_to_atom(Formal, Text).
plain_ball(Ball, Ball).

'#at'(Rule) :-
  nb_setval(rule, Rule), nb_getval(calls, Calls),
  ( Calls > 0 -> Left is Calls - 1, nb_setval(calls, Left) ; b_getval(stack, Stack), throw(out_of_calls(Stack)) ).
`;
