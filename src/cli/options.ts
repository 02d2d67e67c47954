import { type Command, InvalidArgumentError, Option } from 'commander';
import { merged, type Participant, parseParticipant, TRAITS } from '../dialogue/participants.js';
import type { TranslatorOptions } from '../pipeline/machinery.js';
import type { EngineName } from '../transfer/engine.js';
import { STRATEGIES, type Strategy } from '../transfer/rule-set.js';
import { UserError } from '../user-error.js';

/** The flags of every command that translates. */
export interface TranslatorFlags {
  domain?: string[];
  strategy: Strategy;
  engine: EngineName | 'auto';
  dictionary?: string;
  tenseModel?: string;
  participant?: Participant[];
}

function addParticipant(text: string, earlier: Participant[] = []): Participant[] {
  try {
    return merged(earlier, [parseParticipant(text)]);
  } catch (error) {
    throw error instanceof UserError ? new InvalidArgumentError(error.message) : error;
  }
}

export function addTranslatorFlags(command: Command): Command {
  const stack = (next: string, earlier: string[] = []): string[] => [...earlier, next];
  return command
    .option('--domain <name|dir>', 'a domain; repeat it to stack several', stack)
    .option('--participant <name=traits>', `a speaker or someone spoken of: ${TRAITS.join(', ')}`, addParticipant)
    .addOption(new Option('--strategy <strategy>', "one paper's method alone").choices(STRATEGIES).default('combined'))
    .addOption(new Option('--engine <engine>', 'Prolog engine').choices(['auto', 'tau', 'swi']).default('auto'))
    .option('--dictionary <dir>', 'an imported dictionary, for words that the lexicon lacks')
    .option('--tense-model <file>', 'a model from "tam train" instead of the shipped one');
}

/** `auto` is the engine that `--engine auto` means for this command and input. */
export function translatorOptions(flags: TranslatorFlags, auto: EngineName): Omit<TranslatorOptions, 'to'> {
  const { domain: domains, strategy, engine, dictionary, tenseModel } = flags;
  const participants = Object.fromEntries((flags.participant ?? []).map(({ name, traits }) => [name, traits]));
  return { domains, strategy, engine: engine === 'auto' ? auto : engine, dictionary, tenseModel, participants };
}

export const encodingOption = (): Option =>
  new Option('--encoding <name>', 'instead of the guess: utf-8, utf-16, cp932, euc-jp, iso-2022-jp');

export const nowOption = (): Option =>
  new Option('--now <time>', "the dialogue's local time, as 2027-03-01T09:00; the clock unless given");

export const sessionOption = (): Option =>
  new Option('--session <file>', 'continue the dialogue saved in this file, and save it there');

export function numberBetween(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}
