import type { DataFile } from '../data-files.js';
import { isCompound, type Term } from '../rqlf/term.js';
import { asCallable, indicatorOf } from '../transfer/builtins.js';
import type { Rule } from '../transfer/engine.js';

export const placeOf = ({ file, line }: Pick<Rule, 'file' | 'line'>): string => `${file}:${line}`;

/** `name/arity`; empty for what cannot be a goal. */
export function predicateOf(term: Term): string {
  const callable = asCallable(term);
  return callable ? indicatorOf(callable) : '';
}

/** The goals of a body that are joined by commas; none for a fact. */
export function conditionsOf(body: Term): Term[] {
  if (body === 'true') return [];
  return isCompound(body, ',') && body.args.length === 2 ? body.args.flatMap(conditionsOf) : [body];
}

/** The Japanese side of a `transfer(Source ==> Target)` head. */
export function sourceOf(head: Term): Term | undefined {
  const pair = isCompound(head, 'transfer') && head.args.length === 1 ? head.args[0] : undefined;
  return isCompound(pair, '==>') ? pair.args[0] : undefined;
}

export function groupBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.has(key)) groups.get(key)!.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export const isComment = (line: string | undefined): boolean => line?.trimStart().startsWith('%') ?? false;

/** The comment that stands directly above a line, which by custom holds the rule's example. */
export function commentAbove({ text }: DataFile, line: number): string {
  const above = text.split('\n', line - 1);
  const start = above.findLastIndex((content) => !isComment(content)) + 1;
  return above
    .slice(start)
    .map((content) => content.replace(/^\s*%+/, '').trim())
    .join(' ');
}
