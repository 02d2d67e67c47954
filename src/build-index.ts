import { loadResources } from './analysis/load.js';
import { loadTokenizer } from './analysis/tokenizer.js';
import { SECOND_VERBS } from './analysis/words/derived-units.js';
import { readings, SKELETONS } from './analysis/words/spellings.js';
import { STEMS } from './analysis/words/stems.js';
import { tuneCompiler } from './cli/compiler-tuning.js';
import { indexLexicon } from './lexicon/index.js';
import { indexPhrasebook } from './phrasebook/index.js';

/* The last step of the build. `--changed` only adds the patterns that the index lacks. */

tuneCompiler();
const onlyChanged = process.argv.includes('--changed');
const tokenizer = await loadTokenizer();
if (!onlyChanged) indexLexicon([STEMS, SECOND_VERBS, SKELETONS, readings(tokenizer)]);
indexPhrasebook(await loadResources([], tokenizer), onlyChanged);
