import { hasAny } from '../../lexicon/entry.js';
import type { Lexicon } from '../../lexicon/index.js';
import { is, isAdjective, isCopula, isVerb } from '../phrases/phrase-traits.js';
import { isAttributive, isTopic, lastWord, openPhrase, type Phrase } from '../phrases/phrases.js';
import { suppliedEntry } from '../supplied.js';
import type { Unit } from '../words/unit.js';

/* Light nouns that stand for the option that is chosen. */

function suppliedUnit(flag: string, category: Unit['category'], at: Phrase, lexicon: Lexicon): Unit | undefined {
  const entry = suppliedEntry(flag, lexicon);
  return entry && { category, word: entry.word, entries: [entry], start: at.start, end: at.end, cost: 0 };
}

/** 安い方にする, 駅に近い方がいい: the 方 that is chosen is no person. */
function asAlternative(noun: Phrase, kind: Phrase | undefined, lexicon: Lexicon): Phrase | undefined {
  const adjective = noun.dependents.at(-1);
  if (!is(noun, 'gentlefolk') || !adjective || !isAdjective(adjective) || !isAttributive(adjective)) return undefined;
  if (is(adjective, 'personal', 'emotion', 'of-people')) return undefined;
  const option = suppliedUnit('alternative', 'noun', noun, lexicon);
  const more = suppliedUnit('compares', 'adverb', adjective, lexicon);
  if (!option || !more) return undefined;
  const compared =
    adjective.dependents.length > 0 ? adjective : { ...adjective, dependents: [openPhrase('adverb', more)] };
  return { ...noun, words: kind?.words ?? [option], dependents: noun.dependents.with(-1, compared) };
}

/** The noun of 静かな宿で, whether で was read as a particle or as the copula. */
function kindNamed(phrase: Phrase): Phrase | undefined {
  const isClause = isCopula(phrase) && phrase.chain?.form === 'te' && phrase.dependents.length === 1;
  const noun = isClause ? phrase.dependents[0] : phrase.role === 'で' ? phrase : undefined;
  return noun && is(noun, 'bookable') && lastWord(noun).category === 'noun' && noun.marks.length === 0
    ? noun
    : undefined;
}

/** 静かな宿で、海に近いところがいい is 海に近い静かな宿がいい. */
function withKindInPlace(dependents: readonly Phrase[]): Phrase[] {
  const light = dependents.findLast((other) => is(other, 'stand-in') && other.dependents.length > 0);
  const first = light && dependents.slice(0, dependents.indexOf(light)).findLast(kindNamed);
  const kind = first && kindNamed(first);
  if (!light || !kind) return [...dependents];
  const merged = { ...light, words: kind.words, dependents: [...kind.dependents, ...light.dependents] };
  return dependents.flatMap((other) => (other === first ? [] : [other === light ? merged : other]));
}

/** 種類が多い方がいい, 駅に行きやすい方がありがたい: a whole clause is preferred, and no person or thing. */
function asPreferredClause(predicate: Phrase): Phrase | undefined {
  const side = predicate.dependents.at(-1);
  const clause = side?.dependents.length === 1 && side.role === 'が' ? side.dependents[0] : undefined;
  const { chain } = predicate;
  if (!chain || !clause?.chain || !is(side, 'gentlefolk') || !is(predicate, 'approves', 'glad')) return undefined;
  const isWhole = isAdjective(clause) ? clause.dependents.some(({ role }) => role === 'が') : is(predicate, 'glad');
  if (!isWhole || !isAttributive(clause)) return undefined;
  return {
    ...predicate,
    words: clause.words,
    chain: { ...chain, operators: [...clause.chain.operators, 'better-if', ...chain.operators] },
    dependents: [...predicate.dependents.slice(0, -1), ...clause.dependents],
  };
}

/** その方が早い: before a verdict, 方 is the option that is pointed at. */
function withOptionPointedAt(predicate: Phrase, lexicon: Lexicon): Phrase {
  const judges = isAdjective(predicate) && !is(predicate, 'personal', 'emotion', 'of-people');
  const dependents = predicate.dependents.map((noun) => {
    const [pointer, ...others] = noun.dependents;
    const isOption = is(noun, 'gentlefolk', 'alternative') && noun.role === 'が' && others.length === 0;
    const that =
      judges && isOption && is(pointer, 'demonstrative') && suppliedUnit('that-option', 'pronoun', noun, lexicon);
    return that ? { ...noun, words: [that], marks: ['の方'], dependents: [] } : noun;
  });
  return { ...predicate, dependents };
}

/** 電車で行く方が楽だ is "it is easier if I go by train". */
function withWayCompared(predicate: Phrase, lexicon: Lexicon): Phrase {
  const at = predicate.dependents.findLastIndex((other) => is(other, 'gentlefolk', 'empty-head', 'alternative'));
  const side = predicate.dependents[at];
  const way = side?.role === 'が' && side.dependents.length === 1 ? side.dependents[0] : undefined;
  const more = suppliedUnit('compares', 'adverb', predicate, lexicon);
  if (!way?.chain || !isVerb(way) || !more || !is(predicate, 'judges-way')) return predicate;
  const operators = way.chain.operators.filter((operator) => operator !== 'past');
  const topics = predicate.dependents.slice(0, at).filter((other) => other.kind === 'nominal' && isTopic(other));
  const condition: Phrase = {
    ...way,
    head: predicate,
    chain: { ...way.chain, operators, form: 'link', link: 'if' },
    dependents: [...topics, ...way.dependents],
  };
  const dependents = predicate.dependents.toSpliced(at, 1, condition, openPhrase('adverb', more));
  return { ...predicate, dependents: dependents.filter((other) => !topics.includes(other)) };
}

export function withOptionsNamed(verdict: Phrase, lexicon: Lexicon): Phrase {
  const predicate = withWayCompared(withOptionPointedAt(verdict, lexicon), lexicon);
  const preferred = asPreferredClause(predicate);
  if (preferred) return preferred;
  const chooses = lastWord(predicate).entries.some((entry) => hasAny(entry, 'wants', 'glad', 'picks', 'light-verb'));
  const compares = isAdjective(predicate) && !is(predicate, 'numerous', 'scarce', 'personal', 'emotion', 'of-people');
  if (!chooses && !(compares && predicate.dependents.some((other) => other.role === 'が' && is(other, 'gentlefolk'))))
    return predicate;
  const written = withKindInPlace(predicate.dependents);
  // 部屋は広い方がいい is "a larger room".
  const kind = written.find((other) => isTopic(other) && is(other, 'bookable') && other.dependents.length === 0);
  const named = written.map((other) => asAlternative(other, kind, lexicon) ?? other);
  const isChanged = named.some((other, index) => other !== written[index]);
  return { ...predicate, dependents: named.filter((other) => !isChanged || other !== kind) };
}
