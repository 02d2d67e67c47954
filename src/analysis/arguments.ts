import { has } from '../lexicon/entry.js';
import type { Argument, Clause, Constituent, Modifier, Nominal, Noun } from '../rqlf/source.js';
import type { Builder } from './builder.js';
import { buildClause } from './clauses.js';
import { lexemeOf } from './nominals.js';
import { bareCount, buildAdverb, buildNominal } from './noun-phrases.js';
import { isAdverbialAdjective } from './phrase-traits.js';
import { entryOf, isTopic, lastWord, type Phrase } from './phrases.js';
import { OPEN } from './roles.js';
import { chooseSense } from './senses.js';
import { asksWh, isA, isAnimateValue, isNominalValue, modifiersOf } from './traits.js';

/** 誰 with も is "nobody", and with でも "anyone", whatever particle stands between. */
function withIndefinite(argument: Argument, builder: Builder, clause?: Clause): Argument {
  const { value, marks } = argument;
  const asks = modifiersOf(value).find((modifier) => modifier.type === 'determiner' && has(modifier.entry, 'wh'));
  const any = marks.includes('でも') ? 'どんなでも' : marks.includes('も') ? 'どのも' : undefined;
  if (asks?.type === 'determiner' && any) {
    // どの本にもない is "in no book", どんな本でも "any book".
    asks.entry = chooseSense(builder.lexicon.lookup(any, 'det'), { clause }) ?? asks.entry;
    return { ...argument, marks: marks.filter((other) => other !== 'も' && other !== 'でも') };
  }
  if (value.kind !== 'noun' || !has(value.entry, 'wh')) return argument;
  const mark = marks.find((candidate) => builder.lexicon.usual(value.word + candidate, 'pron'));
  const entry = mark && builder.lexicon.usual(value.word + mark, 'pron');
  return entry ? { ...argument, value: { ...value, word: entry.word, entry }, marks: marks.filter((other) => other !== mark) } : argument;
}

/** 赤いの, 私が買ったの: の stands for a noun. */
function standsForNoun(phrase: Phrase): boolean {
  if (phrase.chain?.link !== 'nominal' || !/の$/.test(phrase.written ?? '')) return false;
  const cleft = isTopic(phrase) && phrase.head?.words[0]?.category === 'copula' && phrase.head.dependents.at(-1)?.kind === 'nominal';
  return cleft || (phrase.words[0]?.category === 'adjective' && phrase.dependents.every(({ kind }) => kind === 'adverb'));
}

/** 言ったこと without its object is "what was said", not "that it was said". */
function standsForThing(phrase: Phrase): boolean {
  if (phrase.chain?.link !== 'nominal' || !/(?<!いう)(?:こと|事)$/.test(phrase.written ?? '')) return false;
  const [word] = phrase.words;
  if (word?.category === 'adjective') return phrase.dependents.every(({ kind }) => kind === 'adverb');
  const complete = phrase.dependents.some((other) => other.role === 'を' || other.chain?.link === 'quote') || phrase.chain.operators.includes('passive');
  const subject = phrase.dependents.some((other) => other.role === 'が' || other.join === 'の');
  const objectNeeded = word?.entries.some((entry) => has(entry, 'obj') || has(entry, 'speech') || (has(entry, 'tr') && (has(entry, 'think') || has(entry, 'perceive')))) ?? false;
  const exists = has(phrase.head && entryOf(phrase.head), 'existential');
  return !complete && objectNeeded && (subject || exists || (phrase.role === 'を' && has(word?.entries[0], 'speech') && phrase.dependents.every(({ role }) => role !== 'と') && !['ing', 'inf'].some((flag) => has(phrase.head && entryOf(phrase.head), flag))) || phrase.chain.operators.some((operator) => /^(?:want|past|should|progressive)/.test(operator)));
}

