import { type Entry, has } from '../lexicon/entry.js';
import type { Lexicon } from '../lexicon/index.js';
import { usualSense } from '../lexicon/lexicon.js';
import type { Argument, Clause } from '../rqlf/source.js';
import { OPEN } from './roles.js';
import { argumentOf, asksWh, isA, isAnimateValue, modifiersOf } from './traits.js';

/* Constructions whose predicate is only a support for another word. Each returns the senses of the real predicate. */

type Reshaping = (clause: Clause, word: string, lexicon: Lexicon, senses: readonly Entry[]) => readonly Entry[] | undefined;

function remove(clause: Clause, argument: Argument): void {
  clause.arguments = clause.arguments.filter((other) => other !== argument);
}

/** The verb of an action noun that has no modifier but its object. */
function verbOf(argument: Argument | undefined, lexicon: Lexicon): readonly Entry[] | undefined {
  const value = argument?.value;
  if (value?.kind !== 'noun' || value.modifiers.some((modifier) => modifier.type !== 'of')) return undefined;
  const entries = lexicon.lookup(`${value.word.replace(/する$/, '')}する`, 'v');
  return entries.length > 0 ? entries : lexicon.lookup(value.word, 'v').length > 0 ? lexicon.lookup(value.word, 'v') : undefined;
}

function objectsOf(argument: Argument): Argument[] {
  return modifiersOf(argument.value).flatMap((modifier) =>
    (modifier.type === 'of' ? [{ role: modifier.role === 'の' ? 'を' : modifier.role, postposition: modifier.postposition, value: modifier.value, marks: [] }] : []));
}

/** 変更になる, 中止です: an action noun as predicate is the passive of its verb. */
const actionNounAsPassive: Reshaping = (clause, word, lexicon) => {
  const noun = word === 'なる' ? clause.arguments.findLast(({ role }) => role === 'に' || role === 'と') : word === 'だ' ? argumentOf(clause, 'predicate') : undefined;
  const entries = modifiersOf(noun?.value ?? clause).length === 0 ? verbOf(noun, lexicon) : undefined;
  const verb = usualSense(entries ?? []);
  if (!noun || !has(verb, 'schedule') && !(word === 'なる' && has(verb, 'change') && has(verb, 'tr'))) return undefined;
  remove(clause, noun);
  if (has(verb, 'tr')) clause.operators.unshift(word === 'だ' ? 'resultative' : 'passive');
  return entries;
};

/** 明日は出張です, 午後は会議です: the noun tells what someone does or has at that time. */
const nounAsOccupation: Reshaping = (clause, word, lexicon) => {
  const noun = word === 'だ' ? clause.arguments.find(({ role, marks }) => role === 'predicate' || (role === '中' && marks.includes('predicate'))) : undefined;
  if (noun?.value.kind !== 'noun') return undefined;
  const subjects = clause.arguments.filter(({ role }) => role === OPEN || role === 'が');
  const isDay = ({ value }: Argument): boolean => isA(value, 'time') && !isA(value, 'period');
  if (!subjects.every((subject) => isDay(subject) || isA(subject.value, 'person'))) return undefined;
  const spelt = [...noun.value.modifiers.map((part) => (part.type === 'compound' && 'word' in part.value ? part.value.word : '?')), noun.value.word];
  const entries = lexicon.lookup(`${spelt.join('')}${noun.postposition?.word ?? ''}だ`, 'v');
  const ill = isA(noun.value, 'illness') && noun.value.word !== '病気' || isA(noun.value, 'illness') && noun.value.modifiers.length > 0;
  const appointment = (ill && subjects.some((subject) => !isDay(subject))) || (['meeting', 'study', 'trip'].some((name) => isA(noun.value, name)) && subjects.length > 0);
  if (entries.length === 0 && !appointment) return undefined;
  for (const subject of subjects) subject.role = isDay(subject) ? 'time' : entries.length > 0 ? 'が' : 'は';
  if (entries.length > 0) remove(clause, noun);
  else noun.role = 'が';
  return entries.length > 0 ? entries : lexicon.lookup('ある', 'v');
};

