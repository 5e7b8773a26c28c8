import { afterEach, beforeEach } from 'vitest';
import { Hooks } from '../index.ts';

/** Subscribes, requests `count`, and returns the subscription with a live list of what has been signalled. */
export function watch(publisher, count = Infinity) {
  const probe = { seen: [], error: undefined, request: undefined, cancel: undefined };
  publisher.subscribe({
    onSubscribe(subscription) {
      probe.request = (more) => subscription.request(more);
      probe.cancel = () => subscription.cancel();
      if (count > 0) subscription.request(count);
    },
    onNext: (value) => probe.seen.push(value),
    onError: (error) => probe.seen.push((probe.error = error).name),
    onComplete: () => probe.seen.push('complete'),
  });
  return probe;
}

/** A live list of the errors dropped during the current test. */
export function droppedErrors() {
  const errors = [];
  beforeEach(() => {
    errors.length = 0;
    Hooks.onErrorDropped((error) => errors.push(error));
  });
  afterEach(() => Hooks.resetOnErrorDropped());
  return errors;
}

/** Lets pending promises and stream callbacks run. */
export async function settle() {
  for (let turn = 0; turn < 5; turn++) await new Promise((resolve) => setImmediate(resolve));
}
