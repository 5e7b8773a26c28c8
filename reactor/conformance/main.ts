import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { readLines, recordingFiles, type Case, type Question } from './case.ts';
import { DIFFERENCES, isListedDifference, mayBreakTheRules } from './differences.ts';
import { generate } from './generator/generate.ts';
import { JvmError } from './jvm.ts';
import { describeMismatch, replay } from './observe.ts';
import { record } from './record.ts';

interface Options {
  record?: boolean;
  seed?: number;
  ask?: string;
  only: string;
  show: number;
}

function wholeNumber(text: string): number {
  if (/^\d{1,9}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number of at most nine digits.');
}

function recordNew({ seed = Math.floor(Math.random() * 1e9), ask, only }: Options): Case[] {
  const questions = ask
    ? readLines<Question>(ask)
    : generate(seed, { perOperator: 8, chains: 1000, fused: 1000 }).filter((question) => !mayBreakTheRules(question));
  console.log(`Recording ${ask ?? `seed ${seed}`} on Reactor 3.8.6…`);
  const cases = record(questions.filter((question) => mentions(question, only)));
  const file = `.fluxlings/recordings/${ask ? 'answers' : `seed-${seed}`}.jsonl`;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, cases.map((recorded) => `${JSON.stringify(recorded)}\n`).join(''));
  console.log(`Saved as ${file}`);
  return cases;
}

function mentions({ id, pipeline }: Question, text: string): boolean {
  return id.includes(text) || pipeline.includes(text);
}

async function compare(files: string[], options: Options): Promise<void> {
  const recording = options.record || options.ask !== undefined || options.seed !== undefined;
  const all = recording ? recordNew(options) : (files.length ? files : recordingFiles()).flatMap(readLines<Case>);
  const cases = all.filter((recorded) => mentions(recorded, options.only));
  if (cases.length === 0) program.error('No case to replay. Check the files, and the text given to --only.');
  const mismatches = await replay(cases);
  const kept = !recording && files.length === 0;
  const unexplained = mismatches.filter(({ recorded }) => !(kept && isListedDifference(recorded)));
  for (const mismatch of unexplained.slice(0, options.show)) console.log(describeMismatch(mismatch));
  if (kept) for (const { ids, reason } of DIFFERENCES) console.log(`${ids.length} cases differ on purpose. ${reason}`);

  for (const group of [...new Set(cases.map(groupOf)), undefined]) {
    const within = (recorded: Case): boolean => group === undefined || groupOf(recorded) === group;
    const total = cases.filter(within).length;
    const wrong = mismatches.filter(({ recorded }) => within(recorded));
    const share = (missed: number): string => `${total - missed} (${((100 * (total - missed)) / total).toFixed(2)}%)`;
    const signals = share(wrong.filter(({ part }) => part === 'signals').length);
    console.log(`${group ?? 'all'}: ${total} cases, ${signals} match in signals, ${share(wrong.length)} in demand too`);
  }
  process.exitCode = unexplained.length === 0 ? 0 : 1;
}

function groupOf({ id }: Case): string {
  return id.split('-')[0];
}

const program: Command = new Command('npm run conformance --')
  .description('Replays recordings of Reactor 3.8.6 on this library, and compares signals and demand.')
  .argument('[files...]', 'recordings to replay, instead of those kept with the project')
  .option('--record', 'first record new random pipelines on the JVM (needs a JDK and Maven)')
  .option('--seed <number>', 'the seed to record; a new one by default', wholeNumber)
  .option('--ask <file>', 'record your own pipelines: JSON lines with id, plan and pipeline')
  .option('--only <text>', 'only the cases whose id or pipeline contains this', '')
  .option('--show <number>', 'how many mismatches to print', wholeNumber, 5)
  .action(compare);

await program.parseAsync().catch((error: NodeJS.ErrnoException) => {
  const expected = error instanceof JvmError || error instanceof SyntaxError || error.code === 'ENOENT';
  if (!expected) throw error;
  program.error(error instanceof SyntaxError ? `Each line must be one JSON object: ${error.message}` : error.message, {
    exitCode: 2,
  });
});
