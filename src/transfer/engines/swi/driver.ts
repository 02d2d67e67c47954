/** The SWI-Prolog side of the engine. Each program lives in a module of its own. */
export const DRIVER: string = String.raw`
start :-
  nb_setval(clock, off),
  set_prolog_flag(autoload, false),
  set_prolog_flag(occurs_check, true),
  set_prolog_flag(optimise, true),
  dynamic(prolog:(heartbeat/0)),
  asserta((prolog:heartbeat :- !, watch_clock)),
  set_prolog_flag(heartbeat, 256),
  set_prolog_flag(stack_limit, 67108864).

load(Module, Clauses) :-
  set_prolog_flag(Module:unknown, fail),
  add_clauses(Clauses, Module).
add_clauses([], _).
add_clauses([Clause|Clauses], Module) :- assertz(Module:Clause), add_clauses(Clauses, Module).

% Facts are sent once and then named by number.
store_fact(Id, Fact) :- assertz(stored(Id, Fact)).
forget_facts :- retractall(stored(_, _)).
add_facts([], _, []).
add_facts([Id|Ids], Module, [Ref|Refs]) :- stored(Id, Fact), assertz(Module:Fact, Ref), add_facts(Ids, Module, Refs).
remove_facts([]).
remove_facts([Ref|Refs]) :- erase(Ref), remove_facts(Refs).

run(Module, Goal, Template, Facts, Limit, Inferences, Calls, Result) :-
  nb_setval(calls, Calls), nb_setval(rule, none),
  add_facts(Facts, Module, Refs), nb_setval(clock, allowed(Inferences)),
  catch(answers(Module:Goal, Template, Limit, Inferences, Result), Ball, stop(Ball, Result)),
  nb_setval(clock, off),
  remove_facts(Refs).

answers(Goal, Template, Limit, Inferences, answers(Answers)) :-
  call_with_inference_limit(findall(Template, first(Limit, Goal), Answers), Inferences, Status),
  ( Status == inference_limit_exceeded -> throw(exhausted) ; true ).

% memberchk, sorting and the occurs check count as one inference however large the term, so a loop over a growing
% term could take minutes. This allows some thirty times the usual time, from a query's first few thousand inferences.
watch_clock :- nb_getval(clock, Clock), get_time(Now), watch_clock(Clock, Now).
watch_clock(off, _).
watch_clock(allowed(Inferences), Now) :- End is Now + max(1, Inferences / 100000), nb_setval(clock, until(End)).
watch_clock(until(End), Now) :- ( Now > End -> nb_setval(clock, off), throw(exhausted) ; true ).

first(1, Goal) :- !, call(Goal), !.
first(Limit, Goal) :-
  Count = count(0), call(Goal),
  arg(1, Count, Before), Found is Before + 1,
  ( Found >= Limit -> ! ; nb_setarg(1, Count, Found) ).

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
