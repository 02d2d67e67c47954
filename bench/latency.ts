// Times each utterance of one dialogue on tau-prolog, after a few others have warmed the process up.
import { readFileSync } from 'node:fs';
import type * as Library from '../src/index.js';

const WARM_UP = 20;

const [library, file, to] = process.argv.slice(2) as [string, string, 'de' | 'en'];
const { createTranslator } = (await import(library)) as typeof Library;
const session = (await createTranslator({ to, engine: 'tau' })).session();
const times = readFileSync(file, 'utf8')
  .trimEnd()
  .split('\n')
  .map((utterance, turn) => {
    const start = performance.now();
    session.translate(utterance, turn % 2 ? 'B' : 'A');
    return performance.now() - start;
  });
console.log(JSON.stringify(times.slice(WARM_UP)));
