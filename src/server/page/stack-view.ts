import type { Language } from '../../rqlf/target.js';
import { type Exchange, LANGUAGES } from './dialogue.js';
import { element } from './dom.js';

export function stackHint(): HTMLElement {
  return element(
    'p',
    { class: 'quiet' },
    'Nothing has been mentioned yet. A noun on the stack is definite when it comes up again.',
  );
}

/** The stack after the utterance with this number. */
export function stackView(exchange: Exchange, number: number, language: Language): HTMLElement {
  const { before, after } = exchange[language].explanation.discourseStack;
  if (after.length === 0) return stackHint();
  const mentions = after.map(({ word, number: count, possessed }) =>
    element(
      'li',
      {},
      element('span', { lang: 'ja' }, word),
      !before.some((earlier) => earlier.word === word) && element('span', { class: 'badge' }, 'new'),
      element('span', { class: 'quiet' }, possessed ? `${count}, with a possessive` : count),
    ),
  );
  return element(
    'div',
    {},
    element('p', { class: 'quiet' }, `After utterance ${number}, in ${LANGUAGES[language]}; latest first`),
    element('ol', { class: 'mentions' }, ...mentions),
  );
}
