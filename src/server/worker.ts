import { Piscina } from 'piscina';
import type { Discourse } from '../dialogue/discourse.js';
import { alternativesOf } from '../harness/alternatives.js';
import { explainJson } from '../harness/explanation.js';
import { translateSpeech } from '../io/speech.js';
import { appointmentsOf } from '../pipeline/appointments.js';
import { translateDatedTurn } from '../pipeline/dated-turn.js';
import { loadMachinery } from '../pipeline/machinery.js';
import type { Machinery } from '../pipeline/utterance.js';
import type { Language } from '../rqlf/target.js';
import { DomainError } from '../transfer/domains.js';
import type { EngineName } from '../transfer/engine.js';
import { UserError } from '../user-error.js';
import { decidingRules } from './deciding-rules.js';
import { highlightsOf } from './highlights.js';
import { translateParagraph } from './html.js';
import {
  BULK_CHARACTERS,
  type Outcome,
  type Step,
  type StepResult,
  type Task,
  type Tasks,
  type WorkerSettings,
} from './tasks.js';

/** Each alternative translates the whole line again, so a long line would hold the worker for minutes. */
const LONGEST_WITH_ALTERNATIVES = 300;

const { targets = ['de', 'en'], ...settings } = Piscina.workerData as WorkerSettings;
const loaded = new Map<string, Promise<Machinery>>();

function machineryFor(to: Language, suited: EngineName = 'tau'): Promise<Machinery> {
  const engine = settings.engine ?? suited;
  const machinery = loaded.get(to + engine) ?? loadMachinery({ ...settings, to, engine });
  loaded.set(to + engine, machinery);
  return machinery;
}

function performStep(
  step: Step,
  before: Discourse,
  machinery: Machinery,
  count: number,
): StepResult & { discourse: Discourse } {
  if (step.kind === 'html') return translateParagraph(step.parts, before, machinery);
  const done = translateSpeech(step, before, machinery);
  if (step.kind === 'separator' || count === 0 || step.text.length > LONGEST_WITH_ALTERNATIVES) return done;
  return { ...done, alternatives: alternativesOf(step.text, step.speaker ?? '', before, machinery, count) };
}

const tasks: Tasks = {
  async ready() {
    for (const target of targets) await machineryFor(target);
  },

  async slice({ steps, discourse, target, engine, alternatives = 0, milliseconds = Infinity }) {
    const machinery = await machineryFor(target, engine);
    const deadline = performance.now() + milliseconds;
    const results: StepResult[] = [];
    for (const step of steps) {
      const { discourse: next, ...result } = performStep(step, discourse, machinery, alternatives);
      discourse = next;
      results.push(result);
      if (performance.now() > deadline) break;
    }
    return { results, discourse };
  },

  async turn({ utterance, speaker, target, state, now }) {
    const machinery = await machineryFor(target, utterance.length > BULK_CHARACTERS ? 'swi' : 'tau');
    const turn = translateDatedTurn({ text: utterance, speaker, now }, state, machinery, { trace: true });
    const { sentences, domainStack, discourseStack } = explainJson(turn, state, machinery);
    return {
      speaker,
      translation: turn.translation,
      highlights: highlightsOf(turn.translation, machinery),
      explanation: { sentences, domainStack, discourseStack, decidingRules: decidingRules(turn) },
      state: turn.discourse,
    };
  },

  async appointments({ state, target, zones }) {
    return appointmentsOf(state, await machineryFor(target), zones);
  },
};

export default async function perform({ name, request }: Task): Promise<Outcome<unknown>> {
  try {
    return { result: await tasks[name](request as never) };
  } catch (error) {
    if (error instanceof UserError) return { refusal: error.message, exitCode: error.exitCode };
    // Loading fails on the user's rules, lexicon or domain.
    if (name === 'ready' && error instanceof Error) {
      return { refusal: error.message, exitCode: error instanceof DomainError ? 2 : 1 };
    }
    throw error;
  }
}

// A worker takes requests only once it has loaded. If that fails, its first task reports why.
await Promise.allSettled([tasks.ready()]);
