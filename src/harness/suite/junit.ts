import { groupBy } from '../clauses.js';
import { indent } from '../layout.js';
import { failed, isKnownFailure, passed, type Result } from './judge.js';
import { failureKind, resultDetails } from './report.js';

/** XML 1.0 cannot hold most control characters, even escaped. */
function escape(text: string): string {
  return text
    .replace(/(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function attributes(values: Record<string, string | number>): string {
  return Object.entries(values)
    .map(([name, value]) => `${name}="${escape(String(value))}"`)
    .join(' ');
}

function testcase(result: Result): string {
  const {
    file,
    dialogue,
    testCase: { line, source },
    language,
  } = result;
  const name = `${language}, line ${line}: ${source}`;
  const start = `<testcase ${attributes({ classname: dialogue || file, name, file, line })}`;
  if (passed(result)) return `${start}/>`;
  const details = escape(resultDetails(result, false).join('\n'));
  if (isKnownFailure(result)) return `${start}><skipped message="known failure">${details}</skipped></testcase>`;
  return `${start}><failure ${attributes({ message: failureKind(result) })}>${details}</failure></testcase>`;
}

export function junitXml(results: readonly Result[]): string {
  const totals = (name: string, some: readonly Result[]): string =>
    attributes({
      name,
      tests: some.length,
      failures: some.filter(failed).length,
      errors: 0,
      skipped: some.filter(isKnownFailure).length,
    });
  const suites = [...groupBy(results, ({ file }) => file)].flatMap(([file, some]) => [
    `<testsuite ${totals(file, some)}>`,
    ...indent(some.map(testcase)),
    '</testsuite>',
  ]);
  const root = `<testsuites ${totals('tsuyaku', results)}>`;
  return ['<?xml version="1.0" encoding="UTF-8"?>', root, ...indent(suites), '</testsuites>', ''].join('\n');
}
