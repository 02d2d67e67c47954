import type { FastifyInstance } from 'fastify';
import { clockNow, parseNow } from '../calendar/dates.js';
import { NEW_DISCOURSE } from '../dialogue/discourse.js';
import { checkParticipants, withParticipants } from '../dialogue/participants.js';
import { readDialogueLine } from '../io/dialogue-text.js';
import { parseDiscourse } from '../io/discourse-schema.js';
import type { Language } from '../rqlf/target.js';
import { abandonment } from './errors.js';
import type { Pool } from './pool.js';
import { DIALOGUE } from './schemas.js';

/** A turn is one step, so it cannot be sliced. With its explanation, a longer one may take seconds. */
const LONGEST_SHORT = 200;

interface DialogueBody {
  utterance: string;
  speaker?: string;
  target: Language;
  now?: string;
  state?: unknown;
  participants?: unknown;
}

function readSpeaker({ utterance, speaker }: DialogueBody): { utterance: string; speaker: string } {
  if (speaker !== undefined) return { utterance, speaker };
  const line = readDialogueLine(utterance);
  return line.kind === 'utterance' ? { utterance: line.text, speaker: line.speaker ?? '' } : { utterance, speaker: '' };
}

/** One turn of a dialogue. The client holds the state, so any copy of the server can answer the next turn. */
export function addDialogueRoute(app: FastifyInstance, pool: Pool): void {
  app.post<{ Body: DialogueBody }>('/dialogue', { schema: DIALOGUE }, ({ body }, reply) => {
    const participants = checkParticipants(body.participants ?? {});
    const state = withParticipants(parseDiscourse(body.state ?? NEW_DISCOURSE), participants);
    const now = body.now === undefined ? clockNow() : parseNow(body.now);
    const options = { signal: abandonment(reply), interrupts: true, isLong: body.utterance.length > LONGEST_SHORT };
    return pool.run('turn', { ...readSpeaker(body), target: body.target, state, now }, options);
  });
}
