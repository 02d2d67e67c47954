import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { UserError } from '../user-error.js';

async function createDomain(folder: string): Promise<void> {
  const [{ SCAFFOLD }, { shippedDomains }] = await Promise.all([
    import('../harness/scaffold.js'),
    import('../transfer/domains.js'),
  ]);
  const taken = Object.keys(SCAFFOLD).find((name) => existsSync(join(folder, name)));
  if (taken) throw new UserError(`${join(folder, taken)} exists already; choose another folder`);
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(SCAFFOLD)) writeFileSync(join(folder, name), text, { flag: 'wx' });
  // A bare name means the shipped domain, if there is one.
  const path = shippedDomains().includes(folder) ? `./${folder}` : /\s/.test(folder) ? `"${folder}"` : folder;
  console.log(`Created ${Object.keys(SCAFFOLD).join(', ')} in ${folder}. Next:
  tsuyaku test ${path}
  tsuyaku explain --domain ${path} '倉庫を見ました。'`);
}

export function addDomainCommand(program: Command): void {
  program
    .command('domain')
    .description('work with domains')
    .command('new')
    .description('create a working domain: rules, a lexicon, a phrasebook and a test suite')
    .argument('<dir>', 'the folder to create')
    .addHelpText('after', '\nExample:\n  tsuyaku domain new my-domain')
    .action(createDomain);
}
