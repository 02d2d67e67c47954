import type { Discourse, Mention } from '../dialogue/discourse.js';
import type { AppliedRewrite } from '../generation/rewriting.js';
import type { Turn } from '../pipeline/translation.js';
import type { Machinery } from '../pipeline/utterance.js';
import { prettyTerm } from '../rqlf/print.js';
import { readTerm } from '../rqlf/read.js';
import type { NounPhraseDecision } from '../transfer/derivation.js';
import { placeOf } from './clauses.js';
import type { PatternExplanation } from './explain-patterns.js';
import type { SenseExplanation, WordExplanation } from './explain-words.js';
import {
  type DependencyNode,
  explainJson,
  type Explanation,
  type SentenceExplanation,
  type StepExplanation,
} from './explanation.js';
import { indent, section, shorten } from './layout.js';

export { explainJson };

const WIDTH = 110;
const HEAD_WIDTH = 70;

const pretty = (term: string): string[] => prettyTerm(readTerm(term), WIDTH).split('\n');

function treeLines({ text, kind, relation, words, dependents }: DependencyNode): string[] {
  const branches = dependents.flatMap((dependent, index) => {
    const [first, rest] = index === dependents.length - 1 ? ['└─ ', '   '] : ['├─ ', '│  '];
    return treeLines(dependent).map((line, at) => (at === 0 ? first : rest) + line);
  });
  return [`${text}  (${kind} ${words.join('+')}${relation && `, ${relation}`})`, ...branches];
}

function stepLines({ source, facts, rules, target }: StepExplanation): string[] {
  const places = rules.map(({ file, line }) => `${file}:${line}`);
  const width = Math.max(0, ...places.map(({ length }) => length));
  const isEntry = (fact: string): boolean => fact.startsWith('entry(');
  const applied = rules.map(({ head }, at) => `${places[at]?.padEnd(width)}  ${shorten(head, HEAD_WIDTH)}`);
  return [
    ...section('Japanese RQLF', pretty(source)),
    ...section('Facts', [...facts.filter(isEntry), facts.filter((fact) => !isEntry(fact)).join(', ')]),
    ...section('Rules applied', applied),
    ...section('Target RQLF', target === null ? ['none: no rule applies'] : pretty(target)),
  ];
}

function nounPhraseLines(decision: NounPhraseDecision): string[] {
  const { source, target, reasons, possessive, uncertain, scores } = decision;
  const row = (label: string, value: string): string => `${label.padEnd(14)}${value}`;
  const decided = (['reference', 'definiteness', 'number'] as const).map((feature) =>
    row(feature, `${decision[feature].padEnd(12)} by ${reasons[feature]}`),
  );
  const sums = Object.entries(scores ?? {})
    .map(([category, sum]) => `${category} ${sum}`)
    .join(', ');
  return section(`${source} → ${target}${uncertain ? ' (uncertain)' : ''}`, [
    ...decided,
    ...(possessive ? [row('possessive', `person ${possessive}`)] : []),
    ...(sums ? [row('scores', sums)] : []),
  ]);
}

function senseText(sense: SenseExplanation): string {
  return `${sense.equivalent}${sense.frame && ` [${sense.frame}]`}  ${placeOf(sense)}`;
}

function wordLines({ word, pos, class: className, sense, lost, rules }: WordExplanation): string[] {
  const named = rules.map((rule) => `named by the rule at ${placeOf(rule)}`);
  if (!sense) return [`${word}: not in the lexicon`, ...indent(named)];
  const condition = sense.when.length > 0 ? `  when ${sense.when.join(' ')}` : '';
  return [
    `${word} (${[pos, className].filter(Boolean).join(', ')}) → ${senseText(sense)}${condition}`,
    ...indent([...named, ...lost.map((rival) => `not ${senseText(rival)}  ${rival.reason}`)]),
  ];
}

function patternLines(match: PatternExplanation): string[] {
  const line = `${match.pattern} → ${match.equivalent}  ${placeOf(match)}`;
  return match.rule ? [line, `  when ${match.reading}`] : [`not ${line}  less specific`];
}

function rewriteLine({ name, removed, added, source }: AppliedRewrite): string {
  const change = removed.length + added.length > 0 ? `: ${removed.join(', ') || '∅'} → ${added.join(', ') || '∅'}` : '';
  return `${name}${change}${source ? `  ${source}` : ''}`;
}

/** The lines of data that made the translation, which are what an author mends. */
function knowledgeLines({ patterns, words, rewrites }: SentenceExplanation): string[] {
  return [
    ...section('Patterns', patterns.flatMap(patternLines)),
    ...section('Words', words.flatMap(wordLines)),
    ...section('Rewrites', rewrites.map(rewriteLine)),
  ];
}

function plumbingLines({ tokens, steps }: SentenceExplanation): string[] {
  const words = tokens.map(({ surface, base, pos }) => `${surface}/${pos}${base === surface ? '' : `(${base})`}`);
  return [
    ...section('Tokens', [words.join(' ')]),
    ...steps.flatMap((step, at) =>
      steps.length === 1 ? stepLines(step) : section(`Query ${at + 1} of ${steps.length}`, stepLines(step)),
    ),
  ];
}

function sentenceLines(sentence: SentenceExplanation, verbose: boolean): string[] {
  return [
    ...knowledgeLines(sentence),
    ...section('Dependencies', sentence.dependencies.flatMap(treeLines)),
    `Speech act: ${sentence.speechAct}`,
    ...(verbose ? plumbingLines(sentence) : []),
    ...section('Noun phrases', sentence.nounPhrases.flatMap(nounPhraseLines)),
  ];
}

function stack(mentions: readonly Mention[]): string {
  const shown = mentions.map(({ word, number, possessed }) => `${word} (${number}${possessed ? ', possessed' : ''})`);
  return shown.join(', ') || 'empty';
}

function stackLines({ domainStack, discourseStack }: Explanation): string[] {
  return [
    ...section(`Domain stack (${domainStack.domains.join(' over ')})`, [
      `unique: ${domainStack.unique.join(', ') || 'none'}`,
      `several: ${domainStack.several.join(', ') || 'none'}`,
    ]),
    ...section('Discourse stack', [`before: ${stack(discourseStack.before)}`, `after: ${stack(discourseStack.after)}`]),
  ];
}

/** A turn's choices, for reading; with `verbose`, every stage as well. It has no final line break. */
export function explainText(turn: Turn, discourseBefore: Discourse, machinery: Machinery, verbose = false): string {
  const explanation = explainJson(turn, discourseBefore, machinery);
  const { sentences, guesses } = explanation;
  return [
    `Source: ${explanation.source}`,
    ...sentences.flatMap((sentence, at) =>
      sentences.length === 1
        ? sentenceLines(sentence, verbose)
        : section(`Sentence ${at + 1}: ${sentence.source}`, sentenceLines(sentence, verbose)),
    ),
    ...section(
      'Omitted arguments',
      guesses.map(({ role, of, referent, reason }) => `${role} of ${of}: ${referent}, by ${reason}`),
    ),
    ...(verbose ? stackLines(explanation) : []),
    `Translation (${explanation.status}): ${explanation.text}`,
    ...indent(explanation.warnings),
  ].join('\n');
}
