// The expectations for how a sequence begins and ends.
import { isInstance, type ClassToken } from '../../core/class-token.ts';
import { TimeoutError } from '../../core/errors.ts';
import { formatValue } from '../../core/format.ts';
import type { Subscription } from '../../core/protocol.ts';
import type { TimelineEvent } from '../report.ts';
import { formatMillis } from '../value-formatters.ts';
import { andThen, isAssertionFailure, type Check, type Inspect } from './callbacks.ts';
import type { Printer } from './printer.ts';
import { Mismatch, type Arrival, type Expectation, type Verdict } from './step.ts';

function single<V>(
  name: string,
  mark: TimelineEvent & Pick<Arrival, 'kind'>,
  expected: string,
  print: Printer,
  inspect?: Inspect<V>,
): Expectation {
  return {
    kind: 'expectation',
    takes: 0,
    name: () => name,
    marks: () => [mark],
    check(arrival) {
      if (arrival.kind !== mark.kind) throw print.wrongSignal(expected, arrival);
      return andThen(inspect?.(arrival.value as V), (): Verdict => 'met');
    },
  };
}

export function subscription(name: string, print: Printer, inspect?: Inspect<Subscription>): Expectation {
  return single(name, { kind: 'subscribe', label: '' }, 'onSubscribe()', print, inspect);
}

export function subscriptionMatching(predicate: Check<Subscription>, print: Printer): Expectation {
  return subscription('expectSubscriptionMatches', print, (upstream) =>
    andThen(predicate(upstream), (matches) => {
      if (!matches) throw new Mismatch('predicate failed on subscription: Subscription');
    }),
  );
}

/** What `expectNoEvent` amounts to as a script's first step. */
export function noSubscription(millis: number, print: Printer): Expectation {
  return {
    kind: 'expectation',
    takes: 0,
    name: () => 'expectNoEvent',
    marks: () => [{ kind: 'silence', label: formatMillis(millis) }],
    check(arrival) {
      const advice = 'The subscription is an event too. Start the script with expectSubscription().';
      throw new Mismatch(`expected no event: ${print.signal(arrival)}`, 'unnamed', advice);
    },
  };
}

export function completion(print: Printer): Expectation {
  return single('expectComplete', { kind: 'complete', label: '' }, 'onComplete()', print);
}

export function anyError(name: string, print: Printer, inspect?: Inspect<Error>): Expectation {
  return single(name, { kind: 'error', label: inspect ? name : 'any error' }, 'onError()', print, inspect);
}

export function errorOfType(type: ClassToken, print: Printer): Expectation {
  return single('expectError(Class)', { kind: 'error', label: type.name }, `onError(${type.name})`, print, (error) => {
    if (isInstance(error, type)) return;
    throw new Mismatch(`expected error of type: ${type.name}; actual type: ${formatValue(error)}`);
  });
}

export function errorWithMessage(message: string, print: Printer): Expectation {
  const label = `"${message}"`;
  return single<Error>('expectErrorMessage', { kind: 'error', label }, `onError(${label})`, print, (error) => {
    if (error.message === message) return;
    throw new Mismatch(`expected error message: ${label}; actual message: ${error.message}`);
  });
}

export function errorMatching(predicate: Check<Error>, print: Printer): Expectation {
  return anyError('expectErrorMatches', print, (error) =>
    andThen(predicate(error), (matches) => {
      if (!matches) throw new Mismatch(`predicate failed on exception: ${formatValue(error)}`);
    }),
  );
}

export function errorSatisfying(name: string, inspect: Inspect<Error>, print: Printer): Expectation {
  return anyError(name, print, (error) => {
    const reword = (thrown: unknown): never => {
      if (!isAssertionFailure(thrown)) throw thrown;
      const message = `assertion failed on exception <${formatValue(error)}>: ${thrown.message}`;
      throw new Mismatch(message, 'step', undefined, { cause: thrown });
    };
    try {
      return andThen(inspect(error), () => undefined)?.catch(reword);
    } catch (thrown) {
      return reword(thrown);
    }
  });
}

export function timeout(millis: number, print: Printer): Expectation {
  const label = `timeout(${formatMillis(millis)})`;
  return {
    kind: 'expectation',
    takes: 0,
    name: () => 'expectTimeout',
    marks: () => [{ kind: 'step', label }],
    check(arrival) {
      if (arrival.kind === 'error' && arrival.value instanceof TimeoutError) return 'met';
      throw print.wrongSignal(label, arrival);
    },
  };
}