function valueOf(phrase: Phrase, builder: Builder): Constituent {
  if (phrase.kind === 'nominal') return buildNominal(phrase, builder);
  if (phrase.kind !== 'predicate') return buildAdverb(phrase, builder);
  const light = standsForNoun(phrase) ? 'の' : standsForThing(phrase) ? 'こと' : undefined;
  if (light && phrase.chain) {
    const { start, end } = phrase;
    const noun: Phrase = { kind: 'nominal', words: [{ category: 'noun', word: light, entries: builder.lexicon.lookup(light, 'n'), start, end, cost: 0 }], marks: [], comma: false, start, end, dependents: [] };
    noun.dependents.push({ ...phrase, role: undefined, marks: [], head: noun, chain: { ...phrase.chain, link: undefined, form: 'attr' } });
    return buildNominal(noun, builder);
  }
  if (!isAdverbialAdjective(phrase)) return buildClause(phrase, builder);
  const adverbs = phrase.dependents.filter(({ kind }) => kind === 'adverb').map((other) => buildAdverb(other, builder));
  return { kind: 'quality', ...lexemeOf(lastWord(phrase), builder), adverbs, operators: phrase.chain?.operators ?? [] };
}

export function buildArgument(phrase: Phrase, builder: Builder, clause?: Clause): Argument {
  let value = valueOf(phrase, builder);
  let marks = phrase.marks.map((mark) => (mark === 'は' ? 'topic' : mark));
  // 銀行の方がいらした: before a verb, の方 after a firm or a country is read かた, "someone from".
  if (marks.includes('の方') && clause?.type === 'verb' && isNominalValue(value) && phrase.role !== 'へ' && (isA(value, 'organisation') || isA(value, 'country')) && /方/.test(builder.sentence.text.slice(phrase.start, phrase.end))) {
    value = { kind: 'noun', word: '方', entry: builder.lexicon.usual('方', 'n'), modifiers: [{ type: 'of', role: 'の', value }] };
    marks = marks.filter((mark) => mark !== 'の方');
  }
  // 誰よりも is "than anyone".
  if (phrase.role === 'より' && marks.includes('も') && asksWh(value)) marks.push('でも');
  if (phrase.role === 'より' || (value.kind === 'coordination' && value.conjunction === 'not-only')) marks = marks.filter((mark) => mark !== 'も');
  // 来るかと思った reports a thought, not a question.
  if (value.kind === 'clause' && value.question && (value.link === 'quote' || phrase.role === 'と') && clause?.word === '思う' && !asksWh(value)) {
    Object.assign(value, { link: 'quote', question: false, operators: value.operators.filter((operator) => operator !== 'wonder') });
  }
  if (isTopic(phrase) && !marks.includes('topic')) marks.push('topic');
  // 彼のことを話す is to talk about him.
  const about = phrase.role === 'を' && lastWord(phrase).category === 'noun' && entryOf(phrase)?.word === 'こと' && !isA(value, 'light') && has(clause?.entry, 'speech');
  const postposition = about ? builder.lexicon.usual('について', 'postp') : phrase.postpositions && chooseSense(phrase.postpositions, { object: value, clause });
  let role = about ? 'について' : (phrase.role ?? OPEN);
  // そんなことをするとは愚かだ: before a verdict, とは and なんて only make the clause a noun.
  if (value.kind === 'clause' && value.link === 'quote' && clause && clause.type !== 'verb' && /(?:とは|なんて)$/.test(phrase.written ?? '')) {
    value.link = 'nominal';
    marks.push('topic');
  }
  if (phrase.predicative && phrase.role) marks.push('predicate');
  else if (phrase.predicative) role = 'predicate';
  else if (phrase.join === 'の') role = phrase.head?.chain?.link === 'how' && !isAnimateValue(value) ? 'を' : 'が';
  else if (value.kind === 'quality') role = 'manner';
  else if (value.kind === 'clause' && (value.link === 'quote' || (value.link === 'question' && role === 'と'))) role = 'quote';
  else if (value.kind === 'text' && value.quotation && (role === 'と' || marks.includes('topic') && role === OPEN && has(clause?.entry, 'speech'))) role = 'quote';
  if (marks.includes('の方') && role === OPEN && !marks.includes('topic')) role = 'が';
  return withIndefinite({ role, ...(postposition && { postposition }), value, marks }, builder, clause);
}

