import type { Language } from '../../src/rqlf/target.js';
import type { Strategy } from '../../src/transfer/rule-set.js';
import { createTranslator, type Translator } from '../../src/translator.js';

const loaded = new Map<string, Promise<Translator>>();

export function translator(to: Language, strategy: Strategy = 'combined') {
  const key = `${to} ${strategy}`;
  if (!loaded.has(key)) loaded.set(key, createTranslator({ to, strategy }));
  return loaded.get(key)!;
}

export async function text(to: Language, source: string, strategy?: Strategy) {
  return (await translator(to, strategy)).translate(source).text;
}

/** What the cascade decided for one noun, in the last of the utterances. */
export async function decision(word: string, utterances: string | string[], strategy?: Strategy) {
  const session = (await translator('en', strategy)).session();
  const last = [utterances]
    .flat()
    .map((utterance) => session.translate(utterance))
    .at(-1)!;
  return last.nounPhrases.find(({ source }) => source === word);
}
