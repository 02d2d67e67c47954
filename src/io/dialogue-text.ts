export type DialogueLine =
  | { kind: 'blank' | 'separator' }
  /** `label` is what stood before the utterance, to be written back. */
  | { kind: 'utterance'; label: string; speaker: string | undefined; text: string };

/** A label is short, and is neither a clock time (10:30) nor the start of a URL. */
const LABEL = /^([^\s:：。、]{1,20}(?: [^\s:：。、]{1,20})?)[:：](?!\/\/)\s*/;

export function readDialogueLine(line: string): DialogueLine {
  const content = line.trim();
  if (!content) return { kind: 'blank' };
  if (/^-{3,}$/.test(content)) return { kind: 'separator' };
  const match = LABEL.exec(content);
  const isClock = match && /[\d０-９]$/.test(match[1] ?? '') && /^[\d０-９]{2}/.test(content.slice((match[1] ?? '').length + 1));
  if (!match || isClock) return { kind: 'utterance', label: '', speaker: undefined, text: content };
  return { kind: 'utterance', label: `${match[1]}: `, speaker: match[1], text: content.slice(match[0].length) };
}
