import { availableParallelism } from 'node:os';
import type { Command } from 'commander';
import type { Limits } from '../server/limits.js';
import { addTranslatorFlags, numberBetween, type TranslatorFlags, translatorOptions } from './options.js';

interface Flags extends TranslatorFlags, Limits {
  host: string;
  port: number;
  workers: number;
}

const EXAMPLES = `
Examples:
  tsuyaku serve --port 5000
  curl http://127.0.0.1:5000/translate -d target=de --data-urlencode q=明日会議があります。`;

const MOST_CHARACTERS = 1_000_000_000;
const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** After the first signal the handlers are gone, so a second one ends the process at once. */
function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    const stop = (): void => {
      for (const signal of SIGNALS) process.off(signal, stop);
      resolve();
    };
    for (const signal of SIGNALS) process.on(signal, stop);
  });
}

async function serve(flags: Flags): Promise<void> {
  const { startServer } = await import('../server/server.js');
  const translator = { ...translatorOptions(flags, 'tau'), ...(flags.engine === 'auto' && { engine: undefined }) };
  const { host, port, workers, charLimit, batchLimit } = flags;
  const server = await startServer({ host, port, workers, charLimit, batchLimit, translator });
  const stopped = stopSignal();
  console.log(`Listening on ${server.url}`);
  await stopped;
  await server.close();
}

export function addServeCommand(program: Command): void {
  // Two at least, so that one long line leaves a worker for the others.
  const workers = Math.min(Math.max(availableParallelism(), 2), 4);
  const command = program
    .command('serve')
    .description('serve the web page, the LibreTranslate protocol and the dialogue route')
    .option('--port <n>', 'the port; 0 takes any free one', numberBetween(0, 65535), 5000)
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .option('--workers <n>', 'threads that translate', numberBetween(1, 64), workers)
    .option('--char-limit <n>', 'refuse a text or file of more characters', numberBetween(1, MOST_CHARACTERS))
    .option('--batch-limit <n>', 'refuse a request with more texts', numberBetween(1, MOST_CHARACTERS));
  addTranslatorFlags(command).addHelpText('after', EXAMPLES).action(serve);
}
