import { memoised } from '../../recent.js';
import { has, hasAny } from '../../lexicon/entry.js';
import type { Clause } from '../../rqlf/source.js';
import { argumentOf, isSpeaker, modifiersOf } from '../traits.js';
import { settleAttitude } from './attitudes.js';

/**
 * Runs of operators that mean something else together, rewritten in order. `?` stands for the question, and `~` for a
 * sentence that trails off in が or けど.
 */
const REWRITES: [RegExp, string][] = (
  [
    ['past had-better past ', 'should past '],
    ['past (?=had-better|pretend|experience|just|used-to|progressive )', ''],
    ['progressive about-to ', 'progressive '],
    ['progressive (?=(?:for-me )?(?:request|imperative))', ''],
    ['causative passive-or-can (?!not|\\?)', 'causative passive '],
    ['reputed (?:progressive )?', 'reputed '],
    ['not or-else ', 'must '],
    ['not ruled-out ', 'maybe '],
    ['(?<=want |want-other )opine (?:\\? )?', 'softened '],
    ['volitional opine (?:\\? )?', 'volitional intend '],
    ['(?:explained not |wonder )?opine (?:progressive )?(?:\\? )?', 'opine '],
    ['softly progressive ', 'softly '],
    ['appreciate progressive ', 'appreciate '],
    ['request want (?:softened )?', 'want-other-politely '],
    ['explained suppose (?:\\? )?', 'suppose '],
    ['causative passive-or-can ', 'causative can '],
    ['not should past ', 'should past not '],
    ['feel not ', 'feel-like not '],
    ['explained not (?:probably )?(?:wonder )?\\? ', 'suppose '],
    ['explained not probably ', 'suppose '],
    ['explained not $', 'not '],
    ['^explained not past $', 'should past not '],
    ['probably \\? ', '? '],
    ['probably wonder ', 'wonder '],
    ['^in-advance (?=(?:agreement )?$)', 'undertake '],
    ['(?:explained|in-advance|completely) ', ''],
    ['^(.*?)(?:hither|onward) (?=.*(?:request|imperative|volitional|want|for-me))', '$1'],
    ['progressive-or-plain ', 'progressive '],
    ['causative (?:for-me|receive) (?:can )?(?:not )?(?:wonder )?\\? ', 'ask-leave ? '],
    ['causative receive may \\? ', 'ask-leave ? '],
    ['causative (?:for-me )?request ', 'let-me '],
    ['causative (?:receive |(?=want-other))', ''],
    ['receive (?:can (?:not )?|may )(?:wonder )?\\? ', 'ask-favour ? '],
    ['(?:for-me|request can) (?:not )?(?:wonder )?\\? ', 'ask-favour ? '],
    ['for-me (?:request|imperative) ', 'request '],
    ['not try (?=request|imperative)', 'not '],
    ['try (?=request|imperative|ask-favour)', 'be-sure '],
    ['causative appreciate ', 'want-politely '],
    ['can (?=want softened)', ''],
    ['receive want ', 'want-other '],
    ['receive (?=maybe|sometimes)', 'receive must '],
    ['(want|want-other) (softened )?(?:progressive )?~ ', '$1 softened '],
    ['softened progressive ', 'softened '],
    ['(want|want-other) softened ', '$1-politely '],
    ['volitional (intend|attempt) ', '$1 '],
    ['intend progressive ', 'intend '],
    ['try-out (?=not \\?|attempt|intend|volitional|request|imperative|ask-favour|want|why-not)', ''],
    ['shows (?:progressive )?', ''],
    ['want (?:become|come-to) (?:hither )?(?:past )?(?=(?:agreement )?(?:~ )?$)', 'feel-like '],
    ['not (?:become|come-to) ', 'no-longer '],
    ['come-to hither ', 'come-to '],
    ['become hither ', 'become '],
    ['not can not ', 'must '],
    ['must (?:become|come-to|no-longer) past ', 'must '],
    ['for-me should (?!past|\\?)', 'for-me suffices '],
    ['can try ', 'try '],
    ['want-politely past ', 'want past '],
    ['hearsay past ', 'hearsay '],
    ['suffices ', 'need merely '],
    ['not may ', 'need not '],
    ['not (?:should|had-better) (?!\\?)', 'should not '],
    ['should not past ', 'should past not '],
    ['arranged past ', 'arranged '],
    ['arranged progressive ', 'supposed '],
    ['(?:decide|try) progressive ', 'habit '],
    ['decide (?=volitional|want)', ''],
    ['decide (?=(?:agreement )?$)', 'undertake '],
    ['good-if (?:wonder )?\\? ', 'should ? '],
    ['can (?=must )', ''],
    ['why-not (?:probably )?(?:\\? )?', 'why-not ? '],
    ['expected past ', 'supposed past '],
    ['good-if past ', 'should past '],
    ['plan progressive ', 'plan '],
    ['hearsay (?=\\? )', ''],
    ['~ ', ''],
  ] as [string, string][]
).map(([pattern, replacement]) => [new RegExp(`(?<=^| )${pattern.replace(/^\^/, '')}`, 'g'), replacement]);

