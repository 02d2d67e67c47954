import { has } from '../../lexicon/entry.js';
import { isAspect, isLoneAdjective, withSubject } from '../nouns/descriptions.js';
import { carries, is, isAdjective, isAnimate, isCopula, isTime, isVerb } from '../phrases/phrase-traits.js';
import { entryOf, isAttributive, isTopic, lastWord, type Phrase } from '../phrases/phrases.js';
import { withAlternativesJoined } from './either-or.js';
import { withHangingTopicPlaced } from './hanging-topics.js';

/* Phrases that the targets put in another clause than the Japanese does. */

const CONDITIONS = ['if', 'when', 'whenever'];

/** 宿は海の近くだと嬉しい, 夕食は外でいいと思う: a thing neither feels nor thinks, so it belongs to the inner clause. */
function withTopicLowered(outer: Phrase): Phrase {
  const entry = entryOf(outer);
  const links = has(entry, 'glad')
    ? CONDITIONS
    : has(entry, 'think')
      ? ['quote', 'question']
      : has(entry, 'hears')
        ? ['quote']
        : [];
  const inner = outer.dependents.findLast(({ chain }) => links.includes(chain?.link ?? ''));
  const topic = outer.dependents.find(
    (other) =>
      other.kind === 'nominal' && !other.role && (isTopic(other) || other.comma) && !isAnimate(other) && !isTime(other),
  );
  if (!inner || !topic || topic.start > inner.start || entryOf(topic)?.pos !== 'n') return outer;
  if (outer.chain?.operators[0]?.startsWith('passive')) return outer;
  const lowered = { ...inner, dependents: [topic, ...inner.dependents] };
  const dependents = outer.dependents.flatMap((other) => (other === topic ? [] : [other === inner ? lowered : other]));
  return { ...outer, dependents };
}

/** 5日から3泊で、京都に行きたい: a で clause that only lists the terms is part of the next clause. */
function termsOf(clause: Phrase): Phrase[] | undefined {
  const { chain, dependents } = clause;
  const told = dependents.at(-1);
  if (!isCopula(clause) || chain?.form !== 'te' || chain.operators.length + chain.registers.length > 0) return;
  if (told?.kind !== 'nominal' || dependents.some((other) => isTopic(other) || other.role === 'が')) return undefined;
  const { count } = lastWord(told);
  const isSpan = count !== undefined && has(count.counter, 'period');
  if (!told.role && !isSpan && !isTime(told) && !has(count?.counter, 'person')) return undefined;
  return [...dependents.slice(0, -1), { ...told, predicative: false, role: told.role ?? (isSpan ? 'extent' : 'で') }];
}

/** 4泊となりますと荷物が増える is "for four nights, …". */
function asCase(clause: Phrase): Phrase[] | undefined {
  const { chain, dependents, written = '' } = clause;
  const [only, ...others] = dependents;
  const supposes = entryOf(clause)?.word === 'なる' && chain?.operators.length === 0 && /(?:と|れば)$/.test(written);
  if (!supposes || only?.kind !== 'nominal' || only.role !== 'と' || others.length > 0) return undefined;
  return [{ ...only, role: isTime(only) ? 'time' : 'concerning', marks: ['は'] }];
}

/** 現地で払う形でいいですか is "is it all right if I pay there?" */
function asManner(noun: Phrase, head: Phrase): Phrase[] | undefined {
  const [clause, ...others] = noun.dependents;
  if (noun.role !== 'で' || !has(entryOf(noun), 'frames') || !clause?.chain || others.length > 0) return undefined;
  if (lastWord(clause).category !== 'verb' || clause.chain.operators.includes('past')) return undefined;
  return has(entryOf(head), 'accepts')
    ? [{ ...clause, head, chain: { ...clause.chain, form: 'link', link: 'if' } }]
    : undefined;
}

/** 三時だとどうですか is 三時ではどうですか. */
function asOption(clause: Phrase, head: Phrase): Phrase[] | undefined {
  const { chain, dependents } = clause;
  const option = dependents.at(-1);
  const proposes = isCopula(head) && has(entryOf(head.dependents.at(-1) ?? head), 'asks-how');
  if (!proposes || !isCopula(clause) || !CONDITIONS.includes(chain?.link ?? '') || option?.kind !== 'nominal') return;
  return [...dependents.slice(0, -1), { ...option, predicative: false, role: option.role ?? 'で' }];
}

