/**
 * Flux, Mono and what goes with them.
 *
 * @module fluxlings
 */
export type { ClassToken, InstanceOf } from './core/class-token.ts';
export { Context, type ContextView } from './core/context.ts';
export { Duration } from './core/duration.ts';
export * from './core/errors.ts';
export { Exceptions } from './core/exceptions.ts';
export { Fuseable } from './core/fusion.ts';
export type { Disposable, Publisher, Subscriber, Subscription } from './core/protocol.ts';
export { Signal, SignalType } from './core/signal.ts';
export type { SynchronousSink } from './core/synchronous-sink.ts';
export { Disposables, type CompositeDisposable, type SwapDisposable } from './disposables.ts';
export type { Comparator } from './facade/combining-arguments.ts';
export { ConnectableFlux } from './facade/connectable-flux.ts';
export { Flux } from './facade/flux.ts';
export { GroupedFlux } from './facade/grouped-flux.ts';
export { Mono } from './facade/mono.ts';
export { ParallelFlux } from './facade/parallel-flux.ts';
export { EmissionError } from './facade/sinks/failure-handler.ts';
export type { EmptySink, ManySink, OneSink } from './facade/sinks/handles.ts';
export { Sinks } from './facade/sinks/sinks.ts';
export type { ManySpec, MulticastReplaySpec, MulticastSpec, UnicastSpec } from './facade/sinks/specs.ts';
export { Hooks } from './hooks.ts';
export { BufferOverflowStrategy } from './operators/backpressure/overflow.ts';
export { FluxSink, type MonoSink } from './operators/generating/sink-types.ts';
export { Level, Loggers, type Logger } from './operators/observing/loggers.ts';
export type { SignalListener, SignalListenerFactory } from './operators/observing/signal-listener.ts';
export type { RetrySignal } from './operators/recovering/retry-signal.ts';
export type { Timed } from './operators/timing/timed.ts';
export { RetryBackoffSpec } from './retry/backoff-spec.ts';
export { Retry } from './retry/retry.ts';
export { RetrySpec } from './retry/spec.ts';
export { Scannable } from './scannable.ts';
export type { Scheduler, Worker } from './schedulers/scheduler.ts';
export { Schedulers } from './schedulers/schedulers.ts';
export { BaseSubscriber } from './subscribers/base-subscriber.ts';
