import type { Name } from '../../rqlf/target.js';
import { attributive, withEnding } from './adjectives.js';
import { adjectiveEnding, type Cell, definiteArticle } from './endings.js';
import { type Agreement, type Case, genderOrPlural, wordsOf } from './grammar.js';
import { join } from './punctuation.js';

export function nameAgreement({ number = 'singular', gender, title, human }: Name): Agreement {
  const female = /^Frau\b|in$/.test(title ?? '');
  return { person: 3, number, gender: gender ?? (female ? 'f' : human || title ? 'm' : 'n') };
}

/** An adjective brings the article with it: "das alte Kyoto". */
export function nameHasArticle({ article, adjectives, title }: Name): boolean {
  return Boolean(article || adjectives?.length || title?.includes('~'));
}

export function declineName(name: Name, grammaticalCase: Case): string {
  const cell: Cell = { gender: genderOrPlural(nameAgreement(name)), case: grammaticalCase };
  const hasArticle = nameHasArticle(name);
  if (grammaticalCase === 'gen' && !hasArticle) return nameAsPossessor(name);
  const ending = adjectiveEnding(hasArticle ? 'weak' : 'strong', cell);
  const words = wordsOf(name.text).map((word) => (word.endsWith('~') ? withEnding(word.slice(0, -1), ending) : word));
  const text = words.join(' ');
  return join(
    hasArticle && definiteArticle(cell),
    ...(name.adjectives ?? []).map((adjective) => attributive(adjective, ending)),
    declineTitle(name.title, grammaticalCase),
    text + honorific(name) + (name.article ? caseSuffix(text, cell) : ''),
  );
}

/** "Toms", "Hans’", "Herrn Tanakas". */
export function nameAsPossessor(name: Name): string {
  const text = name.text.replaceAll('~', 'e') + honorific(name);
  return join(declineTitle(name.title, 'gen'), text + (/(?:[sßxz]|ce)$/i.test(text) ? '’' : 's'));
}

/** A title that starts with a hyphen follows the name: "Tanaka-san". */
function honorific({ title }: Name): string {
  return title && /^-./.test(title) ? title : '';
}

function declineTitle(title: string | undefined, grammaticalCase: Case): string | undefined {
  if (title?.startsWith('-')) return undefined;
  const ending = adjectiveEnding('weak', { gender: 'm', case: grammaticalCase });
  const spoken = title?.replace(/(\S+)~/g, (_, stem: string) => withEnding(stem, ending));
  return grammaticalCase === 'nom' ? spoken : spoken?.replace(/^(Herr|Kollege)(?= |$)/, '$1n');
}

/** "in den Niederlanden", "des Pazifiks"; names in a vowel or of several words do without: "des Fuji". */
function caseSuffix(text: string, cell: Cell): string {
  if (cell.gender === 'pl') return cell.case === 'dat' && /\p{Ll}(?:e|er|el)$/u.test(text) ? 'n' : '';
  if (cell.case === 'gen' && cell.gender === 'm' && /(?:-See|see)$/.test(text)) return 's';
  return cell.case === 'gen' && cell.gender !== 'f' && /^(?:\p{L}+e[nr]? )?[^ ]*[b-df-hj-np-rtvw]$/u.test(text)
    ? 's'
    : '';
}
