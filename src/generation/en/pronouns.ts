import type { Pronoun } from '../../rqlf/target.js';
import { type Agreement, agreement } from './agreement.js';
import type { Case, Context } from './context.js';

const FORMS = ['subject', 'object', 'possessive', 'independent', 'reflexive'] as const;
export type PronounForm = (typeof FORMS)[number];

const PARADIGMS = {
  I: ['I', 'me', 'my', 'mine', 'myself'],
  we: ['we', 'us', 'our', 'ours', 'ourselves'],
  you: ['you', 'you', 'your', 'yours', 'yourself'],
  youAll: ['you', 'you', 'your', 'yours', 'yourselves'],
  he: ['he', 'him', 'his', 'his', 'himself'],
  she: ['she', 'her', 'her', 'hers', 'herself'],
  it: ['it', 'it', 'its', 'its own', 'itself'],
  they: ['they', 'them', 'their', 'theirs', 'themselves'],
};

function paradigm({ person, plural, gender, human }: Agreement): keyof typeof PARADIGMS {
  if (person === 1) return plural ? 'we' : 'I';
  if (person === 2) return plural ? 'youAll' : 'you';
  if (plural) return 'they';
  if (gender === 'm' || gender === 'f') return gender === 'm' ? 'he' : 'she';
  return human ? 'they' : 'it';
}

export function personalPronoun(features: Agreement, form: PronounForm): string {
  return PARADIGMS[paradigm(features)][FORMS.indexOf(form)] ?? '';
}

/** A relative pronoun that cannot move to the front is resumed by a personal one. */
export function pronoun(phrase: Pronoun, form: Case | 'possessive' | 'independent', context: Context): string {
  const { use } = phrase;
  const features = agreement(use === 'independent' ? { ...phrase, use: undefined } : phrase, context);
  const owns = form === 'possessive' || form === 'independent';
  if (use === 'relative' && context.fronting) {
    if (owns) return 'whose';
    return features.human ? (form === 'subject' ? 'who' : 'whom') : 'which';
  }
  if (use === 'reflexive' && owns) return `${personalPronoun(features, 'possessive')} own`;
  return personalPronoun(features, !owns && (use === 'reflexive' || use === 'independent') ? use : form);
}

/** Makes one's and oneself in an equivalent agree with the subject. */
export function bindToSubject(text: string, context: Context): string {
  if (!text.includes('one')) return text;
  const { subject } = context;
  if (subject?.kind === 'word' && subject.lemma === 'one') return text;
  const features: Agreement = subject ? agreement(subject, context) : { person: 2, plural: false };
  return text.replace(/(?<!no )\bone(?:'s|self)\b/g, (word) =>
    personalPronoun(features, word === 'oneself' ? 'reflexive' : 'possessive'),
  );
}
