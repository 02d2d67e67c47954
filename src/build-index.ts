import { loadResources } from './analysis/load.js';
import { indexPhrasebook } from './phrasebook/index.js';

/* The last step of the build. `--changed` keeps what is known of the patterns that the index already holds. */

indexPhrasebook(await loadResources(), process.argv.includes('--changed'));
