import { has, hasAny } from '../../lexicon/entry.js';
import type { Argument, Clause, Constituent, Modifier, Nominal, Noun } from '../../rqlf/source.js';
import type { Builder } from '../builder.js';
import { OPEN } from './roles.js';
import { chooseSense } from './senses.js';
import { hasModifier, isA, isAnimateValue, isAny, isNominalValue, modifiersOf } from '../traits.js';
import { bareCount } from '../nouns/true-heads.js';

function floatingModifier(value: Constituent, builder: Builder, clause: Clause): Modifier | undefined {
  if (value.kind !== 'noun' && value.kind !== 'adverb') return undefined;
  const counted = value.kind === 'noun' ? bareCount(value as Nominal) : undefined;
  if (counted) {
    const { counter } = counted.count;
    return !counter || has(counter, 'classifier') || (has(counter, 'measure') && !has(counter, 'price'))
      ? { ...counted, floating: true }
      : undefined;
  }
  const quantifies =
    value.kind === 'noun' ? hasAny(value.entry, 'quantifier', 'indefinite') && value.modifiers.length === 0 : true;
  const entry = quantifies ? chooseSense(builder.lexicon.lookup(value.word, 'det'), { clause }) : undefined;
  return entry && !has(entry, 'adjective') ? { type: 'determiner', entry } : undefined;
}

function canBeCounted(argument: Argument, modifier: Modifier, quantifier?: Constituent): boolean {
  const { value, role } = argument;
  if (
    !['が', 'を', OPEN].includes(role) ||
    value.kind !== 'noun' ||
    value.entry?.pos === 'counter' ||
    value.entry?.pos === 'pron'
  )
    return false;
  if ((isA(value, 'day') && argument.role === OPEN) || hasModifier(value, 'count')) return false;
  if (
    quantifier &&
    (isA(quantifier, 'person')
      ? !isAnimateValue(value)
      : isA(quantifier, 'wh') &&
        ((argument.role === OPEN && !isAny(value, 'substance', 'artifact')) || isA(value, 'time')))
  )
    return false;
  // 物価が5%上がる: a rate measures the change, not the subject.
  if (modifier.type === 'count' && has(modifier.count.counter, 'quantity') && role !== 'を' && !isA(value, 'substance'))
    return false;
  return modifier.type !== 'count' || !has(modifier.count.counter, 'person') || isAnimateValue(value);
}

/** 大人2人と子供が1人いる: where the earlier items have their counts, this one counts the last. */
function asLastItem(argument: Argument): Argument {
  const [first, ...others] = argument.value.kind === 'coordination' ? argument.value.items : [];
  const last = others.at(-1);
  return first && last && hasModifier(first, 'count') ? { ...argument, value: last } : argument;
}

/** ベッドは二つでお願いします counts the topic too. */
function floats(argument: Argument, clause: Clause): boolean {
  if (argument.role !== 'で') return argument.role === OPEN;
  const counter = isNominalValue(argument.value) ? bareCount(argument.value)?.count.counter : undefined;
  const topic = clause.arguments[clause.arguments.indexOf(argument) - 1];
  const countsThings = has(counter, 'classifier') && !has(counter, 'person');
  return has(clause.entry, 'begs') && countsThings && topic?.role === OPEN && isA(topic.value, 'concrete');
}

/** りんごを二個食べる: moves each count or quantifier without a particle to the noun that it counts. */
export function landFloatingQuantifiers(clause: Clause, builder: Builder): void {
  for (const floating of clause.arguments.filter((argument) => floats(argument, clause))) {
    const modifier = floatingModifier(floating.value, builder, clause);
    if (!modifier || floating.marks.includes('topic')) continue;
    const index = clause.arguments.indexOf(floating);
    const previous = clause.arguments[index - 1];
    const follows =
      previous?.value.kind === 'person' && previous.value.number === 'plural' && isA(floating.value, 'person');
    const candidates = [...clause.arguments.slice(0, index).reverse(), ...clause.arguments.slice(index + 1, index + 2)];
    const host = follows
      ? undefined
      : candidates.map(asLastItem).find((argument) => canBeCounted(argument, modifier, floating.value));
    if (host && isA(host.value, 'light') && isA(floating.value, 'indefinite')) {
      // 何か飲むもの is "something to drink".
      host.value = { ...(floating.value as Noun), modifiers: modifiersOf(host.value) };
    } else if (host) {
      modifiersOf(host.value).push(modifier);
      host.marks.push(
        ...floating.marks
          .filter((mark) => mark !== 'も' || modifier.type !== 'count' || modifier.count.numeral.value === 1)
          .map((mark) => (mark === 'も' ? 'not-one' : mark)),
      );
    } else if (
      previous?.value.kind === 'person' &&
      modifier.type === 'determiner' &&
      previous.value.number === 'plural'
    ) {
      previous.value.all = true;
    } else {
      continue;
    }
    clause.arguments.splice(index, 1);
  }
  if (clause.type !== 'verb') return;
  const graded =
    clause.adverbs.length > 1 ||
    clause.arguments.some(({ role }) => role === 'manner' || role === 'より') ||
    has(clause.entry, 'emotion') ||
    clause.word === 'する';
  clause.adverbs = clause.adverbs.filter((adverb) => {
    const entry =
      adverb.entry && !(has(adverb.entry, 'comparative') && graded)
        ? chooseSense(builder.lexicon.lookup(adverb.word, 'det'), { clause })
        : undefined;
    const modifier: Modifier | undefined =
      entry && !has(entry, 'adjective') && has(entry, 'pl') ? { type: 'determiner', entry } : undefined;
    const host =
      modifier &&
      clause.arguments.findLast(
        (argument) =>
          canBeCounted(argument, modifier) &&
          // 街を少し歩く tells how long.
          !(has(adverb.entry, 'briefly') && isA(argument.value, 'place')) &&
          (argument.role === 'を' || has(clause.entry, 'exist') || has(adverb.entry, 'any-amount')),
      );
    if (modifier && host) modifiersOf(host.value).push(modifier);
    return !host;
  });
}
