// The outside of a sandbox: one request at a time, under a watchdog.
import { HEARTBEAT_MILLIS, type Outcome, type Reply, type Request } from './messages.ts';
import type { Failure } from './verdict.ts';
import { Watchdog } from './watchdog.ts';

export interface SandboxEvents {
  onReply(reply: Reply): void;
  /** The sandbox has ended by itself. `reason` is a sentence for the learner. */
  onDeath(reason: string): void;
  /** The sandbox has used this much more processor time. Where that is known, a busy machine stops no right answer. */
  onWork(millis: number): void;
}

/** Starts a process or worker that calls `serve`. What is sent before it is ready must wait for it. */
export type Launch = (events: SandboxEvents) => { send(request: Request): void; kill(): void };

export class Sandbox {
  alive = true;
  private readonly connection: ReturnType<Launch>;
  private queue: Promise<unknown> = Promise.resolve();
  private settle: ((outcome: Outcome) => void) | undefined;
  private test: string | undefined;
  private readonly watchdog = new Watchdog();
  private lastWords: Outcome | undefined;

  constructor(launch: Launch) {
    this.connection = launch({
      onReply: (reply) => this.receive(reply),
      onDeath: (reason) => this.kill(reason),
      onWork: (millis) => this.watchdog.noteWork(millis),
    });
  }

  /**
   * Never rejects: a sandbox that has to be stopped gives a `runaway` failure, and is no longer `alive`.
   * `onSlow` is called again and again while a test takes long.
   */
  ask(request: Request, onSlow?: () => void): Promise<Outcome> {
    const outcome = this.queue.then(() => this.lastWords ?? this.send(request, onSlow));
    this.queue = outcome;
    return outcome;
  }

  kill(reason: string = 'The check was called off.'): void {
    this.stop({ kind: 'runaway', message: reason });
  }

  private send(request: Request, onSlow?: () => void): Promise<Outcome> {
    this.test = undefined;
    const ticker = setInterval(() => {
      this.watchdog.tick(HEARTBEAT_MILLIS);
      const { complaint, slow } = this.watchdog;
      if (complaint) this.kill(complaint);
      else if (slow && this.test !== undefined) onSlow?.();
    }, HEARTBEAT_MILLIS);
    return new Promise<Outcome>((resolve) => {
      this.settle = resolve;
      this.connection.send(request);
    }).finally(() => clearInterval(ticker));
  }

  private receive(reply: Reply): void {
    this.watchdog.noteReply(reply.type === 'test');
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
