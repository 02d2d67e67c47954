import { type Entry, has } from '../lexicon/entry.js';
import type { Lexicon } from '../lexicon/index.js';
import { usualSense } from '../lexicon/lexicon.js';
import { type Chain, countsAs } from './chain.js';
import { isNominal, type Unit } from './unit.js';

/** A bunsetsu: a head with its particles. A copula is a phrase of its own, after its complement. */
export interface Phrase {
  kind: 'nominal' | 'predicate' | 'adverb' | 'determiner' | 'aside';
  /** The head: several units for a compound, otherwise one. */
  words: Unit[];
  chain?: Chain;
  role?: string;
  postpositions?: readonly Entry[];
  marks: string[];
  /** の, a coordinator or という: the phrase hangs on a later noun. */
  join?: string;
  /** It is the complement of the copula that follows. */
  predicative?: boolean;
  /** Its text up to the end of its endings. */
  written?: string;
  /** An earlier topic names a person, who will claim the main clause. */
  afterTopic?: boolean;
  comma: boolean;
  start: number;
  end: number;
  head?: Phrase;
  dependents: Phrase[];
}

export const lastWord = ({ words }: Phrase): Unit =>
  (words.findLast(({ category, entries }) => category !== 'title' && (category !== 'affix' || entries.length > 0)) ?? words[0]) as Unit;

export const entryOf = (phrase: Phrase): Entry | undefined => usualSense(lastWord(phrase).entries);

export const isTopic = ({ marks }: Phrase): boolean => marks.some((mark) => ['は', 'なら', 'というのは', 'こそ'].includes(mark));

export function isAttributive({ chain }: Phrase): boolean {
  return chain !== undefined && (chain.form === 'content' || chain.form === 'na' || countsAs(chain.form, 'attr'));
}

function open(kind: Phrase['kind'], unit: Unit): Phrase {
  const { chain, start, end } = unit;
  return { kind, words: [unit], ...(chain && { chain }), marks: [], comma: false, start, end, dependents: [] };
}

const isQuantity = (unit: Unit): boolean => unit.category === 'count' || has(unit.entries[0], 'quantifier');

/** Whether a noun goes on the compound that the phrase ends in. */
function continues(phrase: Phrase, unit: Unit): boolean {
  const last = phrase.words.at(-1);
  if (phrase.kind !== 'nominal' || !last || phrase.comma || phrase.role || phrase.join || phrase.marks.length > 0) return false;
  if (last.category === 'prefix' || (last.category === 'title' && /^(?:夫妻|一家)$/.test(unit.word))) return true;
  if (unit.category === 'name' && has(last.entries[0], 'season')) return false;
  if (last.category === 'time' || last.category === 'pronoun' || last.category === 'title') {
    return last.category !== 'time' && isQuantity(unit);
  }
  if (last.category === 'count') {
    const { numeral, counter } = last.count ?? {};
    return unit.category === 'noun' && Boolean(numeral?.ordinal || !counter || has(counter, 'ordinal') || has(counter, 'price'));
  }
  if (last.category === 'affix' && last.word === 'plural') return isQuantity(unit);
  if (unit.category === 'count') return !has(unit.count?.counter, 'period') && !has(unit.count?.counter, 'times');
  return unit.category === 'pronoun' ? isQuantity(unit) : unit.category !== 'time';
}

function addParticle(phrase: Phrase, unit: Unit, next: Unit | undefined): void {
  const { particle, entries, word } = unit;
  if (!particle) {
    phrase.role = entries[0]?.word;
    phrase.postpositions = entries;
    const relational = has(entries[0], 'relational');
    if (!relational && /[るなくむたの]$/.test(word) && next && next.category !== 'comma') phrase.join = 'の';
  } else if (particle.kind === 'joins') {
    phrase.join = particle.name;
  } else if (word === 'とは' && (lastWord(phrase).category === 'name' || (lastWord(phrase).category === 'pronoun' && has(entryOf(phrase), 'person')))) {
    // 彼とは会っていない: after a person, とは is と with は.
    phrase.role = 'と';
    phrase.marks.push('は');
  } else if (particle.kind === 'focus' || phrase.postpositions) {
    phrase.marks.push(particle.name);
  } else if (phrase.join === 'の') {
    // 私のは: the noun after の is left out.
    phrase.marks.push('elliptic');
    phrase.role = particle.name;
    delete phrase.join;
  } else if ((phrase.role === 'と' && particle.name !== 'と') || (phrase.role === 'から' && particle.name === 'に')) {
    phrase.role = particle.name;
  } else if (phrase.role) {
    phrase.marks.push(particle.name);
  } else {
    phrase.role = particle.name;
  }
  if (particle?.kind === 'focus' && phrase.join === 'の') {
    phrase.marks.push('elliptic');
    delete phrase.join;
  }
}

