// The outside of a sandbox: one request at a time, under a watchdog.
import { HEARTBEAT_MILLIS, type Outcome, type Reply, type Request } from './messages.ts';
import type { Failure } from './verdict.ts';

const FROZEN_AFTER_MILLIS = 4000;
/** A sandbox that has yet to say anything is starting, which can take long on a busy machine. */
const STARTED_WITHIN_MILLIS = 60_000;

const FROZEN =
  `Stopped after ${FROZEN_AFTER_MILLIS / 1000} s without a pause. ` +
  'Look for an endless loop, or an endless Flux with nothing to cut it short.';

export interface SandboxEvents {
  onReply(reply: Reply): void;
  /** The sandbox has ended by itself. `reason` is a sentence for the learner. */
  onDeath(reason: string): void;
}

/** Starts a process or worker that calls `serve`. What is sent before it is ready must wait for it. */
export type Launch = (events: SandboxEvents) => { send(request: Request): void; kill(): void };

export class Sandbox {
  alive = true;
  private readonly connection: ReturnType<Launch>;
  private queue: Promise<unknown> = Promise.resolve();
  private settle: ((outcome: Outcome) => void) | undefined;
  private test: string | undefined;
  private patience = STARTED_WITHIN_MILLIS;
  private lastWords: Outcome | undefined;

  constructor(launch: Launch) {
    this.connection = launch({ onReply: (reply) => this.receive(reply), onDeath: (reason) => this.kill(reason) });
  }

  /** Never rejects: a sandbox that has to be stopped gives a `runaway` failure, and is no longer `alive`. */
  ask(request: Request): Promise<Outcome> {
    const outcome = this.queue.then(() => this.lastWords ?? this.send(request));
    this.queue = outcome;
    return outcome;
  }

  kill(reason: string = 'The check was called off.'): void {
    this.stop({ kind: 'runaway', message: reason });
  }

  private send(request: Request): Promise<Outcome> {
    this.test = undefined;
    // Counting ticks, not reading a clock, keeps a suspended laptop from looking like an endless loop.
    const watchdog = setInterval(() => {
      this.patience -= HEARTBEAT_MILLIS;
      if (this.patience <= 0) this.kill(FROZEN);
    }, HEARTBEAT_MILLIS);
    return new Promise<Outcome>((resolve) => {
      this.settle = resolve;
      this.connection.send(request);
    }).finally(() => clearInterval(watchdog));
  }

  private receive(reply: Reply): void {
    this.patience = FROZEN_AFTER_MILLIS;
    if (reply.type === 'heartbeat') return;
    if (reply.type === 'test') return void (this.test = reply.name);
    if (reply.type === 'failure' && reply.failure.kind === 'runaway') return this.stop(reply.failure);
    this.settle?.(reply);
    if (reply.type === 'verdict' && reply.verdict.failures.some(({ kind }) => kind === 'runaway')) this.kill();
  }

  private stop(failure: Failure): void {
    if (!this.alive) return;
    this.alive = false;
    this.connection.kill();
    this.lastWords = { type: 'failure', failure: { ...failure, test: this.test } };
    this.settle?.(this.lastWords);
  }
}
