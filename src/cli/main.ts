#!/usr/bin/env node
import { Command } from 'commander';
import { addTranslateCommand } from './translate.js';

const program = new Command('tsuyaku').description('Japanese to German and English dialogue translator');
addTranslateCommand(program);
await program.parseAsync();
