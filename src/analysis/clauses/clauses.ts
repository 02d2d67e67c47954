import { type Entry, has } from '../../lexicon/entry.js';
import { usualSense } from '../../lexicon/lexicon.js';
import type { Argument, Clause, Nominal } from '../../rqlf/source.js';
import { buildArgument } from './arguments.js';
import { withConditionAsked } from './asked-conditions.js';
import { assignRoles } from './assign-roles.js';
import type { Builder } from '../builder.js';
import { settleLink } from './clause-links.js';
import { withoutCleft } from './clefts.js';
import { closingOfState, closingOperators } from './closings.js';
import { markCounterfactual } from './counterfactuals.js';
import { landFloatingQuantifiers } from './floating-quantifiers.js';
import { settleChoiceTopic, settleFreeTopic, settleImpersonal } from './free-topics.js';
import { takeIdiom } from './idioms.js';
import { withPhrasesLifted } from './lifts.js';
import { settleLooseCopula } from './loose-copulas.js';
import { withPlaceNamed, withThingThere } from './things.js';
import { lexemeOf } from '../nouns/nominals.js';
import { buildAdverb } from '../nouns/noun-phrases.js';
import { normaliseOperators, settleOperators } from './operators.js';
import { withChoiceDescribed } from './choice-descriptions.js';
import { withOptionsNamed } from './options.js';
import { is, isAdverbialAdjective, isCopula } from '../phrases/phrase-traits.js';
import { isTopic, lastWord, type Phrase } from '../phrases/phrases.js';
import { markWhQuestion, settleQuestion } from './questions.js';
import { regroup } from './regroup/index.js';
import { placeGap } from '../nouns/relatives.js';
import { reshape } from './reshape/index.js';
import { fittingSense, settleSense } from './senses.js';
import { tonesOf } from './tones.js';
import { argumentOf, isA } from '../traits.js';

const ARGUMENT_LINKS = new Set(['nominal', 'question', 'quote', 'how']);
const TRAILING_LINKS = new Set(['but', 'because', 'and', 'although']);
const TYPES = new Map<string, Clause['type']>([
  ['verb', 'verb'],
  ['adjective', 'adjective'],
]);

function linkOf(phrase: Phrase, modified: Nominal | undefined): string {
  const link = phrase.chain?.link;
  // 行きたいという人 is one who wants to go.
  const isSaidOfPerson = modified && isA(modified, 'person') && !isCopula(phrase) && !phrase.chain?.question;
  if (modified) return link && link !== 'relative' && !isSaidOfPerson ? 'content' : 'relative';
  if (!phrase.head) return 'main';
  return link ?? (phrase.chain?.form === 'te' ? 'te' : 'then');
}

function emptyClause(phrase: Phrase, builder: Builder, modified: Nominal | undefined): Clause {
  const unit = lastWord(phrase);
  const link = linkOf(phrase, modified);
  const type = TYPES.get(unit.category) ?? 'copula';
  const main = link === 'main';
  const text = builder.sentence.text.slice(0, phrase.end);
  const asked =
    (phrase.chain?.question ?? false) || (main && builder.asks && !/^(?:but|because)$/.test(phrase.chain?.link ?? ''));
  const closing = builder.last ? (type === 'verb' ? closingOperators : closingOfState)(phrase, text, builder.asks) : [];
  const trailsOff = main && TRAILING_LINKS.has(phrase.chain?.link ?? '');
  if (phrase.chain?.operators.at(-1) === 'almost' && !main) phrase.chain.operators.splice(-1, 1, 'looks');
  // 〜んだよね tells of oneself and asks for no assent.
  const confides = !asked && /ん(?:だ|です)よね$/.test(text);
  const written = (phrase.chain?.operators ?? []).filter((operator) => !confides || operator !== 'agreement');
  // 寝坊しちゃって、… has happened.
  if (
    written.at(-1) === 'completely' &&
    link === 'te' &&
    phrase.head?.chain?.operators.every((operator) =>
      /^(?:explained|progressive|can|passive-or-can|not)$/.test(operator),
    )
  )
    written.push('past');
  // 何時にお戻りですか asks about what is to come.
  if (
    written[0] === 'progressive-or-plain' &&
    unit.entries.some((entry) => has(entry, 'motion') || entry.plain === '来る') &&
    !phrase.dependents.some((other) => is(other, 'already'))
  )
    written.shift();
  const { operators, question } = normaliseOperators([...written, ...closing], asked, trailsOff);
  return {
    kind: 'clause',
    type,
    ...(type === 'copula' ? { word: 'だ' } : lexemeOf(unit, builder)),
    operators,
    question,
    link,
    registers: [...(phrase.chain?.registers ?? [])],
    tones: tonesOf(phrase, text),
    arguments: [],
    adverbs: [],
    linked: [],
    text,
  };
}

/** Pronouns change with negation and questions (誰も, 何か), and some nouns with their predicate. */
function settleNouns(clause: Clause, builder: Builder): void {
  for (const own of clause.arguments) {
    const { value } = own;
    if (value.kind !== 'noun' || (value.entry?.pos !== 'pron' && value.entry?.pos !== 'n')) continue;
    const senses = builder.lexicon.lookup(value.word, value.entry.pos).filter(({ when }) => when.length > 0);
    value.entry = fittingSense(senses, { clause, own }) ?? value.entry;
  }
}

const isPersonalPronoun = (phrase: Phrase): boolean => is(phrase, 'first', 'second', 'third');

