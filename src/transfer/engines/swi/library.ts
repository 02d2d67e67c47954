import { createRequire } from 'node:module';

/** Handles of SWI-Prolog's C interface. */
export type TermRef = number;
export type AtomRef = number;
export type FunctorRef = number;
export type Pointer = number;

type Constant =
  | 'PL_VARIABLE'
  | 'PL_ATOM'
  | 'PL_INTEGER'
  | 'PL_FLOAT'
  | 'PL_NIL'
  | 'PL_LIST_PAIR'
  | 'REP_UTF8'
  | 'PL_Q_NODEBUG'
  | 'PL_Q_CATCH_EXCEPTION';

/** The parts of the WebAssembly module that the engine uses; the package's types leave out the C interface. */
export interface Swipl {
  prolog: Record<Constant, number>;
  getValue(pointer: Pointer, type: 'i32' | 'double'): number;
  lengthBytesUTF8(text: string): number;
  stringToNewUTF8(text: string): Pointer;
  _malloc(bytes: number): Pointer;
  _free(pointer: Pointer): void;
  _PL_open_foreign_frame(): number;
  _PL_discard_foreign_frame(frame: number): void;
  _PL_new_term_ref(): TermRef;
  _PL_new_term_refs(count: number): TermRef;
  _PL_new_atom_mbchars(encoding: number, bytes: number, text: Pointer): AtomRef;
  _PL_unregister_atom(atom: AtomRef): void;
  _PL_atom_wchars(atom: AtomRef, length: Pointer): Pointer;
  _WASM_mark_string_buffers(): number;
  _PL_release_string_buffers_from_mark(mark: number): void;
  _PL_new_functor(name: AtomRef, arity: number): FunctorRef;
  _PL_put_atom(target: TermRef, atom: AtomRef): number;
  _PL_put_nil(target: TermRef): number;
  _PL_put_int64(target: TermRef, value: bigint): number;
  _PL_put_float(target: TermRef, value: number): number;
  _PL_put_term(target: TermRef, source: TermRef): number;
  _PL_cons_list(target: TermRef, head: TermRef, tail: TermRef): number;
  _PL_cons_functor_v(target: TermRef, functor: FunctorRef, args: TermRef): number;
  _PL_term_type(term: TermRef): number;
  _PL_get_float(term: TermRef, value: Pointer): number;
  _PL_get_list(list: TermRef, head: TermRef, tail: TermRef): number;
  _PL_get_name_arity(term: TermRef, name: Pointer, arity: Pointer): number;
  _PL_get_arg(position: number, term: TermRef, arg: TermRef): number;
  _PL_pred(functor: FunctorRef, module: number): number;
  _PL_call_predicate(module: number, flags: number, predicate: number, args: TermRef): number;
}

/** Starts a fresh SWI-Prolog. This build compiles a .wasm file; the default one first decodes it from a script. */
export function startSwipl(): Promise<Swipl> {
  const start = createRequire(import.meta.url)('swipl-wasm/dist/swipl-node.js') as (options: object) => Promise<Swipl>;
  return start({ arguments: ['-q', '-f', 'none', '--no-packs', '--no-signals'] });
}
