import { toError } from '../../core/exceptions.ts';
import { AssertionError, type VerificationReport } from '../report.ts';
import { isAssertionFailure } from '../script/callbacks.ts';
import type { Script } from '../script/script.ts';
import { Mismatch, type Arrival } from '../script/step.ts';

/** A public method, as the boundary between the test's stack frames and ours. */
export type EntryPoint = (...args: never[]) => unknown;

/** Notes who is calling `entry`. The function that it returns makes an error's stack start there. */
export function captureCaller(entry: EntryPoint): <E extends Error>(error: E) => E {
  const site = new Error();
  (Error as { captureStackTrace?(target: object, above: EntryPoint): void }).captureStackTrace?.(site, entry);
  return (error) => {
    error.stack = `${error.name}: ${error.message}\n${site.stack?.replace(/^Error.*\n/, '') ?? ''}`;
    return error;
  };
}

/** Where a script was when something was thrown. */
interface Circumstances {
  readonly script: Script;
  readonly step: number;
  readonly arrival: Arrival | undefined;
  readonly report: VerificationReport;
}

/** Words whatever a step threw as Reactor does. What a task throws, other than an assertion, stays as it is. */
export function toFailure(thrown: unknown, { script, step, arrival, report }: Circumstances): unknown {
  if (thrown instanceof Mismatch) {
    const name = thrown.wording === 'step' ? ` "${script.steps[step]?.name()}"` : '';
    const first = thrown.wording === 'plain' ? thrown.message : `expectation${name} failed (${thrown.message})`;
    const cause = thrown.cause ?? (arrival?.kind === 'error' ? arrival.value : undefined);
    const message = script.titled(thrown.advice ? `${first}\n${thrown.advice}` : first);
    return new AssertionError(message, report, cause === undefined ? undefined : { cause });
  }
  if (isAssertionFailure(thrown)) return new AssertionError(thrown.message, report, { cause: thrown });
  if (!arrival) return thrown;

  const { name, message } = toError(thrown);
  const where = `on signal [${script.print.signal(arrival)}]`;
  const text = `expectation failed (failed running expectation ${where} with [${name}]:\n${message})`;
  return new AssertionError(script.titled(text), report, { cause: thrown });
}

/** The failure for a signal during `expectNoEvent`, or an ending before it. */
export function brokenSilence(arrival: Arrival, script: Script): Mismatch {
  if (arrival.kind === 'complete') return new Mismatch('Unexpected completion during a no-event expectation', 'plain');
  if (arrival.kind !== 'error') return new Mismatch(`expected no event: ${script.print.signal(arrival)}`, 'unnamed');
  return new Mismatch(`Unexpected error during a no-event expectation: ${script.print.value(arrival.value)}`, 'plain');
}
