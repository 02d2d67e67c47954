import type { Clause, Noun, NounPhrase, Phrase } from '../../../rqlf/target.js';
import { wordList } from '../../tables.js';
import { byLastPart, wordMap } from '../grammar.js';

const IRREGULAR = wordMap(`arzt:ärztin anwalt:anwältin koch:köchin franzose:französin bauer:bäuerin beamte:beamtin
  chef:chefin freund:freundin feind:feindin könig:königin held:heldin wirt:wirtin dieb:diebin nachbar:nachbarin`);
const TAKES_IN = /(?:er|or|[ae]nt|ist|at|eur|är|ot|ekt|graf|nom|soph|eut|let|and)$/;
const MALE_ONLY = /(?:vater|bruder|junge|neffe|bursche|knabe|teenager|charakter|vetter|schwager|priester)$/i;
/** Feminine in grammar only. */
const EITHER_SEX = /(?:person|kraft|gruppe|familie|geisel|hilfe|leitung|vertretung)$/i;

const ACTING_AS = wordList('de', 'acting-as');

/** "Sie ist Ärztin", "Sie arbeitet als Lehrerin". */
export function withFeminineRoles(clause: Clause): Clause {
  if (!isWoman(clause.subject)) return clause;
  const { predicative, governs, adjuncts, object } = clause;
  return {
    ...clause,
    predicative: predicative && !object ? feminine(predicative) : predicative,
    adjuncts: adjuncts?.map((item) =>
      item.kind === 'prepositional' && item.preposition === 'als' && ACTING_AS.has(clause.verb)
        ? { ...item, object: feminine(item.object) }
        : item,
    ),
    governs: governs && !object ? withFeminineRoles({ ...governs, subject: clause.subject }) : governs,
  };
}

/** "meine Tochter, die Schülerin ist". */
export function withFeminineRelative(phrase: NounPhrase): NounPhrase {
  if (!isWoman(phrase)) return phrase;
  const clauses = phrase.clauses?.map((clause) =>
    clause.subject?.kind === 'pronoun' && clause.subject.use === 'relative' && clause.predicative && !clause.object
      ? { ...clause, predicative: feminine(clause.predicative) }
      : clause,
  );
  return { ...phrase, clauses };
}

function isWoman(subject: Phrase | undefined): boolean {
  if (subject?.kind === 'pronoun') return subject.gender === 'f' && subject.number === 'singular';
  if (subject?.kind === 'name') return subject.human === true && subject.gender === 'f';
  if (subject?.kind !== 'noun' || subject.number === 'plural' || !subject.noun.human) return false;
  return subject.noun.lemma === 'Mädchen' || (subject.noun.gender === 'f' && !EITHER_SEX.test(subject.noun.lemma));
}

function feminine<Item extends Phrase>(phrase: Item): Item {
  if (phrase.kind !== 'noun' || phrase.number === 'plural') return phrase;
  const { human, gender, lemma } = phrase.noun;
  const noun = human && gender === 'm' && !MALE_ONLY.test(lemma) ? feminineNoun(phrase.noun) : undefined;
  return noun ? { ...phrase, noun } : phrase;
}

function feminineNoun({ lemma, declension }: Noun): Noun | undefined {
  const irregular = byLastPart(IRREGULAR, lemma);
  if (declension === 'adjectival' && !irregular) return { lemma, declension, gender: 'f', human: true };
  const spoken = irregular ? withIrregularEnd(lemma, irregular) : regular(lemma, declension === 'weak');
  return spoken ? { lemma: spoken, gender: 'f', human: true } : undefined;
}

function withIrregularEnd(lemma: string, end: string): string {
  const start = lemma.length - (end.length - 'in'.length) - (lemma.endsWith('e') ? 1 : 0);
  const capital = /\p{Lu}/u.test(lemma.charAt(start));
  return lemma.slice(0, start) + (capital ? end.charAt(0).toUpperCase() + end.slice(1) : end);
}

function regular(lemma: string, weak: boolean): string | undefined {
  if (/.mann$/.test(lemma) && !/Ehemann/.test(lemma)) return lemma.replace(/mann$/, 'frau');
  return TAKES_IN.test(lemma) || (weak && lemma.endsWith('e')) ? `${lemma.replace(/e$/, '')}in` : undefined;
}
