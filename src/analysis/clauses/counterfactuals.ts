import { has } from '../../lexicon/entry.js';
import type { Clause } from '../../rqlf/source.js';

const without = (operators: readonly string[], ...dropped: string[]): string[] =>
  operators.filter((operator) => !dropped.includes(operator));

/** 雨でなければ行ったのに: a condition with のに, or with a guess about the past, was not met. */
export function markCounterfactual(clause: Clause): void {
  // 個室があると助かります is a polite wish, and is said in the same forms.
  const hopes = has(clause.entry, 'glad') && clause.operators.every((operator) => operator === 'agreement');
  const condition = clause.linked.find(
    ({ link }) => link === 'if' || link === 'when' || (hopes && link === 'whenever'),
  );
  if (!condition || clause.link !== 'main') return;
  const past = clause.operators.includes('past');
  // 知っていれば教えたんだけど
  const regrets = past && condition.link === 'if' && /(?:んだ|んです|のです)(?:けど|が)$/.test(clause.text);
  // 私が君だったら
  const swapsPlaces =
    condition.type === 'copula' && condition.arguments.filter(({ value }) => value.kind === 'person').length === 2;
  if (
    !hopes &&
    !regrets &&
    !swapsPlaces &&
    !clause.text.endsWith('のに') &&
    !(past && clause.operators.at(-1) === 'probably')
  )
    return;
  clause.operators = [...without(clause.operators, 'past', 'probably', 'agreement'), past ? 'unreal-past' : 'unreal'];
  condition.link = 'if';
  condition.operators = [
    ...without(condition.operators, 'past', ...(past ? ['progressive'] : [])),
    past ? 'had' : 'were',
  ];
}
