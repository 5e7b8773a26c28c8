import { CancellationError } from '../../core/errors.ts';
import { below } from '../../core/labels.ts';
import type { Disposable } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';

/** A source whose subscribers share one upstream subscription, which starts only on `connect`. */
export interface Connectable<T> extends Source<T> {
  /** Hands over the means to disconnect, and then subscribes upstream unless that has been done. */
  connect(onConnection: (connection: Disposable) => void): void;
}

/** What subscribers get when their connection is disposed. */
export function disconnected(): Error {
  return new CancellationError('Disconnected');
}

/** Connects once, when the subscriber numbered `count` arrives. */
export function autoConnect<T>(
  source: Connectable<T>,
  count = 1,
  onConnection: (connection: Disposable) => void = () => {},
): Source<T> {
  let missing = count;
  if (missing === 0) source.connect(onConnection);
  return below(source, {
    prefetch: source.prefetch,
    subscribe(downstream) {
      source.subscribe(downstream);
      if (--missing === 0) source.connect(onConnection);
    },
  });
}
