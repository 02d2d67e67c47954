import { governs, has, hasAny } from '../../lexicon/entry.js';
import type { Argument, Clause, Constituent, Noun } from '../../rqlf/source.js';
import type { Builder } from '../builder.js';
import { buildClause } from './clauses.js';
import { standsForNoun, standsForThing } from '../phrases/nominalisers.js';
import { lexemeOf } from '../nouns/nominals.js';
import { buildAdverb, buildNominal } from '../nouns/noun-phrases.js';
import { isAdverbialAdjective } from '../phrases/phrase-traits.js';
import { entryOf, isTopic, lastWord, type Phrase } from '../phrases/phrases.js';
import { asThing } from './things.js';
import { OPEN } from './roles.js';
import { chooseSense } from './senses.js';
import { asksWh, clauseOf, hasModifier, isA, isAnimateValue, isAny, isNominalValue, modifiersOf } from '../traits.js';
import { nounOf, suppliedNoun } from '../supplied.js';

/** 誰 with も is "nobody", and with でも "anyone", whatever particle stands between. */
function withIndefinite(argument: Argument, builder: Builder, clause?: Clause): Argument {
  const { value, marks } = argument;
  const asks = modifiersOf(value).find((modifier) => modifier.type === 'determiner' && has(modifier.entry, 'wh'));
  const ofTwo = /ど(?:ちら|っち)の/.test(builder.sentence.text) && !clause?.operators.includes('not');
  const any = marks.includes('でも')
    ? 'any-det'
    : marks.includes('も')
      ? ofTwo
        ? 'both-det'
        : 'every-det'
      : undefined;
  if (asks?.type === 'determiner' && any) {
    // どの本にもない is "in no book", どんな本でも "any book".
    asks.entry = chooseSense(builder.lexicon.supplied(any), { clause }) ?? asks.entry;
    return { ...argument, marks: marks.filter((other) => other !== 'も' && other !== 'でも') };
  }
  if (value.kind !== 'noun' || !has(value.entry, 'wh')) return argument;
  const mark = marks.find((candidate) => builder.lexicon.usual(value.word + candidate, 'pron'));
  const entry = mark && builder.lexicon.usual(value.word + mark, 'pron');
  return entry
    ? { ...argument, value: { ...value, word: entry.word, entry }, marks: marks.filter((other) => other !== mark) }
    : argument;
}

function valueOf(phrase: Phrase, builder: Builder): Constituent {
  if (phrase.kind === 'nominal') return buildNominal(phrase, builder);
  if (phrase.kind !== 'predicate') return buildAdverb(phrase, builder);
  const light = standsForNoun(phrase) ? 'の' : standsForThing(phrase) ? 'こと' : undefined;
  if (light) return buildNominal(asThing(phrase, light, builder.lexicon), builder);
  if (!isAdverbialAdjective(phrase)) return buildClause(phrase, builder);
  const adverbs = phrase.dependents.filter(({ kind }) => kind === 'adverb').map((other) => buildAdverb(other, builder));
  return { kind: 'quality', ...lexemeOf(lastWord(phrase), builder), adverbs, operators: phrase.chain?.operators ?? [] };
}

/** ご希望の方, ご欠席の方: those who do it. */
function peopleWho(action: Constituent, { lexicon }: Builder): Noun | undefined {
  if (action.kind !== 'noun' || !action.honorific || action.modifiers.some(({ type }) => type !== 'of'))
    return undefined;
  const entry = isA(action, 'takes-part') ? lexicon.usual(`${action.word}する`, 'v') : undefined;
  if (!entry) return undefined;
  const objects = action.modifiers.flatMap((modifier) =>
    modifier.type === 'of' ? [{ role: 'を', value: modifier.value, marks: [] }] : [],
  );
  const gap: Argument = { role: 'が', value: { kind: 'gap', animate: true, plural: true }, marks: [] };
  const clause = clauseOf(entry, 'relative', [gap, ...objects]);
  return { ...suppliedNoun('someone-who', lexicon, [{ type: 'relative', clause }]), plural: true };
}

/** 鍵の使い方, 資料のご説明に伺う日: with の, a thing is the object of what people do. */
function isActedOn(value: Constituent, verb: Phrase | undefined): boolean {
  const isDeed = verb?.chain?.link === 'how' || (verb?.chain?.registers.includes('humble') ?? false);
  return isDeed && !isAnimateValue(value);
}

