export type { SynchronousSink } from './core/synchronous-sink.ts';
export { ConnectableFlux } from './facade/connectable-flux.ts';
export { EmissionError } from './facade/sinks/failure-handler.ts';
export type { EmptySink, ManySink, OneSink } from './facade/sinks/handles.ts';
export { Sinks } from './facade/sinks/sinks.ts';
export type { ManySpec, MulticastReplaySpec, MulticastSpec, UnicastSpec } from './facade/sinks/specs.ts';
export { FluxSink, type MonoSink } from './operators/generating/sink-types.ts';
