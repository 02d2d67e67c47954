import type { Lexicon } from '../lexicon/index.js';
import type { Sentence } from '../rqlf/source.js';
import type { Discourse } from './discourse.js';
import { resolveOmitted } from './omitted.js';
import { identifyPeople } from './people.js';
import { chooseReplies, hedgeAnswer, introduceSelf, promptKinds, rememberPrompt } from './prompts.js';
import { readAsReply, rememberSaid } from './replies.js';
import { type SpeechAct, speechActOf } from './speech-acts.js';
import { settleStance } from './stance.js';

/**
 * Reads a sentence in its dialogue, and changes it in place. Returns what it does, and the discourse after it. `fold`
 * puts the phrasebook's words in the place of their patterns, and omitted arguments are supplied for its result.
 */
export function interpret<Folded extends { sentence: Sentence; speechAct?: SpeechAct }>(
  sentence: Sentence,
  discourse: Discourse,
  lexicon: Lexicon,
  fold: (sentence: Sentence) => Folded,
): { folded: Folded; speechAct: SpeechAct; discourse: Discourse } {
  identifyPeople(sentence, discourse, lexicon);
  settleStance(sentence, discourse);
  introduceSelf(sentence, discourse);
  chooseReplies(sentence, discourse, lexicon);
  hedgeAnswer(sentence, discourse);
  readAsReply(sentence, discourse, lexicon);
  const folded = fold(sentence);
  const speechAct = folded.speechAct ?? speechActOf(sentence);
  const resolved = resolveOmitted(folded.sentence, discourse, lexicon);
  const prompted = rememberPrompt(promptKinds(sentence, speechAct), resolved);
  return { folded, speechAct, discourse: rememberSaid(folded.sentence, speechAct, prompted) };
}
