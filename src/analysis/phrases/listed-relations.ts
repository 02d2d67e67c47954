import { hasAny } from '../../lexicon/entry.js';
import type { Lexicon } from '../../lexicon/index.js';
import { addedPredicate } from './copulas.js';
import { is, isVerb } from './phrase-traits.js';
import { lastWord, openPhrase, type Phrase } from './phrases.js';

/* An item of a list has no role of its own, so one with a postposition gets a head to hang on: 駅の近くか海沿いの宿. */

const REACH = 3;
const CASES = ['が', 'を', 'に', 'で'];

/** The particle that joins it to the next item, if it has a relation to keep. */
function conjunctionOf({ kind, role, join, marks }: Phrase): string | undefined {
  if (kind !== 'nominal' || !role || role === 'と') return undefined;
  if (join) return ['か', 'や', 'および'].includes(join) ? join : undefined;
  return marks.join() === 'と' ? 'および' : undefined;
}

const describes = ({ postpositions }: Phrase): boolean =>
  hasAny(postpositions?.[0], 'equipped', 'unequipped', 'generic');

/** 朝食付き is "something with breakfast". */
function standIn({ end }: Phrase, lexicon: Lexicon): Phrase {
  const entries = lexicon.supplied('unnamed');
  return openPhrase('nominal', { category: 'noun', start: end, end, word: entries[0]?.word ?? '', entries, cost: 0 });
}

function headFor(
  item: Phrase,
  twin: Phrase,
  shared: Phrase | undefined,
  join: string,
  lexicon: Lexicon,
): Phrase | undefined {
  const at = { start: item.end, end: item.end };
  if (is(shared, 'picks-item')) return { ...standIn(item, lexicon), join };
  if (twin.join === 'の' && shared?.kind === 'nominal')
    return { ...openPhrase('nominal', lastWord(shared)), words: shared.words, ...at, join, partner: shared };
  if (describes(item)) return describes(twin) || is(twin, 'bookable') ? { ...standIn(item, lexicon), join } : undefined;
  if (!twin.postpositions || twin.join || !shared || !isVerb(shared) || is(shared, 'picks')) return undefined;
  const clause = addedPredicate(item.end, item.end, shared);
  return join === 'か' ? { ...clause, chain: { ...clause.chain!, form: 'link', link: 'or' } } : clause;
}

/** Puts a stand-in after a description, and hands it the description's particles. */
function addStandIn(description: Phrase, phrases: Phrase[], lexicon: Lexicon): Phrase {
  const { marks, join, comma, predicative } = description;
  const role = marks.find((mark) => CASES.includes(mark));
  const noun = {
    ...standIn(description, lexicon),
    role,
    marks: marks.filter((mark) => mark !== role),
    join,
    comma,
    predicative,
  };
  phrases.splice(phrases.indexOf(description) + 1, 0, noun);
  Object.assign(description, { join: 'の', marks: [], comma: false, predicative: false });
  return noun;
}

export function keepListedRelations(phrases: Phrase[], lexicon: Lexicon): void {
  for (let index = phrases.length - 2; index >= 0; index--) {
    const item = phrases[index] as Phrase;
    const join = conjunctionOf(item);
    if (!join || lastWord(item).time) continue;
    const later = phrases.slice(index + 1, index + 1 + REACH);
    const twin = later.find(({ role }) => role === item.role) ?? later.find(({ kind }) => kind === 'nominal');
    if (!twin || later.slice(0, later.indexOf(twin)).some(({ chain }) => chain)) continue;
    const shared = phrases[phrases.indexOf(twin) + 1];
    if (twin.role === item.role && !is(shared, 'picks-item')) {
      // 駅周辺と空港周辺: the last item says it for both.
      Object.assign(item, { role: undefined, postpositions: undefined, marks: [], join });
      continue;
    }
    const head = headFor(item, twin, shared, join, lexicon);
    if (!head) continue;
    if (head.kind === 'nominal') head.partner ??= twin.postpositions ? addStandIn(twin, phrases, lexicon) : twin;
    Object.assign(item, { join: head.kind === 'nominal' ? 'の' : undefined, marks: [], comma: false });
    phrases.splice(index + 1, 0, head);
  }
}
