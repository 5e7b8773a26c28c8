// Lets the course notice verifications that were never run or never awaited, which would otherwise pass in silence.
const NEVER_VERIFIED =
  'A StepVerifier was built but never verified, so nothing subscribed and nothing was checked. ' +
  'End it with verify(), verifyComplete() or another verify method, and await that.';

function neverAwaited(method: string): string {
  return (
    `${method}() was called but never awaited, so the test ended without its verdict. ` +
    'Put await or return in front of the StepVerifier.'
  );
}

/** A promise that knows whether anyone has asked for its outcome: `await` calls `then` on a subclass. */
class WatchedPromise<T> extends Promise<T> {
  onAwaited: (() => void) | undefined;

  static override get [Symbol.species](): PromiseConstructor {
    return Promise;
  }

  override then<A = T, B = never>(
    onFulfilled?: ((value: T) => A | PromiseLike<A>) | null,
    onRejected?: ((reason: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    this.onAwaited?.();
    return super.then(onFulfilled, onRejected);
  }
}

/** The loose ends of one test. */
class Supervisor {
  /** The means to abandon each verification that is running. */
  readonly running = new Set<() => void>();
  private readonly complaints = new Map<object, string>();

  /** Holds `script` against the test until it is passed to `verified`. */
  built(script: object): void {
    this.complaints.set(script, NEVER_VERIFIED);
  }

  verified(script: object): void {
    this.complaints.delete(script);
  }

  /** The same outcome, held against the test until someone awaits it. */
  watch<T>(outcome: Promise<T>, method: string): Promise<T> {
    const watched = new WatchedPromise<T>((resolve, reject) => void outcome.then(resolve, reject));
    watched.catch(() => {});
    watched.onAwaited = () => this.complaints.delete(watched);
    this.complaints.set(watched, neverAwaited(method));
    return watched;
  }

  finish(): string[] {
    for (const abandon of this.running) abandon();
    const sentences = [...this.complaints.values()];
    this.complaints.clear();
    return sentences;
  }
}

const supervisors: Supervisor[] = [];

/** The innermost supervisor, if there is one. */
export function currentSupervisor(): Supervisor | undefined {
  return supervisors.at(-1);
}

/**
 * Watches every StepVerifier until `finish`, and makes those that are stuck give up early.
 * `finish` abandons the ones still running, whose promises then never settle, and returns a sentence for each that was
 * never verified or never awaited. Calls may nest.
 */
export function superviseVerifiers(): { finish(): string[] } {
  const supervisor = new Supervisor();
  supervisors.push(supervisor);
  return {
    finish() {
      if (supervisors.includes(supervisor)) supervisors.splice(supervisors.indexOf(supervisor), 1);
      return supervisor.finish();
    },
  };
}
