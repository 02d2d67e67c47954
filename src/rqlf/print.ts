import { ARGUMENT_PRIORITY, CLAUSE_PRIORITY, INFIX, PREFIX } from './operators.js';
import { isCompound, isList, isVariable, type Term } from './term.js';

const ESCAPES = new Map([
  ["'", "\\'"],
  ['\\', '\\\\'],
  ['\n', '\\n'],
  ['\t', '\\t'],
]);
const INDENT = '  ';

/** Text, or parts between brackets that may be set on lines of their own. */
type Layout = string | { open: string; parts: Layout[]; separator: string; close: string };

function printAtom(atom: string): string {
  if (atom === '!' || (/^[a-z]\w*$/.test(atom) && !INFIX.has(atom) && !PREFIX.has(atom))) return atom;
  const escape = (character: string): string =>
    ESCAPES.get(character) ?? `\\x${character.charCodeAt(0).toString(16)}\\`;
  return `'${atom.replace(/['\\\p{Cc}\p{Cs}\u2028\u2029]/gu, escape)}'`;
}

function sequence(open: string, items: readonly Term[], close: string): Layout {
  return { open, parts: items.map((item) => layOut(item, ARGUMENT_PRIORITY)), separator: ',', close };
}

function partialList(list: Term): Layout {
  const items: Term[] = [];
  let tail = list;
  for (; isCompound(tail, '.') && tail.args.length === 2; tail = tail.args[1]!) items.push(tail.args[0]!);
  return sequence('[', items, ` | ${flat(layOut(tail, ARGUMENT_PRIORITY))}]`);
}

function layOut(term: Term, limit: number): Layout {
  if (typeof term === 'string') return printAtom(term);
  // ISO Prolog wants a fraction before an exponent.
  if (typeof term === 'number') return String(term).replace(/^(-?\d+)e/, '$1.0e');
  if (isVariable(term)) return term.variable;
  if (isList(term)) return term.length === 0 ? '[]' : sequence('[', term, ']');
  const { functor, args } = term;
  if (args.length === 0) return printAtom(functor);
  if (functor === '.' && args.length === 2) return partialList(term);
  const infix = args.length === 2 ? INFIX.get(functor) : undefined;
  if (!infix) return sequence(`${PREFIX.has(functor) ? functor : printAtom(functor)}(`, args, ')');
  const bracketed = infix.priority > limit;
  return {
    open: bracketed ? '(' : '',
    parts: [layOut(args[0]!, infix.left), layOut(args[1]!, infix.right)],
    separator: functor === ',' ? ',' : ` ${functor}`,
    close: bracketed ? ')' : '',
  };
}

function flat(layout: Layout): string {
  if (typeof layout === 'string') return layout;
  return layout.open + layout.parts.map(flat).join(`${layout.separator} `) + layout.close;
}

/** `suffix` is the separator that will follow on the same line. */
function broken(layout: Layout, indent: string, suffix: string, width: number): string {
  const line = indent + flat(layout) + suffix;
  if (typeof layout === 'string' || line.length <= width) return line;
  const { open, parts, separator, close } = layout;
  const last = parts.length - 1;
  if (open === '')
    return parts.map((part, at) => broken(part, indent, at < last ? separator : suffix, width)).join('\n');
  const lines = parts.map((part, at) => broken(part, indent + INDENT, at < last ? separator : '', width));
  return [indent + open, ...lines, indent + close.trimStart() + suffix].join('\n');
}

/** One line that `readTerm` reads back as the same term. */
export function printTerm(term: Term): string {
  return flat(layOut(term, CLAUSE_PRIORITY));
}

/** Like `printTerm`, but what is longer than `width` characters is broken into indented lines. */
export function prettyTerm(term: Term, width = 100): string {
  return broken(layOut(term, CLAUSE_PRIORITY), '', '', width);
}
