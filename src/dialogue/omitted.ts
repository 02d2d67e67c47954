import { takesExperiencer } from '../analysis/clauses/roles.js';
import { argumentOf, childrenOf, isA, isAnimateValue, modifiersOf } from '../analysis/traits.js';
import { frameSlots, governs, has } from '../lexicon/entry.js';
import type { Lexicon } from '../lexicon/index.js';
import type { Argument, Clause, Constituent, Person, Sentence } from '../rqlf/source.js';
import { rememberQuestion, settleAnswer } from './answers.js';
import type { Discourse } from './discourse.js';
import {
  hearer,
  pronounFor,
  rememberReferents,
  salientPerson,
  salientThing,
  something,
  speaker,
  subjectOf,
} from './referents.js';
import { isInvitation, isJointPlanning, isTerseCommand } from './speech-acts.js';
import { defaultPerson, markedSubject, tellsWhereabouts, wantsPerson } from './subjects.js';

/** Links after which the subject stays the same unless another is named. */
const CONTINUING = new Set([
  'by',
  'te',
  'then',
  'simultaneously',
  'errand',
  'purpose',
  'without',
  'also',
  'after',
  'before',
  'instead',
  'not-only',
  'for',
]);
/** What people have, rather than what there merely is. */
const OWNED = [
  'meeting',
  'trip',
  'work',
  'study',
  'plan',
  'time',
  'kin',
  'money',
  'idea',
  'feeling',
  'illness',
  'associate',
  'poss',
];
/** Operators that a て-clause shares with the clause after it. */
const SHARED = new Set([
  'past',
  'request',
  'imperative',
  'volitional',
  'ask-favour',
  'want',
  'want-politely',
  'want-other',
  'want-other-politely',
  'appreciate',
  'must',
  'should',
  'had-better',
  'intend',
]);

function supply(clause: Clause, role: string, value: Person): void {
  clause.arguments.unshift({ role, value, marks: ['guessed'] });
}

const samePerson = (a: Person | undefined, b: Person | undefined): boolean =>
  a !== undefined &&
  a.person === b?.person &&
  a.number === b.number &&
  a.sex === b.sex &&
  a.antecedent === b.antecedent;

/** Links whose clause both targets put before the main one. */
const LEADING = new Set([
  'te',
  'then',
  'also',
  'when',
  'whenever',
  'at-time',
  'because',
  'but',
  'although',
  'after',
  'if',
  'even-if',
]);

/** 母は疲れて寝た: the topic is named in the first clause, and is a pronoun in the last. */
function nameSubjectFirst(clause: Clause, role: string | undefined, pronoun: Person | undefined): void {
  const named = role ? argumentOf(clause, role) : undefined;
  if (!named || !pronoun || (named.value.kind !== 'noun' && named.value.kind !== 'name') || clause.question) return;
  let opening: Argument | undefined;
  for (let first = clause.linked[0]; first?.sharesSubject && LEADING.has(first.link); first = first.linked[0]) {
    opening =
      first.arguments.find(({ value, marks }) => value === subjectOf(first as Clause) && marks.includes('guessed')) ??
      opening;
  }
  // The topic has to stand before that clause in the Japanese.
  const spellings = named.value.entry?.spellings ?? [named.value.word];
  if (!opening || !spellings.some((spelling) => clause.linked[0]?.text.includes(spelling))) return;
  Object.assign(opening, { value: named.value, marks: named.marks });
  Object.assign(named, { value: { ...pronoun, guessed: 'sentence' }, marks: ['guessed'] });
}

/** Fills the arguments that Japanese leaves out, clause by clause, and tracks whom the dialogue is about. */
class Resolver {
  constructor(
    public discourse: Discourse,
    private readonly lexicon: Lexicon,
    private readonly speaksForGroup: boolean,
  ) {}

