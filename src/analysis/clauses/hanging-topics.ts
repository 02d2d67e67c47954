import { is, isAnimate, isBare, isTime } from '../phrases/phrase-traits.js';
import { entryOf, isTopic, type Phrase } from '../phrases/phrases.js';

/* A noun that opens a sentence with no particle, and names what the rest is about. */

const isMatter = (phrase: Phrase): boolean =>
  entryOf(phrase)?.pos === 'n' && is(phrase, 'event', 'work', 'study') && !isAnimate(phrase) && !isTime(phrase);

const isFacet = (phrase: Phrase): boolean =>
  phrase.kind === 'nominal' &&
  is(phrase, 'facet-of-event') &&
  !phrase.predicative &&
  phrase.dependents.length === 0 &&
  (phrase.role === 'が' || phrase.role === 'を' || !phrase.role);

/** 出張、日程は決まりましたか is 出張の日程は決まりましたか. Without such a noun, it stands apart: "for the trip, …". */
export function withHangingTopicPlaced(predicate: Phrase): Phrase {
  const { dependents } = predicate;
  const at = dependents.findIndex(
    (other) => isMatter(other) && !other.role && (isTopic(other) || (isBare(other) && other.comma)),
  );
  const matter = dependents[at];
  if (!matter) return predicate;
  const rest = dependents.slice(at + 1);
  const facet = rest.find(isFacet);
  if (facet) {
    const owned = { ...facet, dependents: [{ ...matter, marks: [], comma: false, join: 'の', head: facet }] };
    return { ...predicate, dependents: dependents.toSpliced(at, 1).map((other) => (other === facet ? owned : other)) };
  }
  const isCrowdedOut =
    isBare(matter) && rest.some(({ role, kind }) => kind === 'nominal' && (role === 'が' || role === 'を'));
  return isCrowdedOut
    ? { ...predicate, dependents: dependents.with(at, { ...matter, role: 'concerning', marks: ['は'] }) }
    : predicate;
}
