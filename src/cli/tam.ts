import { type Command, InvalidArgumentError, Option } from 'commander';
import { DEFAULT_K, type Method, METHODS, MOST_VOTERS } from '../tense/methods.js';
import type { TenseInput } from '../tense/input.js';
import { UserError } from '../user-error.js';

interface ClassifyFlags {
  method: Method;
  k: number;
  tenseModel?: string;
  encoding?: string;
}

interface TrainFlags {
  output: string;
  encoding?: string;
}

/** Only the end of a sentence matters, so the start of an overlong line is not read. */
const LONGEST_LINE = 1000;
const NO_UTTERANCE = /^\s*(?:---)?\s*$/;
const ENCODING_HELP = 'encoding of the input; guessed unless given';

function parseK(text: string): number {
  const k = /^\d+$/.test(text) ? Number(text) : 0;
  if (k < 1 || k > MOST_VOTERS) throw new InvalidArgumentError(`Give a whole number from 1 to ${MOST_VOTERS}.`);
  return k;
}

async function loadReader(): Promise<(japanese: string) => TenseInput> {
  const { loadTokenizer } = await import('../analysis/tokenizer.js');
  const { TokenisedText } = await import('../analysis/words/tokens.js');
  const { loadLexicon } = await import('../lexicon/index.js');
  const tokenizer = await loadTokenizer();
  const lexicon = loadLexicon();
  const classOf = (lemma: string): readonly string[] => lexicon.classPath(lemma);
  return (japanese) => ({
    tokens: new TokenisedText(japanese.slice(-LONGEST_LINE).normalize('NFKC'), tokenizer).tokens,
    classOf,
  });
}

async function classifyFiles(files: string[], { method, k, tenseModel, encoding }: ClassifyFlags): Promise<void> {
  const { readInput } = await import('../io/files.js');
  const { classify, loadTenseModel } = await import('../tense/index.js');
  const model = loadTenseModel(tenseModel);
  const read = await loadReader();
  const answer = (line: string): string =>
    NO_UTTERANCE.test(line) ? line.trim() : classify(model, read(line), method, k);
  for (const file of files.length > 0 ? files : ['-']) {
    const lines = (await readInput(file, encoding)).split('\n');
    if (lines.at(-1) === '') lines.pop();
    process.stdout.write(lines.map((line) => `${answer(line)}\n`).join(''));
  }
}

async function train(file: string, { output, encoding }: TrainFlags): Promise<void> {
  const { resolve } = await import('node:path');
  const { readInput, STANDARD_INPUT, writeFileAtomically } = await import('../io/files.js');
  const { readParallel } = await import('../io/table.js');
  const { encodeTenseModel } = await import('../tense/index.js');
  const { trainTenseModel } = await import('../tense/train.js');
  if (resolve(output) === resolve(file)) throw new UserError(`${output} is the corpus; choose another --output`, 2);
  const name = file === '-' ? STANDARD_INPUT : file;
  const rows = readParallel(await readInput(file, encoding), name).dialogues.flat();
  const pairs = rows.flatMap(({ ja, en }) => (ja && en ? [{ ja, en }] : []));
  if (pairs.length === 0) throw new UserError(`${name}: no row has both Japanese (ja) and English (en)`);
  const model = trainTenseModel(pairs, await loadReader());
  writeFileAtomically(output, encodeTenseModel(model));
  process.stdout.write(`Learned from ${model.examples} of ${pairs.length} pairs and wrote ${output}\n`);
}

export function addTamCommand(program: Command): void {
  const tam = program.command('tam').description('classify tense, aspect and modality, or learn them from a corpus');
  tam
    .command('classify')
    .description('print the English tense category of each Japanese line')
    .argument('[FILE...]', 'files to read instead of standard input')
    .addOption(
      new Option('--method <method>', '1: characters, 2: morphemes and classes, best: a linear model')
        .choices(METHODS)
        .default('best'),
    )
    .option('-k <N>', 'how many neighbours vote in methods 1 and 2', parseK, DEFAULT_K)
    .option('--tense-model <file>', 'a model from "tam train" instead of the shipped one')
    .option('--encoding <name>', ENCODING_HELP)
    .addHelpText('after', "\nExample:\n  echo 'もう予約しました。' | tsuyaku tam classify --method 2 -k 3")
    .action(classifyFiles);
  tam
    .command('train')
    .description('learn a model from a parallel corpus')
    .argument('<PARALLEL.tsv>', 'a TSV or CSV file whose header names the columns ja and en')
    .option('-o, --output <file>', 'where to write the model', 'tense.model')
    .option('--encoding <name>', ENCODING_HELP)
    .addHelpText(
      'after',
      '\nExample:\n  tsuyaku tam train mails.tsv -o mails.model\n' +
        '  tsuyaku translate --to en --tense-model mails.model dialogue.txt',
    )
    .action(train);
}
