import { readHeading } from '../text/headings.js';
import { speakerName, splitLabel } from './labels.js';
import { breaksOff, endsSentence } from './line-ends.js';

/* What in a mail is not running text: header fields, the salutation, rules, the signature. */

export interface MailLine {
  line: number;
  /** The `>` marks and indentation. */
  quoting: string;
  depth: number;
  text: string;
}

export const FIELD =
  /^(?:(?<from>From|Von|差出人|送信者)|(?<date>Date|Sent|送信日時|日付|日時)|(?<subject>Subject|件名|題名)|To|Cc|Bcc|Reply-To|Received|Return-Path|Delivered-To|Message-ID|MIME-Version|宛先|ＣＣ)\s*[:：]\s*/i;
const SALUTATION = /^[^。、:：]{0,40}(?:(?<!お疲れ|苦労|走|仕|同|模)(?:様|さま)|さん|殿|御中|各位|先生)へ?$/;
export const RULE = /^(?:--$|[-=_*~+#/─━―－＝＊_＿□■◆◇☆★・.:〜～ ]{3,}$|[-─━]{3,}.*[-─━]{3,}$)/;
/** "On …, X wrote:", and Gmail's and Thunderbird's Japanese. */
const ATTRIBUTION =
  /^(?:On )?(?<stamp>.{0,30}\d{4}.{0,30}?\d:\d\d(?::\d\d)?(?:\s?[AP]M)?)[,、]? ?(?<name>.{1,120}?)(?:(?: wrote| ?のメール| ?さんは書きました)[:：]|(?<=>):)$/;
const CONTACT = /〒|\b(?:tel|fax|phone|mobile)\b|電話|携帯|内線|[\w.+-]@[\w-]+\.\w/i;
const CONTACT_HEADING = /住所|所在地|電話|番号|メール|連絡先|会社名|部署|氏名|名前|時間/;
const LONGEST_SIGNATURE = 20;
const MOST_SLOGANS = 2;

export function mailLine(content: string, line: number): MailLine {
  const quoting = /^\s*(?:[>＞]\s*)*/.exec(content)?.[0] ?? '';
  return { line, quoting, depth: quoting.replace(/\s/g, '').length, text: content.slice(quoting.length).trimEnd() };
}

export const isSalutation = (text: string): boolean => SALUTATION.test(text);
export const isProse = (text: string): boolean =>
  /[ぁ-ん]/.test(text) && (endsSentence(text) || breaksOff(text) || /[。、]/.test(text));

/** The name in `"甲野 花子" <kono@example.com>`, or else the address. */
export function senderName(address: string): string {
  return speakerName(address.replace(/<[^<>]*>|\[mailto:[^\]]*\]|"/g, '').trim() || address.replace(/[<>]/g, ''));
}

export function readAttribution(text: string): { stamp: string; name: string } | undefined {
  const { stamp, name } = ATTRIBUTION.exec(text)?.groups ?? {};
  return stamp && name ? { stamp, name: senderName(name) } : undefined;
}

/** Whether a text that starts with these lines is a mail: it has header fields, or a salutation and a greeting. */
export function isMail(lines: readonly string[]): boolean {
  const filled = lines.map((line) => line.trim()).filter(Boolean);
  const [first = '', second = ''] = filled;
  // A notice starts with its date too, and a speaker may be called 送信者.
  if (FIELD.test(first) && (FIELD.exec(first)?.groups?.subject || FIELD.test(second) || first.includes('@')))
    return true;
  if (first.startsWith('> ') || filled.some((line) => readAttribution(line))) return true;
  const at = filled.slice(0, 4).findLastIndex(isSalutation);
  if (at < 0 || filled.slice(0, at + 2).some((line) => splitLabel(line).speaker)) return false;
  const standsApart = lines[lines.findIndex((line) => line.trim() === filled[at]) + 1]?.trim() === '';
  const greets = /お世話|お疲れ|拝啓|ご連絡/.test(filled.slice(at + 1, at + 3).join());
  return !filled.slice(0, at).some(isProse) && (greets || (standsApart && !filled[at]?.endsWith('さん')));
}

/** The stretches of lines between those that `divides`, each at one depth of quoting. */
export function stretches(lines: readonly MailLine[], divides: (line: MailLine) => boolean): MailLine[][] {
  const found: MailLine[][] = [];
  lines.forEach((line, at) => {
    const previous = lines[at - 1];
    if (!previous || divides(previous) || divides(line) || previous.depth !== line.depth) found.push([]);
    found.at(-1)?.push(line);
  });
  return found;
}

function isSignature(block: readonly MailLine[]): boolean {
  const isNotice = block.some(({ text }) => {
    const heading = /[:：]/.test(text) && readHeading(text.split(/[:：]/)[0] ?? '');
    return heading && !CONTACT_HEADING.test(heading.words);
  });
  const isContact = ({ text }: MailLine): boolean =>
    CONTACT.test(text.normalize('NFKC')) && !isProse(text) && !FIELD.test(text) && !readAttribution(text);
  return !isNotice && block.some(isContact) && block.filter(({ text }) => isProse(text)).length <= MOST_SLOGANS;
}

/** The lines of signatures, which are names and addresses. A sentence among them is still translated. */
export function signatureLines(lines: readonly MailLine[]): Set<MailLine> {
  const ruled = stretches(lines, ({ text }) => RULE.test(text)).filter((block, at, blocks) => {
    const rule = blocks[at - 1]?.at(-1)?.text ?? '';
    return RULE.test(rule) && block.length <= LONGEST_SIGNATURE && (rule === '--' || isSignature(block));
  });
  const bare = stretches(lines, ({ text }) => !text || RULE.test(text)).filter(isSignature);
  return new Set([...ruled, ...bare].flat().filter(({ text }) => !isProse(text)));
}
