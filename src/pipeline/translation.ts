import { hasJapanese } from '../analysis/sentences.js';
import { everyConstituent } from '../analysis/traits.js';
import { confidenceOf, countsOf, unsureWarning } from '../confidence/model.js';
import type { Discourse } from '../dialogue/discourse.js';
import type { SpeechAct } from '../dialogue/speech-acts.js';
import { isChinese } from '../text/chinese.js';
import type { NounPhraseDecision } from '../transfer/derivation.js';
import { splitHeading } from './headings.js';
import { deriveUtterance, type Inspection, type Machinery, type SentenceDerivation } from './utterance.js';

export const LONGEST_UTTERANCE = 5000;

/** An argument that the Japanese left out. */
export interface Guess {
  role: 'subject' | 'object';
  /** The Japanese predicate that it belongs to. */
  of: string;
  referent: 'speaker' | 'hearer' | 'both' | 'person' | 'thing';
  reason: string;
}

export interface Translation {
  source: string;
  text: string;
  /** `complete`: every word was accounted for, and confidence is high. `refused`: past a limit, and unchanged. */
  status: 'complete' | 'partial' | 'refused';
  warnings: string[];
  /** From 0 to 1: the chance that a reader is not misled. */
  confidence: number;
  /** What the confidence rests on: how often each kind of risk occurs. */
  risks: Record<string, number>;
  speechAct: SpeechAct;
  nounPhrases: NounPhraseDecision[];
  guesses: Guess[];
}

export interface Turn {
  translation: Translation;
  sentences: SentenceDerivation[];
  discourse: Discourse;
}

function guessesIn({ sentence }: SentenceDerivation): Guess[] {
  const clauses = sentence.parts
    .flatMap(({ value }) => [...everyConstituent(value)])
    .filter((value) => value.kind === 'clause');
  return clauses.flatMap((clause) =>
    clause.arguments.flatMap(({ role, value }): Guess[] => {
      if (value.kind !== 'person' || !value.guessed) return [];
      const third = value.sex ? 'person' : 'thing';
      const referent =
        value.person === 1 ? (value.number === 'plural' ? 'both' : 'speaker') : value.person === 2 ? 'hearer' : third;
      return [
        {
          role: role === 'が' || role === 'は' ? 'subject' : 'object',
          of: clause.word,
          referent,
          reason: value.guessed,
        },
      ];
    }),
  );
}

/** Translates one utterance in its dialogue. It is a function of its arguments: the new discourse is returned. */
export function translateTurn(
  source: string,
  speaker: string,
  discourse: Discourse,
  machinery: Machinery,
  inspection?: Inspection,
): Turn {
  const unchanged = (status: Translation['status'], warnings: string[]): Turn => ({
    translation: {
      source,
      text: source,
      status,
      warnings,
      confidence: Number(status === 'complete'),
      risks: {},
      speechAct: 'inform',
      nounPhrases: [],
      guesses: [],
    },
    sentences: [],
    discourse,
  });
  if (source.length > LONGEST_UTTERANCE && [...source].length > LONGEST_UTTERANCE) {
    return unchanged('refused', [`longer than ${LONGEST_UTTERANCE} characters; split it into shorter lines`]);
  }
  if (!source.trim()) return unchanged('complete', []);
  if (!hasJapanese(source.normalize('NFKC'))) return unchanged('partial', ['not Japanese: passed through']);
  if (isChinese(source)) return unchanged('partial', ['not Japanese but Chinese: passed through']);
  const headed = splitHeading(source, machinery);
  const derived = hasJapanese(headed.body.normalize('NFKC'))
    ? deriveUtterance(headed.body, speaker, discourse, machinery, inspection)
    : { sentences: [], text: headed.body, discourse };
  const { sentences } = derived;
  const warnings = [...new Set([headed, ...sentences].flatMap(({ warnings }) => warnings))];
  const risks = sentences.flatMap((sentence) => sentence.risks);
  const { weights, threshold } = machinery.confidence;
  const confidence = confidenceOf(countsOf(risks), weights);
  if (warnings.length === 0 && confidence < threshold) warnings.push(unsureWarning(risks, weights));
  const translation: Translation = {
    source,
    text: headed.heading + derived.text,
    status: warnings.length > 0 ? 'partial' : 'complete',
    warnings,
    confidence: Math.floor(confidence * 100) / 100,
    risks: countsOf(risks),
    speechAct: (sentences.findLast(({ speechAct }) => speechAct !== 'inform') ?? sentences[0])?.speechAct ?? 'inform',
    nounPhrases: sentences.flatMap(({ nounPhrases }) => nounPhrases),
    guesses: sentences.flatMap(guessesIn),
  };
  return { translation, sentences, discourse: derived.discourse };
}
