import type { DataFile } from '../../data-files.js';

/** Conjugation, dictionary ending, the four other vowels, and the stem before て with its form. */
const ROWS = [
  'v5う う わいえお っ t',
  'v5く く かきけこ い t',
  'v5ぐ ぐ がぎげご い d',
  'v5す す さしせそ し t',
  'v5つ つ たちてと っ t',
  'v5ぬ ぬ なにねの ん d',
  'v5ぶ ぶ ばびべぼ ん d',
  'v5む む まみめも ん d',
  'v5る る らりれろ っ t',
  'iku く かきけこ っ t',
  'aru る らりれろ っ t',
];

function conjugate(row: string): string {
  const [name, u, [a, i, e, o] = '', euphonic, form] = row.split(' ');
  return `
    ${name} ${a} a
    ${name} ${i} i
    ${name} ${euphonic} ${form}
    ${name} ${u} u
    ${name} ${e}ば conditional
    ${name} ${e} command imperative
    ${name} ${i}ゃ conditional
    ${name} ${o}う volitional volitional
    ${name} ${o}っか ending volitional ?
    ${name} ${e}る v1 can
    ${name} ${a}れる v1 passive
    ${name} ${a}せる v1 causative
    ${name} ${a}される v1 causative passive`;
}

/** The godan conjugations, which differ only in their consonant. */
export const GODAN: DataFile = { name: 'godan', text: ROWS.map(conjugate).join('') };
