import { type Entry, frameSlots, governs, has, hasAny } from '../../lexicon/entry.js';
import type { Clause, Gap, Nominal, Person } from '../../rqlf/source.js';
import { isTransitive, takesExperiencer } from '../clauses/roles.js';
import { argumentOf, entryOfValue, isA, isAnimateValue, isAny } from '../traits.js';

/** Classes of noun whose content a clause can state: the plan to go, the fact that he went. */
const CONTENT_CLASSES = ['idea', 'plan', 'feeling', 'story', 'rule', 'attribute', 'state', 'sound', 'activity'];

const HANDLING = ['acquire', 'possess', 'give', 'create'];
/** Abstract nouns that an adjective's clause describes: 納期が短い案件. */
const HAVE_PROPERTIES = ['event', 'bookable', 'activity', 'plan', 'field'];

const NEVER_OBJECTS = ['attribute', 'feeling', 'rule', 'state', 'never-object'];

/** The clause tells what is possible at a place or under a plan. */
const isOffered = (clause: Clause, head: Nominal): boolean =>
  ['can', 'easy'].includes(clause.operators[0] ?? '') &&
  !argumentOf(clause, 'が') &&
  isAny(head, 'place', 'plan', 'meal', 'food') &&
  clause.type === 'verb' &&
  !has(clause.entry, 'thing');

/** 荷物を預かってくれる宿, 朝食を提供している店: the place does it for its guests. */
const serves = (clause: Clause, head: Nominal, usual: Entry | undefined): boolean =>
  isAny(head, 'place', 'organisation', 'vehicle') &&
  !clause.operators.includes('past') &&
  (clause.operators[0] === 'for-me' ||
    (has(usual, 'provides') && !!argumentOf(clause, 'を') && /^(?:progressive)?$/.test(clause.operators.join())));

