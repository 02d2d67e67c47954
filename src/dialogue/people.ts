import { hasOperator, hasTone, predicateIs, speaks } from '../analysis/forms.js';
import { argumentOf, everyConstituent, isA, isAny, modifiersOf } from '../analysis/traits.js';
import { type Entry, has, hasAny } from '../lexicon/entry.js';
import type { Lexicon } from '../lexicon/index.js';
import type { Argument, Clause, Constituent, Name, Noun, Person, Sentence } from '../rqlf/source.js';
import { settleAddress } from './address.js';
import type { Discourse } from './discourse.js';
import { sexIn, speakerSide, statedTraits } from './participants.js';
import { REQUESTS } from './speech-acts.js';
import { subjectRole, wantsPerson } from './subject-role.js';

/* The people whom a sentence names, set beside those of its dialogue. */

const we = (): Person => ({ kind: 'person', person: 1, number: 'plural' });
const they = (): Person => ({ kind: 'person', person: 3, number: 'plural' });
const you = (): Person => ({ kind: 'person', person: 2, number: 'singular' });

/** 鈴木花子さん may be stated as that, as 鈴木花子 or as either part. */
function spellingsOf({ word, rest, title }: Name, usual?: Entry): string[] {
  const ends = ['', ...(title?.spellings ?? []), ...(usual?.spellings ?? [])];
  const parts = [word, ...rest.map((part) => part.word)];
  return [parts.join(''), ...parts].flatMap((name) => ends.map((end) => name + end));
}

/** A stated sex turns さん into Ms. or Mr., except after a given name. */
function giveSex(value: Name | Noun, discourse: Discourse, lexicon: Lexicon): void {
  const names =
    value.kind === 'name' ? spellingsOf(value, lexicon.supplied('sexless')[0]) : (value.entry?.spellings ?? []);
  const sex = sexIn(statedTraits(discourse, ...names));
  if (!sex) return;
  value.sex = sex;
  if (value.kind !== 'name') return;
  value.type = 'person';
  if (!has(value.title, 'sexless')) return;
  const isGivenName = value.rest.length === 0 && hasAny(value.entry, 'female', 'male');
  value.title = isGivenName ? undefined : lexicon.supplied(`${sex}-title`)[0];
}

/** Staff call the customer お客様. Among colleagues it is a third person, whose coming or calling is announced. */
function addressesPatron(clause: Clause, owns: boolean, discourse: Discourse): boolean {
  if (hasOperator(clause, 'past', 'progressive') && predicateIs(clause, 'motion') && !clause.question) return false;
  if (statedTraits(discourse, discourse.speaker).includes('staff')) return true;
  const asks = clause.question || hasOperator(clause, ...REQUESTS);
  const respects = speaks(clause, 'honorific', 'humble');
  if (speakerSide(discourse) === 'staff') return asks || respects || speaks(clause, 'polite');
  return owns && asks && respects && !hasOperator(clause, 'past');
}

/** Japanese calls the hearer by name or as お客様, where the targets say "you". */
function isHearer(value: Constituent, clause: Clause, owns: boolean, discourse: Discourse): boolean {
  if (modifiersOf(value).length > 0) return false;
  if (value.kind === 'noun') return isA(value, 'patron') && !value.plural && addressesPatron(clause, owns, discourse);
  const [own, hearer, third] = discourse.voices ?? [];
  if (value.kind !== 'name' || !value.title || argumentOf(clause, 'predicate')?.value === value) return false;
  const names = [own?.calls, ...(third ? [] : [hearer?.name, hearer?.called])];
  return spellingsOf(value).some((name) => names.includes(name));
}

function isSaidOfSide(clause: Clause): boolean {
  if (predicateIs(clause, 'thing', 'existential')) return false;
  if (clause.type === 'adjective') return predicateIs(clause, 'personal');
  return clause.type === 'verb' && !hasOperator(clause, 'passive') && predicateIs(clause, 'stance-of-side');
}

/** あなたも誘います: nobody tells the hearer that they will invite, least of all humbly. */
function makeHearerObject(clause: Clause): void {
  const named = argumentOf(clause, 'が');
  if (named?.value.kind !== 'person' || named.value.person !== 2 || !named.marks.includes('も')) return;
  const promises = !clause.question && clause.operators.every((operator) => operator === 'agreement');
  if (promises && predicateIs(clause, 'social') && !argumentOf(clause, 'を')) named.role = 'を';
}

/** うちもやります, うちと同じ: unless one goes, stays or lives there, うち is "we". */
const meansOwnFirm = ({ role, value, marks }: Argument, clause: Clause): boolean =>
  isA(value, 'own-house') &&
  modifiersOf(value).length === 0 &&
  (['が', 'は', 'と', 'より'].includes(role) ||
    (role === 'を' && marks.length > 0 && !argumentOf(clause, 'が')) ||
    (role === 'で' &&
      !argumentOf(clause, 'が') &&
      !predicateIs(clause, 'consume', 'daily', 'own-act', 'perceive', 'joint'))) &&
  !(clause.type === 'adjective' && ['が', 'は'].includes(role) && !predicateIs(clause, 'personal', 'shared-state'));

const roleOfFirm = ({ role }: Argument, clause: Clause): string =>
  ['で', 'を'].includes(role) ? (subjectRole(clause) ?? 'が') : role;

/** 向こうも急いでいる: a place that acts is the other party. */
const meansOtherParty = ({ role, value, marks }: Argument, clause: Clause): boolean =>
  isA(value, 'far-side') &&
  clause.type === 'verb' &&
  wantsPerson(clause) &&
  !predicateIs(clause, 'motion', 'perceive') &&
  (role === 'が' || (['は', 'を'].includes(role) && marks.length > 0 && !argumentOf(clause, 'が')));

