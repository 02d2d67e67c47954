import type { Noun } from '../../rqlf/target.js';
import { verbForm } from './verb-forms.js';
import { splitFirst, wordMap, words } from './words.js';

const OF_VERBS = wordMap(`
  accept:acceptance add:addition adjust:adjustment agree:agreement announce:announcement apply:application
  approve:approval arrange:arrangement arrive:arrival attend:attendance cancel:cancellation change:change check:check
  choose:choice collect:collection compare:comparison complete:completion confirm:confirmation connect:connection
  correct:correction decide:decision delete:deletion deliver:delivery depart:departure develop:development
  discuss:discussion distribute:distribution expand:expansion explain:explanation extend:extension
  improve:improvement increase:increase inspect:inspection install:installation introduce:introduction
  invite:invitation manage:management pay:payment postpone:postponement prepare:preparation produce:production
  receive:receipt reduce:reduction register:registration remove:removal renew:renewal repair:repair
  replace:replacement review:review revise:revision select:selection submit:submission update:update use:use`);

const OF_ADJECTIVES = wordMap(`
  angry:anger anxious:anxiety beautiful:beauty brave:bravery busy:busyness cold:cold comfortable:comfort
  complex:complexity curious:curiosity dangerous:danger deep:depth difficult:difficulty dry:dryness easy:ease
  expensive:high_price famous:fame fast:speed free:freedom fun:fun generous:generosity healthy:health heavy:weight
  high:height honest:honesty hot:heat hungry:hunger interesting:appeal large:size big:size long:length
  necessary:necessity painful:pain poor:poverty popular:popularity proud:pride pure:purity safe:safety
  scary:horror severe:severity shy:shyness similar:similarity simple:simplicity sincere:sincerity strong:strength
  stupid:stupidity tall:height true:truth unstable:instability warm:warmth wide:width wise:wisdom young:youth`);

const VERB_ENDINGS: [RegExp, string][] = [
  [/(?<=.{3})ate$/, 'ation'],
  [/(?<=.{3})ize$/, 'ization'],
  [/ify$/, 'ification'],
];
const ADJECTIVE_ENDINGS: [RegExp, string][] = [
  [/(?<=.{2})ble$/, 'bility'],
  [/(?<=[ai]ci|qu|urg|sist)ent$/, 'ency'],
  [/(?<=.{3})ent$/, 'ence'],
  [/(?<=[tvg])ant$/, 'ance'],
  [/(?<=cur|lic|qu)ate$/, 'acy'],
  [/(?<=[^aeiou])y$/, 'iness'],
];

function byEnding(word: string, endings: readonly [RegExp, string][]): string | undefined {
  const found = endings.find(([ending]) => ending.test(word));
  return found && word.replace(...found);
}

function ofVerb(lemma: string): string {
  const [head, rest] = splitFirst(lemma.replace(/ _(?:'s)?/, ''));
  return (!rest && (OF_VERBS.get(head) ?? byEnding(head, VERB_ENDINGS))) || words(verbForm(head, 'ing'), rest);
}

function ofAdjective(lemma: string): string {
  if (/ |ed$|ing$/.test(lemma)) return OF_ADJECTIVES.get(lemma) ?? `being ${lemma}`;
  return OF_ADJECTIVES.get(lemma) ?? byEnding(lemma, ADJECTIVE_ENDINGS) ?? `${lemma}ness`;
}

/** The noun's singular, which may have to be made from a verb or an adjective: printing out, depth. */
export function nounLemma({ lemma, derived }: Noun): string {
  if (!derived) return lemma;
  return derived === 'verb' ? ofVerb(lemma) : ofAdjective(lemma);
}
