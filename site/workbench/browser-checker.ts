import { Checker } from '../../course/engine/checker.ts';
import { startWorker } from '../client/site-url.ts';

const NOT_STARTED =
  "The tests could not be started. Check your connection, or that the site's server still runs, and try again.";

/** A checker whose sandboxes are Web Workers. */
export function browserChecker(): Checker {
  return new Checker(({ onReply, onDeath }) => {
    const worker = startWorker('engine');
    worker.addEventListener('message', ({ data }) => onReply(data));
    worker.addEventListener('error', () => onDeath(NOT_STARTED));
    return { send: (request) => worker.postMessage(request), kill: () => worker.terminate() };
  });
}
