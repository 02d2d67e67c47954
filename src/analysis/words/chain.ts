import type { Register } from '../../rqlf/source.js';
import { FINAL } from '../endings/forms.js';
import type { EndingTable } from '../endings/table.js';

export { countsAs } from '../endings/forms.js';

/** One way to read the endings after a predicate's stem. */
export interface Chain {
  end: number;
  /** The form it ends in. */
  form: string;
  operators: string[];
  registers: Register[];
  link?: string;
  /** と after a present tense: a quotation or a condition. */
  alsoCondition?: boolean;
  question: boolean;
  /** How many endings it took: of two readings, the one with the longer endings is meant. */
  steps: number;
}

const MOST_ENDINGS = 16;
const WORD_GOES_ON = /[ぁ-ヺ一-鿿\w]/;

/** Forms that differ from another only in what may follow them. */
const SAME_AS = new Map([
  ['de', 'te'],
  ['kute', 'te'],
  ['link-closed', 'link'],
  ['last', 'ending'],
  ['final', 'ending'],
]);

function toChain(end: number, form: string, effects: readonly string[], steps: number): Chain | undefined {
  const chain: Chain = { end, form: SAME_AS.get(form) ?? form, operators: [], registers: [], question: false, steps };
  let awaitsNegation = false;
  for (const effect of effects) {
    if (effect.startsWith('+')) chain.registers.push(effect.slice(1) as Register);
    else if (effect.startsWith('>')) chain.link = effect.slice(1);
    else if (effect === '?') chain.question = true;
    else if (awaitsNegation) {
      if (effect !== 'not') return undefined;
      awaitsNegation = false;
    } else if (effect === 'sometimes' && chain.operators.at(-1) === 'want') {
      // 聞きたいことがある names a thing.
      return undefined;
    } else if (effect === 'can' && chain.operators.at(-1) === 'onward') {
      // 熱があって行けない: what one can do is go, so 行く is a verb of its own.
      return undefined;
    } else if (effect === 'softened') {
      // と思う only softens a wish; after anything else it is a verb of its own.
      if (!chain.operators.at(-1)?.startsWith('want')) return undefined;
      chain.operators.push(effect);
    } else {
      awaitsNegation = effect.startsWith('!');
      chain.operators.push(awaitsNegation ? effect.slice(1) : effect);
    }
  }
  return awaitsNegation ? undefined : chain;
}

/** How far a reading of the endings has come. */
interface Place {
  position: number;
  form: string;
  link: string | undefined;
}

/** All readings of the endings from `start`, after a stem in the given form or conjugation. */
export function readChains(
  table: EndingTable,
  text: string,
  start: number,
  form: string,
  initial: readonly string[] = [],
): Chain[] {
  if (!table.admits(form, text.charAt(start))) return [];
  const best: (Place & { chain: Chain })[] = [];
  const visited: (Place & { negation: number; steps: number })[] = [];
  const visit = (position: number, current: string, effects: readonly string[], steps: number): void => {
    if (current === 'final' && position < text.length) return;
    if (current === 'last' && WORD_GOES_ON.test(text.charAt(position))) return;
    const negation = effects.at(-1)?.startsWith('!') ? 2 : Number(effects.some((effect) => effect[0] === '!'));
    const link =
      current.startsWith('link') || current === 'nominal' ? effects.findLast((effect) => effect[0] === '>') : '';
    const isHere = (place: Place): boolean =>
      place.position === position && place.form === current && place.link === link;
    if (visited.some((place) => isHere(place) && place.negation === negation && place.steps <= steps)) return;
    visited.push({ position, form: current, link, negation, steps });
    const chain = FINAL.has(current) ? toChain(position, current, effects, steps) : undefined;
    const rival = chain && best.find(isHere);
    if (chain && !rival) best.push({ position, form: current, link, chain });
    else if (chain && rival && steps < rival.chain.steps) rival.chain = chain;
    if (steps >= MOST_ENDINGS) return;
    for (const initialCharacter of position < text.length ? [text.charAt(position), ''] : ['']) {
      for (const ending of table.after(current, initialCharacter)) {
        if (!text.startsWith(ending.text, position)) continue;
        const next = ending.effects.length > 0 ? [...effects, ...ending.effects] : effects;
        visit(position + ending.text.length, ending.next, next, steps + (ending.text ? 1 : 0));
      }
    }
  };
  visit(start, form, initial, 0);
  const chains = best.map(({ chain }) => chain);
  const links = (end: number, link: string): boolean =>
    best.some((place) => place.position === end && place.form === 'link' && place.link === link);
  for (const chain of chains.filter(({ link }) => link === 'quote')) {
    chain.alsoCondition = links(chain.end, '>whenever') && !chain.operators.includes('past');
  }
  return chains.filter(({ link, end }) => link !== 'whenever' || !links(end, '>quote'));
}