/** ご確認をお願いします asks the hearer to check; 変更をお願いしたい is the speaker's own wish. */
const actionNounAsRequest: Reshaping = (clause, word, lexicon) => {
  const begs = word === 'もらう' ? /^(?:can|want)/.test(clause.operators.join()) && !asksWh(clause) : word === 'くれる' && /request|imperative/.test(clause.operators.join());
  const noun = word === 'お願いする' || begs ? clause.arguments.findLast(({ role }) => role === 'を' || role === OPEN) : undefined;
  const entries = verbOf(noun, lexicon);
  if (!noun || !entries || isAnimateValue(argumentOf(clause, 'に')?.value ?? clause) || clause.operators.includes('past')) return undefined;
  const honorific = noun.value.kind === 'noun' && noun.value.honorific;
  if (begs && !has(usualSense(entries), 'speech')) return undefined;
  const own = !honorific && (has(usualSense(entries), 'schedule') || has(usualSense(entries), 'acquire'));
  clause.arguments = clause.arguments.flatMap((other) => (other === noun ? objectsOf(noun) : [other]));
  clause.operators = [own ? (clause.question ? 'ask-leave' : 'want-politely') : clause.question ? 'ask-favour' : 'request'];
  clause.registers = ['polite'];
  clause.adverbs = clause.adverbs.filter((adverb) => adverb.word !== 'よろしく');
  return entries;
};

/** 集合は8時, 5時に解散です: with a time beside it, an action noun as predicate is its verb. */
const actionNounAsEvent: Reshaping = (clause, word, lexicon) => {
  const noun = word === 'だ' ? argumentOf(clause, 'predicate') : undefined;
  const timed = clause.arguments.some((other) => other !== noun && isA(other.value, 'time') && other.role !== 'が');
  const entries = noun && timed && modifiersOf(noun.value).every(({ type }) => type === 'of') ? verbOf(noun, lexicon) : undefined;
  const verb = usualSense(entries ?? []);
  if (!noun || !verb || !['motion', 'change', 'joint', 'schedule'].some((name) => has(verb, name))) return undefined;
  clause.arguments = clause.arguments.flatMap((other) => (other === noun ? objectsOf(noun) : [other]));
  clause.operators.push('scheduled');
  return entries;
};

/** 寒くなる, きれいにする: the adjective is what something becomes. */
const adjectiveAsResult: Reshaping = (clause, word, lexicon) => {
  if (word !== 'なる' && word !== 'する' && word !== '見える' && word !== '感じる' && word !== '思う') return undefined;
  const adverb = clause.adverbs.at(-1);
  const adjective = adverb && lexicon.usual(adverb.word.replace(/く$/, 'い').replace(/に$/, ''), 'adj');
  if (adverb && adjective && /[くに]$/.test(adverb.word) && !argumentOf(clause, 'manner') && !argumentOf(clause, 'に') && word !== '思う') {
    clause.adverbs.pop();
    clause.arguments.push({ role: 'manner', value: { kind: 'quality', word: adjective.word, entry: adjective, adverbs: adverb.adverbs, operators: [] }, marks: [] });
  }
  const result = clause.arguments.findLast(({ role }) => role === 'manner');
  if (result?.value.kind !== 'quality' || (word === 'する' && clause.arguments.at(-1) !== result)) return undefined;
  if (word === 'なる' || (word === 'する' && !argumentOf(clause, 'を'))) {
    remove(clause, result);
    clause.adverbs.push(...result.value.adverbs);
    clause.operators.unshift(...result.value.operators, ...(word === 'なる' ? ['become'] : []));
    Object.assign(clause, { word: result.value.word, romanised: result.value.romanised, entry: undefined, type: 'adjective' });
    return lexicon.lookup(result.value.word, 'adj');
  }
  result.role = 'predicate';
  return undefined;
};

/** 説明に伺う: an action noun before a verb of motion is its purpose. */
const actionNounAsErrand: Reshaping = (clause, word, lexicon) => {
  if (!has(lexicon.usual(word, 'v'), 'motion')) return undefined;
  const errand = clause.arguments.findLast(({ role, value }) => role === 'に' && !isA(value, 'concrete') && !isA(value, 'time') && !isA(value, 'event'));
  const entry = usualSense(verbOf(errand, lexicon) ?? []);
  if (!errand || !entry || modifiersOf(errand.value).length === 0 && has(entry, 'motion')) return undefined;
  remove(clause, errand);
  clause.linked.push({
    kind: 'clause', type: 'verb', word: entry.word, entry, operators: [], registers: [], question: false, link: 'errand',
    arguments: objectsOf(errand), adverbs: [], linked: [], text: '',
  });
  return undefined;
};