/** 来週でしたら without a subject of its own only raises a topic. */
function raisesTopic({ chain }: Unit, phrases: readonly Phrase[], lexicon: Lexicon): boolean {
  if (chain?.operators.length !== 0) return false;
  const conditional = ['if', 'when', 'whenever'].includes(chain.link ?? '') || (chain.alsoCondition === true && chain.registers.includes('polite'));
  // 雨だったら is a clause: "if it rains".
  const happens = lexicon.lookup(`${lastWord(phrases.at(-1) as Phrase).word}だ`, 'v').length > 0;
  return conditional && !happens && phrases.at(-2)?.role !== 'が';
}

/** The role of 会議の件ですが、…, which names what the sentence is about and stands outside it. */
export const OPENS_MATTER = 'のことですが';

function opensMatter(phrases: readonly Phrase[], { chain }: Unit): boolean {
  const matter = phrases.at(-1);
  if (chain?.link !== 'but' || chain.operators.some((operator) => operator !== 'explained') || matter?.kind !== 'nominal') return false;
  const since = phrases.findLastIndex((phrase) => phrase.kind === 'predicate' && !isAttributive(phrase));
  const hasSubject = phrases.slice(since + 1, -1).some((phrase) => isTopic(phrase) || phrase.marks.includes('も'));
  const entry = entryOf(matter);
  const person = lastWord(matter).category === 'name' || has(entry, 'person') || matter.words.some(({ category }) => category === 'title');
  return !hasSubject && !person && phrases.at(-2)?.role !== 'が' && entry?.pos !== 'adj' && (!matter.role || matter.role === 'について');
}

function addCopula(phrases: Phrase[], unit: Unit, lexicon: Lexicon): void {
  const complement = phrases.at(-1);
  if (complement && raisesTopic(unit, phrases, lexicon)) {
    complement.marks.push('なら');
    complement.end = unit.end;
    return;
  }
  if (complement && complement.kind !== 'aside') {
    complement.predicative = true;
    if (complement.join === 'の') complement.marks.push('elliptic');
    delete complement.join;
  }
  phrases.push(open('predicate', unit));
}

/** 資料はどこ？ has a subject, so its last noun is a predicate. */
function supplyCopula(phrases: Phrase[], lexicon: Lexicon): void {
  const index = phrases.findLastIndex(({ kind }) => kind !== 'aside');
  const last = phrases[index];
  if (!last || (last.kind !== 'nominal' && !has(entryOf(last), 'wh')) || isTopic(last) || last.marks.includes('も')) return;
  if (last.role && !['から', 'まで'].includes(last.role) && !has(last.postpositions?.[0], 'relational')) return;
  const since = phrases.findLastIndex((phrase) => phrase.chain?.link !== 'nominal' && phrase.kind === 'predicate' && !isAttributive(phrase));
  const isMarked = (phrase: Phrase): boolean => isTopic(phrase) || phrase.role === 'が' || phrase.marks.includes('も');
  const subject = phrases.slice(since + 1, index).findLastIndex(isMarked) + since + 1;
  const proposes = has(entryOf(last), 'wh') && index > 0 && (last.kind === 'adverb' ? has(entryOf(last), 'manner') : !last.role && phrases[index - 1]?.kind === 'nominal' && !phrases[index - 1]?.join);
  if (!proposes && subject <= since || (phrases[subject]?.role === 'が' && phrases.slice(subject, index).some(isAttributive))) return;
  const chain: Chain = { end: last.end, form: 'finite', operators: [], registers: [], question: false, steps: 0 };
  const rest = phrases.splice(index + 1);
  addCopula(phrases, { category: 'copula', start: last.end, end: last.end, word: 'だ', entries: [], cost: 0, chain }, lexicon);
  phrases.push(...rest);
}

/** 来週はですね、…: a copula with ね after a particle only holds the floor. */
function isInterjected({ category, chain }: Unit, before: Phrase | undefined, next: Unit | undefined): boolean {
  const marked = before !== undefined && (before.marks.includes('は') || ['が', 'を', 'に', 'で'].includes(before.role ?? '') || before.chain?.form === 'te');
  return category === 'copula' && chain?.operators.join() === 'agreement' && next?.category === 'comma' && marked;
}

const marksSubject = (phrase: Phrase): boolean =>
  phrase.kind === 'nominal' && (phrase.role === 'が' || (!phrase.role && (isTopic(phrase) || phrase.marks.includes('も'))));