const rewrittenRun = memoised((run: string): readonly string[] =>
  REWRITES.reduce((text, [pattern, replacement]) => text.replace(pattern, replacement), run)
    .split(' ')
    .filter(Boolean),
);

export function normaliseOperators(
  operators: readonly string[],
  question: boolean,
  trailsOff: boolean,
): { operators: string[]; question: boolean } {
  if (operators.length === 0) return { operators: [], question };
  const rewritten = rewrittenRun(`${operators.join(' ')} ${question ? '? ' : ''}${trailsOff ? '~ ' : ''}`);
  return { operators: rewritten.filter((operator) => operator !== '?'), question: rewritten.includes('?') };
}

function dropOperators(clause: Clause, ...dropped: string[]): void {
  clause.operators = clause.operators.filter((operator) => !dropped.includes(operator));
}

/** Operators whose sense shows only beside the predicate and its arguments. */
export function settleOperators(clause: Clause): void {
  settleAttitude(clause);
  const { operators, entry } = clause;
  // 行けなくなりました tells how things stand now.
  const isNews = clause.registers.length > 0 || ['main', 'because'].includes(clause.link) || argumentOf(clause, 'time');
  if (isNews && operators.join().endsWith('can,no-longer,past')) {
    operators.pop();
    // What brought it about stays in the past.
    for (const cause of clause.linked)
      if (
        ['te', 'then'].includes(cause.link) &&
        cause.type === 'verb' &&
        cause.operators.length === 0 &&
        !hasAny(cause.entry, 'state', 'existential')
      )
        cause.operators.push('past');
  }
  // 日程が決まりました names the change, and its equivalent the state after it.
  if (operators.join() === 'past' && has(entry, 'settled')) operators.pop();
  // さっきメールが来ていた: nothing earlier is spoken of.
  const isNewest =
    clause.link === 'main' &&
    clause.linked.length === 0 &&
    clause.adverbs.every((adverb) => !has(adverb.entry, 'already'));
  if (operators.join() === 'progressive,past' && has(entry, 'result') && isNewest && !argumentOf(clause, 'まで'))
    operators.shift();
  if (has(entry, 'thing')) {
    // 日が沈もうとしている: things do not try.
    if (operators[0] === 'attempt') operators.splice(0, operators[1] === 'progressive' ? 2 : 1, 'about-to');
    if (operators[0] === 'mutually') operators.shift();
  }
  // これから出るところです says "about to" twice.
  if (operators.includes('about-to') || operators.includes('just'))
    clause.adverbs = clause.adverbs.filter((adverb) => !has(adverb.entry, 'imminent'));
  if (clause.link === 'relative') dropOperators(clause, 'undertake');
  if (operators.includes('let-me') || (operators.includes('ask-leave') && /せて/.test(clause.text.slice(-20)))) {
    clause.arguments = clause.arguments.filter(
      ({ role, value }) => (role !== 'に' && role !== 'を') || !isSpeaker(value),
    );
  }
  // ほんの少し飲んだだけ says "only" twice.
  if (
    clause.arguments.some(({ value }) =>
      modifiersOf(value).some(
        (part) => part.type === 'count' && /^(?:ほんの|たった|わずか)/.test(part.count.bound ?? ''),
      ),
    )
  )
    dropOperators(clause, 'merely');
  // 予報によると… already says whose word it is.
  if (argumentOf(clause, 'によると')) dropOperators(clause, 'hearsay');
}
