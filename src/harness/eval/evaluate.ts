import type { Token } from '../../analysis/tokenizer.js';
import { TokenisedText } from '../../analysis/words/tokens.js';
import { NEW_DISCOURSE } from '../../dialogue/discourse.js';
import { translateTurn } from '../../pipeline/translation.js';
import type { Machinery } from '../../pipeline/utterance.js';
import type { ScoredSentence } from './run.js';

export interface ParallelSentence {
  line: number;
  source: string;
  /** Empty where the row only gives context. */
  reference: string;
  speaker: string;
  startsDialogue: boolean;
}

export interface EvaluatedSentence extends ScoredSentence {
  unknownWords: string[];
  /** Unparsed stretches as patterns, such as "N など の". */
  constructions: string[];
  otherWarnings: string[];
}

const UNKNOWN = /^unknown word: (\S+)/;
const UNPARSED = /^not parsed: (.*)/s;
const CONTENT = new Map([
  ['名詞', 'N'],
  ['動詞', 'V'],
  ['形容詞', 'A'],
  ['副詞', 'ADV'],
  ['接頭詞', 'N'],
]);

/** Content words become their class, so that the same construction is counted across sentences. */
function construction(tokens: readonly Token[]): string {
  const symbols = tokens.map(({ pos, pos_detail_1: detail, surface_form: surface }) =>
    detail === '非自立' ? surface : (CONTENT.get(pos) ?? surface),
  );
  return symbols.filter((symbol, at) => symbol !== symbols[at - 1]).join(' ');
}

/** Translates the sentences in their dialogues, and yields each that has a reference. */
export function* evaluate(sentences: Iterable<ParallelSentence>, machinery: Machinery): Generator<EvaluatedSentence> {
  let discourse = NEW_DISCOURSE;
  for (const { line, source, reference, speaker, startsDialogue } of sentences) {
    const turn = translateTurn(source, speaker, startsDialogue ? NEW_DISCOURSE : discourse, machinery);
    discourse = turn.discourse;
    if (!reference) continue;
    const { text: output, status, warnings } = turn.translation;
    const named = (pattern: RegExp): string[] => warnings.flatMap((warning) => pattern.exec(warning)?.[1] ?? []);
    yield {
      line,
      source,
      reference,
      output,
      status,
      unknownWords: named(UNKNOWN),
      constructions: named(UNPARSED).map((words) => construction(new TokenisedText(words, machinery.tokenizer).tokens)),
      otherWarnings: warnings.filter((warning) => !UNKNOWN.test(warning) && !UNPARSED.test(warning)),
    };
  }
}
