import { type Entry, has } from '../../../lexicon/entry.js';
import type { Lexicon } from '../../../lexicon/index.js';
import { usualSense } from '../../../lexicon/lexicon.js';
import type { Argument } from '../../../rqlf/source.js';
import { OPEN } from '../roles.js';
import { argumentOf, asksWh, clauseOf, isA, isAnimateValue, modifiersOf, replaceArgument } from '../../traits.js';
import type { Reshaping } from './reshaping.js';

/* An action noun that the targets say as a verb. */

/** The verb of an action noun that has no modifier but its object. */
export function verbOf(argument: Argument | undefined, lexicon: Lexicon): readonly Entry[] | undefined {
  const value = argument?.value;
  if (value?.kind !== 'noun' || value.modifiers.some((modifier) => modifier.type !== 'of')) return undefined;
  const entries = lexicon.lookup(`${value.word.replace(/する$/, '')}する`, 'v');
  return entries.length > 0
    ? entries
    : lexicon.lookup(value.word, 'v').length > 0
      ? lexicon.lookup(value.word, 'v')
      : undefined;
}

export function objectsOf(argument: Argument, about?: Entry): Argument[] {
  return modifiersOf(argument.value).flatMap((modifier) =>
    modifier.type === 'of'
      ? [
          {
            role: modifier.role === 'の' ? (about?.word ?? 'を') : modifier.role,
            postposition: modifier.role === 'の' ? about : modifier.postposition,
            value: modifier.value,
            marks: [],
          },
        ]
      : [],
  );
}

/** 変更になる, 中止です: an action noun as predicate is the passive of its verb. */
export const actionNounAsPassive: Reshaping = (clause, { word, lexicon }) => {
  const noun =
    word === 'なる'
      ? clause.arguments.findLast(({ role }) => role === 'に' || role === 'と')
      : word === 'だ'
        ? argumentOf(clause, 'predicate')
        : undefined;
  const entries = modifiersOf(noun?.value ?? clause).length === 0 ? verbOf(noun, lexicon) : undefined;
  const verb = usualSense(entries ?? []);
  if (!noun || (!has(verb, 'schedule') && !(word === 'なる' && has(verb, 'change') && has(verb, 'tr'))))
    return undefined;
  replaceArgument(clause, noun);
  if (has(verb, 'tr')) clause.operators.unshift(word === 'だ' ? 'resultative' : 'passive');
  return entries;
};

/** ご確認をお願いします asks the hearer to check; 変更をお願いしたい is the speaker's own wish. */
export const actionNounAsRequest: Reshaping = (clause, { is, lexicon }) => {
  const begs = is('receives')
    ? /^(?:can|want)/.test(clause.operators.join()) && !asksWh(clause) && clause.link === 'main'
    : is('grants') && /request|imperative/.test(clause.operators.join());
  // 三時に変更でお願いします
  const last = clause.arguments.at(-1);
  const isDeed = last?.role === 'で' && has(usualSense(verbOf(last, lexicon) ?? []), 'schedule');
  const noun =
    !is('begs') && !begs
      ? undefined
      : isDeed
        ? last
        : clause.arguments.findLast(({ role }) => role === 'を' || role === OPEN);
  const entries = verbOf(noun, lexicon);
  if (
    !noun ||
    !entries ||
    (!isDeed && isAnimateValue(argumentOf(clause, 'に')?.value ?? clause)) ||
    clause.operators.includes('past')
  )
    return undefined;
  // 歯医者の予約 is an appointment, and nobody reserves the dentist.
  if (noun.value.kind === 'noun' && noun.value.entry?.when.length) return undefined;
  const honorific = noun.value.kind === 'noun' && noun.value.honorific;
  if (begs && !has(usualSense(entries), 'speech')) return undefined;
  const verb = usualSense(entries);
  const own = has(verb, 'joint') || (!honorific && (has(verb, 'schedule') || has(verb, 'acquire')));
  // 出欠の返事: one replies about it.
  const isIntransitive = entries.every((entry) => has(entry, 'speech') && !has(entry, 'tr'));
  replaceArgument(clause, noun, ...objectsOf(noun, isIntransitive ? lexicon.usual('について', 'postp') : undefined));
  clause.operators = [
    own ? (clause.question ? 'ask-leave' : 'want-politely') : clause.question ? 'ask-favour' : 'request',
  ];
  clause.registers = ['polite'];
  clause.adverbs = clause.adverbs.filter((adverb) => !has(adverb.entry, 'kindly'));
  return entries;
};

