// Loaded into each measured process, to report on descriptor 3 what it used.
import { writeSync } from 'node:fs';

process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));
