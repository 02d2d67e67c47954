import type { Lexicon } from '../lexicon/index.js';
import type { Sentence } from '../rqlf/source.js';
import type { Discourse } from './discourse.js';
import { resolveOmitted } from './omitted.js';
import { identifyPeople } from './people.js';
import { readAsReply, rememberSaid } from './replies.js';
import { type SpeechAct, speechActOf } from './speech-acts.js';

/** Reads a sentence in its dialogue, and changes it in place. Returns what it does, and the discourse after it. */
export function interpret(
  sentence: Sentence,
  discourse: Discourse,
  lexicon: Lexicon,
): { speechAct: SpeechAct; discourse: Discourse } {
  identifyPeople(sentence, discourse, lexicon);
  readAsReply(sentence, discourse, lexicon);
  const speechAct = speechActOf(sentence);
  const resolved = resolveOmitted(sentence, discourse, lexicon);
  return { speechAct, discourse: rememberSaid(sentence, speechAct, resolved) };
}
