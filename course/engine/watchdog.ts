// Tells code that has run away from code that is merely short of a processor.

/** How long a sandbox may be silent, once it has also had `SPINNING_MILLIS` of processor time. */
const SILENT_MILLIS = 2000;
/** Several times what any reference answer uses between two pauses. */
const SPINNING_MILLIS = 1000;
/** How long it may be silent with no work reported: the code is blocked, or the platform cannot tell. */
const STALLED_MILLIS = 4000;
/** A sandbox that has yet to say anything is starting, which can take long on a busy machine. */
const STARTING_MILLIS = 60_000;
/** A test that has taken this long may well never end. */
const SLOW_MILLIS = 400;

/** It counts ticks and never reads a clock, which keeps a suspended laptop from looking like an endless loop. */
export class Watchdog {
  private started = false;
  private worked = 0;
  private silent = 0;
  private spinning = 0;
  private stalled = 0;
  private inTest = 0;

  /** The sandbox has used this much more processor time. */
  noteWork(millis: number): void {
    this.worked += millis;
  }

  /** The sandbox has spoken, so its event loop turns. */
  noteReply(startsTest: boolean): void {
    this.started = true;
    this.silent = this.spinning = this.stalled = 0;
    if (startsTest) this.inTest = this.worked = 0;
  }

  /** Call it every `millis` while a request is out. */
  tick(millis: number): void {
    // Threads that collect garbage can make it more than the time that has passed.
    const worked = Math.min(this.worked, millis);
    this.worked = 0;
    this.silent += millis;
    if (worked > 0) this.spinning += worked;
    else this.stalled += millis;
    this.inTest += worked || millis;
  }

  /** Whether the latest test to start has taken long. */
  get slow(): boolean {
    return this.inTest >= SLOW_MILLIS;
  }

  /** Why the sandbox has to be stopped, if it has. */
  get complaint(): string | undefined {
    if (!this.started) return this.stalled < STARTING_MILLIS ? undefined : 'The tests did not start within a minute.';
    if (this.silent >= SILENT_MILLIS && this.spinning >= SPINNING_MILLIS) return frozen(SILENT_MILLIS);
    return this.stalled >= STALLED_MILLIS ? frozen(STALLED_MILLIS) : undefined;
  }
}

function frozen(millis: number): string {
  return `Stopped after ${millis / 1000} s without a pause. Look for an endless loop, or an endless Flux with nothing to cut it short.`;
}
