import { compound, isCompound, type Term } from '../../../rqlf/term.js';
import { indicatorOf } from '../../builtins.js';
import { compileHead } from '../compile.js';
import type { Bridge } from './bridge.js';

/** More than a lexicon's working set, and still only a few megabytes. */
const CAPACITY = 20_000;

/** A predicate that queries give facts for. */
interface Feed {
  /** The global variable that lists the numbers of its facts. */
  key: string;
  name: string;
  arity: number;
  /** The programs whose predicate already ends in a clause that reads them. */
  modules: Set<string>;
}

interface Stored {
  id: number;
  feed: Feed;
}

/** Most facts that are built anew for each query have one atom, and need no serialiser. JSON has no line breaks. */
function contentOf(fact: Term): string {
  const isSimple =
    isCompound(fact) && fact.args.length === 1 && typeof fact.args[0] === 'string' && !fact.args[0].includes('\n');
  return isSimple ? `${fact.functor}\n${fact.args[0] as string}` : JSON.stringify(fact);
}

/** Keeps the facts of recent queries on the Prolog side. A query names them by number, and asserts nothing. */
export class FactStore {
  private byIdentity = new WeakMap<object, Stored>();
  private readonly byContent = new Map<string, Stored>();
  private readonly feeds = new Map<string, Feed>();

  constructor(private readonly bridge: Bridge) {}

  /** The facts as `Key - Numbers` pairs, one for each predicate. */
  offer(facts: readonly Term[], module: string): Term {
    if (this.byContent.size > CAPACITY) this.forget();
    const groups = new Map<Feed, number[]>();
    for (const fact of facts) {
      const { id, feed } = (typeof fact === 'object' ? this.byIdentity.get(fact) : undefined) ?? this.store(fact);
      if (!groups.get(feed)?.push(id)) groups.set(feed, [id]);
    }
    const pairs: Term[] = [];
    groups.forEach((ids, { key, name, arity, modules }) => {
      if (!modules.has(module)) this.bridge.run('connect', [module, name, arity, key]);
      modules.add(module);
      pairs.push(compound('-', key, ids));
    });
    return pairs;
  }

  private store(fact: Term): Stored {
    const content = contentOf(fact);
    const known = this.byContent.get(content);
    if (known) return known;
    const head = compileHead(fact);
    const indicator = indicatorOf(head);
    const feed = this.feeds.get(indicator) ?? {
      key: `facts ${this.feeds.size}`,
      name: head.functor,
      arity: head.args.length,
      modules: new Set(),
    };
    this.feeds.set(indicator, feed);
    const stored = { id: this.byContent.size, feed };
    this.bridge.run('store_fact', [stored.id, head]);
    this.byContent.set(content, stored);
    if (typeof fact === 'object') this.byIdentity.set(fact, stored);
    return stored;
  }

  private forget(): void {
    this.bridge.run('forget_facts', []);
    this.byIdentity = new WeakMap();
    this.byContent.clear();
  }
}
