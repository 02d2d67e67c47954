import { everyConstituent } from '../analysis/traits.js';
import { SPEECH_ACTS, type SpeechAct } from '../dialogue/speech-acts.js';
import { fold, type Folded, type FoldSetting } from '../phrasebook/fold.js';
import type { Phrasebook } from '../phrasebook/index.js';
import { endingsAt, isNamedEnding } from '../phrasebook/pattern.js';
import type { Sentence } from '../rqlf/source.js';

/** Applies the phrasebook to a sentence. The outermost line that names a speech act gives it. */
export function withPatterns(
  sentence: Sentence,
  phrasebook: Phrasebook,
  setting: FoldSetting,
): Folded & { speechAct?: SpeechAct } {
  const folded = fold(sentence, phrasebook.candidatesFor(sentence), setting);
  const flags = folded.uses.flatMap(({ line }) => line.flags);
  const values = folded.sentence.parts.flatMap(({ value }) => everyConstituent(value));
  const lost = values
    .flatMap(endingsAt)
    .filter(isNamedEnding)
    .map((name) => `not translated: the ending ${name}`);
  return {
    ...folded,
    faults: [...folded.faults, ...lost],
    speechAct: flags.find((flag): flag is SpeechAct => SPEECH_ACTS.includes(flag as SpeechAct)),
  };
}
