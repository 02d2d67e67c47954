const KANA = /[ぁ-ゖァ-ヺｦ-ﾝ]/;

/** Frequent characters that Japanese does not use: simplified forms, and the pronouns and particles of both scripts. */
const CHARACTERS = new RegExp(
  '[你您她们們这這吗嗎呢吧啊哪么麼沒说說谢请对时间见议开关门问题东车马长发过还进远运边为从两个样现经给让认识话语' +
    '读买卖钱电视觉欢爱帮应该难头实业务员动办场图书习乐气饭馆师汉华资报备计划织统级红约续预订论讨试谁错铁银飞风]',
);
const WORDS = /[今明昨]天(?![気候皇井])|我[是的在很要想不也有]|[不就也都]是|可以|没有|很[好多高大]|[他我]不/;

/** Text without kana that has a character or word of Chinese. Kanji alone, as in 会議室予約, count as Japanese. */
export const isChinese = (text: string): boolean => !KANA.test(text) && (CHARACTERS.test(text) || WORDS.test(text));
