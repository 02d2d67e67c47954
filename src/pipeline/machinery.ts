import { loadResources } from '../analysis/load.js';
import type { Tokenizer } from '../analysis/tokenizer.js';
import { loadConfidenceModel } from '../confidence/model.js';
import { checkParticipants, type Participants } from '../dialogue/participants.js';
import { openDictionary } from '../dictionary/open.js';
import { loadPhrasebook } from '../phrasebook/index.js';
import type { Language } from '../rqlf/target.js';
import { DEFAULT_DOMAIN, openDomain } from '../transfer/domains.js';
import type { EngineName } from '../transfer/engine.js';
import { createEngine } from '../transfer/engines/index.js';
import { remembering } from '../transfer/remembering.js';
import { loadRules, STRATEGIES, type Strategy } from '../transfer/rule-set.js';
import { domainChoice } from './domain-words.js';
import { loadTenseRanker } from './tenses.js';
import type { Machinery } from './utterance.js';

export interface TranslatorOptions {
  to: Language;
  /** Shipped domains by name, or folders. They stack, and a later one wins. Default: `appointments`. */
  domains?: readonly string[];
  strategy?: Strategy;
  /** Default: `tau`. `swi` starts later and is faster on bulk input. */
  engine?: EngineName;
  /** Any kuromoji tokenizer; kuromojin's unless given. */
  tokenizer?: Tokenizer;
  /** A folder written by `tsuyaku dictionary import`, for words that the lexicon lacks. */
  dictionary?: string;
  /** A file written by `tsuyaku tam train`; the shipped model unless given. */
  tenseModel?: string;
  /** Traits of speakers and of people spoken of, in every dialogue: `{ A: ['staff'], 鈴木: ['female'] }`. */
  participants?: Participants;
}

function expectOneOf(name: string, value: string, allowed: readonly string[]): void {
  if (!allowed.includes(value)) throw new RangeError(`${name} is "${value}"; use one of ${allowed.join(', ')}`);
}

export async function loadMachinery(options: TranslatorOptions): Promise<Machinery> {
  const { to: language, strategy = 'combined', engine: engineName = 'tau' } = options;
  expectOneOf('to', language, ['de', 'en']);
  expectOneOf('strategy', strategy, STRATEGIES);
  expectOneOf('engine', engineName, ['tau', 'swi']);
  const participants = checkParticipants(options.participants ?? {});
  const domains = (options.domains ?? [DEFAULT_DOMAIN]).map(openDomain).reverse();
  const resources = await loadResources(domains, options.tokenizer);
  const rankTenses = loadTenseRanker(resources.lexicon, options.tenseModel);
  const dictionary = options.dictionary === undefined ? undefined : openDictionary(options.dictionary, language);
  const rules = loadRules(language, domains, strategy);
  const engine = remembering(await createEngine(engineName, rules));
  return {
    ...resources,
    phrasebook: loadPhrasebook(resources, domains, rules),
    confidence: loadConfidenceModel(domains.flatMap((domain) => domain.read)),
    dictionary,
    engine,
    language,
    rankTenses,
    domainChose: domainChoice(domains, rules, language),
    participants,
  };
}
