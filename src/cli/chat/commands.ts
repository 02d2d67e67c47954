import { parseParticipant } from '../../dialogue/participants.js';
import { readDialogueLine } from '../../io/dialogue-text.js';
import { speakerName } from '../../io/labels.js';
import { negotiationLines } from '../../negotiation/explain.js';
import { reportText } from '../../negotiation/report.js';
import { isCompound } from '../../rqlf/term.js';
import { DEFAULT_DOMAIN, openDomain } from '../../transfer/domains.js';
import { parseRules } from '../../transfer/rules.js';
import { UserError } from '../../user-error.js';
import { CHAT_COMMANDS, TARGETS } from './flags.js';
import type { Conversation } from './conversation.js';
import { showDiscourse, showDomains, showRenderings } from './display.js';

export interface Chat {
  conversation: Conversation;
  domains: readonly string[] | undefined;
}

type ChatCommand = (chat: Chat, argument: string) => string[] | Promise<string[]>;

/** An input method may turn the slash and the letters full-width, so lines are normalised first. */
const COMMAND = /^\/([a-z]+|\?)(?:\s+(.*))?$/i;

function stacks({ conversation, domains = [DEFAULT_DOMAIN] }: Chat): string[] {
  const { languages } = conversation;
  const stack = domains
    .map(openDomain)
    .reverse()
    .map((domain) => {
      const rules = languages
        .flatMap((language) => domain.rules(language))
        .flatMap(({ text, name }) => parseRules(text, name));
      const nouns = rules.flatMap(({ head }) => (isCompound(head, 'unique') ? head.args : []));
      return { name: domain.name, unique: [...new Set(nouns.filter((noun) => typeof noun === 'string'))] };
    });
  return [
    ...showDomains(stack),
    ...languages.flatMap((language) => showDiscourse(language, conversation.discourse(language))),
  ];
}

async function explain({ conversation }: Chat): Promise<string[]> {
  if (conversation.last.length === 0) return ['nothing to explain yet'];
  const { explainText } = await import('../../harness/explain.js');
  return conversation.last.map(({ turn, before, machinery }) =>
    [explainText(turn, before, machinery, true).trimEnd(), ...negotiationLines(turn)].join('\n'),
  );
}

async function target({ conversation }: Chat, argument: string): Promise<string[]> {
  const chosen = TARGETS.find((name) => name === argument.toLowerCase());
  if (!chosen) throw new UserError('give a target: /to de, /to en or /to both');
  await conversation.setTarget(chosen);
  return [`target: ${chosen}`];
}

function participant({ conversation }: Chat, argument: string): string[] {
  const described = parseParticipant(argument);
  conversation.describe(described);
  return [`${described.name}: ${described.traits.join(', ')}`];
}

function reset({ conversation }: Chat): string[] {
  conversation.reset();
  return ['new dialogue'];
}

async function reload({ conversation }: Chat): Promise<string[]> {
  await conversation.reload();
  return ['rules and lexicons reloaded'];
}

const COMMANDS = new Map<string, ChatCommand>(
  Object.entries({
    speaker: ({ conversation }, name) => [`speaker: ${conversation.switchSpeaker(speakerName(name) || undefined)}`],
    participant,
    to: target,
    target,
    explain,
    stacks,
    appointments: ({ conversation }, zone) =>
      conversation.appointments(zone || undefined).map(([language, report]) => reportText(report, language).trimEnd()),
    undo: ({ conversation }) => [conversation.undo() ? 'undone' : 'nothing to undo'],
    reset,
    reload,
    help: () => [CHAT_COMMANDS],
  } satisfies Record<string, ChatCommand>),
);

export const COMMAND_NAMES = [...COMMANDS.keys(), 'quit'].map((name) => `/${name}`);

/** The answer to one line of a chat; none if the line ends the chat. */
export async function answer(chat: Chat, content: string): Promise<string[] | undefined> {
  const [, word, argument = ''] = COMMAND.exec(content.normalize('NFKC').trim()) ?? [];
  if (word !== undefined) {
    const name = word === '?' ? 'help' : word.toLowerCase();
    if (name === 'quit' || name === 'exit') return undefined;
    const command = COMMANDS.get(name);
    if (!command) throw new UserError(`no command /${word}; /help lists them`);
    return command(chat, argument);
  }
  const line = readDialogueLine(content);
  if (line.kind !== 'utterance') return line.kind === 'separator' ? reset(chat) : [];
  if (!line.text && line.speaker) return [`speaker: ${chat.conversation.switchSpeaker(line.speaker)}`];
  return showRenderings(chat.conversation.say(line.text, line.speaker));
}
