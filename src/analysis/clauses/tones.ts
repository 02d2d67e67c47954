import { has } from '../../lexicon/entry.js';
import type { Tone } from '../../rqlf/source.js';
import { entryOf, isTopic, lastWord, type Phrase } from '../phrases/phrases.js';

/* What a clause's form shows beyond its operators. Later stages ask for these, and never read the Japanese. */

/** Endings that leave no operator in the clause. */
const OF_OPERATOR = new Map<string, Tone>([
  ['explained', 'explains'],
  ['completely', 'regrets'],
  ['try-out', 'tries'],
]);

const OF_ENDING: [Tone, RegExp][] = [
  ['explains', /(?:ない(?:ん|の)[^、]{0,8}|[んの]です[かねよ]*)$/],
  ['informs', /[よぞ]$/],
  ['confides', /(?:の|んだ|んです)よね$/],
  ['leads-on', /(?:が|けど)$/],
  ['reproaches', /のに$/],
  ['shares', /ね$/],
  ['muses', /(?:な[あぁ]?と?|かと)$/],
  ['supposes', /(?:ば|たら)(?:な[あぁ]?)?(?:と[はも]?|って)(?:思|おも|存|考)[ぁ-ん]{1,12}$/],
  ['recalls', /っけ$/],
  ['presumes', /(?:でしょう?|だろう?|んじゃないの?)$/],
  ['double-checks', /(?:かったでしょう|(?:よろ|宜)しかったです|でしたでしょう)か$/],
  ['relays', /との(?:こと|事)[ぁ-ん]{0,6}$/],
  ['recurs', /(?:[ただ]りし(?:てい?)?|[てで]しまい|[ちじ]ゃい)ます[かよね]*$/],
  ['announces', /でございます$/],
  ['under-way', /中(?:だ|で|な)[ぁ-ん]{0,8}$/],
  ['possibility', /(?:こと[はも](?:でき|出来)|可能)[^、]{0,10}$/],
  ['for-third', /(?:[おご][^、をにはが]{1,4}して|[てで]あげて)(?:ください|下さい|くれ|もら|いただ)[^、]{0,8}$/],
];

/** The predicate stands as the dictionary cites it, or as the noun of a する verb. */
function citationTones(phrase: Phrase, text: string): Tone[] {
  const spellings = lastWord(phrase).entries.flatMap((entry) => entry.spellings);
  if (spellings.some((spelling) => text.endsWith(spelling))) return ['cited'];
  return spellings.some((spelling) => text.endsWith(spelling.replace(/(?<=.)する$/, ''))) ? ['cited', 'clipped'] : [];
}

/** 母は疲れて寝た: the subject is named before the first linked clause. */
function opensWithSubject({ dependents }: Phrase): boolean {
  const linked = dependents.findIndex(({ kind }) => kind === 'predicate');
  return dependents.slice(0, Math.max(linked, 0)).some((phrase) => isTopic(phrase) || phrase.role === 'が');
}

const hangsOnPolite = ({ head }: Phrase): boolean =>
  head !== undefined && (head.chain?.registers.includes('polite') === true || hangsOnPolite(head));

/** `text` is the sentence up to the end of the predicate. */
export function tonesOf(phrase: Phrase, text: string): Tone[] {
  const ending = text.slice(-24);
  const tones = [
    ...(phrase.chain?.operators ?? []).flatMap((operator) => OF_OPERATOR.get(operator) ?? []),
    ...OF_ENDING.filter(([, pattern]) => pattern.test(ending)).map(([tone]) => tone),
    ...citationTones(phrase, text),
  ];
  if (hangsOnPolite(phrase)) tones.push('under-polite');
  if (phrase.head?.chain?.registers.includes('honorific')) tones.push('under-respect');
  if (has(phrase.head && entryOf(phrase.head), 'is-bothered')) tones.push('bothers');
  if (opensWithSubject(phrase)) tones.push('subject-first');
  if (text.includes('自分自身の')) tones.push('stresses-owner');
  return tones;
}