  resolve(clause: Clause, asks: boolean, outer?: Person): void {
    if (isJointPlanning(clause)) clause.operators = ['shall'];
    // 皆で, 皆さん始めましょう: a proposal to everyone includes the speaker.
    const everyone = clause.operators.includes('volitional') ? argumentOf(clause, 'が') : undefined;
    if (everyone?.value.kind === 'noun' && isA(everyone.value, 'quantifier'))
      clause.arguments = clause.arguments.filter((other) => other !== everyone);
    const role = this.subjectRole(clause);
    const named = role ? argumentOf(clause, role)?.value : subjectOf(clause);
    const person = role === 'は' || wantsPerson(clause);
    // したいことをしなさい: inside a phrase, a wish is that of whoever the sentence is about.
    const inheritsWish =
      outer !== undefined &&
      (clause.link === 'relative' || (clause.link === 'quote' && outer.person === 3)) &&
      /^(?:want$|intend)/.test(clause.operators[0] ?? '');
    const marked = named || inheritsWish ? undefined : markedSubject(clause, this.discourse);
    const earlier = named || marked ? undefined : this.subjectBefore(clause, person);
    const inherited =
      outer && (outer.person !== 3 || outer.sex !== undefined || outer.number === 'plural') === person
        ? outer
        : undefined;
    const absent = !named && tellsWhereabouts(clause, this.discourse) ? salientPerson(this.discourse) : undefined;
    const guess =
      marked ??
      (clause.link === 'when' ? absent : undefined) ??
      earlier ??
      inherited ??
      (person ? defaultPerson(clause, asks, this.discourse) : this.thing(clause));
    if (this.speaksForGroup && guess.person === 1 && guess.guessed !== 'sentence') guess.number = 'plural';
    if (!named && role) supply(clause, role, guess);
    if (!named && guess.guessed === 'discourse' && guess.sex) this.keepSalient();
    const own = named ? pronounFor(named, 'sentence') : { ...guess, guessed: 'sentence' };
    if (isInvitation(clause)) clause.operators = ['invite'];
    for (const linked of clause.linked) this.resolveLinked(linked, clause, asks, own);
    for (const { value } of clause.arguments)
      this.resolveInside(
        value,
        clause,
        asks,
        own && (own.person < 3 || own.sex || own.number === 'plural' || !outer) ? own : outer,
      );
    this.discourse = rememberReferents(this.discourse, clause);
    this.supplyObjects(clause, own);
    nameSubjectFirst(clause, role, own);
  }

  private keepSalient(): void {
    const { person } = this.discourse;
    if (person) this.discourse = { ...this.discourse, person: { ...person, age: 0 } };
  }

  /** Resolves the clauses and reflexives in a phrase. */
  resolveInside(value: Constituent, clause: Clause | undefined, asks: boolean, subject: Person | undefined): void {
    if (value.kind === 'person' && value.reflexive) {
      const isSubject = clause && subjectOf(clause) === value;
      Object.assign(value, {
        ...(subject && !isSubject ? subject : speaker('')),
        guessed: undefined,
        reflexive: !isSubject,
      });
    }
    if (value.kind !== 'clause') {
      for (const child of childrenOf(value)) this.resolveInside(child, clause, asks, subject);
      for (const modifier of modifiersOf(value)) {
        if (modifier.type === 'quality' && modifier.asClause) this.resolve(modifier.asClause, false, subject);
      }
      return;
    }
    const named = subjectOf(value);
    if (named?.kind === 'person' && named.reflexive && subject)
      Object.assign(named, subject, { reflexive: false, guessed: undefined });
    // Whoever is asked or told is the subject of what is asked.
    // ご存じだと思いますが, 忙しいと思うけど: one does not guess at one's own state.
    const guessesAt =
      clause?.word === '思う' &&
      subject?.person === 1 &&
      value.link === 'quote' &&
      (value.word === '知る' ||
        (value.type === 'adjective' && has(value.entry, 'personal') && !argumentOf(value, 'time')));
    const addressee =
      clause &&
      value.question &&
      value.link !== 'main' &&
      has(clause.entry, 'speech') &&
      !clause.question &&
      subject?.person === 3
        ? argumentOf(clause, 'に')?.value
        : undefined;
    this.resolve(
      value,
      value.link === 'main' ? value.question : asks,
      guessesAt ? hearer('default') : ((addressee && pronounFor(addressee, 'sentence')) ?? subject),
    );
    const inner = subjectOf(value);
    value.sharesSubject =
      inner?.kind === 'person' &&
      (samePerson(inner, subject) ||
        (inner.guessed !== undefined &&
          !named &&
          value.link === 'nominal' &&
          !subject?.sex &&
          subject?.person !== 1 &&
          subject?.person !== 2));
  }

