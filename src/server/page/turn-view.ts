import type { Language } from '../../rqlf/target.js';
import { type Exchange, LANGUAGES, TARGETS } from './dialogue.js';
import { element } from './dom.js';
import { sourceView } from './source-view.js';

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
    translation: { text, nounPhrases, confidence },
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
  const title = 'Confidence: the chance that this does not mislead';
  const sure = element('span', { class: 'confidence', title, 'data-percent': `${Math.round(100 * confidence)}%` });
  return element('div', { class: 'target', lang: language }, sentence, ...unplaced, sure);
}

/** A warning that both languages share is shown once. A partner's turn can be wrong only in its dates. */
function notesView(exchange: Exchange, isPartner: boolean): HTMLElement | false {
  const warningsOf = (language: Language): string[] =>
    exchange[language].translation.warnings.filter((warning) => !isPartner || warning.startsWith('date:'));
  const status = TARGETS.map((language) => exchange[language].translation.status).find((one) => one !== 'complete');
  const notes = TARGETS.flatMap((language, index) =>
    warningsOf(language).flatMap((warning) => {
      if (TARGETS.every((other) => warningsOf(other).includes(warning)))
        return index > 0 ? [] : [element('li', {}, warning)];
      return [element('li', { 'data-language': language }, `${LANGUAGES[language]}: ${warning}`)];
    }),
  );
  const badge = !isPartner && status && element('li', { class: 'badge' }, status);
  return notes.length > 0 && element('ul', { class: 'notes' }, badge, ...notes);
}

export function turnView(exchange: Exchange, choose: Choose, edit: () => void): HTMLElement {
  const isPartner = exchange.de.translation.language !== undefined;
  const button = element('button', {
    type: 'button',
    class: 'edit',
    'aria-label': 'Edit this turn',
    title: 'Edit this turn',
  });
  button.addEventListener('click', edit);
  return element(
    'li',
    { class: ['turn', exchange.opensDialogue && 'opens', isPartner && 'partner'].filter(Boolean).join(' ') },
    button,
    sourceView(exchange.de),
    ...(isPartner ? [] : TARGETS.map((language) => targetView(exchange, language, choose))),
    notesView(exchange, isPartner),
  );
}