/** 連れて参る is 連れてくる: a verb with くる or いく may be a word of its own. */
function withDirection(clause: Clause, { written = '' }: Phrase, { lexicon }: Builder): readonly Entry[] | undefined {
  const direction = /^(.+?[てで])(?:(参|まい|来|く[るれ]|き[たてま]|こ[なよらい])|行|い[くかきけこっ])/.exec(written);
  const entries = direction ? lexicon.lookup(direction[1] + (direction[2] ? 'くる' : 'いく'), 'v') : [];
  if (entries.length === 0 || written.startsWith(`${direction?.[1]}くれ`)) return undefined;
  clause.operators = clause.operators.filter((operator) => operator !== 'hither' && operator !== 'onward');
  return entries;
}

/** 出席できない方はご連絡ください is "if you cannot attend, please let us know". */
function isConditionOnHearer(topic: Phrase, { operators }: Clause): boolean {
  const [relative, ...others] = topic.dependents;
  const isPeople = is(topic, 'light') && is(topic, 'person') && isTopic(topic) && !topic.role;
  return isPeople && relative?.chain !== undefined && others.length === 0 && operators.includes('request');
}

function addDependents(clause: Clause, phrase: Phrase, builder: Builder, phrases: Map<Argument, Phrase>): void {
  for (const dependent of phrase.dependents) {
    const adverbial = isAdverbialAdjective(dependent);
    if (dependent.kind === 'adverb' && !dependent.predicative && !dependent.role) {
      clause.adverbs.push(buildAdverb(dependent, builder, clause));
    } else if (
      dependent.kind === 'predicate' &&
      !adverbial &&
      !dependent.predicative &&
      !ARGUMENT_LINKS.has(dependent.chain?.link ?? '')
    ) {
      clause.linked.push(buildClause(dependent, builder));
    } else {
      if (isConditionOnHearer(dependent, clause)) {
        const [relative] = dependent.dependents as [Phrase];
        clause.linked.push(
          buildClause({ ...relative, chain: { ...relative.chain!, link: 'if' }, head: phrase }, builder),
        );
        continue;
      }
      // 何も知らない彼は… : a pronoun takes no relative clause, so that becomes a clause of its own.
      const [description, ...others] = dependent.dependents;
      const isSpeakerName = dependent.role === 'と' && is(phrase, 'introduces');
      if (
        description?.chain &&
        others.length === 0 &&
        (isSpeakerName || (isTopic(dependent) && isPersonalPronoun(dependent)))
      ) {
        clause.linked.push(
          buildClause({ ...description, chain: { ...description.chain, form: 'te' }, head: phrase }, builder),
        );
        dependent.dependents = [];
      }
      // 私より速く走る: what an adverb compares with belongs to the clause.
      if (adverbial)
        addDependents(
          clause,
          { ...dependent, dependents: dependent.dependents.filter(({ kind }) => kind !== 'adverb') },
          builder,
          phrases,
        );
      const argument = buildArgument(dependent, builder, clause);
      clause.arguments.push(argument);
      phrases.set(argument, dependent);
    }
  }
}

/** The clause that a predicate heads; `modified` is the noun that it hangs on, if any. */
export function buildClause(written: Phrase, builder: Builder, modified?: Nominal): Clause {
  const phrase = withPhrasesLifted(
    withoutCleft(
      withThingThere(
        withPlaceNamed(withChoiceDescribed(withOptionsNamed(written, builder.lexicon)), builder.lexicon),
        builder.lexicon,
      ),
    ),
  );
  const { lexicon, sentence } = builder;
  const clause = emptyClause(phrase, builder, modified);
  const phrases = new Map<Argument, Phrase>();
  addDependents(clause, phrase, builder, phrases);
  landFloatingQuantifiers(clause, builder);
  regroup(clause, lexicon);
  const own = withDirection(clause, phrase, builder) ?? lastWord(phrase).entries;
  const idiom = takeIdiom(clause, phrase, phrases, sentence.text, lexicon);
  for (const register of ['humble', 'honorific'] as const)
    if (idiom && has(usualSense(own), register)) clause.registers.push(register);
  const entries = reshape(clause, idiom ?? own, lexicon);
  const verb = usualSense(own);
  if (!idiom && verb?.pos === 'v' && !entries.includes(verb)) clause.support = verb.plain || verb.word;
  if (entries[0]) clause.type = entries[0].pos === 'adj' ? 'adjective' : 'verb';
  const plain = (entry: Entry): readonly Entry[] =>
    entry.plain ? lexicon.lookup(entry.plain, entry.pos).filter((other) => !other.plain) : [entry];
  const usual = usualSense(entries.filter((entry) => entry === usualSense(entries)).flatMap(plain));
  const senses = entries.flatMap(plain);
  // 参加される方: before the polite word for a person, される is respect.
  if (
    modified?.kind === 'noun' &&
    has(modified.entry, 'gentlefolk') &&
    /^passive/.test(clause.operators[0] ?? '') &&
    !argumentOf(clause, 'に')
  )
    clause.operators.shift();
  // 自然が感じられる宿: a place is where one can.
  if (
    modified &&
    isA(modified, 'bookable') &&
    clause.operators.join() === 'passive-or-can' &&
    !argumentOf(clause, 'に')
  )
    clause.operators = ['can'];
  assignRoles(clause, senses, usual);
  if (modified && clause.link === 'relative') placeGap(clause, modified, senses, usual);
  settleSense(clause, entries, lexicon);
  if (clause.entry) delete clause.romanised;
  settleChoiceTopic(clause);
  settleFreeTopic(clause);
  settleLooseCopula(clause);
  settleImpersonal(clause);
  settleQuestion(clause, phrase);
  settleLink(clause, phrase);
  markCounterfactual(clause);
  settleOperators(clause);
  settleNouns(clause, builder);
  markWhQuestion(clause);
  return withConditionAsked(clause);
}
