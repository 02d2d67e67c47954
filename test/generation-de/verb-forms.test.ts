import { expect, it } from 'vitest';
import { finiteForm, imperativeForm, principalParts, verbOf } from '../../src/generation/de/verb-forms.js';
import { du, ich, ihr } from './build.js';

it.each([
  'arbeiten arbeitet arbeitete gearbeitet',
  'rechnen rechnet rechnete gerechnet',
  'studieren studiert studierte studiert',
  'besuchen besucht besuchte besucht',
  'bessern bessert besserte gebessert',
  'begleiten begleitet begleitete begleitet',
  'vergeben vergibt vergab vergeben',
  'missverstehen missversteht missverstand missverstanden',
  'überweisen überweist überwies überwiesen',
])('has the principal parts %s', (row) => {
  const [infinitive = '', present, preterite, participle] = row.split(' ');
  expect(principalParts(infinitive)).toEqual({ present, preterite, participle });
});

it.each([
  'halten halte hältst haltet halte',
  'lesen lese liest lest lies',
  'treten trete trittst tretet tritt',
  'laden lade lädst ladet lade',
  'sammeln sammle sammelst sammelt sammle',
  'ändern ändere änderst ändert ändere',
  'wissen weiß weißt wisst wisse',
  'leisten leiste leistest leistet leiste',
  'tun tue tust tut tu',
  'sein bin bist seid sei',
])('has the ich, du, ihr and imperative forms %s', (row) => {
  const [infinitive = '', ...forms] = row.split(' ');
  const verb = verbOf(infinitive);
  const present = [ich, du, ihr].map((subject) => finiteForm(verb, 'present', subject));
  expect([...present, imperativeForm(verb, du)]).toEqual(forms);
});
