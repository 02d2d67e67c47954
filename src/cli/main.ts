#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { PACKAGE_ROOT } from '../package-root.js';
import { addAppointmentsCommand } from './appointments.js';
import { addArticlesCommand } from './articles.js';
import { addAttachmentCommand } from './attachment.js';
import { addChatCommand } from './chat.js';
import { tuneCompiler } from './compiler-tuning.js';
import { addConfidenceCommand } from './confidence.js';
import { addDictionaryCommand } from './dictionary.js';
import { addCheckCommand } from './check.js';
import { addDomainCommand } from './domain.js';
import { endQuietlyOnClosedPipe, reportFailure } from './errors.js';
import { addEvalCommand } from './eval.js';
import { addExplainCommand } from './explain.js';
import { addGapsCommand } from './gaps.js';
import { addServeCommand } from './serve.js';
import { addTamCommand } from './tam.js';
import { addTestCommand } from './test.js';
import { addTranslateCommand } from './translate.js';

const EXAMPLES = `
Examples:
  echo '明日会議があります。' | tsuyaku translate --to de
  tsuyaku translate --to en meeting.csv -o meeting.en.csv
  tsuyaku chat --to both
  tsuyaku help translate`;

const { version } = JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8')) as { version: string };
const program = new Command('tsuyaku')
  .description('Offline Japanese to German and English dialogue translator')
  .version(version)
  .addHelpText('after', EXAMPLES)
  .exitOverride();

addTranslateCommand(program);
addAppointmentsCommand(program);
addExplainCommand(program);
addCheckCommand(program);
addTestCommand(program);
addEvalCommand(program);
addGapsCommand(program);
addDomainCommand(program);
addChatCommand(program);
addTamCommand(program);
addArticlesCommand(program);
addAttachmentCommand(program);
addConfidenceCommand(program);
addDictionaryCommand(program);
addServeCommand(program);

tuneCompiler();
endQuietlyOnClosedPipe();
try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = reportFailure(error);
}
