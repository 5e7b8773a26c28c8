import type { Exercise } from '../catalogue/catalogue.ts';
import type { Result, Snapshot } from '../checking/trials.ts';
import type { TypeProblem } from '../checking/type-checker.ts';
import { endsTrial, type Failure, type Frame } from '../engine/verdict.ts';
import { lineOf } from '../text/declarations.ts';
import { counted } from '../text/words.ts';
import { markdownView } from './markdown.ts';
import { clip, MARKS, paint, paragraphs, printable, wrap } from './text.ts';
import { timelineView } from './timeline-view.ts';

const MESSAGE_LINES = 12;
const OUTPUT_LINES = 12;
const TYPE_PROBLEMS = 3;
const INDENT = '  ';

/** The `file:line` of an exercise, which terminals make a link of. It is never wrapped, as that would break the link. */
export function locationOf(exercise: Exercise, snapshot: Snapshot | undefined, file: string): string {
  return `${file}:${(snapshot && 'answers' in snapshot && lineOf(snapshot.answers, exercise.name)) || 1}`;
}

/** Draws the first failure of `result`, whose answers are in `file`, with the explanation of its mistake if it has one. */
export function failureView(result: Result, file: string, width: number, explanation?: string): string[] {
  const { failures, testsPassed } = result.verdict;
  const [failure] = failures;
  const source = 'answers' in result.snapshot ? result.snapshot.answers : '';
  const inner = width - INDENT.length;
  const total = failures.length + testsPassed;
  const tally = total > 1 && !failures.some(endsTrial) ? paint.dim(` (${testsPassed} of ${total} tests pass)`) : '';
  const heading = failure.test === undefined ? 'The file could not be run' : printable(failure.test);
  const body = paragraphs(
    messageView(failure, inner),
    failure.report ? timelineView(failure.report, inner) : [],
    explanationView(explanation, inner),
    (failure.frames ?? []).flatMap((frame, index) => frameView(frame, file, index === 0 ? source : '', inner)),
    outputView(failure.output ?? [], inner),
  );
  return [...wrap(paint.bold(heading) + tally, width, `${MARKS.failed} `), ...indented(body)];
}

export function explanationView(explanation: string | undefined, width: number): string[] {
  if (!explanation) return [];
  const lines = [paint.bold('A likely cause'), ...markdownView(explanation, width - 2)];
  return lines.map((line) => `${paint.yellow('▌')} ${line}`);
}

export function typeProblemsView(problems: readonly TypeProblem[], file: string, width: number): string[] {
  if (problems.length === 0) return [];
  const shown = problems
    .slice(0, TYPE_PROBLEMS)
    .flatMap(({ line, message }) => [
      INDENT + paint.underline(`${file}:${line}`),
      ...wrap(clip(printable(message), 300), width, INDENT),
    ]);
  return [`${paint.yellow('!')} ${paint.bold(counted(problems.length, 'type error'))}`, ...shown];
}

export function hintsView(exercise: Exercise, hints: readonly string[], width: number): string[] {
  const heading = (index: number): string => paint.bold(paint.blue(`Hint ${index + 1} of ${exercise.hints.length}`));
  return paragraphs(
    ...hints.map((hint, index) => [heading(index), ...indented(markdownView(hint, width - INDENT.length))]),
  );
}

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => line && INDENT + line);
}

function messageView({ message, comparison }: Failure, width: number): string[] {
  const lines = wrap(printable(message), width);
  const shown = lines.length > MESSAGE_LINES ? [...lines.slice(0, MESSAGE_LINES), '…'] : lines;
  if (!comparison) return shown;
  const side = (label: string, value: string): string[] => wrap(clip(printable(value), width * 3), width, label);
  return [
    ...shown,
    ...side(paint.green('expected '), comparison.expected),
    ...side(paint.red('actual   '), comparison.actual),
  ];
}

function frameView({ line, functionName }: Frame, file: string, source: string, width: number): string[] {
  const place = `${file}:${line}`;
  const named = functionName && `at ${place} in ${functionName}`.length <= width ? ` in ${functionName}` : '';
  const code = source.split('\n')[line - 1]?.trim();
  const at = `${paint.dim('at')} ${paint.underline(place)}${paint.dim(named)}`;
  return code ? [at, paint.dim(clip(`${line} │ ${printable(code)}`, width))] : [at];
}

function outputView(output: readonly string[], width: number): string[] {
  if (output.length === 0) return [];
  const shown = output.length > OUTPUT_LINES ? [...output.slice(0, OUTPUT_LINES), '…'] : output;
  return [paint.dim('It printed:'), ...shown.map((line) => `${paint.dim('│')} ${clip(printable(line), width - 2)}`)];
}
