import type { Phrase } from '../analysis/phrases/phrases.js';
import type { Discourse, Mention } from '../dialogue/discourse.js';
import type { AppliedRewrite } from '../generation/rewriting.js';
import type { Translation, Turn } from '../pipeline/translation.js';
import type { Machinery, SentenceDerivation } from '../pipeline/utterance.js';
import { printTerm } from '../rqlf/print.js';
import { compound } from '../rqlf/term.js';
import type { NounPhraseDecision, Step } from '../transfer/derivation.js';
import type { Engine } from '../transfer/engine.js';
import { explainPatterns, type PatternExplanation } from './explain-patterns.js';
import { explainWords, type WordExplanation } from './explain-words.js';

export interface DependencyNode {
  text: string;
  kind: string;
  /** Its particle, or the link of its clause. */
  relation: string;
  /** The dictionary forms of its words. */
  words: string[];
  dependents: DependencyNode[];
}

/** One Prolog query. Terms are printed as `readTerm` reads them. */
export interface StepExplanation {
  source: string;
  facts: string[];
  rules: { file: string; line: number; head: string }[];
  target: string | null;
}

export interface SentenceExplanation {
  source: string;
  text: string;
  speechAct: string;
  words: WordExplanation[];
  patterns: PatternExplanation[];
  rewrites: AppliedRewrite[];
  tokens: { surface: string; base: string; pos: string }[];
  dependencies: DependencyNode[];
  steps: StepExplanation[];
  nounPhrases: NounPhraseDecision[];
}

export interface Explanation extends Translation {
  sentences: SentenceExplanation[];
  domainStack: { domains: string[]; unique: string[]; several: string[] };
  /** Latest first. */
  discourseStack: { before: readonly Mention[]; after: readonly Mention[] };
}

const MOST_DOMAIN_FACTS = 1000;

function valuesOf(predicate: string, engine: Engine): string[] {
  const template = { variable: 'Value' };
  const outcome = engine.solve({ goal: compound(predicate, template), template, facts: [], limit: MOST_DOMAIN_FACTS });
  const answers = outcome.status === 'solved' ? outcome.solutions.map(({ answer }) => answer) : [];
  return [...new Set(answers.filter((answer) => typeof answer === 'string'))];
}

function dependencyNode(phrase: Phrase, sentence: string): DependencyNode {
  return {
    text: sentence.slice(phrase.start, phrase.end),
    kind: phrase.kind,
    relation: [phrase.role ?? phrase.join ?? phrase.chain?.link, ...phrase.marks].filter(Boolean).join(' '),
    words: phrase.words.map(({ word }) => word),
    dependents: phrase.dependents.map((dependent) => dependencyNode(dependent, sentence)),
  };
}

function explainStep({ source, facts, applied, target }: Step): StepExplanation {
  const written = [...new Set(applied)].filter(({ line }) => line > 0);
  return {
    source: printTerm(source),
    facts: facts.map(printTerm),
    rules: written.map(({ file, line, head }) => ({ file, line, head: printTerm(head) })),
    target: target === undefined ? null : printTerm(target),
  };
}

function explainSentence(derivation: SentenceDerivation, machinery: Machinery): SentenceExplanation {
  const { sentence, text, speechAct, tokens, phrases, steps, nounPhrases } = derivation;
  return {
    source: sentence.text,
    text,
    speechAct,
    words: explainWords(derivation, machinery),
    patterns: explainPatterns(derivation, machinery),
    rewrites: derivation.rewrites,
    tokens: tokens.map(({ surface_form: surface, basic_form: base, pos }) => ({
      surface,
      base: !base || base === '*' ? surface : base,
      pos,
    })),
    dependencies: phrases.filter(({ head }) => !head).map((root) => dependencyNode(root, sentence.text)),
    steps: steps.map(explainStep),
    nounPhrases,
  };
}

/** Each stage of a turn as plain data. The turn must have been translated with `trace` for its rules to be listed. */
export function explainJson(turn: Turn, discourseBefore: Discourse, machinery: Machinery): Explanation {
  const { engine } = machinery;
  return {
    ...turn.translation,
    sentences: turn.sentences.map((sentence) => explainSentence(sentence, machinery)),
    domainStack: {
      domains: valuesOf('domain', engine),
      unique: valuesOf('unique', engine),
      several: valuesOf('several', engine),
    },
    discourseStack: { before: discourseBefore.mentions, after: turn.discourse.mentions },
  };
}
