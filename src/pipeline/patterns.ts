import { SPEECH_ACTS, type SpeechAct } from '../dialogue/speech-acts.js';
import { fold, type Folded, type FoldSetting } from '../phrasebook/fold.js';
import type { Phrasebook } from '../phrasebook/index.js';
import type { Sentence } from '../rqlf/source.js';

/** Applies the phrasebook to a sentence. The outermost line that names a speech act gives it. */
export function withPatterns(
  sentence: Sentence,
  phrasebook: Phrasebook,
  setting: FoldSetting,
): Folded & { speechAct?: SpeechAct } {
  const folded = fold(sentence, phrasebook.candidatesFor(sentence), setting);
  const flags = folded.uses.flatMap(({ line }) => line.flags);
  return { ...folded, speechAct: flags.find((flag): flag is SpeechAct => SPEECH_ACTS.includes(flag as SpeechAct)) };
}
