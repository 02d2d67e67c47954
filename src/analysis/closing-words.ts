import type { Clause, Sentence } from '../rqlf/source.js';

/* How a clause or sentence is worded, where no operator is left to show it: a set phrase has none. */

/** 言っておいて */
export const asksInAdvance = ({ text }: Clause): boolean => /(?:ておい|とい)て/.test(text);

/** 用意できたら */
export const supposesDone = ({ text }: Clause): boolean => /(?:でき|出来)(?:まし)?たら/.test(text);

/** 京都かね */
export const endsInDoubt = ({ text }: Clause): boolean => text.endsWith('かね');

/** お申し付けください */
export const endsInRequest = ({ text }: Sentence): boolean => /(?:ください|下さい|て|どうぞ)[ねよ]?$/.test(text);

/** すみませんでした */
export const endsInPast = ({ text }: Sentence): boolean => text.endsWith('でした');
