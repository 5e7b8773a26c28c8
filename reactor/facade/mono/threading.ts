import { callOn } from '../../operators/threading/call-on.ts';
import { CancelOn } from '../../operators/threading/cancel-on.ts';
import { PublishOneOn } from '../../operators/threading/publish-one-on.ts';
import { subscribeOn } from '../../operators/threading/subscribe-on.ts';
import { checkScheduler, type Scheduler } from '../../schedulers/scheduler.ts';
import type { Mono } from '../mono.ts';
import { mono } from '../wrap.ts';
import { MonoSharing } from './sharing.ts';

export abstract class MonoThreading<T> extends MonoSharing<T> {
  /**
   * Moves everything below it to one of the scheduler's threads. Straight after `fromCallable` it moves the call too.
   * If the scheduler refuses the task, the Mono fails with `RejectedExecutionError`.
   *
   * @example
   * Mono.just(1)
   *   .publishOn(Schedulers.single())
   *   .map((n) => `${n} on ${Schedulers.currentThreadName()}`);
   * // → 1 on single-1, complete
   */
  publishOn(scheduler: Scheduler): Mono<T> {
    checkScheduler(scheduler, 'publishOn');
    if (this.source.call) return mono(callOn(this.source, scheduler));
    return this.liftMono<T>((downstream) => new PublishOneOn(downstream, scheduler));
  }

  /**
   * Subscribes to everything above it on one of the scheduler's threads: the way to move blocking work aside.
   * An async `fromCallable` keeps its `boundedElastic` thread busy until it settles.
   *
   * @example
   * Mono.fromCallable(() => Schedulers.currentThreadName()).subscribeOn(Schedulers.boundedElastic());
   * // → boundedElastic-1, complete
   */
  subscribeOn(scheduler: Scheduler): Mono<T> {
    return mono(subscribeOn(this.source, checkScheduler(scheduler, 'subscribeOn'), true));
  }

  /**
   * Passes a cancel upstream on one of the scheduler's threads, for sources that must be closed there.
   *
   * @example
   * Mono.never().cancelOn(Schedulers.single()).or(Mono.just('a'));
   * // → a, complete
   */
  cancelOn(scheduler: Scheduler): Mono<T> {
    checkScheduler(scheduler, 'cancelOn');
    return this.liftMono<T>((downstream) => new CancelOn(downstream, scheduler));
  }
}
