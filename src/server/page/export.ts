import { type Exchange, TARGETS } from './dialogue.js';
import { element } from './dom.js';
import { onlyLanguage } from './settings.js';

/** Each line with its translations below it or, in the view of one language, that translation alone. */
export function transcriptText(exchanges: readonly Exchange[]): string {
  const only = onlyLanguage();
  const lines = exchanges.flatMap((turn, index) => {
    const { speaker, translation } = turn[only ?? 'de'];
    const label = speaker && `${speaker}: `;
    const below = translation.language
      ? []
      : TARGETS.map((language) => `  ${language}: ${turn[language].translation.text}`);
    return [
      ...(turn.opensDialogue && index > 0 ? ['---'] : []),
      ...(only ? [label + translation.text] : [label + translation.source, ...below]),
    ];
  });
  return `${lines.join('\n')}\n`;
}

export function download(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** A page served over plain HTTP from another machine has no `navigator.clipboard`. */
export async function copy(text: string): Promise<void> {
  if (window.isSecureContext) return navigator.clipboard.writeText(text);
  const field = element('textarea', { class: 'unseen' }, text) as HTMLTextAreaElement;
  document.body.append(field);
  field.select();
  const copied = document.execCommand('copy');
  field.remove();
  if (!copied) throw new Error('the browser does not allow it; use Export');
}
