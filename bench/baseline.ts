// The yardstick: loads kuromoji 0.1.2, tokenises each line of a file, and does nothing else.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type * as Kuromoji from 'kuromoji';

const require = createRequire(import.meta.url);
const kuromoji = require('kuromoji') as typeof Kuromoji;
const dicPath = join(dirname(require.resolve('kuromoji/package.json')), 'dict');

kuromoji.builder({ dicPath }).build((error, tokenizer) => {
  if (error) throw error;
  let tokens = 0;
  for (const line of readFileSync(process.argv[2]!, 'utf8').split('\n')) tokens += tokenizer.tokenize(line).length;
  console.log(tokens);
});
