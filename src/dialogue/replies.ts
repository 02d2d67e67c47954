import { hasOnly, hasOperator, hasTone, lastClause, predicateIs } from '../analysis/forms.js';
import { fittingSense } from '../analysis/clauses/senses.js';
import { adverbOf } from '../analysis/supplied.js';
import {
  argumentOf,
  childrenOf,
  clauseOf,
  entryOfValue,
  isA,
  isNominalValue,
  modifiersOf,
  replaceArgument,
} from '../analysis/traits.js';
import { has } from '../lexicon/entry.js';
import type { Lexicon } from '../lexicon/index.js';
import type { Clause, Constituent, Lexeme, Person, Sentence } from '../rqlf/source.js';
import type { Discourse, Said } from './discourse.js';
import { speakerSide } from './participants.js';
import { pronounFor, subjectOf } from './referents.js';
import type { SpeechAct } from './speech-acts.js';

/* What a sentence takes from the turn before it. */

const isNegative = (clause: Clause): boolean => hasOperator(clause, 'not', 'no-longer');

const heardIn = ({ said }: Discourse): Said | undefined => (said?.heard ? said : undefined);

/** Puts the word of a group in the place of the one that was said. */
function reword(value: Lexeme & Constituent, group: string, lexicon: Lexicon): void {
  const senses = lexicon.supplied(group);
  const entry = value.kind === 'clause' ? fittingSense(senses, { clause: value }) : senses[0];
  if (entry) Object.assign(value, { word: entry.word, entry });
}

/**
 * はい and いいえ agree or disagree with the question as it was put, where yes and no follow the answer. After a negative
 * question they change places: 来ませんか。はい、行きません is "No, I won't", and いいえ、行きます is "Yes" (doch).
 */
function settleYesAndNo(
  opening: Constituent | undefined,
  answer: Clause,
  asked: Said | undefined,
  lexicon: Lexicon,
): void {
  if (opening?.kind !== 'formula' || answer.question) return;
  if (isA(opening, 'yes') && isNegative(answer) && !predicateIs(answer, 'accepts'))
    reword(opening, 'yes-that-denies', lexicon);
  else if (isA(opening, 'no') && !isNegative(answer) && (answer.type !== 'copula' || asked?.word === answer.word))
    reword(opening, 'no-that-affirms', lexicon);
}

/** Conditions of a sense whose equivalent stands for that form as well. */
const FORMS = ['ている', 'passive', 'negative'];

/** 授業に出ますか。出ます: the arguments that chose the sense, or made the idiom, are not said again. */
function keepSense(clause: Clause, { word, sense }: Said, lexicon: Lexicon): void {
  const { entry } = clause;
  if (!entry || clause.arguments.some(({ role }) => ['を', 'に', 'が', 'へ', 'から'].includes(role))) return;
  const senses = [...lexicon.lookup(entry.word, entry.pos), ...lexicon.idioms(entry.word).map((idiom) => idiom.entry)];
  const earlier = senses.find((other) => other.word === word && other.when.join(' ') === sense);
  if (earlier && FORMS.every((form) => earlier.when.includes(form) === entry.when.includes(form)))
    Object.assign(clause, { word, entry: earlier });
}

/** 休むんですね repeats what the hearer has said, unless the speaker is in the middle of a story. */
function markEcho(clause: Clause, { said }: Discourse, lexicon: Lexicon): void {
  if (!hasTone(clause, 'explains') || !hasOperator(clause, 'agreement') || hasTone(clause, 'confides')) return;
  if (said && !said.heard) return;
  clause.tones?.push('echoes');
  const [entry] = lexicon.supplied('opens-echo');
  if (
    entry &&
    !clause.question &&
    clause.linked.length === 0 &&
    !clause.adverbs.some((other) => other.entry?.pos === 'conj')
  )
    clause.adverbs.unshift(adverbOf(entry));
}

const HITHER = [
  ['goes', 'comes'],
  ['takes-along', 'brings'],
] as const;

const isHearers = (value: Constituent): boolean =>
  isA(value, 'hearer') ||
  modifiersOf(value).some(
    (modifier) =>
      modifier.type === 'of' &&
      (modifier.value.kind === 'person' ? modifier.value.person === 2 : isA(modifier.value, 'hearer')),
  );

