import { InvalidArgumentError, Option } from 'commander';

export function languageOption(description: string): Option {
  return new Option('--to <language>', description).choices(['de', 'en']);
}

export function formatOption(): Option {
  return new Option('--format <format>', 'output format').choices(['text', 'json']).default('text');
}

export function wholeNumber(value: string): number {
  if (!/^\d+$/.test(value)) throw new InvalidArgumentError('Give a whole number.');
  return Number(value);
}

export function percentage(value: string): number {
  const number = /^\d+(?:\.\d+)?%?$/.test(value) ? parseFloat(value) : NaN;
  if (!(number <= 100)) throw new InvalidArgumentError('Give a percentage from 0 to 100.');
  return number;
}
