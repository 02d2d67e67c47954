import type { KuromojiToken } from 'kuromojin';

export type Token = Pick<
  KuromojiToken,
  | 'surface_form'
  | 'pos'
  | 'pos_detail_1'
  | 'pos_detail_2'
  | 'pos_detail_3'
  | 'conjugated_type'
  | 'conjugated_form'
  | 'basic_form'
> & { reading?: string | undefined };

/** Any kuromoji tokenizer with the IPA dictionary. */
export interface Tokenizer {
  tokenize(text: string): readonly Token[];
}

export async function loadTokenizer(): Promise<{ tokenize(text: string): readonly KuromojiToken[] }> {
  const { getTokenizer } = await import('kuromojin');
  // Its cache would only hold sentences that do not come again.
  const tokenizer = await getTokenizer({ noCacheTokenize: true });
  return { tokenize: (text) => tokenizer.tokenizeForSentence(text) };
}
