import { Context } from '../../core/context.ts';
import { toError } from '../../core/exceptions.ts';
import { Fuseable, type QueueSubscription } from '../../core/fusion.ts';
import type { CoreSubscriber, Publisher, Subscription } from '../../core/protocol.ts';
import { sourceOf } from '../../core/source-of.ts';
import { SOURCE } from '../../core/source.ts';
import { INERT } from '../../core/subscriptions.ts';
import type { Script } from '../script/script.ts';
import { Mismatch, type Arrival } from '../script/step.ts';
import { expectFusionMode, FusedReader } from './fused-reader.ts';
import type { Timeline } from './timeline.ts';

/** Who hears from a {@link VerifySubscriber}. */
export interface Listener {
  receive(arrival: Arrival): void;
  /** The publisher broke the protocol, or did not fuse as expected. */
  refuse(thrown: unknown, arrival: Arrival): void;
}

/** The verifier's end of the subscription. It counts demand, and notes all traffic on the timeline. */
export class VerifySubscriber implements CoreSubscriber<unknown> {
  readonly conditional: boolean;
  context: Context;
  upstream: Subscription | undefined;
  requested = 0;
  produced = 0;
  cancelled = false;
  /** The error or completion, once it has come. */
  ending: Arrival | undefined;
  private fused: FusedReader | undefined;

  constructor(
    private readonly script: Script,
    private readonly timeline: Timeline,
    private readonly listener: Listener,
  ) {
    this.conditional = script.tryOnNext !== undefined;
    this.context = script.options.getInitialContext() ?? Context.empty();
  }

  /** A hand-written publisher gets no guard, so that its mistakes show. */
  subscribeTo(publisher: Publisher<unknown>): void {
    const source = sourceOf(publisher, 'StepVerifier');
    (SOURCE in publisher ? source : publisher).subscribe(this);
  }

  currentContext(): Context {
    return this.context;
  }

  onSubscribe(upstream: Subscription): void {
    if (this.cancelled) return upstream.cancel();
    const arrival = this.note('subscribe', upstream);
    try {
      this.adopt(upstream);
    } catch (thrown) {
      return this.listener.refuse(thrown, arrival);
    }
    this.listener.receive(arrival);
    const initial = this.script.options.getInitialRequest();
    if (initial > 0) this.request(initial);
    else this.fused?.drain();
  }

  onNext(value: unknown): void {
    if (this.fused) this.fused.onNext();
    else this.signal('next', value);
  }

  tryOnNext(value: unknown): boolean {
    try {
      if (!this.cancelled && !this.script.tryOnNext?.(value)) return false;
      this.onNext(value);
    } catch (thrown) {
      this.listener.refuse(thrown, this.note('next', value));
    }
    return true;
  }

  onError(error: Error): void {
    if (this.fused) this.fused.onError(error);
    else this.signal('error', toError(error));
  }

  onComplete(): void {
    if (this.fused) this.fused.onComplete();
    else this.signal('complete');
  }

  request(count: number): void {
    this.requested += count;
    if (!this.cancelled) this.timeline.add('request', count);
    (this.fused ?? this.upstream)?.request(count);
  }

  cancel(): void {
    if (this.cancelled) return;
    this.cancelled = true;
    this.timeline.add('cancel');
    (this.fused ?? this.upstream)?.cancel();
  }

  /** Cancels, and ends the sequence with `error` in the publisher's place. */
  interrupt(error: Error): void {
    if (this.cancelled || this.ending) return;
    this.cancel();
    if (!this.upstream) this.listener.receive(this.note('subscribe', (this.upstream = INERT)));
    this.listener.receive(this.note('error', error));
  }

  private adopt(upstream: Subscription): void {
    if (this.upstream) {
      upstream.cancel();
      throw new Mismatch('an unexpected Subscription has been received', 'unnamed', 'Call onSubscribe only once.');
    }
    this.upstream = upstream;
    const { fusion } = this.script;
    const mode = fusion ? expectFusionMode(upstream, fusion.requested, fusion.expected) : Fuseable.NONE;
    if (mode === Fuseable.NONE) return;
    this.fused = new FusedReader(upstream as QueueSubscription<unknown>, mode, {
      onNext: (value) => this.signal('next', value),
      onError: (error) => this.signal('error', error),
      onComplete: () => this.signal('complete'),
    });
  }

  private signal(kind: Arrival['kind'], value?: unknown): void {
    if (this.cancelled) return;
    const arrival = this.note(kind, value);
    if (kind !== 'next') this.ending ??= arrival;
    else if (++this.produced > this.requested && this.upstream) {
      const message =
        `request overflow (expected production of at most ${this.requested}; produced: ${this.produced}; ` +
        `request overflown by signal: ${this.script.print.signal(arrival)})`;
      return this.listener.refuse(new Mismatch(message, 'plain'), arrival);
    }
    this.listener.receive(arrival);
  }

  private note(kind: Arrival['kind'], value: unknown): Arrival {
    return { kind, value, index: this.timeline.add(kind, value) };
  }
}