/** 何人来るかによって is "depending on how many come". */
function asDependence(clause: Phrase, head: Phrase): Phrase[] | undefined {
  const { chain, role } = clause;
  if (chain?.link !== 'question' || (role !== 'によって' && role !== 'で') || is(head, 'emotion', 'wavers')) return;
  return [
    { ...clause, role: undefined, postpositions: undefined, chain: { ...chain, link: 'depending', question: false } },
  ];
}

function withTermsLifted(outer: Phrase): Phrase {
  const dependents = outer.dependents.flatMap(
    (other) =>
      asCase(other) ??
      asDependence(other, outer) ??
      asManner(other, outer) ??
      asOption(other, outer) ??
      (isCopula(outer) ? undefined : termsOf(other)) ?? [other],
  );
  return { ...outer, dependents };
}

/** 返信が遅れている状況です is 返信が遅れています. */
function withoutFrame(copula: Phrase): Phrase {
  const { chain } = copula;
  const noun = copula.dependents.at(-1);
  const [clause, ...others] = noun?.dependents ?? [];
  // 和と洋の融合って感じです
  if (noun?.predicative && has(entryOf(noun), 'frames') && clause?.join === 'という' && others.length === 0)
    return { ...copula, dependents: copula.dependents.with(-1, { ...clause, join: undefined, predicative: true }) };
  if (!chain || !noun || !clause?.chain || others.length > 0 || noun.marks.length > 0) return copula;
  const isPoliteCopula = entryOf(copula)?.word === 'なる' && chain.registers.includes('polite');
  const identifies = isCopula(copula)
    ? noun.predicative && !noun.role
    : isPoliteCopula && /^[にと]$/.test(noun.role ?? '');
  const isHearsay = has(entryOf(noun), 'rumour') && clause.chain.form === 'content';
  const source = isHearsay ? 'hearsay' : has(entryOf(noun), 'forecast') ? 'supposed' : undefined;
  if (!identifies || !isAttributive(clause) || !(source || has(entryOf(noun), 'frames'))) return copula;
  // 危険な状態だ and いい感じだ describe the noun itself.
  const isQuality =
    lastWord(clause).category === 'adjective' && clause.dependents.every(({ kind }) => kind === 'adverb');
  if (isQuality || chain.operators.includes('not') || (isPoliteCopula && chain.operators[0] === 'past')) return copula;
  const inner = clause.chain.operators;
  const outer = chain.operators.filter((operator) => operator !== 'progressive' && !inner.includes(operator));
  const operators = source ? [...inner, source] : [...inner, ...outer];
  return {
    ...copula,
    words: clause.words,
    chain: {
      ...chain,
      operators,
      registers: [...clause.chain.registers, ...chain.registers.filter((name) => name !== 'humble')],
    },
    dependents: [...copula.dependents.slice(0, -1), ...clause.dependents],
  };
}

const startOf = (phrase: Phrase): number => (phrase.dependents[0] ? startOf(phrase.dependents[0]) : phrase.start);

/** 朝食付きプラン, 景色がきれいな宿を探す: the phrase describes the noun after it. */
function describedBy(phrase: Phrase, noun: Phrase, predicate: Phrase): Phrase | undefined {
  if (phrase.kind !== 'nominal' || noun.kind !== 'nominal' || phrase.comma || phrase.marks.length > 0) return undefined;
  const equips = ['equipped', 'unequipped', 'describes-next'].some((name) => has(phrase.postpositions?.[0], name));
  if (equips && phrase.end === startOf(noun) && !isTime(noun))
    return { ...noun, dependents: [{ ...phrase, join: 'の', head: noun }, ...noun.dependents] };
  const [adjective, ...others] = noun.dependents;
  const needsNoThing = isCopula(predicate)
    ? has(entryOf(noun), 'place')
    : noun.role === 'を' && !has(entryOf(predicate), 'thing');
  if (phrase.role !== 'が' || !isAspect(phrase) || !isLoneAdjective(adjective) || !needsNoThing) return undefined;
  return { ...noun, dependents: [withSubject(adjective, phrase), ...others] };
}

function withDescriptionsLowered(outer: Phrase): Phrase {
  const dependents: Phrase[] = [];
  for (const phrase of outer.dependents) {
    const previous = dependents.at(-1);
    const described = previous && describedBy(previous, phrase, outer);
    dependents.splice(described ? -1 : dependents.length, 1, described ?? phrase);
  }
  return { ...outer, dependents };
}

