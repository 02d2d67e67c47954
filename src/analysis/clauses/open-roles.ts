import { type Entry, governs, has } from '../../lexicon/entry.js';
import type { Argument, Clause, Constituent } from '../../rqlf/source.js';
import { isHumble, isMeasure, isTransitive, needsAgent, OPEN, takesExperiencer, WANTS_AGENT } from './roles.js';
import { fittingSense } from './senses.js';
import { argumentOf, entryOfValue, isA, isAnimateValue, modifiersOf } from '../traits.js';

/* The role of a phrase whose particle is hidden or dropped. */

/** 店は開いている: a sense that names the noun's class tells its role. */
function roleThatSelectsSense(argument: Argument, clause: Clause, entries: readonly Entry[]): string | undefined {
  if (clause.type !== 'verb' || clause.operators[0] === 'passive') return undefined;
  const roles = needsAgent(clause) ? ['を', 'に'] : ['が', 'を', 'に'];
  const lacksObject = !argumentOf(clause, 'を') && has(entries[0], 'tr') && !has(entries[0], 'motion');
  return roles
    .filter((role) => !argumentOf(clause, role) && !(role === 'に' && (lacksObject || clause.word === 'する')))
    .find((role) => {
      const tried = {
        ...clause,
        arguments: clause.arguments.map((other) => (other === argument ? { ...other, role } : other)),
      };
      const sense = fittingSense(entries, { clause: tried });
      const describesThing =
        role === 'が' &&
        sense?.when.includes('ている') &&
        (has(sense, 'thing') || has(sense, 'exist')) &&
        !has(sense, 'whereabouts');
      return describesThing || sense?.when.some((condition) => condition.startsWith(`${role}:`));
    });
}

/** 今年は5月3日です: the year is not the day, but tells when that holds. */
function framesDate(value: Constituent, clause: Clause): boolean {
  const told = argumentOf(clause, 'predicate')?.value;
  if (value.kind !== 'time' || told?.kind !== 'time') return false;
  const { hour, day, weekday } = told.time;
  const isLonger =
    ['week', 'month', 'year'].includes(value.time.relative?.unit ?? '') && Object.keys(value.time).length === 1;
  return hour !== undefined || (isLonger && (day ?? weekday) !== undefined);
}

