import { checkFunction } from '../../core/checks.ts';
import { checkClass, type ClassToken, type InstanceOf } from '../../core/class-token.ts';
import type { Context, ContextView } from '../../core/context.ts';
import { checkLabel, labelled } from '../../core/labels.ts';
import type { Subscription } from '../../core/protocol.ts';
import type { Signal, SignalType } from '../../core/signal.ts';
import { addingDiscardHook, contextWrite } from '../../operators/observing/context-write.ts';
import { Detach } from '../../operators/observing/detach.ts';
import { DoFinally } from '../../operators/observing/do-finally.ts';
import { signalObserver } from '../../operators/observing/do-on-each.ts';
import { DoOnSubscribe } from '../../operators/observing/do-on-subscribe.ts';
import { log, type LogArguments } from '../../operators/observing/log.ts';
import type { Level, Logger } from '../../operators/observing/loggers.ts';
import { PeekOutcome, type OutcomeObserver } from '../../operators/observing/peek-outcome.ts';
import { Peek, type Observer } from '../../operators/observing/peek.ts';
import { Prepared } from '../../operators/observing/prepared.ts';
import type { SignalListener, SignalListenerFactory } from '../../operators/observing/signal-listener.ts';
import { tap } from '../../operators/observing/tap.ts';
import { checkpoint } from '../../operators/observing/traceback.ts';
import { filteredCallback } from '../../operators/recovering/error-filter.ts';
import type { Mono } from '../mono.ts';
import { mono } from '../wrap.ts';
import { MonoRecovering } from './recovering.ts';

export abstract class MonoObserving<T> extends MonoRecovering<T> {
  /**
   * Runs `action` on the value before passing it on. If it throws, the Mono fails. Honours `onErrorContinue`.
   *
   * @example
   * const seen: number[] = [];
   * Mono.just(1).doOnNext((n) => seen.push(n));
   * // → 1, complete
   */
  doOnNext(action: (value: T) => void): Mono<T> {
    return this.peek({ next: checkFunction(action, 'doOnNext', 'the action') });
  }

  /**
   * Runs `action` with the value, or with `undefined` if the Mono completes empty.
   *
   * @example
   * Mono.empty().doOnSuccess((value) => console.log(value ?? 'nothing found'));
   * // → complete
   */
  doOnSuccess(action: (value: T | undefined) => void): Mono<T> {
    return this.peekOutcome({ success: checkFunction(action, 'doOnSuccess', 'the action') });
  }

  /**
   * Shows the error to `action`, and then passes it on: this looks, and does not handle.
   *
   * @example
   * Mono.error(new Error('down')).doOnError((error) => console.log(error.message));
   * // → error(Error: down)
   */
  doOnError(action: (error: Error) => void): Mono<T>;
  /** Only for errors that satisfy `predicate`. */
  doOnError(predicate: (error: Error) => boolean, action: (error: Error) => void): Mono<T>;
  /** Only for errors of one class. */
  doOnError<E extends Error>(type: ClassToken<E>, action: (error: E) => void): Mono<T>;
  doOnError(...args: unknown[]): Mono<T> {
    const [applies, action] = filteredCallback<(error: Error) => void>(args, 'doOnError', 'the action');
    return this.peekOutcome({ error: (error) => applies(error) && action(error) });
  }

  /**
   * Runs `action` just before the value, an empty completion or an error is passed on. A cancel does not run it.
   *
   * @example
   * Mono.just(1).doOnTerminate(() => console.log('ending'));
   * // → 1, complete
   */
  doOnTerminate(action: () => void): Mono<T> {
    checkFunction(action, 'doOnTerminate', 'the action');
    return this.peekOutcome({ success: () => action(), error: () => action() });
  }

  /**
   * Runs `action` just after the value, an empty completion or an error has been passed on. A cancel does not run it.
   *
   * @example
   * Mono.just(1).doAfterTerminate(() => console.log('ended'));
   * // → 1, complete
   */
  doAfterTerminate(action: () => void): Mono<T> {
    checkFunction(action, 'doAfterTerminate', 'the action');
    return this.peekOutcome({ afterwards: action });
  }

  /**
   * Shows `action` each value and the ending as a `Signal`, which also carries the context.
   *
   * @example
   * Mono.just(1).doOnEach((signal) => console.log(signal.getType()));
   * // → 1, complete
   */
  doOnEach(action: (signal: Signal<T>) => void): Mono<T> {
    checkFunction(action, 'doOnEach', 'the action');
    return this.liftMono<T>((downstream) => new Peek(downstream, signalObserver(downstream, action, 'Mono')));
  }

  /**
   * Runs `action` when the subscription arrives from upstream, before any request.
   *
   * @example
   * Mono.just(1).doOnSubscribe(() => console.log('subscribed'));
   * // → 1, complete
   */
  doOnSubscribe(action: (subscription: Subscription) => void): Mono<T> {
    checkFunction(action, 'doOnSubscribe', 'the action');
    return this.liftMono<T>((downstream) => new DoOnSubscribe(downstream, action));
  }

  /**
   * Shows `action` each request on its way upstream. What it throws is logged, and the request goes on.
   *
   * @example
   * Mono.just(1).doOnRequest((count) => console.log('asked for', count));
   * // → 1, complete
   */
  doOnRequest(action: (count: number) => void): Mono<T> {
    return this.peek({ request: checkFunction(action, 'doOnRequest', 'the action') });
  }

