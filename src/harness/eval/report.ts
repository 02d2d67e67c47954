import { groupBy } from '../clauses.js';
import { counted, section } from '../layout.js';
import type { EvaluatedSentence } from './evaluate.js';
import { bleu, chrf } from './metrics.js';
import type { ScoredSentence } from './run.js';

/** All in percent. */
export interface Figures {
  chrf: number;
  bleu: number;
  complete: number;
  chrfComplete: number;
}

export interface Frequency {
  item: string;
  count: number;
  /** The first line that has it. */
  line: number;
}

type Rated = ScoredSentence & { chrf: number };
type Changed = ScoredSentence & { before: string; change: number };

export interface Comparison {
  /** The sentences that both runs hold; the figures are over these alone. */
  shared: number;
  change: Figures;
  better: number;
  worse: number;
  mostImproved: Changed[];
  mostWorsened: Changed[];
}

export interface Report extends Figures {
  sentences: number;
  unknownWords: Frequency[];
  constructions: Frequency[];
  otherWarnings: Frequency[];
  worst: Rated[];
  comparison?: Comparison;
}

const LABELS: [keyof Figures, string][] = [
  ['chrf', 'chrF'],
  ['bleu', 'BLEU'],
  ['complete', 'complete %'],
  ['chrfComplete', 'chrF of complete'],
];

function figuresOf(sentences: readonly ScoredSentence[]): Figures {
  const complete = sentences.filter(({ status }) => status === 'complete');
  const share = (100 * complete.length) / (sentences.length || 1);
  return { chrf: chrf(sentences), bleu: bleu(sentences), complete: share, chrfComplete: chrf(complete) };
}

const scored = ({ line, source, reference, output, status }: ScoredSentence): ScoredSentence => ({
  line,
  source,
  reference,
  output,
  status,
});

/** A sentence is known by its texts and by how many like it came before, so rows may be added or moved. */
function pairUp(now: readonly ScoredSentence[], saved: readonly ScoredSentence[]): [ScoredSentence, ScoredSentence][] {
  const key = ({ source, reference }: ScoredSentence): string => `${source}\t${reference}`;
  const waiting = groupBy(saved, key);
  return now.flatMap((sentence) => {
    const before = waiting.get(key(sentence))?.shift();
    return before ? [[sentence, before] as [ScoredSentence, ScoredSentence]] : [];
  });
}

function compare(now: readonly ScoredSentence[], saved: readonly ScoredSentence[], top: number): Comparison {
  const pairs = pairUp(now, saved);
  const change = figuresOf(pairs.map(([sentence]) => sentence));
  const earlier = figuresOf(pairs.map(([, before]) => before));
  for (const [name] of LABELS) change[name] -= earlier[name];
  const changed = pairs
    .filter(([sentence, before]) => sentence.output !== before.output)
    .map(([sentence, before]) => ({
      ...scored(sentence),
      before: before.output,
      change: chrf([sentence]) - chrf([before]),
    }))
    .sort((one, other) => Math.abs(other.change) - Math.abs(one.change));
  const better = changed.filter((sentence) => sentence.change > 0);
  const worse = changed.filter((sentence) => sentence.change < 0);
  return {
    shared: pairs.length,
    change,
    better: better.length,
    worse: worse.length,
    mostImproved: better.slice(0, top),
    mostWorsened: worse.slice(0, top),
  };
}

/** `top` is the length of each list. */
export function buildReport(
  sentences: readonly EvaluatedSentence[],
  top: number,
  saved?: readonly ScoredSentence[],
): Report {
  const frequent = (field: 'unknownWords' | 'constructions' | 'otherWarnings'): Frequency[] => {
    const found = sentences.flatMap((sentence) => sentence[field].map((item) => ({ item, line: sentence.line })));
    const counts = [...groupBy(found, ({ item }) => item).values()].map((group) => ({
      ...group[0]!,
      count: group.length,
    }));
    return counts.sort((one, other) => other.count - one.count).slice(0, top);
  };
  const rated = sentences
    .filter(({ output, reference }) => output !== reference)
    .map((sentence) => ({ ...scored(sentence), chrf: chrf([sentence]) }));
  return {
    sentences: sentences.length,
    ...figuresOf(sentences),
    unknownWords: frequent('unknownWords'),
    constructions: frequent('constructions'),
    otherWarnings: frequent('otherWarnings'),
    worst: rated.sort((one, other) => one.chrf - other.chrf).slice(0, top),
    ...(saved && { comparison: compare(sentences, saved, top) }),
  };
}

const signed = (value: number): string => `${value < 0 ? '' : '+'}${value.toFixed(2)}`;

function sentenceLines(sentence: Rated | Changed): string[] {
  const score = 'change' in sentence ? signed(sentence.change) : sentence.chrf.toFixed(1);
  return section(`line ${sentence.line}, chrF ${score}: ${sentence.source}`, [
    ...('before' in sentence ? [`before     ${sentence.before}`] : []),
    `output     ${sentence.output}`,
    `reference  ${sentence.reference}`,
  ]);
}

/** The lists come first, so that the figures stay on the screen. */
export function reportText(report: Report): string {
  const { comparison } = report;
  const counts = (rows: readonly Frequency[]): string[] =>
    rows.map(({ item, count, line }) => `${String(count).padStart(4)}  ${item}  (line ${line})`);
  const figures = LABELS.map(([name, label]) => {
    const change = comparison?.shared ? `  ${signed(comparison.change[name])}` : '';
    return label.padEnd(17) + report[name].toFixed(2).padStart(6) + change;
  });
  const against =
    comparison &&
    `Against the saved run, on ${counted(comparison.shared, 'shared sentence')}: ` +
      `${comparison.better} better, ${comparison.worse} worse`;
  return [
    section('Unknown words', counts(report.unknownWords)),
    section('Unparsed constructions', counts(report.constructions)),
    section('Other warnings', counts(report.otherWarnings)),
    section('Worst sentences', report.worst.flatMap(sentenceLines)),
    section('Most improved', comparison?.mostImproved.flatMap(sentenceLines) ?? []),
    section('Most worsened', comparison?.mostWorsened.flatMap(sentenceLines) ?? []),
    [...section(counted(report.sentences, 'sentence'), figures), ...(against ? [against] : [])],
  ]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}
