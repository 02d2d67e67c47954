import { printTerm } from '../../../rqlf/print.js';
import { Bindings, BUILD_COST } from './bindings.js';
import { clash } from './clauses.js';
import type { Builtin } from './control.js';
import type { Num, Struct, TauTerm } from './library.js';
import { compareTerms } from './order.js';
import { Thrown, type Proof } from './proof.js';
import { freshVar, isCons, isNil, isNum, isStruct, isVar, list, named, nameOf, num, struct, unlist } from './terms.js';

function test(holds: (proof: Proof, ...args: TauTerm[]) => boolean): Builtin {
  return (proof, ...args) => {
    if (holds(proof, ...args)) proof.proceed();
  };
}

function ordering(holds: (order: number) => boolean): Builtin {
  return test((proof, left, right) => holds(compareTerms(left, right, proof.spend)));
}

function unify(proof: Proof, left: TauTerm, right: TauTerm): boolean {
  return !clash(left, right, proof) && proof.unify([left], [right]);
}

function memberchk(proof: Proof, item: TauTerm, items: TauTerm): void {
  let rest = items;
  for (; isCons(rest); rest = rest.args[1]!) {
    proof.spend(2);
    if (unify(proof, item, rest.args[0]!)) return;
  }
  if (isVar(rest)) unify(proof, rest, list([item], freshVar()));
  else if (!isNil(rest)) throw new Thrown(struct('expected', [named('a list'), rest]));
}

function isList(proof: Proof, term: TauTerm): boolean {
  const { items, tail } = unlist(term);
  proof.spend(items.length);
  return isNil(tail);
}

function sorter(keyOf: (item: TauTerm) => TauTerm, unique: boolean): Builtin {
  return (proof, items, result) => {
    const compare = (left: TauTerm, right: TauTerm): number => compareTerms(keyOf(left), keyOf(right), proof.spend);
    const sorted = unlist(items).items.sort(compare);
    proof.spend(sorted.length * BUILD_COST);
    const kept = sorted.filter((item, at) => !unique || at === 0 || compare(sorted[at - 1]!, item) !== 0);
    unify(proof, result, list(kept));
  };
}

function textOf(term: TauTerm): string {
  return isNum(term) ? printTerm(term.value) : nameOf(term as Struct);
}

function charactersOf(proof: Proof, term: TauTerm): string[] {
  const characters = [...textOf(term)];
  proof.spend(characters.length);
  return characters;
}

function textOfCodes(codes: TauTerm): string {
  return unlist(codes)
    .items.map((code) => String.fromCodePoint((code as Num).value))
    .join('');
}

function atomCodes(proof: Proof, atom: TauTerm, codes: TauTerm): void {
  if (isVar(atom)) unify(proof, atom, named(textOfCodes(codes)));
  else unify(proof, codes, list(charactersOf(proof, atom).map((character) => num(character.codePointAt(0)!))));
}

/** The stretches of a text of `size` characters that have the known measures, in the standard order. */
function* spans(size: number, before?: number, length?: number, after?: number): Generator<[number, number]> {
  const onlyStart = before ?? (length !== undefined && after !== undefined ? size - length - after : undefined);
  for (let start = Math.max(0, onlyStart ?? 0); start <= (onlyStart ?? size); start++) {
    const onlyEnd = length !== undefined ? start + length : after !== undefined ? size - after : undefined;
    for (let end = Math.max(start, onlyEnd ?? 0); end <= Math.min(size, onlyEnd ?? size); end++) yield [start, end];
  }
}

function subAtom(proof: Proof, atom: TauTerm, ...wanted: TauTerm[]): void {
  const characters = charactersOf(proof, atom);
  const [before, length, after] = wanted.map((measure) => (isNum(measure) ? measure.value : undefined));
  const part = wanted[3]!;
  const found = spans(characters.length, before, isVar(part) ? length : charactersOf(proof, part).length, after);
  const tryNext = (): void => {
    const next = found.next();
    if (next.done) return;
    const [start, end] = next.value;
    const measures = [start, end - start, characters.length - end].map(num);
    proof.spend(end - start);
    proof.retry(tryNext);
    unify(proof, list(wanted), list([...measures, named(characters.slice(start, end).join(''))]));
  };
  tryNext();
}

/**
 * Replacements for those of tau's builtins that copy the pending goal, count UTF-16 units or confuse '[]' with [].
 * The prelude has checked their arguments. Arithmetic, most type tests, functor, arg and =.. remain tau's.
 */
export const BUILTINS: Record<string, Builtin> = {
  '=/2': unify,
  '\\=/2': test((proof, left, right) => clash(left, right, proof) || !new Bindings(proof.spend).unify(left, right)),
  '==/2': ordering((order) => order === 0),
  '\\==/2': ordering((order) => order !== 0),
  '@</2': ordering((order) => order < 0),
  '@>/2': ordering((order) => order > 0),
  '@=</2': ordering((order) => order <= 0),
  '@>=/2': ordering((order) => order >= 0),
  'atom/1': test((_, term) => isStruct(term) && term.args.length === 0 && !isNil(term)),
  'callable/1': test((_, term) => isStruct(term) && !isNil(term)),
  'is_list/1': test(isList),
  'ground/1': test((_, term) => term.ground),
  'copy_term/2': (proof, term, copy) => unify(proof, copy, proof.copy(term)),
  'memberchk/2': memberchk,
  'msort/2': sorter((item) => item, false),
  'sort/2': sorter((item) => item, true),
  'keysort/2': sorter((pair) => (pair as Struct).args[0]!, false),
  'atom_length/2': (proof, atom, length) => unify(proof, length, num(charactersOf(proof, atom).length)),
  'atom_concat/3': (proof, left, right, both) => unify(proof, both, named(textOf(left) + textOf(right))),
  'atom_codes/2': atomCodes,
  'number_codes/2': (proof, number, codes) => unify(proof, number, num(Number(textOfCodes(codes)))),
  'sub_atom/5': subAtom,
};
