import type { Clause, Coordination, NounPhrase, Phrase } from '../../rqlf/target.js';
import { withAdjectiveOnce } from '../adjective-once.js';
import { withSpeakerInCompany } from '../company.js';
import {
  type RelativeWords,
  withFeaturesAsPhrases,
  withFeaturesJoined,
  withRelativeInEachClause,
} from '../relative-clauses.js';
import { type Rewrites, rewritten } from '../rewriting.js';
import { wordChoices } from '../word-choices.js';
import { isEs } from './clause-chain.js';
import { withAdjectiveOnNoun } from './idiom-nouns.js';
import { joinedDates } from './time-ranges.js';
import * as amounts from './usage/amounts.js';
import * as attributes from './usage/attributes.js';
import * as clauses from './usage/clauses.js';
import { withFeminineRelative, withFeminineRoles } from './usage/feminine.js';
import * as formulae from './usage/formulae.js';
import * as motion from './usage/motion.js';
import * as negation from './usage/negation.js';
import * as particles from './usage/particles.js';
import { withPastimeAsVerb } from './usage/pastimes.js';
import * as pronouns from './usage/pronouns.js';
import { withProportion } from './usage/proportion.js';

const RELATIVE_WORDS: RelativeWords = {
  existing: ({ verb, subject, object }) => (verb === 'geben' && isEs(subject) ? object : undefined),
  have: 'haben',
  and: 'und',
  in: 'in+dat',
  with: 'mit+dat',
  without: 'ohne+acc',
  no: 'kein',
  lacking: 'bare',
};

interface GermanRewrites {
  sentence: Rewrites<Phrase[]>;
  clause: Rewrites<Clause>;
  noun: Rewrites<NounPhrase>;
  coordination: Rewrites<Coordination>;
}

/** Every rewrite of German: of the sentence, then of its phrases from the inside out. Examples stand at the functions. */
export const REWRITES: GermanRewrites = {
  sentence: [
    { name: 'address-first', apply: formulae.withAddressFirst },
    { name: 'greeting-first', apply: formulae.withGreetingFirst },
    { name: 'thanks-for-gift', apply: formulae.withThanksForGift, optional: true },
    { name: 'adverb-into-formula', apply: formulae.withAdverbInFormula },
    { name: 'occasion-into-formula', apply: formulae.withOccasionInFormula },
    { name: 'formula-once', apply: formulae.withoutRepetition },
  ],
  clause: [
    { name: 'adjective-into-idiom', apply: withAdjectiveOnNoun },
    { name: 'negation-out-of-verb', apply: negation.negationOutOfVerb },
    { name: 'speaker-in-company', apply: withSpeakerInCompany },
    { name: 'modal-once', apply: clauses.oneModal },
    { name: 'wish-once', apply: clauses.oneWish },
    { name: 'wished-verb', apply: clauses.withWishedVerb, optional: true },
    { name: 'lassen-once', apply: clauses.oneLassen },
    { name: 'feminine-role', apply: withFeminineRoles },
    { name: 'help-someone', apply: clauses.helpSomeone },
    { name: 'not-everyone', apply: negation.notEveryone },
    { name: 'emphasis-with-negation', apply: negation.emphasisWithNegation },
    { name: 'affirmative-after-ohne', apply: negation.affirmedAfterOhne },
    { name: 'pointing-subject', apply: pronouns.pointingSubject },
    { name: 'pronoun-once', apply: pronouns.withoutEchoedPronoun },
    { name: 'accusative-once', apply: pronouns.withoutSecondAccusative },
    { name: 'meeting-each-other', apply: pronouns.withReciprocalInPlural },
    { name: 'case-for-spare-pronoun', apply: pronouns.withCaseForSurplus },
    { name: 'caused-state', apply: clauses.causedState },
    { name: 'manner-as-participle', apply: clauses.withParticiple },
    { name: 'task-as-infinitive', apply: clauses.taskAsInfinitive },
    { name: 'place-as-direction', apply: motion.withDirection },
    { name: 'pastime-as-verb', apply: withPastimeAsVerb, optional: true },
    { name: 'place-as-start', apply: motion.withPlaceAsStart },
    { name: 'thing-as-etwas', apply: pronouns.withThingAsEtwas, optional: true },
    { name: 'utmost-alone', apply: particles.withUtmostAlone },
    { name: 'particle-once', apply: motion.withDirectionOnce, optional: true },
    { name: 'amount-on-noun', apply: amounts.withAmountInObject },
    { name: 'almost-always', apply: amounts.withAlmostBeforeAlways },
    { name: 'habit-in-plural', apply: amounts.withHabitInPlural },
    { name: 'the-more-the-more', apply: withProportion },
    { name: 'one-past-tense', apply: clauses.inOneTense },
    { name: 'auch-after-verb', apply: particles.withAlsoAfterVerb },
    { name: 'softened-denial', apply: particles.withoutSoftener, optional: true },
    { name: 'range', apply: particles.withRangesJoined },
    { name: 'adverb-once', apply: particles.withoutRepeats },
    { name: 'shared-adverb-once', apply: particles.withSharedAdverbOnce },
    wordChoices('de'),
    { name: 'adverb-between-commas', apply: particles.withClausesSetOff },
  ],
  noun: [
    { name: 'superlative-first', apply: attributes.withSuperlativeFirst },
    { name: 'mass-in-singular', apply: attributes.withMassInSingular },
    { name: 'adjective-once', apply: withAdjectiveOnce },
    { name: 'one-of-a-kind', apply: attributes.withoutIdleOne },
    { name: 'adjective-as-prefix', apply: attributes.withPrefixes },
    { name: 'relative-in-each-clause', apply: (phrase) => withRelativeInEachClause(phrase, RELATIVE_WORDS) },
    { name: 'relative-as-feature', apply: (phrase) => withFeaturesAsPhrases(phrase, RELATIVE_WORDS), optional: true },
    { name: 'features-joined', apply: (phrase) => withFeaturesJoined(phrase, RELATIVE_WORDS) },
    { name: 'feminine-relative', apply: withFeminineRelative },
    { name: 'relative-as-place', apply: attributes.withPlacesAsPhrases },
    { name: 'relative-as-adjective', apply: attributes.withClausesAsAdjectives },
    { name: 'time-of-noun', apply: attributes.withTimesPlaced },
    { name: 'derived-noun', apply: attributes.withNounsDerived },
  ],
  coordination: [
    { name: 'speaker-last', apply: pronouns.speakerLast },
    { name: 'month-once', apply: joinedDates },
  ],
};

/** Applies the rewrites to a phrase and to all that it holds. */
export function rephrase(phrase: Phrase): Phrase {
  return visit(phrase) as Phrase;
}

function visit(node: unknown): unknown {
  if (typeof node !== 'object' || node === null) return node;
  if (Array.isArray(node)) return node.map(visit);
  const copy: Record<string, unknown> = { ...node };
  for (const key in copy) if (key !== 'noun' && key !== 'time') copy[key] = visit(copy[key]);
  if (copy.kind === 'clause') return rewritten(copy as unknown as Clause, REWRITES.clause);
  if (copy.kind === 'noun') return rewritten(copy as unknown as NounPhrase, REWRITES.noun);
  return copy.kind === 'coordination' ? rewritten(copy as unknown as Coordination, REWRITES.coordination) : copy;
}
