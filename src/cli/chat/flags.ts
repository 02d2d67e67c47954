import type { TranslatorFlags } from '../options.js';

export const TARGETS = ['de', 'en', 'both'] as const;

export type Target = (typeof TARGETS)[number];

export interface ChatFlags extends TranslatorFlags {
  to: Target;
  session?: string;
  now?: string;
  encoding?: string;
}

export const CHAT_COMMANDS = `  /speaker [NAME]   switch to NAME, or to the other speaker; "NAME: …" switches too
  /participant NAME=TRAIT,…
                    describe someone for this dialogue, as --participant does
  /to de|en|both    change the target language
  /explain          show how the last utterance was translated
  /appointments [ZONE]
                    show what is agreed and the other slots, also in a second time zone
  /stacks           show the domain stack and the discourse stack
  /undo             take back the last utterance or reset
  /reset            start a new dialogue, as --- does
  /reload           read the rules and lexicons again
  /help             show this list
  /quit             leave, as Ctrl-D does`;
