/**
 * The helpers that need Node: real worker threads and servers.
 *
 * @module fluxlings/util/node
 */
export { watchWorkers, type WorkerWatch } from './workers.ts';
