// The commands for those who write lessons: `npm run author -- --help`.
import { copyFileSync, existsSync } from 'node:fs';
import { Command } from 'commander';
import { JvmError } from '../../reactor/conformance/jvm.ts';
import { loadCatalogue, type Lesson } from '../catalogue/catalogue.ts';
import { CourseError } from '../catalogue/errors.ts';
import { findTarget } from '../catalogue/names.ts';
import { readText } from '../catalogue/read-text.ts';
import { auditLesson } from '../checking/prove-lesson.ts';
import { javaProblems } from './check-java.ts';
import { manualFiles } from './documents.ts';
import { examplesIn, type Example } from './examples.ts';

/** The named lessons, or all of them. The name `docs` stands for the manual, and so for no lesson. */
function lessonsNamed(names: readonly string[]): readonly Lesson[] {
  const catalogue = loadCatalogue();
  const chosen = names.length > 0 ? names : [...catalogue.lessons, ...catalogue.broken].map(({ folder }) => folder);
  return chosen.filter((name) => name !== 'docs').map((name) => findTarget(catalogue, name).lesson);
}

function examplesOf(names: readonly string[]): Example[] {
  const manual = names.length === 0 || names.includes('docs') ? manualFiles() : [];
  return [...lessonsNamed(names).map(({ files }) => files.readme), ...manual].flatMap(examplesIn);
}

function conclude(problems: readonly string[], checked: string): void {
  for (const problem of problems) console.log(`${problem}\n`);
  console.log(`${checked}: ${problems.length === 0 ? 'no problems' : `${problems.length} to put right`}`);
  if (problems.length > 0) process.exitCode = 1;
}

function starters(names: string[], { check }: { check?: boolean }): void {
  const lessons = lessonsNamed(names);
  if (!check && names.length === 0) {
    throw new CourseError('Name the lessons to copy: their exercise.ts replaces the starter that reset restores.');
  }
  if (!check) for (const { files } of lessons) copyFileSync(files.exercise, files.starter);
  const stale = lessons.filter(
    ({ files }) => !existsSync(files.starter) || readText(files.starter) !== readText(files.exercise),
  );
  const advice = ({ folder, number }: Lesson): string =>
    `lessons/${folder}/exercise.ts is not its starter. Reset it, or run: npm run author -- starters ${number}`;
  conclude(stale.map(advice), `Starters of ${lessons.length} lessons`);
}

async function verify(names: string[]): Promise<void> {
  for (const lesson of lessonsNamed(names)) {
    const { problems, warnings } = await auditLesson(lesson);
    conclude([...problems, ...warnings], `${lesson.folder}, ${lesson.exercises.length} exercises`);
  }
}

async function examples(names: string[]): Promise<void> {
  // Only this command needs the TypeScript compiler, which is slow to load.
  const { runProblems, typeProblems } = await import('./check-examples.ts');
  const all = examplesOf(names);
  conclude([...(await runProblems(all)), ...typeProblems(all)], `${all.length} examples`);
}

function java(names: string[]): void {
  const twins = examplesOf(names).filter((example) => example.java);
  conclude(javaProblems(twins), `${twins.length} Java examples`);
}

const program = new Command('npm run author --').description('Checks lessons. With no names, all of them.');
program
  .command('starters [lessons...]')
  .description("copy each lesson's exercise.ts to its starter.txt")
  .option('--check', 'only check that the two are the same')
  .action(starters);
program
  .command('verify [lessons...]')
  .description('check that starters fail, solutions pass and mistakes are rejected')
  .action(verify);
program
  .command('examples [lessons...]')
  .description('type-check and run the examples, and compare their output (`docs` names the manual)')
  .action(examples);
program
  .command('java [lessons...]')
  .description('run the Java examples on Reactor 3.8.6, and compare their output (needs a JDK and Maven)')
  .action(java);

await program.parseAsync().catch((error: unknown) => {
  if (error instanceof CourseError || error instanceof JvmError) program.error(error.message);
  throw error;
});
