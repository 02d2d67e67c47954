import type { Language } from '../../rqlf/target.js';
import { type Exchange, LANGUAGES, TARGETS } from './dialogue.js';
import { element } from './dom.js';

/** Words of a translation that the user has asked about. */
export interface Choice {
  language: Language;
  text: string;
  nounPhrase?: number;
  doubt?: string;
}

type Choose = (choice: Choice, control: HTMLElement) => void;

/** A span and not a button, which could not break across lines. */
function control(choice: Choice, choose: Choose): HTMLElement {
  const kinds = [choice.nounPhrase !== undefined && 'phrase', choice.doubt && 'doubt'].filter(Boolean).join(' ');
  const attributes = { class: kinds, role: 'button', tabindex: '0', 'aria-pressed': 'false' };
  const node = element('span', { ...attributes, ...(choice.doubt && { title: choice.doubt }) }, choice.text);
  node.addEventListener('click', () => choose(choice, node));
  node.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    node.click();
  });
  return node;
}

function targetView(exchange: Exchange, language: Language, choose: Choose): HTMLElement {
  const {
    translation: { text, nounPhrases },
    highlights,
  } = exchange[language];
  const sentence = element('p', {});
  let position = 0;
  for (const { start, end, ...mark } of highlights) {
    sentence.append(text.slice(position, start), control({ language, text: text.slice(start, end), ...mark }, choose));
    position = end;
  }
  sentence.append(text.slice(position));
  const unplaced = nounPhrases.flatMap(({ source }, nounPhrase) =>
    highlights.some((highlight) => highlight.nounPhrase === nounPhrase)
      ? []
      : [element('span', { class: 'unplaced', lang: 'ja' }, control({ language, text: source, nounPhrase }, choose))],
  );
  return element('div', { class: 'target', lang: language }, sentence, ...unplaced);
}

/** A warning that both languages share is shown once. */
function notesView(exchange: Exchange): HTMLElement | undefined {
  const status = TARGETS.map((language) => exchange[language].translation.status).find((one) => one !== 'complete');
  const isShared = (warning: string): boolean =>
    TARGETS.every((language) => exchange[language].translation.warnings.includes(warning));
  const notes = new Set(
    TARGETS.flatMap((language) =>
      exchange[language].translation.warnings.map((warning) =>
        isShared(warning) ? warning : `${LANGUAGES[language]}: ${warning}`,
      ),
    ),
  );
  return (
    status &&
    element(
      'ul',
      { class: 'notes' },
      element('li', { class: 'badge' }, status),
      ...[...notes].map((note) => element('li', {}, note)),
    )
  );
}

export function turnView(exchange: Exchange, choose: Choose): HTMLElement {
  const {
    speaker,
    translation: { source },
  } = exchange.de;
  return element(
    'li',
    { class: exchange.opensDialogue ? 'turn opens' : 'turn' },
    element(
      'p',
      { class: 'source', lang: 'ja' },
      speaker !== '' && element('b', { class: 'speaker' }, speaker),
      source,
    ),
    ...TARGETS.map((language) => targetView(exchange, language, choose)),
    notesView(exchange),
  );
}
