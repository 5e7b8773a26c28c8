import { startWorker } from '../client/site-url.ts';
import type { Run } from './tracer/run.ts';
import type { Reply } from './worker.ts';

const LIMIT_SECONDS = 8;
const RUNAWAY =
  `It was stopped after ${LIMIT_SECONDS} seconds. Look for an endless loop, ` +
  'or an endless source with no take(n) below it.';
const NOT_LOADED = 'The library could not be loaded. Check your connection, and try again.';

/** Traces programs in a worker, one at a time, so that an endless loop cannot freeze the page. */
export class Runner {
  private worker: Worker | undefined;
  private abandon: (() => void) | undefined;

  /** Resolves with nothing if `stop` is called first. */
  run(source: string): Promise<Run | undefined> {
    const worker = (this.worker ??= startWorker('tracer'));
    return new Promise((resolve) => {
      let deadline: ReturnType<typeof setTimeout> | undefined;
      const finish = (run?: Run): void => {
        clearTimeout(deadline);
        this.abandon = undefined;
        resolve(run);
      };
      const fail = (failure: string): void => {
        finish({ trace: { lanes: [], signals: [], capped: false }, printed: [], failure });
        this.stop();
      };
      this.abandon = finish;
      worker.onerror = () => fail(NOT_LOADED);
      worker.onmessage = ({ data }: MessageEvent<Reply | undefined>) => {
        if (data?.type === 'started') deadline ??= setTimeout(fail, LIMIT_SECONDS * 1000, RUNAWAY);
        else if (data?.type === 'finished') finish(data.run);
      };
      worker.postMessage(source);
    });
  }

  /** Ends the worker, and whatever it is running. The next run gets a new one. */
  stop(): void {
    this.abandon?.();
    this.worker?.terminate();
    this.worker = undefined;
  }
}
