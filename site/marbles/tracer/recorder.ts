import { currentThread } from '../../../reactor/core/current-thread.ts';
import type { CoreSubscriber } from '../../../reactor/core/protocol.ts';
import { endsLane, type Lane, type SignalKind, type Trace, type TracedSignal } from '../trace.ts';

const MOST_SIGNALS = 2000;

/** A publisher that the program has built. */
export interface Stage {
  readonly label: string;
  alias?: string;
  /** The stage that its operator was called on. */
  readonly upstream?: Stage;
  readonly origin: Exclude<Lane['role'], 'main'>;
}

/** A lane while it is being recorded. */
export interface OpenLane {
  readonly index: number;
  readonly stage: Stage;
  readonly consumer?: OpenLane;
  shortcut?: Lane['shortcut'];
  ending?: TracedSignal;
}

/** Keeps the signals that the probes report, and works out which lane feeds which. */
export class Recorder {
  /** The lane whose operator is running now, if a probe knows. */
  running: OpenLane | undefined;
  /** The stage that the program itself is about to subscribe to. */
  awaitingSubscriber: Stage | undefined;
  /** The last lane whose probe was asked for its context. */
  askedForContext: OpenLane | undefined;
  private readonly lanes: OpenLane[] = [];
  private readonly signals: TracedSignal[] = [];
  private capped = false;

  constructor(private readonly now: () => number) {}

  /** Once it is, nothing more is recorded. */
  get full(): boolean {
    return this.capped;
  }

  /** Starts a lane for a subscription by `downstream`, or for a call if there is none. */
  open(stage: Stage, downstream?: CoreSubscriber<unknown>): OpenLane {
    const lane = { index: this.lanes.length, stage, consumer: this.consumerOf(stage, downstream) };
    this.lanes.push(lane);
    this.record(lane, 'subscribe');
    return lane;
  }

  /** Returns the signal, if it is kept. */
  record(lane: OpenLane, kind: SignalKind, text = ''): TracedSignal | undefined {
    if (this.signals.length >= MOST_SIGNALS) this.capped = true;
    if (this.capped || (lane.ending && kind !== 'next')) return undefined;
    const signal = { lane: lane.index, kind, text, time: this.now(), worker: currentThread().name };
    this.signals.push(signal);
    if (endsLane(kind)) lane.ending = signal;
    else if (lane.shortcut === 'fused' && lane.ending && lane.ending.kind !== 'cancel') this.postponeEnding(lane);
    return signal;
  }

  markRefused(signal: TracedSignal): void {
    this.signals[this.signals.lastIndexOf(signal)] = { ...signal, refused: true };
  }

  /** Runs `task` as the work of the operator of `lane`. */
  within<R>(lane: OpenLane | undefined, task: () => R): R {
    const outer = this.running;
    this.running = lane;
    try {
      return task();
    } finally {
      this.running = outer;
    }
  }

  finish(): Trace {
    const subscribed = new Set(this.lanes.map(({ stage }) => stage));
    // An operator may absorb the stages above it, as `refCount` does `publish`. They share its lane.
    const labelOf = ({ upstream, label }: Stage): string =>
      upstream && !subscribed.has(upstream) ? labelOf(upstream) + label : label;
    const lanes = this.lanes.map(({ stage, consumer, shortcut }): Lane => {
      const role = stage.origin !== 'emitted' && consumer && isBelow(consumer.stage, stage) ? 'main' : stage.origin;
      return { label: labelOf(stage), alias: stage.alias, consumer: consumer?.index, role, shortcut };
    });
    return { lanes, signals: [...this.signals], capped: this.capped };
  }

  private consumerOf(stage: Stage, downstream?: CoreSubscriber<unknown>): OpenLane | undefined {
    if (this.awaitingSubscriber === stage) return (this.awaitingSubscriber = undefined);
    // Nearly every operator passes this question on to its own subscriber, so it reaches the next probe downstream.
    this.askedForContext = undefined;
    downstream?.currentContext();
    const known = this.askedForContext ?? this.running;
    if (known) return known;
    const waiting = this.lanes.filter((lane) => !lane.ending && isBelow(lane.stage, stage));
    return waiting.find((lane) => !this.lanes.some(({ consumer }) => consumer === lane)) ?? waiting.at(-1);
  }

  /** A fused queue announces its ending while values still wait in it, but its consumer sees the values first. */
  private postponeEnding(lane: OpenLane): void {
    const [{ kind, text }] = this.signals.splice(this.signals.indexOf(lane.ending as TracedSignal), 1);
    lane.ending = undefined;
    this.record(lane, kind, text);
  }
}

function isBelow(stage: Stage, other: Stage): boolean {
  for (let above = stage.upstream; above; above = above.upstream) if (above === other) return true;
  return false;
}
