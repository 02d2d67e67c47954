import { NEW_DISCOURSE } from '../dialogue/discourse.js';
import { readHeading } from '../text/headings.js';
import { deriveUtterance, type Machinery } from './utterance.js';

const HEADED = /^([^:：「。、]{1,30}?)\s*(?:[:：](?!(?<=[\d０-９].)[\d０-９])|(?=「[^「」]*」$))\s*([^]*)$/;
/** ・予算は2万円まで: an item of a list that ends in no predicate. */
const LISTED =
  /^(\s*[・･•●○◆◇■□]\s*[^はがをにで、。]{1,10})は、?\s*([^。]*(?:[^ぁ-ん。？?]|[ぐく]らい|ほど|まで|から|なし|あり|付き|あたり|近く|ごろ|ずつ|のみ|つ|め|素泊まり|でも[いよ]い)。?)$/;
/** A German adjective takes its ending from the article, which must then stay. */
const ARTICLE = /^(?:The|An?|(?:Der|Die|Das|Eine?)(?= \p{Lu})) (.)/u;

export interface Headed {
  /** The translated heading with its colon, or nothing. */
  heading: string;
  body: string;
  warnings: string[];
}

/** In 場所：会議室 and ・場所は会議室 the heading is no part of the sentence after it, and takes no article. */
export function splitHeading(source: string, machinery: Machinery): Headed {
  const [, head = '', body = ''] = HEADED.exec(source) ?? LISTED.exec(source) ?? [];
  // 部屋タイプ/数
  const parts = head.split(/[/／]/).map((part) => translateHeading(part, machinery));
  if (!parts.every((part) => part !== undefined)) return { heading: '', body: source, warnings: [] };
  const heading = `${parts.map(({ text }) => text).join('/')}:${body && ' '}`;
  return { heading, body, warnings: parts.flatMap(({ warnings }) => warnings) };
}

function translateHeading(head: string, machinery: Machinery): { text: string; warnings: string[] } | undefined {
  const heading = readHeading(head);
  if (!heading) return undefined;
  const listed = heading.equivalents?.[machinery.language];
  const derived = listed ? undefined : deriveUtterance(heading.words, '', NEW_DISCOURSE, machinery);
  const words = listed ?? derived?.text.replace(/\.$/, '').replace(ARTICLE, (_, first: string) => first.toUpperCase());
  return {
    text: `${heading.before.replace(/^[・･] ?/, '• ')}${words}${heading.after.replace(/^\d/, ' $&')}`,
    warnings: derived?.sentences.flatMap(({ warnings }) => warnings) ?? [],
  };
}
