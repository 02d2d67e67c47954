import { has } from '../../lexicon/entry.js';
import type { Argument, Clause, Constituent, Noun } from '../../rqlf/source.js';
import { compound, type Term } from '../../rqlf/term.js';
import { argumentOf, entryOfValue, isA } from '../traits.js';

/* The cues that a noun gets from its clause, and from its place in it. */

const COMMANDS = ['request', 'imperative', 'ask-favour'];

const named = (tests: Record<string, unknown>): string[] => Object.keys(tests).filter((name) => tests[name]);

/** 彼は働くが、妻は…: a "he" or "she" who acts in an earlier clause of the sentence. */
function protagonist({ linked }: Clause): Term[] {
  const people = linked.flatMap((earlier) => earlier.arguments).filter(({ role }) => role === 'が' || role === 'は');
  for (const { value } of people) {
    if (value.kind !== 'person' || value.guessed || !value.sex) continue;
    return [compound('protagonist', value.number, value.sex)];
  }
  return [];
}

function subjectKind(subject: Constituent): string {
  if (subject.kind === 'person' && subject.person < 3) return subject.person === 1 ? 'speaker' : 'hearer';
  if (!isA(subject, 'person')) return 'thing';
  return subject.kind === 'noun' ? 'human_noun' : 'third_person';
}

export function clauseCues(clause: Clause): Term[] {
  const { operators, entry, adverbs, arguments: parts } = clause;
  const subject = (argumentOf(clause, 'は') ?? argumentOf(clause, 'が'))?.value;
  const repeats = parts.some(({ value }) => value.kind === 'time' && value.time.every);
  return [
    operators.includes('past') ? 'past' : 'nonpast',
    compound('predicate', clause.type),
    ...(entry ? [compound('predicate_class', entry.classes.at(-1) ?? '')] : []),
    ...operators.filter((name) => name !== 'past' && name !== 'not').map((name) => compound('operator', name)),
    ...adverbs.map(({ word }) => compound('adverb', word)),
    ...(subject ? [compound('subject_is', subjectKind(subject))] : []),
    ...protagonist(clause),
    ...named({
      existential: has(entry, 'existential'),
      question: clause.question,
      command: operators.some((operator) => COMMANDS.includes(operator)),
      negative: operators.includes('not'),
      guessed_subject: subject?.kind === 'person' && subject.guessed !== undefined && !clause.sharesSubject,
      polite: clause.registers.includes('polite'),
      habitual: repeats || adverbs.some((adverb) => has(adverb.entry, 'frequency')),
      dated: !repeats && parts.some(({ value }) => value.kind === 'time'),
      located_by_question: parts.some(({ role, value }) => role === 'に' && isA(value, 'wh') && isA(value, 'place')),
      regional: parts.some(
        ({ role, marks, value }) => role === 'で' && marks.includes('topic') && isA(value, 'region'),
      ),
    }),
  ];
}

/** 鼻は器官だ: the complement names a class above the subject's. */
function isKindOf(noun: Noun, complement: Constituent | undefined): boolean {
  const entry = complement?.kind === 'noun' ? entryOfValue(complement) : undefined;
  const category = entry?.classes.at(-1);
  return category !== undefined && has(entry, 'category') && isA(noun, category);
}

/** The other half of a parent and child pair, where it comes earlier in the clause or later. */
function familyCues(noun: Noun, argument: Argument, { arguments: parts }: Clause): Term[] {
  if (!has(noun.entry, 'role')) return [];
  const counterpart = has(noun.entry, 'parent') ? 'child' : 'parent';
  const other = parts.find(({ value }) => has(entryOfValue(value), 'role') && isA(value, counterpart));
  if (other?.value.kind !== 'noun') return [];
  if (parts.indexOf(other) > parts.indexOf(argument)) return ['before_counterpart'];
  return [compound('after_counterpart', other.value.word, other.value.plural ? 'plural' : 'singular')];
}

/** With 好き, 欲しい or ある, が marks the object of whoever は marks. */
function grammaticalRole({ role }: Argument, clause: Clause): 'subject' | 'object' | undefined {
  if (role === 'を') return 'object';
  if (role === 'は') return 'subject';
  if (role !== 'が') return undefined;
  const owns = has(clause.entry, 'existential') && argumentOf(clause, 'は') !== undefined;
  return owns || clause.entry?.enFrame.includes('が=obj') ? 'object' : 'subject';
}

/** どれが原因ですか: が picks the one that fits a description which is known already. */
const isSingledOut = (subject: Argument | undefined): boolean => subject?.marks.length === 0;

export function argumentCues(noun: Noun, argument: Argument, clause: Clause | undefined): Term[] {
  const { role, marks, postposition } = argument;
  const own = [
    compound('role', role),
    ...marks.map((mark) => (mark === 'topic' ? mark : compound('mark', mark))),
    ...(has(postposition, 'generic') ? ['aimed_at'] : []),
    ...(has(postposition, 'equipped') ? ['equipment'] : []),
  ];
  if (!clause) return own;
  const grammatical = grammaticalRole(argument, clause);
  const topic = argumentOf(clause, 'は')?.value;
  return [
    ...own,
    ...(grammatical ? [grammatical, compound(`${grammatical}_of`, clause.word)] : [compound('goes_with', clause.word)]),
    ...named({
      oblique: !['が', 'を', 'は', 'predicate'].includes(role),
      is_a_predicate: role === 'が' && isKindOf(noun, argumentOf(clause, 'predicate')?.value),
      specified: role === 'predicate' && isSingledOut(argumentOf(clause, 'が')),
      experiencer: role === 'が' && topic && isA(topic, 'person'),
    }),
    ...familyCues(noun, argument, clause),
  ];
}