  /**
   * Runs `action` when a cancel passes on its way upstream.
   *
   * @example
   * Mono.never().doOnCancel(() => console.log('stopped')).take(Duration.ofSeconds(1));
   * // → complete
   */
  doOnCancel(action: () => void): Mono<T> {
    return this.peek({ cancel: checkFunction(action, 'doOnCancel', 'the action') });
  }

  /**
   * Runs `action` as a subscription passes on its way to the source. Of several, the lowest in the chain runs first.
   *
   * @example
   * Mono.just(1).doFirst(() => console.log('starting'));
   * // → 1, complete
   */
  doFirst(action: () => void): Mono<T> {
    checkFunction(action, 'doFirst', 'the action');
    return mono(new Prepared(this.source, (downstream) => (action(), downstream)));
  }

  /**
   * Runs `action` once the part of the chain above has completed, failed or been cancelled, and that signal has been
   * passed on. It does not wait for asynchronous steps below.
   *
   * @example
   * Mono.just(1).doFinally((type) => console.log('ended by', type));
   * // → 1, complete
   */
  doFinally(action: (type: SignalType) => void): Mono<T> {
    checkFunction(action, 'doFinally', 'the action');
    return this.liftMono<T>((downstream) => new DoFinally(downstream, action));
  }

  /**
   * Hands `hook` the values of class `type` that operators above let go of: filtered out, or queued at a cancel.
   *
   * @example
   * Mono.just(1).filter((n) => n > 1).doOnDiscard(Number, (n) => console.log('let go of', n));
   * // → complete
   */
  doOnDiscard<C extends ClassToken>(type: C, hook: (value: InstanceOf<C>) => void): Mono<T> {
    return this.contextWrite(
      addingDiscardHook(checkClass(type, 'doOnDiscard'), checkFunction(hook, 'doOnDiscard', 'the hook')),
    );
  }

  /**
   * Adds entries to the context, or replaces it with what a function returns. Only operators above see the change.
   *
   * @example
   * Mono.deferContextual((context) => Mono.just(context.get('user'))).contextWrite(Context.of('user', 'ada'));
   * // → ada, complete
   */
  contextWrite(change: ContextView | ((context: Context) => Context)): Mono<T> {
    return mono(contextWrite(this.source, change));
  }

  /**
   * Prints each signal that passes this point, in either direction, with its thread. A bar marks a source that can
   * fuse. The category picks a logger through `Loggers`; the console logger does not print it.
   *
   * @example
   * Mono.just(1).log();
   * // → 1, complete
   */
  log(categoryOrLogger?: string | Logger): Mono<T>;
  /** At another level, and only the given kinds of signal, if any are given. */
  log(category: string | null, level: Level, ...types: SignalType[]): Mono<T>;
  /** With `showOperatorLine`, each line also says where `log` was called. */
  log(
    categoryOrLogger: string | Logger | null,
    level: Level,
    showOperatorLine: boolean,
    ...types: SignalType[]
  ): Mono<T>;
  log(...args: LogArguments): Mono<T> {
    return mono(log(this.source, 'Mono', args));
  }

  /**
   * Adds a line to the `stack` of each error that passes: the description, or else the place of this call, or with
   * `forceStackTrace` both. The error and its message stay the same.
   *
   * @example
   * Mono.error(new Error('down')).checkpoint('loading prices');
   * // → error(Error: down)
   */
  checkpoint(description?: string, forceStackTrace: boolean = false): Mono<T> {
    return mono(checkpoint(this.source, description, forceStackTrace));
  }

  /**
   * Names the sequence. A `tap` below can read the name with `Scannable.from`.
   *
   * @example
   * Scannable.from(Mono.just(1).name('prices')).name();
   * // → prices
   */
  name(name: string): Mono<T> {
    return mono(labelled(this.source, { name: checkLabel(name, 'name') }));
  }

  /**
   * Attaches a key and a value to the sequence, which a `tap` below can read with `Scannable.from`.
   *
   * @example
   * Scannable.from(Mono.just(1).tag('shop', 'north')).tagsDeduplicated();
   * // → {shop=north}
   */
  tag(key: string, value: string): Mono<T> {
    return mono(labelled(this.source, { tag: [checkLabel(key, 'tag'), checkLabel(value, 'tag')] }));
  }

  /**
   * Makes a listener for each subscription and tells it of every event, which suits metrics that keep state.
   *
   * @example
   * Mono.just(1).tap(() => ({ doFinally: (type) => console.log('ended by', type) }));
   * // → 1, complete
   */
  tap(listenerFor: (context: ContextView) => SignalListener<T>): Mono<T>;
  /** With a factory, which also sees this publisher and keeps state for all its subscriptions. */
  tap<S>(factory: SignalListenerFactory<T, S>): Mono<T>;
  tap<S>(listeners: ((context: ContextView) => SignalListener<T>) | SignalListenerFactory<T, S>): Mono<T> {
    return mono(tap(this.self, listeners));
  }

  /**
   * Cuts the links between subscriber and source when the subscription ends, so that either can be collected.
   *
   * @example
   * Mono.just(1).onTerminateDetach();
   * // → 1, complete
   */
  onTerminateDetach(): Mono<T> {
    return this.liftMono<T>((downstream) => new Detach(downstream));
  }

  private peek(observer: Observer<T>): Mono<T> {
    return this.liftMono<T>((downstream) => new Peek(downstream, observer));
  }

  private peekOutcome(observer: OutcomeObserver<T>): Mono<T> {
    return this.liftMono<T>((downstream) => new PeekOutcome(downstream, observer));
  }
}
