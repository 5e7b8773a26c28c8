import { keepSubclassFast } from '../core/keep-fast.ts';
import type { Disposable } from '../core/protocol.ts';

/** Something that waits for its due time. Once it has rung it may wait again, but not once it is disposed. */
export abstract class Timer implements Disposable {
  /** Where it is waiting. */
  queue: { remove(timer: Timer): void } | undefined = undefined;
  /** Decides between timers that are due at the same time. */
  order = 0;

  constructor() {
    keepSubclassFast(new.target);
  }

  abstract ring(): void;

  dispose(): void {
    this.queue?.remove(this);
  }

  isDisposed(): boolean {
    return this.queue === undefined;
  }
}

/** A timer that calls a function. */
export class CallbackTimer extends Timer {
  constructor(readonly ring: () => void) {
    super();
  }
}
