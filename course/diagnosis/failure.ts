// Turns whatever was thrown into plain data that speaks only of the learner's own code.
import { formatValue } from '../../reactor/core/format.ts';
import type { VerificationReport } from '../../reactor/testing/report.ts';
import type { Failure, Frame } from '../engine/verdict.ts';
import { CompileError } from '../text/compile.ts';
import { ABBREVIATED, rewordEquality, rewordVerification } from './wording.ts';

/** What the file of answers is called in stack traces. */
export const ANSWERS_FILE = 'fluxlings-lesson/exercise.ts';

const MAX_FRAMES = 5;
const MAX_TEXT = 2000;

type Details = Pick<Failure, 'message' | 'frames' | 'report' | 'comparison'>;
type Assertion = Error & { report?: VerificationReport; expected?: unknown; actual?: unknown; showDiff?: boolean };

/** What there is to tell a learner about `thrown`. */
export function describeError(thrown: unknown): Details {
  if (thrown instanceof CompileError) {
    return { message: `Syntax error: ${thrown.message}`, frames: thrown.line ? [{ line: thrown.line }] : [] };
  }
  if (!(thrown instanceof Error)) return { message: tidy(`Threw ${formatValue(thrown)}, which is not an Error.`) };
  const error: Assertion = thrown;
  const plain = error.name === 'AssertionError' || error.name === 'NotStartedError';
  // StepVerifier wraps an `expect` that fails in one of its steps, and only the original has the values.
  const compared = withCauses(error).find((link) => link.showDiff);
  let message = plain ? error.message : formatValue(error);
  if (compared) message = message.replace(compared.message, rewordEquality);
  if (error.report) message = rewordVerification(message, error.report);
  return {
    message: tidy(message),
    frames: learnerFrames(error),
    report: error.report,
    comparison: compared && comparisonOf(compared),
  };
}

/** The frames in the learner's file, from the deepest cause that has any. */
export function learnerFrames(error: Error): Frame[] {
  return (
    withCauses(error)
      .map((link) => framesIn(link.stack ?? ''))
      .findLast((frames) => frames.length > 0) ?? []
  );
}

function withCauses(error: Error): Assertion[] {
  const chain = new Set([error]);
  for (const link of chain) if (link.cause instanceof Error) chain.add(link.cause);
  return [...chain];
}

function framesIn(stack: string): Frame[] {
  const frames = new Map<number, Frame>();
  for (const text of stack.split('\n')) {
    const [before = '', position] = text.split(`${ANSWERS_FILE}:`);
    const line = Number.parseInt(position ?? '');
    if (!line || frames.has(line)) continue;
    // V8 writes `at Object.name (file:1:2)`, Firefox and Safari `name@file:1:2`.
    const name = /([\w$]+)(?: \(|@)$/.exec(before)?.[1];
    frames.set(line, name && name !== 'eval' ? { line, functionName: name } : { line });
  }
  return [...frames.values()].slice(0, MAX_FRAMES);
}

function comparisonOf({ message, expected, actual }: Assertion): Details['comparison'] {
  if (!ABBREVIATED.test(message)) return undefined;
  return { expected: tidy(formatValue(expected)), actual: tidy(formatValue(actual)) };
}

/** Undoes the names that compiling gave to imports, drops colour codes, and keeps the text to a readable size. */
function tidy(text: string): string {
  const short = text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text;
  return (
    short
      .replace(/\b_(?:fluxlings|testing|util|node|rxjs|exercisets)\d*\./g, '')
      .replace(/\.call\(\.\.\.\)/g, '(...)')
      // eslint-disable-next-line no-control-regex
      .replace(/\x1b\[[\d;]*m/g, '')
      .trimEnd()
  );
}
