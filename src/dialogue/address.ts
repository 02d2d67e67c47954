import { opensWithForeignWord } from '../analysis/closing-words.js';
import { hasOperator, hasTone } from '../analysis/forms.js';
import { everyConstituent, isA } from '../analysis/traits.js';
import { has } from '../lexicon/entry.js';
import type { Lexicon } from '../lexicon/index.js';
import type { Argument, Clause, Name, Sentence } from '../rqlf/source.js';
import { REQUESTS } from './speech-acts.js';

/* Whether a name before the first comma calls someone, or is what the sentence is about. */

const speaksToSomeone = (clause: Clause): boolean =>
  clause.question ||
  hasOperator(clause, ...REQUESTS) ||
  hasTone(clause, 'informs', 'shares') ||
  everyConstituent(clause).some((value) => value.kind === 'person' && value.person === 2);

/** ゾルタン、今日は忙しいですか: a word in that place that is unknown, or may be a name, calls the hearer. */
function callStranger(sentence: Sentence, lexicon: Lexicon): void {
  const clause = sentence.parts[0]?.value;
  if (clause?.kind !== 'clause' || !speaksToSomeone(clause)) return;
  for (const holder of [clause, ...clause.linked]) {
    const part = holder.arguments.find(({ value }) => 'word' in value && opensWithForeignWord(sentence, value));
    if (!part || (part.value.kind !== 'name' && part.value.kind !== 'noun')) continue;
    const { word, romanised } = part.value;
    const entry = lexicon.lookup(word, 'name').find((sense) => has(sense, 'person'));
    if (part.value.entry && !entry) continue;
    const value: Name = { kind: 'name', type: 'person', word, entry, romanised, rest: [], modifiers: [] };
    holder.arguments = holder.arguments.filter((other) => other !== part);
    return void sentence.parts.unshift({ role: 'vocative', value, marks: [] });
  }
}

/** 森さん、今日は来ないそうです: news that names nobody else is about them. */
function subjectOfNews({ parts }: Sentence): { called: Argument; clause: Clause } | undefined {
  const [called, next] = parts;
  const clause = next?.value;
  if (called?.role !== 'vocative' || clause?.kind !== 'clause' || clause.question) return undefined;
  const namesOther = [clause, ...clause.linked]
    .flatMap((each) => each.arguments)
    .some(({ role, value }) => ['が', 'は', 'から'].includes(role) && !isA(value, 'time'));
  const isNews = hasOperator(clause, 'hearsay') && clause.type === 'verb' && !hasOperator(clause, 'agreement');
  return isNews && !namesOther ? { called, clause } : undefined;
}

/** The name by which a sentence calls its hearer. */
export function addressedName(sentence: Sentence): string | undefined {
  const called = sentence.parts.findLast(({ role }) => role === 'vocative')?.value;
  return called?.kind === 'name' && !subjectOfNews(sentence) ? called.word : undefined;
}

export function settleAddress(sentence: Sentence, lexicon: Lexicon): void {
  const news = subjectOfNews(sentence);
  if (!news) return callStranger(sentence, lexicon);
  sentence.parts.shift();
  news.clause.arguments.unshift({ role: 'が', value: news.called.value, marks: ['topic'] });
}
