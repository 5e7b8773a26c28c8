import type { Sandbox } from './sandbox.ts';
import { verdictOf, type Failure, type Trial, type Verdict } from './verdict.ts';

const MAX_AT_ONCE = 8;

/**
 * One pass over some trials. They take turns in one sandbox, except that a slow one is left to finish there while the
 * next goes ahead in another, so that the time limits of several runaways do not add up.
 */
export class Run {
  /** Whether it has been ended. */
  over = false;
  private readonly busy = new Set<Sandbox>();
  private readonly free: Sandbox[] = [];
  /** A file that runs away as it loads would do so again for each of its exercises. */
  private readonly unloadable = new Map<string, Failure>();
  private nextTurn: Promise<void> = Promise.resolve();

  constructor(private readonly newSandbox: () => Sandbox) {}

  /** Judges `trial` when its turn comes. There is no verdict if the run has ended by then. */
  add(trial: Trial): Promise<Verdict | undefined> {
    const turn = this.nextTurn;
    let giveWay: () => void;
    this.nextTurn = new Promise((resolve) => (giveWay = resolve));
    const verdict = turn.then(() => (this.over ? undefined : this.judge(trial, giveWay)));
    verdict.then(giveWay!, giveWay!);
    return verdict;
  }

  end(): void {
    this.over = true;
    for (const sandbox of [...this.busy, ...this.free]) sandbox.kill();
  }

  private async judge(trial: Trial, giveWay: () => void): Promise<Verdict | undefined> {
    const known = this.unloadable.get(trial.answers);
    if (known) return verdictOf(trial.exercise, [known]);

    const rested = this.free.pop();
    const sandbox = rested?.alive ? rested : this.newSandbox();
    this.busy.add(sandbox);
    const outcome = await sandbox.ask({ type: 'judge', trial }, () => this.busy.size < MAX_AT_ONCE && giveWay());
    this.busy.delete(sandbox);
    if (sandbox.alive) this.free.push(sandbox);
    if (outcome.type === 'outline') return undefined;

    const verdict = outcome.type === 'verdict' ? outcome.verdict : verdictOf(trial.exercise, [outcome.failure]);
    const [first] = verdict.failures;
    if (first?.kind === 'runaway' && first.test === undefined) this.unloadable.set(trial.answers, first);
    return verdict;
  }
}
