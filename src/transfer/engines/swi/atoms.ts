import type { AtomRef, FunctorRef, Pointer, Swipl } from './library.js';

/** Beyond this many, the atoms are handed back to the garbage collector. */
const CAPACITY = 20_000;

// SWI-Prolog refuses lone surrogates. They travel as the last private-use characters, which in turn are escaped.
const SURROGATE_SHIFT = 0x10f800 - 0xd800;
const ESCAPE = '\u{10F7FF}';

function encode(text: string): string {
  return text.replace(/(\p{Cs})|[\u{10F7FF}-\u{10FFFF}]/gu, (character, surrogate?: string) =>
    surrogate ? String.fromCodePoint(surrogate.charCodeAt(0) + SURROGATE_SHIFT) : ESCAPE + character,
  );
}

function decode(text: string): string {
  return text.replace(
    /\u{10F7FF}(.)|[\u{10F800}-\u{10FFFF}]/gu,
    (character, escaped?: string) => escaped ?? String.fromCharCode(character.codePointAt(0)! - SURROGATE_SHIFT),
  );
}

/** Remembers the handle of each atom and functor, so that its text crosses into WebAssembly only once. */
export class AtomTable {
  // An object interns its keys; a Map would compare text cut from the lexicon character by character.
  private handles = Object.create(null) as Record<string, AtomRef>;
  private readonly texts = new Map<AtomRef, string>();
  private readonly functors = new Map<string, FunctorRef[]>();
  private readonly length: Pointer;

  constructor(private readonly swipl: Swipl) {
    this.length = swipl._malloc(4);
  }

  atom(text: string): AtomRef {
    const known = this.handles[text];
    if (known !== undefined) return known;
    const atom = this.create(encode(text));
    this.handles[text] = atom;
    this.texts.set(atom, text);
    return atom;
  }

  functor(name: string, arity: number): FunctorRef {
    let byArity = this.functors.get(name);
    if (!byArity) this.functors.set(name, (byArity = []));
    // '[|]'/2 is SWI-Prolog's list cell.
    return (byArity[arity] ??= this.swipl._PL_new_functor(
      name === '[|]' && arity === 2 ? this.create(ESCAPE + name) : this.atom(name),
      arity,
    ));
  }

  text(atom: AtomRef): string {
    const known = this.texts.get(atom);
    if (known !== undefined) return known;
    const { swipl } = this;
    const mark = swipl._WASM_mark_string_buffers();
    const start = swipl._PL_atom_wchars(atom, this.length);
    const characters = Array.from({ length: swipl.getValue(this.length, 'i32') }, (_, at) => {
      const code = swipl.getValue(start + 4 * at, 'i32');
      // The upper half of Latin-1 arrives sign-extended.
      return String.fromCodePoint(code < 0 ? code & 0xff : code);
    });
    swipl._PL_release_string_buffers_from_mark(mark);
    // Text that Prolog made is not remembered: it seldom recurs, and its handle may be reused.
    return decode(characters.join(''));
  }

  /** Call between queries only. */
  trim(): void {
    if (this.texts.size <= CAPACITY) return;
    for (const atom of this.texts.keys()) this.swipl._PL_unregister_atom(atom);
    this.handles = Object.create(null) as Record<string, AtomRef>;
    this.texts.clear();
    this.functors.clear();
  }

  private create(encoded: string): AtomRef {
    const { swipl } = this;
    const bytes = swipl.stringToNewUTF8(encoded);
    const atom = swipl._PL_new_atom_mbchars(swipl.prolog.REP_UTF8, swipl.lengthBytesUTF8(encoded), bytes);
    swipl._free(bytes);
    return atom;
  }
}
