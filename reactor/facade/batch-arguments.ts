// The argument checks that the buffer and window operators share.
import { checkCount, checkFunction } from '../core/checks.ts';
import { Duration } from '../core/duration.ts';
import { IllegalArgumentError } from '../core/errors.ts';
import { describeValue } from '../core/format.ts';
import { sameKey } from '../core/keys.ts';
import type { Publisher } from '../core/protocol.ts';
import { sourceOf } from '../core/source-of.ts';
import { checkBatch, type BatchSupplier } from '../operators/batching/batch.ts';
import type { BatchLimits } from '../operators/batching/buffer-timeout.ts';
import { keyChanges } from '../operators/batching/cut.ts';
import type { SpanTiming } from '../operators/batching/spans.ts';
import { interval } from '../operators/timing/interval.ts';
import { companionsOf, durationOf, schedulerOf, timerOf } from './time-arguments.ts';

/** The supplier that was given, checked at each use, or else one of arrays. */
export function supplierOf<T>(supplier: unknown, operator: string): BatchSupplier<T> {
  if (supplier === undefined) return () => [];
  const supply = checkFunction(supplier as BatchSupplier<T>, operator, 'the supplier');
  return () => checkBatch(supply(), operator);
}

/** Returns a flag argument, or throws if it is not a boolean. */
export function flagOf(flag: unknown, operator: string, argument: string): boolean {
  if (typeof flag === 'boolean') return flag;
  throw new IllegalArgumentError(`${operator}: ${argument} must be true or false, but was ${describeValue(flag)}.`);
}

/** Reads `(maxSize, maxTime, scheduler?, supplier?, fairBackpressure?)`, where each optional one may be left out. */
export function batchLimitsOf(
  operator: string,
  maxSize: number,
  maxTime: Duration,
  options: readonly unknown[],
): { limits: BatchLimits; supplier: unknown; fair: boolean } {
  const given = options.filter((option) => option !== undefined);
  const fair = typeof given.at(-1) === 'boolean' && given.pop() === true;
  const supplier = typeof given.at(-1) === 'function' ? given.pop() : undefined;
  const limits = {
    maxSize: checkCount(maxSize, operator, 'maxSize', 1),
    maxTime: durationOf(maxTime, operator),
    scheduler: schedulerOf(given.at(-1), operator),
  };
  return { limits, supplier, fair };
}

/** The timing of batches that open at each of `openings` and close when a publisher of their own signals. */
export function spansOf<S>(
  openings: Publisher<S>,
  closing: (opening: S) => Publisher<unknown>,
  operator: string,
): SpanTiming<S> {
  return { openings: sourceOf(openings, operator), closingFor: companionsOf(closing, operator) };
}

/** The timing of batches that each last `timespan`, one opening now and another after each `every`. */
export function timedSpansOf(
  timespan: Duration,
  every: Duration,
  scheduler: unknown,
  operator: string,
): SpanTiming<number> {
  const timer = timerOf(timespan, scheduler, operator);
  return {
    openings: interval(Duration.ZERO, durationOf(every, operator), schedulerOf(scheduler, operator)),
    closingFor: () => timer,
  };
}

/** Returns what makes, for each subscription, a predicate that picks the values at which the key changes. */
export function keyChangesOf<T, K>(
  operator: string,
  keySelector: (value: T) => K = (value) => value as unknown as K,
  keyComparator: (previous: K, key: K) => boolean = sameKey,
): () => (value: T) => boolean {
  checkFunction(keySelector, operator, 'the key selector');
  checkFunction(keyComparator, operator, 'the key comparator');
  return () => keyChanges(keySelector, keyComparator);
}
