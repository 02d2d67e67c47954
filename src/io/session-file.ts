import { accessSync, constants, existsSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Discourse } from '../dialogue/discourse.js';
import type { Language } from '../rqlf/target.js';
import { UserError } from '../user-error.js';
import { parseDiscourse } from './discourse-schema.js';
import { fileError, readTextFile, writeFileAtomically } from './files.js';
import { MOST_SAVED_TURNS, parseTranscript, type SavedTurn } from './session-transcript.js';

const FORMAT = 'tsuyaku-session';
/** Version 2 only adds optional fields, so a file of version 1 is read as it is. */
const VERSION = 2;

export interface SavedSession {
  /** One for each target, since a noun may be plural in one language and singular in the other. */
  discourses: Partial<Record<Language, Discourse>>;
  /** Who speaks the next line of a chat, unless it has a label. */
  speaker?: string;
  /** The turns of the current dialogue. */
  transcript?: readonly SavedTurn[];
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new UserError(text.trim() ? 'it is not valid JSON' : 'it is empty');
  }
}

function parseContent({ discourses, speaker, transcript }: Record<string, unknown>): SavedSession {
  if (!isObject(discourses)) throw new UserError('"discourses" is missing');
  if (speaker !== undefined && typeof speaker !== 'string') throw new UserError('"speaker" is not a string');
  const session: SavedSession = { discourses: {}, speaker };
  if (transcript !== undefined) session.transcript = parseTranscript(transcript);
  for (const [language, discourse] of Object.entries(discourses)) {
    if (language !== 'de' && language !== 'en') throw new UserError('"discourses" may hold only de and en');
    session.discourses[language] = parseDiscourse(discourse);
  }
  return session;
}

/** Reads a saved session. A file that does not exist yet is a new one. */
export function loadSession(path: string): SavedSession {
  try {
    accessSync(dirname(path), constants.W_OK);
  } catch (error) {
    throw fileError(error, 'write', path);
  }
  if (!existsSync(path)) return { discourses: {} };
  const text = readTextFile(path);
  let version: unknown;
  try {
    const content = parseJson(text);
    if (!isObject(content) || content.format !== FORMAT) throw new UserError(`"format" is not "${FORMAT}"`);
    version = content.version;
    if (version === 1 || version === VERSION) return parseContent(content);
    if (typeof version !== 'number' || version < VERSION) throw new UserError('"version" is missing or unknown');
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    throw new UserError(`${path} is damaged or not a session file (${error.message}); restore it or name a new file`);
  }
  throw new UserError(`${path} has session version ${version}, newer than this tsuyaku's ${VERSION}; update tsuyaku`);
}

export function saveSession(path: string, session: SavedSession): void {
  const transcript = session.transcript?.slice(-MOST_SAVED_TURNS);
  writeFileAtomically(
    path,
    `${JSON.stringify({ format: FORMAT, version: VERSION, ...session, transcript }, null, 2)}\n`,
  );
}

/** A dialogue that changes its target carries on from the other language's state. */
export function discourseFor({ discourses }: SavedSession, language: Language): Discourse | undefined {
  return discourses[language] ?? discourses.de ?? discourses.en;
}
