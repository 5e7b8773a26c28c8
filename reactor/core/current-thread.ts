/** A named worker on the one event loop: what stands in for a JVM thread. */
export interface Thread {
  readonly name: string;
  /** Whether `block()` is refused here. */
  readonly nonBlocking: boolean;
  /** Marks the thread as busy with asynchronous work, until the returned function is called. */
  hold?(): () => void;
}

const MAIN: Thread = { name: 'main', nonBlocking: false };
let current = MAIN;

/** The thread on which the calling code runs. */
export function currentThread(): Thread {
  return current;
}

/** Runs `task` at once, as `thread`. */
export function runAs(thread: Thread, task: () => void): void {
  const previous = current;
  current = thread;
  try {
    task();
  } finally {
    current = previous;
  }
}

/** Settles a promise so that the code which awaits it carries on as `thread`, up to its next `await`. */
export function resumeAs(thread: Thread, settle: () => void): void {
  if (thread === MAIN) return settle();
  // Microtasks run in order, so these two bracket the continuations that `settle` queues.
  void Promise.resolve().then(() => (current = thread));
  settle();
  void Promise.resolve().then(() => (current = MAIN));
}
