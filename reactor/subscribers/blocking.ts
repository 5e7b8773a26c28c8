import { checkDuration } from '../core/checks.ts';
import { Context } from '../core/context.ts';
import { currentThread, resumeAs } from '../core/current-thread.ts';
import type { Duration } from '../core/duration.ts';
import { IllegalStateError, TimeoutError } from '../core/errors.ts';
import type { Disposable } from '../core/protocol.ts';
import type { Source } from '../core/source.ts';
import { currentClock } from '../schedulers/registry.ts';
import { LambdaSubscriber } from './lambda.ts';

/** Subscribes, and promises the first or the last value, or `undefined` if there is none. */
export function block<T>(source: Source<T>, which: 'first' | 'last', timeout?: Duration): Promise<T | undefined> {
  const limit = timeout === undefined ? undefined : checkDuration(timeout, 'block');
  const thread = currentThread();
  if (thread.nonBlocking) {
    const message = `block()/blockFirst()/blockLast() are blocking, which is not supported in thread ${thread.name}`;
    return Promise.reject(new IllegalStateError(message));
  }

  return new Promise((resolve, reject) => {
    let result: T | undefined;
    let timer: Disposable | undefined = undefined;
    const finish = (error?: Error): void => {
      subscriber.dispose();
      timer?.dispose();
      resumeAs(thread, () => (error ? reject(error) : resolve(result)));
    };
    const keep = (value: T): void => {
      result = value;
      if (which === 'first') finish();
    };
    const subscriber = new LambdaSubscriber(keep, finish, finish, Context.empty());
    source.subscribe(subscriber);
    if (limit === undefined || subscriber.isDisposed()) return;

    const message = `Timeout on blocking read for ${limit * 1e6} NANOSECONDS`;
    timer = currentClock().after(limit, () =>
      finish(new IllegalStateError(message, { cause: new TimeoutError(message) })),
    );
  });
}
