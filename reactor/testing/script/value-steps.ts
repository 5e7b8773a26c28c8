import { structurallyEqual } from '../equality.ts';
import { andThen, type Check, type Inspect } from './callbacks.ts';
import type { Printer } from './printer.ts';
import { Mismatch, type Expectation, type Verdict } from './step.ts';

/** A longer sequence is drawn as one step. */
const MOST_DRAWN = 100;

export function nextValue(expected: unknown, print: Printer): Expectation {
  return {
    kind: 'expectation',
    takes: 1,
    name: () => `expectNext(${print.value(expected)})`,
    marks: () => [{ kind: 'next', label: print.value(expected) }],
    check(arrival) {
      if (arrival.kind !== 'next') throw print.wrongSignal(`onNext(${print.value(expected)})`, arrival);
      if (structurallyEqual(expected, arrival.value)) return 'met';
      const message = `expected value: ${print.value(expected)}; actual value: ${print.value(arrival.value)}`;
      throw new Mismatch(message, 'step', print.hiddenDifference(expected, arrival.value));
    },
  };
}

export function nextSequence(values: readonly unknown[], print: Printer): Expectation {
  return {
    kind: 'expectation',
    takes: values.length,
    name: () => 'expectNextSequence',
    marks: () =>
      values.length > MOST_DRAWN
        ? [{ kind: 'step', label: `expectNextSequence(${values.length} values)` }]
        : values.map((value) => ({ kind: 'next', label: print.value(value) })),
    check(arrival, taken) {
      const expected = values[taken];
      if (arrival.kind === 'next' && structurallyEqual(expected, arrival.value)) return progress(taken, values.length);
      const iterable = `iterable: ${print.value(values.length > MOST_DRAWN ? [...values.slice(0, MOST_DRAWN), '…'] : values)}`;
      const wanted = print.value(expected);
      if (arrival.kind !== 'next') {
        throw new Mismatch(`expected next value: ${wanted}; actual signal: ${print.signal(arrival)}; ${iterable}`);
      }
      const message = `expected : onNext(${wanted}); actual: ${print.value(arrival.value)}; ${iterable}`;
      throw new Mismatch(message, 'step', print.hiddenDifference(expected, arrival.value));
    },
  };
}

export function nextCount(count: number, print: Printer): Expectation {
  return {
    kind: 'expectation',
    takes: count,
    name: () => `expectNextCount(${count})`,
    check(arrival, taken) {
      if (arrival.kind === 'next') return progress(taken, count);
      throw new Mismatch(`expected: count = ${count}; actual: counted = ${taken}; signal: ${print.signal(arrival)}`);
    },
  };
}

export function nextMatching<T>(predicate: Check<T>, print: Printer): Expectation {
  return nextInspected<T>('expectNextMatches', print, (value) =>
    andThen(predicate(value), (matches) => {
      if (matches) return;
      const advice = matches === undefined ? 'The predicate returned nothing. To assert, use assertNext.' : undefined;
      throw new Mismatch(`predicate failed on value: ${print.value(value)}`, 'step', advice);
    }),
  );
}

export function nextInspected<T>(name: string, print: Printer, inspect: Inspect<T>): Expectation {
  return {
    kind: 'expectation',
    takes: 1,
    name: () => name,
    check(arrival) {
      if (arrival.kind !== 'next') throw print.wrongSignal('onNext()', arrival);
      return andThen(inspect(arrival.value as T), (): Verdict => 'met');
    },
  };
}

export function consumeWhile<T>(predicate: Check<T>, inspect: Inspect<T> | undefined): Expectation {
  return {
    kind: 'expectation',
    takes: Infinity,
    name: () => 'thenConsumeWhile',
    check({ kind, value }) {
      if (kind !== 'next') return 'declined';
      return andThen(predicate(value as T), (matches) =>
        matches ? andThen(inspect?.(value as T), (): Verdict => 'more') : 'declined',
      ) as Verdict | Promise<Verdict>;
    },
  };
}

function progress(takenBefore: number, wanted: number): Verdict {
  return takenBefore + 1 < wanted ? 'more' : 'met';
}
