import type { PatternHints, Resources } from '../analysis/resources.js';
import { everyConstituent } from '../analysis/traits.js';
import type { Constituent, Sentence } from '../rqlf/source.js';
import type { Card } from './cards.js';
import type { Catalogue } from './catalogue.js';
import type { Candidate } from './fold.js';
import type { Line } from './lines.js';
import { unlessFaulty } from './notation.js';
import { endingsAt, readPattern, wordsAt } from './pattern.js';

/** What the domains have settled for themselves, and which no shipped line may take over. */
export interface DomainClaims {
  /** The domains' phrasebook files, topmost first. */
  phrasebooks: readonly string[];
  lexicons: readonly string[];
  /** For each of their transfer rules, the Japanese words that it names. */
  rules: readonly (readonly string[])[];
}

export function keysIn(sentence: Sentence, values = constituentsOf(sentence)): Set<string> {
  const keys = new Set(['']);
  for (const value of values) {
    for (const word of wordsAt(value)) keys.add(word);
    if ('entry' in value) value.entry?.spellings.forEach((spelling) => keys.add(spelling));
    for (const name of endingsAt(value)) keys.add(`:${name}`);
  }
  for (const { postposition } of sentence.parts) if (postposition) keys.add(postposition.word);
  return keys;
}

const constituentsOf = ({ parts }: Sentence): Constituent[] => parts.flatMap(({ value }) => everyConstituent(value));

/** The lines of the shipped phrasebook and of the domains. A pattern is read when a sentence first holds its words. */
export class Phrasebook implements PatternHints {
  private readonly read = new Map<Card, Candidate | undefined>();

  constructor(
    private readonly catalogue: Catalogue,
    private readonly lineAt: (file: string, line: number) => Line | undefined,
    private readonly resources: Resources,
    private readonly claims: DomainClaims,
    private readonly passedOver?: Line,
  ) {}

  without(line: Line): Phrasebook {
    return new Phrasebook(this.catalogue, this.lineAt, this.resources, this.claims, line);
  }

  private candidate(card: Card): Candidate | undefined {
    if (!this.read.has(card)) {
      const line = this.lineAt(card.file, card.line);
      const pattern = unlessFaulty(() => readPattern(card.spelling, this.resources));
      this.read.set(card, line && line !== this.passedOver && pattern ? { line, pattern } : undefined);
    }
    return this.read.get(card);
  }

  private depthOf(file: string): number {
    const depth = this.claims.phrasebooks.indexOf(file);
    return depth < 0 ? this.claims.phrasebooks.length : depth;
  }

  /** The lines whose words the sentence holds: a domain's first, then the most specific. */
  candidatesFor(sentence: Sentence): Candidate[] {
    const values = constituentsOf(sentence);
    const keys = keysIn(sentence, values);
    const { lexicons, rules, phrasebooks } = this.claims;
    const claimed = new Set([
      ...values.flatMap((value) =>
        'entry' in value && value.entry && lexicons.includes(value.entry.file) ? value.entry.spellings : [],
      ),
      ...rules.filter((words) => words.every((word) => keys.has(word))).flat(),
    ]);
    const isFree = (card: Card): boolean =>
      phrasebooks.includes(card.file) || !card.keys.some((key) => claimed.has(key));
    const cards: Card[] = [];
    const isHeld = (key: string): boolean => keys.has(key);
    for (const key of keys)
      for (const card of this.catalogue.cardsUnder(key)) if (card.keys.every(isHeld)) cards.push(card);
    return cards
      .filter(isFree)
      .flatMap((card) => this.candidate(card) ?? [])
      .sort(
        (a, b) =>
          this.depthOf(a.line.file) - this.depthOf(b.line.file) ||
          b.pattern.weight - a.pattern.weight ||
          compare(a.pattern.spelling + a.line.en + a.line.de, b.pattern.spelling + b.line.en + b.line.de),
      );
  }

  wordsIn(text: string): Set<string> {
    const found = new Set<string>();
    for (let start = 0; start < text.length; start++) {
      for (const [, first, offset, second] of this.catalogue.runsAt(text, start))
        found.add(start + first).add(start + offset + second);
    }
    return found;
  }

  headsOf(dependent: string): readonly string[] {
    return this.catalogue.headsOf(dependent);
  }
}

const compare = (a: string, b: string): number => Number(a > b) - Number(a < b);
