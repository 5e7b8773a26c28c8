import type { ContextView } from '../core/context.ts';
import { toError } from '../core/exceptions.ts';
import { operatorError } from '../core/mishaps.ts';
import type { Publisher } from '../core/protocol.ts';
import { sourceOf } from '../core/source-of.ts';
import type { Source } from '../core/source.ts';
import { failAtOnce } from '../core/subscriptions.ts';
import { failing } from './constant.ts';

/** Asks `supplier` for a publisher at each subscription. What it throws becomes that subscription's error. */
export function defer<T>(supplier: (context: ContextView) => Publisher<T>, operator: string): Source<T> {
  return {
    subscribe(downstream) {
      let source: Source<T>;
      try {
        source = sourceOf(supplier(downstream.currentContext()), operator);
      } catch (thrown) {
        return failAtOnce(downstream, operatorError(thrown));
      }
      source.subscribe(downstream);
    },
  };
}

/** Fails with a given error, or with one that is made for each subscription. */
export function failWith(error: Error | (() => Error)): Source<never> {
  if (typeof error !== 'function') return failing(toError(error));
  return defer(() => {
    throw error();
  }, 'error');
}

/** Fails on the first request. */
export function failOnRequest(error: Error): Source<never> {
  return {
    subscribe(downstream) {
      let over = false;
      downstream.onSubscribe({
        request() {
          if (over) return;
          over = true;
          downstream.onError(toError(error));
        },
        cancel: () => void (over = true),
      });
    },
  };
}
