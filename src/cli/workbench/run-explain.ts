import { existsSync } from 'node:fs';
import { hasJapanese } from '../../analysis/sentences.js';
import { clockNow, parseNow } from '../../calendar/dates.js';
import { NEW_DISCOURSE } from '../../dialogue/discourse.js';
import { alternativesOf } from '../../harness/alternatives.js';
import { explainJson, explainText } from '../../harness/explain.js';
import { section } from '../../harness/layout.js';
import { findRule } from '../../harness/why-not/find-rule.js';
import { type WhyNot, whyNot, whyNotText } from '../../harness/why-not/index.js';
import { findLine, whyNotLine } from '../../harness/why-not/line.js';
import { type DialogueLine, readDialogueLine } from '../../io/dialogue-text.js';
import { readInput } from '../../io/files.js';
import { negotiationLines } from '../../negotiation/explain.js';
import { shippedPhrasebookFiles } from '../../phrasebook/index.js';
import { translateDatedTurn } from '../../pipeline/dated-turn.js';
import { loadMachinery } from '../../pipeline/machinery.js';
import type { Turn } from '../../pipeline/translation.js';
import type { Machinery } from '../../pipeline/utterance.js';
import { DEFAULT_DOMAIN, openDomain } from '../../transfer/domains.js';
import { loadRules, ruleFiles } from '../../transfer/rule-set.js';
import { UserError } from '../../user-error.js';
import type { ExplainFlags } from './flags.js';
import { translatorOptions } from '../options.js';
import { readSuite, SUITE_NAME } from './suite-files.js';

/** A suite as the dialogue in it, with each utterance on its own line. */
function suiteLines(file: string): DialogueLine[] {
  const { text, dialogues } = readSuite(file);
  const lines = text
    .split('\n')
    .map((line): DialogueLine => ({ kind: line.trim().startsWith('---') ? 'separator' : 'blank' }));
  for (const { line, speaker, source, rqlf } of dialogues.flatMap(({ cases }) => cases)) {
    if (!rqlf) lines[line - 1] = { kind: 'utterance', label: '', speaker: speaker || undefined, text: source };
  }
  return lines;
}

async function linesOf(input: string): Promise<DialogueLine[]> {
  if (SUITE_NAME.test(input)) return suiteLines(input);
  const isFile =
    input === '-' || existsSync(input) || /\.(?:txt|tsv|csv)$/i.test(input) || !hasJapanese(input.normalize('NFKC'));
  return (isFile ? await readInput(input) : input).replace(/\n$/, '').split('\n').map(readDialogueLine);
}

/** Answers `--why-not` for a rule or a line of the phrasebook. */
function questionAbout(
  place: string,
  { domain = [DEFAULT_DOMAIN], to, strategy }: ExplainFlags,
): (turn: Turn, machinery: Machinery) => WhyNot {
  const domains = domain.map(openDomain).reverse();
  const line = findLine(place, [...domains.flatMap(({ phrasebook }) => phrasebook), ...shippedPhrasebookFiles()]);
  if (line)
    return ({ sentences }, machinery) =>
      whyNotLine(
        line,
        sentences,
        { ...machinery, phrasebook: undefined },
        { language: to, lexicon: machinery.lexicon, formal: true },
      );
  const rules = loadRules(to, domains, strategy);
  const rule = findRule(place, ruleFiles(to, domains), rules);
  return (turn, { engine }) => whyNot(rule, turn, rules, engine);
}

export async function runExplain(input: readonly string[], flags: ExplainFlags): Promise<void> {
  if (input.length === 0 && process.stdin.isTTY)
    throw new UserError("give an utterance or a file, as in: tsuyaku explain '会議があります。'", 2);
  const now = flags.now === undefined ? clockNow() : parseNow(flags.now, '--now');
  const question = flags.whyNot === undefined ? undefined : questionAbout(flags.whyNot, flags);
  const lines = (await Promise.all((input.length > 0 ? input : ['-']).map(linesOf))).flat().slice(0, flags.line);
  if (flags.line !== undefined && lines[flags.line - 1]?.kind !== 'utterance')
    throw new UserError(`line ${flags.line} holds no utterance`, 2);
  const machinery = await loadMachinery({ ...translatorOptions(flags, 'tau'), to: flags.to });
  let discourse = NEW_DISCOURSE;
  let gap = '';
  lines.forEach((line, index) => {
    if (line.kind === 'separator') discourse = NEW_DISCOURSE;
    if (line.kind !== 'utterance') return;
    const [before, speaker, shown] = [discourse, line.speaker ?? '', (flags.line ?? index + 1) === index + 1];
    const turn = translateDatedTurn({ text: line.text, speaker, now, line: index + 1 }, before, machinery, {
      trace: shown,
    });
    discourse = turn.discourse;
    if (!shown) return;
    if (turn.translation.status === 'refused') process.exitCode = 1;
    const answer = question?.(turn, machinery);
    const alternatives = flags.alternatives
      ? alternativesOf(line.text, speaker, before, machinery, flags.alternatives)
      : undefined;
    if (flags.format === 'json') {
      const place = { line: index + 1, speaker: line.speaker ?? null };
      return console.log(
        JSON.stringify({
          ...place,
          ...explainJson(turn, before, machinery),
          moves: turn.moves,
          whyNot: answer,
          alternatives,
        }),
      );
    }
    const body = answer
      ? [`${line.text} → ${turn.translation.text}`, whyNotText(answer)]
      : [explainText(turn, before, machinery, flags.verbose), ...negotiationLines(turn)];
    const further = alternatives ? section('Alternatives', alternatives.length > 0 ? alternatives : ['none']) : [];
    console.log(gap + [...body, ...further].join('\n'));
    gap = '\n';
  });
}
