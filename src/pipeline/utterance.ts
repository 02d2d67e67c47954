import { analyse, type Analysis } from '../analysis/index.js';
import type { Resources } from '../analysis/resources.js';
import { hasJapanese } from '../analysis/sentences.js';
import { everyConstituent } from '../analysis/traits.js';
import { unplacedWords } from '../analysis/unplaced.js';
import type { ConfidenceModel } from '../confidence/model.js';
import { type Risk, risksIn } from '../confidence/risks.js';
import { type Discourse, nextTurn } from '../dialogue/discourse.js';
import { interpret } from '../dialogue/index.js';
import { isFormal, type Participant, withParticipants } from '../dialogue/participants.js';
import type { SpeechAct } from '../dialogue/speech-acts.js';
import { takeTurn } from '../dialogue/turns.js';
import { importedWords } from '../dictionary/warnings.js';
import { generateGerman } from '../generation/de/index.js';
import { generateEnglish } from '../generation/en/index.js';
import { type AppliedRewrite, recordRewrites } from '../generation/rewriting.js';
import type { LineUse } from '../phrasebook/fold.js';
import type { Phrasebook } from '../phrasebook/index.js';
import type { Argument, Sentence, Text } from '../rqlf/source.js';
import type { Language, Phrase } from '../rqlf/target.js';
import type { NounPhraseDecision, Step } from '../transfer/derivation.js';
import type { Engine } from '../transfer/engine.js';
import { Transfer, type TransferSetting } from '../transfer/transfer.js';
import { unfoldedIn } from '../usage/unfolded.js';
import { doubts, lostFacts, unknownWords } from './accounting.js';
import type { DomainChoice } from './domain-words.js';
import { withPatterns } from './patterns.js';
import { transferInPieces } from './pieces.js';
import { analyseOrRecall } from './repeated-lines.js';
import type { TenseRanker } from './tenses.js';

/** Everything that is loaded once. */
export interface Machinery extends Resources {
  phrasebook: Phrasebook;
  confidence: ConfidenceModel;
  engine: Engine;
  language: Language;
  rankTenses: TenseRanker;
  domainChose: DomainChoice;
  /** Stated for every dialogue. */
  participants?: readonly Participant[];
}

export type Inspection = Pick<TransferSetting, 'trace' | 'choices'>;

/** Each stage of one sentence. */
export interface SentenceDerivation extends Analysis {
  /** As analysis read it. In `sentence`, the phrasebook's patterns are folded and omitted arguments supplied. */
  literal: Sentence;
  uses: LineUse[];
  speechAct: SpeechAct;
  steps: Step[];
  target: Phrase[];
  /** What generation changed in the target, in order. */
  rewrites: AppliedRewrite[];
  text: string;
  nounPhrases: NounPhraseDecision[];
  warnings: string[];
  risks: Risk[];
}

export interface UtteranceDerivation {
  sentences: SentenceDerivation[];
  text: string;
  discourse: Discourse;
}

const GENERATORS = { de: generateGerman, en: generateEnglish };
const QUOTES = { de: ['„', '“'], en: ['"', '"'] };
const DEEPEST_QUOTATION = 3;

class UtteranceTranslator {
  constructor(
    private readonly machinery: Machinery,
    private readonly inspection: Inspection,
    public discourse: Discourse,
  ) {}

  sentence(literal: Analysis, depth: number): SentenceDerivation {
    const { engine, lexicon, language, phrasebook } = this.machinery;
    const unplaced = unplacedWords(literal, lexicon);
    const quoted = this.translateQuotations(literal.sentence, depth);
    const setting = { language, lexicon, formal: isFormal(this.discourse) };
    const { folded, speechAct, discourse } = interpret(literal.sentence, this.discourse, lexicon, (read) =>
      withPatterns(read, phrasebook, setting),
    );
    const { sentence, uses } = folded;
    const analysis = { ...literal, sentence };
    const lineRules = new Map(uses.map(({ word, rule }) => [word, rule]));
    const rankTenses: TransferSetting['rankTenses'] = (clause) => this.machinery.rankTenses(clause, analysis);
    const unfolded = uses.length > 0 ? unfoldedIn(literal.sentence) : undefined;
    const transfer = new Transfer(
      { engine, lexicon, language, speechAct, rankTenses, lineRules, unfolded, ...this.inspection },
      discourse,
    );
    const failures = new Set<string>();
    const { leading, middle, trailing } = splitSymbols(sentence.parts);
    const target = withoutEchoes(middle, language).flatMap((part) =>
      transferInPieces(part, transfer, language, failures),
    );
    this.discourse = transfer.discourse;
    const onlyQuotation = middle.length === 1 && middle[0]?.value.kind === 'text' && middle[0].value.quotation;
    const { text: generated, rewrites } = recordRewrites(
      () => GENERATORS[language]({ parts: target, end: onlyQuotation ? '' : sentence.end }),
      (word) => this.machinery.domainChose(word, folded, transfer.steps),
    );
    const body = target.length > 0 ? generated : leading || trailing ? '' : sentence.end;
    const text = [leading, body, trailing].filter(Boolean).join(' ');
    const warnings = [
      ...quoted.flatMap((inner) => inner.warnings),
      ...unknownWords(sentence),
      ...importedWords(analysis.phrases, language),
      ...sentence.unparsed.map((words) => `not parsed: ${words}`),
      ...[...failures].map((why) => `translated in pieces: ${why}`),
      ...unplaced,
      ...folded.faults,
      ...doubts(transfer.steps),
      ...lostFacts(sentence, target, transfer.steps, text),
    ];
    const own = warnings.slice(quoted.flatMap((inner) => inner.warnings).length);
    const risks = [
      ...quoted.flatMap((inner) => inner.risks),
      ...risksIn(analysis, uses, own, this.machinery.confidence.read),
    ];
    const nounPhrases = [...quoted.flatMap((inner) => inner.nounPhrases), ...transfer.decisions];
    return {
      speechAct,
      steps: transfer.steps,
      target,
      rewrites,
      text,
      nounPhrases,
      warnings,
      risks,
      ...analysis,
      literal: literal.sentence,
      uses,
    };
  }

