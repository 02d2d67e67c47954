import { spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, it } from 'vitest';
import { workspace } from '../harness/workspace.js';

const COPIED = ['dist', 'lexicon', 'phrasebook'];

/** An installation whose data files can be edited. */
function installation() {
  const [build, root] = [inject('build'), workspace()];
  for (const name of readdirSync(build)) {
    if (COPIED.includes(name)) cpSync(join(build, name), join(root, name), { recursive: true, dereference: true });
    else symlinkSync(join(build, name), join(root, name), 'junction');
  }
  const translate = (input: string) =>
    spawnSync(process.execPath, [join(root, 'dist/cli/main.js'), 'translate', '--to', 'en', '--isolated'], {
      input,
      encoding: 'utf8',
    }).stdout;
  return { root, translate };
}

it('takes up edited and deleted files without a rebuild', () => {
  const { root, translate } = installation();
  const input = '花瓶を割りました。\n私は絵に舌を巻きました。\n予算を抑えました。\n';
  expect(translate(input)).toMatch(/vase.*\n(?!.*admired).*\nI kept costs down/);
  for (const name of readdirSync(join(root, 'lexicon/nouns'))) {
    const path = join(root, 'lexicon/nouns', name);
    const text = readFileSync(path, 'utf8');
    if (text.includes('\tvase\t')) writeFileSync(path, text.replace('\tvase\t', '\tflower urn\t'));
  }
  appendFileSync(join(root, 'phrasebook/courtesy.tsv'), '{X}に舌を巻く\tadmire {X:def}\t{X:acc:def} bewundern\n');
  rmSync(join(root, 'phrasebook/wishes.tsv'));
  expect(translate(input)).toMatch(/flower urn.*\nI admired the picture\.\n(?!I kept costs down)/);
});
