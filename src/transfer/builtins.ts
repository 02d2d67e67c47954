import { isCompound, type Compound, type Term } from '../rqlf/term.js';

function words(text: string): ReadonlySet<string> {
  return new Set(text.trim().split(/\s+/));
}

/** Constructs whose arguments are all goals. */
export const CONNECTIVES = words(',/2 ;/2 ->/2 \\+/1 once/1 forall/2');

/** Builtins that each engine runs as they stand. */
export const PRIMITIVES = words(`
  !/0 true/0 fail/0 false/0 =/2 \\=/2 ==/2 \\==/2 @</2 @>/2 @=</2 @>=/2
  var/1 nonvar/1 atom/1 number/1 integer/1 float/1 atomic/1 compound/1 callable/1 is_list/1 ground/1
  copy_term/2 memberchk/2
`);

/** Builtins that the prelude defines, because the engines lack them or disagree on them. */
const LIBRARY = words(`
  is/2 =:=/2 =\\=/2 </2 >/2 =</2 >=/2 compare/3 functor/3 arg/3 =../2
  atom_concat/3 sub_atom/5 atom_length/2 atom_chars/2 atom_codes/2 atom_number/2 number_codes/2
  length/2 member/2 append/3 select/3 selectchk/3 reverse/2 nth0/3 nth1/3 last/2 msort/2 sort/2 keysort/2 note/1
  findall/3 call/1 call/2 call/3 call/4 call/5 call/6 call/7 call/8
`);

/** The allow-list. Any other goal is renamed, and so can only reach clauses of the rule files. */
export function isBuiltin(indicator: string): boolean {
  return CONNECTIVES.has(indicator) || PRIMITIVES.has(indicator) || LIBRARY.has(indicator);
}

/** Safety does not rest on this list. It turns what would be a silent failure into a clear refusal. */
export const FORBIDDEN = words(`
  halt/0 halt/1 abort/0 break/0 shell/0 shell/1 shell/2 process_create/3 getenv/2 setenv/2 sleep/1 thread_create/3
  open/3 open/4 close/1 close/2 see/1 seen/0 tell/1 told/0 set_input/1 set_output/1 flush_output/0 flush_output/1
  read/1 read/2 read_term/2 read_term/3 get_char/1 get_char/2 get_code/1 get_code/2 get_byte/1 get_byte/2
  write/1 write/2 writeln/1 writeln/2 writeq/1 writeq/2 print/1 write_canonical/1 write_term/2 write_term/3
  nl/0 nl/1 put_char/1 put_char/2 put_byte/1 put_byte/2 format/1 format/2 format/3 listing/0 listing/1
  delete_file/1 rename_file/2 exists_file/1 make_directory/1 delete_directory/1 directory_files/2 working_directory/2
  consult/1 ensure_loaded/1 include/1 load_files/1 load_files/2 use_module/1 use_module/2 initialization/1
  assert/1 asserta/1 assertz/1 retract/1 retractall/1 abolish/1 abolish/2 clause/2 current_predicate/1 dynamic/1
  recorda/2 recordz/2 recorded/2 erase/1 flag/3 nb_setval/2 nb_getval/2 b_setval/2 b_getval/2 setarg/3 nb_setarg/3
  set_prolog_flag/2 current_prolog_flag/2 op/3 current_op/3 char_conversion/2
  js_run_script/1 await/2 :=/2 apply/3 apply/4 prop/2 prop/3 get_prop/2 get_prop/3 set_prop/2 set_prop/3 global/1
  :/2 ^/2 *->/2 :-/1 :-/2 -->/2 ?-/1 catch/3 throw/1 setup_call_cleanup/3 call_cleanup/2
`);

/** The names of all of those, at any arity. */
export const RESERVED_NAMES: ReadonlySet<string> = new Set(
  [...CONNECTIVES, ...PRIMITIVES, ...LIBRARY, ...FORBIDDEN].map((indicator) => indicator.replace(/\/\d+$/, '')),
);

/** Well-known predicates that rules may define for themselves, but would be wrong to expect. */
export const NOT_PROVIDED = words(`
  not/1 ignore/1 repeat/0 bagof/3 setof/3 findall/4 aggregate_all/3 between/3 succ/2 plus/3 dif/2 phrase/2 phrase/3
  maplist/2 maplist/3 maplist/4 maplist/5 foldl/4 foldl/5 include/3 exclude/3 partition/4 append/2 select/4 delete/3
  subtract/3 union/3 intersection/3 flatten/2 list_to_set/2 sum_list/2 sumlist/2 max_list/2 min_list/2 max_member/2
  sort/4 predsort/3 pairs_keys/2 pairs_values/2 pairs_keys_values/3 term_variables/2 subsumes_term/2 char_code/2
  atomic_list_concat/2 atomic_list_concat/3 upcase_atom/2 downcase_atom/2 number_chars/2 term_to_atom/2
`);

/** An atom or a compound as name and arguments; undefined for what cannot be a goal. */
export function asCallable(term: Term): Compound | undefined {
  if (typeof term === 'string') return { functor: term, args: [] };
  return isCompound(term) && !(term.functor === '.' && term.args.length === 2) ? term : undefined;
}

export function indicatorOf({ functor, args }: Compound): string {
  return `${functor}/${args.length}`;
}
