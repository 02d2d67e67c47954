import { expect, it } from 'vitest';
import { CATEGORIES } from '../../src/tense/categories.js';
import { isPlainSentence, labelEnglish } from '../../src/tense/english/label.js';
import { learnVerbs } from '../../src/tense/english/vocabulary.js';

const verbs = learnVerbs(['I will print it.', 'Please sign here.']);

const LABELLED = {
  'The clerk prints our tickets.': 'present',
  'She put the stapler away.': 'past',
  "We're printing the agenda.": 'present-progressive',
  'Was he printing the agenda?': 'past-progressive',
  "I haven't signed it yet.": 'present-perfect',
  "They'd already taken the projector.": 'past-perfect',
  "It's been snowing since noon.": 'present-perfect-progressive',
  'We had been printing all day.': 'past-perfect-progressive',
  "Don't sign the blue form.": 'imperative',
  'He is able to sign for us.': 'present-able-to',
  'We were unable to print it.': 'past-able-to',
  "I'm going to print two copies.": 'present-going-to',
  'She was going to sign it.': 'past-going-to',
  "The printer can't staple.": 'can',
  'Could you sign both pages?': 'could',
  "You don't have to sign it.": 'have-to',
  'We had to print it twice.': 'had-to',
  "Let's print the map.": 'let',
  'It may jam again.': 'may',
  'They might cancel the tour.': 'might',
  'Visitors must wear a badge.': 'must',
  'I need to print a label.': 'need',
  'You ought to keep a copy.': 'ought',
  'Shall we print it now?': 'shall',
  'We should order toner.': 'should',
  "If it jams, I'll call the shop.": 'will',
  "I'd sign it at once.": 'would',
};

it.each(Object.entries(LABELLED))('labels "%s" as %s', (sentence, category) => {
  expect(labelEnglish(sentence, verbs)).toBe(category);
});

it('has an example for each of the 27 categories', () => {
  expect(Object.values(LABELLED)).toEqual([...CATEGORIES]);
  expect(CATEGORIES).toHaveLength(27);
});

it('does not take an adjective in -ing for the progressive', () => {
  expect(labelEnglish('The brochure is interesting.', verbs)).toBe('present');
});

it.each(['', 'What a printer!', 'I signed, but she will not.', 'We cut the paper.', 'You had better sign.'])(
  'gives "%s" no label',
  (sentence) => expect(labelEnglish(sentence, verbs)).toBeUndefined(),
);

it.each([
  ['She printed the agenda.', true],
  ['Please sign here.', true],
  ['The clerk printed the agenda.', false],
  ['I think that she signed.', false],
  ['We signed when it came.', false],
])('takes "%s" as plain: %s', (sentence, plain) => expect(isPlainSentence(sentence)).toBe(plain));