export function buildArgument(phrase: Phrase, builder: Builder, clause?: Clause): Argument {
  let value = valueOf(phrase, builder);
  // 危険に直面する: the verb asks for a noun with に.
  const noun =
    value.kind === 'quality' &&
    governs(clause?.entry, 'に') &&
    phrase.written?.endsWith('に') &&
    builder.lexicon.usual(value.word, 'n');
  if (noun && phrase.head?.dependents.every(({ role }) => role !== 'に') && !hasAny(clause?.entry, 'change', 'motion'))
    return { role: 'に', value: nounOf(noun), marks: [] };
  let marks = phrase.marks.map((mark) => (mark === 'は' ? 'topic' : mark));
  // 銀行の方がいらした: before a verb, の方 after a firm or a country is read かた, "someone from".
  if (
    marks.includes('の方') &&
    clause?.type === 'verb' &&
    isNominalValue(value) &&
    phrase.role !== 'へ' &&
    isAny(value, 'organisation', 'country', 'quantifier') &&
    /方/.test(builder.sentence.text.slice(phrase.start, phrase.end))
  ) {
    const entry = isA(value, 'quantifier') && 'word' in value ? builder.lexicon.usual(value.word, 'det') : undefined;
    value = suppliedNoun('gentlefolk', builder.lexicon, [
      entry ? { type: 'determiner', entry } : { type: 'of', role: 'の', value },
    ]);
    marks = marks.filter((mark) => mark !== 'の方');
  }
  // 歩くほうが早い
  if (value.kind === 'clause' && phrase.written?.endsWith('ほう')) marks.push('の方');
  const participant = marks.includes('の方') ? peopleWho(value, builder) : undefined;
  if (participant) [value, marks] = [participant, marks.filter((mark) => mark !== 'の方')];
  // お食事の方は only softens the topic, and compares nothing.
  const isMatter = !phrase.role && (isA(value, 'form-label') || (value.kind === 'noun' && value.honorific));
  if ((isTopic(phrase) && value.kind !== 'clause') || isMatter) marks = marks.filter((mark) => mark !== 'の方');
  // 誰よりも is "than anyone".
  if (phrase.role === 'より' && marks.includes('も') && asksWh(value)) marks.push('でも');
  if (phrase.role === 'より' || (value.kind === 'coordination' && value.conjunction === 'not-only'))
    marks = marks.filter((mark) => mark !== 'も');
  // 来るかと思った reports a thought, not a question.
  if (
    value.kind === 'clause' &&
    value.question &&
    (value.link === 'quote' || phrase.role === 'と') &&
    has(clause?.entry, 'supposes') &&
    !asksWh(value)
  ) {
    Object.assign(value, {
      link: 'quote',
      question: false,
      operators: value.operators.filter((operator) => operator !== 'wonder'),
    });
  }
  // 他の二人にも: these are known people, and も does not marvel at their number.
  if (hasModifier(value, 'count') && hasModifier(value, 'determiner'))
    marks = marks.map((mark) => (mark === 'も' && !clause?.operators.includes('not') ? 'also' : mark));
  if (isTopic(phrase) && !marks.includes('topic')) marks.push('topic');
  // 彼のことを話す is to talk about him.
  const about =
    phrase.role === 'を' &&
    lastWord(phrase).category === 'noun' &&
    entryOf(phrase)?.word === 'こと' &&
    !isA(value, 'light') &&
    has(clause?.entry, 'speech');
  const postposition = about
    ? builder.lexicon.usual('について', 'postp')
    : phrase.postpositions && chooseSense(phrase.postpositions, { object: value, clause });
  let role = about ? 'について' : (phrase.role ?? OPEN);
  // 彼のことどう思う？
  const isAbout = entryOf(phrase)?.word === 'こと' && isAnimateValue(value) && has(clause?.entry, 'think');
  if (role === OPEN && isAbout) role = 'を';
  // そんなことをするとは愚かだ: before a verdict, とは and なんて only make the clause a noun.
  if (
    value.kind === 'clause' &&
    value.link === 'quote' &&
    clause &&
    clause.type !== 'verb' &&
    /(?:とは|なんて|って)$/.test(phrase.written ?? '')
  ) {
    value.link = 'nominal';
    marks.push('topic');
  }
  if (phrase.predicative && phrase.role) marks.push('predicate');
  else if (phrase.predicative) role = 'predicate';
  else if (phrase.join === 'の') role = isActedOn(value, phrase.head) ? 'を' : 'が';
  else if (value.kind === 'quality') role = 'manner';
  else if (value.kind === 'clause' && (value.link === 'quote' || (value.link === 'question' && role === 'と')))
    role = 'quote';
  else if (
    value.kind === 'text' &&
    value.quotation &&
    (role === 'と' || (marks.includes('topic') && role === OPEN && has(clause?.entry, 'speech')))
  )
    role = 'quote';
  if (marks.includes('の方') && role === OPEN && !marks.includes('topic')) role = 'が';
  return withIndefinite({ role, ...(postposition && { postposition }), value, marks }, builder, clause);
}
