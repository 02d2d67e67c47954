import { expect, test } from 'vitest';
import { adverbOf, compared } from '../../src/generation/en/adjective-forms.js';
import { indefiniteArticle, plural } from '../../src/generation/en/noun-forms.js';
import { verbForm } from '../../src/generation/en/verb-forms.js';

test.each([
  'stop stops stopped stopped stopping',
  'visit visits visited visited visiting',
  'overlap overlaps overlapped overlapped overlapping',
  'try tries tried tried trying',
  'prefer prefers preferred preferred preferring',
  'die dies died died dying',
  'agree agrees agreed agreed agreeing',
  'panic panics panicked panicked panicking',
  'undergo undergoes underwent undergone undergoing',
  'upset upsets upset upset upsetting',
  'become becomes became become becoming',
  'quit quits quit quit quitting',
  'misunderstand misunderstands misunderstood misunderstood misunderstanding',
  'fix fixes fixed fixed fixing',
  'behave behaves behaved behaved behaving',
  'welcome welcomes welcomed welcomed welcoming',
])('verb: %s', (row) => {
  const forms = ['base', 'third', 'past', 'participle', 'ing'] as const;
  expect(forms.map((form) => verbForm(row.split(' ')[0] ?? '', form)).join(' ')).toBe(row);
});

test.each([
  ['businessman', 'businessmen'],
  ['human', 'humans'],
  ['city', 'cities'],
  ['bus', 'buses'],
  ['crisis', 'crises'],
  ['head of department', 'heads of department'],
  ['son-in-law', 'sons-in-law'],
  ['goldfish', 'goldfish'],
  ['potato', 'potatoes'],
  ['photo', 'photos'],
  ['CD', 'CDs'],
  ['lens', 'lenses'],
  ['constructor', 'constructors'],
])('plural of %s', (singular, expected) => expect(plural(singular)).toBe(expected));

test.each([
  'an hour',
  'a university',
  'an uninvited guest',
  'a European',
  'an umbrella',
  'a useful tool',
  'an MRI',
  'a USB port',
  'an 11th',
  'an 80',
  'a one-way ticket',
  'an unusual day',
])('%s', (text) => {
  const [article, ...rest] = text.split(' ');
  expect(indefiniteArticle(rest.join(' '))).toBe(article);
});

test.each([
  ['big', 'bigger', 'big'],
  ['happy', 'happier', 'happily'],
  ['good', 'better', 'well'],
  ['simple', 'simpler', 'simply'],
  ['tired', 'more tired', 'tiredly'],
  ['basic', 'more basic', 'basically'],
  ['nice', 'nicer', 'nicely'],
])('adjective %s', (lemma, comparative, adverb) => {
  expect([compared(lemma, 'comparative'), adverbOf(lemma)]).toEqual([comparative, adverb]);
});
