import type { Lexicon } from '../lexicon/index.js';
import { type Heading, readHeading } from '../text/headings.js';

const HEADED = /^([^:：「。、]{1,30}?)\s*(?:[:：](?!(?<=[\d０-９].)[\d０-９])|(?=「[^「」]*」$))\s*([^]*)$/;
/** 【重要】 before a sentence is its heading, whatever it says. */
const BRACKETED = /^\s*【([^】]{1,20})】\s*(?![:：\s]|[はがをのにでと])([^]+)$/;
/** ・予算は2万円まで: an item of a list, which has a heading if it ends in no predicate. */
const LISTED = /^(\s*[・･•●○◆◇■□]\s*[^はがをにで、。]{1,10})は、?\s*(([^。]+)。?)$/;
const NO_PREDICATE =
  /(?:[^ぁ-ん。？?]|[ぐく]らい|ほど|まで|から|なし|あり|付き|あたり|ごろ|ずつ|のみ|つ|め|でも[いよ]い)$/;

function listItem(source: string, lexicon: Lexicon): RegExpExecArray | undefined {
  const item = LISTED.exec(source);
  const said = item?.[3] ?? '';
  const isTerm = NO_PREDICATE.test(said) || lexicon.groupWords('ends-item').some((noun) => said.endsWith(noun));
  return item && isTerm ? item : undefined;
}

/** In 場所：会議室 and ・場所は会議室 the heading is no part of the sentence after it. 部屋タイプ/数 is two headings. */
export function findHeadings(source: string, lexicon: Lexicon): { headings: Heading[]; body: string } | undefined {
  const [, tag, rest = ''] = BRACKETED.exec(source) ?? [];
  if (tag) return { headings: [readHeading(tag) ?? { before: '', words: tag, after: '' }], body: rest };
  const [, head = '', body = ''] = HEADED.exec(source) ?? listItem(source, lexicon) ?? [];
  const headings = head.split(/[/／]/).map(readHeading);
  return headings.every((heading) => heading !== undefined) ? { headings, body } : undefined;
}