/** Japanese goes to the hearer, where both targets come. */
function comeToHearer(clause: Clause, discourse: Discourse, lexicon: Lexicon): void {
  const [, hither] = HITHER.find(([thither]) => predicateIs(clause, thither)) ?? [];
  if (!hither) return;
  const goal = clause.arguments.find(({ role, value }) => ['に', 'へ', 'まで'].includes(role) && !isA(value, 'time'));
  const wasAskedOver = has(lexicon.usual(heardIn(discourse)?.word ?? '', 'v'), hither);
  if (goal ? !isHearers(goal.value) : !wasAskedOver) return;
  reword(clause, hither, lexicon);
  // そちらに says no more than "come" does.
  if (goal && isA(goal.value, 'pointing')) replaceArgument(clause, goal);
}

/** 月曜はちょっと… leaves the refusal unsaid. */
function completeRefusal(sentence: Sentence, discourse: Discourse, lexicon: Lexicon): void {
  const { parts } = sentence;
  const at = parts.findLastIndex(({ role }) => role !== 'symbol');
  const [matter, hedge] = [parts[at - 1], parts[at]?.value];
  const [entry] = lexicon.supplied('unsaid-refusal');
  if (!entry || hedge?.kind !== 'adverb' || !isA(hedge, 'hedges-refusal') || sentence.end === '?') return;
  const named = matter && isNominalValue(matter.value) && matter.marks.includes('topic') ? [matter] : [];
  if (named.length === 0 && !['propose', 'request'].includes(heardIn(discourse)?.act ?? '')) return;
  const subject = named.map((part) => ({ ...part, role: 'が' }));
  const value: Clause = { ...clauseOf(entry, 'main', subject), type: 'adjective', adverbs: [hedge] };
  parts.splice(at - named.length, named.length + 1, { role: '', value, marks: [] });
  // The topic has found its predicate.
  if (named.length > 0) sentence.unparsed.pop();
}

/** 月曜でも, 月曜なら, どれでも, 来週はいつでも: what is named is acceptable. */
const leavesChoice = ({ adverbs }: Clause, { marks, value }: Clause['arguments'][number]): boolean =>
  marks.some((mark) => mark === 'option' || mark === 'なら') ||
  has(entryOfValue(value), 'wh') ||
  adverbs.some(({ entry }) => has(entry, 'any-time'));

/** 月曜で結構です accepts. 月曜は結構です declines, and so does 結構です alone after a proposal. */
function decline({ parts }: Sentence, clause: Clause, discourse: Discourse, lexicon: Lexicon): void {
  const agrees = parts.some(({ value }) => isA(value, 'yes'));
  if (!predicateIs(clause, 'may-decline') || clause.question || clause.operators.length > 0 || agrees) return;
  const [matter, ...others] = clause.arguments;
  const part = parts.find(({ value }) => value === clause);
  if (!part || others.length > 0 || clause.linked.length > 0) return;
  if (!matter) {
    const [entry] = lexicon.supplied('declines');
    if (entry && heardIn(discourse)?.act === 'propose' && parts.length === 1 && clause.adverbs.length === 0)
      Object.assign(part, { role: 'formula', value: { kind: 'formula', word: entry.word, entry } });
  } else if (matter.marks.includes('topic') && !leavesChoice(clause, matter)) {
    clause.operators.push('not');
    if (isA(matter.value, 'time')) return;
    reword(clause, 'needs', lexicon);
    clause.type = 'verb';
  }
}

/** ご質問はありますか。ありません is a plain "no". */
function denyHaving({ parts }: Sentence, clause: Clause, { act, word, subject }: Said, lexicon: Lexicon): void {
  const [part, ...others] = parts;
  const [entry] = lexicon.supplied('no');
  const isAsked = act === 'ask' && word === clause.word && subject?.person === 2 && predicateIs(clause, 'existential');
  const isBare = childrenOf(clause).length === 0 && hasOnly(clause, 'not') && !clause.question;
  if (part && entry && others.length === 0 && isAsked && isBare)
    Object.assign(part, { role: 'formula', value: { kind: 'formula', word: entry.word, entry } });
}

