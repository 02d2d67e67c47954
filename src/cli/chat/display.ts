import { startOf } from '../../calendar/span.js';
import type { Discourse } from '../../dialogue/discourse.js';
import { speakerSide } from '../../dialogue/participants.js';
import type { SavedTurn } from '../../io/session-transcript.js';
import { timeText } from '../../negotiation/explain.js';
import type { Translation } from '../../pipeline/translation.js';
import type { Language } from '../../rqlf/target.js';
import type { Rendering } from './conversation.js';

const COLOURS = { dim: 2, yellow: 33, cyan: 36 };

/** Colour only adds to marks that are there in plain text. See no-color.org. */
export function paint(colour: keyof typeof COLOURS, text: string): string {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const wanted = FORCE_COLOR ? FORCE_COLOR !== '0' : process.stdout.isTTY && TERM !== 'dumb';
  return wanted && !NO_COLOR ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m` : text;
}

function guessesOf({ guesses, nounPhrases }: Translation): string[] {
  return [
    ...guesses.map(({ role, of, referent, reason }) => `guessed ${role} of ${of}: ${referent} (${reason})`),
    ...nounPhrases
      .filter(({ possessive }) => possessive)
      .map(({ source, reasons }) => `guessed possessive for ${source} (${reasons.definiteness})`),
  ];
}

const RECALLED_TURNS = 5;

/** Its dates (@), and an appointment that it settles (=). */
function showCalendar({ turn, before }: Rendering): string[] {
  const agreedIn = ({ agenda }: Discourse): string[] =>
    (agenda?.slots ?? [])
      .filter(({ status, when }) => status === 'agreed' && !when.undated)
      .map(({ when }) => startOf(when));
  const fresh = agreedIn(turn.discourse).filter((start) => !agreedIn(before).includes(start));
  return [
    ...turn.translation.times.map((time) => paint('dim', `  @ ${timeText(time)}`)),
    ...fresh.map((start) => `  = agreed: ${start}`),
  ];
}

/** The end of a saved dialogue. */
export function showTranscript(transcript: readonly SavedTurn[]): string[] {
  const turns = transcript.slice(-RECALLED_TURNS);
  const lines = turns.flatMap(({ speaker, source, translations }) => [
    `${speaker ? `${speaker}: ` : ''}${source}`,
    ...Object.entries(translations).map(([language, text]) => `  ${language}: ${text}`),
  ]);
  const heading = `resuming after ${transcript.length} ${transcript.length === 1 ? 'turn' : 'turns'}`;
  return turns.length > 0 ? [heading, ...lines].map((line) => paint('dim', line.replace(/\p{Cc}/gu, ' '))) : [];
}

/** The translations, then each warning (!) and guess (?) once, even if both languages have it. */
export function showRenderings(renderings: readonly Rendering[]): string[] {
  const [first] = renderings;
  if (first?.turn.translation.language) {
    const { language, text, warnings } = first.turn.translation;
    const problems = warnings
      .filter((warning) => warning.startsWith('date:'))
      .map((warning) => paint('yellow', `  ! ${warning}`));
    return [`${paint('dim', `${language}:`)} ${text}`, ...problems, ...showCalendar(first)];
  }
  const translations = renderings.map(({ turn }) => turn.translation);
  const texts = renderings.map(({ machinery, turn }) => {
    const { text, status } = turn.translation;
    const mark = status === 'complete' ? '' : paint('yellow', ` [${status}]`);
    return `${paint('dim', `${machinery.language}:`)} ${text}${mark}`;
  });
  const marks = (notesOf: (translation: Translation) => string[]): string[] => {
    const notes = translations.map(notesOf);
    return [...new Set(notes.flat())].map((note) => {
      const having = renderings.filter((_, index) => notes[index]?.includes(note));
      return having.length === renderings.length ? note : `${having[0]?.machinery.language}: ${note}`;
    });
  };
  const percent = Math.round(100 * Math.min(...translations.map(({ confidence }) => confidence)));
  return [
    ...texts,
    ...marks(({ warnings }) => warnings).map((warning) => paint('yellow', `  ! ${warning}`)),
    ...marks(guessesOf).map((guess) => paint('cyan', `  ? ${guess}`)),
    ...(first?.turn.sentences.length && percent < 100 ? [paint('dim', `  ~ confidence ${percent}%`)] : []),
    ...(first ? showCalendar(first) : []),
  ];
}

export function showDiscourse(language: Language, discourse: Discourse): string[] {
  const { mentions, person, thing, casualSpeakers, participants = [], speaker } = discourse;
  const side = speakerSide(discourse);
  const casual = casualSpeakers.map((name) => name || '(unnamed)').join(', ');
  return [
    `discourse stack (${language}), latest first:${mentions.length > 0 ? '' : ' empty'}`,
    ...mentions.map(({ word, number, possessed }) => `  ${word}  ${number}${possessed ? ', with a possessive' : ''}`),
    ...(person ? [`  last person: ${person.number}, sex ${person.sex}`] : []),
    ...(thing ? [`  last thing: ${thing.word}`] : []),
    ...participants.map(({ name, traits }) => `  participant ${name}: ${traits.join(', ')}`),
    ...(side ? [`  speaking as ${side}: ${speaker || '(unnamed)'}`] : []),
    ...(casual ? [`  speaking casually: ${casual}`] : []),
  ];
}

/** The domains, the one that wins first, each with the nouns that it declares unique. */
export function showDomains(domains: readonly { name: string; unique: readonly string[] }[]): string[] {
  return [
    'domain stack:',
    ...domains.map(({ name, unique }) => `  ${name}${unique.length > 0 ? `  unique: ${unique.join(' ')}` : ''}`),
  ];
}
