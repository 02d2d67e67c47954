import { type Command, Option } from 'commander';
import { addTranslatorFlags, encodingOption, nowOption, sessionOption } from './options.js';
import { CHAT_COMMANDS, type ChatFlags, TARGETS } from './chat/flags.js';

const HELP = `
Commands in a chat:
${CHAT_COMMANDS}

Examples:
  tsuyaku chat
  tsuyaku chat --to de --domain ./my-domain --session call.json`;

export function addChatCommand(program: Command): void {
  const command = program
    .command('chat')
    .description('translate a dialogue as you type it')
    .addOption(new Option('--to <language>', 'target language').choices(TARGETS).default('both'))
    .addOption(sessionOption())
    .addOption(nowOption())
    .addOption(encodingOption());
  addTranslatorFlags(command)
    .addHelpText('after', HELP)
    .action(async (flags: ChatFlags) => {
      const { runChat } = await import('./chat/terminal.js');
      await runChat(flags);
    });
}
