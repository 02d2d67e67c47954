import type { Phrase, Verbatim } from '../rqlf/target.js';

function isPlural(phrase: Phrase | undefined): boolean {
  if (phrase?.kind === 'prepositional') return isPlural(phrase.object);
  if (phrase?.kind === 'coordination') return !/^(?:or|oder)$/.test(phrase.conjunction);
  if (phrase?.kind === 'noun' && phrase.noun.pluralOnly) return true;
  return phrase !== undefined && 'number' in phrase && phrase.number === 'plural';
}

/** The text with its slots filled. `<is|are>` agrees with the first of them. */
export function withSlots({ text, slots }: Verbatim, write: (phrase: Phrase) => string): string {
  if (!slots) return text;
  const plural = isPlural(slots[0]?.[0]);
  return text
    .replace(/<([^<>|]*)\|([^<>]*)>/g, plural ? '$2' : '$1')
    .replace(/( ?)\{(\d+)\}/g, (_, space: string, index: string) => {
      const filled = (slots[Number(index)] ?? []).map(write).filter(Boolean).join(' ');
      return filled && space + filled;
    });
}
