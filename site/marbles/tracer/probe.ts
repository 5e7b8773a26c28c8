// A probe watches a stage and must change nothing. Operators look at the class of a source and of a subscription to
// choose their shortcuts, and `log` prints it, so a probe passes for the very object that it watches.
import type { Context } from '../../../reactor/core/context.ts';
import { toError } from '../../../reactor/core/exceptions.ts';
import { Fuseable, POLL_ME, type QueueSubscription } from '../../../reactor/core/fusion.ts';
import type { ConditionalSubscriber, CoreSubscriber, Subscription } from '../../../reactor/core/protocol.ts';
import { Pending, type Source } from '../../../reactor/core/source.ts';
import { INERT } from '../../../reactor/core/subscriptions.ts';
import { Peek } from '../../../reactor/operators/observing/peek.ts';
import type { TracedSignal } from '../trace.ts';
import type { OpenLane, Recorder, Stage } from './recorder.ts';

/** Where a probe reports, and how it puts a value into words. */
export interface Watch {
  readonly recorder: Recorder;
  describe(value: unknown): string;
}

/** `source`, reporting each subscription to it as a lane of `stage`. */
export function probed<T>(source: Source<T>, stage: Stage, watch: Watch): Source<T> {
  const { recorder } = watch;
  const subscribe = (to: Source<T>, downstream: CoreSubscriber<T>, lane: OpenLane): void =>
    recorder.within(lane, () => to.subscribe(new Probe(downstream, lane, watch)));

  const probe: Source<T> = Object.create(source);
  probe.subscribe = (downstream) => {
    if (recorder.full) source.subscribe(downstream);
    else subscribe(source, downstream, recorder.open(stage, downstream));
  };
  if (!source.call) return probe;

  probe.call = () => {
    if (recorder.full) return source.call?.();
    const lane = recorder.open(stage);
    lane.shortcut = 'called';
    try {
      const result = recorder.within(lane, () => source.call?.());
      if (result instanceof Pending) {
        lane.shortcut = undefined;
        return new Pending<T>({ subscribe: (downstream) => subscribe(result.source, downstream, lane) });
      }
      if (result !== undefined) recorder.record(lane, 'next', watch.describe(result));
      recorder.record(lane, 'complete');
      return result;
    } catch (thrown) {
      recorder.record(lane, 'error', describeError(thrown));
      throw thrown;
    }
  };
  return probe;
}

class Probe<T> implements CoreSubscriber<T> {
  private readonly recorder: Recorder;
  private fusion: number = Fuseable.NONE;
  private unbounded = false;

  constructor(
    private readonly downstream: CoreSubscriber<T>,
    private readonly lane: OpenLane,
    private readonly watch: Watch,
  ) {
    this.recorder = watch.recorder;
  }

  get conditional(): boolean | undefined {
    return this.downstream.conditional;
  }

  currentContext(): Context {
    const context = this.downstream.currentContext();
    this.recorder.askedForContext = this.lane;
    return context;
  }

  onSubscribe(upstream: Subscription): void {
    // `log` knows this one subscription by its identity.
    const watched = upstream === INERT && this.downstream instanceof Peek ? upstream : this.watched(upstream);
    this.deliver(() => this.downstream.onSubscribe(watched));
  }

  onNext(value: T): void {
    if (value !== POLL_ME) this.recordValue(value);
    this.deliver(() => this.downstream.onNext(value));
  }

  tryOnNext(value: T): boolean {
    const signal = this.recordValue(value);
    const usedDemand = this.deliver(() => (this.downstream as ConditionalSubscriber<T>).tryOnNext(value));
    // Unmarked, the lane would seem to send more than it was asked for.
    if (signal && !usedDemand && !this.unbounded) this.recorder.markRefused(signal);
    return usedDemand;
  }

  onError(error: Error): void {
    this.recorder.record(this.lane, 'error', describeError(error));
    this.deliver(() => this.downstream.onError(error));
  }

  onComplete(): void {
    this.recorder.record(this.lane, 'complete');
    this.deliver(() => this.downstream.onComplete());
  }

  private deliver<R>(signal: () => R): R {
    return this.recorder.within(this.lane.consumer, signal);
  }

  private recordValue(value: T): TracedSignal | undefined {
    return this.recorder.full ? undefined : this.recorder.record(this.lane, 'next', this.watch.describe(value));
  }

  private watched(subscription: Subscription): Subscription {
    const { recorder, lane } = this;
    const upstream = subscription as QueueSubscription<T>;
    const methods: Omit<QueueSubscription<T>, 'offeredFusion'> = {
      request: (count) => {
        this.unbounded ||= count === Infinity;
        recorder.record(lane, 'request', count === Infinity ? '∞' : String(count));
        recorder.within(lane, () => upstream.request(count));
      },
      cancel: () => {
        recorder.record(lane, 'cancel');
        recorder.within(lane, () => upstream.cancel());
      },
      requestFusion: (wanted) => {
        this.fusion = upstream.requestFusion(wanted);
        if (this.fusion !== Fuseable.NONE) lane.shortcut = 'fused';
        return this.fusion;
      },
      poll: () => this.poll(upstream),
      isEmpty: () => {
        const empty = upstream.isEmpty();
        if (empty) this.ranDry();
        return empty;
      },
      clear: () => upstream.clear(),
    };
    return new Proxy(upstream, {
      get: (target, key) => Reflect.get(Object.hasOwn(methods, key) && key in target ? methods : target, key),
    });
  }

  private poll(upstream: QueueSubscription<T>): T | undefined {
    try {
      const value = this.recorder.within(this.lane, () => upstream.poll());
      if (value === undefined) this.ranDry();
      else this.recordValue(value);
      return value;
    } catch (thrown) {
      this.recorder.record(this.lane, 'error', describeError(thrown));
      throw thrown;
    }
  }

  /** Under SYNC fusion, that is the completion. */
  private ranDry(): void {
    if (this.fusion === Fuseable.SYNC) this.recorder.record(this.lane, 'complete');
  }
}

function describeError(thrown: unknown): string {
  const { name, message } = toError(thrown);
  return name === 'Error' ? message : `${name}: ${message}`;
}
