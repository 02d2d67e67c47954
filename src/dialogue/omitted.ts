import { hasOnly, hasOperator, hasTone, predicateIs } from '../analysis/forms.js';
import { endsInRequest } from '../analysis/closing-words.js';
import { argumentOf, childrenOf, isA, modifiersOf, replaceArgument } from '../analysis/traits.js';
import { has, hasAny } from '../lexicon/entry.js';
import type { Lexicon } from '../lexicon/index.js';
import type { Clause, Constituent, Person, Sentence } from '../rqlf/source.js';
import { defaultPerson } from './default-subjects.js';
import type { Discourse } from './discourse.js';
import { markHabit } from './habits.js';
import { settleImpliedSense } from './implied-senses.js';
import {
  comesAfter,
  nameSubjectFirst,
  oneWhoWasCalled,
  respectedTopic,
  shareTenseAndMood,
  subjectBefore,
  subjectByLink,
} from './linked-clauses.js';
import { supplyObjects } from './objects.js';
import { namesOwnSide, speaksAsWe } from './own-side.js';
import {
  hearer,
  pronounFor,
  rememberReferents,
  salientPerson,
  salientThing,
  something,
  speaker,
  subjectOf,
  supply,
} from './referents.js';
import { speakerSide } from './participants.js';
import { asksAfterHearer, subjectOfQuestion } from './replies.js';
import { isInvitation, isJointPlanning, isTerseCommand, offersChange, offersService } from './speech-acts.js';
import { gradeChange } from './stance.js';
import { subjectRole, wantsPerson } from './subject-role.js';
import { answersAbout, markedSubject, tellsWhereabouts } from './subjects.js';

const samePerson = (a: Person | undefined, b: Person | undefined): boolean =>
  a !== undefined &&
  a.person === b?.person &&
  a.number === b.number &&
  a.sex === b.sex &&
  a.antecedent === b.antecedent;

const isPeople = ({ person, sex, number, antecedent }: Person): boolean =>
  person < 3 || sex !== undefined || (number === 'plural' && (!antecedent || hasAny(antecedent, 'agent', 'animal')));

/** したいことをしなさい: inside a phrase, a wish is that of whoever the sentence is about. */
const inheritsWish = ({ link, operators }: Clause, outer: Person | undefined): boolean =>
  outer !== undefined &&
  (link === 'relative' || (link === 'quote' && outer.person === 3)) &&
  /^(?:want$|intend)/.test(operators[0] ?? '');

/** 聞きたいことはありますか asks for the hearer's wish, and 手伝えることがあれば offers the speaker's help. */
function ofWhatIsAskedFor(clause: Clause, asks: boolean): Person | undefined {
  if (clause.link !== 'relative') return undefined;
  if (hasOnly(clause, 'can') && predicateIs(clause, 'helps')) return speaker('offer');
  return asks && hasOnly(clause, 'want') ? hearer('question') : undefined;
}

/** Whom a clause is about that stands as an argument of `outer`. */
function embeddedSubject(inner: Clause, outer: Clause | undefined, subject: Person | undefined): Person | undefined {
  // ご存じだと思いますが, 忙しいと思うけど: one does not guess at one's own state.
  const isState =
    predicateIs(inner, 'knows') ||
    (inner.type === 'adjective' && has(inner.entry, 'personal') && !argumentOf(inner, 'time'));
  if (has(outer?.entry, 'opines') && subject?.person === 1 && inner.link === 'quote' && isState)
    return hearer('default');
  // 引っ越すと聞きました
  if (
    has(outer?.entry, 'hears') &&
    subject?.person === 1 &&
    inner.link === 'quote' &&
    !inner.question &&
    inner.type === 'verb'
  )
    return hearer('default');
  // できると思います: that the speaker thinks so says little of who can.
  const thinker = outer && predicateIs(outer, 'opines') ? argumentOf(outer, 'が') : undefined;
  if (subject?.person === 1 && thinker?.marks.includes('guessed')) return { ...subject, guessed: 'default' };
  // Whoever is asked is the subject of what is asked.
  const isAsked = inner.question && has(outer?.entry, 'speech') && !outer?.question;
  const addressee = outer && isAsked ? argumentOf(outer, 'に')?.value : undefined;
  return (addressee && pronounFor(addressee, 'sentence')) ?? subject;
}

