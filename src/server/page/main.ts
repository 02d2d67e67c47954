import { exchange, type Exchange } from './dialogue.js';
import { byId } from './dom.js';
import { stackHint, stackView } from './stack-view.js';
import { type Choice, turnView } from './turn-view.js';
import { whyHint, whyView } from './why-view.js';

const EXAMPLE = `佐藤: おはようございます。昨日、提案書を書きました。
鈴木: ありがとうございます。提案書は長いですか。
佐藤: いいえ。でも、写真が三枚あります。
鈴木: 金曜日の午後三時に会いましょう。
佐藤: すみません、金曜日は娘と病院に行きます。
鈴木: では、月曜日に写真を見ましょう。`;

const SEPARATOR = /^[-－]{3,}$/;
/** Safari ends a composition before the keydown that ended it, which then has only this code to show. */
const IME_KEY_CODE = 229;

const input = byId<HTMLTextAreaElement>('input');
const form = byId<HTMLFormElement>('composer');
const list = byId('turns');
const undoButton = byId<HTMLButtonElement>('undo');
const clearButton = byId<HTMLButtonElement>('clear');

const exchanges: Exchange[] = [];
/** Lines that wait their turn, since each needs the state after the one before. */
const waiting: string[] = [];
let afterSeparator = false;
/** The running translation; one that finds itself replaced has been cancelled. */
let job: object | undefined;

function show(index: number, choice?: Choice, control?: HTMLElement): void {
  const shown = exchanges[index];
  list.querySelector('.current')?.classList.remove('current');
  list.querySelector('[aria-pressed="true"]')?.setAttribute('aria-pressed', 'false');
  list.children[index]?.classList.add('current');
  control?.setAttribute('aria-pressed', 'true');
  byId('why').replaceChildren(shown && choice ? whyView(shown, choice) : whyHint());
  byId('stack').replaceChildren(shown ? stackView(shown, index + 1, choice?.language ?? 'de') : stackHint());
  if (choice) byId('why').scrollIntoView({ block: 'nearest' });
}

function refreshControls(): void {
  list.setAttribute('aria-busy', String(job !== undefined));
  byId('welcome').hidden = exchanges.length > 0;
  undoButton.disabled = exchanges.length === 0 || job !== undefined;
  clearButton.disabled = exchanges.length === 0 && job === undefined;
}

function append(next: Exchange): void {
  const index = exchanges.push(next) - 1;
  const view = turnView(next, (choice, control) => show(index, choice, control));
  view.addEventListener('click', ({ target }) => {
    if (!(target as Element).closest('[role="button"]')) show(index);
  });
  list.append(view);
  view.scrollIntoView({ block: 'nearest' });
  byId('announcement').textContent = `${next.de.translation.text} ${next.en.translation.text}`;
  // Reasons that the user is reading stay open.
  if (!list.querySelector('[aria-pressed="true"]') || waiting.length === 1) show(index);
  refreshControls();
}

function putBack(lines: readonly string[]): void {
  input.value = [...lines, input.value].filter(Boolean).join('\n');
}

async function translateWaiting(): Promise<void> {
  const own = (job = {});
  refreshControls();
  try {
    for (let line = waiting[0]; line !== undefined; line = waiting[0]) {
      const next = SEPARATOR.test(line)
        ? undefined
        : await exchange(line, afterSeparator ? undefined : exchanges.at(-1));
      if (job !== own) return;
      if (next) append(next);
      afterSeparator = !next;
      waiting.shift();
    }
  } catch (error) {
    if (job !== own) return;
    byId('problem').textContent = `Not translated: ${(error as Error).message}`;
    putBack(waiting.splice(0));
  }
  job = undefined;
  refreshControls();
}

function submit(text: string): void {
  byId('problem').textContent = '';
  for (const line of text.split('\n')) if (line.trim()) waiting.push(line.trim());
  input.focus();
  if (!job) void translateWaiting();
}

function dropFrom(index: number): Exchange[] {
  const dropped = exchanges.splice(index);
  while (list.children.length > exchanges.length) list.lastElementChild?.remove();
  afterSeparator = dropped[0]?.opensDialogue ?? false;
  byId('problem').textContent = '';
  show(exchanges.length - 1);
  refreshControls();
  input.focus();
  return dropped;
}

form.addEventListener('submit', (event) => {
  event.preventDefault();
  const text = input.value;
  input.value = '';
  submit(text);
});

input.addEventListener('keydown', (event) => {
  if (event.key !== 'Enter' || event.shiftKey || event.isComposing || event.keyCode === IME_KEY_CODE) return;
  event.preventDefault();
  form.requestSubmit();
});

byId('example').addEventListener('click', () => submit(EXAMPLE));
undoButton.addEventListener('click', () => putBack(dropFrom(-1).map(({ line }) => line)));
clearButton.addEventListener('click', () => {
  job = undefined;
  waiting.length = 0;
  dropFrom(0);
});

dropFrom(0);
