// The inside of a sandbox, whether that is a Node process or a Web Worker.
import * as reactor from '../../reactor/index.ts';
import * as testing from '../../reactor/testing/index.ts';
import * as util from '../../util/index.ts';
import { describeError } from '../diagnosis/failure.ts';
import { Engine } from './engine.ts';
import { HEARTBEAT_MILLIS, type Outcome, type Reply, type Request } from './messages.ts';
import type { Resolve } from './modules.ts';

const LIBRARY = new Map<string, object>([
  ['fluxlings', reactor],
  ['fluxlings/testing', testing],
  ['fluxlings/util', util],
]);

export interface Server {
  /** Hand it the platform's uncaught errors, with `reportStray`. */
  readonly engine: Engine;
  /** Call it with each message from the checker. */
  handle(request: Request): Promise<void>;
}

/** Starts an engine that answers through `reply`. `resolve` supplies whatever the platform adds to the library. */
export function serve(
  reply: (message: Reply) => void,
  resolve: Resolve,
  clock: () => number = () => performance.now(),
): Server {
  const engine = new Engine({
    clock,
    resolve: (name) => LIBRARY.get(name) ?? resolve(name),
    onTestStart: (name) => reply({ type: 'test', name }),
    onRunaway: (failure) => reply({ type: 'failure', failure }),
  });

  async function answer({ type, trial }: Request): Promise<Outcome> {
    try {
      if (type === 'outline') return { type, outline: await engine.outline(trial) };
      return { type: 'verdict', verdict: await engine.judge(trial) };
    } catch (thrown) {
      return { type: 'failure', failure: { kind: 'file', ...describeError(thrown) } };
    }
  }

  async function handle(request: Request): Promise<void> {
    reply({ type: 'heartbeat' });
    const heartbeat = setInterval(() => reply({ type: 'heartbeat' }), HEARTBEAT_MILLIS);
    const outcome = await answer(request);
    clearInterval(heartbeat);
    reply(outcome);
  }

  return { engine, handle };
}