/** どこがよいか、ご希望はありますか: the question is what the wish is about, and not who has it. */
function askAbout(clause: Clause, lexicon: Lexicon): void {
  const topic = argumentOf(clause, 'は');
  const [postposition] = lexicon.supplied('concerning');
  if (postposition && topic?.value.kind === 'clause' && topic.value.question && predicateIs(clause, 'existential'))
    Object.assign(topic, { role: postposition.word, postposition });
}

/** Fills the arguments that Japanese leaves out, clause by clause, and tracks whom the dialogue is about. */
class Resolver {
  /** A guess has taken up the last person, who therefore stays at hand for the next utterance. */
  talksOfPerson = false;

  constructor(
    public discourse: Discourse,
    private readonly lexicon: Lexicon,
    private readonly speaksForGroup: boolean,
    /** The sentence ends by asking something of the hearer. */
    private readonly urges: boolean,
  ) {}

  private resolve(clause: Clause, asks: boolean, outer?: Person): void {
    if (isJointPlanning(clause)) clause.operators = ['shall'];
    else if (offersService(clause, speakerSide(this.discourse))) clause.operators = ['volitional'];
    // 皆で, 皆さん始めましょう: a proposal to everyone includes the speaker.
    const everyone = clause.operators.includes('volitional') ? argumentOf(clause, 'が') : undefined;
    if (everyone?.value.kind === 'noun' && isA(everyone.value, 'quantifier')) replaceArgument(clause, everyone);
    askAbout(clause, this.lexicon);
    settleImpliedSense(clause, this.discourse, this.lexicon);
    const role = subjectRole(clause);
    const named = role ? argumentOf(clause, role)?.value : subjectOf(clause);
    const guess = named ? undefined : this.guessSubject(clause, role === 'は' || wantsPerson(clause), asks, outer);
    if (guess && role) supply(clause, role, guess);
    const own = guess ? { ...guess, guessed: 'sentence' } : named && pronounFor(named, 'sentence');
    if (isInvitation(clause) || offersChange(clause)) clause.operators = ['invite'];
    // 荷物は、すぐ積めるように出してある: the topic is at hand for the clauses after it.
    if (hasTone(clause, 'subject-first')) {
      const topics = clause.arguments.filter(({ marks, value }) => marks.includes('topic') && isA(value, 'artifact'));
      this.discourse = rememberReferents(this.discourse, { ...clause, arguments: topics });
    }
    for (const linked of clause.linked) this.resolveLinked(linked, clause, asks, own);
    const about = own && (isPeople(own) || !outer) ? own : outer;
    // 好きな俳優は誰ですか: a noun is not the subject of its own relative clause.
    for (const { value } of clause.arguments)
      this.resolveInside(value, clause, asks, value === named && value.kind === 'noun' ? outer : about);
    // What a clause leaves out is nothing that it names.
    supplyObjects(clause, own, this.discourse, this.lexicon);
    if (clause.arguments.some(({ value }) => value.kind === 'person' && value.guessed === 'discourse' && value.sex))
      this.talksOfPerson = true;
    this.discourse = rememberReferents(this.discourse, clause);
    // Whoever introduces themselves has been speaking of nobody else.
    if (predicateIs(clause, 'introduces') && own?.person === 1)
      this.discourse = { ...this.discourse, person: undefined };
    nameSubjectFirst(clause, role, own);
    markHabit(clause, guess ?? own, this.discourse);
    gradeChange(clause, this.lexicon);
  }

