import type { Resources } from '../analysis/resources.js';
import { SPEECH_ACTS } from '../dialogue/speech-acts.js';
import type { Language } from '../rqlf/target.js';
import { fold } from './fold.js';
import { type Line, placeOfLine } from './lines.js';
import { LineError, spellingsOf } from './notation.js';
import { type Pattern, readPattern } from './pattern.js';
import { sketch } from './sketch.js';
import { VERB_FLAGS } from './target/clause.js';
import { GRAMMARS } from './target/grammar.js';
import { CLAUSE_OPTIONS, DOERS, NOUN_OPTIONS } from './target/places.js';
import { POSITIONS } from './target/text.js';
import { isPlace, settled, tokensOf, wordOf } from './target/tokens.js';

/* What keeps a line from being used. */

const LANGUAGES: Language[] = ['en', 'de'];
const FLAGS = [...DOERS, ...SPEECH_ACTS, ...POSITIONS, ...VERB_FLAGS, 'before', 'after', 'name', 'general'];

function targetFaults(line: Line, pattern: Pattern, language: Language): string[] {
  const slots = [...pattern.slots.values()];
  const numbers = Object.fromEntries(slots.filter(({ kind }) => kind === 'number').map(({ name }) => [name, '2']));
  const tokens = tokensOf(settled(line[language], numbers, language, true));
  const lost = slots.filter(({ name }) => !new RegExp(`\\{${name}[?:}]`).test(line[language]));
  const misused = tokens.flatMap((token, at) => {
    if (!isPlace(token)) return [];
    const slot = slots.find(({ name }) => name === token.name);
    if (token.kind === 'slot' && !slot) return `{${token.name}} is not in the pattern ${pattern.spelling}`;
    if (tokens.findIndex((other) => isPlace(other) && other.kind === 'slot' && other.name === token.name) < at && slot)
      return `{${token.name}} stands twice`;
    if (slot?.kind === 'clause')
      return token.options
        .filter((option) => NOUN_OPTIONS.includes(option))
        .map((option) => `:${option} is no option of a clause; use ${CLAUSE_OPTIONS.join(', ')} or an operator`);
    const unknown = token.options.find((option) => !NOUN_OPTIONS.includes(option));
    if (unknown) return `:${unknown} is no option; use ${NOUN_OPTIONS.join(', ')}`;
    const before = wordOf(tokens.slice(0, at).findLast((other) => !wordOf(other).endsWith('~')));
    return slot?.kind !== 'adjective' && GRAMMARS[language].articles.test(before)
      ? `"${before}" stands before a phrase that brings its own article; ask for one with :def, :indef or :your`
      : [];
  });
  return [...lost.map(({ name }) => `{${name}} is missing`), ...misused].map((fault) => `${language}: ${fault}`);
}

function patternFaults(line: Line, spelling: string, resources: Resources): string[] {
  const pattern = readPattern(spelling, resources);
  const isBound = [...pattern.slots.values()].some(({ wanted }) => wanted.some((name) => !/^[a-z]/.test(name)));
  const hasWord = pattern.keys.some((key) => !/^:[a-z]/.test(key) && key !== 'だ');
  const isConstruction = pattern.keys.filter((key) => key.startsWith(':')).length > 1 || pattern.slots.size === 0;
  if (!hasWord && !isBound && !isConstruction && !line.flags.includes('general')) {
    const read = pattern.keys.map((key) => key.replace(':', '')).join(' ') || 'a bare slot or link';
    return [
      `${spelling} is read as ${read}, so it would also take over every other way to say that; add a word, give the ending a Japanese name in endings.tsv, or add the flag "general"`,
    ];
  }
  return LANGUAGES.flatMap((language) => {
    const written = targetFaults(line, pattern, language);
    if (written.length > 0) return written;
    const { faults } = fold(pattern.analysis.sentence, [{ line, pattern }], {
      language,
      lexicon: resources.lexicon,
      formal: true,
    });
    // The target side may be right for the kind of pattern that its author meant.
    const reading = `; the pattern is read as the ${pattern.kind} ${sketch(pattern.root, pattern.slots)}`;
    return faults.map((fault) => fault.replace(`${placeOfLine(line)}: `, '') + reading);
  });
}

function orFault(find: () => string[]): string[] {
  try {
    return find();
  } catch (error) {
    if (error instanceof LineError) return [error.message];
    throw error;
  }
}

export function faultsOf(line: Line, resources: Resources): string[] {
  const flags = line.flags.filter((flag) => !FLAGS.includes(flag.replace(/^(?:de|en):/, '')));
  const patterns = orFault(() =>
    spellingsOf(line.ja).flatMap((spelling) => orFault(() => patternFaults(line, spelling, resources))),
  );
  return [...new Set([...flags.map((flag) => `unknown flag "${flag}"; use ${FLAGS.join(', ')}`), ...patterns])];
}
