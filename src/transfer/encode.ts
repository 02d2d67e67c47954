import { hasKanji } from '../analysis/sentences.js';
import type { Place } from '../analysis/nouns/cues.js';
import { cuesOf } from '../usage/cues.js';
import type { Unfolded } from '../usage/unfolded.js';
import { asksWh, entryOfValue, modifiersOf } from '../analysis/traits.js';
import { type Entry, has } from '../lexicon/entry.js';
import type {
  Adverb,
  Argument,
  Clause,
  Constituent,
  Count,
  Lexeme,
  Modifier,
  Name,
  Noun,
  Person,
  Quality,
} from '../rqlf/source.js';
import type { Language } from '../rqlf/target.js';
import { ANY, compound, type Term } from '../rqlf/term.js';
import type { TimeExpression } from '../rqlf/time.js';
import { isControlled } from './context.js';
import { entryFact, unknownFact } from './entry-facts.js';

const snakeCase = (name: string): string => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

export function timeFields(time: TimeExpression): Term[] {
  return Object.entries(time).map(([field, value]: [string, unknown]) => {
    if (field === 'relative' && time.relative) return compound(field, time.relative.unit, time.relative.offset);
    if (field === 'until' && time.until) return compound(field, timeFields(time.until));
    return value === true ? field : compound(snakeCase(field), value as string | number);
  });
}

/** Turns one clause or fragment into a term, and gathers what its query needs: lexicon facts and embedded clauses. */
export class Encoder {
  readonly facts = new Map<string, Term>();
  readonly words = new Set<string>();
  readonly embedded: Clause[] = [];

  constructor(
    private readonly language: Language,
    private readonly formal: boolean,
    private readonly unfolded?: Unfolded,
  ) {}

  private entry(entry: Entry): string {
    this.facts.set(entry.pos + entry.word, entryFact(entry, this.language, this.formal));
    this.words.add(entry.word);
    return entry.word;
  }

  private word(lexeme: Lexeme, pos: string): string {
    if (lexeme.entry) return this.entry(lexeme.entry);
    if (lexeme.word) this.facts.set(pos + lexeme.word, unknownFact(lexeme, pos, this.language));
    return lexeme.word;
  }

  clause(clause: Clause): Term {
    const head =
      clause.type === 'copula'
        ? 'copula'
        : compound(clause.type, this.word(clause, clause.type === 'verb' ? 'v' : 'adj'));
    return compound('clause', head, clause.operators, [
      ...clause.linked.map((linked) => compound('arg', 'linked', this.embed(linked), [])),
      ...clause.arguments.map((argument) => this.argument(argument, clause)),
      ...clause.adverbs.map((adverb) =>
        this.argument(
          { role: 'adverb', value: adverb, marks: adverb.marks.map((mark) => (mark === 'は' ? 'topic' : mark)) },
          clause,
        ),
      ),
    ]);
  }

  argument(argument: Argument, clause?: Clause): Term {
    const { role, postposition, value, marks } = argument;
    const absorbs =
      has(entryOfValue(value), 'absorbs') ||
      modifiersOf(value).some((modifier) => modifier.type === 'determiner' && has(modifier.entry, 'absorbs'));
    const roleTerm = postposition ? compound('postposition', this.entry(postposition)) : role;
    return compound('arg', roleTerm, this.value(value, { clause, argument }), absorbs ? [...marks, 'negative'] : marks);
  }

  /** An embedded clause is transferred on its own. Its parent sees only its link and a summary. */
  private embed(clause: Clause): Term {
    const summary = [
      ...clause.operators,
      clause.type,
      ...(clause.sharesSubject ? ['same_subject'] : []),
      ...(clause.question ? ['question'] : []),
      ...(isControlled(clause) ? ['controlled'] : []),
      ...(asksWh(clause) ? ['wh'] : []),
    ];
    const kind = clause.entry?.classes.at(-1);
    return compound(
      'embedded',
      clause.link,
      this.embedded.push(clause) - 1,
      kind ? [...summary, compound('class', kind)] : summary,
    );
  }

