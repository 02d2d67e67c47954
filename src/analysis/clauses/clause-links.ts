import type { Clause } from '../../rqlf/source.js';

/** What たら and て mean shows in the clause before them. */
export function settleLink(clause: Clause): void {
  const { link, operators } = clause;
  // 行けたら, なかったら: only an event that is sure to come is "when".
  if (link === 'when' && (operators.includes('can') || operators.includes('not'))) clause.link = 'if';
  // 確認したくて電話した is "I called to check".
  if (link === 'te' && operators.join() === 'want') Object.assign(clause, { link: 'for', operators: [] });
}
