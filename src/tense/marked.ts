import type { Category } from './categories.js';
import { lastSentence, type TenseInput, textOf } from './input.js';

const ending = (source: string): RegExp => new RegExp(`(?:${source})(?:の|ん)?(?:だ|です)?[かよねわ]*$`);
const INFLECTED = '(?:る|た|ない|なかった|ます|ました|ません(?:でした)?)';
const ABILITY: Category[] = ['can', 'could', 'present-able-to', 'past-able-to'];

/** Endings that state a modality, with the categories that keep it. */
const MARKED: [RegExp, Category[]][] = [
  [ending(`(?:(?:こと|事)[がはも]|[一-龠]{2})(?:でき|出来)${INFLECTED}`), ABILITY],
  [
    ending('(?:なければ|なくては|なくちゃ|なきゃ|ねば|ないと)(?:な[らり]|いけ)(?:ない|ぬ|なかった|ません(?:でした)?)'),
    ['must', 'have-to', 'had-to', 'need', 'should', 'ought'],
  ],
  [/[てで](?:ください|下さい)[よね]?$/, ['imperative', 'let']],
  [/ましょう[よね]?$/, ['let', 'shall', 'will']],
];

/** The categories to choose from, where the Japanese marks ability, obligation, a request or a proposal outright. */
export function markedCategories({ tokens }: TenseInput): readonly Category[] | undefined {
  const { words } = lastSentence(tokens);
  const text = textOf(words.slice(-12));
  return MARKED.find(([pattern]) => pattern.test(text))?.[1];
}
