/** What `todo()` throws. It has no stack trace, because nothing has gone wrong. */
export class NotStartedError extends Error {
  override name = 'NotStartedError';

  constructor() {
    super('Not started: replace todo() with your answer.');
    this.stack = `${this.name}: ${this.message}`;
  }
}

let calls = 0;

/** Marks an exercise as not started. Replace it with your answer. */
export function todo(): never {
  calls++;
  throw new NotStartedError();
}

/** How often `todo()` has been called. A pipeline may swallow the error, so checkers count the calls instead. */
export function todoCalls(): number {
  return calls;
}
