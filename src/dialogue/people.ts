import { everyConstituent, isA, modifiersOf } from '../analysis/traits.js';
import { type Entry, has } from '../lexicon/entry.js';
import type { Lexicon } from '../lexicon/index.js';
import type { Clause, Constituent, Name, Noun, Person, Sentence } from '../rqlf/source.js';
import type { Discourse } from './discourse.js';
import { hasOperator, speaks } from './forms.js';
import { sexIn, speakerSide, statedTraits } from './participants.js';
import { REQUESTS } from './speech-acts.js';

/* The people whom a sentence names, set beside those of its dialogue. */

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
  const isGivenName = value.rest.length === 0 && (has(value.entry, 'female') || has(value.entry, 'male'));
  value.title = isGivenName ? undefined : lexicon.supplied(`${sex}-title`)[0];
}

/** Japanese calls the hearer by name or as お客様, where the targets say "you". */
function isHearer(value: Constituent, clause: Clause, discourse: Discourse): boolean {
  if (modifiersOf(value).length > 0) return false;
  const turnsToHearer = clause.question || hasOperator(clause, ...REQUESTS) || speaks(clause, 'honorific', 'humble');
  if (value.kind === 'noun') {
    const isStated = statedTraits(discourse, discourse.speaker).includes('staff');
    const serves = isStated || (speakerSide(discourse) === 'staff' && turnsToHearer);
    // Among colleagues, a customer who has come or called is announced.
    const arrives = hasOperator(clause, 'past', 'progressive') && has(clause.entry, 'motion') && !clause.question;
    return isA(value, 'patron') && !value.plural && serves && !arrives;
  }
  const [, hearer, third] = discourse.voices ?? [];
  if (value.kind !== 'name' || !value.title || !hearer || third || clause.type === 'copula') return false;
  return spellingsOf(value).some((name) => name === hearer.name || name === hearer.called);
}

function addressHearer(clause: Clause, discourse: Discourse): void {
  for (const argument of clause.arguments) {
    if (argument.role === 'vocative') continue;
    if (isHearer(argument.value, clause, discourse)) argument.value = you();
    for (const modifier of everyConstituent(argument.value).flatMap(modifiersOf))
      if (modifier.type === 'of' && isHearer(modifier.value, clause, discourse)) modifier.value = you();
  }
}

/** こちらのお店, そちらの条件: beside what is on offer, these words point, and name neither side. */
function point(noun: Noun, discourse: Discourse, lexicon: Lexicon): void {
  const side = speakerSide(discourse);
  noun.modifiers = noun.modifiers.map((modifier) => {
    const owner = modifier.type === 'of' && modifier.role === 'の' ? modifier.value : undefined;
    if (owner?.kind !== 'noun' || !isA(owner, 'pointing')) return modifier;
    const isNear = isA(owner, 'speaker');
    const points = isA(noun, 'on-offer') || (side === 'customer' && isNear && isA(noun, 'place'));
    const [entry] = points ? lexicon.supplied(isNear ? 'points-near' : 'points-far') : [];
    return entry ? { type: 'determiner', entry } : modifier;
  });
}

/** 予約ありがとう: a customer thanks for their own booking. */
function disown(cause: Constituent | undefined): void {
  if (cause?.kind !== 'noun' || !isA(cause, 'order')) return;
  cause.honorific = false;
  cause.modifiers = cause.modifiers.filter((modifier) => modifier.type !== 'of' || modifier.value.kind !== 'person');
}

export function identifyPeople({ parts }: Sentence, discourse: Discourse, lexicon: Lexicon): void {
  for (const value of parts.flatMap((part) => everyConstituent(part.value))) {
    if (value.kind === 'clause') addressHearer(value, discourse);
    if (value.kind === 'noun') point(value, discourse, lexicon);
    if (value.kind === 'name' || (value.kind === 'noun' && isA(value, 'person'))) giveSex(value, discourse, lexicon);
    if (value.kind === 'formula' && speakerSide(discourse) === 'customer') disown(value.cause);
  }
}
