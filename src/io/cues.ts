import type { Piece } from './document.js';
import { breaksOff, endsSentence, isPunctuated } from './line-ends.js';

/** In seconds. */
export interface Cue {
  start: number;
  end: number;
}

/** What one speaker says on one line of a cue. */
export interface CueLine {
  cue: Cue;
  line: number;
  speaker: string | undefined;
  /** It has a dash or a name, so it continues no other speaker's sentence. */
  opensTurn: boolean;
  text: string;
  /** The markup and label before the text, and the markup and line end after it. */
  before: string;
  after: string;
}

/** A sentence's text in one cue, and the output that comes before it. */
interface Share extends CueLine {
  lead: string;
}

const LONGEST_PAUSE = 1.5;
const MOST_CUES = 6;
const MOST_JOINED = 500;
/** Japanese subtitles end a cue with an arrow or a dash where the sentence goes on. */
const GOES_ON = /\s?[→➡⇒⇨―—]{1,4}\ufe0f?$/;
const READING = /(?<=[\p{sc=Han}々])[(（《][ぁ-んー ]{1,20}[)）》]/gu;
const SOUND = /^[(（[［♪♬].*[)）\]］♪♬～〜]$|^[♪♬]/;

export function secondsOf(time: string): number {
  const [, hours = 0, minutes, seconds, fraction = 0] = /(?:(\d+):)?(\d+):(\d+)(?:[.,:](\d+))?/.exec(time) ?? [];
  return 3600 * Number(hours) + 60 * Number(minutes) + Number(`${seconds}.${fraction}`);
}

/** Cuts a translation between words, in proportion to the lengths and best at a comma. No cue is left empty. */
function shareOut(translation: string, lengths: readonly number[]): string[] {
  const words = translation.split(' ');
  if (words.length < lengths.length) return lengths.map(() => translation);
  const total = lengths.reduce((sum, length) => sum + length);
  let [start, passed] = [0, 0];
  return lengths.map((length, index) => {
    passed += length;
    const last = words.length - (lengths.length - 1 - index);
    const miss = (end: number): number =>
      Math.abs(end - (words.length * passed) / total) - (/[,.!?]$/.test(words[end - 1] ?? '') ? 2 : 0);
    let end = last;
    if (index < lengths.length - 1) for (let cut = last - 1; cut > start; cut--) if (miss(cut) < miss(end)) end = cut;
    return words.slice(start, (start = end)).join(' ');
  });
}

/** Gathers the lines of cues into sentences, so that each is translated whole and shared out among its cues. */
export class CueSentences {
  private shares: Share[] = [];
  private between = '';
  private previous: CueLine | undefined;
  /** Sentences that had a full stop, less those that had none. */
  private punctuation = 0;

  constructor(private readonly escape: (text: string) => string) {}

  /** Output that is not speech: numbers, timing, blank lines. */
  keep(output: string): Piece[] {
    if (this.shares.length === 0) return [{ kind: 'kept', output }];
    this.between += output;
    return [];
  }

  add(read: CueLine): Piece[] {
    const sameTurn = !read.opensTurn && this.previous?.cue === read.cue;
    const speaker = read.speaker ?? (sameTurn ? this.previous?.speaker : undefined);
    const next = { ...read, speaker, text: read.text.replace(READING, '').trim() };
    if (!next.text) return this.keep(next.before + next.after);
    this.previous = next;
    const finished = this.continuesWith(next) ? [] : this.end();
    const last = this.shares.at(-1);
    if (last?.cue === next.cue && !this.between) {
      last.text = `${last.text.replace(GOES_ON, '')} ${next.text}`;
      last.after = mergeMarkup(last.after, next);
    } else this.shares.push({ ...next, lead: this.between });
    this.between = '';
    return isPunctuated(next.text) ? [...finished, ...this.end()] : finished;
  }

  private continuesWith(next: CueLine): boolean {
    const last = this.shares.at(-1);
    if (!last || last.text.length > MOST_JOINED || SOUND.test(last.text) || SOUND.test(next.text)) return false;
    const sameCue = last.cue === next.cue;
    if (next.opensTurn && (sameCue || !next.speaker || next.speaker !== this.shares[0]?.speaker)) return false;
    if (sameCue) return !endsSentence(last.text, next.text);
    // Live captions repeat the last line at the top of the next cue.
    if (this.shares.length === MOST_CUES || last.text.endsWith(next.text) || next.text.startsWith(last.text))
      return false;
    if (GOES_ON.test(last.text)) return true;
    const follows = next.cue.start > last.cue.start && next.cue.start - last.cue.end <= LONGEST_PAUSE;
    return follows && (breaksOff(last.text) || (this.punctuation > 1 && !endsSentence(last.text, next.text)));
  }

  end(): Piece[] {
    const { shares, between, escape } = this;
    const [first] = shares;
    [this.shares, this.between] = [[], ''];
    if (!first) return [];
    const texts = shares.map(({ text }) => text.replace(GOES_ON, '') || text);
    const text = texts.join('');
    this.punctuation += isPunctuated(text) ? 1 : -1;
    const render = (translation: string): string => {
      const lengths = texts.map(({ length }) => length);
      const parts = translation === text ? texts : shareOut(translation, lengths);
      return shares.map(({ lead, before, after }, at) => lead + before + escape(parts[at] ?? '') + after).join('');
    };
    return [
      { kind: 'utterance', line: first.line, speaker: first.speaker, text, render },
      { kind: 'kept', output: between },
    ];
  }
}

/** Markup around single words or later lines cannot follow them. This gives the tags that close earlier markup. */
export function closingTags(markup: string): string {
  let [depth, closing] = [0, ''];
  for (const [tag] of markup.matchAll(/<\/?(?:[ibucvs]|font|lang)(?:[ .][^<>]{0,200})?>/gi)) {
    if (!tag.startsWith('</')) depth++;
    else if (depth > 0) depth--;
    else closing += tag;
  }
  return closing;
}

/** What ends two lines that have become one. */
function mergeMarkup(first: string, { before, after }: CueLine): string {
  return closingTags(first + before + after) + after.replace(/^(?:<\/[^<>]*>)+/, '');
}