  private resolveLinked(linked: Clause, clause: Clause, asks: boolean, subject: Person | undefined): void {
    const continuing = CONTINUING.has(linked.link);
    // A reason given for a request or question is the speaker's own.
    const detached =
      !continuing &&
      subject?.person === 2 &&
      ['because', 'but'].includes(linked.link) &&
      (subjectOf(clause) as Person).guessed !== undefined;
    // 寒いので帰った: a state given as the reason was so at the time.
    const wasSo =
      linked.link === 'because' &&
      clause.operators.join() === 'past' &&
      linked.operators.length === 0 &&
      linked.type === 'adjective' &&
      wantsPerson(linked);
    if (wasSo) linked.operators.push('past');
    if (linked.link === 'te' || linked.link === 'then' || linked.link === 'also') {
      const sameDoer =
        linked.type === 'verb' && !subjectOf(linked) && wantsPerson(linked) && !linked.operators.includes('not');
      const shared = clause.operators.filter((operator) => SHARED.has(operator) && (sameDoer || operator === 'past'));
      // 熱を出しまして、… reports what has happened.
      const told = clause.operators.includes('hearsay') && argumentOf(linked, 'から') !== undefined;
      const reports =
        linked.type === 'verb' &&
        linked.operators.length === 0 &&
        (told || (linked.registers.includes('polite') && !sameDoer && !has(linked.entry, 'state')));
      linked.operators.push(...(reports && shared.length === 0 ? ['past'] : shared));
      if (shared.includes('ask-favour') || (clause.question && shared.includes('volitional'))) linked.question = true;
    }
    // 何かあればお願いします, 無理なら結構です: the condition of a request or a permission is the hearer's.
    const concedes =
      ['if', 'when'].includes(linked.link) &&
      (clause.word === 'お願いする' ||
        (clause.operators.includes('may') && !clause.question) ||
        has(clause.entry, 'accepts'));
    // Nobody waits until they themselves come.
    const awaited = linked.link === 'until' && ['来る', '戻る', '帰ってくる'].includes(linked.word);
    if (clause.operators.includes('hearsay') && argumentOf(linked, 'から'))
      return this.resolve(linked, false, speaker('default'));
    // 戻ってからでもいいですか asks leave for what one does oneself.
    if (
      has(clause.entry, 'accepts') &&
      clause.question &&
      ['after', 'before', 'even-if'].includes(linked.link) &&
      !linked.registers.includes('honorific')
    )
      return this.resolve(linked, false, speaker('modality'));
    if (awaited || (concedes && wantsPerson(linked)))
      return this.resolve(
        linked,
        false,
        awaited ? (salientPerson(this.discourse) ?? hearer('default')) : hearer('modality'),
      );
    this.resolve(
      linked,
      asks && !detached && !['because', 'but'].includes(linked.link),
      detached ? undefined : subject,
    );
    const inner = subjectOf(linked);
    linked.sharesSubject = inner !== undefined && samePerson(pronounFor(inner, ''), subject);
  }

