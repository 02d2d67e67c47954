import type { Language } from '../../rqlf/target.js';

/* The closed classes by which the target side of a line is taken apart. */

interface Grammar {
  prepositions: ReadonlySet<string>;
  /** Open a clause that is an object. */
  complementisers: ReadonlySet<string>;
  /** Open an adverbial clause, and the link that its tense follows. */
  conjunctions: ReadonlyMap<string, string>;
  coordinators: ReadonlySet<string>;
  /** Subjects that are the same in every use. */
  subjects: ReadonlySet<string>;
  articles: RegExp;
  infinitiveMarker: string;
  /** Words that stand for operators, longest first. */
  modals: readonly (readonly [string, ...string[]])[];
  /** Finite forms that may stand after the subject, and the infinitives that they stand for. */
  finite: ReadonlyMap<string, string>;
  /** Take a predicative. */
  linkingVerbs: RegExp;
  /** Have neither a progressive nor a will-future of their own accord. */
  states: RegExp;
}

const set = (words: string): Set<string> => new Set(words.split(/\s+/));
const links = (pairs: string): Map<string, string> =>
  new Map(pairs.split(/\s+/).map((pair) => pair.split(':') as [string, string]));

export const GRAMMARS: Record<Language, Grammar> = {
  en: {
    prepositions:
      set(`about above across after against along among around as at before behind below beside besides between
      by despite during except for from in including inside into like near of on onto outside over per regarding since than
      through to toward towards under until via with within without`),
    complementisers: set('that whether'),
    conjunctions: links(`if:if unless:if provided:if case:if when:at-time whenever:at-time once:at-time while:while
      before:before after:after until:until because:because since:because as:because although:although though:although
      as_soon_as:at-time as_long_as:if`),
    coordinators: set('and but or so'),
    subjects: set('it there this that something'),
    articles: /^(?:the|an?|your|my|our)$/,
    infinitiveMarker: 'to',
    modals: [
      ['would like to', 'want-politely'],
      ['want to', 'want'],
      ['have to', 'must'],
      ['need to', 'need'],
      ['cannot', 'can', 'not'],
      ['can', 'can'],
      ['could', 'can', 'tentative'],
      ['should', 'should'],
      ['may', 'may'],
      ['will', 'will'],
      ['not', 'not'],
    ],
    finite: links('is:be are:be am:be has:have'),
    linkingVerbs: /^(?:be|become|seem|remain|sound)$/,
    states:
      /^(?:be|have|can|may|must|would|need|want|know|like|prefer|seem|sound|mean|cost|include|depend|mind|hope|suit|think|plan|intend|recommend|understand|appreciate|apologize)\b/,
  },
  de: {
    prepositions:
      set(`ab als an anstatt auf aufgrund aus außer außerhalb bei bezüglich bis dank durch einschließlich entlang
      für gegen gegenüber gemäß hinter in inklusive innerhalb laut mit nach neben ohne pro seit statt trotz über um unter von
      vor während wegen wie zu zwischen`),
    complementisers: set('dass ob'),
    conjunctions: links(`wenn:if falls:if sofern:if solange:if als:at-time sobald:at-time während:while bevor:before
      nachdem:after bis:until weil:because da:because obwohl:although damit:so-that indem:by wie:as`),
    coordinators: set('und aber oder denn deshalb daher also'),
    subjects: set('es das man etwas'),
    articles: /^(?:(?:ein|Ihr|unser)(?:e[mnrs]?)?|de[mnrs]|die)$/,
    infinitiveMarker: 'zu',
    modals: [
      ['möchten', 'want-politely'],
      ['wollen', 'want'],
      ['müssen', 'must'],
      ['können', 'can'],
      ['könnten', 'can', 'tentative'],
      ['sollen', 'supposed'],
      ['sollten', 'should'],
      ['dürfen', 'may'],
      ['würden', 'tentative'],
    ],
    finite: links(`ist:sein sind:sein bin:sein hat:haben gibt:geben wäre:sein_würden hätte:haben_würden kann:können
      muss:müssen möchte:möchten`),
    linkingVerbs: /^(?:sein|werden|bleiben|heißen|lauten)$/,
    states: /(?:^| )(?:sein|haben|können|geben|möchten|brauchen|wissen|liegen|kosten|lauten|betragen|gelten)$/,
  },
};

/** German verbs of change and motion, whose perfect takes sein whatever their separable prefix. */
export const TAKES_SEIN =
  /(?:^|[ |])(?:sein|werden|bleiben|kommen|gehen|fahren|fallen|reisen|steigen|laufen|fliegen|passieren)$/;

export const CASES = set('nom acc dat gen');

export const GERMAN_PRONOUNS = set('ich du er sie es wir Sie das man mich mir dich dir sich uns Ihnen ihn ihm');