  /** What stands in 「」 or brackets is an utterance of its own, and enters the sentence as finished text. */
  private translateQuotations({ parts }: Sentence, depth: number): SentenceDerivation[] {
    return parts
      .flatMap(({ value }) => [...everyConstituent(value)])
      .flatMap((value) => {
        if (value.kind !== 'text' || !value.quotation) return [];
        const inner = depth < DEEPEST_QUOTATION ? value.text : value.text.replace(/[「」『』()“”"]/g, '');
        // 「来ますか」「はい」: a quotation that stands alone is a turn of its own.
        if (parts.length === 1 && value.quotation === 'speech') this.discourse = nextTurn(this.discourse);
        const sentences = hasJapanese(inner)
          ? analyse(inner, this.machinery).map((analysis) => this.sentence(asCited(analysis, value), depth + 1))
          : [];
        const joined = sentences.length > 0 ? sentences.map(({ text }) => text).join(' ') : inner;
        const keepsStop = /。$/.test(inner) && parts.length === 1;
        const [open, close] = value.quotation === 'speech' ? QUOTES[this.machinery.language] : '()';
        value.text = `${open}${keepsStop || (parts.length === 1 && parts[0]?.value === value) ? joined : joined.replace(/\.$/, '')}${close}`;
        return sentences;
      });
  }
}

/** A single noun in quotation marks is cited, and takes no article. */
function asCited(analysis: Analysis, { quotation }: Text): Analysis {
  const [only, ...others] = analysis.sentence.parts;
  if (quotation === 'speech' && others.length === 0 && only?.value.kind === 'noun' && only.value.modifiers.length === 0)
    only.value.asked = { definiteness: 'bare' };
  return analysis;
}

/** はい、ぜひ: the equivalent of the second formula starts with that of the first. */
function withoutEchoes(parts: readonly Argument[], language: Language): Argument[] {
  const wording = (part?: Argument): string => (part?.value.kind === 'formula' && part.value.entry?.[language]) || '';
  return parts.filter((part, index) => !wording(part) || !wording(parts[index + 1]).startsWith(`${wording(part)},`));
}

/** Emoji and the like at either end of a sentence stay outside its grammar. */
function splitSymbols(parts: readonly Argument[]): { leading: string; middle: Argument[]; trailing: string } {
  const first = parts.findIndex(({ role }) => role !== 'symbol');
  const last = parts.findLastIndex(({ role }) => role !== 'symbol');
  const join = (symbols: Argument[]): string =>
    symbols.map(({ value }) => (value.kind === 'text' ? value.text : '')).join(' ');
  if (first < 0) return { leading: join([...parts]), middle: [], trailing: '' };
  return {
    leading: join(parts.slice(0, first)),
    middle: parts.slice(first, last + 1),
    trailing: join(parts.slice(last + 1)),
  };
}

/** The way of an utterance: analysis, omitted arguments, transfer, generation. */
export function deriveUtterance(
  utterance: string,
  speaker: string,
  discourse: Discourse,
  machinery: Machinery,
  inspection: Inspection = {},
): UtteranceDerivation {
  const analyses = (inspection.trace ? analyse : analyseOrRecall)(utterance, machinery);
  const turn = takeTurn(withParticipants(discourse, machinery.participants), speaker, analyses);
  const translator = new UtteranceTranslator(machinery, inspection, turn);
  const sentences = analyses.map((analysis) => translator.sentence(analysis, 0));
  return {
    sentences,
    text: sentences
      .map(({ text }) => text)
      .filter(Boolean)
      .join(' '),
    discourse: translator.discourse,
  };
}
