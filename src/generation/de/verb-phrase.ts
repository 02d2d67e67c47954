import { type Chain, isEs, type Link } from './clause-chain.js';
import { type Agreement, wordSet } from './grammar.js';
import { join } from './punctuation.js';
import { MODALS } from './strong-verbs.js';
import { finiteForm, imperativeForm, type SimpleTense, type Verb, verbOf } from './verb-forms.js';

/** The form of the outermost verb. */
export type Head = 'finite' | 'imperative' | 'infinitive' | 'zu';

export interface VerbCluster {
  /** The left bracket of a main clause. */
  finite: string;
  /** The right bracket of a main clause. */
  rest: string;
  /** All the verbs, as they end a dependent clause. */
  final: string;
  /** The finite verb only marks tense or voice. */
  auxiliary: boolean;
}

type Form = 'infinitive' | 'zu' | 'participle';

interface Element {
  verb: Verb;
  particle: string;
  /** The form that it demands of the next. */
  demands?: Form;
  /** Its participle, where that is irregular in this use. */
  participle?: string;
  /** That participle is an infinitive: "hat kommen können". */
  substitute?: boolean;
  auxiliary?: boolean;
}

const ALWAYS_SEIN = wordSet('sein werden bleiben');
const SIMPLE_PAST = wordSet('sein haben wissen');
const SUBSTITUTE_INFINITIVE = wordSet('lassen sehen hören brauchen');
const NO_INFINITIVES = wordSet('offen zufrieden trocken oben unten draußen drinnen gern geschlossen');
const PARTICIPLE =
  /^(?:\p{Ll}*ge\p{Ll}{2,}|(?:vor|an|aus)?(?:be|ver|er|ent|zer|über|unter)\p{Ll}{2,}|\p{Ll}+ier)(?:t|en)$/u;
/** With werden they are adjectives, not a passive. */
const ADJECTIVAL_PARTICIPLES = wordSet(`bekannt berühmt verrückt betrunken erwachsen beliebt verlegen bewusst vertraut
  gewohnt aufgeregt geschickt kompliziert verwirrt`);

export function verbCluster(chain: Chain, head: Head, subject: Agreement): VerbCluster {
  const { tense, perfect, werden } =
    head === 'finite' ? tenseOf(chain) : { ...NO_TENSE, perfect: chain[0].clause.perfect };
  const elements = chain.flatMap((link, index) =>
    elementsOf(link, index === 0 ? perfect : link.clause.perfect, chain[index + 1]),
  );
  if (werden) elements.unshift(auxiliary('werden', 'infinitive'));
  const [first, ...others] = elements as [Element, ...Element[]];
  const forms = others.map((element, index) => nonFinite(element, elements[index]?.demands ?? 'infinitive'));
  const outermost =
    head === 'finite'
      ? finiteForm(first.verb, tense, subject)
      : head === 'imperative'
        ? imperativeForm(first.verb, subject)
        : '';
  const all = [
    outermost ? first.particle + outermost : nonFinite(first, head === 'zu' ? 'zu' : 'infinitive'),
    ...forms,
  ];

  // haben and all above it precede a substitute infinitive: "dass er hat kommen können".
  // An infinitive among the fixed words is not part of the cluster: "dass ich Sie warten lassen habe".
  const raised = outermost && chain.length > 1 ? elements.findLastIndex(isSubstituted) : 0;
  const split = Math.max(raised, 0);
  const inOrder = (from: number): string =>
    join(...all.slice(from, split), ...all.slice(Math.max(from, split)).reverse());
  return {
    finite: outermost,
    rest: join(first.particle, inOrder(1)),
    final: inOrder(0),
    auxiliary: first.auxiliary === true,
  };
}

interface Tense {
  tense: SimpleTense;
  perfect?: boolean;
  werden?: boolean;
}

const NO_TENSE: Tense = { tense: 'present' };

