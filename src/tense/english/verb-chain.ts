import { wordSet } from '../../generation/en/words.js';
import type { Category } from '../categories.js';
import { hidesTense, isAdverb, isParticiple, isPast, MODALS } from './vocabulary.js';

type Tense = 'present' | 'past';

/** Adjectives and nouns that only look like the progressive. */
const NOT_PROGRESSIVE = wordSet(`
  interesting exciting boring amazing charming surprising willing unwilling missing amusing annoying disappointing
  embarrassing fascinating promising shocking tiring misleading outstanding confusing disgusting lacking becoming
  morning evening spring during nothing something anything everything`);

const isProgressive = (word = ''): boolean => /^\w*[aeiouy]\w*ing$/.test(word) && !NOT_PROGRESSIVE.has(word);

function afterBe(tense: Tense, [next, second, third = '']: string[], verbs: ReadonlySet<string>): Category {
  if ((next === 'able' || next === 'unable') && second === 'to') return `${tense}-able-to`;
  if (next === 'going' && second === 'to' && verbs.has(third)) return `${tense}-going-to`;
  return isProgressive(next) ? `${tense}-progressive` : tense;
}

function afterHave(tense: Tense, [next = '', second]: string[]): Category {
  if (next === 'to' || (next === 'got' && second === 'to')) return tense === 'past' ? 'had-to' : 'have-to';
  if (next === 'been' && isProgressive(second)) return `${tense}-perfect-progressive`;
  return isParticiple(next) ? `${tense}-perfect` : tense;
}

function afterDo(tense: Tense, [next, second]: string[]): Category {
  if (next === 'have' && second === 'to') return afterHave(tense, ['to']);
  return next === 'need' && second === 'to' ? 'need' : tense;
}

/** The category of the words from the finite verb on, with the subject taken out. */
export function chainCategory(words: readonly string[], verbs: ReadonlySet<string>): Category | undefined {
  const [finite = '', ...rest] = words.filter((word) => !isAdverb(word));
  const [next = ''] = rest;
  // "had better" and "have yet to" have no category, and are not what they look like.
  if (next === 'better' && (finite === 'had' || finite === "'d")) return undefined;
  if (words.join(' ').includes(' yet to ')) return undefined;
  if (MODALS.has(finite)) return finite as Category;
  if (finite === "'d") return isParticiple(next) && !verbs.has(next) ? afterHave('past', rest) : 'would';
  if (finite === "'s" && (next === 'been' || next === 'got')) return afterHave('present', rest);
  if (/^(?:am|is|are|'s|was|were)$/.test(finite)) return afterBe(finite[0] === 'w' ? 'past' : 'present', rest, verbs);
  if (/^ha(?:ve|s|d)$/.test(finite)) return afterHave(finite === 'had' ? 'past' : 'present', rest);
  if (/^(?:do|does|did)$/.test(finite)) return afterDo(finite === 'did' ? 'past' : 'present', rest);
  if (/^needs?$/.test(finite) && (next === 'to' || words.includes('not'))) return 'need';
  if (!/^[a-z]/.test(finite) || hidesTense(finite)) return undefined;
  return isPast(finite) ? 'past' : 'present';
}
