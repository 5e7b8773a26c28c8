import { OverflowError } from '../../core/errors.ts';
import { below } from '../../core/labels.ts';
import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import { Relay } from '../../core/relay.ts';
import type { Source } from '../../core/source.ts';
import type { CompanionOwner } from './companion.ts';

/** The error for something that time made ready when nobody had requested it. */
export function lackOfRequests(failure: string, fix = 'Put onBackpressureBuffer() right after this operator.'): Error {
  return new OverflowError(`${failure} due to lack of requests. ${fix}`);
}

/**
 * The base of operators whose output is paced by companions instead of by demand.
 * They request everything from upstream, and may have to signal before they have subscribed to it.
 */
export abstract class Paced<T, R = T> extends Relay<T, R> implements CompanionOwner {
  protected requested = 0;
  protected stopped = false;

  /** Subscribes to the companions that run from the start. */
  protected begin(): void {}

  /** Cancels every companion. */
  protected abstract stopCompanions(): void;

  /** Greets the subscriber, starts the companions, and only then subscribes to `source`. */
  run(source: Source<T>): void {
    this.downstream.onSubscribe(this);
    this.begin();
    source.subscribe(this);
  }

  override onSubscribe(upstream: Subscription): void {
    if (this.stopped) return upstream.cancel();
    this.upstream = upstream;
    upstream.request(Infinity);
  }

  protected override error(error: Error): void {
    this.stopCompanions();
    this.downstream.onError(error);
  }

  companionFailed(error: Error): void {
    this.stop();
    this.onError(error);
  }

  override request(count: number): void {
    this.requested += count;
  }

  override cancel(): void {
    this.stop();
  }

  /** Cancels upstream and every companion. */
  protected stop(): void {
    if (this.stopped) return;
    this.stopped = true;
    this.upstream.cancel();
    this.stopCompanions();
  }

  protected override completeEarly(): void {
    this.stop();
    this.onComplete();
  }

  /** Emits `item` if it has been requested, and says whether it had. */
  protected tryEmit(item: R): boolean {
    if (this.requested === 0) return false;
    this.requested--;
    this.downstream.onNext(item);
    return true;
  }

  /** Ends with an overflow error, even if upstream has just completed. */
  protected overflow(failure: string): void {
    this.stop();
    this.done = true;
    this.error(lackOfRequests(failure));
  }
}

/** `source` with the paced operator that `attach` makes below it. */
export function paced<T, R>(source: Source<T>, attach: (downstream: CoreSubscriber<R>) => Paced<T, R>): Source<R> {
  return below(source, { prefetch: Infinity, subscribe: (downstream) => attach(downstream).run(source) });
}
