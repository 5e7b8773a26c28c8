import { Sandbox, type Launch } from './sandbox.ts';
import { verdictOf, type Failure, type Outline, type Trial, type Verdict } from './verdict.ts';

/** Judges trials in sandboxes. Each call gets a fresh one, and another whenever an answer has to be stopped. */
export class Checker {
  private spare: Sandbox | undefined;
  private readonly busy = new Set<Sandbox>();
  private closed = false;

  constructor(private readonly launch: Launch) {}

  /** Starts a sandbox ahead of need. Rehearsing a trial that is known to end loads and warms what the next will use. */
  prepare(rehearsal?: Trial): void {
    if (this.closed || this.spare?.alive) return;
    this.spare = new Sandbox(this.launch);
    if (rehearsal) void this.spare.ask({ type: 'judge', trial: rehearsal });
  }

  /** Yields a verdict for each trial, in order. Once `signal` aborts or the checker closes, it yields no more. */
  async *judge(trials: Iterable<Trial>, signal?: AbortSignal): AsyncGenerator<Verdict> {
    let sandbox: Sandbox | undefined;
    const release = (): void => this.release(sandbox);
    const calledOff = (): boolean => this.closed || signal?.aborted === true;
    // A file that runs away as it loads would do so again for each of its exercises.
    const unloadable = new Map<string, Failure>();
    signal?.addEventListener('abort', release);
    try {
      for (const trial of trials) {
        if (calledOff()) return;
        const known = unloadable.get(trial.answers);
        if (known) {
          yield verdictOf(trial.exercise, [known]);
          continue;
        }
        if (!sandbox?.alive) {
          release();
          sandbox = this.take();
        }
        const outcome = await sandbox.ask({ type: 'judge', trial });
        if (calledOff() || outcome.type === 'outline') return;
        const verdict = outcome.type === 'verdict' ? outcome.verdict : verdictOf(trial.exercise, [outcome.failure]);
        const [first] = verdict.failures;
        if (first?.kind === 'runaway' && first.test === undefined) unloadable.set(trial.answers, first);
        yield verdict;
      }
    } finally {
      signal?.removeEventListener('abort', release);
      release();
    }
  }

  /** Loads a trial's files and says what is in them. Rejects if they do not load. */
  async outline(trial: Trial): Promise<Outline> {
    if (this.closed) throw new Error('The checker is closed.');
    const sandbox = this.take();
    const outcome = await sandbox.ask({ type: 'outline', trial });
    // No test has run in it, so it is as good as new.
    if (sandbox.alive && !this.spare) this.busy.delete((this.spare = sandbox));
    else this.release(sandbox);
    if (outcome.type === 'outline') return outcome.outline;
    throw new Error(outcome.type === 'failure' ? outcome.failure.message : 'The sandbox gave no outline.');
  }

  /** Ends every sandbox. */
  close(): void {
    this.closed = true;
    for (const sandbox of [this.spare, ...this.busy]) this.release(sandbox);
  }

  private take(): Sandbox {
    const sandbox = this.spare?.alive ? this.spare : new Sandbox(this.launch);
    this.spare = undefined;
    this.busy.add(sandbox);
    return sandbox;
  }

  private release(sandbox: Sandbox | undefined): void {
    if (!sandbox) return;
    sandbox.kill();
    this.busy.delete(sandbox);
  }
}