/** 彼に手伝ってもらう is 彼が手伝ってくれる, seen from the one who gains. */
const receivingAsGiving: Reshaping = (clause, word, _, [sense]) => {
  if (!clause.operators.some((operator) => operator === 'receive' || operator === 'appreciate' || operator.startsWith('want-other'))) return undefined;
  // 来ていただければ: in a condition or the past, "can" is only polite.
  const able = clause.operators.indexOf('receive') + 1;
  if (able > 0 && clause.operators[able] === 'can' && (clause.link !== 'main' || clause.operators.length > able + 1)) clause.operators.splice(able, 1);
  const doer = clause.arguments.find(({ role, value }) => (role === 'に' || role === 'から') && isAnimateValue(value));
  const gainer = clause.arguments.find(({ role, value }) => (role === 'が' || role === OPEN) && isAnimateValue(value));
  const served = sense?.enFrame.includes('の=') ? 'の' : has(sense, 'tr') && !argumentOf(clause, 'を') && !argumentOf(clause, 'quote') ? 'を' : 'beneficiary';
  if (gainer) gainer.role = doer && clause.operators.includes('receive') ? served : 'beneficiary';
  // 先生に見てもらいなさい asks the hearer to have it done.
  if (doer && /^receive,(?:imperative|request|volitional|had-better|should)/.test(clause.operators.join())) {
    clause.operators[0] = 'causative';
    if (gainer) gainer.role = 'が';
    return undefined;
  }
  if (doer) doer.role = 'が';
  // 髪を切ってもらった: with no one named, it is something one has done.
  const told = clause.operators[0] === 'receive' && !clause.question && (clause.link === 'main' || clause.operators.includes('past')) && !/いただ|頂/.test(clause.text.slice(-12));
  if (!doer && told) {
    clause.operators[0] = argumentOf(clause, 'を') || word.includes('を ') ? 'have-done' : 'passive';
    if (gainer) gainer.role = 'が';
  }
  return undefined;
};

/** 3時でもいいですか, こちらで構いません: what one can do with is the subject of the verdict. */
const optionAsSubject: Reshaping = (clause, _, lexicon, senses) => {
  if (!senses.some((entry) => has(entry, 'accepts') || entry.word === '足りる')) return undefined;
  const option = clause.arguments.findLast(({ role, marks, value }) => role === 'で' || marks.includes('で') || (role === OPEN && (marks.includes('でも') || (value.kind === 'noun' && value.word.endsWith('でも')))));
  if (!option || argumentOf(clause, 'が')) return undefined;
  const also = option.marks.includes('でも') || option.marks.includes('も');
  // 欠席でも構いません gives leave to be absent.
  const deed = modifiersOf(option.value).length === 0 && isA(option.value, 'activity') && option.marks.includes('でも') ? verbOf(option, lexicon) : undefined;
  if (deed) {
    remove(clause, option);
    clause.operators = ['may'];
    return deed;
  }
  for (const topic of clause.arguments) {
    if (topic.role === OPEN && topic !== option && isA(topic.value, 'person') && !isA(option.value, 'time')) topic.role = 'beneficiary';
    if (topic.role === OPEN && topic !== option && !isAnimateValue(topic.value) && !isA(topic.value, 'time')) topic.role = 'concerning';
  }
  if (option.postposition) return undefined;
  Object.assign(option, { role: 'が', marks: [...(also && !clause.question ? ['も'] : []), 'option'] });
  return undefined;
};

/** 話し合うのが目的です is "the purpose is to talk". */
const clauseAsComplement: Reshaping = (clause, word) => {
  const content = argumentOf(clause, 'が');
  const noun = word === 'だ' ? argumentOf(clause, 'predicate') : undefined;
  if (content?.value.kind !== 'clause' || noun?.value.kind !== 'noun' || !isA(noun.value, 'abstract')) return undefined;
  Object.assign(noun, { role: 'が', marks: ['topic'] });
  content.role = 'predicate';
  return undefined;
};

/** 大阪の出身です, 大阪出身です */
const originAsSource: Reshaping = (clause, word, lexicon) => {
  const noun = word === 'だ' ? argumentOf(clause, 'predicate') : undefined;
  const [place] = noun?.value.kind === 'noun' && /^(?:出身|生まれ)$/.test(noun.value.word) ? noun.value.modifiers : [];
  if (!noun || !place || !('value' in place)) return undefined;
  Object.assign(noun, { role: 'から', value: place.value });
  return lexicon.lookup('出身だ', 'v');
};

