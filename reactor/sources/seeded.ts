import { checkElement } from '../core/checks.ts';
import { operatorError } from '../core/mishaps.ts';
import type { CoreSubscriber } from '../core/protocol.ts';
import type { Source } from '../core/source.ts';
import { failAtOnce } from '../core/subscriptions.ts';

/** Gives each subscription's operator a fresh seed. If `supplier` fails, `upstream` is never subscribed to. */
export function seeded<T, S, R>(
  upstream: Source<T>,
  supplier: () => S,
  operator: string,
  attach: (downstream: CoreSubscriber<R>, seed: S) => CoreSubscriber<T>,
): Source<R> {
  return {
    subscribe(downstream) {
      let seed: S;
      try {
        seed = checkElement(supplier(), operator, 'Return the starting value from the supplier.');
      } catch (thrown) {
        return failAtOnce(downstream, operatorError(thrown));
      }
      upstream.subscribe(attach(downstream, seed));
    },
  };
}
