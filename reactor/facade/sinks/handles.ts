import { checkElement } from '../../core/checks.ts';
import { IllegalArgumentError, OverflowError } from '../../core/errors.ts';
import { toError } from '../../core/exceptions.ts';
import { discard, dropError, dropValue } from '../../core/mishaps.ts';
import { SignalType } from '../../core/signal.ts';
import { EmitResult } from '../../sinks/emit-result.ts';
import type { Emitter } from '../../sinks/emitter.ts';
import type { Flux } from '../flux.ts';
import type { Mono } from '../mono.ts';
import { flux, mono } from '../wrap.ts';
import type { EmitFailureHandler } from './failure-handler.ts';

/** What every sink can do. The `tryEmit` methods report a refusal; the `emit` methods deal with it. */
export abstract class Sink<T> {
  /** @internal */
  constructor(protected readonly emitter: Emitter<T>) {}

  /** Tries to fail the sequence. */
  tryEmitError(error: Error): EmitResult {
    return this.emitter.tryEmitError(toError(error));
  }

  /** Fails the sequence. If it has ended already, the error goes to the `onErrorDropped` hook. */
  emitError(error: Error, onFailure: EmitFailureHandler): void {
    checkHandler(onFailure, 'emitError');
    let result = this.tryEmitError(error);
    while (result !== EmitResult.OK && onFailure(SignalType.ON_ERROR, result)) result = this.tryEmitError(error);
    if (result === EmitResult.FAIL_TERMINATED) dropError(error);
  }

  /** How many subscribers there are right now. */
  currentSubscriberCount(): number {
    return this.emitter.currentSubscriberCount();
  }

  /** @internal */
  protected insistOnValue(value: T, onFailure: EmitFailureHandler): void {
    const { emitter } = this;
    let result = emitter.tryEmitNext(value);
    while (result !== EmitResult.OK && onFailure(SignalType.ON_NEXT, result)) result = emitter.tryEmitNext(value);
    if (result === EmitResult.OK || result === EmitResult.FAIL_ZERO_SUBSCRIBER) return;
    if (result === EmitResult.FAIL_TERMINATED) return dropValue(value);
    discard(value, emitter.currentContext());
    if (result === EmitResult.FAIL_OVERFLOW) {
      this.emitError(new OverflowError('Backpressure overflow during Sinks.Many#emitNext'), onFailure);
    }
  }

  /** @internal */
  protected insistOnCompletion(onFailure: EmitFailureHandler): void {
    const { emitter } = this;
    let result = emitter.tryEmitComplete();
    while (result !== EmitResult.OK && onFailure(SignalType.ON_COMPLETE, result)) result = emitter.tryEmitComplete();
  }
}

/** A Flux that is fed by hand. Its type is also known as `Sinks.Many`. */
export class ManySink<T> extends Sink<T> {
  /** Tries to emit a value. If the result is not `OK`, the value is lost unless the caller does something about it. */
  tryEmitNext(value: T): EmitResult {
    return this.emitter.tryEmitNext(checkElement(value, 'tryEmitNext'));
  }

  /** Tries to complete the sequence. */
  tryEmitComplete(): EmitResult {
    return this.emitter.tryEmitComplete();
  }

  /** Emits a value. An overflow fails the whole sink with an `OverflowError`; other refusals lose only the value. */
  emitNext(value: T, onFailure: EmitFailureHandler): void {
    this.insistOnValue(checkElement(value, 'emitNext'), checkHandler(onFailure, 'emitNext'));
  }

  /** Completes the sequence, if it is still open. */
  emitComplete(onFailure: EmitFailureHandler): void {
    this.insistOnCompletion(checkHandler(onFailure, 'emitComplete'));
  }

  /** The side to subscribe to. */
  asFlux(): Flux<T> {
    return flux(this.emitter);
  }
}

/** A Mono with no value, completed or failed by hand. Its type is also known as `Sinks.Empty`. */
export class EmptySink<T> extends Sink<T> {
  /** Tries to complete with no value. */
  tryEmitEmpty(): EmitResult {
    return this.emitter.tryEmitComplete();
  }

  /** Completes with no value, if there is no outcome yet. */
  emitEmpty(onFailure: EmitFailureHandler): void {
    this.insistOnCompletion(checkHandler(onFailure, 'emitEmpty'));
  }

  /** The side to subscribe to. Every subscriber gets the outcome, however late it comes. */
  asMono(): Mono<T> {
    return mono(this.emitter);
  }
}

/** A Mono that is given its outcome by hand. Its type is also known as `Sinks.One`. */
export class OneSink<T> extends EmptySink<T> {
  /** Tries to emit the value and complete. `null` and `undefined` complete with no value. */
  tryEmitValue(value: T | null | undefined): EmitResult {
    return value === null || value === undefined ? this.tryEmitEmpty() : this.emitter.tryEmitNext(value);
  }

  /** Emits the value and completes. If there is an outcome already, the value goes to the `onNextDropped` hook. */
  emitValue(value: T | null | undefined, onFailure: EmitFailureHandler): void {
    checkHandler(onFailure, 'emitValue');
    if (value === null || value === undefined) this.insistOnCompletion(onFailure);
    else this.insistOnValue(value, onFailure);
  }
}

function checkHandler(handler: EmitFailureHandler, method: string): EmitFailureHandler {
  if (typeof handler === 'function') return handler;
  throw new IllegalArgumentError(`${method} needs a failure handler. Pass Sinks.EmitFailureHandler.FAIL_FAST.`);
}