function tenseOf(chain: Chain): Tense {
  const [link] = chain;
  const { tense = 'present', perfect, passive } = link.clause;
  const { infinitive, particle } = link.lemma;
  const modal = MODALS.has(infinitive);
  const esGibt = /(?:^| )geben$/.test(link.clause.verb) && (isEs(link.clause.subject) || !link.clause.subject);
  const simple = modal || esGibt || (SIMPLE_PAST.has(infinitive) && (!particle || infinitive !== 'wissen'));
  const esGeht = link.clause.verb === 'gehen' && isEs(link.clause.subject);
  switch (tense) {
    case 'present':
      return { tense, perfect };
    case 'future':
      return { tense: 'present', perfect, werden: infinitive !== 'möchten' && infinitive !== 'werden' };
    case 'conditional':
      return {
        tense: 'subjunctive',
        perfect,
        werden: !perfect && (passive ? passive === 'process' : !simple && !esGeht),
      };
    case 'preterite': {
      // Nobody says "du telefoniertest".
      const stilted = link.subject.person === 2 && !link.subject.formal && !simple && !perfect && !passive;
      return stilted ? { tense: 'present', perfect: true } : { tense, perfect };
    }
    case 'past': {
      const preterite = perfect || passive || simple || chain[1]?.zu || isLexicalPassive(link);
      return preterite ? { tense: 'preterite', perfect } : { tense: 'present', perfect: true };
    }
  }
}

function elementsOf(link: Link, perfect: boolean | undefined, next: Link | undefined): Element[] {
  const { clause, lemma } = link;
  const transitive = Boolean(clause.object ?? clause.passive ?? lemma.reflexive);
  const verb = verbOf(lemma.infinitive, transitive);
  const governs = next !== undefined || isInfinitive(lemma.fixed.at(-1) ?? '');
  const substitute =
    governs &&
    !clause.passive &&
    !lemma.particle &&
    (MODALS.has(verb.infinitive) || SUBSTITUTE_INFINITIVE.has(verb.infinitive));
  const elements: Element[] = [
    {
      verb,
      particle: lemma.particle,
      demands: next?.zu ? 'zu' : 'infinitive',
      substitute,
      participle: isLexicalPassive(link) ? 'worden' : undefined,
    },
  ];
  if (clause.passive === 'process') elements.unshift({ ...auxiliary('werden', 'participle'), participle: 'worden' });
  if (clause.passive === 'state') elements.unshift(auxiliary('sein', 'participle'));
  if (perfect) elements.unshift(auxiliary(takesSein(link) ? 'sein' : 'haben', 'participle'));
  return elements;
}

function auxiliary(infinitive: string, demands: Form): Element {
  return { verb: verbOf(infinitive), particle: '', demands, auxiliary: true };
}

function takesSein({ clause, lemma }: Link): boolean {
  return (
    Boolean(clause.passive) ||
    ALWAYS_SEIN.has(lemma.infinitive) ||
    (!!clause.auxiliarySein && !MODALS.has(lemma.infinitive))
  );
}

/** "geboren werden", "operiert werden". */
function isLexicalPassive({ lemma }: Link): boolean {
  const last = lemma.fixed.at(-1) ?? '';
  return lemma.infinitive === 'werden' && PARTICIPLE.test(last) && !ADJECTIVAL_PARTICIPLES.has(last);
}

/** "fallen lassen", against "offen lassen" and "geschlossen lassen". */
function isInfinitive(word: string): boolean {
  return /^\p{Ll}+(?:en|[lr]n)$/u.test(word) && !NO_INFINITIVES.has(word);
}

function isSubstituted(element: Element, index: number, elements: Element[]): boolean {
  return element.substitute === true && elements[index - 1]?.demands === 'participle';
}

function nonFinite({ verb, particle, participle, substitute }: Element, form: Form): string {
  // möchten has no forms of its own outside the present.
  const infinitive = verb.infinitive === 'möchten' ? 'wollen' : verb.infinitive;
  if (form === 'zu') return particle ? `${particle}zu${infinitive}` : `zu ${infinitive}`;
  return particle + (form === 'infinitive' || substitute ? infinitive : (participle ?? verb.participle));
}
