import { type Entry, has } from '../../../lexicon/entry.js';
import type { Argument, Clause } from '../../../rqlf/source.js';
import { isKatakana } from '../../sentences.js';
import { argumentOf, entryOfValue, isA, isAnimateValue, isAny } from '../../traits.js';
import { isMeasure, mayBeProduct, OPEN, takesExperiencer } from '../roles.js';
import type { Candidate, RoleRule } from './candidate.js';
import { amountRole, meansRole, placeRole } from './circumstances.js';
import { feelingRole, motionRole, objectRole, personRole, thingRole } from './participants.js';
import { isTimeLike, timeRole } from './times.js';

/* The role of a phrase whose particle is hidden or dropped. */

const markedRole: RoleRule = ({ value, marks, isTopic, clause, usual, free, is }) => {
  if (marks.includes('ほど') && clause.type === 'adjective' && !isMeasure(value)) return 'extent';
  if (isA(value, 'form-label') && is('gets-fixed') && free('が') && value.kind === 'coordination') return 'が';
  // 魚料理でしたら、寿司の宿がございます: the case owns nothing.
  if (marks.includes('なら') && is('existential') && !free('が') && !isAnimateValue(value) && !isA(value, 'time')) {
    if (value.kind === 'name') return free('に') ? 'に' : 'で';
    if (value.kind === 'noun' && value.entry?.pos === 'n' && !isA(value, 'building')) return 'concerning';
  }
  // 自分は行きません
  if (value.kind === 'person' && value.reflexive && marks.length > 0 && !marks.includes('でも') && free('が'))
    return takesExperiencer(usual) ? 'は' : 'が';
  // 学生ですと食べ放題が人気です
  const isCase = marks.includes('なら') && value.kind === 'noun' && isA(value, 'person');
  if (isCase && !free('が') && !takesExperiencer(usual)) return 'concerning';
  return isA(value, 'speaker') && clause.type === 'verb' && isTopic && free('が') && !is('thing') ? 'が' : undefined;
};

/** 北海道ですと蟹を楽しめます, その予算なら泊まれます: the case is where or with what, and does nothing itself. */
const caseRole: RoleRule = ({ value, marks, clause, animate, free, is }) => {
  if (!marks.includes('なら') || animate || isA(value, 'time') || clause.type !== 'verb' || is('thing'))
    return undefined;
  if (isA(value, 'terms') && !free('が')) return 'で';
  const isOffered = clause.operators.includes('can') && (!free('を') || !free('に') || !free('が'));
  const isSetting = isAny(value, 'place', 'money', 'plan', 'locative', 'own-side');
  return isOffered && isSetting ? 'で' : undefined;
};

/** What どう asks about. */
const matterRole: RoleRule = ({ value, isTopic, clause, usual, later, animate, free }) => {
  const parts = [...clause.adverbs, ...clause.arguments.map((other) => other.value)];
  if (!parts.some((other) => isA(other, 'asks-how')) || value.kind === 'time' || isA(value, 'day')) return undefined;
  const word = usual?.plain || usual?.word;
  if (word === 'なる' && free('が')) return 'が';
  if (!isTopic || animate) return undefined;
  // 夕食は和食はいかがですか proposes the second.
  if (clause.type === 'copula' && later.some((other) => !isA(other.value, 'time'))) return 'concerning';
  return word === 'する' && free('を') && later.length === 0 ? 'を' : undefined;
};

/** 夕食は外食します, 部屋はのんびりしたい: the thing does none of it. */
const settingRole: RoleRule = ({ value, isTopic, clause, is }) => {
  const isSetting = isAny(value, 'meal', 'bookable', 'trip') && value.kind === 'noun';
  // 東北はどの辺りに行きますか
  if (isTopic && isA(value, 'region') && is('motion') && argumentOf(clause, 'に') && !is('thing')) return 'で';
  const acts = ['consume', 'action', 'motion'].some((name) => is(name)) && !is('thing') && !is('state');
  return isTopic && isSetting && acts && !clause.operators[0]?.startsWith('passive') ? 'concerning' : undefined;
};

const HUMAN_ACTS = [
  'consume',
  'think',
  'speech',
  'perceive',
  'acquire',
  'create',
  'give',
  'emotion',
  'schedule',
  'joint',
  'personal',
];

/** キャンプ、日程を決めないと: only people and what they run do such things, so any other noun names the matter. */
const bystanderRole: RoleRule = ({ value, clause, animate, is }) => {
  const isActive = clause.type === 'verb' && !/^(?:passive|resultative|easy|hard)/.test(clause.operators[0] ?? '');
  const mayAct = isAny(value, 'place', 'machine', 'vehicle', 'document', 'classifier', 'quantifier');
  const isThing = entryOfValue(value)?.pos === 'n' && !animate && !mayAct;
  return isActive && isThing && HUMAN_ACTS.some((name) => is(name)) && !is('thing') ? 'concerning' : undefined;
};

/** The first that answers decides. */
const RULES = [
  caseRole,
  markedRole,
  meansRole,
  matterRole,
  timeRole,
  placeRole,
  amountRole,
  feelingRole,
  thingRole,
  personRole,
  motionRole,
  objectRole,
  settingRole,
  bystanderRole,
];

export function openRole(
  argument: Argument,
  clause: Clause,
  entries: readonly Entry[],
  usual: Entry | undefined,
): string {
  const { value, marks } = argument;
  const free = (role: string): boolean => !argumentOf(clause, role);
  const is = (...traits: string[]): boolean => traits.every((trait) => has(usual, trait));
  const isTopic = marks.includes('topic');
  // In 場所は明日連絡します the day competes for no role.
  const later = clause.arguments
    .slice(clause.arguments.indexOf(argument) + 1)
    .filter(
      (other) => other.role === OPEN && (isTimeLike(value) || !(other.value.kind === 'time' || isMeasure(other.value))),
    );
  // An unknown word in katakana before は is most often somebody's name.
  const isForeign = value.kind === 'noun' && !value.entry && isKatakana(value.word);
  const hasObject = !free('を') || !free('quote') || later.length > 0;
  const isGoods = mayBeProduct(value) && !hasObject && (takesExperiencer(usual) || is('consume') || is('acquire'));
  const animate = (isAnimateValue(value) && !isGoods) || (isForeign && isTopic && (!free('を') || !free('quote')));
  const candidate: Candidate = { argument, value, marks, clause, entries, usual, later, animate, isTopic, free, is };
  for (const rule of RULES) {
    const role = rule(candidate);
    if (role) return role;
  }
  return free('が') && !(later.length > 0 && !animate && clause.type !== 'copula') ? 'が' : 'は';
}
