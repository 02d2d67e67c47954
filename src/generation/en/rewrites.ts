import type { Clause, NounPhrase, Phrase } from '../../rqlf/target.js';
import { withAdjectiveOnce } from '../adjective-once.js';
import { withSpeakerInCompany } from '../company.js';
import {
  type RelativeWords,
  withFeaturesAsPhrases,
  withFeaturesJoined,
  withRelativeInEachClause,
} from '../relative-clauses.js';
import type { Rewrites } from '../rewriting.js';
import { onFirstUse } from '../tables.js';
import { wordChoices } from '../word-choices.js';
import { isExistential } from './agreement.js';
import * as degree from './degree.js';
import { withRegularVerb } from './modals.js';
import { withAdjunctsRaised } from './raising.js';
import * as adverbs from './usage/adverbs.js';
import { withAmountOnNoun } from './usage/amounts.js';
import * as attributes from './usage/attributes.js';
import { withStateAsPhrase } from './usage/circumstance.js';
import { withConsequenceAsInfinitive } from './usage/consequence.js';
import { withErrandMerged, withPastimeAsVerb } from './usage/errands.js';
import * as focus from './usage/focus.js';
import * as formulae from './usage/formulae.js';
import { withObjectAfterGerund } from './usage/gerunds.js';
import { withoutIdleFuture, withoutIdleThinking } from './usage/hedges.js';
import * as idioms from './usage/idioms.js';
import { withMeansAsGerund } from './usage/means.js';
import * as negation from './usage/negation.js';
import { withoutRepeatedParticle } from './usage/particles.js';
import { atMainVerb } from './usage/parts.js';
import { withProportion } from './usage/proportion.js';
import { withRangeJoined } from './usage/ranges.js';
import { withRecipientPlaced } from './usage/recipients.js';

function underAuxiliaries(change: (clause: Clause) => Clause): (clause: Clause) => Clause {
  return (clause) => atMainVerb(clause, change);
}

function alsoUnderAuxiliaries(change: (clause: Clause) => Clause): (clause: Clause) => Clause {
  return (clause) => change(atMainVerb(clause, change));
}

const choices = wordChoices('en');
/** A new adverb may belong beside the auxiliary, so the table is also tried before adverbs move there. */
const choicesUnderAuxiliaries = onFirstUse(() =>
  choices().map((row) => ({ ...row, apply: underAuxiliaries(row.apply) })),
);

const RELATIVE_WORDS: RelativeWords = {
  existing: (clause) => (isExistential(clause) ? clause.predicative : undefined),
  have: 'have',
  and: 'and',
  in: 'in',
  with: 'with',
  without: 'without',
  no: 'no',
  lacking: 'indef',
};

interface EnglishRewrites {
  sentence: Rewrites<Phrase[]>;
  /** A clause together with those that are joined to it. */
  row: Rewrites<Clause>;
  clause: Rewrites<Clause>;
  noun: Rewrites<NounPhrase>;
  relative: Rewrites<Clause>;
}

/** Every rewrite of English, from the outside in. Each function's comment gives its example. */
export const REWRITES: EnglishRewrites = {
  sentence: [
    { name: 'greeting-first', apply: formulae.inSpokenOrder },
    { name: 'thanks-for-gift', apply: formulae.withThanksForGift, optional: true },
    { name: 'adverb-into-formula', apply: formulae.withAdverbInFormula },
    { name: 'occasion-into-formula', apply: formulae.withOccasionInFormula },
    { name: 'adverb-alone', apply: formulae.withAdverbsStandingAlone, optional: true },
  ],
  row: [
    { name: 'the-more-the-more', apply: withProportion },
    { name: 'means-as-gerund', apply: withMeansAsGerund },
    { name: 'one-verb-of-thinking', apply: withoutIdleThinking, optional: true },
    { name: 'consequence-as-infinitive', apply: withConsequenceAsInfinitive },
  ],
  clause: [
    { name: 'defective-verb', apply: withRegularVerb },
    { name: 'adverb-out-of-verb', apply: adverbs.withAdverbOutOfVerb },
    { name: 'speaker-in-company', apply: withSpeakerInCompany },
    { name: 'future-once', apply: withoutIdleFuture },
    { name: 'errand', apply: underAuxiliaries(withErrandMerged), optional: true },
    { name: 'pastime-as-verb', apply: underAuxiliaries(withPastimeAsVerb), optional: true },
    { name: 'state-as-phrase', apply: underAuxiliaries(withStateAsPhrase) },
    { name: 'sensed-quality', apply: idioms.withSensedQuality },
    { name: 'adjective-into-idiom', apply: idioms.withAdjectiveOnNoun },
    { name: 'owner-into-idiom', apply: idioms.withOwnerOnNoun },
    { name: 'focus-off-complements', apply: focus.withFocusOffComplements },
    { name: 'focus-off-subject', apply: focus.withFocusOffSubject },
    { name: 'exception-on-subject', apply: focus.withException },
    { name: 'amount-on-noun', apply: withAmountOnNoun },
    { name: 'not-going-to', apply: negation.raisedToGoing },
    { name: 'do-not-think', apply: negation.raisedToThink },
    { name: 'any-in-idiom', apply: negation.withAnyInVerb },
    { name: 'some-before-tag', apply: negation.withSomeBeforeTag },
    { name: 'some-in-offer', apply: negation.withSomeInOffer },
    { name: 'negation-early', apply: negation.withNegationPlaced },
    { name: 'openers-first', apply: alsoUnderAuxiliaries(adverbs.withOpenersLifted) },
    { name: 'never-again', apply: alsoUnderAuxiliaries(adverbs.withNeverAgainSplit) },
    { name: 'be-sure-to', apply: adverbs.withAssuranceAsVerb, optional: true },
    choicesUnderAuxiliaries,
    { name: 'adverb-to-auxiliary', apply: withAdjunctsRaised },
    choices,
    { name: 'adverb-once', apply: adverbs.withoutRepeats },
    { name: 'as-possible', apply: adverbs.withUtmostMerged },
    { name: 'whole-span', apply: adverbs.withSpanMerged, optional: true },
    { name: 'early-or-late-in-time', apply: adverbs.withTimeGraded },
    { name: 'recipient-as-object', apply: withRecipientPlaced },
    { name: 'particle-once', apply: withoutRepeatedParticle, optional: true },
    { name: 'range', apply: withRangeJoined },
    { name: 'softened-denial', apply: degree.withoutHedge, optional: true },
    { name: 'comparison-in-idiom', apply: degree.withComparison },
    { name: 'amount-of-difference', apply: degree.withDifference },
    { name: 'degree-placed', apply: degree.withDegreePlaced },
  ],
  noun: [
    { name: 'relative-in-each-clause', apply: (phrase) => withRelativeInEachClause(phrase, RELATIVE_WORDS) },
    { name: 'relative-as-feature', apply: (phrase) => withFeaturesAsPhrases(phrase, RELATIVE_WORDS), optional: true },
    { name: 'features-joined', apply: (phrase) => withFeaturesJoined(phrase, RELATIVE_WORDS) },
    { name: 'relative-as-adjective', apply: attributes.withShortRelatives },
    { name: 'adjective-once', apply: withAdjectiveOnce },
    { name: 'time-of-noun', apply: attributes.withTimePlaced },
    { name: 'object-after-gerund', apply: withObjectAfterGerund },
  ],
  relative: [{ name: 'reduced-relative', apply: attributes.reduced }],
};
