import type { Language } from '../../rqlf/target.js';
import { UserError } from '../../user-error.js';
import type { Pair } from './metrics.js';

export interface ScoredSentence extends Pair {
  line: number;
  source: string;
  status: string;
}

export interface Run {
  language: Language;
  sentences: ScoredSentence[];
}

const FORMAT = 'tsuyaku-eval';
const VERSION = 1;

export function serialiseRun({ language, sentences }: Run): string {
  const kept = sentences.map(({ line, source, reference, output, status }) => ({
    line,
    source,
    reference,
    output,
    status,
  }));
  return `${JSON.stringify({ format: FORMAT, version: VERSION, language, sentences: kept }, undefined, 1)}\n`;
}

function isSentence(value: Partial<ScoredSentence> | null): boolean {
  return [value?.source, value?.reference, value?.output, value?.status].every((field) => typeof field === 'string');
}

export function parseRun(text: string, file: string): Run {
  let saved: (Partial<Run> & { format?: unknown; version?: unknown }) | null;
  try {
    saved = JSON.parse(text) as typeof saved;
  } catch {
    saved = null;
  }
  if (saved?.format !== FORMAT) throw new UserError(`${file} is not a run saved by "tsuyaku eval --save"`);
  const { version, language, sentences } = saved;
  if (version !== VERSION) {
    throw new UserError(`${file} is a saved run of version ${String(version)}; this tsuyaku reads version ${VERSION}`);
  }
  if ((language !== 'de' && language !== 'en') || !Array.isArray(sentences) || !sentences.every(isSentence)) {
    throw new UserError(`${file} is a damaged run; save it again with "tsuyaku eval --save"`);
  }
  return { language, sentences };
}
