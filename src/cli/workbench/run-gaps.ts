import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { countGaps, distinctSentences, type Gap } from '../../harness/gaps/count.js';
import { DEFAULT_KINDS, type Kind, KINDS } from '../../harness/gaps/kinds.js';
import { gapsText, gapsTsv, selectGaps, withTranslations } from '../../harness/gaps/report.js';
import { isSavedCounts, parseCounts, parseReadList, readLine, serialiseCounts } from '../../harness/gaps/stored.js';
import { LANGUAGES } from '../../harness/suite/suite.js';
import { readDialogueLine } from '../../io/dialogue-text.js';
import { fileError, readInput, readTextFile, STANDARD_INPUT, writeFileAtomically } from '../../io/files.js';
import { readParallel } from '../../io/table.js';
import { loadMachinery } from '../../pipeline/machinery.js';
import type { Machinery } from '../../pipeline/utterance.js';
import { UserError } from '../../user-error.js';
import { translatorOptions } from '../options.js';
import type { GapsFlags } from './flags.js';
import { progressLine } from './progress.js';

interface Input {
  name: string;
  text: string;
}

const DEFAULT_TOP = 20;
const SAVED_EXAMPLES = 5;
/** From so many examples on, SWI-Prolog makes up for its slower start. */
const MANY_EXAMPLES = 200;

function utterancesOf({ name, text }: Input): string[] {
  const isTable = /\.[ct]sv$/i.test(name) || /^(?:.*\t)?ja(?:[\t\n]|$)/.test(text);
  if (isTable) return readParallel(text, name).dialogues.flatMap((rows) => rows.map(({ ja }) => ja));
  return text
    .split('\n')
    .map(readDialogueLine)
    .flatMap((line) => (line.kind === 'utterance' ? line.text : []));
}

function spread(utterances: string[], count = Infinity): string[] {
  if (count >= utterances.length) return utterances;
  return Array.from({ length: count }, (_, at) => utterances[Math.floor((at * utterances.length) / count)]!);
}

/** Refuses before the long run, and never lets a slip of the hand replace a corpus. */
function checkDestination(path: string): void {
  if (!existsSync(dirname(path))) throw new UserError(`cannot write ${path}: no such folder`);
  const present = existsSync(path) ? readTextFile(path) : '';
  if (present && !isSavedCounts(present))
    throw new UserError(`${path} holds no saved counts; --save will not replace it`);
}

function count(inputs: readonly Input[], kinds: readonly Kind[], machinery: Machinery, flags: GapsFlags): Gap[] {
  const { save, sample, equalWeight = false, examples } = flags;
  if (save) checkDestination(save);
  const files = inputs.map((input) => spread(utterancesOf(input), sample));
  const sentences = distinctSentences(files, equalWeight);
  if (sentences.size === 0) throw new UserError(`no Japanese in ${inputs.map(({ name }) => name).join(', ')}`);
  const progress = progressLine(sentences.size, 'sentences');
  const gaps = countGaps(sentences, machinery, {
    kinds: save ? KINDS : kinds,
    examples: Math.max(examples, SAVED_EXAMPLES),
    onProgress: progress.show,
  });
  progress.clear();
  if (save) writeFileAtomically(save, serialiseCounts(gaps));
  return gaps.filter(({ kind }) => kinds.includes(kind));
}

function savedCounts(inputs: readonly Input[], kinds: readonly Kind[], flags: GapsFlags): Gap[] | undefined {
  const saved = inputs.find(({ text }) => isSavedCounts(text));
  if (saved && (inputs.length > 1 || flags.equalWeight || flags.sample !== undefined || flags.save))
    throw new UserError(`${saved.name} is counted already; give no other file, --equal-weight, --sample or --save`, 2);
  return saved && parseCounts(saved.text, saved.name, kinds);
}

function markRead(path: string, gaps: readonly Pick<Gap, 'kind' | 'item'>[]): void {
  try {
    const lacksLineEnd = existsSync(path) && /[^\n]$/.test(readFileSync(path, 'utf8'));
    appendFileSync(path, (lacksLineEnd ? '\n' : '') + gaps.map((gap) => `${readLine(gap)}\n`).join(''));
  } catch (error) {
    throw fileError(error, 'write', path);
  }
}

export async function runGaps(paths: readonly string[], flags: GapsFlags): Promise<void> {
  const { kind: kinds = DEFAULT_KINDS, ranks = [1, Infinity], read: lists = [], minCount, examples } = flags;
  const top = flags.top ?? (flags.ranks ? Infinity : DEFAULT_TOP);
  const marked = flags.markRead ? lists.at(-1) : undefined;
  if (flags.markRead && !marked) throw new UserError('--mark-read needs a file: add --read FILE', 2);
  const present = lists.filter((path) => path !== marked || existsSync(path));
  const read = new Set(present.flatMap((path) => parseReadList(readTextFile(path, 'utf-8'), path)));
  const inputs = await Promise.all(
    paths.map(async (path) => ({
      name: path === '-' ? STANDARD_INPUT : path,
      text: await readInput(path, flags.encoding),
    })),
  );
  const saved = savedCounts(inputs, kinds, flags);
  const wanted = kinds.length * Math.min(top, ranks[1] - ranks[0] + 1) * examples;
  const options = translatorOptions(flags, wanted >= MANY_EXAMPLES ? 'swi' : 'tau');
  const languages = flags.to ? [flags.to] : LANGUAGES;
  const machineries = await Promise.all(languages.map((to) => loadMachinery({ ...options, to })));
  const gaps = saved ?? count(inputs, kinds, machineries[0]!, flags);
  const listed = withTranslations(
    selectGaps(gaps, { ranks, top, minCount, read }, machineries[0]!),
    examples,
    machineries,
  );
  console.log(flags.format === 'tsv' ? gapsTsv(listed, languages) : gapsText(listed));
  if (marked) markRead(marked, listed);
}
