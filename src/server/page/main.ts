import { showAppointment } from './appointment-view.js';
import { exchange, type Exchange, linesOf } from './dialogue.js';
import { byId, element } from './dom.js';
import { editTurn, submitsText } from './editor.js';
import { copy, download, transcriptText } from './export.js';
import { addParticipant, fillZones, forgetParticipants, onlyLanguage } from './settings.js';
import { stackHint, stackView } from './stack-view.js';
import { type Choice, turnView } from './turn-view.js';
import { whyHint, whyView } from './why-view.js';

const EXAMPLE = `佐藤: おはようございます。昨日、提案書を書きました。
鈴木: ありがとうございます。提案書は長いですか。
佐藤: いいえ。でも、写真が三枚あります。
鈴木: 金曜日の午後三時に会いましょう。
佐藤: すみません、金曜日は娘と病院に行きます。
鈴木: では、月曜日の十時に会議室で写真を見ましょう。
佐藤: はい、大丈夫です。`;

const SEPARATOR = /^[-－]{3,}$/;
/** As in style.css: below this width the panels are out of sight. */
const NARROW = matchMedia('(max-width: 60rem)');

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

function lastOfDialogue(index: number): Exchange | undefined {
  const next = exchanges.findIndex(({ opensDialogue }, at) => at > index && opensDialogue);
  return exchanges.at(next < 0 ? -1 : next - 1);
}

function show(index: number, choice?: Choice, control?: HTMLElement): void {
  const shown = exchanges[index];
  list.querySelector('.current')?.classList.remove('current');
  list.querySelector('[aria-pressed="true"]')?.setAttribute('aria-pressed', 'false');
  list.children[index]?.classList.add('current');
  control?.setAttribute('aria-pressed', 'true');
  byId('why').replaceChildren(shown && choice ? whyView(shown, choice) : whyHint());
  byId('stack').replaceChildren(
    shown ? stackView(shown, index + 1, choice?.language ?? onlyLanguage() ?? 'de') : stackHint(),
  );
  list.querySelector('.reason')?.remove();
  const beside =
    shown && choice && NARROW.matches ? element('div', { class: 'reason' }, whyView(shown, choice)) : undefined;
  if (beside) control?.closest('.target')?.append(beside);
  if (choice) (beside ?? byId('why')).scrollIntoView({ block: 'nearest' });
  if (!job) void showAppointment(lastOfDialogue(index));
}

function refreshControls(): void {
  list.setAttribute('aria-busy', String(job !== undefined));
  byId('welcome').hidden = exchanges.length > 0;
  undoButton.disabled = exchanges.length === 0 || job !== undefined;
  for (const id of ['copy', 'export']) byId<HTMLButtonElement>(id).disabled = exchanges.length === 0;
  clearButton.disabled = exchanges.length === 0 && job === undefined;
}

function append(next: Exchange): void {
  const index = exchanges.push(next) - 1;
  const view: HTMLElement = turnView(
    next,
    (choice, control) => (control.getAttribute('aria-pressed') === 'true' ? show(index) : show(index, choice, control)),
    () => editTurn(view, next.line, (text) => retranslate(index, text)),
  );
  addParticipant(next.de.speaker);
  view.addEventListener('click', ({ target }) => {
    if (!(target as Element).closest('[role="button"], .reason, .editor')) show(index);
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
  void showAppointment(exchanges.at(-1));
}

function submit(text: string): void {
  byId('problem').textContent = '';
  for (const line of text.split('\n')) if (line.trim()) waiting.push(line.trim());
  if (!job) void translateWaiting();
}

function dropFrom(index: number): Exchange[] {
  const dropped = exchanges.splice(index);
  while (list.children.length > exchanges.length) list.lastElementChild?.remove();
  afterSeparator = dropped[0]?.opensDialogue ?? false;
  byId('problem').textContent = '';
  show(exchanges.length - 1);
  refreshControls();
  return dropped;
}

/** Later turns depend on earlier ones, so all from this one on are translated again; an empty `replacement` deletes it. */
function retranslate(index: number, replacement?: string): void {
  const pending = [...(afterSeparator ? ['---'] : []), ...waiting.splice(0)];
  job = undefined;
  const [first = '', ...rest] = linesOf(dropFrom(index));
  submit([replacement ?? first, ...rest, ...pending].join('\n'));
}

form.addEventListener('submit', (event) => {
  event.preventDefault();
  const text = input.value;
  input.value = '';
  input.focus();
  submit(text);
});

input.addEventListener('keydown', (event) => {
  if (!submitsText(event)) return;
  event.preventDefault();
  form.requestSubmit();
});

byId('example').addEventListener('click', () => submit(EXAMPLE));
undoButton.addEventListener('click', () => {
  putBack(linesOf(dropFrom(-1)));
  input.focus();
});
clearButton.addEventListener('click', () => {
  job = undefined;
  waiting.length = 0;
  dropFrom(0);
  forgetParticipants();
  input.focus();
});

byId('copy').addEventListener('click', () => {
  copy(transcriptText(exchanges)).then(
    () => {
      byId('copy').textContent = byId('announcement').textContent = 'Copied';
      setTimeout(() => (byId('copy').textContent = 'Copy'), 1500);
    },
    ({ message }: Error) => (byId('problem').textContent = `Not copied: ${message}`),
  );
});
byId('export').addEventListener('click', () =>
  download('dialogue.txt', new Blob([transcriptText(exchanges)], { type: 'text/plain' })),
);
byId('view').addEventListener('change', () => {
  document.body.dataset.view = onlyLanguage() ?? 'both';
  show(exchanges.length - 1);
});
for (const id of ['participants', 'now', 'timezone']) byId(id).addEventListener('change', () => retranslate(0));
byId('second-timezone').addEventListener('change', () => show(exchanges.length - 1));
byId('add-participant').addEventListener('submit', (event) => {
  event.preventDefault();
  const name = byId<HTMLInputElement>('participant-name');
  addParticipant(name.value.trim());
  name.value = '';
});

fillZones();
document.body.dataset.view = onlyLanguage() ?? 'both';
dropFrom(0);