/** The role that the modified noun plays in the clause; none if the clause states its content. */
function gapRole(
  clause: Clause,
  head: Nominal,
  entries: readonly Entry[],
  usual: Entry | undefined,
): string | undefined {
  const free = (role: string): boolean => !argumentOf(clause, role);
  const animate = isAnimateValue(head);
  // 行った記憶, 続かない予感: unless the clause gets or gives it, it says what it is of.
  const isHandled = free('を') && isTransitive(clause, entries) && hasAny(usual, ...HANDLING);
  if (isA(head, 'takes-content') && clause.type === 'verb' && !isHandled) return undefined;
  // はまっている趣味: a thing has no feelings.
  const isFelt = hasAny(usual, 'emotion', 'personal') && !hasAny(usual, 'thing', 'tr');
  if (
    isFelt &&
    clause.type === 'verb' &&
    (clause.operators[0] === 'progressive' || isA(head, 'light')) &&
    !animate &&
    governs(usual, 'に') &&
    free('に') &&
    !isAny(head, 'time', 'explains')
  )
    return 'に';
  if (clause.type !== 'verb' || takesExperiencer(usual)) {
    if (
      takesExperiencer(usual) &&
      free('は') &&
      isAnimateValue(argumentOf(clause, 'が')?.value ?? clause) &&
      (!isA(head, 'person') || argumentOf(clause, 'が')?.value.kind === 'person')
    ) {
      (argumentOf(clause, 'が') as { role: string }).role = 'は';
    }
    if (free('が'))
      return takesExperiencer(usual) && animate && isA(head, 'light') && clause.type === 'verb' ? 'は' : 'が';
    // 海が見える部屋
    if (clause.type === 'verb' && isA(head, 'place')) return 'で';
    return isA(head, 'time') ? 'time' : isA(head, 'abstract') && !isAny(head, ...HAVE_PROPERTIES) ? undefined : 'は';
  }
  if (has(usual, 'comes-with') && !free('が') && free('に') && !animate) return 'に';
  if (has(usual, 'joins-thing') && free('に') && isAny(head, 'vehicle', 'event', 'furniture')) return 'に';
  const lacksObject = isTransitive(clause, entries) && free('を') && free('quote');
  // 飼いたい犬, 紹介したい人
  const isWanted = clause.operators[0]?.startsWith('want') && has(usual, 'social') && !isA(head, 'gentlefolk');
  const isKept =
    !isA(head, 'person') && has(usual, 'obj') && !has(usual, 'provides') && clause.operators[0] !== 'for-me';
  if (animate && lacksObject && (isWanted || (isKept && (isA(head, 'animal') || clause.operators[0] === 'want'))))
    return 'を';
  if ((animate || serves(clause, head, usual)) && free('が')) return 'が';
  // 予約できる宿 is booked, but nobody eats 安く食べられる宿.
  const isTaken = lacksObject && !(isA(head, 'bookable') && isA(head, 'place') && !has(usual, 'takes-lodging'));
  // 朝食を用意できる宿 does so itself, while 料理を楽しめる宿 is where one does.
  if (isOffered(clause, head) && !isTaken && !has(usual, 'motion')) return has(usual, 'provides') ? 'が' : 'で';
  if (isA(head, 'explains')) return free('が') && clause.operators.length === 0 ? undefined : 'reason';
  // 読む価値, 話す勇気: nobody reads the value.
  if (free('が') && clause.operators.length === 0 && isAny(head, ...NEVER_OBJECTS)) return undefined;
  // 落ち着いた態度: a lone verb in た describes the noun itself.
  if (
    clause.arguments.length === 0 &&
    !has(usual, 'tr') &&
    /^(?:past|progressive)$/.test(clause.operators.join()) &&
    !isAny(head, 'time', 'place')
  )
    return 'が';
  // 空いている時間
  if (isA(head, 'time') && free('が') && has(usual, 'thing') && has(usual, 'schedule')) return 'が';
  if (
    isA(head, 'time') &&
    !(lacksObject && free('が') && !has(usual, 'motion') && has(usual, 'obj') && clause.operators.length > 0)
  )
    return 'time';
  const place = isA(head, 'place');
  const selfActing = !free('が') && !isAnimateValue(argumentOf(clause, 'が')?.value ?? clause) && !has(usual, 'obj');
  if (place && has(usual, 'done-in-place')) return 'で';
  if (lacksObject && !selfActing && !(place && (has(usual, 'motion') || isA(head, 'site')))) return 'を';
  const content = isAny(head, ...CONTENT_CLASSES) || entryOfValue(head)?.classes.at(-1) === 'abstract';
  const selfMoving =
    has(usual, 'thing') || clause.operators[0] === 'passive' || (has(usual, 'existential') && has(usual, 'thing'));
  if (free('が') && (selfMoving || (!content && !place && (free('を') || isA(head, 'concrete'))))) return 'が';
  const governed = frameSlots(usual?.enFrame ?? '').find(
    ([particle]) => ['に', 'と', 'について'].includes(particle) && free(particle),
  );
  if (place) return governed?.[0] === 'に' || (has(usual, 'motion') && free('に') && free('へ')) ? 'に' : 'で';
  if (governed && (animate || !content)) return governed[0];
  if (has(usual, 'existential') && !content) return 'は';
  return animate ? 'は' : content || isA(head, 'abstract') ? undefined : 'で';
}

/** Puts the modified noun into its clause as a gap, or marks the clause as the noun's content. */
export function placeGap(clause: Clause, head: Nominal, entries: readonly Entry[], usual: Entry | undefined): void {
  const role = gapRole(clause, head, entries, usual);
  if (!role) {
    clause.link = 'content';
    return;
  }
  // 野菜を使った料理 still uses them.
  const describes = role === 'が' && !isAnimateValue(head) && has(usual, 'characterises');
  if (describes && clause.operators.join() === 'past') clause.operators = [];
  // 夕食の付いた部屋 still has it.
  if (has(usual, 'comes-with') && argumentOf(clause, 'が') && !isA(argumentOf(clause, 'が')!.value, 'agent'))
    clause.operators = clause.operators.map((operator) => (operator === 'past' ? 'progressive' : operator));
  const gap: Gap = { kind: 'gap', entry: entryOfValue(head), animate: isAnimateValue(head) };
  // What a place offers, it offers to anyone.
  const isFelt = takesExperiencer(usual) && clause.type === 'verb' && !has(usual, 'measures');
  const experiences = isFelt && role === 'で' && !argumentOf(clause, 'は');
  const isOpen = experiences || (isOffered(clause, head) && role !== 'が' && role !== 'を');
  if (isOpen && clause.registers.length === 0 && !clause.operators.includes('past')) {
    if (experiences && has(usual, 'perceive') && clause.operators.length === 0) clause.operators.push('can');
    const anyone: Person = { kind: 'person', person: 2, number: 'singular', guessed: 'generic' };
    clause.arguments.unshift({ role: experiences ? 'は' : 'が', value: anyone, marks: ['guessed', 'anyone'] });
  }
  clause.arguments.unshift({ role, value: gap, marks: [] });
}
