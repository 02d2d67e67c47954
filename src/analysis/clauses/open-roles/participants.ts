import { governs, has } from '../../../lexicon/entry.js';
import type { Argument } from '../../../rqlf/source.js';
import { hasOperator } from '../../forms.js';
import { argumentOf, entryOfValue, isA, isAnimateValue, isAny, isNominalValue } from '../../traits.js';
import { isHumble, isMeasure, isTransitive, takesExperiencer, WANTS_AGENT } from '../roles.js';
import { type Candidate, type RoleRule, roleThatSelectsSense } from './candidate.js';

/* Who feels, who acts, and what is acted on. */

const GUESSES = ['seems', 'looks', 'hearsay'];

const isWilled = ({ clause }: Candidate): boolean => clause.operators.some((operator) => WANTS_AGENT.has(operator));

function lacksObject(candidate: Candidate): boolean {
  const { clause, entries, free } = candidate;
  const takesObject =
    isWilled(candidate) ||
    clause.operators.includes('receive') ||
    clause.operators[0] === 'causative' ||
    !free('が') ||
    entries.some((entry) => has(entry, 'tr'));
  return clause.type === 'verb' && isTransitive(clause, entries) && takesObject && free('を') && free('quote');
}

export const feelingRole: RoleRule = ({ value, marks, clause, usual, later, animate, free, is }) => {
  if (!takesExperiencer(usual)) {
    // それは心配です: what someone feels about is not the one who feels.
    const isCause = clause.type === 'adjective' && !animate && is('emotion') && !is('thing');
    return isCause && governs(usual, 'に') && free('に') ? 'に' : undefined;
  }
  if (!free('が')) return !animate && value.kind === 'noun' ? 'concerning' : 'は';
  const isKnown =
    value.kind === 'person' ? value.person !== 3 || marks.length > 0 : value.kind === 'name' && marks.length > 0;
  // 夫は好きみたいです: one guesses at the feelings of others.
  const isGuessedAt = isA(value, 'person') && hasOperator(clause, ...GUESSES);
  return free('は') && animate && (later.length > 0 || isKnown || isGuessedAt) ? 'は' : 'が';
};

export const thingRole: RoleRule = (candidate) => {
  const { clause, later, animate, free, is } = candidate;
  // このプランは朝食が付いている
  if (is('comes-with') && !animate && !free('が') && free('に')) return 'に';
  // 店入ってて: a building is entered, and enters nothing.
  const isEntered = isA(candidate.value, 'building') && !candidate.isTopic && candidate.marks.length === 0;
  if (isEntered && is('motion') && !is('thing') && free('に')) return 'に';
  const selected = animate ? undefined : roleThatSelectsSense(candidate);
  if (selected) return selected;
  // 予想は当たった: a verb that is said of things takes one as its subject.
  const happens = is('thing') && !isWilled(candidate) && clause.operators[0] !== 'causative';
  return happens && free('が') && later.length === 0 ? 'が' : undefined;
};

/** 山本さんも誘おう: "let's" has no third person as its subject. */
function appeals({ value, marks, isTopic, clause: { operators, question }, is }: Candidate): boolean {
  if (operators.includes('volitional') || (isTopic && value.kind === 'noun' && operators.includes('imperative')))
    return true;
  const advises =
    operators.some((operator) => /^(?:had-better|should|want|may|request)/.test(operator)) ||
    (question && operators.join() === 'not');
  return marks.includes('も') && (operators[0] === 'causative' || (is('social') && advises));
}

export const personRole: RoleRule = (candidate) => {
  const { value, clause, entries, later, animate, free, is } = candidate;
  if (!animate || (isA(value, 'food') && is('consume') && free('を'))) return animate ? 'を' : undefined;
  // あなたは趣味とかありますか: the later noun is what there is.
  const isHad = ({ value: other }: Argument): boolean =>
    isNominalValue(other) && !isAny(other, 'place', 'quantifier') && !isMeasure(other);
  if (is('existential') && !isA(value, 'indefinite') && free('は') && later.some(isHad)) return 'は';
  // 動物は飼っていますか, メンバー変えて: an animal or a noun with no particle at all is what the verb still lacks.
  const isPlainNoun = entryOfValue(value)?.pos === 'n' && !isAny(value, 'kin', 'speaker') && later.length === 0;
  const isBare = candidate.marks.every((mark) => mark === 'など') && clause.arguments.at(-1) === candidate.argument;
  const isKept =
    !isA(value, 'agent') && ((is('consume') && !isA(value, 'mammal')) || is('possess') || is('acquire') || is('keeps'));
  if (isPlainNoun && (isBare || isKept) && is('obj') && lacksObject(candidate) && !is('speech')) return 'を';
  // サークル入ってますか
  if (isPlainNoun && isA(value, 'joined') && (is('motion') || governs(candidate.usual, 'に')) && free('に'))
    return 'に';
  const isParty = isA(value, 'quantifier') || (value.kind === 'person' && value.person < 3);
  // 部下も参加させます
  const isCaused = clause.operators[0] === 'causative' && !isParty && !candidate.isTopic && free('を') && free('に');
  if (isCaused && candidate.later.length === 0 && candidate.marks.length > 0) return 'を';
  // その方は存じません: a humble verb has the speaker's side as its subject.
  const isHonoured = isHumble(clause, entries) && value.kind === 'noun' && has(value.entry, 'light');
  if (lacksObject(candidate) && (isHonoured || (appeals(candidate) && clause.link === 'main' && !isParty))) return 'を';
  return free('が') ? 'が' : undefined;
};

export const motionRole: RoleRule = ({ value, isTopic, clause, usual, free, is }) => {
  if (!is('motion')) return undefined;
  const hasGoal = !governs(usual, 'に') || !free('time') || !free('に');
  if (isA(value, 'vehicle') && !is('tr') && free('が') && hasGoal) return 'が';
  const isGoal = isAny(value, 'place', 'meeting', 'trip', 'work', 'sport', 'joined') && !isA(value, 'route');
  // それも行きました
  if (is('goes') && !is('thing') && free('に') && free('へ') && isA(value, 'points')) return 'に';
  const isVisited = !isTopic || clause.question || !is('tr');
  return isGoal && free('に') && free('へ') && !is('thing') && isVisited ? 'に' : undefined;
};

export const objectRole: RoleRule = (candidate) => {
  const { value, clause, usual, later, animate, free, is } = candidate;
  if (lacksObject(candidate) && !(is('thing') && free('が') && !isWilled(candidate))) {
    // お土産、何買った？: the first noun tells what for.
    if (!animate && later.some((other) => isA(other.value, 'wh') && !isAnimateValue(other.value))) return 'beneficiary';
    if (later[0] && free('が') && !isAnimateValue(later[0].value)) return 'が';
    const subject = argumentOf(clause, 'が');
    return animate && subject && !isAnimateValue(subject.value) ? 'は' : 'を';
  }
  const isAbout = !isA(value, 'concrete') || is('emotion') || is('personal');
  const isMatter = clause.type === 'verb' && !animate && isAbout && clause.operators[0] !== 'passive';
  const isPlace = ['schedule', 'thing', 'exist', 'motion'].some((name) => is(name));
  return isMatter && governs(usual, 'に') && free('に') && !isPlace ? 'に' : undefined;
};
