import { availableParallelism } from 'node:os';
import { type Command, InvalidArgumentError } from 'commander';
import { addTranslatorFlags, type TranslatorFlags, translatorOptions } from './options.js';

interface Flags extends TranslatorFlags {
  host: string;
  port: number;
  workers: number;
}

const EXAMPLES = `
Examples:
  tsuyaku serve --port 5000
  curl http://127.0.0.1:5000/translate -d target=de --data-urlencode q=明日会議があります。`;

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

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
  const server = await startServer({ host: flags.host, port: flags.port, workers: flags.workers, translator });
  const stopped = stopSignal();
  console.log(`Listening on ${server.url}`);
  await stopped;
  await server.close();
}

export function addServeCommand(program: Command): void {
  // Two at least, so that one long request leaves a worker for the others.
  const workers = Math.min(Math.max(availableParallelism(), 2), 4);
  const command = program
    .command('serve')
    .description('serve the web page, the LibreTranslate protocol and the dialogue route')
    .option('--port <n>', 'the port; 0 takes any free one', wholeNumber(0, 65535), 5000)
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .option('--workers <n>', 'threads that translate', wholeNumber(1, 64), workers);
  addTranslatorFlags(command).addHelpText('after', EXAMPLES).action(serve);
}