  /** The role that the target's subject comes from; none where a dummy or an idiom takes its place. */
  private subjectRole(clause: Clause): string | undefined {
    const { entry } = clause;
    if (entry?.enFrame.split(' ').includes('it') && entry.deFrame.split(' ').includes('it')) return undefined;
    if (takesExperiencer(entry) || governs(entry, 'は')) return 'は';
    const thing = argumentOf(clause, 'が')?.value;
    if (!has(entry, 'existential') || !thing) return 'が';
    const located = clause.arguments.some(
      ({ role, value, postposition }) =>
        ((role === 'に' || role === 'で') && !isAnimateValue(value)) || has(postposition, 'where'),
    );
    const owner = clause.arguments.find(({ role, value }) => role === 'に' && isA(value, 'person'));
    if (owner && !argumentOf(clause, 'は')) owner.role = 'は';
    const owned =
      !located &&
      thing.kind === 'noun' &&
      OWNED.some((name) => isA(thing, name)) &&
      !(isA(thing, 'day') && thing.modifiers.some(({ type }) => type === 'relative')) &&
      (has(entry, 'thing') || isA(thing, 'kin') || isA(thing, 'associate'));
    const known =
      argumentOf(clause, 'が')?.marks.includes('topic') && !clause.question && !clause.operators.includes('not');
    return owned && !known && clause.link !== 'relative' ? 'は' : 'が';
  }

  /** The subject named in an earlier clause of the same sentence carries on. */
  private subjectBefore(clause: Clause, person: boolean): Person | undefined {
    for (const linked of clause.linked.toReversed()) {
      // 田中さんから電話があって、遅れるそうです
      const source = person && clause.operators.includes('hearsay') ? argumentOf(linked, 'から')?.value : undefined;
      if (source && isA(source, 'person')) return pronounFor(source, 'sentence');
      const named = linked.arguments.find(
        ({ role, marks }) => ['が', 'は'].includes(role) && !marks.includes('guessed'),
      );
      const carries =
        named &&
        (named.marks.includes('topic') ||
          (CONTINUING.has(linked.link) &&
            !linked.registers.includes('polite') &&
            linked.type === 'verb' &&
            !has(linked.entry, 'existential')) ||
          !person);
      const pronoun =
        carries && isAnimateValue(named.value) === person ? pronounFor(named.value, 'sentence') : undefined;
      const found = pronoun ?? this.subjectBefore(linked, person);
      if (found) return found;
    }
    return undefined;
  }

  private thing(clause: Clause): Person {
    return clause.type === 'verb' && !has(clause.entry, 'state')
      ? salientThing(this.discourse, this.lexicon)
      : something('default');
  }

