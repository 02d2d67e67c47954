import { element } from './dom.js';

/** Safari ends a composition before the keydown that ended it, which then has only this code to show. */
const IME_KEY_CODE = 229;

export const submitsText = (event: KeyboardEvent): boolean =>
  event.key === 'Enter' && !event.shiftKey && !event.isComposing && event.keyCode !== IME_KEY_CODE;

/** Opens a field for the turn's line inside its view. */
export function editTurn(view: Element, line: string, save: (text: string) => void): void {
  document.querySelector('.editor')?.remove();
  const field = element(
    'textarea',
    { lang: 'ja', rows: '1', 'aria-label': 'Edited turn', spellcheck: 'false' },
    line,
  ) as HTMLTextAreaElement;
  const cancel = element('button', { type: 'button' }, 'Cancel');
  const actions = element('div', { class: 'actions' }, element('button', { class: 'primary' }, 'Save'), cancel);
  const form = element('form', { class: 'editor' }, field, actions) as HTMLFormElement;
  const close = (): void => {
    form.remove();
    view.querySelector<HTMLElement>('.edit')?.focus();
  };
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    save(field.value);
  });
  field.addEventListener('keydown', (event) => {
    if (event.key === 'Escape' && !event.isComposing) close();
    if (!submitsText(event)) return;
    event.preventDefault();
    form.requestSubmit();
  });
  cancel.addEventListener('click', close);
  view.append(form);
  field.focus();
}