/** 行くか行かないか is 行くかどうか. */
function withoutEcho(second: Phrase): Phrase {
  const { chain, dependents } = second;
  const first = dependents.at(-1);
  const echoes = first?.chain?.link === 'question' && lastWord(first).word === lastWord(second).word;
  if (!echoes || !first.chain || chain?.link !== 'question' || !chain.operators.includes('not')) return second;
  return {
    ...second,
    chain: { ...chain, operators: first.chain.operators },
    dependents: [...dependents.slice(0, -1), ...first.dependents],
  };
}

/** いつ始めるのがいいですか is "when should we start?" */
function withAdviceAsked(verdict: Phrase): Phrase {
  const { chain, dependents } = verdict;
  const deed = dependents.at(-1);
  const asks = deed?.dependents.some((other) => is(other, 'wh') || other.afterWh);
  if (!chain || !is(verdict, 'approves') || deed?.chain?.link !== 'nominal' || !isVerb(deed) || !asks) return verdict;
  if (deed.role !== 'が' || deed.chain.operators.length > 0 || chain.operators.includes('past')) return verdict;
  return {
    ...verdict,
    words: deed.words,
    chain: { ...chain, operators: ['should', ...chain.operators] },
    dependents: [...dependents.slice(0, -1), ...deed.dependents],
  };
}

/** 味が分かるってすごいことだ: the clause is what the sentence is about, and no part of the adjective. */
function withJudgedClauseRaised(copula: Phrase): Phrase {
  const noun = isCopula(copula) ? copula.dependents.at(-1) : undefined;
  const adjective = noun?.kind === 'nominal' ? noun.dependents[0] : noun;
  const judged = adjective && isAdjective(adjective) ? adjective.dependents[0] : undefined;
  if (!noun || !adjective || !judged?.chain || !/(?:って|なんて|とは|のは)$/.test(judged.written ?? '')) return copula;
  const topic: Phrase = { ...judged, marks: ['は'], chain: { ...judged.chain, link: 'nominal', form: 'nominal' } };
  const alone = { ...adjective, dependents: adjective.dependents.slice(1) };
  const complement = noun === adjective ? alone : { ...noun, dependents: noun.dependents.with(0, alone) };
  return { ...copula, dependents: [...copula.dependents.slice(0, -1), { ...topic, written: '' }, complement] };
}

/** 父は起きるのが早い is "my father gets up early". */
function withPaceAsAdverb(pace: Phrase): Phrase {
  const { chain, dependents } = pace;
  const deed = dependents.find((other) => other.chain?.link === 'nominal' && other.role === 'が' && isVerb(other));
  if (!chain || !deed?.chain || !is(pace, 'pace') || carries(pace, 'become', 'too')) return pace;
  const degrees = dependents.filter((other) => is(other, 'degree'));
  const plain = { ...chain, operators: [], registers: [], link: undefined, question: false, form: 'adverbial' };
  const adverb: Phrase = { ...pace, chain: plain, role: undefined, marks: [], comma: false, dependents: degrees };
  return {
    ...pace,
    words: deed.words,
    chain: { ...chain, operators: [...deed.chain.operators, ...chain.operators] },
    dependents: [
      ...dependents.filter((other) => other !== deed && !degrees.includes(other)),
      ...deed.dependents,
      adverb,
    ],
  };
}

/** いつも安いのを買う: only an adverb of degree belongs to the adjective. */
function withAdverbsRaised(verb: Phrase): Phrase {
  const dependents = verb.dependents.flatMap((other) => {
    if (!isAdjective(other) || other.chain?.link !== 'nominal' || !isVerb(verb)) return [other];
    if (other.dependents.some(({ kind }) => kind !== 'adverb')) return [other];
    const raised = other.dependents.filter((adverb) => !is(adverb, 'degree'));
    return [...raised, { ...other, dependents: other.dependents.filter((adverb) => !raised.includes(adverb)) }];
  });
  return { ...verb, dependents };
}

const LIFTS = [
  withHangingTopicPlaced,
  withAdverbsRaised,
  withPaceAsAdverb,
  withJudgedClauseRaised,
  withAlternativesJoined,
  withoutFrame,
  withAdviceAsked,
  withoutEcho,
  withTopicLowered,
  withDescriptionsLowered,
  withTermsLifted,
];

export const withPhrasesLifted = (predicate: Phrase): Phrase => LIFTS.reduce((phrase, lift) => lift(phrase), predicate);
