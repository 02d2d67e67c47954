import { entryOfValue } from '../../analysis/traits.js';
import type { Argument, Modifier, Nominal, Noun } from '../../rqlf/source.js';
import { compound, type Term } from '../../rqlf/term.js';
import { LineError } from '../notation.js';
import { fillersOf, hasFlag, nounEntry, takeTheirAdjectives, type Use, withOptions, wordFor } from './places.js';
import { type Built, Wording } from './text.js';
import { isPlace, joined, type Place, type Token, withAdjectives, wordOf } from './tokens.js';

/* Target sides that are noun phrases. */

/** What stands before the head: the first part of a compound, an owner with 's, or adjectives. */
function itemsBefore(tokens: readonly Token[], fillers: Map<Place, Argument>, wording: Wording, use: Use): Term[] {
  return tokens.flatMap((token, at): Term[] => {
    const filler = isPlace(token) ? fillers.get(token) : undefined;
    if (filler) {
      wording.parts.push(filler);
      return [wording.builder.phrase(filler, wordOf(tokens[at + 1]) === "'s" ? 'possessor' : 'attribute')];
    }
    const isLast = use.language === 'de' ? wordOf(token).endsWith('~') : tokens[at + 1]?.kind !== 'word';
    if (token.kind !== 'word' || token.text === "'s" || !isLast) return [];
    const start = tokens.slice(0, at).findLastIndex((other) => other.kind !== 'word' || /~$|^'s$/.test(other.text)) + 1;
    return [compound('adj', joined(tokens.slice(start, at + 1).map(wordOf)).replace(/~$/, ''), [])];
  });
}

/** The head of the target with the line's other words as one modifier, which the line's rule turns into items. */
function around(use: Use, written: readonly Token[], head: Place, value: Nominal): Built<Nominal> | undefined {
  const at = written.indexOf(head);
  const tokens = [...written.slice(0, at + 1), ...withAdjectives(written.slice(at + 1))];
  if (!takeTheirAdjectives(use.match, tokens)) return undefined;
  const others = tokens.filter((token) => token !== head);
  if (use.language === 'de' && tokens[at - 1]?.kind === 'word' && !wordOf(tokens[at - 1]).endsWith('~'))
    throw new LineError(
      `mark the adjective before the noun with ~, as in "frei~", or leave "${wordOf(tokens[at - 1])}" out`,
    );
  const fillers = fillersOf({ ...use, match: { ...use.match, nouns: [] } }, others);
  const wording = new Wording(use);
  const items = itemsBefore(tokens.slice(0, at), fillers, wording, use);
  wording.add(tokens.slice(at + 1), fillers);
  const { value: modifier, rule } = wording.built(
    wording.words.length > 0 ? [...items, wording.adjunct('manner')] : items,
  );
  const added: Modifier[] = [{ type: 'of', role: 'pattern', value: modifier }, ...use.match.modifiers];
  if (value.kind === 'noun' || value.kind === 'name' || value.kind === 'time')
    return { value: { ...value, modifiers: [...value.modifiers, ...added] }, rule };
  return others.length === 0 && use.match.modifiers.length === 0 ? { value, rule } : undefined;
}

/** `headSlot` is the slot that heads the Japanese, if one does. */
export function nounPhrase(
  use: Use,
  tokens: readonly Token[],
  found: Nominal,
  headSlot?: string,
): Built<Nominal> | undefined {
  const { match, language } = use;
  if (match.nouns.some(({ value }) => (value as Noun).modifiers.length > 0)) return undefined;
  const places = tokens.filter(isPlace);
  const slot = places.find(({ name }) => name === headSlot) ?? (tokens.length === 1 ? places[0] : undefined);
  const filler = slot?.kind === 'slot' ? match.slots[slot.name]?.value : undefined;
  if (slot && filler) return around(use, tokens, slot, withOptions(filler, slot.options) as Nominal);
  const bracket = places.find(({ kind }) => kind === 'noun');
  if (bracket) {
    const word = wordFor(found, bracket);
    const entry = nounEntry(use, bracket, word, entryOfValue(found));
    const { plural, honorific, asked } = found as Noun;
    const noun: Noun = { kind: 'noun', word, entry, plural, honorific, asked, modifiers: [...match.modifiers] };
    const head = withOptions(noun, bracket.options) as Noun;
    return around({ ...use, match: { ...match, modifiers: [] } }, tokens, bracket, head);
  }
  if (places.length === 0 && Object.keys(match.numbers).length === 0 && !hasFlag(use, 'name'))
    throw new LineError(`put the ${language} noun in brackets, as in [room], or add the flag "name"`);
  const label = withAdjectives(tokens);
  if (match.modifiers.length > 0 || !takeTheirAdjectives(match, label)) return undefined;
  const wording = new Wording(use).add(label, fillersOf(use, label));
  return wording.built(wording.term, [], entryOfValue(found)?.classes);
}
