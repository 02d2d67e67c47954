import { ANY, isList, isVariable, listWithTail, type Term } from '../../../rqlf/term.js';
import { variableScope } from '../../../rqlf/variables.js';
import { AtomTable } from './atoms.js';
import type { Pointer, Swipl, TermRef } from './library.js';

/** JavaScript's stack must not overflow inside WebAssembly, which would leave SWI-Prolog in an unknown state. */
const MAX_DEPTH = 2000;
/** Shared subterms can make an answer far larger than its memory. */
const MAX_NODES = 2_000_000;

function ensureRoom(enough: boolean | number): void {
  if (!enough) throw new RangeError('the term is too large');
}

/** Calls SWI-Prolog through its C interface. No text is parsed on either side, so no atom can be taken for syntax. */
export class Bridge {
  private readonly atoms: AtomTable;
  private readonly cell: Pointer;
  private variable!: (name: string) => TermRef;
  private nodes = 0;

  constructor(private readonly swipl: Swipl) {
    this.atoms = new AtomTable(swipl);
    this.cell = swipl._malloc(8);
  }

  /** Calls `name(...args)` once. Throws a RangeError if a term is too large. */
  run(name: string, args: readonly Term[]): void {
    this.call(name, args, () => undefined);
  }

  /** Like `run`, with one more argument, whose value it returns. */
  ask(name: string, args: readonly Term[]): Term {
    this.nodes = 0;
    return this.call(name, [...args, ANY], (first) => this.get(first + args.length, 0));
  }

  private call<T>(name: string, inputs: readonly Term[], read: (args: TermRef) => T): T {
    const { swipl } = this;
    const frame = swipl._PL_open_foreign_frame();
    try {
      const args = swipl._PL_new_term_refs(inputs.length);
      this.variable = variableScope(() => swipl._PL_new_term_ref());
      inputs.forEach((input, at) => this.put(args + at, input, 0));
      const predicate = swipl._PL_pred(this.atoms.functor(name, inputs.length), 0);
      const flags = swipl.prolog.PL_Q_NODEBUG | swipl.prolog.PL_Q_CATCH_EXCEPTION;
      if (!swipl._PL_call_predicate(0, flags, predicate, args)) throw new Error(`SWI-Prolog could not run ${name}`);
      return read(args);
    } finally {
      swipl._PL_discard_foreign_frame(frame);
      this.atoms.trim();
    }
  }

  private put(target: TermRef, term: Term, depth: number): void {
    const { swipl } = this;
    ensureRoom(depth < MAX_DEPTH);
    if (typeof term === 'string') swipl._PL_put_atom(target, this.atoms.atom(term));
    else if (Number.isSafeInteger(term)) swipl._PL_put_int64(target, BigInt(term as number));
    else if (typeof term === 'number') swipl._PL_put_float(target, term);
    else if (isList(term)) this.putList(target, term, depth);
    else if (isVariable(term)) swipl._PL_put_term(target, this.variable(term.variable));
    else this.putCompound(target, term.functor, term.args, depth);
  }

  private putList(target: TermRef, items: readonly Term[], depth: number): void {
    const { swipl } = this;
    swipl._PL_put_nil(target);
    if (items.length === 0) return;
    const head = swipl._PL_new_term_ref();
    ensureRoom(head);
    for (let at = items.length - 1; at >= 0; at--) {
      this.put(head, items[at]!, depth + 1);
      ensureRoom(swipl._PL_cons_list(target, head, target));
    }
  }

  private putCompound(target: TermRef, name: string, args: readonly Term[], depth: number): void {
    const { swipl } = this;
    if (args.length === 0) return this.put(target, name, depth);
    const first = swipl._PL_new_term_refs(args.length);
    ensureRoom(first);
    for (let at = 0; at < args.length; at++) this.put(first + at, args[at]!, depth + 1);
    if (name === '.' && args.length === 2) ensureRoom(swipl._PL_cons_list(target, first, first + 1));
    else ensureRoom(swipl._PL_cons_functor_v(target, this.atoms.functor(name, args.length), first));
  }

  /** May overwrite `term`. */
  private get(term: TermRef, depth: number): Term {
    const { swipl, cell } = this;
    const { prolog } = swipl;
    ensureRoom(depth < MAX_DEPTH && ++this.nodes < MAX_NODES);
    const type = swipl._PL_term_type(term);
    if (type === prolog.PL_VARIABLE) return ANY;
    if (type === prolog.PL_NIL) return [];
    if (type === prolog.PL_LIST_PAIR) return this.getList(term, depth);
    if (type === prolog.PL_INTEGER || type === prolog.PL_FLOAT) {
      swipl._PL_get_float(term, cell);
      return swipl.getValue(cell, 'double');
    }
    ensureRoom(swipl._PL_get_name_arity(term, cell, cell + 4));
    const functor = this.atoms.text(swipl.getValue(cell, 'i32'));
    if (type === prolog.PL_ATOM) return functor;
    const arity = swipl.getValue(cell + 4, 'i32');
    const arg = swipl._PL_new_term_ref();
    ensureRoom(arg);
    const args: Term[] = [];
    for (let position = 1; position <= arity; position++) {
      swipl._PL_get_arg(position, term, arg);
      args.push(this.get(arg, depth + 1));
    }
    return { functor, args };
  }

  private getList(list: TermRef, depth: number): Term {
    const head = this.swipl._PL_new_term_ref();
    ensureRoom(head);
    const items: Term[] = [];
    while (this.swipl._PL_get_list(list, head, list)) items.push(this.get(head, depth + 1));
    return listWithTail(items, this.get(list, depth + 1));
  }
}
