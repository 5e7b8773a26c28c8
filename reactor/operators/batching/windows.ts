import { Context } from '../../core/context.ts';
import { discard } from '../../core/mishaps.ts';
import type { Publisher, Subscription } from '../../core/protocol.ts';
import { sourceOf } from '../../core/source-of.ts';
import type { Source } from '../../core/source.ts';
import { EmitResult } from '../../sinks/emit-result.ts';
import { Unicast } from '../../sinks/unicast.ts';

/** Puts the Flux methods on a window, which an operator cannot do itself. */
export type Wrap<T> = (window: Source<T>) => Publisher<T>;

/** Counts who still needs upstream: the subscriber to the windows or groups, and each open one. The last to go stops it. */
export class Readers {
  /** Whether the subscriber to the windows or groups has cancelled. */
  mainLeft = false;
  count = 1;

  constructor(private readonly stopUpstream: () => void) {}

  join(): void {
    this.count++;
  }

  readonly leave = (): void => {
    if (--this.count === 0) this.stopUpstream();
  };

  leaveMain(): void {
    if (this.mainLeft) return;
    this.mainLeft = true;
    this.leave();
  }

  /** A window that counts as a reader until it ends or is cancelled. */
  openWindow<T>(): Unicast<T> {
    this.join();
    return new Unicast(this.leave);
  }
}

/** Adds a value to a window, or discards it if the window's subscriber has cancelled. */
export function pushTo<T>(window: Unicast<T>, value: T): void {
  if (window.tryEmitNext(value) !== EmitResult.OK) discard(value, window.currentContext());
}

/** Cancels a window or group that was never delivered, so that it does not keep upstream running. */
export function cancelUnseen(inner: Publisher<unknown>): void {
  sourceOf(inner, 'window').subscribe({
    currentContext: Context.empty,
    onSubscribe: (subscription: Subscription) => subscription.cancel(),
    onNext() {},
    onError() {},
    onComplete() {},
  });
}