export function openRole(
  argument: Argument,
  clause: Clause,
  entries: readonly Entry[],
  usual: Entry | undefined,
): string {
  const { value, marks } = argument;
  const free = (role: string): boolean => !argumentOf(clause, role);
  const following = clause.arguments.slice(clause.arguments.indexOf(argument) + 1).filter(({ role }) => role === OPEN);
  const marked = marks.length > 0;
  const asksHow = [...clause.adverbs, ...clause.arguments.map((other) => other.value)].some((other) =>
    isA(other, 'asks-how'),
  );
  const isMatter = asksHow && marks.includes('topic') && !isAnimateValue(value) && value.kind !== 'time';
  // 夕食は和食はいかがですか proposes the second.
  if (isMatter && clause.type === 'copula' && following.some((other) => !isA(other.value, 'time'))) return 'concerning';
  // 日付はどうしますか
  if (
    isMatter &&
    (usual?.plain || usual?.word) === 'する' &&
    free('を') &&
    following.length === 0 &&
    !isA(value, 'day')
  )
    return 'を';
  if (marks.includes('ほど') && clause.type === 'adjective' && !isMeasure(value)) return 'extent';
  const timeLike = value.kind === 'time' || (isA(value, 'time') && !isMeasure(value) && value.kind !== 'adverb');
  // In 場所は明日連絡します the day competes for no role.
  const later = following.filter((other) => timeLike || !(other.value.kind === 'time' || isMeasure(other.value)));
  if (timeLike) {
    // 月末は避ける, 夏休みはいつ取る
    if (
      marks.includes('topic') &&
      !marks.includes('なら') &&
      roleThatSelectsSense(argument, clause, entries) === 'を' &&
      later.every((other) => isA(other.value, 'wh'))
    )
      return 'を';
    if (marks.includes('なら') && clause.type !== 'copula' && !has(usual, 'evaluation')) return 'time';
    const alone = free('が') && free('は') && !later.some((other) => other.value.kind !== 'time');
    const stative = clause.type !== 'verb' && !has(usual, 'emotion') && !has(usual, 'sensation');
    if (
      has(usual, 'existential') &&
      alone &&
      value.kind === 'noun' &&
      later.length === 0 &&
      value.modifiers.every((modifier) => modifier.type !== 'determiner' || !has(modifier.entry, 'def'))
    )
      return 'が';
    // 検診の日は変えられない
    const isMoved =
      has(usual, 'obj') && (has(usual, 'change') || has(usual, 'schedule')) && free('を') && later.length === 0;
    if (isMoved && value.kind === 'noun' && value.modifiers.some(({ type }) => type === 'of' || type === 'relative'))
      return 'を';
    // 日にちは決まった
    const isSettled = has(usual, 'gets-fixed') && has(usual, 'thing') && has(usual, 'schedule');
    if (isSettled && alone && marked && value.kind === 'noun') return 'が';
    // 夏は終わった
    if (
      isA(value, 'season') &&
      alone &&
      marked &&
      has(usual, 'thing') &&
      has(usual, 'result') &&
      clause.arguments.length === 1
    )
      return 'が';
    if (clause.type === 'copula' && alone && marked && later.length === 0)
      return framesDate(value, clause) ? 'time' : 'が';
    if (stative && alone && marked && later.length === 0 && has(usual, 'evaluation')) return 'が';
    if (
      value.kind !== 'noun' ||
      has(value.entry, 'day') ||
      has(value.entry, 'season') ||
      has(value.entry, 'wh') ||
      !alone
    )
      return 'time';
    if (clause.type === 'verb' && !free('を') && !has(usual, 'thing') && isA(value, 'period')) return 'time';
    if (marks.length === 0 && clause.type === 'verb' && !has(usual, 'thing') && !has(usual, 'tr')) return 'time';
    if (
      modifiersOf(value).some(({ type }) => type === 'determiner') &&
      !has(usual, 'thing') &&
      !(has(usual, 'obj') && free('を'))
    )
      return 'time';
  }
  // 外は寒い: a place is where it is cold.
  if (
    isA(value, 'locative') &&
    !isA(value, 'speaker') &&
    !isA(value, 'wh') &&
    clause.type !== 'copula' &&
    !has(usual, 'existential')
  ) {
    if (clause.type === 'verb' && !has(usual, 'thing') && (!has(usual, 'tr') || !free('を')))
      return governs(usual, 'に') || has(usual, 'motion') ? 'に' : 'で';
    if ((has(usual, 'sensation') || !free('が')) && free('で')) return 'で';
  }
  if (marks.includes('でも') && isA(value, 'weather')) return 'time';
  if (
    (isA(value, 'price') || (isA(value, 'period') && has(usual, 'acquire') && later.length === 0)) &&
    isMeasure(value) &&
    clause.type === 'verb' &&
    free('を') &&
    has(usual, 'tr')
  )
    return 'を';
  // 5部あります
  if (
    isMeasure(value) &&
    (!isA(value, 'period') || !clause.arguments.some(({ role, value: other }) => role === OPEN && other !== value)) &&
    free('が') &&
    later.length === 0 &&
    (has(usual, 'existential') || clause.operators[0] === 'resultative')
  )
    return 'が';
  // ベルリンは朝の9時です
  const told = argumentOf(clause, 'predicate')?.value;
  if (
    (isA(value, 'region') || isA(value, 'locative')) &&
    told &&
    (isA(told, 'asks-hour') || (told.kind === 'time' && told.time.hour !== undefined))
  )
    return 'で';
  if (isA(value, 'speaker') && clause.type === 'verb' && marks.includes('topic') && free('が') && !has(usual, 'thing'))
    return 'が';
  if (isMeasure(value) && (clause.type === 'verb' || !marks.includes('topic'))) return 'extent';
  // An unknown word in katakana before は is most often somebody's name.
  const animate =
    isAnimateValue(value) ||
    (value.kind === 'noun' &&
      !value.entry &&
      /^[ァ-ヺー]+$/.test(value.word) &&
      marks.includes('topic') &&
      (!free('を') || !free('quote')));
  // どのくらい時間がかかる: a bare question word of amount is no subject.
  if (
    has(entryOfValue(value), 'wh') &&
    has(entryOfValue(value), 'quantifier') &&
    clause.type === 'verb' &&
    (!free('が') || !(has(usual, 'thing') || has(usual, 'tr') || has(usual, 'existential')))
  )
    return 'extent';
  // それは心配です: what someone feels about is not the one who feels.
  if (
    clause.type === 'adjective' &&
    !animate &&
    has(usual, 'emotion') &&
    !has(usual, 'thing') &&
    !takesExperiencer(usual) &&
    governs(usual, 'に') &&
    free('に')
  )
    return 'に';
  if (takesExperiencer(usual) && !animate && !free('が') && value.kind === 'noun') return 'concerning';
  if (takesExperiencer(usual))
    return free('は') &&
      animate &&
      (!free('が') ||
        later.length > 0 ||
        (value.kind === 'person' && value.person !== 3) ||
        ((value.kind === 'person' || value.kind === 'name') && marked))
      ? 'は'
      : free('が')
        ? 'が'
        : 'は';
  if (usual?.word === 'なる' && free('が') && asksHow) return 'が';
  // このプランは朝食が付いている
  if (has(usual, 'comes-with') && !animate && !free('が') && free('に')) return 'に';
  const selected = animate ? undefined : roleThatSelectsSense(argument, clause, entries);
  if (selected) return selected;
  const willed = clause.operators.some((operator) => WANTS_AGENT.has(operator));
  // 予想は当たった: a verb that is said of things takes one as its subject.
  if (has(usual, 'thing') && free('が') && !willed && clause.operators[0] !== 'causative' && later.length === 0)
    return 'が';
  const takesObject =
    willed ||
    clause.operators.includes('receive') ||
    !free('が') ||
    entries.some((entry) => has(entry, 'tr')) ||
    clause.operators[0] === 'causative';
  const transitive =
    clause.type === 'verb' && isTransitive(clause, entries) && takesObject && free('を') && free('quote');
  // 山本さんも誘おう: "let's" has no third person as its subject.
  const advised =
    marks.includes('も') &&
    has(usual, 'social') &&
    clause.operators.some((operator) => /^(?:had-better|should|want|may|request)/.test(operator));
  const appeals =
    advised ||
    (marks.includes('も') && clause.operators[0] === 'causative') ||
    (marks.includes('も') && has(usual, 'social') && clause.question && clause.operators.join() === 'not') ||
    clause.operators.includes('volitional') ||
    (marks.includes('topic') && value.kind === 'noun' && clause.operators.includes('imperative'));
  if (
    animate &&
    transitive &&
    appeals &&
    clause.link === 'main' &&
    !isA(value, 'quantifier') &&
    !(value.kind === 'person' && value.person < 3)
  )
    return 'を';
  // その方は存じません: a humble verb has the speaker's side as its subject.
  if (animate && transitive && isHumble(clause, entries) && value.kind === 'noun' && has(value.entry, 'light'))
    return 'を';
  if (
    (animate || (isA(value, 'vehicle') && has(usual, 'motion') && !has(usual, 'tr'))) &&
    free('が') &&
    (animate || !governs(usual, 'に') || !free('time') || !free('に'))
  )
    return 'が';
  if (
    has(usual, 'motion') &&
    (isA(value, 'place') || isA(value, 'meeting') || isA(value, 'trip')) &&
    free('に') &&
    free('へ') &&
    !has(usual, 'thing') &&
    !isA(value, 'route') &&
    (!marks.includes('topic') || clause.question)
  )
    return 'に';
  if (
    transitive &&
    !(has(usual, 'thing') && free('が') && !clause.operators.some((operator) => WANTS_AGENT.has(operator)))
  ) {
    // お土産、何買った？: the first noun tells what for.
    if (!animate && later.some((other) => isA(other.value, 'wh') && !isAnimateValue(other.value))) return 'beneficiary';
    return later.length > 0 && free('が') && !isAnimateValue(later[0]?.value ?? value)
      ? 'が'
      : animate && !free('が') && !isAnimateValue(argumentOf(clause, 'が')?.value ?? value)
        ? 'は'
        : 'を';
  }
  if (
    clause.type === 'verb' &&
    !animate &&
    governs(usual, 'に') &&
    free('に') &&
    !has(usual, 'schedule') &&
    !has(usual, 'thing') &&
    !has(usual, 'exist') &&
    !has(usual, 'motion') &&
    clause.operators[0] !== 'passive' &&
    !isA(value, 'concrete')
  )
    return 'に';
  return free('が') && !(later.length > 0 && !animate && clause.type !== 'copula') ? 'が' : 'は';
}
