import { checkFunction } from '../../core/checks.ts';
import type { Context } from '../../core/context.ts';
import { DeferredSubscription } from '../../core/deferred-subscription.ts';
import { toError } from '../../core/exceptions.ts';
import { dropError, dropValue } from '../../core/mishaps.ts';
import type { CoreSubscriber, Publisher, Subscription } from '../../core/protocol.ts';
import { sourceOf } from '../../core/source-of.ts';
import { Pending, type Source } from '../../core/source.ts';
import { completeAtOnce, failAtOnce, INERT } from '../../core/subscriptions.ts';
import { defer } from '../../sources/defer.ts';
import { UsingWhen, type Cleanups } from './using-when-cleanup.ts';

/** The arguments of `usingWhen` that follow the resource. */
export type UsingWhenSteps<T, D> = [
  use: (resource: D) => Publisher<T>,
  onComplete: (resource: D) => Publisher<unknown>,
  onError?: (resource: D, error: Error) => Publisher<unknown>,
  onCancel?: (resource: D) => Publisher<unknown>,
];

/** Ties the life of an asynchronous resource to a subscription's. A supply that is no Mono is cancelled once used. */
export function usingWhen<T, D>(
  kind: 'Flux' | 'Mono',
  supply: Publisher<D>,
  supplyIsMono: boolean,
  [use, onComplete, onError = (resource) => onComplete(resource), onCancel = onComplete]: UsingWhenSteps<T, D>,
): Source<T> {
  const resources = sourceOf(supply, 'usingWhen');
  checkFunction(use, 'usingWhen', 'the source supplier');
  for (const cleanup of [onComplete, onError, onCancel]) checkFunction(cleanup, 'usingWhen', 'each clean-up');

  function run(resource: D, downstream: CoreSubscriber<T>, link?: DeferredSubscription): void {
    const cleanups: Cleanups = {
      complete: () => onComplete(resource),
      error: (error) => onError(resource, error),
      cancel: () => onCancel(resource),
    };
    defer(() => use(resource), 'usingWhen').subscribe(new UsingWhen(downstream, link, cleanups, kind === 'Mono'));
  }
  return {
    subscribe(downstream) {
      let supplier = resources;
      if (resources.call) {
        let resource: D | Pending<D> | undefined;
        try {
          resource = resources.call();
        } catch (thrown) {
          return failAtOnce(downstream, toError(thrown));
        }
        if (resource === undefined) return completeAtOnce(downstream);
        if (!(resource instanceof Pending)) return run(resource, downstream);
        supplier = resource.source;
      }
      supplier.subscribe(new AwaitResource(downstream, run, supplyIsMono));
    },
  };
}

class AwaitResource<T, D> extends DeferredSubscription implements CoreSubscriber<D> {
  private supply = INERT;
  private supplied = false;

  constructor(
    private readonly downstream: CoreSubscriber<T>,
    private readonly run: (resource: D, downstream: CoreSubscriber<T>, link: DeferredSubscription) => void,
    private readonly supplyIsMono: boolean,
  ) {
    super();
  }

  currentContext(): Context {
    return this.downstream.currentContext();
  }

  onSubscribe(supply: Subscription): void {
    this.supply = supply;
    this.downstream.onSubscribe(this);
    supply.request(Infinity);
  }

  onNext(resource: D): void {
    if (this.supplied) return dropValue(resource);
    this.supplied = true;
    this.run(resource, this.downstream, this);
    if (!this.supplyIsMono) this.supply.cancel();
  }

  onError(error: Error): void {
    if (this.supplied) dropError(error);
    else this.downstream.onError(error);
  }

  onComplete(): void {
    if (!this.supplied) this.downstream.onComplete();
  }

  override cancel(): void {
    if (!this.supplied) this.supply.cancel();
    super.cancel();
  }
}
