import { Context } from '../core/context.ts';
import { CancellationError } from '../core/errors.ts';
import type { Source } from '../core/source.ts';
import { LambdaSubscriber } from '../subscribers/lambda.ts';

/** Subscribes to a source of at most one value, and promises it. Aborting `signal` cancels and rejects. */
export function toFuture<T>(source: Source<T>, signal?: AbortSignal): Promise<T | undefined> {
  let abort = (): void => {};
  const future = new Promise<T | undefined>((resolve, reject) => {
    const subscriber = new LambdaSubscriber<T>(resolve, reject, () => resolve(undefined), Context.empty());
    abort = () => {
      subscriber.dispose();
      reject(new CancellationError('toFuture: cancelled by its AbortSignal', { cause: signal?.reason }));
    };
    if (signal?.aborted) return abort();
    signal?.addEventListener('abort', abort);
    source.subscribe(subscriber);
  });
  return signal ? future.finally(() => signal.removeEventListener('abort', abort)) : future;
}
