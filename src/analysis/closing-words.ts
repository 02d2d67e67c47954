import type { Clause, Lexeme, Sentence } from '../rqlf/source.js';

/* How a clause or sentence is worded, where no operator is left to show it: a set phrase has none. */

/** 言っておいて */
export const asksInAdvance = ({ text }: Clause): boolean => /(?:[てで]おい|[とど]い)て/.test(text);

/** 用意できたら */
export const supposesDone = ({ text }: Clause): boolean => /(?:でき|出来)(?:まし)?たら/.test(text);

/** 京都かね */
export const endsInDoubt = ({ text }: Clause): boolean => text.endsWith('かね');

/** お申し付けください */
export const endsInRequest = ({ text }: Sentence): boolean => /(?:ください|下さい|て|どうぞ)[ねよ]?$/.test(text);

/** すみませんでした */
export const endsInPast = ({ text }: Sentence): boolean => text.endsWith('でした');

/** 2万円くらいでしょうか */
export const asksSoftly = ({ text }: Clause): boolean => text.endsWith('でしょうか');

/** 彼じゃないかな */
export const supposesSo = ({ text }: Clause): boolean => /(?:じゃ|では)ないか[なし]/.test(text);

/** 遅れないこと */
export const endsAsRule = ({ text }: Clause | Sentence): boolean => text.endsWith('こと');

/** 見つからなくて */
export const trailsOff = ({ text }: Clause): boolean => /くっ?て[ねさ]?$/.test(text);

/** 延期するのはどうですか */
export const floatsIdea = ({ text }: Clause): boolean => /のは(?:どう|いかが)/.test(text);

/** 見直すべきです */
export const saysWhatIsRight = ({ text }: Clause): boolean => /べき[ぁ-ん]*$/.test(text);

/** もちろん、… */
export const opensWith = ({ text }: Sentence, { entry }: Lexeme): boolean =>
  entry?.spellings.some((spelling) => text.startsWith(`${spelling}、`)) ?? false;

/** ゾルタン、… */
export const opensWithForeignWord = ({ text }: Sentence, { word }: Lexeme): boolean =>
  /^[ァ-ヴー]{2,8}$/.test(word) && text.startsWith(`${word}、`);
