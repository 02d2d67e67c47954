import type { Lexicon } from '../lexicon/index.js';
import { printTerm } from '../rqlf/print.js';
import type {
  Adjective,
  Adverb,
  AdverbPosition,
  Clause,
  Coordination,
  Gender,
  GrammaticalNumber,
  Language,
  Nominal,
  Noun,
  NounPhrase,
  Phrase,
  Prepositional,
  Pronoun,
} from '../rqlf/target.js';
import { type Compound, isCompound, isList, type Term } from '../rqlf/term.js';
import type { CalendarUnit, TimeExpression } from '../rqlf/time.js';
import { nounTerm } from './entry-facts.js';
import { compact, Items, text } from './items.js';
import { raise, withFreeRelative } from './raising.js';

/** A rule made a term that is not target RQLF. */
export class ShapeError extends Error {
  constructor(term: Term | undefined, expected: string) {
    super(
      `a rule produced ${term === undefined ? 'nothing' : printTerm(term).slice(0, 80)} where ${expected} was expected`,
    );
  }
}

const ADJUNCTS = new Set(['adv', 'pp', 'adj', 'and', 'focus', 'fronted']);

/** Reads target RQLF terms (docs/rqlf.md) into the structures that generation takes. */
export class Decoder {
  constructor(
    private readonly language: Language,
    private readonly lexicon: Lexicon,
    private readonly formal: boolean,
    /** The embedded clauses, transferred already. */
    private readonly embedded: readonly Phrase[],
  ) {}

  phrase(term: Term | undefined): Phrase {
    if (!isCompound(term)) throw new ShapeError(term, 'a phrase');
    const [first, second, third] = term.args;
    const word = (): string => text(first) ?? this.refuse(first, 'a word');
    const items = new Items(term.args.at(-1));
    switch (term.functor) {
      case 'clause':
        return raise(this.clause({ kind: 'clause', verb: word() }, items));
      case 'embedded': {
        const inner = this.embedded[Number(first)] ?? this.refuse(term, 'an embedded clause');
        return inner.kind === 'clause' ? this.clause(inner, items) : inner;
      }
      case 'np':
        return this.nounPhrase(term);
      case 'pronoun':
        return this.pronoun(term, items);
      case 'word':
        return compact({
          kind: 'word',
          lemma: word(),
          wh: items.has('wh'),
          ...this.features(items),
          ...this.dependents(items),
        });
      case 'name':
        return compact({
          kind: 'name',
          text: word(),
          title: items.atom('title'),
          article: items.has('article'),
          human: items.has('human'),
          ...this.features(items),
          ...this.dependents(items),
          apposition: this.nominal(items.first('apposition')),
        });
      case 'time':
        return compact({
          kind: 'time',
          time: decodeTime(new Items(first)),
          modifiers: this.dependents(items).modifiers,
        });
      case 'text':
        return compact({ kind: 'verbatim', text: word(), literal: items.has('literal'), slots: this.slots(items) });
      case 'and':
        return {
          kind: 'coordination',
          conjunction: word(),
          items: items.all.map((item) => this.phrase(item)) as Coordination['items'],
        };
      case 'adj':
        return compact({
          kind: 'adjective',
          lemma: word(),
          degree: items.atom<'comparative'>('degree'),
          adverbial: items.has('adverbial'),
          attribute: items.has('attribute'),
          intensifiers: items.every('intensifier').map(([inner]) => text(inner) ?? ''),
          wh: items.has('wh'),
        });
      case 'adv':
        return compact({ kind: 'adverb', text: word(), position: text(second) as AdverbPosition, wh: items.has('wh') });
      case 'pp':
        return {
          kind: 'prepositional',
          preposition: word(),
          object: this.phrase(second) as Nominal,
          position: text(third) as AdverbPosition,
        };
      case 'focus': {
        const inner = this.phrase(second);
        if (inner.kind === 'clause') return inner;
        // auch sonst jemand: an outer particle joins the inner one.
        const before = [...new Set([text(first), inner.before])].filter(Boolean).join(' ');
        return { ...inner, ...compact({ before: before || undefined, after: text(third) || undefined }) };
      }
      case 'fronted':
        return { ...this.phrase(first), fronted: true } as Adverb;
      default:
        return this.refuse(term, 'a phrase');
    }
  }