/** 兄弟はいますか。います is "yes, I do". */
function affirmHaving({ parts }: Sentence, clause: Clause, discourse: Discourse, lexicon: Lexicon): void {
  const { act, word, subject } = heardIn(discourse) ?? {};
  const [entry] = lexicon.supplied('has-indeed');
  const part = parts.find(({ value }) => value === clause);
  const isAsked = act === 'ask' && word === clause.word && subject?.person === 2 && predicateIs(clause, 'existential');
  const isBare = childrenOf(clause).length === 0 && clause.operators.length === 0 && !clause.question;
  if (part && entry && isAsked && isBare && speakerSide(discourse) !== 'staff')
    Object.assign(part, { role: 'formula', value: { kind: 'formula', word: entry.word, entry } });
}

export function readAsReply(sentence: Sentence, discourse: Discourse, lexicon: Lexicon): void {
  completeRefusal(sentence, discourse, lexicon);
  const clause = lastClause(sentence);
  if (!clause) return;
  if (discourse.askedNegatively) settleYesAndNo(sentence.parts[0]?.value, clause, discourse.said, lexicon);
  const heard = heardIn(discourse);
  for (const each of [...clause.linked, clause]) {
    comeToHearer(each, discourse, lexicon);
    if (heard) keepSense(each, heard, lexicon);
  }
  if (heard) denyHaving(sentence, clause, heard, lexicon);
  affirmHaving(sentence, clause, discourse, lexicon);
  markEcho(clause, discourse, lexicon);
  decline(sentence, clause, discourse, lexicon);
}

/** バスは来ますか。来ます: an answer with the question's predicate has its subject, with "I" and "you" exchanged. */
export function subjectOfQuestion(clause: Clause, discourse: Discourse, lexicon: Lexicon): Person | undefined {
  const { act, word, subject } = heardIn(discourse) ?? {};
  if (!subject || subject.sex || word !== clause.word || clause.type === 'copula' || clause.question) return undefined;
  if ((act !== 'ask' && act !== 'confirm') || !['main', 'but', 'because'].includes(clause.link)) return undefined;
  // Whoever has something is no subject of a bare ある.
  if (predicateIs(clause, 'existential') && subject.person < 3 && !argumentOf(clause, 'が')) return undefined;
  // 予約できますか。予約できました: the clerk has done it.
  if (predicateIs(clause, 'service') && hasOperator(clause, 'can') && hasOperator(clause, 'past')) return undefined;
  const { person, number, word: noun } = subject;
  const turned = person === 3 || number === 'plural' ? person : person === 1 ? 2 : 1;
  const antecedent = noun === undefined ? undefined : lexicon.usual(noun, 'n');
  return { kind: 'person', person: turned, number, antecedent, guessed: 'answer' };
}

/** 熱があります。大丈夫ですか asks after the hearer, and 森様ですね makes sure who they are. */
export function asksAfterHearer(clause: Clause, { said }: Discourse): boolean {
  if (clause.link !== 'main') return false;
  const name = argumentOf(clause, 'predicate')?.value;
  if (name?.kind === 'name') return name.title !== undefined && hasOperator(clause, 'agreement') && said?.act !== 'ask';
  const isBare = clause.question && clause.arguments.length + clause.linked.length + clause.operators.length === 0;
  return (
    isBare &&
    predicateIs(clause, 'fares') &&
    said?.heard === true &&
    said.act === 'inform' &&
    said.subject?.person === 1
  );
}

/** Notes the sentence's last clause, and whether it is a negative question as far as its translation keeps that. */
export function rememberSaid(sentence: Sentence, act: SpeechAct, discourse: Discourse): Discourse {
  const clause = lastClause(sentence);
  if (!clause) return discourse;
  const named = subjectOf(clause);
  const { person, number = 'singular', sex, antecedent } = (named && pronounFor(named, '')) ?? {};
  const subject = person && { person, number, ...(sex && { sex }), ...(antecedent && { word: antecedent.word }) };
  const said = { act, word: clause.word, sense: clause.entry?.when.join(' ') ?? '', ...(subject && { subject }) };
  const next: Discourse = { ...discourse, said, askedNegatively: true };
  if (!isNegative(clause) || !(clause.question || hasOperator(clause, 'agreement'))) delete next.askedNegatively;
  return next;
}
