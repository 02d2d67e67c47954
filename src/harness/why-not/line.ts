import { resolve } from 'node:path';
import type { Resources } from '../../analysis/resources.js';
import type { DataFile } from '../../data-files.js';
import { PACKAGE_ROOT } from '../../package-root.js';
import { fold, type FoldSetting, type LineUse } from '../../phrasebook/fold.js';
import { type Line, parseLines, placeOfLine } from '../../phrasebook/lines.js';
import { spellingsOf, unlessFaulty } from '../../phrasebook/notation.js';
import { type Pattern, readingsOf } from '../../phrasebook/pattern.js';
import { keysIn } from '../../phrasebook/phrasebook.js';
import { sketch } from '../../phrasebook/sketch.js';
import { faultsOf } from '../../phrasebook/validate.js';
import type { Sentence } from '../../rqlf/source.js';
import { UserError } from '../../user-error.js';
import type { WhyNot } from './index.js';

/** A sentence as analysis read it, and the lines that it used. */
export interface Attempt {
  literal: Sentence;
  uses: readonly LineUse[];
}

/** The line at `FILE:LINE`, if that names a phrasebook. */
export function findLine(place: string, files: readonly DataFile[]): Line | undefined {
  const [, path, digits] = /^(.+?\.tsv):(\d+)$/i.exec(place) ?? [];
  if (!path) return undefined;
  const file =
    files.find(({ name }) => [resolve(name), resolve(PACKAGE_ROOT, name)].includes(resolve(path))) ??
    files.find(({ name }) => `/${name.replaceAll('\\', '/')}`.endsWith(`/${path}`));
  if (!file) throw new UserError(`${path} is not among the loaded phrasebooks; check the path and --domain`, 2);
  const line = parseLines(file).lines.find((one) => one.line === Number(digits));
  if (!line) throw new UserError(`${file.name}:${digits} holds no line of the phrasebook`, 2);
  return line;
}

/** Why a line of the phrasebook had no part in these sentences. */
export function whyNotLine(
  line: Line,
  attempts: readonly Attempt[],
  resources: Resources,
  setting: FoldSetting,
): WhyNot {
  const rule = placeOfLine(line);
  const uses = attempts.flatMap((attempt) => attempt.uses);
  if (uses.some((use) => placeOfLine(use.line) === rule))
    return { rule, verdict: 'applied', reason: 'it was applied', details: [] };
  const [fault] = faultsOf(line, resources);
  if (fault) return { rule, verdict: 'error', reason: fault, details: [] };
  const patterns = spellingsOf(line.ja).flatMap(
    (spelling) => unlessFaulty(() => readingsOf(spelling, resources)) ?? [],
  );
  const candidates = patterns.map((pattern) => ({ line, pattern }));
  if (attempts.some(({ literal }) => fold(literal, candidates, setting).uses.length > 0)) {
    const winners = uses.map((use) => `${placeOfLine(use.line)} ${use.pattern.spelling}`);
    const reason = `it would apply, but ${winners.length > 0 ? `${winners.join(' or ')} won` : 'a domain has a word or rule of its own for this'}`;
    return { rule, verdict: 'earlier-rule', reason, details: [] };
  }
  const keys = new Set(attempts.flatMap(({ literal }) => [...keysIn(literal)]));
  const lacking = ({ keys: wanted }: Pattern): string[] => wanted.filter((key) => !keys.has(key));
  const nearest = patterns.reduce((best, pattern) => (lacking(pattern).length < lacking(best).length ? pattern : best));
  const details = [
    `the pattern is read as ${sketch(nearest.root, nearest.slots)}`,
    `the sentence is read as ${attempts.flatMap(({ literal }) => literal.parts.map((part) => sketch(part))).join(' / ')}`,
  ];
  const missing = lacking(nearest).map((key) => key.replace(':', ''));
  return missing.length > 0
    ? { rule, verdict: 'never-called', reason: `the sentence lacks ${missing.join(', ')}`, details }
    : {
        rule,
        verdict: 'head',
        reason: 'the readings differ, or the line has no place for a part of the sentence',
        details,
      };
}
