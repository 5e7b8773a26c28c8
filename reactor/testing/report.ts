/** One mark on a verification's timeline. */
export interface TimelineEvent {
  /** `silence` is a stretch in which nothing may happen; `step` is any other expectation, such as a count. */
  readonly kind: 'subscribe' | 'request' | 'next' | 'error' | 'complete' | 'cancel' | 'silence' | 'step';
  /** The value, error or amount as text, or the expectation's description. */
  readonly label: string;
  /** Virtual milliseconds since subscription; for an expectation, the script's clock. Absent in real time. */
  readonly time?: number;
}

/** What a failed verification expected and what it saw. Plain data, so it can cross to another thread. */
export interface VerificationReport {
  readonly expected: readonly TimelineEvent[];
  /** The signals, and the verifier's own requests and cancel, in order. A long run keeps its latest events. */
  readonly actual: readonly TimelineEvent[];
  /** How many events were left off the front of `actual`. */
  readonly omitted: number;
  /** Where the two part: an index into each list, equal to its length if that side had nothing more. */
  readonly partsAt: { readonly expected: number; readonly actual: number };
}

/** A failed expectation. The first line of its message is Reactor's. */
export class AssertionError extends Error {
  override name = 'AssertionError';

  constructor(
    message: string,
    readonly report?: VerificationReport,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}
