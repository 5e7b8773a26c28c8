import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Case, Observation, Question } from './case.ts';
import { JAVA_IMPORTS, withCompiled } from './jvm.ts';

/** A Java method cannot be longer than 64 KB. */
const CASES_PER_CLASS = 100;

/** Asks Reactor on the JVM. A pipeline that throws there, instead of signalling, is left out. */
export function record(questions: readonly Question[]): Case[] {
  const classes: Record<string, string> = {};
  for (let start = 0; start < questions.length; start += CASES_PER_CLASS) {
    const runs = questions
      .slice(start, start + CASES_PER_CLASS)
      .map(
        ({ plan, pipeline }, index) => `run(${start + index}, "${plan}", () -> ${pipeline.replaceAll('=>', '->')});`,
      );
    classes[`Cases${start}`] =
      `${JAVA_IMPORTS} class Cases${start} extends Harness { static void all() {\n${runs.join('\n')}\n} }`;
  }
  const calls = Object.keys(classes).map((name) => `${name}.all();`);
  classes.Main = `class Main { public static void main(String[] args) { ${calls.join(' ')} System.exit(0); } }`;
  classes.Harness = readFileSync(join(import.meta.dirname, 'Harness.java'), 'utf8');

  const lines = withCompiled(classes, (java) => java('Main')).split('\n');
  return lines
    .filter((line) => line.startsWith('{"index"'))
    .map((line) => {
      const { index, signals, demand } = JSON.parse(line) as Observation & { index: number };
      const { id, plan, pipeline } = questions[index];
      return { id, plan, pipeline, signals, demand };
    });
}
