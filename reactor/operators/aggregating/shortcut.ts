import type { CoreSubscriber } from '../../core/protocol.ts';
import { Lifted, Pending, type Source } from '../../core/source.ts';

/**
 * Puts an aggregate below a source. If the source's only value can be had without subscribing, so can the
 * aggregate's: `answer` works it out from that value, or from `undefined` for none.
 */
export function withShortcut<T, R>(
  source: Source<T>,
  attach: (downstream: CoreSubscriber<R>) => CoreSubscriber<T>,
  answer: (value: T | undefined) => R | undefined,
): Source<R> {
  const lifted = new Lifted(source, attach);
  if (!source.call) return lifted;
  return {
    subscribe: (downstream) => lifted.subscribe(downstream),
    call() {
      const value = source.call?.();
      return value instanceof Pending ? new Pending(new Lifted(value.source, attach)) : answer(value);
    },
  };
}
