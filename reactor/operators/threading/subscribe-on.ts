import { currentThread, runAs, type Thread } from '../../core/current-thread.ts';
import { below } from '../../core/labels.ts';
import { operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import { Relay } from '../../core/relay.ts';
import type { Source } from '../../core/source.ts';
import { INERT } from '../../core/subscriptions.ts';
import { realClock } from '../../schedulers/real-clock.ts';
import { currentClock } from '../../schedulers/registry.ts';
import type { Scheduler, Worker } from '../../schedulers/scheduler.ts';
import { callOn } from './call-on.ts';

/** Subscribes to `source` from a task on one of the scheduler's workers. */
export function subscribeOn<T>(source: Source<T>, scheduler: Scheduler, requestOnWorker: boolean): Source<T> {
  if (source.call) return below(source, callOn(source, scheduler));
  return below(source, {
    subscribe: (downstream) => new SubscribeOn(downstream, scheduler.createWorker(), requestOnWorker).start(source),
  });
}

class SubscribeOn<T> extends Relay<T> {
  private thread: Thread | undefined = undefined;
  private subscribed = false;
  private earlyDemand = 0;
  private cancelled = false;

  constructor(
    downstream: CoreSubscriber<T>,
    private readonly worker: Worker,
    private readonly requestOnWorker: boolean,
  ) {
    super(downstream);
  }

  start(source: Source<T>): void {
    this.downstream.onSubscribe(this);
    this.schedule(() => {
      this.thread = currentThread();
      source.subscribe(this);
    });
  }

  override onSubscribe(upstream: Subscription): void {
    if (this.cancelled) return upstream.cancel();
    this.upstream = upstream;
    this.subscribed = true;
    if (this.earlyDemand > 0) this.request(this.earlyDemand);
  }

  protected override error(error: Error): void {
    super.error(error);
    this.worker.dispose();
  }

  protected override complete(): void {
    super.complete();
    this.worker.dispose();
  }

  override request(count: number): void {
    if (!this.subscribed) this.earlyDemand += count;
    else if (!this.requestOnWorker || currentThread() === this.thread) this.upstream.request(count);
    else this.requestFromAfar(count);
  }

  override cancel(): void {
    const { upstream } = this;
    this.cancelled = true;
    this.upstream = INERT;
    upstream.cancel();
    this.worker.dispose();
  }

  private requestFromAfar(count: number): void {
    const request = (): void => this.upstream.request(count);
    // Reactor's virtual time has a single thread, so there a request never waits its turn.
    if (currentClock() === realClock) this.schedule(request);
    else runAs(this.thread as Thread, request);
  }

  private schedule(task: () => void): void {
    if (this.cancelled || this.done) return;
    try {
      this.worker.schedule(task);
    } catch (rejection) {
      this.onError(operatorError(rejection, this.upstream));
    }
  }
}
