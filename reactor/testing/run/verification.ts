import type { Context } from '../../core/context.ts';
import { TimeoutError } from '../../core/errors.ts';
import { dropError } from '../../core/mishaps.ts';
import type { Disposable, Subscription } from '../../core/protocol.ts';
import { INERT } from '../../core/subscriptions.ts';
import type { VerificationReport } from '../report.ts';
import type { Script } from '../script/script.ts';
import { Mismatch, type Action, type Arrival } from '../script/step.ts';
import { currentSupervisor } from '../supervision.ts';
import { formatMillis } from '../value-formatters.ts';
import { brokenSilence, toFailure } from './failure.ts';
import { Playback, type Stage } from './playback.ts';
import { explainStall } from './stall.ts';
import { Timeline, type Place } from './timeline.ts';
import { VerificationTime } from './verification-time.ts';
import { VerifySubscriber, type Listener } from './verify-subscriber.ts';
import { startDeadline, startWatchdog } from './watchdog.ts';

/** A timeout up to this many milliseconds is waited out in full, even under supervision. */
const SHORT_TIMEOUT = 500;

/** One run of a script: `subscribe`, then `verify`. */
export class Verification implements Stage, Listener {
  over = false;
  recorded: unknown[] | Set<unknown> | undefined;
  readonly subscriber: VerifySubscriber;
  /** What to undo when it is over, whatever the outcome. */
  readonly cleanups: (() => void)[] = [];
  private readonly time: VerificationTime;
  private readonly timeline: Timeline;
  private readonly playback: Playback;
  private readonly supervisor = currentSupervisor();
  private readonly outcome: Promise<void>;
  private settle!: { pass(): void; fail(error: unknown): void };
  private verifying = false;
  private wakeUp: (() => void) | undefined;
  private idleTimer: Disposable | undefined;
  /** The task that was started last. */
  private task = 0;
  /** While `expectNoEvent` runs, the virtual time at which signals are welcome again, or else `Infinity`. */
  private silentUntil: number | undefined;

  constructor(private readonly script: Script) {
    const time = (this.time = new VerificationTime(script.options.getVirtualTimeSchedulerSupplier()));
    this.timeline = new Timeline(script, time.virtual && (() => time.elapsed()));
    this.subscriber = new VerifySubscriber(script, this.timeline, this);
    this.playback = new Playback(script, this);
    this.outcome = new Promise((pass, fail) => (this.settle = { pass, fail }));
    // After verifyLater it may fail long before anyone asks.
    this.outcome.catch(() => {});
    const abandon = (): void => this.end(true, () => {});
    this.supervisor?.running.add(abandon);
    this.cleanups.push(() => this.supervisor?.running.delete(abandon));
  }

  get subscription(): Subscription {
    return this.subscriber.upstream ?? INERT;
  }

  get context(): Context {
    return this.subscriber.context;
  }

  subscribe(): void {
    try {
      const publisher = this.script.supplier();
      this.restartIdleTimer();
      this.subscriber.subscribeTo(publisher);
    } catch (thrown) {
      this.end(true, () => this.settle.fail(thrown));
    }
  }

  /** Runs the script's tasks, and promises the outcome. @param timeout In real milliseconds; 0 for none. */
  verify(timeout: number): Promise<void> {
    if (this.over || this.verifying) return this.outcome;
    this.verifying = true;
    const vitals = { time: this.time, playback: this.playback, timeline: this.timeline };
    if (timeout > 0) {
      const note = `The time limit was ${formatMillis(timeout)}.`;
      this.cleanups.push(startDeadline(vitals, timeout, () => this.timeOut(note)));
    }
    if (this.supervisor && (timeout === 0 || timeout > SHORT_TIMEOUT)) {
      this.cleanups.push(startWatchdog(vitals, () => this.timeOut()));
    }
    this.runTasks().catch((thrown) => this.fail(thrown, { step: this.task, taken: 0 }));
    return this.outcome;
  }

  /** The timeline of a run that reached the end of its script. */
  report(): VerificationReport {
    return this.timeline.report(this.playback.place, this.timeline.length);
  }

  receive(arrival: Arrival): void {
    if (this.over) return;
    if (this.silentUntil !== undefined && this.time.elapsed() < this.silentUntil) return this.breakSilence(arrival);
    if (arrival.kind === 'next') this.restartIdleTimer();
    this.playback.accept(arrival);
  }

  refuse(thrown: unknown, arrival: Arrival): void {
    this.fail(thrown, this.playback.place, arrival);
  }

  request(count: number): void {
    this.subscriber.request(count);
  }

  cancel(): void {
    this.subscriber.cancel();
  }

  async wait(millis: number, silent: boolean): Promise<void> {
    if (silent && this.subscriber.ending) return this.breakSilence(this.subscriber.ending);
    if (silent) this.silentUntil = this.time.virtual ? this.time.elapsed() + millis : Infinity;
    await this.time.pass(millis, () => (this.silentUntil = undefined));
  }

  wake(): void {
    this.wakeUp?.();
    this.wakeUp = undefined;
  }

  fail(thrown: unknown, place: Place, arrival?: Arrival): void {
    if (this.over) return;
    let failure: unknown;
    try {
      const report = this.timeline.report(place, arrival?.index ?? this.timeline.length);
      failure = toFailure(thrown, { script: this.script, step: place.step, arrival, report });
    } catch (formatterFailure) {
      failure = formatterFailure;
    }
    this.end(true, () => this.settle.fail(failure));
  }

  private async runTasks(): Promise<void> {
    const { playback, time } = this;
    while (!this.over) {
      // On the JVM a virtual task that is due runs on the spot. Here it takes a turn, which the script must wait for.
      if (time.virtual) await time.virtual.advanceBy(0);
      if (this.over) return;
      if (playback.finished) return this.end(false, this.settle.pass);
      if (playback.awaited > 0 || playback.tasks.isEmpty()) {
        await new Promise<void>((resolve) => (this.wakeUp = resolve));
        continue;
      }
      const action = this.script.steps[(this.task = playback.tasks.poll() as number)] as Action;
      await (action.millis === undefined ? playback.perform(this.task) : action.run(this));
    }
  }

  private breakSilence(arrival: Arrival): void {
    this.fail(brokenSilence(arrival, this.script), { step: this.task, taken: 0 }, arrival);
  }

  /** As in Reactor, the limit of `expectTimeout` applies to every gap from the subscription on. */
  private restartIdleTimer(): void {
    const limit = this.script.idleLimit;
    if (limit === undefined) return;
    this.idleTimer?.dispose();
    this.idleTimer = this.time.after(limit, () => {
      const message = `Did not observe any item or terminal signal within ${limit}ms, the limit of expectTimeout`;
      this.subscriber.interrupt(new TimeoutError(message));
    });
  }

  private timeOut(...notes: string[]): void {
    const { script, playback, time } = this;
    const inTask = time.passing || playback.place.step === script.steps.length;
    const place = inTask ? { step: this.task, taken: 0 } : playback.place;
    const advice = [...explainStall(this.subscriber, playback, time), ...notes].join('\n');
    this.fail(
      new Mismatch(`VerifySubscriber timed out on "${script.steps[place.step].name()}"`, 'plain', advice),
      place,
    );
  }

  private end(cancel: boolean, settle: () => void): void {
    if (this.over) return;
    this.over = true;
    try {
      if (cancel) this.subscriber.cancel();
    } catch (thrown) {
      dropError(thrown);
    }
    this.idleTimer?.dispose();
    for (const cleanup of this.cleanups) cleanup();
    this.time.release();
    settle();
  }
}
