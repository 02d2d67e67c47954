import { type Entry, has, type PartOfSpeech } from '../../lexicon/entry.js';
import type { Lexicon } from '../../lexicon/index.js';
import { PrefixIndex } from '../../lexicon/prefixes.js';
import { countUnits } from './count-units.js';
import { literalUnits } from './literals.js';
import type { Spot } from './spot.js';
import { matchAt } from './numbers.js';
import { AFFIXES, PARTICLES } from '../phrases/particles.js';
import { timeUnits } from './time-units.js';
import type { Token } from '../tokenizer.js';
import type { TokenisedText } from './tokens.js';
import { type Category, type Unit, UNIT_COST, unitsFrom } from './unit.js';

const CATEGORIES = new Map<PartOfSpeech, Category>([
  ['n', 'noun'],
  ['name', 'name'],
  ['pron', 'pronoun'],
  ['adv', 'adverb'],
  ['conj', 'connective'],
  ['phrase', 'formula'],
  ['det', 'determiner'],
  ['postp', 'postposition'],
  ['title', 'title'],
]);

/** The tokenizer's parts of speech that bear out each category. */
const EXPECTED = new Map<Category, RegExp>([
  ['noun', /^名詞(?!固有名詞人名|代名詞)/],
  ['name', /^名詞固有/],
  ['pronoun', /^名詞|^副詞/],
  ['adverb', /^副詞|副詞可能|^形容詞/],
  ['connective', /^接続詞|^副詞/],
  ['formula', /^感動詞|^フィラー/],
  ['determiner', /^連体詞|^接頭詞/],
  ['title', /^名詞/],
  ['postposition', /^助詞|接尾|非自立|副詞可能/],
  ['particle', /^助詞|^接続詞|^記号/],
  ['affix', /接尾/],
  ['prefix', /^接頭詞/],
]);

