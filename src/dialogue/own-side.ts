import { saysWhatIsRight } from '../analysis/closing-words.js';
import { everyConstituent, isA, isAny, isSpeaker, modifiersOf } from '../analysis/traits.js';
import { has } from '../lexicon/entry.js';
import type { Argument, Clause, Constituent, Person, Sentence } from '../rqlf/source.js';
import type { Discourse } from './discourse.js';
import { hasOperator, hasTone, predicateIs, speaks } from '../analysis/forms.js';
import { speakerSide } from './participants.js';

/* Where an omitted subject is "we": the speaker's firm, or all who sit at the table. */

const isOwnSide = (value: Constituent): boolean =>
  value.kind === 'person'
    ? value.person === 1 && value.number === 'plural'
    : (isA(value, 'speaker') && !isA(value, 'pointing')) ||
      (isAny(value, 'light', 'organisation', 'place') && isOwned(value));

const isOwned = (value: Constituent): boolean =>
  modifiersOf(value).some((part) => part.type === 'of' && isOwnSide(part.value));

/** Where, with whom, or from which firm something is done. */
const namesSetting = ({ role, postposition, value }: Argument): boolean =>
  ['で', 'と'].includes(role.charAt(0)) || has(postposition, 'where') || (role === 'から' && isA(value, 'company'));

/** 弊社では扱っておりません: whoever names their own side speaks for it. */
export const namesOwnSide = ({ parts }: Sentence): boolean =>
  parts
    .flatMap(({ value }) => everyConstituent(value))
    .flatMap((value) => (value.kind === 'clause' ? value.arguments : []))
    .some((part) => namesSetting(part) && isOwnSide(part.value));

/** Staff do this, or have it to offer, as their firm. */
const isService = (clause: Clause): boolean =>
  !clause.question &&
  (predicateIs(clause, 'service') || (predicateIs(clause, 'existential') && speaks(clause, 'polite')));

/** What each does, feels or knows for themselves. */
const isPersonal = (clause: Clause): boolean =>
  clause.type === 'verb'
    ? !predicateIs(clause, 'group-act', 'weighs') &&
      predicateIs(clause, 'think', 'emotion', 'perceive', 'consume', 'whereabouts', 'own-act')
    : !predicateIs(clause, 'shared-state');

const DUTIES = ['must', 'need', 'should', 'had-better', 'must-not', 'why-not'];
const PLANS = ['can', 'onward', 'decide', 'plan', 'arranged', 'supposed', 'habit'];

const isAboutFirm = (clause: Clause): boolean =>
  clause.arguments.some(({ role, value }) => ['が', 'を', 'に'].includes(role.charAt(0)) && isA(value, 'firm-matter'));

/** 明日また話し合う, 一緒に考える: nobody does it alone, and no partner is named. */
function isDoneTogether(clause: Clause): boolean {
  if (clause.arguments.some(({ role }) => role.startsWith('と'))) return false;
  const together = clause.adverbs.some((adverb) => isA(adverb, 'jointly'));
  return predicateIs(clause, 'group-act') || (together && hasOperator(clause, 'can', ...DUTIES));
}

const saidWe = ({ said }: Discourse): boolean => said?.subject?.person === 1 && said.subject.number === 'plural';

/** The talk is of what "we" do: the last sentence said so, or several confer. */
const confers = (discourse: Discourse): boolean => saidWe(discourse) || (discourse.voices?.length ?? 0) > 2;

/** コストを下げないといけない: the duties and plans of a firm or a meeting are nobody's own. */
function isCommonCause(clause: Clause, discourse: Discourse): boolean {
  if (isPersonal(clause) || speaks(clause, 'honorific')) return false;
  const isDuty = hasOperator(clause, ...DUTIES);
  const isPlan = hasOperator(clause, ...PLANS);
  if (predicateIs(clause, 'business') && clause.link !== 'main') return true;
  if (predicateIs(clause, 'business') || isAboutFirm(clause))
    return isDuty || isPlan || hasOperator(clause, 'progressive', 'want', 'want-politely', 'intend');
  // 見直すべきです weighs what is right, and advises nobody in particular.
  if (saysWhatIsRight(clause) && !hasOperator(clause, 'past') && !clause.question) return true;
  if (predicateIs(clause, 'motion', 'attend') || speaks(clause, 'humble')) return false;
  // できるでしょう: nobody guesses at what they alone can do.
  const isForecast = hasOperator(clause, 'can') && hasOperator(clause, 'probably', 'agreement');
  const isOpenToAll = isPlan && !hasOperator(clause, 'past') && clause.arguments.length > 0;
  const goesOn = saidWe(discourse) && (hasTone(clause, 'explains') || hasOperator(clause, 'no-longer'));
  return isForecast || goesOn || (confers(discourse) && (isDuty || isOpenToAll));
}

/** Guesses that rest on no more than who usually speaks of whom. */
function isWeak(guess: Person, clause: Clause): boolean {
  if (isSpeaker(guess) && clause.link === 'question' && predicateIs(clause, 'business')) return true;
  if (isSpeaker(guess)) return ['default', 'modality', 'humble', 'question'].includes(guess.guessed ?? '');
  const isAdvice = hasTone(clause, 'informs', 'reproaches') || hasOperator(clause, 'request', 'imperative');
  const isShared = clause.question ? hasOperator(clause, 'agreement', 'why-not', 'suppose') : !isAdvice;
  return guess.person === 2 && isShared && ['modality', 'question', 'generic'].includes(guess.guessed ?? '');
}

const FAVOURS = /^(?:request|imperative|ask-|let-me|appreciate|want-other|for-|receive|may)/;

/** Whether a guessed "I" or "you" is rather "we". */
export function speaksAsWe(guess: Person, clause: Clause, discourse: Discourse): boolean {
  const side = speakerSide(discourse);
  if (side === 'staff') return isSpeaker(guess) && guess.guessed !== 'sentence' && isService(clause);
  if (side || !isWeak(guess, clause) || clause.operators.some((operator) => FAVOURS.test(operator))) return false;
  if (clause.arguments.some(({ value }) => value.kind === 'person' && value.person < 3 && !isOwnSide(value)))
    return false;
  return isDoneTogether(clause) || isCommonCause(clause, discourse);
}
