import { tuneCompiler } from '../src/cli/compiler-tuning.js';

tuneCompiler();
