import { toError } from '../../core/exceptions.ts';
import { Fuseable, negotiateFusion, offeredFusion, type QueueSubscription } from '../../core/fusion.ts';
import type { Subscriber, Subscription } from '../../core/protocol.ts';
import { Mismatch } from '../script/step.ts';

const MODE_NAMES = ['(none)', '(sync)', '(async)', '(any)'];

/** Asks `upstream` for fusion and returns the agreed mode. Throws if that is not the one expected. */
export function expectFusionMode(upstream: Subscription, requested: number, expected: number): number {
  const mismatch = (message: string): Mismatch => new Mismatch(message, 'unnamed');
  if (expected !== Fuseable.NONE && offeredFusion(upstream) === Fuseable.NONE) {
    throw mismatch(`expected fuseable source but actual Subscription is not: ${expected}`);
  }
  const mode = negotiateFusion(upstream, requested);
  const [wanted, got] = [expected, mode].map((bits) => MODE_NAMES[bits & Fuseable.ANY]);
  if (expected === Fuseable.NONE && mode !== Fuseable.NONE) throw mismatch(`expected no fusion; actual: ${got}`);
  if (expected !== Fuseable.NONE && mode === Fuseable.NONE) {
    throw mismatch(`expected fusion: ${wanted}; actual does not support fusion`);
  }
  if ((mode & expected) !== mode) throw mismatch(`expected fusion mode: ${wanted}; actual: ${got}`);
  return mode;
}

type Receiver = Omit<Subscriber<unknown>, 'onSubscribe'>;

/** Polls a fused upstream as far as demand allows, and turns what it finds back into ordinary signals. */
export class FusedReader implements Subscription, Receiver {
  private demand = 0;
  private draining = false;
  private stopped = false;
  /** Sends the ending, once the upstream has nothing more to add to its queue. */
  private ending: (() => void) | undefined;

  constructor(
    private readonly upstream: QueueSubscription<unknown>,
    private readonly mode: number,
    private readonly receiver: Receiver,
  ) {
    if (mode === Fuseable.SYNC) this.ending = () => receiver.onComplete();
  }

  request(count: number): void {
    this.demand += count;
    if (this.mode === Fuseable.ASYNC) this.upstream.request(count);
    this.drain();
  }

  cancel(): void {
    this.stopped = true;
    this.upstream.cancel();
    if (this.mode === Fuseable.ASYNC) this.upstream.clear();
  }

  onNext(): void {
    this.drain();
  }

  onError(error: Error): void {
    this.ending = () => this.receiver.onError(error);
    this.drain();
  }

  onComplete(): void {
    this.ending = () => this.receiver.onComplete();
    this.drain();
  }

  drain(): void {
    if (this.draining) return;
    this.draining = true;
    try {
      while (!this.stopped && this.deliverOne());
    } catch (thrown) {
      this.cancel();
      this.receiver.onError(toError(thrown));
    }
    this.draining = false;
  }

  private deliverOne(): boolean {
    const value = this.demand > 0 ? this.upstream.poll() : undefined;
    if (value !== undefined) {
      this.demand--;
      this.receiver.onNext(value);
      return true;
    }
    if (this.ending && (this.demand > 0 || this.upstream.isEmpty())) {
      this.stopped = true;
      this.ending();
    }
    return false;
  }
}
