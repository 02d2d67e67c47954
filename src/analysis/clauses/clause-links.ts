import { has } from '../../lexicon/entry.js';
import { isAnimate } from '../phrases/phrase-traits.js';
import { entryOf, type Phrase } from '../phrases/phrases.js';
import type { Clause } from '../../rqlf/source.js';

const FACTUAL = new Set(['past', 'progressive', 'must', 'need', 'want', 'plan']);

const UNWILLED = ['thing', 'existential', 'exist'];

const NOTICED = new Set(['hearsay', 'seems', 'looks']);

/** It tells how things stand, and is no first step of what is asked for. */
const isCircumstance = (clause: Clause): boolean =>
  clause.type === 'verb' && (clause.operators[0] === 'progressive' || UNWILLED.some((flag) => has(clause.entry, flag)));

/** 急がないと, 5時だと */
const isSupposed = ({ type, operators }: Clause): boolean => type === 'copula' || operators.includes('not');

const isBygone = ({ arguments: parts, adverbs }: Clause): boolean =>
  adverbs.some(({ entry }) => has(entry, 'bygone')) ||
  parts.some(({ role, value }) => role === 'time' && value.kind === 'time' && (value.time.relative?.offset ?? 0) < 0);

const toldSomeone = ({ head }: Phrase): boolean =>
  head?.dependents.some((other) => other.role === 'に' && isAnimate(other)) ?? false;

const isWishToo = ({ head }: Phrase): boolean => head?.chain?.operators.includes('want') ?? false;

/** What たら and て mean shows in the clause before them. */
export function settleLink(clause: Clause, phrase: Phrase): void {
  const { link, operators } = clause;
  // 行けたら, なかったら: only an event that is sure to come is "when".
  if (link === 'when' && (operators.includes('can') || operators.includes('not'))) clause.link = 'if';
  if (link === 'whenever' && !phrase.head?.chain?.operators.includes('past') && isSupposed(clause)) clause.link = 'if';
  // 点検があるため: a state is no aim.
  const isFact =
    clause.type !== 'verb' ||
    UNWILLED.some((flag) => has(clause.entry, flag)) ||
    operators.some((operator) => FACTUAL.has(operator));
  if (link === 'for' && isFact) clause.link = 'because';
  // 忘れないように、また教えて: set apart, it is the aim of the telling and not what is told.
  if (link === 'so-that' && phrase.comma && phrase.head?.dependents.at(-1) !== phrase && !toldSomeone(phrase))
    clause.link = 'purpose';
  // お電話が遠いようで、もう一度お願いします: what one has heard or noticed is the ground for asking.
  const asks = phrase.head?.chain?.question || phrase.head?.chain?.operators.includes('request');
  const isGround = NOTICED.has(operators.at(-1) ?? '') || (phrase.comma && isCircumstance(clause));
  if (link === 'te' && asks && isGround) clause.link = 'because';
  // 京都に行く予定なのですが、宿を探しています: the plan is the background, and no contrast.
  const isPlan = operators.some((operator) => /^(?:intend|plan|want-politely)$/.test(operator));
  if (link === 'but' && isPlan && phrase.head && has(entryOf(phrase.head), 'seeks')) clause.link = 'and';
  // 可能になりまして、 reports a change that has come about.
  if (link === 'te' && operators.join() === 'become' && clause.registers.includes('polite')) operators.push('past');
  // 昨日発送されています
  if (operators.join() === 'passive,progressive' && isBygone(clause)) operators[1] = 'past';
  // 先週入社して、営業部にいます
  if (link === 'te' && clause.type === 'verb' && operators.length === 0 && isBygone(clause)) operators.push('past');
  // 確認したくて電話した is "I called to check".
  if (['te', 'then'].includes(link) && operators.join() === 'want' && !isWishToo(phrase))
    Object.assign(clause, { link: 'for', operators: [] });
}