  private slots(items: Items): Phrase[][] {
    const slots = items.first('slots');
    return (isList(slots) ? slots : []).map((slot) => new Items(slot).all.map((item) => this.slotPhrase(item)));
  }

  /** What is an object or a linked clause in a clause is simply one more phrase in finished text. */
  private slotPhrase(item: Term): Phrase {
    const isWrapped = isCompound(item) && item.args.length === 1 && item.functor !== 'fronted';
    return this.phrase(isWrapped ? item.args[0] : item);
  }

  private refuse(term: Term | undefined, expected: string): never {
    throw new ShapeError(term, expected);
  }

  private nominal(term: Term | undefined): Nominal | undefined {
    return term === undefined ? undefined : (this.phrase(term) as Nominal);
  }

  private features(items: Items): { number?: GrammaticalNumber; gender?: Gender } {
    const gender = items.atom('gender');
    return gender === 'pl'
      ? { number: 'plural' }
      : { number: items.atom<GrammaticalNumber>('number'), gender: gender as Gender };
  }

  private dependents(items: Items): Pick<NounPhrase, 'adjectives' | 'modifiers' | 'clauses'> {
    const phrases = items.all
      .filter(
        (item) =>
          isCompound(item) && (ADJUNCTS.has(item.functor) || item.functor === 'embedded' || item.functor === 'clause'),
      )
      .map((item) => this.phrase(item));
    return {
      adjectives: phrases.filter((phrase): phrase is Adjective => phrase.kind === 'adjective'),
      modifiers: phrases.filter(
        (phrase): phrase is Prepositional => phrase.kind === 'prepositional' || phrase.kind === 'adverb',
      ),
      clauses: phrases.filter((phrase) => phrase.kind === 'clause'),
    };
  }

  private pronoun({ args: [person, number] }: Compound, items: Items): Pronoun {
    return compact({
      kind: 'pronoun',
      person: person as Pronoun['person'],
      number: number as GrammaticalNumber,
      gender: items.atom<Gender>('gender'),
      formal: person === 2 && this.formal,
      use: (['reflexive', 'relative', 'independent'] as const).find((use) => items.has(use)),
    });
  }

  /** A rule may name a noun by its lemma alone; the lexicon then supplies gender and plural. */
  private noun(term: Term | undefined): Noun {
    if (typeof term === 'string') {
      const entry = this.lexicon.nounWithEquivalent(this.language, term);
      return entry ? this.noun(nounTerm(entry, this.language)) : { lemma: term };
    }
    if (!isCompound(term, 'noun')) return this.refuse(term, 'a noun');
    const [lemma, gender, plural] = term.args.map(text);
    const properties = new Items(term.args[3]);
    return compact({
      lemma: lemma ?? '',
      pluralOnly: properties.has('plural_only'),
      mass: properties.has('uncountable'),
      human: properties.has('human'),
      gender: gender && gender !== 'pl' ? (gender as Gender) : undefined,
      plural: plural && plural !== '-' ? plural : undefined,
      declension: (['weak', 'adjectival'] as const).find((declension) => properties.has(declension)),
      derived: properties.atom<'verb'>('derived'),
    });
  }

  private nounPhrase({ args: [qterm, head, rest] }: Compound): NounPhrase {
    if (!isCompound(qterm, 'qterm')) return this.refuse(qterm, 'a qterm');
    const [, definiteness = 'indef', number = 'singular', determiner] = qterm.args.map(text);
    const items = new Items(rest);
    const [value, details] = items.every('numeral')[0] ?? [];
    const more = new Items(details);
    const noun = this.noun(head);
    const numeral =
      typeof value === 'number'
        ? compact({
            value,
            upTo: more.number('up_to'),
            ordinal: more.has('ordinal'),
            qualifier: more.atom('qualifier'),
          })
        : undefined;
    return compact({
      kind: 'noun',
      noun: noun.mass && (numeral || number === 'plural') ? { ...noun, mass: false } : noun,
      definiteness: definiteness as NounPhrase['definiteness'],
      number: number as GrammaticalNumber,
      // Siegel's rules name the German determiner in its cited form.
      determiner: determiner === 'none' ? undefined : determiner === 'alle' ? 'all' : determiner,
      possessor: this.nominal(items.first('possessor')),
      numeral,
      compound: items.every('compound').map(([part]) => this.noun(part)),
      measured: this.nominal(items.first('measured')),
      apposition: this.nominal(items.first('apposition')),
      ...this.dependents(items),
    });
  }

