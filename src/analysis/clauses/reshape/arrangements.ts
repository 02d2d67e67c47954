import { has } from '../../../lexicon/entry.js';
import type { Argument, Clause, Noun } from '../../../rqlf/source.js';
import { bareCount } from '../../nouns/true-heads.js';
import { argumentOf, hasModifier, isA, isAny, isNominalValue, replaceArgument } from '../../traits.js';
import { adverbOf, suppliedEntry } from '../../supplied.js';
import { OPEN } from '../roles.js';
import { hoistRelative } from './existence.js';
import type { Reshaping } from './reshaping.js';

/* "As for X, it is Y": Japanese names the slot that Y fills, where the targets use a verb. */

const topicOf = (clause: Clause): Argument | undefined =>
  clause.arguments.findLast(({ role, value }) => (role === OPEN || role === 'が') && !isA(value, 'day'));

/** 参加者は5名です is "there are five participants". */
export const countAsExistence: Reshaping = (clause, { word, lexicon }) => {
  const amount = word === 'だ' ? argumentOf(clause, 'predicate') : undefined;
  const count = amount && isNominalValue(amount.value) ? bareCount(amount.value) : undefined;
  const counted = topicOf(clause);
  const noun = counted?.value;
  if (!amount || !count || !counted || noun?.kind !== 'noun' || noun.entry?.pos !== 'n') return undefined;
  const { counter, numeral } = count.count;
  const fits = has(counter, 'person') ? isA(noun, 'person') && !isA(noun, 'group') : !isA(noun, 'quantity');
  if (!has(counter, 'classifier') || numeral.ordinal || !fits || noun.entry.count === 'u') return undefined;
  if (hasModifier(noun, 'determiner', 'count')) return undefined;
  replaceArgument(clause, amount);
  const hoisted = isA(noun, 'light') ? hoistRelative(clause, counted, count) : undefined;
  if (hoisted) return hoisted;
  noun.modifiers.push(count);
  Object.assign(counted, { role: 'が', marks: [] });
  return lexicon.lookup(isA(noun, 'person') ? 'いる' : 'ある', 'v');
};

/** 店はどこにしますか is "which restaurant shall we choose?" */
export const decisionAsChoice: Reshaping = (clause, { word, lexicon }) => {
  const which = word === 'する' ? argumentOf(clause, 'に') : undefined;
  const slot = topicOf(clause) ?? argumentOf(clause, 'を');
  const entry = suppliedEntry('asks-which', lexicon);
  if (!which || !entry || !isA(which.value, 'wh') || isA(which.value, 'time') || slot?.value.kind !== 'noun') return;
  if (slot.value.entry?.pos !== 'n' || isAny(slot.value, 'event', 'person')) return undefined;
  replaceArgument(clause, which);
  slot.value.modifiers.unshift({ type: 'determiner', entry });
  Object.assign(slot, { role: 'を', marks: [] });
  if (clause.operators.length === 0 && !clause.registers.includes('honorific')) clause.operators.push('volitional');
  return lexicon.supplied('chooses');
};

/** 全員が来られる日は25日しかない is "the only day that everyone can come is the 25th". */
export const onlyOptionAsCopula: Reshaping = (clause, { word, lexicon }) => {
  const [slot, option, ...others] = clause.arguments;
  const entry = suppliedEntry('sole', lexicon);
  const isOnly = word === 'ある' && option?.marks.includes('しか') && clause.operators[0] === 'not';
  if (!entry || !option || !isOnly || others.length > 0 || slot?.value.kind !== 'noun') return undefined;
  if (!hasModifier(slot.value, 'relative') || hasModifier(option.value, 'count')) return;
  slot.value.modifiers.push({ type: 'determiner', entry });
  slot.role = 'が';
  Object.assign(option, { role: 'predicate', marks: [] });
  Object.assign(clause, { type: 'copula', word: 'だ', entry: undefined, operators: clause.operators.slice(1) });
  return [];
};

/** 今日は在宅勤務にします is "I will work from home today". */
export const decisionAsOccupation: Reshaping = (clause, { word, lexicon }) => {
  const choice = word === 'する' && !argumentOf(clause, 'を') ? argumentOf(clause, 'に') : undefined;
  const isPlain = choice?.value.kind === 'noun' && choice.value.modifiers.length === 0;
  const entries = isPlain ? lexicon.lookup(`${(choice.value as Noun).word}だ`, 'v') : [];
  if (!choice || entries.length === 0 || has(entries[0], 'thing')) return undefined;
  replaceArgument(clause, choice);
  return entries;
};

/** 木曜にするのはどうですか is "shall we make it Thursday?" */
export const suggestionAsProposal: Reshaping = (clause, { word }) => {
  const how = word === 'だ' && !clause.operators.includes('past') ? argumentOf(clause, 'predicate') : undefined;
  const idea = how && isA(how.value, 'asks-how') ? topicOf(clause) : undefined;
  const inner = idea?.value;
  if (inner?.kind !== 'clause' || inner.type !== 'verb' || !inner.entry || inner.operators.length > 0) return undefined;
  if (has(inner.entry, 'existential')) return undefined;
  Object.assign(clause, {
    arguments: [...clause.arguments.filter((other) => other !== how && other !== idea), ...inner.arguments],
    adverbs: [...clause.adverbs, ...inner.adverbs],
    linked: [...clause.linked, ...inner.linked],
    // お試しになるのはいかがですか is for the hearer to do.
    operators: [inner.registers.includes('honorific') ? 'want-politely' : 'shall'],
    registers: [...clause.registers, ...inner.registers],
    question: true,
  });
  return [inner.entry];
};

/** 2時のままです is "it is still 2 o'clock". */
export const unchangedAsStill: Reshaping = (clause, { word, lexicon }) => {
  const state = word === 'だ' ? argumentOf(clause, 'のまま') : undefined;
  const entry = suppliedEntry('as-before', lexicon);
  if (!state?.marks.includes('predicate') || !entry) return undefined;
  replaceArgument(clause, state, { role: 'predicate', value: state.value, marks: [] });
  clause.adverbs.push(adverbOf(entry));
  return undefined;
};
