import type { Clause, Constituent } from '../../rqlf/source.js';
import { argumentOf, isA, isAny, modifiersOf } from '../traits.js';

/* XはYです where X is not Y. */

const isFloor = (value: Constituent): boolean => value.kind === 'noun' && value.entry?.pos === 'counter';

/** 部長は今日は大阪です, 鍵は受付です, 本社は横浜です */
function tellsWhere(subject: Constituent, told: Constituent, clause: Clause): boolean {
  // 私は営業部です
  if (isA(subject, 'person') && told.kind === 'noun' && isA(told, 'department')) return true;
  if (!isA(told, 'place') || isA(told, 'stand-in') || (told.kind === 'noun' && told.entry?.pos === 'pron'))
    return false;
  if (isA(subject, 'person')) {
    // 担当は宮崎です: many a surname is also a place.
    const isTimed =
      clause.arguments.some(({ role }) => role === 'time') || clause.adverbs.some((adverb) => isA(adverb, 'time'));
    const isAside = subject.kind === 'person' && clause.link !== 'main' && clause.link !== 'but';
    return told.kind !== 'name' || isTimed || isAside || subject.kind === 'name' || isA(subject, 'kin');
  }
  if (isAny(subject, 'building', 'room', 'organisation'))
    return subject.kind === 'noun' && ((told.kind === 'name' && isA(told, 'region')) || isFloor(told));
  return isAny(subject, 'artifact', 'meal') && !isA(subject, 'stand-in');
}

/** 支払いはカードです, 移動は電車です */
const tellsHow = (subject: Constituent, told: Constituent): boolean =>
  isAny(subject, 'activity', 'trip', 'money') && isAny(told, 'vehicle', 'tender') && modifiersOf(told).length === 0;

/** 私はコーヒーです, 値段は普通の店です */
function differsInKind(subject: Constituent, told: Constituent): boolean {
  if (told.kind !== 'noun' || told.entry?.pos !== 'n' || isAny(told, 'light', 'stand-in')) return false;
  return isA(subject, 'person')
    ? isAny(told, 'artifact', 'substance', 'activity', 'field', 'plant', 'colour')
    : isA(subject, 'quantity') && isAny(told, 'building', 'room');
}

export function settleLooseCopula(clause: Clause): void {
  const subject = clause.type === 'copula' ? argumentOf(clause, 'が') : undefined;
  const told = argumentOf(clause, 'predicate');
  if (!subject?.marks.some((mark) => mark === 'topic' || mark === 'も') || !told) return;
  if (tellsWhere(subject.value, told.value, clause) || tellsHow(subject.value, told.value)) {
    Object.assign(told, { role: 'で', marks: [...told.marks, 'predicate'] });
  } else if (differsInKind(subject.value, told.value)) {
    subject.role = 'concerning';
    if (!isA(subject.value, 'person')) subject.marks.push('loose');
    if (isA(told.value, 'vehicle')) Object.assign(told, { role: 'で', marks: [...told.marks, 'predicate'] });
  }
}
