import type { DataFile } from '../../data-files.js';
import { type Entry, frameSlots } from '../../lexicon/entry.js';
import type { Hierarchy } from '../../lexicon/hierarchy.js';
import { parseLexicon } from '../../lexicon/parse.js';
import type { Problem } from '../../rqlf/read.js';
import { placeOf } from '../clauses.js';

type Objection = [cause: string, mend: string];

const GENDERS = ['m', 'f', 'n', 'pl'];
const COUNTS = ['c', 'u', 'e', 'p'];
const GERMAN_SLOT = /^(?:nom|acc|dat|gen|subj|obj|iobj|pred|loc|goal|als|wie|\S*\+(?:acc|dat|gen))$/;
/** These are never the particle of a phrasal verb. */
const ENGLISH_PREPOSITION = / (for|with|at|from|of|into)$/;
const GERMAN_PREPOSITION = / (an|auf|aus|bei|für|gegen|in|mit|nach|über|um|von|vor|zu)(?:\+\w+)?$/;

function nounObjections({ pos, plain, word, de, gender, plural, count }: Entry): Objection[] {
  const objections: Objection[] = [];
  if (gender && !GENDERS.includes(gender))
    objections.push([`gender is "${gender}"`, `use one of ${GENDERS.join(', ')}`]);
  if (count && !COUNTS.includes(count)) objections.push([`count is "${count}"`, `use one of ${COUNTS.join(', ')}`]);
  if (pos !== 'n' || plain) return objections;
  if (!gender)
    objections.push([`${word} (${de}) has no gender`, `write one of ${GENDERS.join(', ')} in the gender column`]);
  if (!plural && gender !== 'pl')
    objections.push([`${word} (${de}) has no plural`, 'write it in the plural column, or - if there is none']);
  return objections;
}

function frameObjections({ pos, word, en, de, enFrame, deFrame }: Entry): Objection[] {
  const objections: Objection[] = [];
  for (const [column, frame] of [
    ['en_frame', enFrame],
    ['de_frame', deFrame],
  ] as const) {
    for (const [particle, slot] of frameSlots(frame).filter(([name]) => name !== 'it')) {
      if (!slot || /^\w/.test(particle)) {
        objections.push([
          `${column} is "${frame}"`,
          'write particle=realisation, such as に=dat, with spaces between slots',
        ]);
      } else if (column === 'de_frame' && !GERMAN_SLOT.test(slot)) {
        objections.push([
          `${particle}=${slot} in de_frame names no case`,
          `write ${slot.split('+')[0]}+acc, +dat or +gen`,
        ]);
      }
    }
  }
  if (pos !== 'v' && pos !== 'adj') return objections;
  const english = enFrame || en.includes(' to ') ? undefined : ENGLISH_PREPOSITION.exec(en)?.[1];
  const german = GERMAN_PREPOSITION.exec(de)?.[1];
  if (english) objections.push([`${word} (${en}) has no en_frame`, `move "${english}" there, as in を=${english}`]);
  if (german)
    objections.push([
      `${word} (${de}) lacks a de_frame for "${german}"`,
      `move it there with its case, as in を=${german}+dat`,
    ]);
  // Without a frame, に is read as a place or a goal, which an object is not.
  const needsFrame = (frame: string, other: string): boolean =>
    /に=(?:obj|acc)\b/.test(frame) && !other.includes('に=');
  if (needsFrame(enFrame, deFrame))
    objections.push([`${word} (${de}) has no de_frame for its に object`, 'add one, such as に=acc']);
  if (needsFrame(deFrame, enFrame))
    objections.push([`${word} (${en}) has no en_frame for its に object`, 'add one, such as に=obj']);
  return objections;
}

/** A line is a duplicate when earlier lines have taken all its spellings under the same conditions. */
function duplicates(entries: readonly Entry[]): Problem[] {
  const first = new Map<string, Entry>();
  return entries.flatMap((entry) => {
    const keys = entry.spellings.map((spelling) => [spelling, entry.pos, ...entry.when.toSorted()].join('\t'));
    const earlier = keys.map((key) => first.get(key));
    for (const key of keys) if (!first.has(key)) first.set(key, entry);
    if (!earlier[0] || earlier.includes(undefined)) return [];
    const cause = `duplicate of ${placeOf(earlier[0])}, so this ${entry.word} is never chosen`;
    return [{ file: entry.file, line: entry.line, cause, mend: 'remove one, or tell them apart in the when column' }];
  });
}

function surplusCells({ name: file, text }: DataFile): Problem[] {
  const rows = text.split('\n').map((content, index) => ({ content: content.trimEnd(), line: index + 1 }));
  const [header, ...lines] = rows.filter(({ content }) => content && !content.startsWith('#'));
  const columns = header?.content.split('\t').length ?? 0;
  return lines
    .filter(({ content }) => columns > 1 && content.split('\t').length > columns)
    .map(({ line }) => ({
      file,
      line,
      cause: `more cells than the header's ${columns} columns`,
      mend: 'remove a tab, or name the column in the header',
    }));
}

/** Reads and checks the files of one layer of the lexicon. */
export function checkLayer(
  files: readonly DataFile[],
  hierarchy: Hierarchy,
): { entries: Entry[]; problems: Problem[] } {
  const parsed = files.map((file) => parseLexicon(file, hierarchy));
  const entries = parsed.flatMap((result) => result.entries);
  const malformed = parsed
    .flatMap((result) => result.problems)
    .map(({ file, line, message }) => {
      const [cause = '', ...mend] = message.split('; ');
      return { file, line, cause, mend: mend.join('; ') || 'see docs/lexicon.md' };
    });
  const incomplete = entries.flatMap((entry) =>
    [...nounObjections(entry), ...frameObjections(entry)].map(([cause, mend]) => ({
      file: entry.file,
      line: entry.line,
      cause,
      mend,
    })),
  );
  return { entries, problems: [...malformed, ...files.flatMap(surplusCells), ...incomplete, ...duplicates(entries)] };
}