function addressHearer(clause: Clause, discourse: Discourse): void {
  for (const argument of clause.arguments) {
    if (argument.role === 'vocative') continue;
    if (isHearer(argument.value, clause, false, discourse)) argument.value = you();
    // こちらも忙しい
    if (argument.role === 'が' && isA(argument.value, 'pointing') && isSaidOfSide(clause))
      argument.value = isA(argument.value, 'hearer') ? you() : we();
    if (meansOwnFirm(argument, clause)) Object.assign(argument, { value: we(), role: roleOfFirm(argument, clause) });
    if (meansOtherParty(argument, clause))
      Object.assign(argument, { value: they(), role: subjectRole(clause) ?? 'が' });
    for (const modifier of everyConstituent(argument.value).flatMap(modifiersOf))
      if (modifier.type === 'of' && isHearer(modifier.value, clause, true, discourse)) modifier.value = you();
  }
}

const isFormOfAddress = (value: Constituent): boolean =>
  modifiersOf(value).length === 0 && (value.kind === 'name' ? value.title !== undefined : isA(value, 'boss-title'));

/** 課長はどこか行かれたんですか: a respectful question about someone's own affairs is put to them. */
const asksOfLife = (clause: Clause): boolean =>
  clause.question &&
  speaks(clause, 'honorific') &&
  hasTone(clause, 'explains') &&
  !predicateIs(clause, 'whereabouts', 'presence', 'attend', 'speech', 'comes');

/** Only they themselves can say what they think, like or want. */
const asksOfMind = (clause: Clause): boolean =>
  clause.question &&
  !hasOperator(clause, 'wonder', 'progressive', 'past', 'hearsay', 'seems') &&
  (hasOperator(clause, 'want', 'experience', 'feel') ||
    predicateIs(clause, 'opines') ||
    (clause.type === 'adjective' && predicateIs(clause, 'emotion')));

/** 森さんも来てくれますか, 森さんはどう思いますか: whoever is asked a favour or their mind is the hearer, and is called by name. */
function callByName({ parts }: Sentence): void {
  const at = parts.findLastIndex(({ value }) => value.kind === 'clause');
  const clause = parts[at]?.value;
  if (clause?.kind !== 'clause' || clause.linked.length > 0) return;
  const asked = argumentOf(clause, 'は') ?? argumentOf(clause, 'が');
  if (!asked || !isFormOfAddress(asked.value)) return;
  const isAskedFavour = hasOperator(clause, 'ask-favour') && asked.marks.includes('も');
  if (!isAskedFavour && !asksOfMind(clause) && !asksOfLife(clause)) return;
  parts.splice(at, 0, { role: 'vocative', value: asked.value, marks: [] });
  asked.value = you();
}

/** こちらのお店, そちらの条件: beside what is on offer, these words point, and name neither side. */
function point(noun: Noun, discourse: Discourse, lexicon: Lexicon): void {
  const side = speakerSide(discourse);
  noun.modifiers = noun.modifiers.map((modifier) => {
    const owner = modifier.type === 'of' && modifier.role === 'の' ? modifier.value : undefined;
    if (owner?.kind !== 'noun' || !isA(owner, 'pointing')) return modifier;
    const isNear = isA(owner, 'speaker');
    const points =
      isA(noun, 'on-offer') ||
      (isNear && (noun.honorific || isA(noun, 'artifact'))) ||
      (side === 'customer' && isNear && isA(noun, 'place'));
    const [entry] = points ? lexicon.supplied(isNear ? 'points-near' : 'points-far') : [];
    return entry ? { type: 'determiner', entry } : modifier;
  });
}

/** 弊社製品 are "our products". */
function ownBySide(noun: Noun): void {
  noun.modifiers = noun.modifiers.map((modifier) => {
    const side = modifier.type === 'compound' ? modifier.value : undefined;
    const isSide = side && isA(side, 'company') && isAny(side, 'speaker', 'hearer');
    return isSide ? { type: 'of', role: 'の', value: side } : modifier;
  });
}

/** お and ご mark what is the hearer's, but a customer's お部屋 or お布団 is only refined. */
function settlePrefix(noun: Noun, discourse: Discourse): void {
  if (isA(noun, 'ever-honorific')) noun.honorific = true;
  if (speakerSide(discourse) === 'customer' && isA(noun, 'concrete') && !isA(noun, 'person')) noun.honorific = false;
}

/** 予約ありがとう: a customer thanks for their own booking. */
function disown(cause: Constituent | undefined, lexicon: Lexicon): void {
  const [entry] = lexicon.supplied('points-far');
  if (cause?.kind !== 'noun' || !isA(cause, 'order') || !entry) return;
  cause.modifiers = cause.modifiers.map((modifier) =>
    modifier.type === 'of' && modifier.value.kind === 'person' ? { type: 'determiner', entry } : modifier,
  );
}

export function identifyPeople(sentence: Sentence, discourse: Discourse, lexicon: Lexicon): void {
  settleAddress(sentence, lexicon);
  callByName(sentence);
  for (const value of sentence.parts.flatMap((part) => everyConstituent(part.value))) {
    if (value.kind === 'clause') makeHearerObject(value);
    if (value.kind === 'clause') addressHearer(value, discourse);
    if (value.kind === 'noun') ownBySide(value);
    if (value.kind === 'noun') point(value, discourse, lexicon);
    if (value.kind === 'noun') settlePrefix(value, discourse);
    if (value.kind === 'name' || (value.kind === 'noun' && isA(value, 'person'))) giveSex(value, discourse, lexicon);
    if (value.kind === 'formula' && speakerSide(discourse) === 'customer') disown(value.cause, lexicon);
  }
}
