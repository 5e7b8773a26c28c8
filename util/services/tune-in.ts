import type { Publisher, Subscription } from '../../reactor/index.ts';

/** One of several subscribers in a test: what it has heard so far, and its controls. */
export interface TunedIn<T> extends Subscription {
  readonly values: T[];
  /** `open`, `completed`, or `failed: ` and the error's message. */
  state: string;
}

/** Subscribes now, requests `demand`, and remembers the signals. For tests in which subscribers come and go. */
export function tuneIn<T>(publisher: Publisher<T>, demand: number = Infinity): TunedIn<T> {
  let upstream: Subscription | undefined;
  const listener: TunedIn<T> = {
    values: [],
    state: 'open',
    request: (count) => upstream?.request(count),
    cancel: () => upstream?.cancel(),
  };
  publisher.subscribe({
    onSubscribe(subscription) {
      upstream = subscription;
      if (demand > 0) subscription.request(demand);
    },
    onNext: (value) => listener.values.push(value),
    onError: (error) => (listener.state = `failed: ${error.message}`),
    onComplete: () => (listener.state = 'completed'),
  });
  return listener;
}
