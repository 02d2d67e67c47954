import { resolve, sep } from 'node:path';
import type { DataFile } from '../../data-files.js';
import { PACKAGE_ROOT } from '../../package-root.js';
import type { Rule } from '../../transfer/engine.js';
import { UserError } from '../../user-error.js';
import { isComment } from '../clauses.js';

function findFile(path: string, files: readonly DataFile[]): DataFile {
  const exact = files.filter(({ name }) => [resolve(name), resolve(PACKAGE_ROOT, name)].includes(resolve(path)));
  const ending = files.filter(({ name }) => `/${name.replaceAll(sep, '/')}`.endsWith(`/${path}`));
  const [file, rival] = exact.length > 0 ? exact : ending;
  if (!file) throw new UserError(`${path} is not among the loaded rule files; check the path, --to and --domain`, 2);
  if (rival && rival.name !== file.name) throw new UserError(`${path} could be ${file.name} or ${rival.name}`, 2);
  return file;
}

/** The rule at `FILE:LINE`. The line may be any of the rule's, or the comment above it; the file may be shortened. */
export function findRule(place: string, files: readonly DataFile[], rules: readonly Rule[]): Rule {
  const [, path, digits] = /^(.+?):(\d+)(?::\d+)?$/.exec(place) ?? [];
  if (!path) throw new UserError(`"${place}" names no rule; write FILE:LINE, such as domain.pl:12`, 2);
  const { name, text } = findFile(path, files);
  const line = Number(digits);
  const content = text.split('\n')[line - 1];
  const inFile = rules.filter(({ file }) => file === name);
  const rule = isComment(content)
    ? inFile.find((next) => next.line > line)
    : inFile.findLast((last) => last.line <= line);
  if (rule && content?.trim()) return rule;
  const [near] = inFile.toSorted((one, other) => Math.abs(one.line - line) - Math.abs(other.line - line));
  throw new UserError(`${name}:${line} holds no rule${near ? `; the nearest starts on line ${near.line}` : ''}`, 2);
}
