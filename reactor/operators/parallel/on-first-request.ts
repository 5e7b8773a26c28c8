import { Branch } from '../../core/branch.ts';
import type { Source } from '../../core/source.ts';

/** Puts off subscribing to `source` until something is requested. */
export function onFirstRequest<T>(source: Source<T>): Source<T> {
  return {
    subscribe(downstream) {
      let started = false;
      const branch = new Branch<T>(downstream, {
        next: (value) => downstream.onNext(value),
        error: (error) => downstream.onError(error),
        complete: () => downstream.onComplete(),
      });
      downstream.onSubscribe({
        request(count) {
          branch.request(count);
          if (started || branch.cancelled) return;
          started = true;
          source.subscribe(branch);
        },
        cancel: () => branch.cancel(),
      });
    },
  };
}
