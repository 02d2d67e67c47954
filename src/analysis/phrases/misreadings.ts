import { has } from '../../lexicon/entry.js';
import type { Unit } from '../words/unit.js';

/* Words that the lattice prefers, but that the words before them rule out. */

const PREDICATIVE_ACTS = ['accept', 'reject', 'confirm', 'propose', 'request', 'inform', 'ask', 'react', 'farewell'];
const ASIDES = ['formula', 'comma', 'connective'];
const LOOSE_LINKS = ['but', 'because', 'and', 'although'];
const GOVERNED_LINKS = ['if', 'when', 'whenever', 'even-if', 'quote', 'so-that', 'until'];

const flagged = (unit: Unit | undefined, ...flags: string[]): boolean =>
  flags.some((flag) => has(unit?.entries[0], flag));

/** 確認を再度お願いします: with an argument before it, a formula is a predicate like any other. */
function hasArgument(formula: Unit, before: readonly Unit[]): boolean {
  const previous = before.at(-1);
  if (
    !flagged(formula, 'bare-thanks', 'apologise') &&
    /(?<!ありがとうござい)[でま]す[ねよ]*$/.test(formula.word) &&
    flagged(previous, 'degree')
  )
    return true;
  // 和室でよろしくお願いします
  if (flagged(formula, 'follows-option') && previous?.category === 'copula' && previous.end - previous.start === 1)
    return true;
  // 月曜は、いかがでしょうか
  const option = before.findLast(({ category }) => category !== 'comma');
  if (flagged(formula, 'follows-option') && flagged(formula, 'propose') && option && option.chain?.link !== 'but')
    return option.category !== 'connective';
  // 全部集めるのは、大変でしたね
  if (flagged(formula, 'react') && previous?.category === 'comma' && before.at(-3)?.chain?.link === 'nominal')
    return true;
  // 歩くだけでも、違います
  const link = option?.chain?.link;
  if (
    flagged(formula, 'react', 'reject', 'confirm') &&
    /[でま]す[ねよ]*$/.test(formula.word) &&
    link &&
    !LOOSE_LINKS.includes(link)
  )
    return true;
  if (flagged(formula, 'is-grateful'))
    return !!previous && previous.category !== 'comma' && !['te', 'i'].includes(previous.chain?.form ?? '');
  // この件は、ご確認のほどお願いします
  if (flagged(formula, 'takes-topic') && (option?.category === 'postposition' || option?.particle?.name === 'は'))
    return true;
  if (
    !flagged(formula, ...PREDICATIVE_ACTS) ||
    !/^.{2,}[すんたいかるうだ][ねよ]*$|^.{3,}て[ねよ]?$|^.[すんたいかるうだ][ねよ]+$/.test(formula.word)
  )
    return false;
  for (let index = before.length - 1; index >= 0; index--) {
    const unit = before[index] as Unit;
    const { category, chain } = unit;
    if (['particle', 'postposition', 'time', 'count'].includes(category) || GOVERNED_LINKS.includes(chain?.link ?? ''))
      return true;
    if (category === 'adverb' && /^(?:そう|こう)/.test(formula.word)) return true;
    if (category === 'noun' && !flagged(unit, 'rank') && flagged(formula, 'is-verdict')) return true;
    const afterObject =
      category === 'comma' &&
      (before[index - 1]?.particle?.name === 'を' || before[index - 1]?.chain?.link === 'until');
    if (category !== 'adverb' && chain?.form !== 'ku' && !afterObject) return false;
  }
  return false;
}

export function isMisread(unit: Unit, index: number, units: readonly Unit[]): boolean {
  const before = units.slice(0, index);
  // 大丈夫、待ってるね
  if (unit.category === 'formula' && flagged(unit, 'opens-reply'))
    return units[index + 1]?.category !== 'comma' || before.some(({ category }) => !ASIDES.includes(category));
  if (unit.category === 'formula') return hasArgument(unit, before);
  // 宿ってありますか
  if (flagged(unit, 'hides-topic')) return unit.chain?.form === 'te' || unit.chain?.operators[0] === 'resultative';
  // 小学生以下の子供
  if (unit.category === 'determiner' && flagged(unit, 'unbound')) return before.at(-1)?.category === 'noun';
  const [label, particle] = before.filter(({ category }) => category !== 'comma').slice(-2);
  const isValue = flagged(label, 'form-label') && particle?.particle?.name === 'は';
  // 子ども2人で, 人数は2人で: a count, not "together".
  if (flagged(unit, 'counted-manner'))
    return isValue || before.at(-1)?.category === 'noun' || before.at(-1)?.particle?.name === 'の';
  const beforeComma = units[index + 1]?.category === 'comma';
  // 確か、…
  if (unit.chain?.form === 'na' && unit.end - unit.start === unit.word.length) return beforeComma;
  // 天気は晴れ、…
  return isValue && unit.chain?.form === 'i' && unit.chain.operators.length === 0 && beforeComma;
}
