import { type Entry, has, hasAny } from '../../lexicon/entry.js';
import type { Lexicon } from '../../lexicon/index.js';
import type { Chain } from '../words/chain.js';
import { addCopula, finishAdverbial, isInterjected, opensMatter, supplyCopula } from './copulas.js';
import {
  joinHeadcounts,
  joinLastCount,
  joinOccupants,
  joinShortAttributes,
  restoreAttributiveCopulas,
  restoreCurrency,
  restoreMeans,
  restoreRangeEnds,
  splitWish,
} from './descriptions.js';
import { attachCriteria } from './criteria.js';
import { keepListedRelations } from './listed-relations.js';
import { settleDetails } from './details.js';
import { isLabel, joinLists, mergeAlternativeQuestions, restoreActions, restorePredicates } from './parallels.js';
import { is, isBare } from './phrase-traits.js';
import { isAttributive, lastWord, openPhrase, OPENS_MATTER, type Phrase } from './phrases.js';
import { isNominal, type Unit } from '../words/unit.js';

/* Groups words into phrases. */

const isQuantity = (unit: Unit): boolean => unit.category === 'count' || has(unit.entries[0], 'quantifier');

const isValue = ({ category }: Unit, next: Unit | undefined): boolean =>
  (category === 'count' || category === 'time') &&
  (next?.category === 'comma' || next?.category === 'copula' || next?.particle?.name === 'で');

/** Whether a noun goes on the compound that the phrase ends in. */
function continues(phrase: Phrase, unit: Unit): boolean {
  const last = phrase.words.at(-1);
  if (phrase.kind !== 'nominal' || !last || phrase.comma || phrase.role || phrase.join || phrase.marks.length > 0)
    return false;
  if (last.category === 'prefix' || (last.category === 'title' && has(unit.entries[0], 'household'))) return true;
  if (unit.category === 'name' && has(last.entries[0], 'season')) return false;
  if (last.category === 'time' || last.category === 'pronoun' || last.category === 'title') {
    return last.category !== 'time' && isQuantity(unit) && !(isQuantity(last) && unit.count?.bound);
  }
  if (last.category === 'count') {
    const { numeral, counter } = last.count ?? {};
    if (has(counter, 'person') && has(unit.entries[0], 'sized-by-party')) return phrase.words.length === 1;
    const opens = hasAny(counter, 'ordinal', 'price', 'opens-compound');
    const isPackage = has(counter, 'period') && has(unit.entries[0], 'package');
    return unit.category === 'noun' && Boolean(numeral?.ordinal || !counter || opens || isPackage);
  }
  if (last.category === 'affix' && last.word === 'plural') return isQuantity(unit);
  if (unit.category === 'count' && has(last.entries[0], 'light')) return false;
  if (unit.category === 'count') return !hasAny(unit.count?.counter, 'period', 'times');
  return unit.category === 'pronoun' ? isQuantity(unit) : unit.category !== 'time';
}

