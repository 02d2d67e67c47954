/** Keeps the values of the last `capacity` keys in use at least, and never twice as many. */
export class Recent<Key, Value> {
  private young = new Map<Key, Value>();
  private old = new Map<Key, Value>();

  constructor(private readonly capacity: number) {}

  get(key: Key): Value | undefined {
    const young = this.young.get(key);
    if (young !== undefined) return young;
    const old = this.old.get(key);
    if (old !== undefined) this.set(key, old);
    return old;
  }

  set(key: Key, value: Value): void {
    this.young.set(key, value);
    if (this.young.size >= this.capacity) [this.old, this.young] = [this.young, new Map<Key, Value>()];
  }
}

/** For a pure function whose result nobody changes. */
export function memoised<Key, Value>(compute: (key: Key) => Value, capacity = 2000): (key: Key) => Value {
  const recent = new Recent<Key, Value>(capacity);
  return (key) => {
    let value = recent.get(key);
    if (value === undefined) recent.set(key, (value = compute(key)));
    return value;
  };
}
