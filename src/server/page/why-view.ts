import type { Exchange } from './dialogue.js';
import { element } from './dom.js';
import { describeReason } from './reasons.js';
import type { Choice } from './turn-view.js';

const FEATURES = [
  ['definiteness', 'Article'],
  ['number', 'Number'],
  ['reference', 'Use'],
] as const;
const VALUES = new Map([
  ['def', 'definite'],
  ['indef', 'indefinite'],
  ['bare', 'none'],
]);

export function whyHint(): HTMLElement {
  return element(
    'p',
    { class: 'quiet' },
    'Japanese marks neither. Select an underlined noun phrase to see which rule chose them.',
  );
}

export function whyView(exchange: Exchange, { language, text, nounPhrase = -1, doubt }: Choice): HTMLElement {
  const { translation, explanation } = exchange[language];
  const decision = translation.nounPhrases[nounPhrase];
  const title = element(
    'p',
    { class: 'title' },
    decision && element('span', { lang: 'ja' }, `${decision.source} → `),
    element('b', { lang: language }, text === decision?.source ? decision.target.replaceAll('~', '') : text),
  );
  const caution = doubt !== undefined && element('p', { class: 'caution' }, doubt);
  if (!decision) return element('div', { class: 'card' }, title, caution);

  const rows = FEATURES.map(([feature, label]) => {
    const value = feature === 'definiteness' && decision.possessive ? 'possessive' : decision[feature];
    const reason = decision.reasons[feature];
    const rule = explanation.decidingRules[nounPhrase]?.[feature];
    return element(
      'div',
      {},
      element('dt', {}, label, element('b', {}, VALUES.get(value) ?? value)),
      element(
        'dd',
        {},
        describeReason(reason),
        element('code', {}, reason),
        rule && element('code', {}, `${rule.file}:${rule.line}`),
      ),
    );
  });
  const sums = Object.entries(decision.scores ?? {})
    .map(([category, sum]) => `${category} ${sum}`)
    .join(', ');
  const scores = sums !== '' && element('div', {}, element('dt', {}, 'Summed clues'), element('dd', {}, sums));
  return element('div', { class: 'card' }, title, caution, element('dl', {}, ...rows, scores));
}
