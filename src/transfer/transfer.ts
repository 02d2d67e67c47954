import { modifiersOf } from '../analysis/traits.js';
import { type Discourse, mention } from '../dialogue/discourse.js';
import { isFormal } from '../dialogue/participants.js';
import { pronounFor, subjectOf } from '../dialogue/referents.js';
import type { SpeechAct } from '../dialogue/speech-acts.js';
import type { Lexicon } from '../lexicon/index.js';
import { agendaFacts } from '../negotiation/facts.js';
import { memoised } from '../recent.js';
import type { Argument, Clause, Constituent } from '../rqlf/source.js';
import type { Language, Phrase } from '../rqlf/target.js';
import { type Compound, compound, type Term } from '../rqlf/term.js';
import { contextOf, participantFacts } from './context.js';
import { Decoder, ShapeError } from './decode.js';
import type { NounPhraseDecision, Step } from './derivation.js';
import type { Unfolded } from '../usage/unfolded.js';
import { Encoder } from './encode.js';
import type { Engine, Query, Rule } from './engine.js';
import { decisionsIn } from './notes.js';

export interface TransferSetting {
  engine: Engine;
  lexicon: Lexicon;
  language: Language;
  speechAct: SpeechAct;
  /** The tense model's categories for a clause, best first. */
  rankTenses: (clause: Clause) => readonly string[];
  /** The rules of the phrasebook's lines that the sentence uses, by the word that stands for each. */
  lineRules?: ReadonlyMap<string, Rule>;
  /** Finds a noun as it stood before those lines were applied. */
  unfolded?: Unfolded;
  trace?: boolean;
  /** Which solution each query takes, by the query's number; the first unless named. */
  choices?: ReadonlyMap<number, number>;
}

/** No rule could transfer a part. */
export class TransferFailure extends Error {}

const TARGET = { variable: 'Target' };

export function transferQuery(source: Term, facts: readonly Term[]): Query {
  return { goal: compound('transfer', compound('==>', source, TARGET)), template: TARGET, facts };
}

/** A query's own rules travel with its facts; transfer-rules/phrasebook/ calls them. */
function lineFact({ head, body }: Rule): Term {
  const pair = (head as Compound).args[0] as Compound;
  return compound('line_rule', ...pair.args, body);
}

/** Such facts are few and recur in every query, and an engine knows a fact again by its identity. */
const simpleFacts = (name: string): ((value: string) => Term) => memoised((value: string) => compound(name, value));
const linkFact = simpleFacts('link');
const contextFact = simpleFacts('context');
const registerFact = simpleFacts('register');
const speechActFact = simpleFacts('speech_act');

/** Transfers the parts of one sentence clause by clause, innermost first, and pushes each noun on the discourse stack. */
export class Transfer {
  readonly steps: Step[] = [];
  readonly decisions: NounPhraseDecision[] = [];

  constructor(
    private readonly setting: TransferSetting,
    public discourse: Discourse,
  ) {}

  part(part: Argument): Phrase {
    if (part.value.kind === 'clause' && part.value.link === 'main') return this.clause(part.value, undefined);
    const encoder = this.encoder();
    return this.solve(compound('fragment', encoder.argument(part)), encoder, [], undefined);
  }

  private encoder(): Encoder {
    return new Encoder(this.setting.language, isFormal(this.discourse), this.setting.unfolded);
  }

  private clause(clause: Clause, parent: Clause | undefined): Phrase {
    const encoder = this.encoder();
    const source = encoder.clause(clause);
    const subject = subjectOf(clause);
    const owner = subject?.kind === 'gap' && parent ? subjectOf(parent) : subject;
    const ranked = this.setting.rankTenses(clause);
    const facts = [
      linkFact(clause.link),
      ...contextOf(clause, parent).map(contextFact),
      ...[...new Set(clause.registers)].map(registerFact),
      ...(ranked.length > 0 ? [compound('tense_ranking', ranked)] : []),
      ...(owner ? [compound('subject', this.antecedent(owner, encoder))] : []),
    ];
    return this.solve(source, encoder, facts, clause);
  }

  /** The subject as a possessive sees it: `person(…)`, `noun(Word, Person)`, or a list of those. */
  private antecedent(subject: Constituent, encoder: Encoder): Term {
    if (subject.kind === 'coordination') return subject.items.map((item) => this.antecedent(item, encoder));
    const pronoun = pronounFor(subject, '');
    if (!pronoun) return 'none';
    const owner = modifiersOf(subject).find((modifier) => modifier.type === 'of' && modifier.value.kind === 'person');
    const person = encoder.person(pronoun);
    if (subject.kind !== 'noun') return person;
    return compound('noun', subject.word, person, owner?.type === 'of' ? encoder.value(owner.value, {}) : 'none');
  }

  private solve(source: Term, encoder: Encoder, context: readonly Term[], clause: Clause | undefined): Phrase {
    const { engine, lexicon, language, speechAct, trace, choices } = this.setting;
    const embedded = encoder.embedded.map((inner) => this.clause(inner, clause));
    const mentions = this.discourse.mentions.filter(({ word }) => encoder.words.has(word));
    const lines = [...encoder.words].flatMap((word) => this.setting.lineRules?.get(word) ?? []);
    const facts = [
      ...encoder.facts.values(),
      ...lines.map(lineFact),
      ...mentions.map(({ word, number }) => compound('mentioned', word, number)),
      ...mentions.filter(({ possessed }) => possessed).map(({ word }) => compound('mentioned_as_possessed', word)),
      speechActFact(speechAct),
      ...participantFacts(this.discourse),
      ...agendaFacts(this.discourse.agenda),
      ...context,
    ];
    const choice = choices?.get(this.steps.length) ?? 0;
    const outcome = engine.solve({ trace, limit: choice + 1, ...transferQuery(source, facts) });
    const solution = outcome.status === 'solved' ? outcome.solutions.at(-1) : undefined;
    this.steps.push({
      source,
      facts,
      target: solution?.answer,
      notes: solution?.notes ?? [],
      applied: solution && trace ? [...lines, ...solution.applied] : [],
    });
    if (!solution) {
      if (outcome.status !== 'exhausted' && outcome.status !== 'error')
        throw new TransferFailure('no transfer rule applies');
      const place = outcome.rule && `${outcome.rule.file}:${outcome.rule.line}`;
      throw new TransferFailure(
        place && !outcome.message.includes(place) ? `${place}: ${outcome.message}` : outcome.message,
      );
    }
    const decisions = decisionsIn(solution.notes);
    this.decisions.push(...decisions);
    const referring = decisions.filter(({ reference }) => reference === 'referential');
    this.discourse = mention(
      this.discourse,
      referring.map(({ source: word, number, possessive }) => ({
        word,
        number: number === 'plural' ? 'plural' : 'singular',
        possessed: possessive !== undefined,
      })),
    );
    try {
      return new Decoder(language, lexicon, isFormal(this.discourse), embedded).phrase(solution.answer);
    } catch (error) {
      throw error instanceof ShapeError ? new TransferFailure(error.message) : error;
    }
  }
}
