import { Queue } from '../../core/queue.ts';
import { isPromiseLike } from '../../core/source.ts';
import { CANCEL } from '../script/actions.ts';
import type { Script } from '../script/script.ts';
import { Mismatch, type Action, type Arrival, type Expectation, type Scene, type Verdict } from '../script/step.ts';
import type { Place } from './timeline.ts';

/** How many signals may wait for an async callback before the source is taken to be endless. */
const LONGEST_BACKLOG = 2_000_000;

/** The verification, as its playback sees it. */
export interface Stage extends Scene {
  readonly over: boolean;
  /** Says that there may be a task to run, or nothing left to do. */
  wake(): void;
  fail(thrown: unknown, place: Place, arrival?: Arrival): void;
}

/** Walks through a script. As in Reactor, signals are judged as they arrive, while tasks queue up to run in order. */
export class Playback {
  /** The steps that are due to run as tasks. */
  readonly tasks = new Queue<number>();
  /** How many of the test's async callbacks have yet to settle. */
  awaited = 0;
  private position = 0;
  private taken = 0;
  private readonly arrivals = new Queue<Arrival>();
  private lastRecorded: Arrival | undefined;
  private afterTask = false;
  /** While set, signals wait, so that callbacks see them one at a time and in order. */
  private paused = false;
  /** The most signals that the rest of the script could use, from each step on. */
  private room: number[] | undefined;

  constructor(
    private readonly script: Script,
    private readonly stage: Stage,
  ) {}

  get place(): Place {
    return { step: this.position, taken: this.taken };
  }

  get finished(): boolean {
    return this.position === this.script.steps.length && this.tasks.isEmpty() && this.awaited === 0;
  }

  accept(arrival: Arrival): void {
    this.arrivals.offer(arrival);
    if (this.paused) this.limitBacklog();
    else this.advance();
  }

  /** Runs an action that does not let time pass. Returns a promise if the test's callback did. */
  perform(step: number): Promise<void> | undefined {
    const place = { step, taken: 0 };
    try {
      const result = (this.script.steps[step] as Action).run(this.stage);
      if (isPromiseLike(result)) return this.track(result, () => {}, place);
    } catch (thrown) {
      this.stage.fail(thrown, place);
    }
    return undefined;
  }

  // Re-entrant on purpose: a request made here may start an endless source, which only a nested call can cancel.
  private advance(): void {
    const { steps } = this.script;
    while (!this.paused && !this.stage.over) {
      const step = steps.at(this.position);
      if (step && step.kind !== 'expectation') {
        this.reach(step);
        continue;
      }
      const arrival = this.arrivals.peek();
      if (!arrival) break;
      if (step) this.judge(step, arrival);
      else this.surplus(this.arrivals.poll() as Arrival);
    }
    if (!this.tasks.isEmpty() || this.finished) this.stage.wake();
  }

  private reach(action: Action): void {
    const step = this.position++;
    if (action.kind === 'task') this.afterTask = true;
    if (this.afterTask && action.kind !== 'record') return this.tasks.offer(step);
    const callback = this.perform(step);
    if (!callback) return;
    this.paused = true;
    void callback.then(() => this.resume());
  }

  private judge(step: Expectation, arrival: Arrival): void {
    this.afterTask = false;
    this.record(arrival);
    this.paused = true;
    try {
      const verdict = step.check(arrival, this.taken);
      if (typeof verdict === 'string') {
        this.paused = false;
        return this.apply(verdict);
      }
      void this.track(verdict, (settled) => this.apply(settled), this.place, arrival).then(() => this.resume());
    } catch (thrown) {
      this.stage.fail(thrown, this.place, arrival);
    }
  }

  private apply(verdict: Verdict): void {
    if (verdict !== 'declined') this.arrivals.poll();
    if (verdict !== 'more') this.position++;
    this.taken = verdict === 'more' ? this.taken + 1 : 0;
  }

  private resume(): void {
    this.paused = false;
    this.advance();
  }

  private async track<T>(result: PromiseLike<T>, use: (settled: T) => void, place: Place, arrival?: Arrival) {
    this.awaited++;
    try {
      use(await result);
    } catch (thrown) {
      this.stage.fail(thrown, place, arrival);
    }
    this.awaited--;
    this.stage.wake();
  }

  private record(arrival: Arrival): void {
    const { recorded } = this.stage;
    if (!recorded || arrival.kind !== 'next' || arrival === this.lastRecorded) return;
    this.lastRecorded = arrival;
    if (Array.isArray(recorded)) recorded.push(arrival.value);
    else recorded.add(arrival.value);
  }

  /** A signal that no step is left for. It is no failure when a `thenCancel` is on its way, but hurries that on. */
  private surplus(arrival: Arrival): void {
    const { steps, print } = this.script;
    if (steps.at(-1) !== CANCEL) {
      return this.stage.fail(new Mismatch(`did not expect: ${print.signal(arrival)}`, 'unnamed'), this.place, arrival);
    }
    while (this.awaited === 0 && !this.tasks.isEmpty() && !this.stage.over) {
      const step = this.tasks.poll() as number;
      if ((steps[step] as Action).millis === undefined) void this.perform(step);
    }
    this.stage.cancel();
  }

  /** A synchronous source does not stop for an async callback, so it is cancelled once it has sent enough. */
  private limitBacklog(): void {
    this.room ??= this.measureRoom();
    if (this.arrivals.size > this.room[this.position]) return this.stage.cancel();
    if (this.arrivals.size <= LONGEST_BACKLOG) return;
    const advice = 'The source seems endless. Make the callback synchronous, or request a little at a time.';
    const message = `more than ${LONGEST_BACKLOG} values arrived while an async callback was awaited`;
    this.stage.fail(new Mismatch(message, 'step', advice), this.place);
  }

  private measureRoom(): number[] {
    // Besides the values, there are the subscription and the ending.
    let room = 2;
    const fromEnd = this.script.steps
      .toReversed()
      .map((step) => (room += step.kind === 'expectation' ? step.takes : 0));
    return [...fromEnd.reverse(), 2];
  }
}
