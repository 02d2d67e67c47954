import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { countUnits } from '../src/analysis/words/count-units.js';
import { timeUnits } from '../src/analysis/words/time-units.js';
import { readSuite } from '../src/cli/workbench/suite-files.js';
import { NEW_DISCOURSE } from '../src/dialogue/discourse.js';
import { Input } from '../src/io/input.js';
import { discourseFor, loadSession } from '../src/io/session-file.js';
import { readParallel } from '../src/io/table.js';
import { Lexicon, LexiconError, loadHierarchy } from '../src/lexicon/index.js';
import { parseLexicon } from '../src/lexicon/parse.js';
import { loadPhrasebook } from '../src/phrasebook/index.js';
import { translateTurn } from '../src/pipeline/translation.js';
import type { Machinery } from '../src/pipeline/utterance.js';
import { printTerm } from '../src/rqlf/print.js';
import { readTerm } from '../src/rqlf/read.js';
import type { Language } from '../src/rqlf/target.js';
import { DEFAULT_DOMAIN, openDomain } from '../src/transfer/domains.js';
import { readRules } from '../src/transfer/rules.js';
import { UserError } from '../src/user-error.js';
import { anyText, japaneseText, mutated, timeText } from './inputs.js';
import * as samples from './samples.js';

/** Inputs for one parser, and a check that throws if it mishandles one. */
export interface Target {
  inputs: fc.Arbitrary<string>;
  check(input: string): void | Promise<void>;
}

export interface Setting {
  machinery: Record<Language, Machinery>;
  /** For the files that a parser wants to read itself. */
  folder: string;
}

const TIME_RANGES = { month: [1, 12], day: [1, 31], weekday: [1, 7], hour: [0, 24], minute: [0, 59], nth: [-1, 53] };
/** JavaScript's traces, and the lexicon's notation. */
const LEAKS = /undefined|NaN|Infinity|\[object|[|{}_]|\w~|\+(?:acc|dat|gen)|[\ufdd0-\ufdef]/g;
const RULE_FAULT = /a rule produced|Prolog raised|expected |inference budget/;

const isTyped = (leak: string, source: string): boolean => source.normalize('NFKC').includes(leak.replace(/^.~/, '~'));

/** A refusal with a message for the user is a fine answer to bad input. */
async function mayRefuse(read: () => unknown): Promise<void> {
  try {
    await read();
  } catch (error) {
    if (!(error instanceof UserError || error instanceof LexiconError)) throw error;
  }
}

function checkTimes(text: string, lexicon: Lexicon): void {
  for (let start = 0; start < text.length; start++) {
    for (const unit of [...timeUnits(text, start, lexicon), ...countUnits(text, start, lexicon, false)]) {
      assert(unit.start === start && unit.end > start && unit.end <= text.length, `${unit.word} leaves the text`);
      for (const { time, count } of unit.parts ?? [unit]) {
        assert(!count || Number.isFinite(count.numeral.value), `${unit.word} has no value`);
        for (const [field, [low, high]] of Object.entries(TIME_RANGES)) {
          const value = time?.[field as keyof typeof TIME_RANGES] ?? low!;
          assert(Number.isInteger(value) && value >= low! && value <= high!, `${unit.word} has ${field} ${value}`);
        }
      }
    }
  }
}

function checkTranslation(source: string, machinery: Machinery): void {
  const { text, status, warnings } = translateTurn(source, '', NEW_DISCOURSE, machinery).translation;
  assert.equal(status === 'complete', warnings.length === 0);
  const leak = text.match(LEAKS)?.find((found) => !isTyped(found, source));
  assert(leak === undefined, `leaked ${leak}, in: ${text}`);
  for (const warning of warnings) assert(!RULE_FAULT.test(warning), warning);
}

async function readDocument(path: string): Promise<void> {
  for await (const pieces of new Input(path, {}).pieces()) {
    for (const piece of pieces) if (piece.kind === 'utterance') assert.match(piece.render('Ja'), /Ja/);
  }
}

export function targets({ machinery: { de, en }, folder }: Setting): Record<string, Target> {
  const saved = (text: string): string => {
    const path = join(folder, 'input');
    writeFileSync(path, text);
    return path;
  };
  const domain = openDomain(DEFAULT_DOMAIN);
  const hierarchy = loadHierarchy();
  const grammar = en.lexicon.entries.filter(({ file }) => file.includes('grammar'));
  return {
    time: { inputs: timeText, check: (text) => checkTimes(text, en.lexicon) },
    suite: { inputs: mutated([samples.SUITE]), check: (text) => mayRefuse(() => readSuite(saved(text))) },
    lexicon: {
      inputs: mutated([samples.LEXICON_LINES.join('\n')]),
      check(lines) {
        const { entries } = parseLexicon({ name: 'input', text: `${samples.LEXICON_HEADER}\n${lines}` }, hierarchy);
        for (const { word, line } of entries) assert(word.trim(), `line ${line} has no word`);
        const lexicon = new Lexicon([entries, grammar]);
        for (const machinery of [de, en])
          translateTurn(samples.LEXICON_SENTENCE, '', NEW_DISCOURSE, { ...machinery, lexicon });
      },
    },
    phrasebook: {
      inputs: mutated(samples.PHRASEBOOK_LINES),
      check: (lines) =>
        mayRefuse(() => {
          const text = `${samples.PHRASEBOOK_HEADER}\n${lines}`;
          const phrasebook = loadPhrasebook({ ...en, phrasebook: undefined }, [
            { ...domain, phrasebook: [{ name: 'input', text }] },
          ]);
          for (const machinery of [de, en])
            assert(
              translateTurn(samples.PHRASEBOOK_SENTENCE, '', NEW_DISCOURSE, { ...machinery, phrasebook }).translation
                .text,
            );
        }),
    },
    session: {
      inputs: mutated([samples.SESSION]),
      check: (text) =>
        mayRefuse(() => {
          const discourse = discourseFor(loadSession(saved(text)), 'de') ?? NEW_DISCOURSE;
          assert(translateTurn('昨日なくしました。財布はどこですか。', 'A', discourse, de).translation.text);
        }),
    },
    prolog: {
      inputs: mutated([samples.RULES]),
      check(text) {
        for (const { head, body } of readRules(text, 'input').rules)
          assert.deepEqual(readTerm(printTerm([head, body])), [head, body]);
      },
    },
    document: {
      inputs: mutated(samples.DOCUMENTS),
      async check(text) {
        await mayRefuse(() => readDocument(saved(text)));
        await mayRefuse(() => readParallel(text, 'input'));
      },
    },
    translation: {
      inputs: fc.oneof({ arbitrary: japaneseText(en.lexicon), weight: 8 }, timeText, anyText),
      check: (text) => [de, en].forEach((machinery) => checkTranslation(text, machinery)),
    },
  };
}
