import type { Language } from '../../rqlf/target.js';
import { LineError } from '../notation.js';

/* The German or English side of a line, cut into words and the places that transfer fills. */

export type Token = { kind: 'word' | 'adverb'; text: string } | { kind: 'rest' } | Place;

/** A slot of the pattern, a noun in brackets, or a person such as HEARER. */
export interface Place {
  kind: 'slot' | 'noun' | 'person';
  name: string;
  options: string[];
  /** Written before it with ~, to be inflected and to follow its article. */
  adjectives?: string[];
}

export const isPlace = (token: Token | undefined): token is Place => token !== undefined && 'options' in token;

export const wordOf = (token: Token | undefined): string => (token?.kind === 'word' ? token.text : '');

const TOKEN =
  /\{([A-Z]\w*)\??((?::[\w-]+)*)\}|\[([^\]:]+)((?::[\w-]+)*)\]|(SPEAKER|HEARER|WE|THEY|IT)\b((?::[\w-]+)*)|\(([^()]+)\)|(…|\.\.\.)|(<[^<>]*>|[,;:?!.](?=\s|$)|(?:[^\s{}[\]()<>…,;:?!.]|[,:.](?=[^\s.]))+)|(\S)/g;

const optionsOf = (written = ''): string[] => written.split(':').filter(Boolean);

/** A number that counts nothing, such as a code, comes after a #, and stays as it is. */
const numberText = (digits: string, language: Language): string =>
  digits.startsWith('#')
    ? digits.slice(1)
    : digits.replace(/[\d.]+/g, (number) =>
        Number(number).toLocaleString(language, { useGrouping: Number(number) >= 10_000, maximumFractionDigits: 9 }),
      );

/** Writes in the numbers, and settles `<night|nights>` after one of them and `{Sie form|du form}`. */
export function settled(
  template: string,
  numbers: Readonly<Record<string, string>>,
  language: Language,
  formal: boolean,
): string {
  let last: string | undefined;
  return template
    .replace(/\{([^{}|]*)\|([^{}]*)\}/g, formal ? '$1' : '$2')
    .replace(/\{([A-Z]\w*)[^{}]*\}|<([^<>|]*)\|([^<>]*)>/g, (whole, name?: string, one?: string, many?: string) => {
      if (name === undefined) return last === undefined ? whole : /^#?1$/.test(last) ? one! : many!;
      last = numbers[name];
      return last === undefined ? whole : numberText(last, language);
    });
}

export function tokensOf(template: string): Token[] {
  return [...template.matchAll(TOKEN)].map((found): Token => {
    const [, slot, slotOptions, noun, nounOptions, person, personOptions, adverb, rest, word, stray] = found;
    if (stray) throw new LineError(`"${stray}" in "${template}" opens or closes nothing`);
    if (slot) return { kind: 'slot', name: slot, options: optionsOf(slotOptions) };
    if (noun) return { kind: 'noun', name: noun.trim(), options: optionsOf(nounOptions) };
    if (person) return { kind: 'person', name: person, options: optionsOf(personOptions) };
    if (adverb) return { kind: 'adverb', text: adverb };
    return rest ? { kind: 'rest' } : { kind: 'word', text: word ?? '' };
  });
}

/** Gives each word that ends in ~ to the place after it: `mit gut~ {X:dat}`. */
export function withAdjectives(tokens: readonly Token[]): Token[] {
  return tokens.reduceRight<Token[]>((after, token) => {
    const text = wordOf(token);
    if (!text.endsWith('~')) return [token, ...after];
    const [next, ...others] = after;
    if (!isPlace(next) || next.kind === 'person')
      throw new LineError(`"${text}" must stand before a slot or a noun in brackets; or write its ending out`);
    return [{ ...next, adjectives: [joined([text.slice(0, -1)]), ...(next.adjectives ?? [])] }, ...others];
  }, []);
}

/** Words with no space before their punctuation. `_` holds words together, and is a space in the output. */
export const joined = (words: readonly string[]): string =>
  words
    .filter(Boolean)
    .join(' ')
    .replace(/ (?=[,;:?!.](?: |$)|'s\b)/g, '')
    .replace(/(?<=\S)_(?=\S)/g, ' ');