  private supplyObjects(clause: Clause, subject: Person | undefined): void {
    const { entry, operators, registers } = clause;
    if (
      !entry ||
      operators[0] === 'passive' ||
      operators[0] === 'resultative' ||
      (clause.link === 'relative' && argumentOf(clause, 'reason'))
    )
      return;
    const lacks = (...roles: string[]): boolean => roles.every((role) => !argumentOf(clause, role));
    const toMe =
      operators.some((operator) => /^(?:for-me|receive|request|ask-favour|appreciate|want-other)/.test(operator)) ||
      entry.word === 'くれる';
    const toYou =
      subject?.person === 1 &&
      subject.number === 'singular' &&
      (registers.includes('humble') ||
        operators.includes('for-other') ||
        operators.includes('volitional') ||
        operators.includes('ask-leave'));
    const other = toMe && subject?.person !== 1 ? speaker('benefactive') : toYou ? hearer('humble') : undefined;
    const someone: Person = { kind: 'person', person: 3, number: 'singular', sex: 'unknown', guessed: 'default' };
    const causee =
      operators[0] === 'causative' && operators[1] !== 'passive' && !toMe && lacks('に') && !has(entry, 'thing')
        ? salientPerson(this.discourse)
        : undefined;
    if (causee && (has(entry, 'tr') || lacks('を'))) return supply(clause, 'に', causee);
    const slots = new Map(frameSlots(entry.enFrame));
    const addressed =
      slots.get('に') === 'iobj' || slots.get('に') === 'obj' || (slots.get('に') === 'to' && has(entry, 'give'));
    const personal = addressed && (has(entry, 'speech') || has(entry, 'give') || has(entry, 'social'));
    const promises =
      subject?.person === 1 &&
      has(entry, 'speech') &&
      /[ねよ]$/.test(clause.text) &&
      !operators.includes('past') &&
      !operators.includes('try-out');
    if (personal && lacks('に', 'と', 'へ')) {
      const recipient =
        other ??
        (slots.get('に') === 'obj' && lacks('を')
          ? ((promises ? undefined : salientPerson(this.discourse)) ??
            (subject?.number === 'plural' ? undefined : subject?.person === 1 ? hearer('default') : speaker('default')))
          : undefined);
      // 伝える passes a message on to someone else.
      const absent = has(entry, 'relays')
        ? (salientPerson(this.discourse) ?? (toMe && !lacks('quote') ? someone : undefined))
        : undefined;
      const addressee = absent ?? (has(entry, 'relays') && toMe ? undefined : recipient);
      if (addressee) supply(clause, 'に', addressee);
      if (addressee && has(entry, 'speech') && slots.get('に') !== 'to') return;
    }
    const governsClause = clause.linked.some(({ link }) => link === 'so-that');
    if (slots.has('の') && lacks('の', 'に')) {
      const fetched =
        slots.get('の') === 'obj' && has(entry, 'motion')
          ? (other ?? salientPerson(this.discourse) ?? hearer('default'))
          : undefined;
      const owner =
        has(entry, 'schedule') || has(entry, 'acquire') || has(entry, 'state') || has(entry, 'thing')
          ? undefined
          : (other ?? (this.discourse.thing && salientThing(this.discourse, this.lexicon)));
      if (fetched ?? owner) supply(clause, 'の', (fetched ?? owner) as Person);
    } else if (
      takesExperiencer(entry) &&
      lacks('が', 'を', 'quote', 'extent') &&
      slots.get('が') === 'obj' &&
      !slots.has('it') &&
      (clause.type === 'adjective' || has(entry, 'obj') || !has(entry, 'think'))
    )
      supply(clause, 'が', salientThing(this.discourse, this.lexicon));
    else if (
      (has(entry, 'obj') ||
        (has(entry, 'tr') &&
          has(entry, 'schedule') &&
          !has(entry, 'state') &&
          !has(entry, 'joint') &&
          argumentOf(clause, 'に'))) &&
      !takesExperiencer(entry) &&
      lacks('を', 'quote', 'について') &&
      !governsClause &&
      lacks('extent') &&
      !(slots.get('に') === 'obj') &&
      !clause.adverbs.some((adverb) => has(adverb.entry, 'pronominal'))
    ) {
      supply(
        clause,
        'を',
        has(entry, 'social')
          ? (other ?? salientPerson(this.discourse) ?? hearer('default'))
          : salientThing(this.discourse, this.lexicon),
      );
    }
  }
}

/** Adds the omitted arguments to a sentence, marked `guessed`, and returns the discourse after it. */
export function resolveOmitted(sentence: Sentence, discourse: Discourse, lexicon: Lexicon): Discourse {
  // 弊社では扱っておりません: whoever names their own side speaks for it.
  const speaksForGroup = /私ども|私共|(?:弊社|当社|当店|当院|うち|我々|私たち)(?:で|と|の(?:ところ|方|ほう))/.test(
    sentence.text,
  );
  const [only, ...others] = sentence.parts;
  if (
    only?.value.kind === 'clause' &&
    others.length === 0 &&
    !discourse.speaker &&
    discourse.mentions.length === 0 &&
    isTerseCommand(only.value)
  )
    only.value.operators.push('imperative');
  const resolver = new Resolver(discourse, lexicon, speaksForGroup);
  for (const part of sentence.parts) {
    const { value } = part;
    if (value.kind === 'noun' && part.role !== 'vocative')
      resolver.discourse = rememberReferents(resolver.discourse, { arguments: [{ ...part, role: 'は' }] });
    const cause = value.kind === 'formula' && value.cause;
    if (cause)
      resolver.resolveInside(
        cause,
        undefined,
        false,
        has(value.entry, 'thank') ? hearer('formula') : speaker('formula'),
      );
    else resolver.resolveInside(value, undefined, false, undefined);
  }
  settleAnswer(sentence, discourse, lexicon);
  return rememberQuestion(sentence, resolver.discourse);
}
