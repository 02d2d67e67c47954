import type { Equivalent } from './article.js';

/** Adjectives, then the noun with its gender mark, then what follows it: "gesäuerte f:Milch", "m:Tag der Arbeit". */
const NOUN = new RegExp(
  String.raw`^(?:(?:d(?:er|ie|as)|eine?) )?((?:\p{L}+e[rs]? (?=[mfn]:)|\p{Ll}+e[rs]? )*)` +
    String.raw`(?:([mfn]):)?(\p{Lu}[\p{L}\d-]*\p{L})((?: [\p{L}:-]+){0,4})$`,
  'u',
);

const GENDER_BY_ENDING: [RegExp, string][] = [
  [/(?:ungen|heiten|keiten|schaften|ionen|leute|waren)$/, 'pl'],
  [/(?:ung|heit|keit|schaft|ion|tät|ik|ei|[ae]nz|ur|erin|e|a)$/, 'f'],
  [/(?:chen|lein|ment|um|nis|zeug|werk|ing|en|o|in|ol|id)$/, 'n'],
];
const WEAK = /(?:[^eäö]e|[^e]ist|[^m]ent|ant|graf|graph|nom|soph|krat)$/;

function guessGender(noun: string): string {
  if (noun.endsWith('ling')) return 'm';
  return GENDER_BY_ENDING.find(([ending]) => ending.test(noun))?.[1] ?? 'm';
}

export function germanNoun(gloss: string): Equivalent | undefined {
  const [, adjectives = '', marked, head, rest = ''] = NOUN.exec(gloss) ?? [];
  if (!head) return undefined;
  // A plural carries the gender of its singular, and hardly a feminine singular ends in -en.
  const gender = marked === 'f' && head.endsWith('en') ? 'pl' : (marked ?? guessGender(head));
  const adjectival =
    gender === 'm' &&
    /(?:[^aeiou]ender|liger|(?:^[GV]e|ge|^Be|be)\p{Ll}{3,}[^aeiou]ter)$/u.test(head) &&
    !/(?:lender|sender|änder|meister|richter|wärter)$/.test(head);
  const flags = adjectival ? ['adjectival'] : gender === 'm' && WEAK.test(head) ? ['weak'] : [];
  const text =
    adjectives.replace(/e[rs]? /g, '~ ') + (adjectival ? head.slice(0, -1) : head) + rest.replace(/\b[mfn]:/g, '');
  return { text, form: gender, flags };
}