const FORMULA_TAIL = /(?:ね|よ|ねえ|よね|な|わ)?[ー~]*(?=[、 ]|$|m\(|orz|[^\u3005\u3041-\u30ff\u3400-\u9fff\w])/y;
const IDLE_PARTICLE = /に(?![しすなはもつ関対変延比])/y;
const DRAWL = /(?<=[ぁ-ん])[ー~]+っ?/y;
/** 月 is a month before a number and after these. */
const MONTH_CONTEXT =
  /(?<=(?:[こそあど次別他前]の|同じ|ひと|最[初後]の))月|月(?=[にで]?(?:[\d一二三四五六七八九十何数]|ごと|単位|払|平均))/y;
/** 森 is a forest unless it is used as a name. */
const AFTER_NAME = /さん|様|さま|君|くん|氏|先生|[部課社]長|です|と申|でござ|という[人者方]/y;
const ACTS = /[はが][^、]{1,20}[をに]|です$|と[言い]/y;
const TOPIC_FOLLOWS = /[^、をがにの]{1,8}は/y;
const STAYS = /[^、]{0,4}(?:待|会|働|何を|降り|乗り換|食|泳|遊|買)/y;
const ONGOING = /い(?:る|た(?!だ)|ま[すしせ]|な[いか])|おり/y;
const BEFORE_NAME = /(?<=(?:同僚|部下|上司|担当|友人|友達|[部課社]長?)の)/y;
const GRAMMAR_WORDS = new PrefixIndex(new Set([...PARTICLES.keys(), ...AFFIXES.keys(), ...'おご御']));
const QUOTES = new Map([
  ['「', '」'],
  ['『', '』'],
  ['“', '”'],
  ['"', '"'],
  ['(', ')'],
]);

function disagreement(sentence: TokenisedText, start: number, end: number, category: Category): number {
  const placed = sentence.at(start);
  const short = end - start <= 2 && !/[^ぁ-ん]/.test(sentence.text.slice(start, end));
  if (!placed || placed.end > end) return short ? 6 : 1;
  if (placed.end < end) return short && category !== 'particle' ? 5 : 1;
  const { pos, pos_detail_1: kind, pos_detail_2: subkind }: Token = placed.token;
  if (EXPECTED.get(category)?.test(pos + kind + subkind)) return 0;
  return short && category !== 'particle' && (pos === '助詞' || pos === '助動詞' || pos === '動詞') ? 12 : 3;
}

/** Words that are not themselves before this text: 何と言う, 誰かと尋ねる, 頼みごとを. */
const UNLESS = new Map([
  ...['何と', 'なんと'].map((word) => [word, /言|い[うっいえ]|申|読|書|答|呼|おっしゃ/y] as const),
  ...['誰か', '何か', 'どこか'].map(
    (word) => [word, /と(?:尋|たず|聞|思)|(?<=が(?:誰|何|どこ)か)(?:知|分か|わか|教え)/y] as const,
  ),
  // 発表を最後にする sets an order.
  ...['最後に', '最初に'].map((word) => [word, /し(?:ま|て[くもい]|よう)|する[。かねよ]?$/y] as const),
  // 長くても1時間 sets a limit; anywhere else it concedes.
  ...['長くても', '多くても', '短くても', '少なくても'].map(
    (word) => [word, /(?!、?[\d一二三四五六七八九十百千数半])/y] as const,
  ),
  ['ごと', /[をがはも]/y],
  ['だって', /知|聞|言|思|分か|わか/y],
  ...['いつ', '何時'].map((word) => [word, /でも/y] as const),
  ['誰', /かい[るまなたら]/y],
  ...['なんで', '何で'].map((word) => [word, /す|しょ|した/y] as const),
  // 私を入れて4人 counts; anything else is put in.
  ...['を入れて', 'を入れると', 'も入れて'].map(
    (word) => [word, /(?!、?(?:全部で|合計で?)?[\d二三四五六七八九十何]+[人名])/y] as const,
  ),
]);

function isLookalike(text: string, start: number, spelling: string): boolean {
  const pattern = UNLESS.get(spelling);
  return pattern !== undefined && matchAt(pattern, text, start + spelling.length) !== null;
}

function lexicalUnit(
  sentence: TokenisedText,
  start: number,
  end: number,
  entries: readonly Entry[],
  isAdverbToo: boolean,
): Unit | undefined {
  const [entry] = entries;
  const category = entry && CATEGORIES.get(entry.pos);
  if (!entry || !category || has(entry, 'hidden')) return undefined;
  const word = sentence.text.slice(start, end);
  const unit = { category, start, end, word, entries, cost: UNIT_COST + disagreement(sentence, start, end, category) };
  // 僕のうち is a home, since one person is no group to choose from.
  if (
    word === 'のうち' &&
    /(?:私|僕|俺|君|彼|彼女|さん|友達)$/.test(sentence.text.slice(Math.max(0, start - 2), start))
  )
    return undefined;
  // 優勝を目指している: before いる, it is the verb itself.
  if (category === 'postposition' && /^を.+て$/.test(word) && matchAt(ONGOING, sentence.text, end)) return undefined;
  if (category === 'determiner') {
    // A quantifier without の is the pronoun or adverb of the same spelling, unless it is a prefix.
    const prefix =
      sentence.at(start)?.token.pos === '接頭詞' && !/^毎[日週月年朝晩]/.test(sentence.text.slice(start, start + 2));
    // 他に質問は: before a noun, 他に is "other".
    if (/^(?:他|ほか)にも?$/.test(word))
      return sentence.at(end)?.token.pos === '名詞' || /[おご]/.test(sentence.text.charAt(end))
        ? { ...unit, cost: UNIT_COST - 1 }
        : undefined;
    return prefix || /[のなるうたがじ]$/.test(word) ? unit : undefined;
  }
  // 翌朝に: an adverb of time needs no particle.
  if (
    category === 'adverb' &&
    has(entry, 'when') &&
    matchAt(IDLE_PARTICLE, sentence.text, end) &&
    /[^ぁ-ん]$/.test(word)
  )
    return { ...unit, end: end + 1, cost: unit.cost + 9 };
  // できれば, 残念ながら: a listed adverb wins over the clause of the same spelling, unless that has an argument.
  if (
    category === 'adverb' &&
    word.length > 2 &&
    !/(?:[がを]|(?<!んな)に)$/.test(sentence.text.slice(Math.max(0, start - 3), start))
  )
    return { ...unit, cost: Math.min(unit.cost, UNIT_COST + (sentence.isBoundary(start) ? 0 : 3)) };
  // マイクは本を読む: one who acts is Mike, and no microphone.
  if (
    category === 'name' &&
    has(entry, 'person') &&
    word.length > 1 &&
    matchAt(ACTS, sentence.text, end) &&
    /^[ァ-ヺー]+$/.test(word)
  )
    return { ...unit, cost: UNIT_COST - 0.5 };
  if (category === 'name' && word.length === 1) {
    const isName = matchAt(AFTER_NAME, sentence.text, end) ?? matchAt(BEFORE_NAME, sentence.text, start);
    return { ...unit, cost: isName ? UNIT_COST - 1 : unit.cost + 4 };
  }
  // ただ鈴木は…: before a topic it is "however".
  if (category === 'connective' && word === 'ただ' && matchAt(TOPIC_FOLLOWS, sentence.text, end))
    return { ...unit, cost: UNIT_COST - 1 };
  // また来ます: without a comma, a word that is an adverb too is one.
  if (category === 'connective' && sentence.text[end] !== '、' && isAdverbToo) return { ...unit, cost: unit.cost + 4 };
  if (category === 'connective' && word === 'そうして' && sentence.text[end] !== '、')
    return { ...unit, cost: unit.cost + 15 };
  if (category === 'connective' && word === 'そこで' && matchAt(STAYS, sentence.text, end)) return undefined;
  // それに同意する
  const next = sentence.at(end)?.token;
  if (word === 'それに' && (next?.pos === '動詞' || next?.pos_detail_1 === 'サ変接続')) return undefined;
  if (category === 'connective' && start > 0 && /^そ[これ][でに]$/.test(word)) return { ...unit, cost: unit.cost + 12 };
  if (word === '月' && category === 'noun')
    return {
      ...unit,
      entries: entries.filter(
        (sense) => has(sense, 'time') === (matchAt(MONTH_CONTEXT, sentence.text, start) !== null),
      ),
    };
  if (category === 'pronoun') return { ...unit, cost: unit.cost - 1.5 };
  if (category === 'noun' && has(entry, 'suffix')) return { ...unit, category: 'affix', cost: unit.cost + 1 };
  if (category !== 'formula') return unit;
  const tail = matchAt(FORMULA_TAIL, sentence.text, end);
  if (tail) return { ...unit, end: end + tail[0].length, cost: UNIT_COST - 3 };
  return {
    ...unit,
    cost: unit.cost + (sentence.at(start)?.token.pos === '感動詞' || /(?:が|けど)$/.test(word) ? 0 : 25),
  };
}

/** Words of the lexicon that do not inflect, particles and affixes. */
export function wordUnits(sentence: TokenisedText, start: number, lexicon: Lexicon): Unit[] {
  const { text } = sentence;
  const units: Unit[] = [];
  const spellings = lexicon.spellingsAt(text, start);
  for (const spelling of GRAMMAR_WORDS.at(text, start)) if (!spellings.includes(spelling)) spellings.push(spelling);
  for (const spelling of spellings.sort((a, b) => a.length - b.length)) {
    const end = start + spelling.length;
    const entries = lexicon.lookup(spelling);
    entries.forEach(({ pos }, index) => {
      if (entries.findIndex((other) => other.pos === pos) !== index) return;
      const unit = lexicalUnit(
        sentence,
        start,
        end,
        lexicon.lookup(spelling, pos),
        entries.some((entry) => entry.pos === 'adv'),
      );
      if (unit?.category === 'adverb' && /[にでは]$/.test(spelling))
        unit.alsoPostposition = lexicon.lookup(spelling.slice(0, -1), 'postp').length > 0;
      if (unit?.category === 'determiner')
        unit.alsoPostposition = lexicon.lookup(`の${spelling.slice(0, -1)}`, 'postp').length > 0;
      if (unit && !isLookalike(text, start, spelling)) units.push(unit);
    });
    const plain = (category: Category, word: string): Unit => ({
      category,
      start,
      end,
      word,
      entries: [],
      cost: UNIT_COST - 1 + disagreement(sentence, start, end, category),
    });
    const particle = PARTICLES.get(spelling);
    if (particle && !isLookalike(text, start, spelling))
      units.push(Object.assign(plain('particle', spelling), { particle }));
    const affix = AFFIXES.get(spelling);
    if (affix)
      units.push({
        ...plain('affix', affix),
        ...(affix.length === 1 &&
          affix !== '分' &&
          !(/[式風]/.test(affix) && /[ァ-ヺー国本]/.test(text.charAt(start - 1))) && { cost: UNIT_COST + 2 }),
      });
    if (/^[おご御]$/.test(spelling)) units.push(plain('prefix', spelling));
  }
  return units;
}

function closingQuote(text: string, start: number): number {
  const open = text.charAt(start);
  const close = QUOTES.get(open);
  let depth = 1;
  for (let position = start + 1; close && position < text.length; position++) {
    if (text[position] === close && --depth === 0) return position;
    if (text[position] === open) depth++;
  }
  return -1;
}

/** What is read from the text itself: times, counts, Latin text, quotations and punctuation. */
export function patternUnits(spot: Spot): Unit[] {
  const { text, start, lexicon } = spot;
  const unit = unitsFrom(text, start);
  if (text[start] === '、') return [unit('comma', start + 1, 0)];
  if (/[\s?!]/.test(text.charAt(start))) return [unit('space', start + 1, 0)];
  const literals = literalUnits(spot);
  // A bullet or a face costs nothing, and has no other reading.
  if (literals[0]?.cost === 0) return literals;
  const close = closingQuote(text, start);
  if (close > 0)
    return [
      unit(text[start] === '(' ? 'parenthesis' : 'quotation', close + 1, 0, { word: text.slice(start + 1, close) }),
    ];
  const units = timeUnits(text, start, lexicon);
  units.push(...countUnits(text, start, lexicon, units.length > 0));
  // ねー, はい~: a drawn-out vowel says nothing.
  const drawl = matchAt(DRAWL, text, start);
  if (drawl) units.push(unit('space', start + drawl[0].length, 2));
  units.push(...literals);
  return units;
}