/** 反対する人もいる is "some people object". */
const existenceAsQuantifier: Reshaping = (clause, word, lexicon) => {
  const [only, ...others] = clause.arguments;
  const modifier = only?.value.kind === 'noun' && only.marks.includes('も') ? only.value.modifiers.at(-1) : undefined;
  const entry = lexicon.usual('一部の', 'det');
  if (word !== 'いる' || !only || others.length > 0 || modifier?.type !== 'relative' || !entry || clause.operators.includes('not')) return undefined;
  const gap = modifier.clause.arguments.find(({ value }) => value.kind === 'gap');
  if (!gap || !modifier.clause.entry || !['が', 'は'].includes(gap.role)) return undefined;
  modifiersOf(only.value).splice(-1, 1, { type: 'determiner', entry });
  gap.value = only.value;
  const { type, arguments: parts, adverbs, linked, operators } = modifier.clause;
  const tense = clause.operators.filter((operator) => !operators.includes(operator));
  Object.assign(clause, { type, arguments: parts, operators: [...operators, ...tense], adverbs: [...clause.adverbs, ...adverbs], linked: [...clause.linked, ...linked] });
  // 人もいれば… only sets two groups side by side.
  if (clause.link === 'if') clause.link = 'and';
  return [modifier.clause.entry];
};

/** ご案内が可能です is "we can show you round". */
const actionNounAsAbility: Reshaping = (clause, word, lexicon) => {
  const noun = word === '可能' ? clause.arguments.findLast(({ role }) => role === 'が' || role === OPEN) : undefined;
  const entries = noun?.value.kind === 'noun' && noun.value.honorific ? verbOf(noun, lexicon) : undefined;
  if (!noun || !entries) return undefined;
  clause.arguments = clause.arguments.flatMap((other) => (other === noun ? objectsOf(noun) : [other]));
  clause.operators.unshift('can');
  if (has(usualSense(entries), 'social')) clause.registers.push('humble');
  return entries;
};

/** 机に置いてある only says where it is. */
const placingAsExistence: Reshaping = (clause, word, lexicon) => {
  if (word !== '置く' || clause.operators[0] !== 'resultative') return undefined;
  clause.operators.shift();
  for (const argument of clause.arguments) if (argument.role === 'を') argument.role = 'が';
  return lexicon.lookup('ある', 'v');
};

const AMOUNTS = new Map([['多い', 'たくさん'], ['少ない', 'わずかしか']]);

/** 日本は山が多い is "Japan has a lot of mountains". */
const amountAsExistence: Reshaping = (clause, word, lexicon) => {
  const entry = lexicon.usual(AMOUNTS.get(word) ?? '', 'det');
  const counted = argumentOf(clause, 'が') ?? clause.arguments.findLast(({ role }) => role === OPEN);
  const graded = clause.arguments.some(({ role, marks }) => role === 'より' || marks.includes('の方')) || clause.linked.some(({ link }) => link === 'than') || clause.operators.includes('become');
  if (!entry || counted?.value.kind !== 'noun' || counted.value.entry?.pos !== 'n' || isA(counted.value, 'quantity') || graded) return undefined;
  const excess = clause.operators[0] === 'too' ? lexicon.usual(`${word.slice(0, -1)}すぎる`, 'det') : undefined;
  if (excess) clause.operators.shift();
  counted.value.modifiers.push({ type: 'determiner', entry: excess ?? entry });
  Object.assign(counted, { role: 'が', marks: [] });
  clause.adverbs = clause.adverbs.filter((adverb) => !has(adverb.entry, 'degree'));
  return lexicon.lookup('ある', 'v');
};

export function reshape(clause: Clause, entries: readonly Entry[], lexicon: Lexicon): readonly Entry[] {
  const usual = usualSense(entries);
  const word = usual?.plain || (usual?.word ?? clause.word);
  for (const reshaping of [receivingAsGiving, optionAsSubject, nounAsOccupation, actionNounAsRequest, amountAsExistence, clauseAsComplement, originAsSource, existenceAsQuantifier, actionNounAsAbility, placingAsExistence, actionNounAsErrand, actionNounAsPassive, actionNounAsEvent, adjectiveAsResult]) {
    const real = reshaping(clause, word, lexicon, entries);
    if (real) return real;
  }
  return entries;
}
