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
export { Flux } from './facade/flux.ts';
export { Mono } from './facade/mono.ts';
export { Hooks } from './hooks.ts';
export type { Scheduler, Worker } from './schedulers/scheduler.ts';
export { Schedulers } from './schedulers/schedulers.ts';
export * from './public-values.ts';
export * from './public-flatten.ts';
export * from './public-combine.ts';
export * from './public-time.ts';
export * from './public-hot.ts';
export * from './public-recover.ts';
