import { checkFunction } from '../../core/checks.ts';
import { IllegalArgumentError } from '../../core/errors.ts';
import { describeValue } from '../../core/format.ts';
import { Fuseable } from '../../core/fusion.ts';
import { dropError, operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber, Publisher } from '../../core/protocol.ts';
import { sourceOf } from '../../core/source-of.ts';
import { isPromiseLike, type Source } from '../../core/source.ts';
import { failAtOnce } from '../../core/subscriptions.ts';
import { suppressing } from '../../core/suppressed.ts';
import { failing } from '../../sources/constant.ts';
import { Transparent } from '../observing/passing.ts';

/** The arguments of `using`, in any of its forms. */
export type UsingArguments<T, D> = [
  open: () => D,
  use: (resource: D) => Publisher<T>,
  cleanup?: ((resource: D) => void) | boolean,
  eager?: boolean,
];

/** Ties a resource's life to a subscription's. */
export function using<T, D>(kind: 'Flux' | 'Mono', ...[open, use, cleanup, eager]: UsingArguments<T, D>): Source<T> {
  if (cleanup === undefined || typeof cleanup === 'boolean') return using(kind, open, use, close, cleanup);
  checkFunction(open, 'using', 'the resource supplier');
  checkFunction(use, 'using', 'the source supplier');
  checkFunction(cleanup, 'using', 'the clean-up');
  return {
    subscribe(downstream) {
      let resource: D;
      try {
        resource = checkResource(open());
      } catch (thrown) {
        return failAtOnce(downstream, operatorError(thrown));
      }
      const release = (): void => cleanup(resource);
      let source: Source<T>;
      try {
        source = sourceOf(use(resource), 'using');
      } catch (thrown) {
        return failing(operatorError(thrown)).subscribe(new Using(downstream, release, true, false));
      }
      source.subscribe(new Using(downstream, release, eager ?? true, kind === 'Mono'));
    },
  };
}

function checkResource<D>(resource: D): D {
  if (!isPromiseLike(resource)) return resource;
  throw new IllegalArgumentError('using: the resource is a promise. Use usingWhen(Mono.fromFuture(() => …), …).');
}

function close(resource: unknown): void {
  const methods = Object(resource) as Record<PropertyKey, unknown>;
  const method = methods[(Symbol as { dispose?: symbol }).dispose ?? 'close'] ?? methods.close;
  if (typeof method === 'function') return void method.call(resource);
  throw new IllegalArgumentError(`using: ${describeValue(resource)} has no close method. Pass a clean-up function.`);
}

class Using<T> extends Transparent<T> {
  constructor(
    downstream: CoreSubscriber<T>,
    private release: (() => void) | undefined,
    private readonly eager: boolean,
    private readonly endsAtValue: boolean,
  ) {
    super(downstream);
  }

  // A queue can outlive its ending, and the resource has to last as long as the values do.
  override get offeredFusion(): number {
    return this.endsAtValue ? Fuseable.NONE : super.offeredFusion & Fuseable.SYNC;
  }

  override requestFusion(wanted: number): number {
    return super.requestFusion(wanted & ~Fuseable.ASYNC);
  }

  override poll(): T | undefined {
    const value = super.poll();
    const failure = value === undefined ? this.cleanUp() : undefined;
    if (failure) throw failure;
    return value;
  }

  override tryOnNext(value: T): boolean {
    if (!this.endsAtValue) return super.tryOnNext(value);
    this.onNext(value);
    return true;
  }

  override onNext(value: T): void {
    if (this.done || !this.endsAtValue) return super.onNext(value);
    this.done = true;
    this.end(undefined, value);
  }

  protected override error(error: Error): void {
    this.end(error);
  }

  protected override complete(): void {
    this.end();
  }

  override cancel(): void {
    if (this.release === undefined) return;
    this.upstream.cancel();
    this.cleanUpUnheard();
  }

  private end(error?: Error, value?: T): void {
    const failure = this.eager ? this.cleanUp() : undefined;
    if (failure) {
      this.discard(value);
      return this.downstream.onError(error ? suppressing(failure, error) : failure);
    }
    if (value !== undefined) this.downstream.onNext(value);
    if (error) this.downstream.onError(error);
    else this.downstream.onComplete();
    this.cleanUpUnheard();
  }

  private cleanUpUnheard(): void {
    const failure = this.cleanUp();
    if (failure) dropError(failure);
  }

  /** Releases the resource if that is still to do, and returns what went wrong. */
  private cleanUp(): Error | undefined {
    const { release } = this;
    this.release = undefined;
    try {
      return void release?.();
    } catch (thrown) {
      return operatorError(thrown);
    }
  }
}
