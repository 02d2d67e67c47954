const known = new Map<string, string>();

/**
 * The same text as a property name, which V8 compares with a literal by address. Text cut from a file is compared
 * character by character. For flags, classes and other small vocabularies.
 */
export function interned(text: string): string {
  let name = known.get(text);
  if (name === undefined) known.set(text, (name = Object.keys({ [text]: true })[0]!));
  return name;
}
