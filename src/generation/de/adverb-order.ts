import type { Phrase } from '../../rqlf/target.js';

/** Adverbs of one slot, from wide scope to narrow. Those that match none stand at the empty pattern's place. */
const RANKS = [
  /^(?:dann|also|denn|doch|ja|deshalb|daher|nämlich|übrigens|früher|damals|spätestens|frühestens)$/,
  /^(?:eigentlich|leider|natürlich|tatsächlich|jedenfalls)$/,
  /^(?:vielleicht|wohl|wahrscheinlich|bestimmt|sicher|sicherlich|voraussichtlich|vermutlich|möglicherweise)$/,
  /^auch$/,
  /^$/,
  /^(?:schon|bereits|noch|immer noch|gerade|bald|wieder|schon einmal)$/,
  /^(?:nur|mal|einmal|fast|einfach|viel|sehr)$/,
];
const UNRANKED = RANKS.findIndex((pattern) => pattern.test(''));

export function rankInSlot(phrase: Phrase): number {
  // "viel schneller", "zweimal pro Woche", "langsam mit dem Rad".
  if (phrase.kind === 'adjective') return RANKS.length;
  if (phrase.kind === 'prepositional' && (phrase.position === 'manner' || phrase.preposition.startsWith('pro'))) {
    return RANKS.length + 1;
  }
  const rank = phrase.kind === 'adverb' ? RANKS.findIndex((pattern) => pattern.test(phrase.text)) : -1;
  return rank < 0 ? UNRANKED : rank;
}

/** They tell the speaker's attitude, and precede a definite object: "Ich brauche wirklich Ihre Hilfe". */
export function isAttitude(text: string): boolean {
  return (
    /^gerne?$|^(?:wirklich|zuerst|unbedingt|auf jeden Fall)$/.test(text) ||
    RANKS.slice(0, 3).some((pattern) => pattern.test(text))
  );
}
