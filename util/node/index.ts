/**
 * The helpers that need Node: real worker threads and servers.
 *
 * @module fluxlings/util/node
 */
export type { EventClient } from './event-client.ts';
export { onLoopback, type Loopback } from './loopback.ts';
export { startServer, type RunningServer } from './server.ts';
export { weatherUpstream, type UpstreamOptions, type WeatherUpstream } from './weather-upstream.ts';
export { watchWorkers, type WorkerWatch } from './workers.ts';
