import type { Publisher } from '../../reactor/index.ts';
import { structurallyEqual } from '../../reactor/testing/equality.ts';
import type { Printer } from '../../reactor/testing/script/printer.ts';
import { Mismatch, type Arrival, type Expectation } from '../../reactor/testing/script/step.ts';
import { Verifier } from '../../reactor/testing/verifier.ts';
import { now } from '../sleep.ts';
import { scriptLasting } from './virtual-time.ts';

/** The clock runs this many milliseconds beyond the expected end, so that a late signal shows as late, not missing. */
const OVERTIME = 60_000;

type TimedSignal = Pick<Arrival, 'kind' | 'value'> & { readonly millis: number };

/**
 * The counterpart of `timeline`. Verifies in virtual time that each value comes that many milliseconds after
 * subscription, and that the sequence fails with an `Error` in the list, or completes with the last value or at
 * `completeAt`.
 */
export async function verifyTimeline<T>(
  build: () => Publisher<T>,
  events: readonly (readonly [number, T | Error])[],
  completeAt: number = 0,
): Promise<void> {
  const end = Math.max(completeAt, ...events.map(([millis]) => millis));
  const signals = events.map(([millis, value]): TimedSignal => ({
    millis,
    value,
    kind: value instanceof Error ? 'error' : 'next',
  }));
  if (signals.at(-1)?.kind !== 'error') signals.push({ millis: end, kind: 'complete', value: undefined });

  let start = 0;
  const script = scriptLasting(2 * end + OVERTIME, () => {
    start = now();
    return build();
  });
  const steps = signals.map((signal) => expectOnTime(signal, script.print, () => now() - start));
  await new Verifier(script.endedWith(...steps)).verify();
}

function expectOnTime(expected: TimedSignal, print: Printer, elapsed: () => number): Expectation {
  const [signal, due] = [print.signal(expected), formatTime(expected.millis)];
  return {
    kind: 'expectation',
    takes: expected.kind === 'next' ? 1 : 0,
    name: () => `${signal} at ${due}`,
    check(arrival) {
      const same = arrival.kind === expected.kind && structurallyEqual(arrival.value, expected.value);
      if (same && elapsed() === expected.millis) return 'met';
      const came = formatTime(elapsed());
      if (same) throw new Mismatch(`${signal} came at ${came} instead of ${due}.`, 'plain');
      const advice = arrival.kind === expected.kind ? print.hiddenDifference(expected.value, arrival.value) : undefined;
      throw new Mismatch(`Expected ${signal} at ${due}, but got ${print.signal(arrival)} at ${came}.`, 'plain', advice);
    },
  };
}

function formatTime(millis: number): string {
  return millis < 1000 ? `${millis} ms` : `${millis / 1000} s`;
}
