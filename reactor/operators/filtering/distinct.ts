import { Fuseable } from '../../core/fusion.ts';
import { dropError, operatorError, wantsDiscards } from '../../core/mishaps.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import type { Run } from '../../core/run.ts';
import { Stepwise } from '../../core/stepwise.ts';

/** How `distinct` remembers the keys that it has seen. */
interface KeyMemory<T, K, S> {
  readonly keyOf: (value: T) => K;
  /** Records the key, and answers whether it is new. */
  readonly isNew: (store: S, key: K) => boolean;
  readonly cleanup: (store: S) => void;
}

/** What `distinct` needs of a collection of keys. A `Set` will do. */
export interface KeySet<K> {
  has(key: K): boolean;
  add(key: K): unknown;
  clear(): void;
}

export function addIfNew<K>(keys: KeySet<K>, key: K): boolean {
  if (keys.has(key)) return false;
  keys.add(key);
  return true;
}

/** Discards each value whose key has been seen before. */
export class Distinct<T, K, S> extends Stepwise<T> {
  private readonly discards = wantsDiscards(this.currentContext());
  private cleaned = false;

  constructor(
    downstream: CoreSubscriber<T>,
    private readonly store: S,
    private readonly memory: KeyMemory<T, K, S>,
  ) {
    super(downstream, true);
  }

  override requestFusion(wanted: number): number {
    return this.passFusionOn(wanted);
  }

  override poll(): T | undefined {
    const value = super.poll();
    if (value === undefined && (this.done || this.fusion === Fuseable.SYNC)) this.cleanUp();
    return value;
  }

  override cancel(): void {
    super.cancel();
    this.cleanUp();
  }

  protected step(value: T): T | undefined {
    if (this.memory.isNew(this.store, this.memory.keyOf(value))) return value;
    if (this.discards === true) this.discard(value);
    return undefined;
  }

  onRun(run: Run<T>): void {
    for (let value = run.take(); value !== undefined; value = run.take()) {
      if (this.tryOnNext(value) === false) run.decline();
    }
  }

  override tryOnNext(value: T): boolean {
    if (this.done === true) return super.tryOnNext(value);
    try {
      if (this.step(value) === undefined) return this.done;
    } catch (thrown) {
      return this.sendFailed(thrown, value);
    }
    this.downstream.onNext(value);
    return true;
  }

  protected override stepFailed(thrown: unknown, value: T): Error {
    const error = operatorError(thrown, this, value);
    this.discard(value);
    return error;
  }

  protected override error(error: Error): void {
    this.upstreamEnded();
    super.error(error);
  }

  protected override complete(): void {
    this.upstreamEnded();
    super.complete();
  }

  private upstreamEnded(): void {
    // Values that a fused consumer has yet to poll still need the keys.
    if (this.fusion === Fuseable.NONE || this.isEmpty()) this.cleanUp();
  }

  private cleanUp(): void {
    if (this.cleaned) return;
    this.cleaned = true;
    try {
      this.memory.cleanup(this.store);
    } catch (thrown) {
      dropError(thrown);
    }
  }
}
