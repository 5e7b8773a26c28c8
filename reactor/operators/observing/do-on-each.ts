import type { CoreSubscriber } from '../../core/protocol.ts';
import { Signal } from '../../core/signal.ts';
import type { Observer } from './peek.ts';

/** An observer that reports values and endings as signals. For a Mono, a value is followed at once by completion. */
export function signalObserver<T>(
  downstream: CoreSubscriber<T>,
  action: (signal: Signal<T>) => void,
  kind: 'Flux' | 'Mono',
): Observer<T> {
  const context = downstream.currentContext();
  let completed = false;
  const complete = (): void => {
    if (completed) return;
    completed = true;
    action(Signal.complete(context));
  };
  return {
    strict: true,
    next(value) {
      action(Signal.next(value, context));
      if (kind === 'Mono') complete();
    },
    error: (error) => action(Signal.error(error, context)),
    complete,
  };
}
