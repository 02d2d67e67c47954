import { Piscina } from 'piscina';
import { explainJson } from '../harness/explanation.js';
import { loadMachinery } from '../pipeline/machinery.js';
import { translateTurn } from '../pipeline/translation.js';
import type { Machinery } from '../pipeline/utterance.js';
import type { Language } from '../rqlf/target.js';
import type { EngineName } from '../transfer/engine.js';
import { UserError } from '../user-error.js';
import { decidingRules } from './deciding-rules.js';
import { highlightsOf } from './highlights.js';
import { translateHtml } from './html.js';
import { splitLines, translateLines } from './lines.js';
import type { Outcome, Task, Tasks, WorkerSettings } from './tasks.js';

/** From about this many characters on, SWI-Prolog makes up for its slower start. */
const BULK_CHARACTERS = 1000;

const settings = Piscina.workerData as WorkerSettings;
const loaded = new Map<string, Promise<Machinery>>();

function machineryFor(to: Language, suited: EngineName = 'tau'): Promise<Machinery> {
  const engine = settings.engine ?? suited;
  const machinery = loaded.get(to + engine) ?? loadMachinery({ ...settings, to, engine });
  loaded.set(to + engine, machinery);
  return machinery;
}

const tasks: Tasks = {
  async ready() {
    await machineryFor('de');
    await machineryFor('en');
  },

  async texts({ texts, target, format, alternatives }) {
    // Split first, so that a line that is too long is refused before any work.
    const dialogues = format === 'text' ? texts.map(splitLines) : undefined;
    const size = texts.reduce((sum, { length }) => sum + length, 0);
    const machinery = await machineryFor(target, size > BULK_CHARACTERS ? 'swi' : 'tau');
    return (
      dialogues?.map((lines) => translateLines(lines, machinery, alternatives)) ??
      texts.map((html) => ({ text: translateHtml(html, machinery), alternatives: [] }))
    );
  },

  async turn({ utterance, speaker, target, state }) {
    const machinery = await machineryFor(target);
    const turn = translateTurn(utterance, speaker, state, machinery, { trace: true });
    const { sentences, domainStack, discourseStack } = explainJson(turn, state, machinery);
    return {
      speaker,
      translation: turn.translation,
      highlights: highlightsOf(turn.translation, machinery),
      explanation: { sentences, domainStack, discourseStack, decidingRules: decidingRules(turn) },
      state: turn.discourse,
    };
  },
};

export default async function perform({ name, request }: Task): Promise<Outcome<unknown>> {
  try {
    return { result: await tasks[name](request as never) };
  } catch (error) {
    if (error instanceof UserError) return { refusal: error.message, exitCode: error.exitCode };
    // Loading fails on the user's rules, lexicon or domain.
    if (name === 'ready' && error instanceof Error) return { refusal: error.message, exitCode: 1 };
    throw error;
  }
}

// A worker takes requests only once it has loaded. If that fails, its first task reports why.
await Promise.allSettled([tasks.ready()]);