  value(value: Constituent, place: Place): Term {
    const modifiers = (): Term[] => modifiersOf(value).map((modifier) => this.modifier(modifier, value, place));
    switch (value.kind) {
      case 'clause':
        return this.embed(value);
      case 'noun':
        return this.noun(value, modifiers(), place);
      case 'person':
        return this.person(value, modifiers());
      case 'name':
        return this.name(value, modifiers());
      case 'time':
        return compound('time', timeFields(value.time), modifiers());
      case 'text':
        return compound('text', value.text, modifiers());
      case 'coordination':
        return compound(
          'coordination',
          value.conjunction,
          value.items.map((item) => this.value(item, { ...place, among: value })),
        );
      case 'gap':
        return compound('gap', value.entry ? this.entry(value.entry) : '', value.animate ? 'animate' : 'inanimate');
      case 'quality':
        return this.quality(value);
      case 'adverb':
        return this.adverb(value);
      case 'pattern':
        return compound(
          'pattern',
          this.word(value, 'phrase'),
          value.parts.map((part) => this.argument(part)),
        );
      case 'formula':
        return compound('formula', this.word(value, 'phrase'), value.cause ? [this.value(value.cause, {})] : []);
    }
  }

  private noun(noun: Noun, modifiers: Term[], place: Place): Term {
    const word = this.word(noun, 'n');
    if (noun.entry?.pos === 'pron') return compound('pronoun', word, modifiers);
    const asked = Object.entries(noun.asked ?? {}).flatMap(([name, value]) =>
      value ? compound(`given_${name}`, value) : [],
    );
    return compound('np', compound('qterm', 'quant', ANY, ANY, ANY), word, modifiers, [
      ...asked,
      ...cuesOf(noun, place, this.unfolded?.(noun)),
    ]);
  }

  person({ person, number, sex, antecedent, reflexive, all, count }: Person, modifiers: Term[] = []): Term {
    const kind = sex ?? (antecedent ? compound('thing', this.entry(antecedent)) : 'none');
    const more = [...(reflexive ? ['reflexive'] : []), ...(all ? ['all'] : []), ...(count ? [this.count(count)] : [])];
    return compound('person', person, number, kind, [...more, ...modifiers]);
  }

  private name(name: Name, modifiers: Term[]): Term {
    const parts = [name, ...name.rest].map((part) => part.entry?.[this.language] ?? part.romanised ?? '');
    // A Japanese name has its family name first.
    const text = (
      name.type === 'person' && parts.length === 2 && hasKanji(name.word) ? parts.toReversed() : parts
    ).join(' ');
    const title = name.title ? [compound('title', this.entry(name.title))] : [];
    const gender = this.language === 'de' && name.entry?.gender ? [compound('gender', name.entry.gender)] : [];
    return compound('name', name.entry ? this.entry(name.entry) : name.word, text, name.type, [
      ...title,
      ...gender,
      ...modifiers,
    ]);
  }

  private quality(quality: Quality): Term {
    return compound('quality', this.word(quality, 'adj'), [
      ...quality.operators,
      ...quality.adverbs.map((adverb) => this.adverb(adverb)),
    ]);
  }

  private adverb(adverb: Adverb): Term {
    return compound(
      'adverb',
      this.word(adverb, 'adv'),
      adverb.adverbs.map((inner) => this.adverb(inner)),
    );
  }

  private count({ numeral: { value, upTo, ordinal }, counter, vague, bound }: Count): Term {
    const more = [
      ...(upTo ? [compound('up_to', upTo)] : []),
      ...(ordinal ? ['ordinal'] : []),
      ...(vague ? [compound('vague', vague)] : []),
      ...(bound ? [compound('bound', bound)] : []),
    ];
    return compound('count', value, counter ? this.entry(counter) : '', more);
  }

  private modifier(modifier: Modifier, head: Constituent, above: Place): Term {
    const place: Place = { under: { head: head.kind === 'noun' ? head : undefined, modifier, place: above } };
    switch (modifier.type) {
      case 'determiner':
        return compound('determiner', this.entry(modifier.entry));
      case 'quality': {
        const isVerb = modifier.quality.entry?.[this.language].startsWith('v:');
        return isVerb && modifier.asClause ? this.embed(modifier.asClause) : this.quality(modifier.quality);
      }
      case 'count':
        return this.count(modifier.count);
      case 'of':
        return compound(
          'of',
          modifier.postposition ? compound('postposition', this.entry(modifier.postposition)) : modifier.role,
          this.value(modifier.value, place),
        );
      case 'affix':
        return compound('affix', modifier.affix);
      case 'adverb':
        return this.adverb(modifier.adverb);
      case 'relative':
      case 'content':
        return this.embed(modifier.clause);
      default:
        return compound(modifier.type, this.value(modifier.value, place));
    }
  }
}
