import { has, hasAny } from '../../lexicon/entry.js';
import { filled, is, isAnimate, isCopula, isTime, isVerb, takes } from '../phrases/phrase-traits.js';
import { entryOf, type Phrase } from '../phrases/phrases.js';

/** The role in which the focus of a cleft fits its clause; undefined if the clause is whole without it. */
function roleOfFocus(focus: Phrase, clause: Phrase): { role?: string } | undefined {
  if (focus.kind !== 'nominal')
    return focus.chain?.link || (focus.kind === 'adverb' && is(focus, 'sentence')) ? {} : undefined;
  const entry = entryOf(focus);
  if (focus.role) return { role: focus.role };
  if (isTime(focus) || (has(entry, 'time') && has(entry, 'wh'))) return {};
  const lacksSubject = !filled(clause, 'が') && !clause.dependents.some(({ join }) => join === 'の');
  // 好きなのは, 見えるのは: が marks the object of these.
  if (takes(clause, 'が') && !filled(clause, 'が') && !filled(clause, 'を')) return { role: 'が' };
  if (lacksSubject && (isAnimate(focus) || (isVerb(clause) && is(clause, 'thing')))) return { role: 'が' };
  if (clause.chain?.operators[0] === 'passive' && lacksSubject) return { role: 'が' };
  const told = !lacksSubject || (clause.chain?.operators.length ?? 0) > 0;
  if (isVerb(clause) && takes(clause, 'を') && !filled(clause, 'を') && told) return { role: 'を' };
  // 私が会ったのは課長だ
  if (isAnimate(focus) && takes(clause, 'に') && !filled(clause, 'に')) return { role: 'に' };
  if (!isVerb(clause) && lacksSubject && hasAny(entry, 'concrete', 'wh')) return { role: 'が' };
  return has(entry, 'place') && told ? { role: takes(clause, 'に') || is(clause, 'motion') ? 'に' : 'で' } : undefined;
}

/** 遅れたのは道が混んでいたからだ is "I was late because the roads were crowded". */
function withReasonInside(reason: Phrase): Phrase {
  const topic = reason.dependents.find(
    (other) => other.marks.includes('は') && (other.chain?.link === 'nominal' || is(other, 'explains')),
  );
  // 遅れた理由は… says the same.
  const result = topic?.chain || topic?.dependents.length !== 1 ? topic : topic.dependents[0];
  if (!result?.chain || !reason.chain) return reason;
  const plain: Phrase = {
    ...result,
    head: reason.head,
    marks: [],
    chain: { ...reason.chain, operators: result.chain.operators },
  };
  const chain = { ...reason.chain, form: 'link', link: 'for', operators: reason.chain.operators.slice(0, -1) };
  plain.dependents = [
    ...result.dependents,
    { ...reason, chain, head: plain, dependents: reason.dependents.filter((other) => other !== topic) },
  ];
  return plain;
}

/** 電話したのは誰ですか is 誰が電話しましたか: both targets prefer the plain clause to a cleft. */
export function withoutCleft(copula: Phrase): Phrase {
  if (copula.chain?.operators.at(-1) === 'reason') return withReasonInside(copula);
  const focus = copula.dependents.at(-1);
  const clause = copula.dependents.find(
    ({ chain, role, written }) => chain?.link === 'nominal' && (role ?? 'が') === 'が' && written?.endsWith('の'),
  );
  // 終わるのは5時になります: になる is a polite copula.
  const identifies = isCopula(copula)
    ? focus?.predicative
    : entryOf(copula)?.word === 'なる' && focus?.role === 'に' && (isTime(focus) || is(focus, 'time'));
  if (!identifies || !focus || !clause?.chain || !copula.chain || clause === focus) return copula;
  const place = copula.chain.operators.includes('not') && !isAnimate(focus) ? undefined : roleOfFocus(focus, clause);
  if (!place) return copula;
  const outer = copula.chain.operators.filter(
    (operator) => operator !== 'past' || !clause.chain?.operators.includes('past'),
  );
  const plain: Phrase = {
    ...copula,
    words: clause.words,
    chain: {
      ...copula.chain,
      operators: [...clause.chain.operators, ...outer],
      registers: [...clause.chain.registers, ...copula.chain.registers],
    },
  };
  const others = copula.dependents.filter((other) => other !== clause && other !== focus);
  plain.dependents = [...others, ...clause.dependents, { ...focus, ...place, predicative: false, head: plain }];
  return plain;
}