  private guessSubject(clause: Clause, person: boolean, asks: boolean, outer: Person | undefined): Person {
    const { discourse } = this;
    const isAway =
      ['when', 'quote', 'as-soon-as'].includes(clause.link) &&
      (tellsWhereabouts(clause, discourse) || (clause.link === 'quote' && answersAbout(clause, discourse)));
    const guess =
      (person && hasOperator(clause, 'understood') ? hearer('modality') : undefined) ??
      (clause.doer && { ...clause.doer, guessed: 'phrasebook' }) ??
      (predicateIs(clause, 'whereabouts')
        ? (subjectBefore(clause, true) ?? oneWhoWasCalled(clause, discourse))
        : undefined) ??
      ofWhatIsAskedFor(clause, asks) ??
      respectedTopic(clause) ??
      (inheritsWish(clause, outer) ? undefined : markedSubject(clause, discourse)) ??
      (asksAfterHearer(clause, discourse) ? hearer('question') : undefined) ??
      (isAway ? salientPerson(discourse) : undefined) ??
      subjectBefore(clause, person) ??
      subjectOfQuestion(clause, discourse, this.lexicon) ??
      (outer && isPeople(outer) === person && (person || clause.type !== 'copula') ? outer : undefined) ??
      (person ? defaultPerson(clause, asks, discourse, this.lexicon) : this.thing(clause));
    // 当社では毎年やっていますね
    const isOwn = guess.person === 1 || (guess.guessed === 'modality' && hasOnly(clause, 'progressive', 'agreement'));
    const isForGroup = this.speaksForGroup && isOwn && guess.guessed !== 'sentence';
    return isForGroup || speaksAsWe(guess, clause, discourse) ? { ...guess, person: 1, number: 'plural' } : guess;
  }

  private thing({ type, entry }: Clause): Person {
    const thing = salientThing(this.discourse, this.lexicon);
    const isVacant = has(entry, 'schedule') && hasAny(thing.antecedent, 'room', 'position');
    return type === 'verb' && (!has(entry, 'state') || isVacant) ? thing : something('default');
  }

  /** Resolves the clauses and reflexives in a phrase. */
  resolveInside(value: Constituent, clause: Clause | undefined, asks: boolean, subject: Person | undefined): void {
    if (value.kind === 'clause') return this.resolveEmbedded(value, clause, asks, subject);
    if (value.kind === 'person' && value.reflexive) {
      const isSubject = clause && (subjectOf(clause) === value || argumentOf(clause, 'predicate')?.value === value);
      Object.assign(value, subject && !isSubject ? subject : speaker(''), {
        guessed: undefined,
        reflexive: !isSubject,
      });
    }
    for (const child of childrenOf(value)) this.resolveInside(child, clause, asks, subject);
    for (const modifier of modifiersOf(value)) {
      if (modifier.type === 'quality' && modifier.asClause) this.resolve(modifier.asClause, asks, subject);
    }
  }

  private resolveEmbedded(inner: Clause, outer: Clause | undefined, asks: boolean, subject: Person | undefined): void {
    const named = subjectOf(inner);
    if (named?.kind === 'person' && named.reflexive && subject)
      Object.assign(named, isPeople(subject) ? subject : (asks ? hearer : speaker)(''), {
        reflexive: false,
        guessed: undefined,
      });
    // 泳げる所を探している: what anyone can do there, the one who looks for it wants to do.
    const side = speakerSide(this.discourse);
    const seeks = side === 'customer' || (side !== 'staff' && subject?.person === 1 && has(outer?.entry, 'seeks'));
    if (named?.kind === 'person' && named.guessed === 'generic' && seeks) Object.assign(named, speaker('role'));
    // 苦労すると思うけど、頑張って: the guess that opens a request is about the hearer.
    const sympathises =
      this.urges && outer !== undefined && predicateIs(outer, 'opines') && !hasOperator(inner, 'want');
    const about = sympathises ? hearer('modality') : embeddedSubject(inner, outer, subject);
    this.resolve(inner, inner.link === 'main' ? inner.question : asks, about);
    const found = subjectOf(inner);
    // 歩くのは楽しい: with nobody named on either side, it holds for anyone.
    const isAnyone = !named && inner.link === 'nominal' && (!subject || (subject.person === 3 && !subject.sex));
    inner.sharesSubject = found?.kind === 'person' && (samePerson(found, subject) || isAnyone);
  }