function addParticle(phrase: Phrase, unit: Unit, next: Unit | undefined): void {
  const { particle, entries, word } = unit;
  // 野菜とかは: a further particle closes the list.
  if (phrase.join === 'や' && particle?.kind !== 'joins') {
    delete phrase.join;
    phrase.marks.push('など');
  }
  if (!particle) {
    phrase.role = entries[0]?.word;
    phrase.postpositions = entries;
    const attributive = has(entries[0], 'relational') ? /^を.*[くむ]$/ : /[るなくむたの]$/;
    if (attributive.test(word) && next && (next.category !== 'comma' || word.endsWith('る'))) phrase.join = 'の';
    // 朝食付きプラン
    if (
      next?.category === 'noun' &&
      hasAny(entries[0], 'equipped', 'unequipped') &&
      hasAny(next.entries[0], 'bookable', 'building')
    )
      phrase.join = 'の';
  } else if (particle.kind === 'joins') {
    phrase.join = particle.name;
  } else if (
    word === 'とは' &&
    (lastWord(phrase).category === 'name' || (lastWord(phrase).category === 'pronoun' && is(phrase, 'person')))
  ) {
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
    if (phrase.role === 'から') phrase.marks.push('から');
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

/** The noun that 他のは and 朝食付きとして leave out. */
function missingNoun(phrase: Phrase, particle: Unit, lexicon: Lexicon): readonly Entry[] {
  if (phrase.kind === 'determiner')
    return /[^こそあど]の$/.test(lastWord(phrase).word) ? lexicon.lookup('の', 'n') : [];
  const [first] = phrase.postpositions ?? [];
  // 会議の前までに says one thing twice.
  if (
    particle.category !== 'postposition' ||
    !has(first, 'relational') ||
    phrase.join ||
    hasAny(particle.entries[0], 'when', 'where')
  )
    return [];
  return lexicon.supplied(has(first, 'where') ? 'unnamed-area' : has(first, 'when') ? 'unnamed-time' : 'unnamed');
}

/** The phrase that takes a particle: the last one, or a noun that is supplied for it to describe. */
function bearerOf(particle: Unit, phrases: Phrase[], lexicon: Lexicon): Phrase {
  const last = phrases.at(-1) as Phrase;
  const entries = missingNoun(last, particle, lexicon);
  if (!entries[0]) return last;
  if (last.kind !== 'determiner') last.join = 'の';
  const { end } = last;
  phrases.push(openPhrase('nominal', { category: 'noun', start: end, end, word: entries[0].word, entries, cost: 0 }));
  return phrases.at(-1) as Phrase;
}

/** A、B、そしてC: after a bare noun, the connective ends a list. */
function endsList(unit: Unit, before: Phrase): boolean {
  return isBare(before) && hasAny(unit.entries[0], 'adds-item', 'offers-item');
}

/** 挨拶を終えて、そして…; 高いが、しかし…: the clause before it has said "and" or "but" already. */
function repeatsLink({ entries }: Unit, { chain }: Phrase): boolean {
  if (has(entries[0], 'repeats-but')) return chain?.link === 'but';
  return has(entries[0], 'repeats-and') && !!chain && !chain.link && ['te', 'i', 'de', 'kute'].includes(chain.form);
}

/** 9時とかどう: with no noun to join, とか only says "or so". */
function dropOpenList(phrase: Phrase, index: number, phrases: readonly Phrase[]): void {
  const next = phrases[index + 1];
  const joinsNoun =
    next &&
    (next.kind !== 'predicate' || isAttributive(next)) &&
    (next.kind === 'nominal' ||
      next.kind === 'determiner' ||
      phrases.slice(index + 1, index + 5).some(({ kind }) => kind === 'nominal'));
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
    if (category === 'parenthesis') return void parentheses.push(openPhrase('aside', unit));
    if (attachable && repeatsLink(unit, attachable)) {
      attachable.covers = [...(attachable.covers ?? []), unit];
    } else if (current && endsList(unit, current)) {
      current.join = has(unit.entries[0], 'offers-item') ? 'か' : 'および';
    } else if (category === 'comma') {
      if (current) current.comma = true;
      // 契約書の件、…
      if (current && isBare(current) && is(current, 'opens-matter')) {
        Object.assign(current, { role: OPENS_MATTER, postpositions: lexicon.lookup(OPENS_MATTER, 'postp') });
      }
    } else if (
      attachable?.role &&
      category === 'copula' &&
      unit.end === unit.start + 1 &&
      unit.chain?.form === 'te' &&
      units[index + 1]?.category !== 'comma'
    ) {
      // 3時からでいい: で after a particle marks the option.
      attachable.marks.push('で');
    } else if (attachable && unit.word === 'だって' && category === 'particle' && index === units.length - 1) {
      const chain: Chain = {
        end: unit.end,
        form: 'ending',
        operators: ['hearsay'],
        registers: ['casual'],
        question: false,
        steps: 1,
      };
      addCopula(phrases, { ...unit, category: 'copula', word: 'だ', chain }, lexicon);
    } else if (category === 'particle' || category === 'postposition') {
      if (!attachable) return void phrases.push(openPhrase('aside', { ...unit, category: 'stray' }));
      const marked = bearerOf(unit, phrases, lexicon);
      addParticle(marked, unit, units[index + 1]);
      marked.end = unit.end;
    } else if (category === 'copula' && current && index < units.length - 1 && opensMatter(phrases, unit)) {
      Object.assign(current, {
        role: OPENS_MATTER,
        postpositions: lexicon.lookup(OPENS_MATTER, 'postp'),
        end: unit.end,
      });
    } else if (category === 'copula') {
      addCopula(phrases, unit, lexicon);
    } else if (isNominal(category) || category === 'prefix' || category === 'affix' || category === 'title') {
      const suffix = (category === 'affix' || category === 'title') && attachable?.kind === 'nominal';
      // 最高気温20度、…
      if (
        attachable &&
        isBare(attachable) &&
        !attachable.comma &&
        isLabel(attachable) &&
        isValue(unit, units[index + 1])
      )
        attachable.marks.push('は');
      if (!attachable || !(suffix || continues(attachable, unit)))
        return void phrases.push(openPhrase('nominal', unit));
      attachable.words.push(unit);
      attachable.end = unit.end;
    } else if (category === 'adverb' || category === 'determiner') {
      // 水曜の放課後: both tell when.
      if (
        current?.join === 'の' &&
        lastWord(current).category === 'time' &&
        category === 'adverb' &&
        has(unit.entries[0], 'when')
      )
        delete current.join;
      phrases.push(openPhrase(category, unit));
    } else {
      phrases.push(openPhrase(unit.chain ? 'predicate' : 'aside', unit));
    }
  });
  attachCriteria(phrases);
  phrases.forEach(dropOpenList);
  keepListedRelations(phrases, lexicon);
  restoreActions(phrases, lexicon);
  restoreMeans(phrases, lexicon);
  restoreCurrency(phrases, lexicon);
  restoreRangeEnds(phrases);
  joinShortAttributes(phrases, lexicon);
  splitWish(phrases);
  joinHeadcounts(phrases);
  joinOccupants(phrases);
  joinLastCount(phrases);
  restoreAttributiveCopulas(phrases);
  supplyCopula(phrases, lexicon);
  finishAdverbial(phrases, lexicon);
  settleDetails(phrases, lexicon);
  joinLists(phrases);
  mergeAlternativeQuestions(phrases);
  restorePredicates(phrases);
  return [...phrases, ...parentheses];
}
