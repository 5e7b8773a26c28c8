export { BufferOverflowStrategy } from './operators/backpressure/overflow.ts';
export { Level, Loggers, type Logger } from './operators/observing/loggers.ts';
export type { SignalListener, SignalListenerFactory } from './operators/observing/signal-listener.ts';
export type { RetrySignal } from './operators/recovering/retry-signal.ts';
export { RetryBackoffSpec } from './retry/backoff-spec.ts';
export { Retry } from './retry/retry.ts';
export { RetrySpec } from './retry/spec.ts';
export { Scannable } from './scannable.ts';
