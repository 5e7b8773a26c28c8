import { Run } from './run.ts';
import { Sandbox, type Launch } from './sandbox.ts';
import type { Outline, Trial, Verdict } from './verdict.ts';

/** Judges trials in sandboxes. Each call gets fresh ones, so nothing that an answer leaves behind can reach the next. */
export class Checker {
  /** Sandboxes in which no learner's test has run, the oldest first. */
  private spares: Sandbox[] = [];
  private readonly runs = new Set<Run>();
  private readonly outlining = new Set<Sandbox>();
  private closed = false;

  constructor(private readonly launch: Launch) {}

  /** Starts sandboxes ahead of need. Rehearsing a trial that is known to end loads and warms what the next will use. */
  prepare(rehearsal?: Trial, count: number = 1): void {
    this.spares = this.spares.filter((spare) => spare.alive);
    while (!this.closed && this.spares.length < count) {
      const spare = new Sandbox(this.launch);
      if (rehearsal) void spare.ask({ type: 'judge', trial: rehearsal });
      this.spares.push(spare);
    }
  }

  /** Yields a verdict for each trial, in order. Once `signal` aborts or the checker closes, it yields no more. */
  async *judge(trials: Iterable<Trial>, signal?: AbortSignal): AsyncGenerator<Verdict> {
    if (this.closed || signal?.aborted) return;
    const run = new Run(() => this.take());
    const end = (): void => run.end();
    this.runs.add(run);
    signal?.addEventListener('abort', end);
    try {
      for (const pending of Array.from(trials, (trial) => run.add(trial))) {
        const verdict = await pending;
        if (!verdict || run.over) return;
        yield verdict;
      }
    } finally {
      signal?.removeEventListener('abort', end);
      this.runs.delete(run);
      end();
    }
  }

  /** Loads a trial's files and says what is in them. Rejects if they do not load. */
  async outline(trial: Trial): Promise<Outline> {
    if (this.closed) throw new Error('The checker is closed.');
    const sandbox = this.take();
    this.outlining.add(sandbox);
    const outcome = await sandbox.ask({ type: 'outline', trial });
    this.outlining.delete(sandbox);
    // No test has run in it, so it is as good as new.
    this.spares.unshift(sandbox);
    if (outcome.type === 'outline') return outcome.outline;
    throw new Error(outcome.type === 'failure' ? outcome.failure.message : 'The sandbox gave no outline.');
  }

  /** Ends every sandbox. */
  close(): void {
    this.closed = true;
    for (const run of this.runs) run.end();
    for (const sandbox of [...this.spares, ...this.outlining]) sandbox.kill();
  }

  private take(): Sandbox {
    this.spares = this.spares.filter((spare) => spare.alive);
    return this.spares.shift() ?? new Sandbox(this.launch);
  }
}