  private resolveLinked(linked: Clause, clause: Clause, asks: boolean, subject: Person | undefined): void {
    shareTenseAndMood(linked, clause);
    const other = subjectByLink(linked, clause, this.discourse);
    if (other) return this.resolve(linked, false, other);
    const explains = ['because', 'but'].includes(linked.link);
    // A reason given for a request or question is the speaker's own.
    const detached = explains && subject?.person === 2 && (subjectOf(clause) as Person | undefined)?.guessed;
    this.resolve(linked, asks && !explains, detached || comesAfter(linked, clause) ? undefined : subject);
    const inner = subjectOf(linked);
    const isImpersonal = !subjectRole(clause) && clause.entry?.enFrame === 'it' && !has(clause.entry, 'measures');
    linked.sharesSubject = !isImpersonal && inner !== undefined && samePerson(pronounFor(inner, ''), subject);
  }
}

function markTerseCommand({ parts }: Sentence, { speaker, mentions }: Discourse): void {
  const only = parts.length === 1 ? parts[0]?.value : undefined;
  if (only?.kind === 'clause' && !speaker && mentions.length === 0 && isTerseCommand(only))
    only.operators.push('imperative');
}

/** 疑問があれば、お申し付けください: the request is finished text, and its condition is still the hearer's. */
function conditionsRequest(value: Constituent, sentence: Sentence): boolean {
  const last = sentence.parts.findLast(({ role }) => role !== 'symbol')?.value;
  const isFinished = last?.kind === 'formula' || last?.kind === 'pattern';
  const invites = isFinished && (isA(last, 'request') || endsInRequest(sentence));
  return invites && value.kind === 'clause' && ['if', 'when'].includes(value.link);
}

/** Adds the omitted arguments to a sentence, marked `guessed`, and returns the discourse after it. */
export function resolveOmitted(sentence: Sentence, discourse: Discourse, lexicon: Lexicon): Discourse {
  markTerseCommand(sentence, discourse);
  const resolver = new Resolver(discourse, lexicon, namesOwnSide(sentence), endsInRequest(sentence));
  for (const part of sentence.parts) {
    const { value } = part;
    if (value.kind === 'noun' && (part.role !== 'vocative' || isA(value, 'light')))
      resolver.discourse = rememberReferents(resolver.discourse, {
        arguments: [{ ...part, role: 'は' }],
        question: false,
        link: 'main',
      });
    // 森さんはおいでですか: a set phrase keeps the person in its slot at hand.
    if (value.kind === 'pattern')
      resolver.discourse = rememberReferents(resolver.discourse, {
        arguments: value.parts.filter((slot) => isA(slot.value, 'person')).map((slot) => ({ ...slot, role: 'が' })),
        question: sentence.end === '?',
        link: 'main',
      });
    if (value.kind === 'formula' && value.cause) {
      const doer = has(value.entry, 'thank') ? hearer('formula') : speaker('formula');
      resolver.resolveInside(value.cause, undefined, false, doer);
    } else {
      resolver.resolveInside(
        value,
        undefined,
        false,
        conditionsRequest(value, sentence) ? hearer('modality') : undefined,
      );
    }
  }
  const { person } = resolver.discourse;
  if (person && resolver.talksOfPerson && person.age > 0)
    resolver.discourse = { ...resolver.discourse, person: { sex: person.sex, number: person.number, age: 0 } };
  return resolver.discourse;
}