/** 集合は8時, 5時に解散です: with a time beside it, an action noun as predicate is its verb. */
export const actionNounAsEvent: Reshaping = (clause, { word, lexicon }) => {
  const noun = word === 'だ' ? argumentOf(clause, 'predicate') : undefined;
  const timed = clause.arguments.some((other) => other !== noun && isA(other.value, 'time') && other.role !== 'が');
  const entries =
    noun && timed && modifiersOf(noun.value).every(({ type }) => type === 'of') ? verbOf(noun, lexicon) : undefined;
  const verb = usualSense(entries ?? []);
  if (!noun || !verb || !['motion', 'change', 'joint', 'schedule'].some((name) => has(verb, name))) return undefined;
  clause.arguments = clause.arguments.flatMap((other) => (other === noun ? objectsOf(noun) : [other]));
  clause.operators.push('scheduled');
  return entries;
};

/** 説明に伺う: an action noun before a verb of motion is its purpose. */
export const actionNounAsErrand: Reshaping = (clause, { word, is, lexicon }) => {
  // 確認でお電話しました
  const contacts = is('contacts');
  if (!contacts && !has(lexicon.usual(word, 'v'), 'motion')) return undefined;
  const errand = clause.arguments.findLast(
    ({ role, value }) =>
      role === (contacts ? 'で' : 'に') && !isA(value, 'concrete') && !isA(value, 'time') && !isA(value, 'event'),
  );
  const entry = usualSense(verbOf(errand, lexicon) ?? []);
  if (!errand || !entry || (modifiersOf(errand.value).length === 0 && has(entry, 'motion'))) return undefined;
  replaceArgument(clause, errand);
  clause.linked.push(clauseOf(entry, contacts ? 'purpose' : 'errand', objectsOf(errand)));
  return undefined;
};

/** ご案内が可能です is "we can show you round". */
export const actionNounAsAbility: Reshaping = (clause, { is, lexicon }) => {
  const noun = is('feasible') ? clause.arguments.findLast(({ role }) => role === 'が' || role === OPEN) : undefined;
  const entries = noun?.value.kind === 'noun' && noun.value.honorific ? verbOf(noun, lexicon) : undefined;
  if (!noun || !entries) return undefined;
  clause.arguments = clause.arguments.flatMap((other) => (other === noun ? objectsOf(noun) : [other]));
  clause.operators.unshift('can');
  if (has(usualSense(entries), 'social')) clause.registers.push('humble');
  return entries;
};

/** 今回は欠席とさせていただきます, 3時で確定とします: the noun is what one formally does. */
export const actionNounAsRuling: Reshaping = (clause, { word, lexicon }) => {
  const noun = word === 'する' ? argumentOf(clause, 'と') : undefined;
  const entries = noun && modifiersOf(noun.value).length === 0 ? verbOf(noun, lexicon) : undefined;
  if (noun && entries) replaceArgument(clause, noun);
  return entries;
};

/** 何室ご利用ですか, 予算はいくらでお考えですか: with お or ご, an action noun is the hearer's verb. */
export const actionNounAsCourtesy: Reshaping = (clause, { word, lexicon }) => {
  const noun = word === 'だ' ? argumentOf(clause, 'predicate') : undefined;
  if (noun?.value.kind !== 'noun' || !noun.value.honorific || noun.value.modifiers.length > 0) return undefined;
  const isGoverned = clause.arguments.some(
    ({ role, value }) =>
      ['を', 'に', 'で'].includes(role) ||
      (role === OPEN && (isA(value, 'classifier') || modifiersOf(value).some(({ type }) => type === 'count'))),
  );
  const entries = verbOf(noun, lexicon) ?? lexicon.lookup(`${noun.value.word}る`, 'v');
  if (!isGoverned || entries.length === 0) return undefined;
  replaceArgument(clause, noun);
  clause.registers.push('honorific');
  if (has(usualSense(entries), 'think')) clause.operators.unshift('progressive');
  return entries;
};