  /** Items are laid over `base`, which is a bare verb or an embedded clause. */
  private clause(base: Clause, items: Items): Clause {
    const clauses = (functor: string): Clause[] => items.every(functor).map(([inner]) => this.asClause(inner));
    const [form, governed] = items.every('governs')[0] ?? [];
    const adjuncts = items.all
      .filter((item) => isCompound(item) && ADJUNCTS.has(item.functor))
      .map((item) => this.phrase(item));
    const surplus = ['subject', 'object', 'indirect', 'predicative'].flatMap((role) =>
      items
        .every(role)
        .slice(1)
        .map(([inner]) => this.surplus(inner)),
    );
    const laid = compact<Partial<Clause>>({
      auxiliarySein: items.has('sein'),
      form: items.atom<'to'>('form'),
      mood: items.atom<'question'>('mood'),
      tense: items.atom<'past'>('tense'),
      perfect: items.has('perfect'),
      progressive: items.has('progressive'),
      passive: items.atom<'state'>('passive'),
      negated: items.has('negated'),
      subject: this.nominal(items.first('subject')),
      object: this.nominal(items.first('object')),
      indirect: this.nominal(items.first('indirect')),
      predicative: this.nominal(items.first('predicative')),
      adjuncts: [...(base.adjuncts ?? []), ...adjuncts, ...surplus] as Clause['adjuncts'],
      governs: governed && { ...this.asClause(governed), form: text(form) as 'to' },
      conjunction: items.atom('conjunction'),
      preceding: clauses('preceding'),
      following: clauses('following'),
      coordinated: items
        .every('coordinated')
        .map(([inner, conjunction]) => ({ clause: this.asClause(inner), conjunction: text(conjunction) ?? '' })),
      sharesSubject: items.has('shares_subject'),
      please: items.has('please'),
      tag: items.has('tag'),
    } as Partial<Clause>);
    const clause = { ...base, ...laid };
    if (items.has('affirmed')) delete clause.negated;
    // German never says the subject of an infinitive, but its reflexives agree with it.
    if (items.has('no_subject') && this.language === 'en') delete clause.subject;
    return items.has('as_what') ? withFreeRelative(clause, this.language) : clause;
  }

  /** A second phrase for one slot still has to be said. */
  private surplus(term: Term | undefined): Prepositional {
    return { kind: 'prepositional', preposition: '', object: this.phrase(term) as Nominal, position: 'complement' };
  }

  private asClause(term: Term | undefined): Clause {
    const phrase = this.phrase(term);
    return phrase.kind === 'clause' ? phrase : this.refuse(term, 'a clause');
  }
}

function decodeTime(fields: Items): TimeExpression {
  const [unit, offset] = fields.every('relative')[0] ?? [];
  const [until] = fields.every('until')[0] ?? [];
  return compact<TimeExpression>({
    year: fields.number('year'),
    month: fields.number('month'),
    day: fields.number('day'),
    weekday: fields.number('weekday'),
    nth: fields.number('nth'),
    relative: unit === undefined ? undefined : { unit: unit as CalendarUnit, offset: Number(offset) },
    which: fields.atom<'next'>('which'),
    every: fields.atom<CalendarUnit>('every'),
    part: fields.atom<'end'>('part'),
    partOf: fields.atom<CalendarUnit>('part_of'),
    dayPart: fields.atom<'noon'>('day_part'),
    hour: fields.number('hour'),
    minute: fields.number('minute'),
    second: fields.number('second'),
    anchored: fields.has('anchored'),
    overnight: fields.has('overnight'),
    after: fields.has('after'),
    until: until === undefined ? undefined : decodeTime(new Items(until)),
    approximate: fields.has('approximate'),
  });
}
