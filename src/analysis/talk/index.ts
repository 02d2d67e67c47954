import type { Lexicon } from '../../lexicon/index.js';
import { plainText } from '../../text/plain-text.js';
import type { Analysis } from '../index.js';
import type { CueFinder } from './cues.js';
import { type Particulars, particularsOf } from './particulars.js';
import { type Stretch, stretchesOf } from './stretches.js';
import { japaneseTimes } from './times.js';

/** What an utterance says towards an appointment. The negotiation gets this, and never the text. */
export interface Talk extends Particulars {
  /** It opens with a bullet or a number. */
  isListItem: boolean;
  namesTime: boolean;
  stretches: () => Stretch[];
}

export const LIST_ITEM = /^\s*(?:[・\-*]|#\d|\(?\d[.)])/;

const SENTENCE_END = '[。!?\\n]+|(?:…+|\\.\\.+)。?';
const boundary = (lexicon: Lexicon): RegExp =>
  new RegExp(
    `(${SENTENCE_END}|(?<=です|ます|ません|した|[だるい][よねわ]|すぎw*|[w笑]|\\p{Extended_Pictographic}) )|` +
      '(?<=(?:[すんいるだた]|せん)(?:が|けど|けれども?|ので|から|し(?=、))|なので|(?:ため|ければ|なくて|ではなく|じゃなく|まして))(?!れど|[もて]|です)、?|' +
      '(?<=[^@\\d](?:[てく]|[理事中在張議杯席室Gメ]で|おり|ず)|です|ます|ません|はい|ええ|いえ|うん|いや|[^@][ねよ]|OK|' +
      `${lexicon.groupWords('short-reply').join('|')})、`,
    'gu',
  );

export function japaneseTalk(typed: string, analyses: readonly Analysis[], lexicon: Lexicon, cuesOf: CueFinder): Talk {
  const plain = plainText(typed);
  const mentions = japaneseTimes(plain.text, lexicon);
  const sentences = analyses.map(({ sentence }) => sentence.text);
  return {
    ...particularsOf(plain.text, analyses, lexicon),
    isListItem: LIST_ITEM.test(plain.text),
    namesTime: mentions.length > 0,
    stretches: () => stretchesOf(plain, mentions, { language: 'ja', boundary: boundary(lexicon), cuesOf, sentences }),
  };
}