/** 兄は医者で、弟は学生だ: between two subjects, で is the copula. */
function restoreCopulas(phrases: Phrase[]): void {
  for (let index = phrases.length - 2, next = phrases.length; index > 0; index--) {
    const phrase = phrases[index] as Phrase;
    if (phrase.kind === 'predicate' && !isAttributive(phrase)) next = index;
    if (phrase.role !== 'で' || phrase.marks.length > 0 || phrase.join || phrase.kind !== 'nominal') continue;
    const before = phrases.slice(Math.max(0, index - 6), index);
    const subject = before.slice(before.findLastIndex((other) => other.kind === 'predicate' && !isAttributive(other)) + 1).findLast(marksSubject);
    const after = phrases.slice(index + 1, Math.min(next, index + 7)).find(marksSubject);
    const parallel = after && subject && ((isTopic(after) && isTopic(subject)) || (phrase.comma && (isTopic(after) || subject.role === 'が')));
    if (!parallel || (has(entryOf(phrase), 'place') && !phrase.comma && !(has(entryOf(after), 'person') || lastWord(after).category === 'name'))) continue;
    const chain: Chain = { end: phrase.end, form: 'te', operators: [], registers: [], question: false, steps: 0 };
    const copula = open('predicate', { category: 'copula', start: phrase.end - 1, end: phrase.end, word: 'だ', entries: [], cost: 0, chain });
    phrases.splice(index + 1, 0, { ...copula, comma: phrase.comma });
    Object.assign(phrase, { role: undefined, predicative: true, comma: false });
    next = index + 1;
  }
}

/** A、B、そしてC: after a bare noun, the connective ends a list. */
function endsList(unit: Unit, before: Phrase | undefined): boolean {
  const bare = before?.kind === 'nominal' && !before.role && !before.join && before.marks.length === 0;
  return bare && unit.category === 'connective' && /^(?:そして|それから|それと|それに|および|または)$/.test(unit.word);
}

/** 9時とかどう: with no noun to join, とか only says "or so". */
function dropOpenList(phrase: Phrase, index: number, phrases: readonly Phrase[]): void {
  const next = phrases[index + 1];
  const joinsNoun = next && (next.kind === 'nominal' || next.kind === 'determiner' || phrases.slice(index + 1, index + 5).some(({ kind }) => kind === 'nominal'));
  if (phrase.join !== 'や' || joinsNoun) return;
  delete phrase.join;
  phrase.marks.push('など');
}

export function toPhrases(units: readonly Unit[], lexicon: Lexicon): Phrase[] {
  const phrases: Phrase[] = [];
  const parentheses: Phrase[] = [];
  units.forEach((unit, index) => {
    const { category } = unit;
    const current = phrases.at(-1);
    const attachable = current && current.kind !== 'aside' ? current : undefined;
    if (category === 'space' || isInterjected(unit, attachable, units[index + 1])) return;
    if (category === 'parenthesis') return void parentheses.push(open('aside', unit));
    if (current && endsList(unit, current)) {
      current.join = unit.word === 'または' ? 'か' : 'および';
    } else if (category === 'comma') {
      if (current) current.comma = true;
      // 契約書の件、…
      if (current?.kind === 'nominal' && !current.role && !current.join && current.marks.length === 0 && lastWord(current).word === '件') {
        Object.assign(current, { role: OPENS_MATTER, postpositions: lexicon.lookup(OPENS_MATTER, 'postp') });
      }
    } else if (attachable?.role && category === 'copula' && unit.end === unit.start + 1 && unit.chain?.form === 'te' && units[index + 1]?.category !== 'comma') {
      // 3時からでいい: で after a particle marks the option.
      attachable.marks.push('で');
    } else if (attachable && unit.word === 'だって' && category === 'particle' && index === units.length - 1) {
      const chain: Chain = { end: unit.end, form: 'ending', operators: ['hearsay'], registers: ['casual'], question: false, steps: 1 };
      addCopula(phrases, { ...unit, category: 'copula', word: 'だ', chain }, lexicon);
    } else if (category === 'particle' || category === 'postposition') {
      if (!attachable) return void phrases.push(open('aside', { ...unit, category: 'stray' }));
      addParticle(attachable, unit, units[index + 1]);
      attachable.end = unit.end;
    } else if (category === 'copula' && current && index < units.length - 1 && opensMatter(phrases, unit)) {
      Object.assign(current, { role: OPENS_MATTER, postpositions: lexicon.lookup(OPENS_MATTER, 'postp'), end: unit.end });
    } else if (category === 'copula') {
      addCopula(phrases, unit, lexicon);
    } else if (isNominal(category) || category === 'prefix' || category === 'affix' || category === 'title') {
      const suffix = (category === 'affix' || category === 'title') && attachable?.kind === 'nominal';
      if (!attachable || !(suffix || continues(attachable, unit))) return void phrases.push(open('nominal', unit));
      attachable.words.push(unit);
      attachable.end = unit.end;
    } else if (category === 'adverb' || category === 'determiner') {
      phrases.push(open(category, unit));
    } else {
      phrases.push(open(unit.chain ? 'predicate' : 'aside', unit));
    }
  });
  phrases.forEach(dropOpenList);
  supplyCopula(phrases, lexicon);
  restoreCopulas(phrases);
  return [...phrases, ...parentheses];
}