function floatingModifier(value: Constituent, builder: Builder, clause: Clause): Modifier | undefined {
  if (value.kind !== 'noun' && value.kind !== 'adverb') return undefined;
  const counted = value.kind === 'noun' ? bareCount(value as Nominal) : undefined;
  if (counted) {
    const { counter } = counted.count;
    return !counter || has(counter, 'classifier') || (has(counter, 'measure') && !has(counter, 'price')) ? { ...counted, floating: true } : undefined;
  }
  const quantifies = value.kind === 'noun' ? (has(value.entry, 'quantifier') || has(value.entry, 'indefinite')) && value.modifiers.length === 0 : true;
  const entry = quantifies ? chooseSense(builder.lexicon.lookup(value.word, 'det'), { clause }) : undefined;
  return entry && !has(entry, 'adjective') ? { type: 'determiner', entry } : undefined;
}

function canBeCounted(argument: Argument, modifier: Modifier, quantifier?: Constituent): boolean {
  const { value, role } = argument;
  if (!['が', 'を', OPEN].includes(role) || value.kind !== 'noun' || value.entry?.pos === 'counter' || value.entry?.pos === 'pron') return false;
  if ((isA(value, 'day') && argument.role === OPEN) || modifiersOf(value).some(({ type }) => type === 'count')) return false;
  if (quantifier && (isA(quantifier, 'person') ? !isAnimateValue(value) : isA(quantifier, 'wh') && ((argument.role === OPEN && !isA(value, 'substance') && !isA(value, 'artifact')) || isA(value, 'time')))) return false;
  // 物価が5%上がる: a rate measures the change, not the subject.
  if (modifier.type === 'count' && has(modifier.count.counter, 'quantity') && role !== 'を' && !isA(value, 'substance')) return false;
  return modifier.type !== 'count' || !has(modifier.count.counter, 'person') || isAnimateValue(value);
}

/** りんごを二個食べる: moves each count or quantifier without a particle to the noun that it counts. */
export function landFloatingQuantifiers(clause: Clause, builder: Builder): void {
  for (const floating of clause.arguments.filter(({ role }) => role === OPEN)) {
    const modifier = floatingModifier(floating.value, builder, clause);
    if (!modifier || floating.marks.includes('topic')) continue;
    const index = clause.arguments.indexOf(floating);
    const previous = clause.arguments[index - 1];
    const follows = previous?.value.kind === 'person' && previous.value.number === 'plural' && isA(floating.value, 'person');
    const candidates = [...clause.arguments.slice(0, index).reverse(), ...clause.arguments.slice(index + 1, index + 2)];
    const host = follows ? undefined : candidates.find((argument) => canBeCounted(argument, modifier, floating.value));
    if (host && isA(host.value, 'light') && isA(floating.value, 'indefinite')) {
      // 何か飲むもの is "something to drink".
      host.value = { ...(floating.value as Noun), modifiers: modifiersOf(host.value) };
    } else if (host) {
      modifiersOf(host.value).push(modifier);
      host.marks.push(...floating.marks.filter((mark) => mark !== 'も' || modifier.type !== 'count' || modifier.count.numeral.value === 1).map((mark) => (mark === 'も' ? 'not-one' : mark)));
    } else if (previous?.value.kind === 'person' && modifier.type === 'determiner' && previous.value.number === 'plural') {
      previous.value.all = true;
    } else {
      continue;
    }
    clause.arguments.splice(index, 1);
  }
  if (clause.type !== 'verb') return;
  const graded = clause.adverbs.length > 1 || clause.arguments.some(({ role }) => role === 'manner' || role === 'より') || has(clause.entry, 'emotion') || clause.word === 'する';
  clause.adverbs = clause.adverbs.filter((adverb) => {
    const entry = adverb.entry && !(has(adverb.entry, 'comparative') && graded) ? chooseSense(builder.lexicon.lookup(adverb.word, 'det'), { clause }) : undefined;
    const modifier: Modifier | undefined = entry && !has(entry, 'adjective') && has(entry, 'pl') ? { type: 'determiner', entry } : undefined;
    const host = modifier && clause.arguments.findLast((argument) => canBeCounted(argument, modifier) && (argument.role === 'を' || has(clause.entry, 'exist') || adverb.word === 'いくらでも'));
    if (modifier && host) modifiersOf(host.value).push(modifier);
    return !host;
  });
}
