import { childrenOf, modifiersOf } from '../analysis/traits.js';
import type { Argument, Constituent } from '../rqlf/source.js';
import type { Language, Phrase } from '../rqlf/target.js';
import { type Transfer, TransferFailure } from '../transfer/transfer.js';

const loose = (value: Constituent): Argument => ({
  role: '',
  value:
    value.kind === 'clause'
      ? { ...value, link: 'main', arguments: value.arguments.filter((argument) => argument.value.kind !== 'gap') }
      : value,
  marks: [],
});

/** The largest pieces of a part: what hangs on its head, then the head alone. */
function piecesOf({ value }: Argument): Argument[] {
  if (value.kind === 'clause') {
    const spoken = value.arguments.filter(({ marks }) => !marks.includes('guessed'));
    if (spoken.length + value.linked.length + value.adverbs.length === 0) return [];
    const bare = { ...value, arguments: [], linked: [], adverbs: [] };
    return [
      ...value.linked.map(loose),
      ...spoken.map((argument) => (argument.value.kind === 'clause' ? loose(argument.value) : argument)),
      ...value.adverbs.map(loose),
      loose(bare),
    ];
  }
  const children = childrenOf(value).map(loose);
  if (children.length === 0 || value.kind === 'coordination') return children;
  if (value.kind === 'pattern') return [...children, loose({ ...value, parts: [] })];
  const kept = modifiersOf(value).filter(({ type }) => type === 'count' || type === 'determiner');
  return [...children, loose(Object.assign({ ...value }, { modifiers: kept, adverbs: [], cause: undefined }))];
}

/** The last resort, which needs no rule. */
function gloss(value: Constituent, language: Language): Phrase[] {
  if (value.kind === 'time') return [{ kind: 'time', time: value.time }];
  if (value.kind === 'person')
    return [
      {
        kind: 'pronoun',
        person: value.person,
        number: value.number,
        gender: value.sex === 'female' ? 'f' : value.sex && 'm',
      },
    ];
  const numbers = modifiersOf(value).flatMap((modifier) =>
    modifier.type === 'count' ? [String(modifier.count.numeral.value)] : [],
  );
  const word =
    'word' in value ? (value.entry?.[language] ?? value.romanised ?? '') : value.kind === 'text' ? value.text : '';
  const text = [...numbers, word.replace(/^v:|[|~_{}]|\+\w+/g, '')].join(' ').trim();
  return text ? [{ kind: 'verbatim', text }] : [];
}

/** Transfers a part whole, or else in pieces; `failures` gathers why. */
export function transferInPieces(
  part: Argument,
  transfer: Transfer,
  language: Language,
  failures: Set<string>,
): Phrase[] {
  const { discourse } = transfer;
  const decided = transfer.decisions.length;
  try {
    return [transfer.part(part)];
  } catch (error) {
    if (!(error instanceof TransferFailure)) throw error;
    transfer.discourse = discourse;
    transfer.decisions.length = decided;
    failures.add(error.message);
    const pieces = piecesOf(part);
    if (pieces.length === 0) return gloss(part.value, language);
    return pieces.flatMap((piece) => transferInPieces(piece, transfer, language, failures));
  }
}
